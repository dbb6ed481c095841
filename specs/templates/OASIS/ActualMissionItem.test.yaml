tests: OASIS:ActualMissionItem
cases:
  example:
    warnings: []
    objects: |
      ActivityActual
        id: Identifier, idString `M-1`, role `rdl:Mission_identification_code`
        classifiedAs: Classification, class `rdl:Mission`
        classifiedAs: Classification, class `sample:SampleActivity`
        dateTimeAssignment: DateTimeAssignment, assignedDate `2024-03-01T00:00:00Z`
          classifiedAs: Classification, class `rdl:Start_date`
        locationAssignment: LocationAssignment, assignedLocation Location `Hangar 2`
      ApplicationDomain, definition `rdl:Product_life_cycle_support`
      Approval
        id: Identifier, idString `AP-1`, role `rdl:Approval_identification_code`
      DatedEffectivity, startBound `2024-03-01T00:00:00Z`, endBound `2030-12-31T00:00:00Z`
      LifeCycleStage, definition `rdl:Support_stage`
      Location
        description: Descriptor
          localizedString: LocalizedString, value `Hangar 2`
          classifiedAs: Classification, class `rdl:Name`
      ProductAsIndividual
        id: Identifier, idString `MSN-7`, role `rdl:Product_as_individual_identification_code`
        versions: ProductAsRealized
          viewDefinitions: ProductAsIndividualView, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
            activityAssignment: ActivityAssignment, assignedActivity ActivityActual `M-1`
              classifiedAs: Classification, class `rdl:Mission_item`
              approvalAssignment: ApprovalAssignment, assignedApproval Approval `AP-1`
              effectivityAssignment: EffectivityAssignment, assignedEffectivity DatedEffectivity `2024-03-01T00:00:00Z`
      ViewDefinitionContext, applicationDomain ApplicationDomain `rdl:Product_life_cycle_support`, lifeCycleStage LifeCycleStage `rdl:Support_stage`
