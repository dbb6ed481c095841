tests: OASIS:FailureEffect
cases:
  example:
    warnings: []
    objects: |
      ApplicationDomain, definition `rdl:Product_life_cycle_support`
      FunctionalElement
        id: Identifier, idString `28-10`, role `rdl:Functional_element_identification_code`
        versions: FunctionalElementVersion
          viewDefinitions: FunctionalElementDefinition, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
            stateDefinitionAssignment: StateDefinitionAssignment, assignedStateDefinition StateDefinition `FE-1`
      LifeCycleStage, definition `rdl:Support_stage`
      StateDefinition, definition `rdl:Failure_effect`
        id: Identifier, idString `FE-1`, role `rdl:Failure_effect_identification_code`
        description: Descriptor
          localizedString: LocalizedString, value `Fuel is lost.`
        classifiedAs: Classification, class `sample:SampleStateDefinition`
      StateDefinition, definition `rdl:Failure_mode`
        id: Identifier, idString `FM-1`, role `rdl:Failure_mode_identification_code`
        stateCauseEffectDefinition: StateCauseEffectDefinition, related StateDefinition `FE-1`
      ViewDefinitionContext, applicationDomain ApplicationDomain `rdl:Product_life_cycle_support`, lifeCycleStage LifeCycleStage `rdl:Support_stage`
