template: OASIS:PropertyValueText
description: One text value for a property.
subject: properties
source:
  page: http://www.plcs.org/plcslib/plcslib/data/contexts/OASIS/templates/PropertyValueText/template_block_defn.html
  coverage: properties
  notes: "`assignedTo` is added, so that a value can be a record of its own."
basedOn: OASIS:PropertyValueNumeric
rename: {NumericalValue: StringValue, dateMeasured: dateCreated}

references:
  unit: ~
  context: ~

parts:
  value: {type: LocalizedString}

values:
  value: ~

private:
  externalUnit: ~

bindings:
  propertyValue.valueContext: ~
  propertyValue.unit: ~
  externalUnit.definition: ~

example:
  - {$template: OASIS:Part, ids: PU-100}
  - {property: sample:Colour, value: Grey, assignedTo: PU-100, classifier: sample:Preferred, dateCreated: 2024-03-01}
