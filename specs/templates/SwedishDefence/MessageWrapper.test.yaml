tests: SwedishDefence:MessageWrapper
cases:
  example:
    warnings: []
    objects: |
      ApplicationDomain, definition `rdl:Product_life_cycle_support`
      Document
        id: Identifier, idString `DOK-1`, role `fmv:Document_id`
        versions: DocumentVersion
          viewDefinitions: DocumentDefinition, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
      Envelope, wrapping Message `MSG-1`
        dateTimeAssignment: DateTimeAssignment, assignedDate `2024-03-01T09:30:00Z`
          classifiedAs: Classification, class `rdl:Date_sent`
        organizationOrPersonInOrganizationAssignment: OrganizationOrPersonInOrganizationAssignment, assignedEntity Organization `ACME`
          classifiedAs: Classification, class `rdl:Sender`
        organizationOrPersonInOrganizationAssignment: OrganizationOrPersonInOrganizationAssignment, assignedEntity Organization `AIRLINE`
          classifiedAs: Classification, class `rdl:Recipient`
        securityClassificationAssignment: SecurityClassificationAssignment, assignedSecurityClassification SecurityClassification `sample:Unclassified`
      ExchangeContextClassLibrary, libraryId `http://plcs.fmv.se/rd/SwedishDefence-rdl-en`
      LifeCycleStage, definition `rdl:Support_stage`
      Message, contains Part `M2822`, exchangeContextClassLibrary ExchangeContextClassLibrary `http://plcs.fmv.se/rd/SwedishDefence-rdl-en`
        id: Identifier, idString `MSG-1`, role `fmv:Message_id`
        description: Descriptor
          localizedString: LocalizedString, value `15 kap. 2 §`
          classifiedAs: Classification, class `fmv:OSLParagraphReferences`
        description: Descriptor
          localizedString: LocalizedString, value `2 kap. 5 §`
          classifiedAs: Classification, class `fmv:SSLParagraphReferences`
        classifiedAs: Classification, class `fmv:Wrapped_message`
        documentAssignment: DocumentAssignment, assignedDocument DocumentVersion `DOK-1`
      Organization
        id: Identifier, idString `ACME`, role `rdl:Organization_identification_code`
      Organization
        id: Identifier, idString `AIRLINE`, role `rdl:Organization_identification_code`
      Part
        id: Identifier, idString `M2822`, role `fmv:Item_id`
        versions: PartVersion
          viewDefinitions: PartViewDefinition, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
      SecurityClassification, definition `sample:Unclassified`
      ViewDefinitionContext, applicationDomain ApplicationDomain `rdl:Product_life_cycle_support`, lifeCycleStage LifeCycleStage `rdl:Support_stage`
