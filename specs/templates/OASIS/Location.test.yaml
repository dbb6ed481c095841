tests: OASIS:Location
cases:
  example:
    warnings: []
    objects: |
      Location
        description: Descriptor
          localizedString: LocalizedString, value `For line maintenance.`
        description: Descriptor
          localizedString: LocalizedString, value `Hangar 2`
          classifiedAs: Classification, class `rdl:Name`
