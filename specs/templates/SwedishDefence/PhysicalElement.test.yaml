tests: SwedishDefence:PhysicalElement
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
        id: Identifier, idString `AMM-28`, role `fmv:Document_id`
        versions: DocumentVersion
          viewDefinitions: DocumentDefinition, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
      ExternalPropertyDefinition, definition `sample:Mass`
      InterfaceConnector
        id: Identifier, idString `J14`, role `rdl:Interface_connector_identification_code`
        versions: InterfaceConnectorVersion
          viewDefinitions: InterfaceConnectorDefinition, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`, connectorOn PartViewDefinition `M1000`
      InterfaceConnectorOccurrence, occurrenceOf InterfaceConnectorDefinition `J14`, connectorOn PhysicalElementDefinition `28-22-01`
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
        description: Descriptor
          localizedString: LocalizedString, value `A2822AA`
          classifiedAs: Classification, class `fmv:LCN_code`
        description: Descriptor
          localizedString: LocalizedString, value `Vänster bränslepump`
          classifiedAs: Classification, class `fmv:Physical_element_name`
        classifiedAs: Classification, class `fmv:Line_replaceable_unit`
        classifiedAs: Classification, class `fmv:Mandatory_physical_element`
        classifiedAs: Classification, class `sample:Upright_mounting`
        versions: PhysicalElementVersion
          id: Identifier, idString `1`, identificationContext Identifier `28-22-01`, role `rdl:Version_identification_code`
          viewDefinitions: PhysicalElementDefinition, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
            documentAssignment: DocumentAssignment, assignedDocument Document `AMM-28`
            propertyDefinitionAssignment: PropertyDefinitionAssignment, assignedPropertyDefinition ExternalPropertyDefinition `sample:Mass`
      ProductConcept
        id: Identifier, idString `TP-SE`, role `rdl:Product_concept_identification_code`
      ProductConfiguration, itemContext ProductConcept `TP-SE`
        id: Identifier, idString `1`, identificationContext Identifier `TP-SE-1`, role `rdl:Version_identification_code`
        id: Identifier, idString `TP-SE-1`, role `fmv:Product_configuration_id`
      StateDefinition, definition `fmv:Approved`
      ViewDefinitionContext, applicationDomain ApplicationDomain `rdl:Product_life_cycle_support`, lifeCycleStage LifeCycleStage `rdl:Support_stage`
