template: SwedishDefence:TermValue
description: The value of a monitoring term.
subject: operation
since: 2
source: {coverage: reconstructed}

references:
  term: {type: SwedishDefence:MonitoringTerm, create: SwedishDefence:MonitoringTerm}
  assignedTo:
    type: PropertyValueAssignmentSelect
    multiplicity: 0..1
    description: What has the value, unless that names this record.

parts:
  value: {type: LocalizedString}

private:
  propertyValue: {type: StringValue}
  assignedToAssignment: {type: PropertyValueAssignment, when: assignedTo->notEmpty()}

bindings:
  propertyValue.definition: term.externalPropertyDefinition
  propertyValue.valueComponent: value
  assignedToAssignment.assignedPropertyValues: propertyValue
  assignedTo.propertyValueAssignment: assignedToAssignment

ports:
  propertyValue: propertyValue

example:
  - {$template: SwedishDefence:ItemDefinition, ids: M2822}
  - {$template: SwedishDefence:ItemIndividual, ids: "1001", individualOfType: M2822}
  - term: sample:Flight_phase
    value: Landning
    assignedTo: "1001"
