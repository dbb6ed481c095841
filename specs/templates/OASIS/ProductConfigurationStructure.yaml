template: OASIS:ProductConfigurationStructure
description: Says that one configuration is a constituent of another.
subject: configurations
source:
  page: http://www.plcs.org/plcslib/plcslib/data/contexts/OASIS/templates/ProductConfigurationStructure/template.html
  coverage: properties
basedOn: OASIS:FunctionalBreakdownStructure
rename:
  FunctionalElementDefinition: OASIS:ProductConfiguration
  FunctionalElementUsage: ProductConfigurationHierarchicalRelationship
  functionalElementUsage: productConfigurationHierarchicalRelationship

parts:
  ids: ~

bindings:
  usage.id: ~

example:
  - {$template: OASIS:ProductConcept, ids: TP}
  - {$template: OASIS:ProductConfiguration, ids: TP-ER, context: TP}
  - {$template: OASIS:ProductConfiguration, ids: TP-ER-TANK, context: TP}
  - parent: TP-ER
    child: TP-ER-TANK
    structureRole: rdl:Decomposition
    effectivityRole: rdl:Planned_effectivity
    startEffectivityDate: 2024-03-01
    endEffectivityDate: 2030-12-31

models:
  ap239:
    references:
      parent: {type: OASIS:ProductConfiguration}
      child: {type: OASIS:ProductConfiguration}
    private:
      usage: {type: ProductConfigurationRelationship}
    bindings:
      parent.breakdownElementViewRelationship: ~
      parent.productConfigurationRelationship: usage
      usage.classifiedAs: structureRole.classification
      usage.relationTypeAsClassString: "'hierarchy'"
