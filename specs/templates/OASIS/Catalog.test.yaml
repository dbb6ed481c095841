tests: OASIS:Catalog
cases:
  example:
    warnings: []
    objects: |
      ApplicationDomain, definition `rdl:Product_life_cycle_support`
      Breakdown
        id: Identifier, idString `IPC`, role `rdl:Breakdown_identification_code`
        description: Descriptor
          localizedString: LocalizedString, value `For line maintenance.`
        description: Descriptor
          localizedString: LocalizedString, value `Illustrated parts catalog`
          classifiedAs: Classification, class `rdl:Name`
        classifiedAs: Classification, class `rdl:Parts_catalog`
        versions: BreakdownVersion
          id: Identifier, idString `1`, identificationContext Identifier `IPC`, role `rdl:Version_identification_code`
          breakdownOf: BreakdownOf, ofView PartViewDefinition `AC-100`
      LifeCycleStage, definition `rdl:Support_stage`
      Part
        id: Identifier, idString `AC-100`, role `rdl:Part_identification_code`
        versions: PartVersion
          viewDefinitions: PartViewDefinition, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
      ViewDefinitionContext, applicationDomain ApplicationDomain `rdl:Product_life_cycle_support`, lifeCycleStage LifeCycleStage `rdl:Support_stage`
