tests: SwedishDefence:FunctionalBreakdown
cases:
  example:
    warnings: []
    objects: |
      ApplicationDomain, definition `rdl:Product_life_cycle_support`
      Condition
        sameAs: Proxy, sameAsRef `rdl:AND`
        parameters: ConditionParameter, parameter ProductConfiguration `TP-SE-1`
      ConditionalEffectivity, condition Condition `rdl:AND`
      FunctionalBreakdown
        id: Identifier, idString `FS-1`, role `fmv:Functional_structure_id`
        description: Descriptor
          localizedString: LocalizedString, value `Funktionsstruktur`
          classifiedAs: Classification, class `fmv:Functional_structure_name`
        versions: FunctionalBreakdownVersion
          id: Identifier, idString `1`, identificationContext Identifier `FS-1`, role `rdl:Version_identification_code`
          dateTimeAssignment: DateTimeAssignment, assignedDate `2024-03-01T00:00:00Z`
            classifiedAs: Classification, class `rdl:Date_created`
          dateTimeAssignment: DateTimeAssignment, assignedDate `2024-05-02T00:00:00Z`
            classifiedAs: Classification, class `rdl:Date_modified`
          stateDefinitionAssignment: StateDefinitionAssignment, assignedStateDefinition StateDefinition `fmv:Planned`
          breakdownOf: BreakdownOf, ofView PartViewDefinition `M1000`
      LifeCycleStage, definition `rdl:Support_stage`
      Part
        id: Identifier, idString `M1000`, role `fmv:Item_id`
        versions: PartVersion
          viewDefinitions: PartViewDefinition, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
            effectivityAssignment: EffectivityAssignment, assignedEffectivity ConditionalEffectivity `rdl:AND`
      ProductConcept
        id: Identifier, idString `TP-SE`, role `rdl:Product_concept_identification_code`
      ProductConfiguration, itemContext ProductConcept `TP-SE`
        id: Identifier, idString `1`, identificationContext Identifier `TP-SE-1`, role `rdl:Version_identification_code`
        id: Identifier, idString `TP-SE-1`, role `fmv:Product_configuration_id`
      StateDefinition, definition `fmv:Planned`
      ViewDefinitionContext, applicationDomain ApplicationDomain `rdl:Product_life_cycle_support`, lifeCycleStage LifeCycleStage `rdl:Support_stage`
