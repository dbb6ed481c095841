tests: OASIS:Fleet
cases:
  example:
    warnings: []
    objects: |
      ApplicationDomain, definition `rdl:Product_life_cycle_support`
      Collection
        id: Identifier, idString `NORTH`, role `rdl:Collection_identification_code`
        description: Descriptor
          localizedString: LocalizedString, value `Based above the polar circle.`
        description: Descriptor
          localizedString: LocalizedString, value `Northern fleet`
          classifiedAs: Classification, class `rdl:Name`
        classifiedAs: Classification, class `rdl:Fleet`
        classifiedAs: Classification, class `sample:SampleCollection`
        versions: CollectionVersion
          id: Identifier, idString `1`, identificationContext Identifier `NORTH`, role `rdl:Version_identification_code`
          viewDefinitions: CollectionViewDefinition, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
        organizationOrPersonInOrganizationAssignment: OrganizationOrPersonInOrganizationAssignment, assignedEntity Organization `AIRLINE`
          classifiedAs: Classification, class `rdl:Operator`
      LifeCycleStage, definition `rdl:Utilization_stage`
      Organization
        id: Identifier, idString `AIRLINE`, role `rdl:Organization_identification_code`
      ViewDefinitionContext, applicationDomain ApplicationDomain `rdl:Product_life_cycle_support`, lifeCycleStage LifeCycleStage `rdl:Utilization_stage`
