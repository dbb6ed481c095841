template: SwedishDefence:IdentifyingInformation
description: What tells an item of supply from others like it.
subject: supply
since: 2
source:
  page: http://www.plcs.org/plcslib/plcslib/data/contexts/SwedishDefence/templates/IdentifyingInformation/template.html
  coverage: some properties

references:
  itemOfSupplyDefinition: {type: SwedishDefence:ItemOfSupplyDefinition}

parts:
  IdentifierandeUppgifter: {type: OASIS:Descriptor, multiplicity: 0..1}

private:
  resourceItem: {type: ResourceItem}
  itemOfSupplyDefinitionAssignment: {type: ResourceItemAssignment}

bindings:
  resourceItem.classifiedAs: "'fmv:Identifying_information'"
  resourceItem.description: IdentifierandeUppgifter.descriptor
  itemOfSupplyDefinitionAssignment.assignedResource: resourceItem
  itemOfSupplyDefinition.partViewDefinition.resourceItemAssignment: itemOfSupplyDefinitionAssignment

ports:
  resourceItem: resourceItem

example:
  - {$template: SwedishDefence:ItemOfSupplyDefinition, ids: M2822-1, itemOfSupplyName: PUMP}
  - itemOfSupplyDefinition: M2822-1
    IdentifierandeUppgifter: Gul märkning.
