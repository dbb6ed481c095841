tests: OASIS:Envelope
cases:
  example:
    warnings: []
    objects: |
      Envelope, wrapping Message `MSG-1`
        id: Identifier, idString `ENV-1`, role `rdl:Envelope_identification_code`
        dateTimeAssignment: DateTimeAssignment, assignedDate `2024-03-01T09:30:00Z`
          classifiedAs: Classification, class `rdl:Date_sent`
        organizationOrPersonInOrganizationAssignment: OrganizationOrPersonInOrganizationAssignment, assignedEntity Organization `ACME`
          classifiedAs: Classification, class `rdl:Sender`
        organizationOrPersonInOrganizationAssignment: OrganizationOrPersonInOrganizationAssignment, assignedEntity Organization `AIRLINE`
          classifiedAs: Classification, class `rdl:Recipient`
        securityClassificationAssignment: SecurityClassificationAssignment, assignedSecurityClassification SecurityClassification `sample:Unclassified`
      ExchangeContextClassLibrary, libraryId `https://example.org/acme`
      Message, definedBy Organization `ACME`, exchangeContextClassLibrary ExchangeContextClassLibrary `https://example.org/acme`
        id: Identifier, idString `MSG-1`, role `rdl:Message_identification_code`
        classifiedAs: Classification, class `sample:Parts_list_exchange`
      Organization
        id: Identifier, idString `ACME`, role `rdl:Organization_identification_code`
      Organization
        id: Identifier, idString `AIRLINE`, role `rdl:Organization_identification_code`
      SecurityClassification, definition `sample:Unclassified`
