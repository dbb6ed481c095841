tests: OASIS:ProxyItem
cases:
  example:
    warnings: []
    objects: |
      ApplicationDomain, definition `rdl:Product_life_cycle_support`
      LifeCycleStage, definition `rdl:Support_stage`
      Organization
        id: Identifier, idString `ACME`, role `rdl:Organization_identification_code`
      Part
        id: Identifier, idString `PU-100`, role `rdl:Part_identification_code`
        sameAs: Proxy, sameAsRef `sample:Arctic_climate`
          dateTimeAssignment: DateTimeAssignment, assignedDate `2024-03-01T00:00:00Z`
            classifiedAs: Classification, class `rdl:Start_date`
          dateTimeAssignment: DateTimeAssignment, assignedDate `2030-12-31T00:00:00Z`
            classifiedAs: Classification, class `rdl:End_date`
          organizationOrPersonInOrganizationAssignment: OrganizationOrPersonInOrganizationAssignment, assignedEntity Organization `ACME`
            classifiedAs: Classification, class `rdl:Author`
        versions: PartVersion
          viewDefinitions: PartViewDefinition, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
      ViewDefinitionContext, applicationDomain ApplicationDomain `rdl:Product_life_cycle_support`, lifeCycleStage LifeCycleStage `rdl:Support_stage`
