tests: OASIS:CatalogItemStructure
cases:
  example:
    warnings: []
    objects: |
      ApplicationDomain, definition `rdl:Product_life_cycle_support`
      BreakdownElement
        id: Identifier, idString `28-22-010`, role `rdl:Breakdown_element_identification_code`
        classifiedAs: Classification, class `rdl:Catalog_item`
        classifiedAs: Classification, class `sample:SampleBreakdownElement`
        versions: BreakdownElementVersion
          viewDefinitions: BreakdownElementDefinition, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
            breakdownElementUsage: BreakdownElementUsage, related BreakdownElementDefinition `28-22-020`
              classifiedAs: Classification, class `rdl:Catalog_structure`
              effectivityAssignment: EffectivityAssignment, assignedEffectivity DatedEffectivity `2024-03-01T00:00:00Z`
                classifiedAs: Classification, class `rdl:Planned_effectivity`
              id: Identifier, idString `L-1`, role `rdl:Breakdown_element_usage_identification_code`
      BreakdownElement
        id: Identifier, idString `28-22-020`, role `rdl:Breakdown_element_identification_code`
        classifiedAs: Classification, class `rdl:Catalog_item`
        classifiedAs: Classification, class `sample:SampleBreakdownElement`
        versions: BreakdownElementVersion
          viewDefinitions: BreakdownElementDefinition, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
      DatedEffectivity, startBound `2024-03-01T00:00:00Z`, endBound `2030-12-31T00:00:00Z`
      LifeCycleStage, definition `rdl:Support_stage`
      ViewDefinitionContext, applicationDomain ApplicationDomain `rdl:Product_life_cycle_support`, lifeCycleStage LifeCycleStage `rdl:Support_stage`
