tests: OASIS:ResourceOrderDeliveryReceipt
cases:
  example:
    warnings: []
    objects: |
      ActivityActual
        id: Identifier, idString `D-1`, role `rdl:Activity_actual_identification_code`
        classifiedAs: Classification, class `rdl:Delivery`
        approvalAssignment: ApprovalAssignment, assignedApproval Approval `2024-04-03T00:00:00Z`
      Approval
        id: Identifier, idString `ACK-1`, role `rdl:Acknowledgment_identification_code`
        classifiedAs: Classification, class `rdl:Order_acknowledgment`
      Approval, actualDate `2024-04-03T00:00:00Z`
        id: Identifier, idString `RC-1`, role `rdl:Approval_identification_code`
        description: Descriptor
          localizedString: LocalizedString, value `One bag was open.`
        description: Descriptor
          localizedString: LocalizedString, value `Receipt`
          classifiedAs: Classification, class `rdl:Name`
        classifiedAs: Classification, class `rdl:Delivery_receipt`
        stateAssignment: StateAssignment, assignedState the StateObserved
      ApprovingPersonOrganization, personOrganization Organization `ACME`, authorizedApproval Approval `2024-04-03T00:00:00Z`
      ApprovingPersonOrganization, personOrganization Organization `ACME`, authorizedApproval Approval `ACK-1`
      DirectedActivity, directive WorkOrder `PO-1`
        id: Identifier, idString `DEL-1`, role `rdl:Activity_identification_code`
        activityRelationship: ActivityHappening, related ActivityActual `D-1`
      Organization
        id: Identifier, idString `ACME`, role `rdl:Organization_identification_code`
      StateAssertion, assertedState the StateObserved, conformanceState StateDefinition `rdl:Approval_granted`
      StateDefinition, definition `rdl:Approval_granted`
      StateObserved
      WorkOrder, inResponseTo WorkRequest `PO-1`
        approvalAssignment: ApprovalAssignment, assignedApproval Approval `ACK-1`
      WorkRequest
        id: Identifier, idString `PO-1`, role `rdl:Work_request_identification_code`
        classifiedAs: Classification, class `rdl:Resource_order`
        approvalAssignment: ApprovalAssignment, assignedApproval Approval `ACK-1`
