tests: OASIS:ActualProductUsage
cases:
  example:
    warnings: []
    objects: |
      Activity
        id: Identifier, idString `PA-1`, role `rdl:Activity_identification_code`
        activityRelationship: ActivityHappening, related ActivityActual `FL-1`
      ActivityActual, chosenMethod TaskMethodVersion `T-1`
        id: Identifier, idString `FL-1`, role `rdl:Activity_actual_identification_code`
        description: Descriptor
          localizedString: LocalizedString, value `Ferry flight.`
        description: Descriptor
          localizedString: LocalizedString, value `Flight 101`
          classifiedAs: Classification, class `rdl:Name`
        classifiedAs: Classification, class `rdl:Product_usage`
        classifiedAs: Classification, class `sample:SampleActivity`
        dateTimeAssignment: DateTimeAssignment, assignedDate `2024-03-01T08:00:00Z`
          classifiedAs: Classification, class `rdl:Start_date`
        dateTimeAssignment: DateTimeAssignment, assignedDate `2024-03-01T11:30:00Z`
          classifiedAs: Classification, class `rdl:End_date`
        locationAssignment: LocationAssignment, assignedLocation Location `Hangar 2`
        organizationOrPersonInOrganizationAssignment: OrganizationOrPersonInOrganizationAssignment, assignedEntity Organization `AIRLINE`
          classifiedAs: Classification, class `rdl:Operator`
        resourceAsRealizedAssignment: ResourceAsRealizedAssignment, assignedResource ResourceAsRealized `rdl:Quantity`
      ApplicationDomain, definition `rdl:Product_life_cycle_support`
      ExternalPropertyDefinition, definition `rdl:Quantity`
      ExternalUnit, definition `rdl:Each`
      LifeCycleStage, definition `rdl:Support_stage`
      Location
        description: Descriptor
          localizedString: LocalizedString, value `Hangar 2`
          classifiedAs: Classification, class `rdl:Name`
      Organization
        id: Identifier, idString `AIRLINE`, role `rdl:Organization_identification_code`
      Part
        id: Identifier, idString `SEAL-4`, role `rdl:Part_identification_code`
        versions: PartVersion
          viewDefinitions: PartViewDefinition, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
      ProductAsIndividual
        id: Identifier, idString `MSN-7`, role `rdl:Product_as_individual_identification_code`
        versions: ProductAsRealized
          viewDefinitions: ProductAsIndividualView, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
            activityAssignment: ActivityAssignment, assignedActivity ActivityActual `FL-1`
              classifiedAs: Classification, class `rdl:Activity_subject`
      ResourceAsRealized, item Part `SEAL-4`
        quantity: NumericalValue, definition ExternalPropertyDefinition `rdl:Quantity`, unit ExternalUnit `rdl:Each`, valueComponent `2.0`
      TaskMethod
        id: Identifier, idString `T-1`, role `rdl:Task_identification_code`
        versions: TaskMethodVersion
      ViewDefinitionContext, applicationDomain ApplicationDomain `rdl:Product_life_cycle_support`, lifeCycleStage LifeCycleStage `rdl:Support_stage`
