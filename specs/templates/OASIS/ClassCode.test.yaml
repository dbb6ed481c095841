tests: OASIS:ClassCode
cases:
  example:
    warnings: []
    objects: |
      ApplicationDomain, definition `rdl:Product_life_cycle_support`
      Document
        id: Identifier, idString `AMM-28`, role `rdl:Document_identification_code`
        versions: DocumentVersion
          viewDefinitions: DigitalDocumentDefinition, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
      ExternalClass, source DocumentVersion `AMM-28`
        description: Descriptor
          localizedString: LocalizedString, value `Remove procedure.`
        id: Identifier, idString `520A`, identificationContext Organization `ACME`, role `rdl:Code_value`
      LifeCycleStage, definition `rdl:Support_stage`
      Organization
        id: Identifier, idString `ACME`, role `rdl:Organization_identification_code`
      SubsetMember, subset ExternalClass `520A`, superset `sample:SampleDocument`
      ViewDefinitionContext, applicationDomain ApplicationDomain `rdl:Product_life_cycle_support`, lifeCycleStage LifeCycleStage `rdl:Support_stage`
