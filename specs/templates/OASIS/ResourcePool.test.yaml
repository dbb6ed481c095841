tests: OASIS:ResourcePool
cases:
  example:
    warnings: []
    objects: |
      ApplicationDomain, definition `rdl:Product_life_cycle_support`
      Collection
        id: Identifier, idString `STORE-1`, role `rdl:Collection_identification_code`
        description: Descriptor
          localizedString: LocalizedString, value `Main store`
          classifiedAs: Classification, class `rdl:Name`
        description: Descriptor
          localizedString: LocalizedString, value `Spares for line maintenance.`
        classifiedAs: Classification, class `rdl:Resource_pool`
        classifiedAs: Classification, class `sample:SampleCollection`
        versions: CollectionVersion
          id: Identifier, idString `1`, identificationContext Identifier `STORE-1`, role `rdl:Version_identification_code`
          viewDefinitions: CollectionViewDefinition, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
          dateTimeAssignment: DateTimeAssignment, assignedDate `2024-03-01T00:00:00Z`
            classifiedAs: Classification, class `rdl:Start_date`
          dateTimeAssignment: DateTimeAssignment, assignedDate `2030-12-31T00:00:00Z`
            classifiedAs: Classification, class `rdl:End_date`
        locationAssignment: LocationAssignment, assignedLocation Location `Hangar 2`
        organizationOrPersonInOrganizationAssignment: OrganizationOrPersonInOrganizationAssignment, assignedEntity Organization `ACME`
          classifiedAs: Classification, class `rdl:Responsible`
      LifeCycleStage, definition `rdl:Utilization_stage`
      Location
        description: Descriptor
          localizedString: LocalizedString, value `Hangar 2`
          classifiedAs: Classification, class `rdl:Name`
      Organization
        id: Identifier, idString `ACME`, role `rdl:Organization_identification_code`
      ViewDefinitionContext, applicationDomain ApplicationDomain `rdl:Product_life_cycle_support`, lifeCycleStage LifeCycleStage `rdl:Utilization_stage`
