tests: SwedishDefence:Document
cases:
  example:
    warnings: []
    objects: |
      ApplicationDomain, definition `rdl:Product_life_cycle_support`
      Document
        id: Identifier, idString `AMM-28`, role `fmv:Document_id`
        description: Descriptor
          localizedString: LocalizedString, value `Maintenance manual`
          classifiedAs: Classification, class `rdl:Name`
        description: Descriptor
          localizedString: LocalizedString, value `The chapter on fuel.`
        classifiedAs: Classification, class `sample:SampleDocument`
        versions: DocumentVersion
          id: Identifier, idString `A`, identificationContext Identifier `AMM-28`, role `rdl:Version_identification_code`
          viewDefinitions: DocumentDefinition, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
      LifeCycleStage, definition `rdl:Development_stage`
      ViewDefinitionContext, applicationDomain ApplicationDomain `rdl:Product_life_cycle_support`, lifeCycleStage LifeCycleStage `rdl:Development_stage`
