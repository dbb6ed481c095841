tests: SwedishDefence:TaskMethod
cases:
  example:
    warnings: []
    objects: |
      ApplicationDomain, definition `rdl:Product_life_cycle_support`
      Condition
        sameAs: Proxy, sameAsRef `rdl:AND`
        parameters: ConditionParameter, parameter ProductConfiguration `TP-SE-1`
      ConditionalEffectivity, condition Condition `rdl:AND`
      Document
        id: Identifier, idString `DOK-1`, role `fmv:Document_id`
        versions: DocumentVersion
          viewDefinitions: DocumentDefinition, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
      LifeCycleStage, definition `rdl:Support_stage`
      Part
        id: Identifier, idString `M1000`, role `fmv:Item_id`
        versions: PartVersion
          viewDefinitions: PartViewDefinition, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
            effectivityAssignment: EffectivityAssignment, assignedEffectivity ConditionalEffectivity `rdl:AND`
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
      StateDefinition, definition `fmv:Task_interval`
        id: Identifier, idString `500H`, role `fmv:Task_interval_id`
      StateDefinition, definition `fmv:Usage_restriction`
        id: Identifier, idString `FLYGFÖRBUD`, role `fmv:Usage_restriction_id`
      TaskMethod
        id: Identifier, idString `ÅTG-1`, role `fmv:Task_method_id`
        description: Descriptor
          localizedString: LocalizedString, value `Byte av pump`
          classifiedAs: Classification, class `fmv:Task_method_name`
        versions: TaskMethodVersion
          id: Identifier, idString `1`, identificationContext Identifier `ÅTG-1`, role `rdl:Version_identification_code`
          documentAssignment: DocumentAssignment, assignedDocument DocumentVersion `DOK-1`
          stateDefinitionAssignment: StateDefinitionAssignment, assignedStateDefinition StateDefinition `500H`
            classifiedAs: Classification, class `fmv:Task_interval_assignment`
          stateDefinitionAssignment: StateDefinitionAssignment, assignedStateDefinition StateDefinition `FLYGFÖRBUD`
            classifiedAs: Classification, class `fmv:Restriction_if_not_done`
          content: TaskStep
            stepText: LocalizedString, value `Töm tanken först.`
      ViewDefinitionContext, applicationDomain ApplicationDomain `rdl:Product_life_cycle_support`, lifeCycleStage LifeCycleStage `rdl:Support_stage`
      ZoneElement
        id: Identifier, idString `Z500`, role `fmv:Zone_element_id`
        versions: ZoneElementVersion
          viewDefinitions: ZoneElementDefinition, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
            taskMethodVersionAssignment: TaskMethodVersionAssignment, assignedTaskMethod TaskMethodVersion `ÅTG-1`
              classifiedAs: Classification, class `fmv:Task_zone`
