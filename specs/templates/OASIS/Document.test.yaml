tests: OASIS:Document
cases:
  example:
    warnings: []
    objects: |
      ApplicationDomain, definition `rdl:Maintenance`
      ApplicationDomain, definition `rdl:Printed_documentation`
      DigitalFile
        id: Identifier, idString `amm-28.pdf`, role `psm:Identifier`
      Document
        id: Identifier, idString `AMM-28`, role `rdl:Document_identification_code`
        description: Descriptor
          localizedString: LocalizedString, value `Maintenance manual`
          classifiedAs: Classification, class `rdl:Name`
        description: Descriptor
          localizedString: LocalizedString, value `The chapter on fuel.`
        classifiedAs: Classification, class `sample:SampleDocument`
        versions: DocumentVersion
          id: Identifier, idString `3`, identificationContext Identifier `AMM-28`, role `rdl:Version_identification_code`
          viewDefinitions: DigitalDocumentDefinition, initialContext ViewDefinitionContext `rdl:Maintenance`, files DigitalFile `amm-28.pdf`
          viewDefinitions: PhysicalDocumentDefinition, initialContext ViewDefinitionContext `rdl:Printed_documentation`, components Hardcopy `Binder 4`
      Hardcopy
        id: Identifier, idString `Binder 4`, role `psm:Identifier`
      LifeCycleStage, definition `rdl:Support_stage`
      ViewDefinitionContext, applicationDomain ApplicationDomain `rdl:Maintenance`, lifeCycleStage LifeCycleStage `rdl:Support_stage`
      ViewDefinitionContext, applicationDomain ApplicationDomain `rdl:Printed_documentation`, lifeCycleStage LifeCycleStage `rdl:Support_stage`
