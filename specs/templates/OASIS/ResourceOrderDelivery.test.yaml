tests: OASIS:ResourceOrderDelivery
cases:
  example:
    warnings: []
    objects: |
      ActivityActual, chosenMethod TaskMethodVersion `T-1`
        id: Identifier, idString `D-1`, role `rdl:Activity_actual_identification_code`
        classifiedAs: Classification, class `rdl:Delivery`
        dateTimeAssignment: DateTimeAssignment, assignedDate `2024-04-02T00:00:00Z`
          classifiedAs: Classification, class `rdl:End_date`
        locationAssignment: LocationAssignment, assignedLocation Location `Hangar 2`
        organizationOrPersonInOrganizationAssignment: OrganizationOrPersonInOrganizationAssignment, assignedEntity Organization `ACME`
          classifiedAs: Classification, class `rdl:Performer`
        stateAssignment: StateAssignment, assignedState the StateObserved
      ApplicationDomain, definition `rdl:Product_life_cycle_support`
      Approval
        id: Identifier, idString `ACK-1`, role `rdl:Acknowledgment_identification_code`
        classifiedAs: Classification, class `rdl:Order_acknowledgment`
      ApprovingPersonOrganization, personOrganization Organization `ACME`, authorizedApproval Approval `ACK-1`
      DirectedActivity, directive WorkOrder `PO-1`
        id: Identifier, idString `DEL-1`, role `rdl:Activity_identification_code`
        activityRelationship: ActivityHappening, related ActivityActual `D-1`
      LifeCycleStage, definition `rdl:Support_stage`
      Location
        description: Descriptor
          localizedString: LocalizedString, value `Hangar 2`
          classifiedAs: Classification, class `rdl:Name`
      ManagedResource, item the ResourceItem
        id: Identifier, idString `1`, identificationContext Identifier `PO-1`, role `rdl:Order_line_number`
        classifiedAs: Classification, class `rdl:Order_line`
        activityAssignment: ActivityAssignment, assignedActivity ActivityActual `D-1`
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
      StateAssertion, assertedState the StateObserved, conformanceState StateDefinition `rdl:Activity_completed`
      StateDefinition, definition `rdl:Activity_completed`
      StateObserved
      TaskMethod
        id: Identifier, idString `T-1`, role `rdl:Task_identification_code`
        versions: TaskMethodVersion
      ViewDefinitionContext, applicationDomain ApplicationDomain `rdl:Product_life_cycle_support`, lifeCycleStage LifeCycleStage `rdl:Support_stage`
      WorkOrder, inResponseTo WorkRequest `PO-1`
        approvalAssignment: ApprovalAssignment, assignedApproval Approval `ACK-1`
      WorkRequest
        id: Identifier, idString `PO-1`, role `rdl:Work_request_identification_code`
        classifiedAs: Classification, class `rdl:Resource_order`
        approvalAssignment: ApprovalAssignment, assignedApproval Approval `ACK-1`
