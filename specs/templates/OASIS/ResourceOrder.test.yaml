tests: OASIS:ResourceOrder
cases:
  example:
    warnings: []
    objects: |
      ApplicationDomain, definition `rdl:Product_life_cycle_support`
      Contract
        id: Identifier, idString `C-1`, role `rdl:Contract_identification_code`
      Document
        id: Identifier, idString `AMM-28`, role `rdl:Document_identification_code`
        versions: DocumentVersion
          viewDefinitions: DigitalDocumentDefinition, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
      LifeCycleStage, definition `rdl:Support_stage`
      Organization
        id: Identifier, idString `ACME`, role `rdl:Organization_identification_code`
      Organization
        id: Identifier, idString `AIRLINE`, role `rdl:Organization_identification_code`
      StateDefinition, definition `rdl:Order_placed`
      ViewDefinitionContext, applicationDomain ApplicationDomain `rdl:Product_life_cycle_support`, lifeCycleStage LifeCycleStage `rdl:Support_stage`
      WorkRequest
        id: Identifier, idString `PO-1`, role `rdl:Work_request_identification_code`
        description: Descriptor
          localizedString: LocalizedString, value `For the spring overhaul.`
        description: Descriptor
          localizedString: LocalizedString, value `Seals`
          classifiedAs: Classification, class `rdl:Name`
        classifiedAs: Classification, class `sample:Urgent_order`
        contractAssignment: ContractAssignment, assignedContract Contract `C-1`
        dateTimeAssignment: DateTimeAssignment, assignedDate `2024-03-01T00:00:00Z`
          classifiedAs: Classification, class `rdl:Date_ordered`
        documentAssignment: DocumentAssignment, assignedDocument DocumentVersion `AMM-28`
        organizationOrPersonInOrganizationAssignment: OrganizationOrPersonInOrganizationAssignment, assignedEntity Organization `ACME`
          classifiedAs: Classification, class `rdl:Supplier`
        organizationOrPersonInOrganizationAssignment: OrganizationOrPersonInOrganizationAssignment, assignedEntity Organization `AIRLINE`
          classifiedAs: Classification, class `rdl:Customer`
        stateDefinitionAssignment: StateDefinitionAssignment, assignedStateDefinition StateDefinition `rdl:Order_placed`
