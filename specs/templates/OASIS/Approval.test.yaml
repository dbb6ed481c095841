tests: OASIS:Approval
cases:
  example:
    warnings: []
    objects: |
      ApplicationDomain, definition `rdl:Product_life_cycle_support`
      Approval, actualDate `2024-03-01T00:00:00Z`
        id: Identifier, idString `AP-1`, role `rdl:Approval_identification_code`
        description: Descriptor
          localizedString: LocalizedString, value `Design release`
          classifiedAs: Classification, class `rdl:Name`
        description: Descriptor
          localizedString: LocalizedString, value `For series production.`
        classifiedAs: Classification, class `sample:SampleApproval`
        justificationAssignment: JustificationAssignment, assignedJustification Justification `Passed the endurance test.`
        stateAssignment: StateAssignment, assignedState the StateObserved
      ApprovingPersonOrganization, personOrganization Organization `ACME`, authorizedApproval Approval `2024-03-01T00:00:00Z`
      Document
        id: Identifier, idString `TR-9`, role `rdl:Document_identification_code`
        versions: DocumentVersion
          viewDefinitions: DigitalDocumentDefinition, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
      Justification
        description: Descriptor
          localizedString: LocalizedString, value `Passed the endurance test.`
        justificationSupportAssignment: JustificationSupportAssignment, assignedSupportItem Document `TR-9`
      LifeCycleStage, definition `rdl:Support_stage`
      Organization
        id: Identifier, idString `ACME`, role `rdl:Organization_identification_code`
      Part
        id: Identifier, idString `PU-100`, role `rdl:Part_identification_code`
        versions: PartVersion
          viewDefinitions: PartViewDefinition, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
        approvalAssignment: ApprovalAssignment, assignedApproval Approval `2024-03-01T00:00:00Z`
      StateAssertion, assertedState the StateObserved, conformanceState StateDefinition `rdl:Approval_granted`
      StateDefinition, definition `rdl:Approval_granted`
      StateObserved
      ViewDefinitionContext, applicationDomain ApplicationDomain `rdl:Product_life_cycle_support`, lifeCycleStage LifeCycleStage `rdl:Support_stage`
