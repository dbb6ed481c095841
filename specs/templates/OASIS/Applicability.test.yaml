tests: OASIS:Applicability
cases:
  example:
    warnings: []
    objects: |
      ApplicationDomain, definition `rdl:Product_life_cycle_support`
      Condition
        sameAs: Proxy, sameAsRef `rdl:NOT`
        parameters: ConditionParameter, parameter Part `TK-7`
      ConditionalEffectivity, condition Condition `rdl:NOT`
      DatedEffectivity, startBound `2024-03-01T00:00:00Z`, endBound `2030-12-31T00:00:00Z`
      LifeCycleStage, definition `rdl:Support_stage`
      Part
        id: Identifier, idString `PU-100`, role `rdl:Part_identification_code`
        versions: PartVersion
          viewDefinitions: PartViewDefinition, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
        effectivityAssignment: EffectivityAssignment, assignedEffectivity ConditionalEffectivity `rdl:NOT`
          classifiedAs: Classification, class `sample:Preferred`
          effectivityAssignment: EffectivityAssignment, assignedEffectivity DatedEffectivity `2024-03-01T00:00:00Z`
            classifiedAs: Classification, class `rdl:Planned_effectivity`
      Part
        id: Identifier, idString `TK-7`, role `rdl:Part_identification_code`
        versions: PartVersion
          viewDefinitions: PartViewDefinition, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
      ViewDefinitionContext, applicationDomain ApplicationDomain `rdl:Product_life_cycle_support`, lifeCycleStage LifeCycleStage `rdl:Support_stage`
