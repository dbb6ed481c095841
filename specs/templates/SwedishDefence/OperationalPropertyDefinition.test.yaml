tests: SwedishDefence:OperationalPropertyDefinition
cases:
  example:
    warnings: []
    objects: |
      ExternalPropertyDefinition, definition `sample:Mass`
