template: SwedishDefence:Interval
description: How often a task is due.
subject: tasks
since: 2
source: {coverage: reconstructed}
primary: ids
key: ids.id

parts:
  ids:
    type: OASIS:Identification
    multiplicity: 1..*
    restrict: {path: role, to: fmv:Task_interval_id, applies: some}
    headers: [ID, Number, No, Code, Nr, Nummer]
  names: {type: OASIS:Name, multiplicity: 0..*}
  descriptions: {type: OASIS:Descriptor, multiplicity: 0..*}
  length: {type: ValueWithUnit, multiplicity: 0..1, create: OASIS:Quantity}

private:
  stateDefinition: {type: StateDefinition, identity: [ids.identifier]}
  lengthAssignment: {type: PropertyValueAssignment, when: length->notEmpty()}

bindings:
  stateDefinition.definition: "'fmv:Task_interval'"
  stateDefinition.id: ids.identifier
  stateDefinition.description: [names.descriptor, descriptions.descriptor]
  stateDefinition.propertyValueAssignment: lengthAssignment
  lengthAssignment.assignedPropertyValues: length

ports:
  stateDefinition: stateDefinition

example:
  - ids: "500H"
    names: Var 500:e timme
    descriptions: Enligt underhållsplanen.
    length: {value: 500, unit: rdl:Hour}
