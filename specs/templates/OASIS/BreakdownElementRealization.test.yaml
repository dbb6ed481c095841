tests: OASIS:BreakdownElementRealization
cases:
  example:
    warnings: []
    objects: |
      ApplicationDomain, definition `rdl:Product_life_cycle_support`
      BreakdownElementRealization, breakdown PhysicalElementDefinition `28-22-01`, product PartViewDefinition `PU-100`
        classifiedAs: Classification, class `sample:Preferred`
        classifiedAs: Classification, class `sample:SampleBreakdownElementRealization`
        effectivityAssignment: EffectivityAssignment, assignedEffectivity DatedEffectivity `2024-03-01T00:00:00Z`
          classifiedAs: Classification, class `rdl:Planned_effectivity`
        id: Identifier, idString `R-1`, role `rdl:Breakdown_element_realization_identification_code`
      DatedEffectivity, startBound `2024-03-01T00:00:00Z`, endBound `2030-12-31T00:00:00Z`
      LifeCycleStage, definition `rdl:Support_stage`
      Part
        id: Identifier, idString `PU-100`, role `rdl:Part_identification_code`
        versions: PartVersion
          viewDefinitions: PartViewDefinition, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
      PhysicalElement
        id: Identifier, idString `28-22-01`, role `rdl:Physical_element_identification_code`
        versions: PhysicalElementVersion
          viewDefinitions: PhysicalElementDefinition, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
      ViewDefinitionContext, applicationDomain ApplicationDomain `rdl:Product_life_cycle_support`, lifeCycleStage LifeCycleStage `rdl:Support_stage`
