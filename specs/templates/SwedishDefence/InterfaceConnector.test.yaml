tests: SwedishDefence:InterfaceConnector
cases:
  example:
    warnings: []
    objects: |
      ApplicationDomain, definition `rdl:Maintenance`
      ApplicationDomain, definition `rdl:Product_life_cycle_support`
      InterfaceConnector
        id: Identifier, idString `J14`, role `rdl:Interface_connector_identification_code`
        description: Descriptor
          localizedString: LocalizedString, value `28 V supply.`
        description: Descriptor
          localizedString: LocalizedString, value `Power plug`
          classifiedAs: Classification, class `rdl:Name`
        classifiedAs: Classification, class `sample:SampleInterfaceConnector`
        versions: InterfaceConnectorVersion
          id: Identifier, idString `A`, identificationContext Identifier `J14`, role `rdl:Version_identification_code`
          viewDefinitions: InterfaceConnectorDefinition, initialContext ViewDefinitionContext `rdl:Maintenance`, connectorOn PartViewDefinition `M1000`
      LifeCycleStage, definition `rdl:Support_stage`
      Part
        id: Identifier, idString `M1000`, role `fmv:Item_id`
        versions: PartVersion
          viewDefinitions: PartViewDefinition, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
      ViewDefinitionContext, applicationDomain ApplicationDomain `rdl:Maintenance`, lifeCycleStage LifeCycleStage `rdl:Support_stage`
      ViewDefinitionContext, applicationDomain ApplicationDomain `rdl:Product_life_cycle_support`, lifeCycleStage LifeCycleStage `rdl:Support_stage`
