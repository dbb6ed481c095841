template: SwedishDefence:ItemOfSupplyDefinition
description: An item that has an identifier of the Swedish armed forces.
subject: parts
since: 2
source:
  page: http://www.plcs.org/plcslib/plcslib/data/contexts/SwedishDefence/templates/ItemOfSupplyDefinition/template.html
  coverage: some properties
  notes: "The rest is that of SwedishDefence:ItemDefinition, and is reconstructed."
basedOn: SwedishDefence:ItemDefinition

references:
  suppliersItem: {type: SwedishDefence:PartDefinition, multiplicity: 0..1}
  monitoringTerm: {type: SwedishDefence:MonitoringTerm, multiplicity: 0..*, create: SwedishDefence:MonitoringTerm}

parts:
  ids: {restrict: {path: role, to: fmv:Item_of_supply_id, applies: some}}
  itemOfSupplyName: {type: OASIS:Descriptor, restrict: {path: classifiedAs, to: fmv:Item_of_supply_name}}

private:
  suppliersItemLink: {type: SuppliedPartRelationship, when: suppliersItem->notEmpty()}
  monitoringTermAssignment: {type: PropertyDefinitionAssignment, each: oneMonitoringTerm in monitoringTerm}

bindings:
  suppliersItemLink.related: suppliersItem.partVersion
  monitoringTermAssignment.assignedPropertyDefinition: oneMonitoringTerm.externalPropertyDefinition
  part.description: [names.descriptor, descriptions.descriptor, itemOfSupplyName.descriptor]
  partVersion.suppliedPartRelationship: suppliersItemLink
  partViewDefinition.propertyDefinitionAssignment: monitoringTermAssignment

example:
  - {$template: SwedishDefence:ItemOfSupplyDefinition, ids: M2822-1, itemOfSupplyName: PUMP}
  - {$template: SwedishDefence:ExternalActor, contextlessId: SUPPLIER}
  - {$template: SwedishDefence:PartDefinition, ids: P-77, suppliedBy: SUPPLIER, suppliersPartName: Pump}
  - ids: M2822-1
    versionId: "1"
    names: Bränslepump
    descriptions: Elektrisk.
    classifications: sample:SamplePart
    viewDefinitionContext: {lifeCycleStage: rdl:Utilization_stage}
    suppliersItem: P-77
    monitoringTerm: sample:Flight_phase
    itemOfSupplyName: PUMP

models: ~
