tests: OASIS:ResourceOrderAcknowledgment
cases:
  example:
    warnings: []
    objects: |
      ApplicationDomain, definition `rdl:Product_life_cycle_support`
      Approval, actualDate `2024-03-01T00:00:00Z`
        id: Identifier, idString `ACK-1`, role `rdl:Acknowledgment_identification_code`
        classifiedAs: Classification, class `rdl:Order_acknowledgment`
        stateAssignment: StateAssignment, assignedState the StateObserved
      ApprovingPersonOrganization, personOrganization Organization `ACME`, authorizedApproval Approval `2024-03-01T00:00:00Z`
      DirectedActivity, directive WorkOrder `PO-1`
        id: Identifier, idString `DEL-1`, role `rdl:Activity_identification_code`
        dateTimeAssignment: DateTimeAssignment, assignedDate `2024-04-01T00:00:00Z`
          classifiedAs: Classification, class `rdl:Planned_end_date`
      LifeCycleStage, definition `rdl:Support_stage`
      ManagedResource, item the ResourceItem
        id: Identifier, idString `1`, identificationContext Identifier `PO-1`, role `rdl:Order_line_number`
        classifiedAs: Classification, class `rdl:Order_line`
        activityAssignment: ActivityAssignment, assignedActivity DirectedActivity `DEL-1`
          classifiedAs: Classification, class `rdl:Activity_output`
        workRequestAssignment: WorkRequestAssignment, assignedWorkRequest WorkRequest `PO-1`
      Organization
        id: Identifier, idString `ACME`, role `rdl:Organization_identification_code`
      Part
        id: Identifier, idString `SEAL-4`, role `rdl:Part_identification_code`
        versions: PartVersion
          viewDefinitions: PartViewDefinition, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
      ResourceItem
      ResourceItemRealization, item Part `SEAL-4`, resourceItem the ResourceItem
      StateAssertion, assertedState the StateObserved, conformanceState StateDefinition `rdl:Order_accepted`
      StateDefinition, definition `rdl:Order_accepted`
      StateObserved
      ViewDefinitionContext, applicationDomain ApplicationDomain `rdl:Product_life_cycle_support`, lifeCycleStage LifeCycleStage `rdl:Support_stage`
      WorkOrder, inResponseTo WorkRequest `PO-1`
        approvalAssignment: ApprovalAssignment, assignedApproval Approval `2024-03-01T00:00:00Z`
      WorkRequest
        id: Identifier, idString `PO-1`, role `rdl:Work_request_identification_code`
        classifiedAs: Classification, class `rdl:Resource_order`
        approvalAssignment: ApprovalAssignment, assignedApproval Approval `2024-03-01T00:00:00Z`
