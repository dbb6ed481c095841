tests: OASIS:FunctionalBreakdownStructure
cases:
  example:
    warnings: []
    objects: |
      ApplicationDomain, definition `rdl:Product_life_cycle_support`
      DatedEffectivity, startBound `2024-03-01T00:00:00Z`, endBound `2030-12-31T00:00:00Z`
      FunctionalElement
        id: Identifier, idString `28-10`, role `rdl:Functional_element_identification_code`
        versions: FunctionalElementVersion
          viewDefinitions: FunctionalElementDefinition, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
      FunctionalElement
        id: Identifier, idString `28`, role `rdl:Functional_element_identification_code`
        versions: FunctionalElementVersion
          viewDefinitions: FunctionalElementDefinition, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
            functionalElementUsage: FunctionalElementUsage, related FunctionalElementDefinition `28-10`
              classifiedAs: Classification, class `rdl:Decomposition`
              effectivityAssignment: EffectivityAssignment, assignedEffectivity DatedEffectivity `2024-03-01T00:00:00Z`
                classifiedAs: Classification, class `rdl:Planned_effectivity`
              id: Identifier, idString `L-1`, role `rdl:Functional_element_usage_identification_code`
      LifeCycleStage, definition `rdl:Support_stage`
      ViewDefinitionContext, applicationDomain ApplicationDomain `rdl:Product_life_cycle_support`, lifeCycleStage LifeCycleStage `rdl:Support_stage`
---
tests: OASIS:FunctionalBreakdownStructure
given: [{$template: OASIS:FunctionalElement, ids: A}, {$template: OASIS:FunctionalElement, ids: B}]
cases:
  a role with no date:
    records: [{parent: A, child: B, effectivityRole: rdl:Planned_effectivity}]
    error: constraint
    rule: RoleNeedsDate
  an end before the start:
    records: [{parent: A, child: B, startEffectivityDate: 2025-01-02, endEffectivityDate: 2025-01-01}]
    rule: EndAfterStart
  a loop:
    records: [{parent: A, child: B}, {parent: B, child: A}]
    rule: NoLoop
