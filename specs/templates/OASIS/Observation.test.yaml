tests: OASIS:Observation
cases:
  example:
    warnings: []
    objects: |
      ActivityActual
        id: Identifier, idString `FL-1`, role `rdl:Activity_actual_identification_code`
        classifiedAs: Classification, class `rdl:Product_usage`
        dateTimeAssignment: DateTimeAssignment, assignedDate `2024-03-01T00:00:00Z`
          classifiedAs: Classification, class `rdl:Start_date`
      ApplicationDomain, definition `rdl:Product_life_cycle_support`
      LifeCycleStage, definition `rdl:Support_stage`
      Observation, inContext ProductAsIndividual `MSN-7`, observedBy ProductAsRealized `SN-42`, observedDuring ActivityActual `FL-1`
        id: Identifier, idString `OB-1`, role `rdl:Observation_identification_code`
        description: Descriptor
          localizedString: LocalizedString, value `Fuel under the left wing.`
        classifiedAs: Classification, class `sample:SampleObservation`
        dateTimeAssignment: DateTimeAssignment, assignedDate `2024-03-01T00:00:00Z`
          classifiedAs: Classification, class `rdl:Date_observed`
        organizationOrPersonInOrganizationAssignment: OrganizationOrPersonInOrganizationAssignment, assignedEntity Organization `ACME`
          classifiedAs: Classification, class `rdl:Observer`
      Organization
        id: Identifier, idString `ACME`, role `rdl:Organization_identification_code`
      ProductAsIndividual
        id: Identifier, idString `MSN-7`, role `rdl:Product_as_individual_identification_code`
        versions: ProductAsRealized
          viewDefinitions: ProductAsIndividualView, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
            activityAssignment: ActivityAssignment, assignedActivity ActivityActual `FL-1`
              classifiedAs: Classification, class `rdl:Activity_subject`
      ProductAsIndividual
        id: Identifier, idString `SN-42`, role `rdl:Product_as_individual_identification_code`
        versions: ProductAsRealized
          viewDefinitions: ProductAsIndividualView, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
      ViewDefinitionContext, applicationDomain ApplicationDomain `rdl:Product_life_cycle_support`, lifeCycleStage LifeCycleStage `rdl:Support_stage`
