template: OASIS:PropertyValueNumeric
description: One number, with its unit, for a property.
subject: properties
source:
  page: http://www.plcs.org/plcslib/plcslib/data/contexts/OASIS/templates/PropertyValueNumeric/template_block_defn.html
  coverage: some properties
  notes: "`assignedTo` is added, so that a value can be a record of its own."
primary: value

references:
  property: {type: ProxyItemSelect, restrict: {to: psm:ExternalPropertyDefinition}}
  unit:
    type: ProxyItemSelect
    restrict: {to: psm:ExternalUnit}
    headers: [UOM, UM, Unit of Measure, Units, Base Unit, BOM UOM, Component UOM, Stock UOM, Enhet, Enh, Måttenhet,
      Einheit, Einh, Mengeneinheit, ME, BME]
  context: {type: NumericalContext, multiplicity: 0..1, description: How accurate the number is.}
  assignedTo: {type: PropertyValueAssignmentSelect, multiplicity: 0..1, description: What has the property.}

parts:
  classifier: {type: OASIS:Classifier, multiplicity: 0..*}

values:
  value: {type: Real, unit: unit}
  dateMeasured: {type: DateTimeString, multiplicity: 0..1}

private:
  propertyValue: {type: NumericalValue}
  definition: {type: ExternalPropertyDefinition, identity: [property]}
  externalUnit: {type: ExternalUnit, identity: [unit]}
  date: {type: DateTimeAssignment, when: dateMeasured->notEmpty()}
  assignment: {type: PropertyValueAssignment, when: assignedTo->notEmpty()}

bindings:
  propertyValue.valueComponent: value
  propertyValue.valueContext: context
  propertyValue.definition: definition
  propertyValue.unit: externalUnit
  propertyValue.classifiedAs: classifier.classification
  propertyValue.dateTimeAssignment: date
  definition.definition: property
  externalUnit.definition: unit
  date.assignedDate: dateMeasured
  assignment.assignedPropertyValues: propertyValue
  assignedTo.propertyValueAssignment: assignment

ports:
  propertyValue: propertyValue

example:
  - {$template: OASIS:Part, ids: PU-100}
  - property: sample:Mass
    value: 2.4
    unit: rdl:Kilogram
    assignedTo: PU-100
    classifier: sample:Preferred
    context: {accuracy: 0.1}
    dateMeasured: 2024-03-01

models:
  ap239:
    private:
      definition: {type: PropertyDefinition}
