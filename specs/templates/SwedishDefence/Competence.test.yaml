tests: SwedishDefence:Competence
cases:
  example:
    warnings: []
    objects: |
      ResourceItem
        id: Identifier, idString `MEK`, role `fmv:Competence_id`
        description: Descriptor
          localizedString: LocalizedString, value `Enligt underhållsplanen.`
        description: Descriptor
          localizedString: LocalizedString, value `Flygmekaniker`
          classifiedAs: Classification, class `rdl:Name`
