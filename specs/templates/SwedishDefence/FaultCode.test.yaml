tests: SwedishDefence:FaultCode
cases:
  example:
    warnings: []
    objects: |
      StateDefinition, definition `fmv:Fault_code`
        id: Identifier, idString `E17`, role `fmv:Fault_code_id`
        description: Descriptor
          localizedString: LocalizedString, value `Enligt underhållsplanen.`
        description: Descriptor
          localizedString: LocalizedString, value `Lågt tryck`
          classifiedAs: Classification, class `rdl:Name`
