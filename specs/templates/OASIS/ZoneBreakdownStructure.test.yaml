tests: OASIS:ZoneBreakdownStructure
cases:
  example:
    warnings: []
    objects: |
      ApplicationDomain, definition `rdl:Product_life_cycle_support`
      DatedEffectivity, startBound `2024-03-01T00:00:00Z`, endBound `2030-12-31T00:00:00Z`
      LifeCycleStage, definition `rdl:Support_stage`
      ViewDefinitionContext, applicationDomain ApplicationDomain `rdl:Product_life_cycle_support`, lifeCycleStage LifeCycleStage `rdl:Support_stage`
      ZoneElement
        id: Identifier, idString `28-10`, role `rdl:Zone_element_identification_code`
        versions: ZoneElementVersion
          viewDefinitions: ZoneElementDefinition, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
      ZoneElement
        id: Identifier, idString `28`, role `rdl:Zone_element_identification_code`
        versions: ZoneElementVersion
          viewDefinitions: ZoneElementDefinition, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
            zoneElementUsage: ZoneElementUsage, related ZoneElementDefinition `28-10`
              classifiedAs: Classification, class `rdl:Decomposition`
              effectivityAssignment: EffectivityAssignment, assignedEffectivity DatedEffectivity `2024-03-01T00:00:00Z`
                classifiedAs: Classification, class `rdl:Planned_effectivity`
              id: Identifier, idString `L-1`, role `rdl:Zone_element_usage_identification_code`
