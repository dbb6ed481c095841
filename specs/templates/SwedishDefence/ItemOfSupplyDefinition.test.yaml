tests: SwedishDefence:ItemOfSupplyDefinition
cases:
  example:
    warnings: []
    objects: |
      ApplicationDomain, definition `rdl:Product_life_cycle_support`
      ExternalPropertyDefinition, definition `sample:Flight_phase`
        classifiedAs: Classification, class `fmv:Monitoring_term`
      LifeCycleStage, definition `rdl:Support_stage`
      LifeCycleStage, definition `rdl:Utilization_stage`
      Organization
        id: Identifier, idString `SUPPLIER`, role `rdl:Organization_identification_code`
        classifiedAs: Classification, class `fmv:External_actor`
      Part
        id: Identifier, idString `M2822-1`, role `fmv:Item_of_supply_id`
        description: Descriptor
          localizedString: LocalizedString, value `Bränslepump`
          classifiedAs: Classification, class `rdl:Name`
        description: Descriptor
          localizedString: LocalizedString, value `Elektrisk.`
        description: Descriptor
          localizedString: LocalizedString, value `PUMP`
          classifiedAs: Classification, class `fmv:Item_of_supply_name`
        classifiedAs: Classification, class `sample:SamplePart`
        versions: PartVersion
          id: Identifier, idString `1`, identificationContext Identifier `M2822-1`, role `rdl:Version_identification_code`
          viewDefinitions: PartViewDefinition, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
            propertyDefinitionAssignment: PropertyDefinitionAssignment, assignedPropertyDefinition ExternalPropertyDefinition `fmv:Monitoring_term`
          suppliedPartRelationship: SuppliedPartRelationship, related PartVersion `P-77`
        versions: PartVersion
          viewDefinitions: PartViewDefinition, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
      Part
        id: Identifier, idString `P-77`, role `fmv:Suppliers_part_id`
        description: Descriptor
          localizedString: LocalizedString, value `Pump`
          classifiedAs: Classification, class `fmv:Suppliers_part_name`
        versions: PartVersion
          viewDefinitions: PartViewDefinition, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
            organizationOrPersonInOrganizationAssignment: OrganizationOrPersonInOrganizationAssignment, assignedEntity Organization `SUPPLIER`
              classifiedAs: Classification, class `rdl:Supplier`
      ViewDefinitionContext, applicationDomain ApplicationDomain `rdl:Product_life_cycle_support`, lifeCycleStage LifeCycleStage `rdl:Support_stage`
      ViewDefinitionContext, applicationDomain ApplicationDomain `rdl:Product_life_cycle_support`, lifeCycleStage LifeCycleStage `rdl:Utilization_stage`
