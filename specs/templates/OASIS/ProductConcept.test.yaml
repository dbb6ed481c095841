tests: OASIS:ProductConcept
cases:
  example:
    warnings: []
    objects: |
      ProductConcept
        id: Identifier, idString `TP`, role `rdl:Product_concept_identification_code`
        description: Descriptor
          localizedString: LocalizedString, value `Fifty seats and short runways.`
        description: Descriptor
          localizedString: LocalizedString, value `Regional turboprop`
          classifiedAs: Classification, class `rdl:Name`
        classifiedAs: Classification, class `sample:SampleProductConcept`
