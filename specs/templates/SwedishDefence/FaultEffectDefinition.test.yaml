tests: SwedishDefence:FaultEffectDefinition
cases:
  example:
    warnings: []
    objects: |
      ApplicationDomain, definition `rdl:Product_life_cycle_support`
      Condition
        sameAs: Proxy, sameAsRef `rdl:AND`
        parameters: ConditionParameter, parameter ProductConfiguration `TP-SE-1`
      ConditionalEffectivity, condition Condition `rdl:AND`
      FunctionalBreakdown
        id: Identifier, idString `FS-1`, role `fmv:Functional_structure_id`
        versions: FunctionalBreakdownVersion
          dateTimeAssignment: DateTimeAssignment, assignedDate `2024-03-01T00:00:00Z`
            classifiedAs: Classification, class `rdl:Date_created`
          stateDefinitionAssignment: StateDefinitionAssignment, assignedStateDefinition StateDefinition `fmv:Approved`
          breakdownOf: BreakdownOf, ofView PartViewDefinition `M1000`
      FunctionalBreakdownContext, breakdown FunctionalBreakdownVersion `FS-1`, breakdownElement FunctionalElementDefinition `F28`
      FunctionalElement
        id: Identifier, idString `F28`, identificationContext Identifier `FS-1`, role `fmv:Functional_element_id`
        description: Descriptor
          localizedString: LocalizedString, value `Bränsleförsörjning`
          classifiedAs: Classification, class `fmv:Functional_element_name`
        versions: FunctionalElementVersion
          viewDefinitions: FunctionalElementDefinition, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
            stateDefinitionAssignment: StateDefinitionAssignment, assignedStateDefinition StateDefinition `EFF-1`
      LifeCycleStage, definition `rdl:Support_stage`
      Part
        id: Identifier, idString `M1000`, role `fmv:Item_id`
        versions: PartVersion
          viewDefinitions: PartViewDefinition, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
            effectivityAssignment: EffectivityAssignment, assignedEffectivity ConditionalEffectivity `rdl:AND`
      Part
        id: Identifier, idString `M2822`, role `fmv:Item_id`
        versions: PartVersion
          viewDefinitions: PartViewDefinition, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
            stateDefinitionAssignment: StateDefinitionAssignment, assignedStateDefinition StateDefinition `FEL-1`
              classifiedAs: Classification, class `fmv:Fault_on_item`
      PhysicalBreakdown
        id: Identifier, idString `PS-1`, role `fmv:Physical_structure_id`
        classifiedAs: Classification, class `fmv:Maintenance_breakdown`
        versions: PhysicalBreakdownVersion
          id: Identifier, idString `1`, identificationContext Identifier `PS-1`, role `rdl:Version_identification_code`
          stateDefinitionAssignment: StateDefinitionAssignment, assignedStateDefinition StateDefinition `fmv:Approved`
          breakdownOf: BreakdownOf, ofView PartViewDefinition `M1000`
      PhysicalBreakdownContext, breakdown PhysicalBreakdownVersion `PS-1`, breakdownElement PhysicalElementDefinition `28-22-01`
      PhysicalElement
        id: Identifier, idString `28-22-01`, identificationContext Identifier `PS-1`, role `fmv:Physical_element_id`
        versions: PhysicalElementVersion
          viewDefinitions: PhysicalElementDefinition, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
            taskMethodVersionAssignment: TaskMethodVersionAssignment, assignedTaskMethod TaskMethodVersion `ÅTG-1`
              classifiedAs: Classification, class `rdl:Task_subject`
      ProductConcept
        id: Identifier, idString `TP-SE`, role `rdl:Product_concept_identification_code`
      ProductConfiguration, itemContext ProductConcept `TP-SE`
        id: Identifier, idString `1`, identificationContext Identifier `TP-SE-1`, role `rdl:Version_identification_code`
        id: Identifier, idString `TP-SE-1`, role `fmv:Product_configuration_id`
      StateDefinition, definition `fmv:Approved`
      StateDefinition, definition `fmv:Fault_effect`
        id: Identifier, idString `EFF-1`, role `fmv:Fault_effect_id`
        description: Descriptor
          localizedString: LocalizedString, value `Bränsle går förlorat.`
      StateDefinition, definition `fmv:Fault_mode`
        id: Identifier, idString `FEL-1`, role `fmv:Fault_mode_id`
        description: Descriptor
          localizedString: LocalizedString, value `Läckage`
          classifiedAs: Classification, class `fmv:Fault_mode_description`
        stateCauseEffectDefinition: StateCauseEffectDefinition, related StateDefinition `EFF-1`
      TaskMethod
        id: Identifier, idString `ÅTG-1`, role `fmv:Task_method_id`
        versions: TaskMethodVersion
          stateDefinitionAssignment: StateDefinitionAssignment, assignedStateDefinition StateDefinition `FEL-1`
            classifiedAs: Classification, class `fmv:Rectifying_task`
      ViewDefinitionContext, applicationDomain ApplicationDomain `rdl:Product_life_cycle_support`, lifeCycleStage LifeCycleStage `rdl:Support_stage`
