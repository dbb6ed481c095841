tests: SwedishDefence:ExternalActor
cases:
  example:
    warnings: []
    objects: |
      Organization
        id: Identifier, idString `556000-0001`, identificationContext Organization `Company register`, role `psm:Identifier`
        id: Identifier, idString `SUPPLIER`, role `sample:Supplier_code`
        description: Descriptor
          localizedString: LocalizedString, value `Leverantören AB`
          classifiedAs: Classification, class `rdl:Name`
        description: Descriptor
          localizedString: LocalizedString, value `Tillverkar pumpar.`
        classifiedAs: Classification, class `fmv:External_actor`
        classifiedAs: Classification, class `sample:SampleOrganization`
      Organization
        id: Identifier, idString `Company register`, role `rdl:Organization_identification_code`
      Organization
        id: Identifier, idString `SUPPLIER`, role `rdl:Organization_identification_code`
        classifiedAs: Classification, class `fmv:External_actor`
