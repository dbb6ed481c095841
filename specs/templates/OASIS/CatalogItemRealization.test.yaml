tests: OASIS:CatalogItemRealization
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
      BreakdownElementRealization, breakdown BreakdownElementDefinition `28-22-010`, product PartViewDefinition `PU-100`
        classifiedAs: Classification, class `rdl:Catalog_realization`
        classifiedAs: Classification, class `sample:Preferred`
        effectivityAssignment: EffectivityAssignment, assignedEffectivity DatedEffectivity `2024-03-01T00:00:00Z`
          classifiedAs: Classification, class `rdl:Planned_effectivity`
        id: Identifier, idString `R-1`, role `rdl:Breakdown_element_realization_identification_code`
      DatedEffectivity, startBound `2024-03-01T00:00:00Z`, endBound `2030-12-31T00:00:00Z`
      LifeCycleStage, definition `rdl:Support_stage`
      Part
        id: Identifier, idString `PU-100`, role `rdl:Part_identification_code`
        versions: PartVersion
          viewDefinitions: PartViewDefinition, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
      ViewDefinitionContext, applicationDomain ApplicationDomain `rdl:Product_life_cycle_support`, lifeCycleStage LifeCycleStage `rdl:Support_stage`
