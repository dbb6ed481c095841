tests: SwedishDefence:ZoneElement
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
      ViewDefinitionContext, applicationDomain ApplicationDomain `rdl:Product_life_cycle_support`, lifeCycleStage LifeCycleStage `rdl:Development_stage`
      ViewDefinitionContext, applicationDomain ApplicationDomain `rdl:Product_life_cycle_support`, lifeCycleStage LifeCycleStage `rdl:Support_stage`
      ZoneBreakdown
        id: Identifier, idString `B-1`, role `rdl:Zone_breakdown_identification_code`
        versions: ZoneBreakdownVersion
          breakdownOf: BreakdownOf, ofView PartViewDefinition `AC-100`
      ZoneBreakdownContext, breakdown ZoneBreakdownVersion `B-1`, breakdownElement ZoneElementDefinition `28-10`
      ZoneElement
        id: Identifier, idString `28-10`, role `fmv:Zone_element_id`
        description: Descriptor
          localizedString: LocalizedString, value `Fuel storage`
          classifiedAs: Classification, class `rdl:Name`
        description: Descriptor
          localizedString: LocalizedString, value `Holds the fuel for a flight.`
        classifiedAs: Classification, class `sample:SampleZoneElement`
        versions: ZoneElementVersion
          id: Identifier, idString `A`, identificationContext Identifier `28-10`, role `rdl:Version_identification_code`
          viewDefinitions: ZoneElementDefinition, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
