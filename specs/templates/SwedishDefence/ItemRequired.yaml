template: SwedishDefence:ItemRequired
description: An item that a task needs, and how much of it.
subject: tasks
since: 2
source:
  page: http://www.plcs.org/plcslib/plcslib/data/contexts/SwedishDefence/templates/ItemRequired/template.html
  coverage: some properties

references:
  itemRequired: {type: SwedishDefence:ItemDefinition}
  taskMethod: {type: SwedishDefence:TaskMethod}

parts:
  requiredItemQuantity: {type: OASIS:PropertyValueNumeric}

private:
  requiredResource: {type: RequiredResource}
  taskMethodAssignment: {type: RequiredResourceAssignment}

bindings:
  requiredResource.classifiedAs: "'fmv:Item_required'"
  requiredResource.item: itemRequired.partViewDefinition
  requiredResource.requiredQuantity: requiredItemQuantity.propertyValue
  taskMethodAssignment.assignedResource: requiredResource
  taskMethod.taskMethodVersion.requiredResourceAssignment: taskMethodAssignment
  requiredItemQuantity.property: "'rdl:Quantity'"
  requiredItemQuantity.unit: "'rdl:Each'"

ports:
  requiredResource: requiredResource

example:
  - {$template: SwedishDefence:ItemDefinition, ids: M2822}
  - {$template: SwedishDefence:ItemDefinition, ids: M1000}
  - $template: SwedishDefence:ProductConfiguration
    configuredItemDefinition: M1000
    conceptId: TP-SE
    productConfigurationId: TP-SE-1
    productConfigurationVersionId: "1"
  - $template: SwedishDefence:PhysicalBreakdown
    breakdownOf: TP-SE-1
    physicalStructureId: PS-1
    physicalStructureVersionId: "1"
    physicalStructureType: fmv:Maintenance_breakdown
    physicalStructureStatus: fmv:Approved
  - {$template: SwedishDefence:PhysicalElement, physicalElementId: 28-22-01, breakdown: PS-1}
  - {$template: SwedishDefence:TaskMethod, taskMethodId: ÅTG-1, concernsPlacement: 28-22-01}
  - itemRequired: M2822
    taskMethod: ÅTG-1
    requiredItemQuantity: 2
