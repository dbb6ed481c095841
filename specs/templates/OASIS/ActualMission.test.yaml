tests: OASIS:ActualMission
cases:
  example:
    warnings: []
    objects: |
      ActivityActual
        id: Identifier, idString `M-1`, role `rdl:Mission_identification_code`
        description: Descriptor
          localizedString: LocalizedString, value `Relief flight`
          classifiedAs: Classification, class `rdl:Name`
        description: Descriptor
          localizedString: LocalizedString, value `Two aircraft.`
        classifiedAs: Classification, class `rdl:Mission`
        classifiedAs: Classification, class `sample:SampleActivity`
        approvalAssignment: ApprovalAssignment, assignedApproval Approval `AP-1`
        dateTimeAssignment: DateTimeAssignment, assignedDate `2024-03-01T08:00:00Z`
          classifiedAs: Classification, class `rdl:Start_date`
        dateTimeAssignment: DateTimeAssignment, assignedDate `2024-03-01T11:30:00Z`
          classifiedAs: Classification, class `rdl:End_date`
        locationAssignment: LocationAssignment, assignedLocation Location `Hangar 2`
        stateAssignment: StateAssignment, assignedState the StateObserved
      Approval
        id: Identifier, idString `AP-1`, role `rdl:Approval_identification_code`
      Location
        description: Descriptor
          localizedString: LocalizedString, value `Hangar 2`
          classifiedAs: Classification, class `rdl:Name`
      StateAssertion, assertedState the StateObserved, conformanceState StateDefinition `rdl:Activity_completed`
      StateDefinition, definition `rdl:Activity_completed`
      StateObserved
