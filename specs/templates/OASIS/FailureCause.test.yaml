tests: OASIS:FailureCause
cases:
  example:
    warnings: []
    objects: |
      StateDefinition, definition `rdl:Failure_cause`
        id: Identifier, idString `FC-1`, role `rdl:Failure_cause_identification_code`
        description: Descriptor
          localizedString: LocalizedString, value `Worn seal`
        classifiedAs: Classification, class `sample:SampleStateDefinition`
        stateCauseEffectDefinition: StateCauseEffectDefinition, related StateDefinition `FM-1`
      StateDefinition, definition `rdl:Failure_mode`
        id: Identifier, idString `FM-1`, role `rdl:Failure_mode_identification_code`
