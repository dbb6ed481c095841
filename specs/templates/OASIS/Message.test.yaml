tests: OASIS:Message
cases:
  example:
    warnings: []
    objects: |
      ApplicationDomain, definition `rdl:Product_life_cycle_support`
      ExchangeContextClassLibrary, libraryId `https://example.org/acme`
      LifeCycleStage, definition `rdl:Support_stage`
      Message, contains Part `PU-100`, definedBy Organization `ACME`, exchangeContextClassLibrary ExchangeContextClassLibrary `https://example.org/acme`
        id: Identifier, idString `MSG-1`, role `rdl:Message_identification_code`
        description: Descriptor
          localizedString: LocalizedString, value `The first delivery of part data.`
        classifiedAs: Classification, class `sample:Parts_list_exchange`
      Organization
        id: Identifier, idString `ACME`, role `rdl:Organization_identification_code`
      Part
        id: Identifier, idString `PU-100`, role `rdl:Part_identification_code`
        versions: PartVersion
          viewDefinitions: PartViewDefinition, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
      ViewDefinitionContext, applicationDomain ApplicationDomain `rdl:Product_life_cycle_support`, lifeCycleStage LifeCycleStage `rdl:Support_stage`
