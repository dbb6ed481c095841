template: SwedishDefence:ValidElementRealization
description: Says that an item may be fitted at a position.
subject: breakdowns
source:
  page: http://www.plcs.org/plcslib/plcslib/data/contexts/SwedishDefence/templates/ValidElementRealization/template.html
  coverage: some properties

references:
  item: {type: SwedishDefence:ItemDefinition}
  physicalElement: {type: SwedishDefence:PhysicalElement}

private:
  realization: {type: BreakdownElementRealization}

bindings:
  realization.breakdown: physicalElement.physicalElementDefinition
  realization.product: item.partViewDefinition
  realization.classifiedAs: "'fmv:Valid_element_realization'"

ports:
  breakdownElementRealization: realization

example:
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
  - {$template: SwedishDefence:ItemDefinition, ids: M2822}
  - {item: M2822, physicalElement: 28-22-01}

models:
  ap239:
    bindings:
      physicalElement.physicalElementDefinition.breakdownElementRealization: realization
      realization.breakdown: ~
      realization.product: ~
      realization.realizedAs: item.partViewDefinition
