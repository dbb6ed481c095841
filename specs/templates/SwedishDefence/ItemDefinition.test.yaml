tests: SwedishDefence:ItemDefinition
cases:
  example:
    warnings: []
    objects: |
      ApplicationDomain, definition `rdl:Product_life_cycle_support`
      LifeCycleStage, definition `rdl:Development_stage`
      Part
        id: Identifier, idString `PU-100`, role `fmv:Item_id`
        description: Descriptor
          localizedString: LocalizedString, value `Electric and submerged.`
        description: Descriptor
          localizedString: LocalizedString, value `Fuel pump`
          classifiedAs: Classification, class `rdl:Name`
        classifiedAs: Classification, class `sample:SamplePart`
        versions: PartVersion
          id: Identifier, idString `A`, identificationContext Identifier `PU-100`, role `rdl:Version_identification_code`
          viewDefinitions: PartViewDefinition, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
      ViewDefinitionContext, applicationDomain ApplicationDomain `rdl:Product_life_cycle_support`, lifeCycleStage LifeCycleStage `rdl:Development_stage`
