tests: OASIS:FailureMode
cases:
  example:
    warnings: []
    objects: |
      ApplicationDomain, definition `rdl:Product_life_cycle_support`
      LifeCycleStage, definition `rdl:Support_stage`
      Part
        id: Identifier, idString `PU-100`, role `rdl:Part_identification_code`
        versions: PartVersion
          viewDefinitions: PartViewDefinition, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
            stateDefinitionAssignment: StateDefinitionAssignment, assignedStateDefinition StateDefinition `FM-1`
      StateDefinition, definition `rdl:Failure_mode`
        id: Identifier, idString `FM-1`, role `rdl:Failure_mode_identification_code`
        description: Descriptor
          localizedString: LocalizedString, value `Fuel passes the shaft seal.`
        description: Descriptor
          localizedString: LocalizedString, value `Seal leaks`
          classifiedAs: Classification, class `rdl:Name`
        classifiedAs: Classification, class `sample:SampleStateDefinition`
      ViewDefinitionContext, applicationDomain ApplicationDomain `rdl:Product_life_cycle_support`, lifeCycleStage LifeCycleStage `rdl:Support_stage`
