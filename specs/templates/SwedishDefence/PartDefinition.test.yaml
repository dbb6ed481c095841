tests: SwedishDefence:PartDefinition
cases:
  example:
    warnings: []
    objects: |
      ApplicationDomain, definition `rdl:Product_life_cycle_support`
      Document
        id: Identifier, idString `DOK-1`, role `fmv:Document_id`
        versions: DocumentVersion
          viewDefinitions: DocumentDefinition, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
      LifeCycleStage, definition `rdl:Support_stage`
      LifeCycleStage, definition `rdl:Utilization_stage`
      Organization
        id: Identifier, idString `SUPPLIER`, role `rdl:Organization_identification_code`
        classifiedAs: Classification, class `fmv:External_actor`
      Part
        id: Identifier, idString `P-77`, role `fmv:Suppliers_part_id`
        description: Descriptor
          localizedString: LocalizedString, value `Bränslepump`
          classifiedAs: Classification, class `rdl:Name`
        description: Descriptor
          localizedString: LocalizedString, value `Elektrisk.`
        description: Descriptor
          localizedString: LocalizedString, value `Pump, fuel`
          classifiedAs: Classification, class `fmv:Suppliers_part_name`
        description: Descriptor
          localizedString: LocalizedString, value `Pump`
          classifiedAs: Classification, class `fmv:Suppliers_part_name`
        classifiedAs: Classification, class `sample:SamplePart`
        versions: PartVersion
          id: Identifier, idString `1`, identificationContext Identifier `P-77`, role `rdl:Version_identification_code`
          viewDefinitions: PartViewDefinition, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
            documentAssignment: DocumentAssignment, assignedDocument DocumentVersion `DOK-1`
            organizationOrPersonInOrganizationAssignment: OrganizationOrPersonInOrganizationAssignment, assignedEntity Organization `SUPPLIER`
              classifiedAs: Classification, class `rdl:Supplier`
        versions: PartVersion
          viewDefinitions: PartViewDefinition, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
            organizationOrPersonInOrganizationAssignment: OrganizationOrPersonInOrganizationAssignment, assignedEntity Organization `SUPPLIER`
              classifiedAs: Classification, class `rdl:Supplier`
      ViewDefinitionContext, applicationDomain ApplicationDomain `rdl:Product_life_cycle_support`, lifeCycleStage LifeCycleStage `rdl:Support_stage`
      ViewDefinitionContext, applicationDomain ApplicationDomain `rdl:Product_life_cycle_support`, lifeCycleStage LifeCycleStage `rdl:Utilization_stage`
