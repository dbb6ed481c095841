tests: OASIS:Contract
cases:
  example:
    warnings: []
    objects: |
      ApplicationDomain, definition `rdl:Product_life_cycle_support`
      Contract
        id: Identifier, idString `C-2024-1`, role `rdl:Contract_identification_code`
        description: Descriptor
          localizedString: LocalizedString, value `Pump support`
          classifiedAs: Classification, class `rdl:Name`
        description: Descriptor
          localizedString: LocalizedString, value `Repair and spares.`
        classifiedAs: Classification, class `sample:SampleContract`
        dateTimeAssignment: DateTimeAssignment, assignedDate `2024-03-01T00:00:00Z`
          classifiedAs: Classification, class `rdl:Start_date`
        dateTimeAssignment: DateTimeAssignment, assignedDate `2030-12-31T00:00:00Z`
          classifiedAs: Classification, class `rdl:End_date`
        documentAssignment: DocumentAssignment, assignedDocument DocumentVersion `SOW-1`
        locationAssignment: LocationAssignment, assignedLocation Location `Main base`
        organizationOrPersonInOrganizationAssignment: OrganizationOrPersonInOrganizationAssignment, assignedEntity Organization `ACME`
          classifiedAs: Classification, class `rdl:Contractor`
        organizationOrPersonInOrganizationAssignment: OrganizationOrPersonInOrganizationAssignment, assignedEntity Organization `AIRLINE`
          classifiedAs: Classification, class `rdl:Contractee`
        organizationOrPersonInOrganizationAssignment: OrganizationOrPersonInOrganizationAssignment, assignedEntity PersonInOrganization `rdl:Employee`
          classifiedAs: Classification, class `rdl:Contractee_contact`
        organizationOrPersonInOrganizationAssignment: OrganizationOrPersonInOrganizationAssignment, assignedEntity PersonInOrganization `rdl:Employee`
          classifiedAs: Classification, class `rdl:Contractor_contact`
      Document
        id: Identifier, idString `SOW-1`, role `rdl:Document_identification_code`
        versions: DocumentVersion
          viewDefinitions: DigitalDocumentDefinition, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
      LifeCycleStage, definition `rdl:Support_stage`
      Location
        description: Descriptor
          localizedString: LocalizedString, value `Main base`
      Organization
        id: Identifier, idString `ACME`, role `rdl:Organization_identification_code`
      Organization
        id: Identifier, idString `AIRLINE`, role `rdl:Organization_identification_code`
      Part
        id: Identifier, idString `PU-100`, role `rdl:Part_identification_code`
        versions: PartVersion
          viewDefinitions: PartViewDefinition, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
        contractAssignment: ContractAssignment, assignedContract Contract `C-2024-1`
      Person, lastName `Buyer`
      Person, lastName `Seller`
      PersonInOrganization, concernedPerson Person `Buyer`, containingOrganization Organization `AIRLINE`
        classifiedAs: Classification, class `rdl:Employee`
      PersonInOrganization, concernedPerson Person `Seller`, containingOrganization Organization `ACME`
        classifiedAs: Classification, class `rdl:Employee`
      ViewDefinitionContext, applicationDomain ApplicationDomain `rdl:Product_life_cycle_support`, lifeCycleStage LifeCycleStage `rdl:Support_stage`
