tests: OASIS:FunctionalElement
cases:
  example:
    warnings: []
    objects: |
      ApplicationDomain, definition `rdl:Product_life_cycle_support`
      FunctionalBreakdown
        id: Identifier, idString `B-1`, role `rdl:Functional_breakdown_identification_code`
        versions: FunctionalBreakdownVersion
          breakdownOf: BreakdownOf, ofView PartViewDefinition `AC-100`
      FunctionalBreakdownContext, breakdown FunctionalBreakdownVersion `B-1`, breakdownElement FunctionalElementDefinition `28-10`
      FunctionalElement
        id: Identifier, idString `28-10`, role `rdl:Functional_element_identification_code`
        description: Descriptor
          localizedString: LocalizedString, value `Fuel storage`
          classifiedAs: Classification, class `rdl:Name`
        description: Descriptor
          localizedString: LocalizedString, value `Holds the fuel for a flight.`
        classifiedAs: Classification, class `sample:SampleFunctionalElement`
        versions: FunctionalElementVersion
          id: Identifier, idString `A`, identificationContext Identifier `28-10`, role `rdl:Version_identification_code`
          viewDefinitions: FunctionalElementDefinition, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
      LifeCycleStage, definition `rdl:Development_stage`
      LifeCycleStage, definition `rdl:Support_stage`
      Part
        id: Identifier, idString `AC-100`, role `rdl:Part_identification_code`
        versions: PartVersion
          viewDefinitions: PartViewDefinition, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
      ViewDefinitionContext, applicationDomain ApplicationDomain `rdl:Product_life_cycle_support`, lifeCycleStage LifeCycleStage `rdl:Development_stage`
      ViewDefinitionContext, applicationDomain ApplicationDomain `rdl:Product_life_cycle_support`, lifeCycleStage LifeCycleStage `rdl:Support_stage`
  two versions of one element:
    records: [{ids: "28", versionId: A}, {ids: "28", versionId: B}]
    holds: FunctionalElement.allInstances().versions->size() = 2 and FunctionalElement.allInstances()->size() = 1
  one id with two names:
    records: [{ids: "28", versionId: A, names: Fuel}, {ids: "28", versionId: B, names: Oil}]
    rule: SameNames
  a record that is given twice:
    records: [{ids: "28", versionId: A}, {ids: "28", versionId: A}]
    rule: GivenOnce
