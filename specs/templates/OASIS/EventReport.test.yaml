tests: OASIS:EventReport
cases:
  example:
    warnings: []
    objects: |
      ApplicationDomain, definition `rdl:Product_life_cycle_support`
      Approval
        id: Identifier, idString `AP-1`, role `rdl:Approval_identification_code`
      Collection
        id: Identifier, idString `ER-1`, role `rdl:Collection_identification_code`
        description: Descriptor
          localizedString: LocalizedString, value `Found after landing.`
        description: Descriptor
          localizedString: LocalizedString, value `Fuel leak`
          classifiedAs: Classification, class `rdl:Name`
        classifiedAs: Classification, class `rdl:Event_report`
        classifiedAs: Classification, class `sample:SampleCollection`
        versions: CollectionVersion
          id: Identifier, idString `1`, identificationContext Identifier `ER-1`, role `rdl:Version_identification_code`
          viewDefinitions: CollectionViewDefinition, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
          approvalAssignment: ApprovalAssignment, assignedApproval Approval `AP-1`
          dateTimeAssignment: DateTimeAssignment, assignedDate `2024-03-01T00:00:00Z`
            classifiedAs: Classification, class `rdl:Date_created`
          documentAssignment: DocumentAssignment, assignedDocument DocumentVersion `AMM-28`
          organizationOrPersonInOrganizationAssignment: OrganizationOrPersonInOrganizationAssignment, assignedEntity Organization `AIRLINE`
            classifiedAs: Classification, class `rdl:Reporter`
          stateAssignment: StateAssignment, assignedState the StateObserved
          contractAssignment: ContractAssignment, assignedContract Contract `C-1`
      Contract
        id: Identifier, idString `C-1`, role `rdl:Contract_identification_code`
      Document
        id: Identifier, idString `AMM-28`, role `rdl:Document_identification_code`
        versions: DocumentVersion
          viewDefinitions: DigitalDocumentDefinition, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
      LifeCycleStage, definition `rdl:Support_stage`
      LifeCycleStage, definition `rdl:Utilization_stage`
      Organization
        id: Identifier, idString `AIRLINE`, role `rdl:Organization_identification_code`
      StateAssertion, assertedState the StateObserved, conformanceState StateDefinition `rdl:Approval_pending`
      StateDefinition, definition `rdl:Approval_pending`
      StateObserved
      ViewDefinitionContext, applicationDomain ApplicationDomain `rdl:Product_life_cycle_support`, lifeCycleStage LifeCycleStage `rdl:Support_stage`
      ViewDefinitionContext, applicationDomain ApplicationDomain `rdl:Product_life_cycle_support`, lifeCycleStage LifeCycleStage `rdl:Utilization_stage`
