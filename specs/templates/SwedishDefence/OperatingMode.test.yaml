tests: SwedishDefence:OperatingMode
cases:
  example:
    warnings: []
    objects: |
      StateDefinition, definition `fmv:Operating_mode`
        id: Identifier, idString `FLYG`, role `fmv:Operating_mode_id`
        description: Descriptor
          localizedString: LocalizedString, value `Enligt underhållsplanen.`
        description: Descriptor
          localizedString: LocalizedString, value `Flygning`
          classifiedAs: Classification, class `rdl:Name`
