tests: OASIS:ViewDefinitionContext
cases:
  example:
    warnings: []
    objects: |
      ApplicationDomain, definition `rdl:Maintenance`
      LifeCycleStage, definition `rdl:Development_stage`
      ViewDefinitionContext, applicationDomain ApplicationDomain `rdl:Maintenance`, lifeCycleStage LifeCycleStage `rdl:Development_stage`
