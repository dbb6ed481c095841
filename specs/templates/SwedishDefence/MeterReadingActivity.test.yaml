tests: SwedishDefence:MeterReadingActivity
cases:
  example:
    warnings: []
    objects: |
      ActivityActual
        id: Identifier, idString `AVL-1`, role `fmv:Meter_reading_id`
        dateTimeAssignment: DateTimeAssignment, assignedDate `2024-03-01T00:00:00Z`
          classifiedAs: Classification, class `rdl:Date_measured`
      ActivityActual
        id: Identifier, idString `AVLÄS-1`, role `fmv:Meter_reading_activity_id`
        description: Descriptor
          localizedString: LocalizedString, value `Efter flygning.`
        dateTimeAssignment: DateTimeAssignment, assignedDate `2024-03-01T08:00:00Z`
          classifiedAs: Classification, class `rdl:Date_measured`
        organizationOrPersonInOrganizationAssignment: OrganizationOrPersonInOrganizationAssignment, assignedEntity PersonInOrganization `rdl:Employee`
          classifiedAs: Classification, class `rdl:Reporter`
        activityRelationship: ActivityRelationship, related ActivityActual `AVL-1`
      ApplicationDomain, definition `rdl:Product_life_cycle_support`
      LifeCycleStage, definition `rdl:Support_stage`
      Organization
        id: Identifier, idString `ACME`, role `rdl:Organization_identification_code`
      Part
        id: Identifier, idString `M1000`, role `fmv:Item_id`
        versions: PartVersion
          viewDefinitions: PartViewDefinition, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
      Part
        id: Identifier, idString `M2822`, role `fmv:Item_id`
        versions: PartVersion
          viewDefinitions: PartViewDefinition, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
      Person, lastName `Mekaniker`
      PersonInOrganization, concernedPerson Person `Mekaniker`, containingOrganization Organization `ACME`
        classifiedAs: Classification, class `rdl:Employee`
      ProductAsIndividual
        id: Identifier, idString `1001`, identificationContext Identifier `M2822`, role `fmv:Individual_id`
        versions: ProductAsRealized
          viewDefinitions: ProductAsIndividualView, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
            activityAssignment: ActivityAssignment, assignedActivity ActivityActual `AVLÄS-1`
              classifiedAs: Classification, class `rdl:Activity_subject`
      ProductAsIndividual
        id: Identifier, idString `MÄT-1`, identificationContext Identifier `M1000`, role `fmv:Meter_id`
        versions: ProductAsRealized
          viewDefinitions: ProductAsIndividualView, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
            activityAssignment: ActivityAssignment, assignedActivity ActivityActual `AVL-1`
              classifiedAs: Classification, class `rdl:Activity_subject`
      ProductDesignVersionToIndividual, productDesignVersion PartVersion `M1000`, individualProduct ProductAsRealized `MÄT-1`
      ProductDesignVersionToIndividual, productDesignVersion PartVersion `M2822`, individualProduct ProductAsRealized `1001`
      ViewDefinitionContext, applicationDomain ApplicationDomain `rdl:Product_life_cycle_support`, lifeCycleStage LifeCycleStage `rdl:Support_stage`
