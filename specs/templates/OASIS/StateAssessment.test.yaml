tests: OASIS:StateAssessment
cases:
  example:
    warnings: []
    objects: |
      ApplicationDomain, definition `rdl:Product_life_cycle_support`
      LifeCycleStage, definition `rdl:Support_stage`
      Organization
        id: Identifier, idString `ACME`, role `rdl:Organization_identification_code`
      ProductAsIndividual
        id: Identifier, idString `SN-42`, role `rdl:Product_as_individual_identification_code`
        versions: ProductAsRealized
          viewDefinitions: ProductAsIndividualView, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
        stateAssignment: StateAssignment, assignedState StateObserved `S-1`
      StateAssessment, assessedState StateObserved `S-1`, comparableState StateDefinition `sample:Leaking`
        dateTimeAssignment: DateTimeAssignment, assignedDate `2024-03-01T00:00:00Z`
          classifiedAs: Classification, class `rdl:Date_assessed`
      StateDefinition, definition `sample:Leaking`
      StateObserved
        id: Identifier, idString `S-1`, role `rdl:State_definition_identification_code`
        description: Descriptor
          localizedString: LocalizedString, value `Stains near the pump.`
        dateTimeAssignment: DateTimeAssignment, assignedDate `2024-03-01T00:00:00Z`
          classifiedAs: Classification, class `rdl:Date_observed`
        organizationOrPersonInOrganizationAssignment: OrganizationOrPersonInOrganizationAssignment, assignedEntity Organization `ACME`
          classifiedAs: Classification, class `rdl:Observer`
      ViewDefinitionContext, applicationDomain ApplicationDomain `rdl:Product_life_cycle_support`, lifeCycleStage LifeCycleStage `rdl:Support_stage`
