tests: OASIS:WorkRequest
cases:
  example:
    warnings: []
    objects: |
      ApplicationDomain, definition `rdl:Product_life_cycle_support`
      Document
        id: Identifier, idString `AMM-28`, role `rdl:Document_identification_code`
        versions: DocumentVersion
          viewDefinitions: DigitalDocumentDefinition, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
      Justification
        justificationSupportAssignment: JustificationSupportAssignment, assignedSupportItem Document `AMM-28`
      LifeCycleStage, definition `rdl:Support_stage`
      Organization
        id: Identifier, idString `ACME`, role `rdl:Organization_identification_code`
      Organization
        id: Identifier, idString `AIRLINE`, role `rdl:Organization_identification_code`
      ProductAsIndividual
        id: Identifier, idString `SN-42`, role `rdl:Product_as_individual_identification_code`
        versions: ProductAsRealized
          viewDefinitions: ProductAsIndividualView, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
        workRequestAssignment: WorkRequestAssignment, assignedWorkRequest WorkRequest `WR-1`
      StateDefinition, definition `rdl:Request_open`
      ViewDefinitionContext, applicationDomain ApplicationDomain `rdl:Product_life_cycle_support`, lifeCycleStage LifeCycleStage `rdl:Support_stage`
      WorkRequest
        id: Identifier, idString `WR-1`, role `rdl:Work_request_identification_code`
        description: Descriptor
          localizedString: LocalizedString, value `The left pump leaks.`
        classifiedAs: Classification, class `sample:SampleWorkRequest`
        dateTimeAssignment: DateTimeAssignment, assignedDate `2024-03-01T00:00:00Z`
          classifiedAs: Classification, class `rdl:Date_created`
        justificationAssignment: JustificationAssignment, assignedJustification Justification `AMM-28`
        organizationOrPersonInOrganizationAssignment: OrganizationOrPersonInOrganizationAssignment, assignedEntity Organization `ACME`
          classifiedAs: Classification, class `rdl:Assignee`
        organizationOrPersonInOrganizationAssignment: OrganizationOrPersonInOrganizationAssignment, assignedEntity Organization `AIRLINE`
          classifiedAs: Classification, class `rdl:Requestor`
        stateDefinitionAssignment: StateDefinitionAssignment, assignedStateDefinition StateDefinition `rdl:Request_open`
