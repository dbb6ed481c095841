tests: SwedishDefence:FunctionalElement
cases:
  example:
    warnings: []
    objects: |
      ApplicationDomain, definition `rdl:Product_life_cycle_support`
      BreakdownElementRealization, breakdown FunctionalElementDefinition `F28-22`, product PhysicalElementDefinition `28-22-01`
        classifiedAs: Classification, class `fmv:Physical_realization`
      BreakdownElementRealization, breakdown FunctionalElementDefinition `F28-22`, product SystemElementDefinition `SYS-28`
        classifiedAs: Classification, class `fmv:System_realization`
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
      FunctionalBreakdownContext, breakdown FunctionalBreakdownVersion `FS-1`, breakdownElement FunctionalElementDefinition `F28-22`
      FunctionalBreakdownContext, breakdown FunctionalBreakdownVersion `FS-1`, breakdownElement FunctionalElementDefinition `F28`
      FunctionalElement
        id: Identifier, idString `F28-22`, identificationContext Identifier `FS-1`, role `fmv:Functional_element_id`
        description: Descriptor
          localizedString: LocalizedString, value `Från tank till motor.`
        description: Descriptor
          localizedString: LocalizedString, value `Mata bränsle`
          classifiedAs: Classification, class `fmv:Functional_element_name`
        versions: FunctionalElementVersion
          id: Identifier, idString `1`, identificationContext Identifier `F28-22`, role `rdl:Version_identification_code`
          viewDefinitions: FunctionalElementDefinition, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
      FunctionalElement
        id: Identifier, idString `F28`, identificationContext Identifier `FS-1`, role `fmv:Functional_element_id`
        description: Descriptor
          localizedString: LocalizedString, value `Bränsleförsörjning`
          classifiedAs: Classification, class `fmv:Functional_element_name`
        versions: FunctionalElementVersion
          viewDefinitions: FunctionalElementDefinition, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
            functionalElementUsage: FunctionalElementUsage, related FunctionalElementDefinition `F28-22`
      InterfaceConnector
        id: Identifier, idString `J14`, role `rdl:Interface_connector_identification_code`
        versions: InterfaceConnectorVersion
          viewDefinitions: InterfaceConnectorDefinition, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`, connectorOn PartViewDefinition `M1000`
      InterfaceConnectorOccurrence, occurrenceOf InterfaceConnectorDefinition `J14`, connectorOn FunctionalElementDefinition `F28-22`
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
      ProductConcept
        id: Identifier, idString `TP-SE`, role `rdl:Product_concept_identification_code`
      ProductConfiguration, itemContext ProductConcept `TP-SE`
        id: Identifier, idString `1`, identificationContext Identifier `TP-SE-1`, role `rdl:Version_identification_code`
        id: Identifier, idString `TP-SE-1`, role `fmv:Product_configuration_id`
      StateDefinition, definition `fmv:Approved`
      SystemElement
        id: Identifier, idString `SYS-28`, role `fmv:System_element_id`
        versions: SystemElementVersion
          viewDefinitions: SystemElementDefinition, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
      ViewDefinitionContext, applicationDomain ApplicationDomain `rdl:Product_life_cycle_support`, lifeCycleStage LifeCycleStage `rdl:Support_stage`
