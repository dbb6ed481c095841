template: SwedishDefence:Competence
description: A competence that work needs.
subject: tasks
since: 2
source: {coverage: reconstructed}
primary: ids
key: ids.id

parts:
  ids:
    type: OASIS:Identification
    multiplicity: 1..*
    restrict: {path: role, to: fmv:Competence_id, applies: some}
    headers: [ID, Number, No, Code, Nr, Nummer]
  names: {type: OASIS:Name, multiplicity: 0..*}
  descriptions: {type: OASIS:Descriptor, multiplicity: 0..*}

private:
  resourceItem: {type: ResourceItem, identity: [ids.identifier]}

bindings:
  resourceItem.id: ids.identifier
  resourceItem.description: [names.descriptor, descriptions.descriptor]

ports:
  resourceItem: resourceItem

example:
  - ids: MEK
    names: Flygmekaniker
    descriptions: Enligt underhållsplanen.
