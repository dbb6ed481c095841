tests: OASIS:StockItem
cases:
  example:
    warnings: []
    objects: |
      ApplicationDomain, definition `rdl:Product_life_cycle_support`
      LifeCycleStage, definition `rdl:Support_stage`
      Part
        id: Identifier, idString `PU-100`, role `rdl:Part_identification_code`
        versions: PartVersion
          viewDefinitions: PartViewDefinition, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
      ResourceItem
        id: Identifier, idString `2915-01-000-0001`, role `rdl:Stock_number_code`
        description: Descriptor
          localizedString: LocalizedString, value `Any approved make.`
        description: Descriptor
          localizedString: LocalizedString, value `Fuel pump`
          classifiedAs: Classification, class `rdl:Name`
        classifiedAs: Classification, class `sample:SampleResourceItem`
      ResourceItemRealization, item Part `PU-100`, resourceItem ResourceItem `2915-01-000-0001`
      ViewDefinitionContext, applicationDomain ApplicationDomain `rdl:Product_life_cycle_support`, lifeCycleStage LifeCycleStage `rdl:Support_stage`
