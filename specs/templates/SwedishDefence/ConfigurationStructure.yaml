template: SwedishDefence:ConfigurationStructure
description: Says that one configuration of an item is a constituent of another.
subject: configurations
since: 2
source: {coverage: reconstructed}
basedOn: OASIS:ProductConfigurationStructure
rename: {OASIS:ProductConfiguration: SwedishDefence:ProductConfiguration}

example:
  - {$template: SwedishDefence:ItemDefinition, ids: M1000}
  - {$template: SwedishDefence:ItemDefinition, ids: M2822}
  - $template: SwedishDefence:ProductConfiguration
    configuredItemDefinition: M1000
    conceptId: TP-SE
    productConfigurationId: TP-SE-1
    productConfigurationVersionId: "1"
  - $template: SwedishDefence:ProductConfiguration
    configuredItemDefinition: M2822
    conceptId: TP-SE
    productConfigurationId: TP-SE-1-PUMP
    productConfigurationVersionId: "1"
  - parent: TP-SE-1
    child: TP-SE-1-PUMP
    structureRole: rdl:Decomposition
    effectivityRole: rdl:Planned_effectivity
    startEffectivityDate: 2024-03-01
    endEffectivityDate: 2030-12-31

models:
  ap239: {}
