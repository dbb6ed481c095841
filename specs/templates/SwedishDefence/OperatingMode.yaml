template: SwedishDefence:OperatingMode
description: A mode in which an item is operated.
subject: operation
since: 2
source: {coverage: reconstructed}
primary: ids
key: ids.id

parts:
  ids:
    type: OASIS:Identification
    multiplicity: 1..*
    restrict: {path: role, to: fmv:Operating_mode_id, applies: some}
    headers: [ID, Number, No, Code, Nr, Nummer]
  names: {type: OASIS:Name, multiplicity: 0..*}
  descriptions: {type: OASIS:Descriptor, multiplicity: 0..*}

private:
  stateDefinition: {type: StateDefinition, identity: [ids.identifier]}

bindings:
  stateDefinition.definition: "'fmv:Operating_mode'"
  stateDefinition.id: ids.identifier
  stateDefinition.description: [names.descriptor, descriptions.descriptor]

ports:
  stateDefinition: stateDefinition

example:
  - ids: FLYG
    names: Flygning
    descriptions: Enligt underhållsplanen.
