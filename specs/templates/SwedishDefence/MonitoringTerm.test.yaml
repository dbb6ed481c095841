tests: SwedishDefence:MonitoringTerm
cases:
  example:
    warnings: []
    objects: |
      ExternalPropertyDefinition, definition `sample:Flight_phase`
        classifiedAs: Classification, class `fmv:Monitoring_term`
