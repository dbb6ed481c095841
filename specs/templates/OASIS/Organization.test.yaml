tests: OASIS:Organization
cases:
  example:
    warnings: []
    objects: |
      Organization
        id: Identifier, idString `556000-0001`, identificationContext Organization `Company register`, role `psm:Identifier`
        id: Identifier, idString `ACME`, role `sample:Supplier_code`
        description: Descriptor
          localizedString: LocalizedString, value `Acme Aircraft`
          classifiedAs: Classification, class `rdl:Name`
        description: Descriptor
          localizedString: LocalizedString, value `Maker of regional aircraft.`
        classifiedAs: Classification, class `sample:SampleOrganization`
      Organization
        id: Identifier, idString `Company register`, role `rdl:Organization_identification_code`
  no id at all:
    records: [{}]
    error: constraint
    rule: Identified
