tests: SwedishDefence:FailureOccurrence
cases:
  example:
    warnings: []
    objects: |
      ApplicationDomain, definition `rdl:Product_life_cycle_support`
      Condition
        sameAs: Proxy, sameAsRef `rdl:AND`
        parameters: ConditionParameter, parameter ProductConfiguration `TP-SE-1`
      ConditionalEffectivity, condition Condition `rdl:AND`
      ExternalPropertyDefinition, definition `sample:Flight_phase`
        classifiedAs: Classification, class `fmv:Monitoring_term`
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
      ProductAsIndividual
        id: Identifier, idString `1001`, identificationContext Identifier `M2822`, role `fmv:Individual_id`
        versions: ProductAsRealized
          viewDefinitions: ProductAsIndividualView, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
            stateAssignment: StateAssignment, assignedState StateObserved `FU-1`
      ProductConcept
        id: Identifier, idString `TP-SE`, role `rdl:Product_concept_identification_code`
      ProductConfiguration, itemContext ProductConcept `TP-SE`
        id: Identifier, idString `1`, identificationContext Identifier `TP-SE-1`, role `rdl:Version_identification_code`
        id: Identifier, idString `TP-SE-1`, role `fmv:Product_configuration_id`
      ProductDesignVersionToIndividual, productDesignVersion PartVersion `M2822`, individualProduct ProductAsRealized `1001`
      StateAssertion, assertedState StateObserved `FU-1`, conformanceState StateDefinition `FEL-1`
      StateAssertion, assertedState the StateObserved, conformanceState StateDefinition `fmv:Approved`
      StateDefinition, definition `fmv:Approved`
      StateDefinition, definition `fmv:Fault_mode`
        id: Identifier, idString `FEL-1`, role `fmv:Fault_mode_id`
        description: Descriptor
          localizedString: LocalizedString, value `Läckage`
          classifiedAs: Classification, class `fmv:Fault_mode_description`
      StateObserved
      StateObserved
        id: Identifier, idString `FU-1`, role `fmv:Failure_id`
        description: Descriptor
          localizedString: LocalizedString, value `Läckage efter landning.`
        classifiedAs: Classification, class `fmv:Failure_occurrence`
        dateTimeAssignment: DateTimeAssignment, assignedDate `2024-03-01T00:00:00Z`
          classifiedAs: Classification, class `rdl:Date_observed`
        propertyValueAssignment: PropertyValueAssignment
          assignedPropertyValues: StringValue, definition ExternalPropertyDefinition `fmv:Monitoring_term`
            valueComponent: LocalizedString, value `Landning`
        stateRelationship: StateRelationship, related the StateObserved
      TaskMethod
        id: Identifier, idString `ÅTG-1`, role `fmv:Task_method_id`
        versions: TaskMethodVersion
          stateDefinitionAssignment: StateDefinitionAssignment, assignedStateDefinition StateDefinition `FEL-1`
            classifiedAs: Classification, class `fmv:Rectifying_task`
      ViewDefinitionContext, applicationDomain ApplicationDomain `rdl:Product_life_cycle_support`, lifeCycleStage LifeCycleStage `rdl:Support_stage`
