template: SwedishDefence:PropertyValue
description: A value, measured or allowed, of a property that is followed up in operation.
subject: properties
since: 2
source:
  page: http://www.plcs.org/plcslib/plcslib/data/contexts/SwedishDefence/templates/PropertyValue/template.html
  coverage: some properties
  notes: "`value` and `assignedTo` are reconstructed, since the page was cut off."
primary: value

references:
  operationalPropertyDefinition: {type: SwedishDefence:OperationalPropertyDefinition}
  unit: {type: ExternalUnit, multiplicity: 0..1, create: OASIS:Unit, default: rdl:Each}
  assignedTo:
    type: PropertyValueAssignmentSelect
    multiplicity: 0..1
    description: What has the value, unless that names this record.

values:
  value: {type: Real}

private:
  propertyValue: {type: NumericalValue}
  assignedToAssignment: {type: PropertyValueAssignment, when: assignedTo->notEmpty()}

bindings:
  propertyValue.definition: operationalPropertyDefinition.externalPropertyDefinition
  propertyValue.unit: unit
  propertyValue.valueComponent: value
  propertyValue.classifiedAs: "'fmv:Operational_value'"
  assignedToAssignment.assignedPropertyValues: propertyValue
  assignedTo.propertyValueAssignment: assignedToAssignment

ports:
  propertyValue: propertyValue

example:
  - {$template: SwedishDefence:OperationalPropertyDefinition, $id: hours, definition: rdl:Operating_time}
  - {$template: SwedishDefence:ItemDefinition, ids: M2822}
  - value: 500
    operationalPropertyDefinition: hours
    unit: rdl:Hour
    assignedTo: M2822
