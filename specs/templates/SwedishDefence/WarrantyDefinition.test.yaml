tests: SwedishDefence:WarrantyDefinition
cases:
  example:
    warnings: []
    objects: |
      ApplicationDomain, definition `rdl:Product_life_cycle_support`
      Contract
        id: Identifier, idString `GAR-1`, role `fmv:Warranty_id`
        description: Descriptor
          localizedString: LocalizedString, value `Standardgaranti`
          classifiedAs: Classification, class `fmv:Warranty_heading`
        classifiedAs: Classification, class `sample:On_delivery`
        documentAssignment: DocumentAssignment, assignedDocument DocumentVersion `DOK-1`
        organizationOrPersonInOrganizationAssignment: OrganizationOrPersonInOrganizationAssignment, assignedEntity Organization `SUPPLIER`
          classifiedAs: Classification, class `fmv:Warrantor`
        propertyValueAssignment: PropertyValueAssignment
          assignedPropertyValues: NumericalValue, definition ExternalPropertyDefinition `fmv:Warranty_time_limit`, unit ExternalUnit `rdl:Hour`, valueComponent `8760.0`
        propertyValueAssignment: PropertyValueAssignment
          classifiedAs: Classification, class `fmv:Warranty_limit`
          assignedPropertyValues: NumericalValue, definition ExternalPropertyDefinition `rdl:Operating_time`, unit ExternalUnit `rdl:Hour`, valueComponent `500.0`
            classifiedAs: Classification, class `fmv:Operational_value`
        contractRelationship: ContractRelationship, related Contract `GAR-2`
      Contract
        id: Identifier, idString `GAR-2`, role `fmv:Warranty_id`
        organizationOrPersonInOrganizationAssignment: OrganizationOrPersonInOrganizationAssignment, assignedEntity Organization `SUPPLIER`
          classifiedAs: Classification, class `fmv:Warrantor`
      Document
        id: Identifier, idString `DOK-1`, role `fmv:Document_id`
        versions: DocumentVersion
          viewDefinitions: DocumentDefinition, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
      ExternalPropertyDefinition, definition `fmv:Warranty_time_limit`
      ExternalPropertyDefinition, definition `rdl:Operating_time`
      ExternalUnit, definition `rdl:Hour`
      LifeCycleStage, definition `rdl:Support_stage`
      Organization
        id: Identifier, idString `SUPPLIER`, role `rdl:Organization_identification_code`
        classifiedAs: Classification, class `fmv:External_actor`
      Part
        id: Identifier, idString `M2822-1`, role `fmv:Item_of_supply_id`
        description: Descriptor
          localizedString: LocalizedString, value `PUMP`
          classifiedAs: Classification, class `fmv:Item_of_supply_name`
        versions: PartVersion
          viewDefinitions: PartViewDefinition, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
          contractAssignment: ContractAssignment, assignedContract Contract `GAR-1`
            classifiedAs: Classification, class `fmv:Warranted_item`
      Part
        id: Identifier, idString `P-77`, role `fmv:Suppliers_part_id`
        description: Descriptor
          localizedString: LocalizedString, value `Pump`
          classifiedAs: Classification, class `fmv:Suppliers_part_name`
        versions: PartVersion
          viewDefinitions: PartViewDefinition, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
            organizationOrPersonInOrganizationAssignment: OrganizationOrPersonInOrganizationAssignment, assignedEntity Organization `SUPPLIER`
              classifiedAs: Classification, class `rdl:Supplier`
          contractAssignment: ContractAssignment, assignedContract Contract `GAR-1`
            classifiedAs: Classification, class `fmv:Warranted_part`
      ViewDefinitionContext, applicationDomain ApplicationDomain `rdl:Product_life_cycle_support`, lifeCycleStage LifeCycleStage `rdl:Support_stage`
