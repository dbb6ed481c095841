tests: SwedishDefence:MaintenanceOrder
cases:
  example:
    warnings: []
    objects: |
      Organization
        id: Identifier, idString `ACME`, role `rdl:Organization_identification_code`
      StateAssertion, assertedState the StateObserved, conformanceState StateDefinition `rdl:Work_order_issued`
      StateDefinition, definition `rdl:Work_order_issued`
      StateObserved
      WorkOrder, inResponseTo WorkRequest `WR-1`
        id: Identifier, idString `WO-1`, role `fmv:Maintenance_order_id`
        description: Descriptor
          localizedString: LocalizedString, value `Replace the left pump.`
        classifiedAs: Classification, class `sample:SampleWorkOrder`
        dateTimeAssignment: DateTimeAssignment, assignedDate `2024-03-01T00:00:00Z`
          classifiedAs: Classification, class `rdl:Date_created`
        organizationOrPersonInOrganizationAssignment: OrganizationOrPersonInOrganizationAssignment, assignedEntity Organization `ACME`
          classifiedAs: Classification, class `rdl:Issuer`
        stateAssignment: StateAssignment, assignedState the StateObserved
      WorkRequest
        id: Identifier, idString `WR-1`, role `rdl:Work_request_identification_code`
