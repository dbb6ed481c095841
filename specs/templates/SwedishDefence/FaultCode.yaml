template: SwedishDefence:FaultCode
description: A code by which a meter or a system reports a fault.
subject: faults
since: 2
source: {coverage: reconstructed}
primary: ids
key: ids.id

parts:
  ids:
    type: OASIS:Identification
    multiplicity: 1..*
    restrict: {path: role, to: fmv:Fault_code_id, applies: some}
    headers: [ID, Number, No, Code, Nr, Nummer]
  names: {type: OASIS:Name, multiplicity: 0..*}
  descriptions: {type: OASIS:Descriptor, multiplicity: 0..*}

private:
  stateDefinition: {type: StateDefinition, identity: [ids.identifier]}

bindings:
  stateDefinition.definition: "'fmv:Fault_code'"
  stateDefinition.id: ids.identifier
  stateDefinition.description: [names.descriptor, descriptions.descriptor]

ports:
  stateDefinition: stateDefinition

example:
  - ids: E17
    names: Lågt tryck
    descriptions: Enligt underhållsplanen.
