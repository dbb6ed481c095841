tests: SwedishDefence:UsageRestrictionDefinition
cases:
  example:
    warnings: []
    objects: |
      StateDefinition, definition `fmv:Usage_restriction`
        id: Identifier, idString `FLYGFÖRBUD`, role `fmv:Usage_restriction_id`
        description: Descriptor
          localizedString: LocalizedString, value `Enligt underhållsplanen.`
        description: Descriptor
          localizedString: LocalizedString, value `Får inte flygas`
          classifiedAs: Classification, class `rdl:Name`
