tests: OASIS:IndividualCode
cases:
  example:
    warnings: []
    objects: |
      ExternalItem
        description: Descriptor
          localizedString: LocalizedString, value `Remove procedure.`
        id: Identifier, idString `520A`, identificationContext Organization `ACME`, role `rdl:Code_value`
      Organization
        id: Identifier, idString `ACME`, role `rdl:Organization_identification_code`
      SetMembership, member ExternalItem `520A`, ofSet `sample:SampleDocument`
