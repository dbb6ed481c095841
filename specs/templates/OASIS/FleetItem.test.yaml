tests: OASIS:FleetItem
cases:
  example:
    warnings: []
    objects: |
      ApplicationDomain, definition `rdl:Product_life_cycle_support`
      Collection
        id: Identifier, idString `NORTH`, role `rdl:Collection_identification_code`
        classifiedAs: Classification, class `rdl:Fleet`
        versions: CollectionVersion
          viewDefinitions: CollectionViewDefinition, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
      CollectionMembership, member ProductAsIndividual `MSN-7`, ofCollection CollectionViewDefinition `NORTH`
        classifiedAs: Classification, class `rdl:Fleet_member`
        effectivityAssignment: EffectivityAssignment, assignedEffectivity DatedEffectivity `2024-03-01T00:00:00Z`
          classifiedAs: Classification, class `rdl:Planned_effectivity`
      DatedEffectivity, startBound `2024-03-01T00:00:00Z`, endBound `2030-12-31T00:00:00Z`
      LifeCycleStage, definition `rdl:Support_stage`
      ProductAsIndividual
        id: Identifier, idString `MSN-7`, role `rdl:Product_as_individual_identification_code`
        versions: ProductAsRealized
          viewDefinitions: ProductAsIndividualView, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
      ViewDefinitionContext, applicationDomain ApplicationDomain `rdl:Product_life_cycle_support`, lifeCycleStage LifeCycleStage `rdl:Support_stage`
