tests: OASIS:Task
cases:
  example:
    warnings: []
    objects: |
      ApplicationDomain, definition `rdl:Product_life_cycle_support`
      Document
        id: Identifier, idString `AMM-28`, role `rdl:Document_identification_code`
        versions: DocumentVersion
          viewDefinitions: DigitalDocumentDefinition, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
      ExternalPropertyDefinition, definition `rdl:Quantity`
      ExternalUnit, definition `rdl:Each`
      LifeCycleStage, definition `rdl:Support_stage`
      Part
        id: Identifier, idString `AC-100`, role `rdl:Part_identification_code`
        versions: PartVersion
          viewDefinitions: PartViewDefinition, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
            taskMethodVersionAssignment: TaskMethodVersionAssignment, assignedTaskMethod TaskMethodVersion `T-1`
              classifiedAs: Classification, class `rdl:End_product`
      Part
        id: Identifier, idString `PU-100`, role `rdl:Part_identification_code`
        versions: PartVersion
          viewDefinitions: PartViewDefinition, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
            taskMethodVersionAssignment: TaskMethodVersionAssignment, assignedTaskMethod TaskMethodVersion `T-1`
              classifiedAs: Classification, class `rdl:Task_subject`
      Part
        id: Identifier, idString `SEAL-4`, role `rdl:Part_identification_code`
        versions: PartVersion
          viewDefinitions: PartViewDefinition, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
      RequiredResource, item Part `SEAL-4`
        requiredQuantity: NumericalValue, definition ExternalPropertyDefinition `rdl:Quantity`, unit ExternalUnit `rdl:Each`, valueComponent `2.0`
      TaskMethod
        id: Identifier, idString `T-1`, role `rdl:Task_identification_code`
        description: Descriptor
          localizedString: LocalizedString, value `At each overhaul.`
        description: Descriptor
          localizedString: LocalizedString, value `Replace the pump`
          classifiedAs: Classification, class `rdl:Name`
        classifiedAs: Classification, class `sample:SampleTaskMethod`
        versions: TaskMethodVersion
          id: Identifier, idString `1`, identificationContext Identifier `T-1`, role `rdl:Version_identification_code`
          documentAssignment: DocumentAssignment, assignedDocument DocumentVersion `AMM-28`
          requiredResourceAssignment: RequiredResourceAssignment, assignedResource RequiredResource `rdl:Quantity`
          content: TaskStep
            stepText: LocalizedString, value `Drain the tank first.`
      ViewDefinitionContext, applicationDomain ApplicationDomain `rdl:Product_life_cycle_support`, lifeCycleStage LifeCycleStage `rdl:Support_stage`
