tests: SwedishDefence:ItemIndividual
cases:
  example:
    warnings: []
    objects: |
      ApplicationDomain, definition `rdl:Maintenance`
      ApplicationDomain, definition `rdl:Product_life_cycle_support`
      Condition
        sameAs: Proxy, sameAsRef `rdl:AND`
        parameters: ConditionParameter, parameter ProductConfiguration `TP-SE-1`
      ConditionalEffectivity, condition Condition `rdl:AND`
      ItemDesignAssociation, configuration ProductConfiguration `TP-SE-1`, design ProductAsRealized `1001`
      LifeCycleStage, definition `rdl:Support_stage`
      Part
        id: Identifier, idString `M1000`, role `fmv:Item_id`
        versions: PartVersion
          viewDefinitions: PartViewDefinition, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
            effectivityAssignment: EffectivityAssignment, assignedEffectivity ConditionalEffectivity `rdl:AND`
      Part
        id: Identifier, idString `M2822`, role `fmv:Item_id`
        versions: PartVersion
          viewDefinitions: PartViewDefinition, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
      ProductAsIndividual
        id: Identifier, idString `1001`, identificationContext Identifier `M2822`, role `fmv:Individual_id`
        description: Descriptor
          localizedString: LocalizedString, value `Monterad vid leverans.`
        description: Descriptor
          localizedString: LocalizedString, value `Vänster pump`
          classifiedAs: Classification, class `rdl:Name`
        classifiedAs: Classification, class `sample:SampleProductAsIndividual`
        versions: ProductAsRealized
          id: Identifier, idString `1`, identificationContext Identifier `1001`, role `rdl:Version_identification_code`
          viewDefinitions: ProductAsIndividualView, initialContext ViewDefinitionContext `rdl:Maintenance`
        versions: ProductAsRealized
          viewDefinitions: ProductAsIndividualView, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
      ProductConcept
        id: Identifier, idString `TP-SE`, role `rdl:Product_concept_identification_code`
      ProductConfiguration, itemContext ProductConcept `TP-SE`
        id: Identifier, idString `1`, identificationContext Identifier `TP-SE-1`, role `rdl:Version_identification_code`
        id: Identifier, idString `TP-SE-1`, role `fmv:Product_configuration_id`
      ProductDesignVersionToIndividual, productDesignVersion PartVersion `M2822`, individualProduct ProductAsRealized `1001`
      ProductDesignVersionToIndividual, productDesignVersion PartVersion `M2822`, individualProduct ProductAsRealized `1001`
      ViewDefinitionContext, applicationDomain ApplicationDomain `rdl:Maintenance`, lifeCycleStage LifeCycleStage `rdl:Support_stage`
      ViewDefinitionContext, applicationDomain ApplicationDomain `rdl:Product_life_cycle_support`, lifeCycleStage LifeCycleStage `rdl:Support_stage`
