tests: SwedishDefence:SystemElement
cases:
  example:
    warnings: []
    objects: |
      ApplicationDomain, definition `rdl:Product_life_cycle_support`
      LifeCycleStage, definition `rdl:Development_stage`
      LifeCycleStage, definition `rdl:Support_stage`
      Part
        id: Identifier, idString `AC-100`, role `rdl:Part_identification_code`
        versions: PartVersion
          viewDefinitions: PartViewDefinition, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
      SystemBreakdown
        id: Identifier, idString `B-1`, role `rdl:Breakdown_identification_code`
        versions: SystemBreakdownVersion
          breakdownOf: BreakdownOf, ofView PartViewDefinition `AC-100`
      SystemBreakdownContext, breakdown SystemBreakdownVersion `B-1`, breakdownElement SystemElementDefinition `28-10`
      SystemElement
        id: Identifier, idString `28-10`, role `fmv:System_element_id`
        description: Descriptor
          localizedString: LocalizedString, value `Fuel storage`
          classifiedAs: Classification, class `rdl:Name`
        description: Descriptor
          localizedString: LocalizedString, value `Holds the fuel for a flight.`
        classifiedAs: Classification, class `sample:SampleSystemElement`
        versions: SystemElementVersion
          id: Identifier, idString `A`, identificationContext Identifier `28-10`, role `rdl:Version_identification_code`
          viewDefinitions: SystemElementDefinition, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
      ViewDefinitionContext, applicationDomain ApplicationDomain `rdl:Product_life_cycle_support`, lifeCycleStage LifeCycleStage `rdl:Development_stage`
      ViewDefinitionContext, applicationDomain ApplicationDomain `rdl:Product_life_cycle_support`, lifeCycleStage LifeCycleStage `rdl:Support_stage`
