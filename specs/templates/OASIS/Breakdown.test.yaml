tests: OASIS:Breakdown
cases:
  example:
    warnings: []
    objects: |
      ApplicationDomain, definition `rdl:Product_life_cycle_support`
      Breakdown
        id: Identifier, idString `B-1`, role `rdl:Breakdown_identification_code`
        description: Descriptor
          localizedString: LocalizedString, value `Aircraft breakdown`
          classifiedAs: Classification, class `rdl:Name`
        description: Descriptor
          localizedString: LocalizedString, value `As used for support analysis.`
        classifiedAs: Classification, class `sample:SampleBreakdown`
        versions: BreakdownVersion
          id: Identifier, idString `1`, identificationContext Identifier `B-1`, role `rdl:Version_identification_code`
          breakdownOf: BreakdownOf, ofView PartViewDefinition `AC-100`
      LifeCycleStage, definition `rdl:Support_stage`
      Part
        id: Identifier, idString `AC-100`, role `rdl:Part_identification_code`
        versions: PartVersion
          viewDefinitions: PartViewDefinition, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
      ViewDefinitionContext, applicationDomain ApplicationDomain `rdl:Product_life_cycle_support`, lifeCycleStage LifeCycleStage `rdl:Support_stage`
