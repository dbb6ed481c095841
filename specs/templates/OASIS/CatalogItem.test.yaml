tests: OASIS:CatalogItem
cases:
  example:
    warnings: []
    objects: |
      ApplicationDomain, definition `rdl:Product_life_cycle_support`
      Breakdown
        id: Identifier, idString `IPC`, role `rdl:Breakdown_identification_code`
        classifiedAs: Classification, class `rdl:Parts_catalog`
        versions: BreakdownVersion
      BreakdownContext, breakdown BreakdownVersion `IPC`, breakdownElement BreakdownElementDefinition `28-22-010`
      BreakdownElement
        id: Identifier, idString `28-22-010`, role `rdl:Breakdown_element_identification_code`
        description: Descriptor
          localizedString: LocalizedString, value `Fuel pump`
          classifiedAs: Classification, class `rdl:Name`
        description: Descriptor
          localizedString: LocalizedString, value `Left wing.`
        classifiedAs: Classification, class `rdl:Catalog_item`
        classifiedAs: Classification, class `sample:SampleBreakdownElement`
        versions: BreakdownElementVersion
          id: Identifier, idString `1`, identificationContext Identifier `28-22-010`, role `rdl:Version_identification_code`
          viewDefinitions: BreakdownElementDefinition, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
      LifeCycleStage, definition `rdl:Utilization_stage`
      ViewDefinitionContext, applicationDomain ApplicationDomain `rdl:Product_life_cycle_support`, lifeCycleStage LifeCycleStage `rdl:Utilization_stage`
