tests: SwedishDefence:BinaryValueFile
cases:
  example:
    warnings: []
    objects: |
      DigitalFile
        id: Identifier, idString `log-1.bin`, role `fmv:File_name`
        description: Descriptor
          localizedString: LocalizedString, value `Från flygning 101.`
