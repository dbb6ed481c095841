tests: SwedishDefence:MessageItemDefinition
cases:
  example:
    warnings: []
    objects: |
      ApplicationDomain, definition `rdl:Product_life_cycle_support`
      ExchangeContextClassLibrary, libraryId `http://plcs.fmv.se/rd/SwedishDefence-rdl-en`
      LifeCycleStage, definition `rdl:Support_stage`
      Message, contains PartViewDefinition `M2822`, exchangeContextClassLibrary ExchangeContextClassLibrary `http://plcs.fmv.se/rd/SwedishDefence-rdl-en`
        classifiedAs: Classification, class `fmv:Item_definition_message`
      Part
        id: Identifier, idString `M2822`, role `fmv:Item_id`
        versions: PartVersion
          viewDefinitions: PartViewDefinition, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
      ViewDefinitionContext, applicationDomain ApplicationDomain `rdl:Product_life_cycle_support`, lifeCycleStage LifeCycleStage `rdl:Support_stage`
