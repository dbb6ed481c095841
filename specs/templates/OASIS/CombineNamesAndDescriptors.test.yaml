tests: OASIS:CombineNamesAndDescriptors
cases:
  example:
    warnings: []
    objects: |
      ApplicationDomain, definition `rdl:Product_life_cycle_support`
      LifeCycleStage, definition `rdl:Support_stage`
      Part
        id: Identifier, idString `PU-100`, role `rdl:Part_identification_code`
        description: Descriptor
          localizedString: LocalizedString, value `Drain before removal.`
        description: Descriptor
          localizedString: LocalizedString, value `Fuel pump`
          classifiedAs: Classification, class `rdl:Name`
        versions: PartVersion
          viewDefinitions: PartViewDefinition, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
      ViewDefinitionContext, applicationDomain ApplicationDomain `rdl:Product_life_cycle_support`, lifeCycleStage LifeCycleStage `rdl:Support_stage`
