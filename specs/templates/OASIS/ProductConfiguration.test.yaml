tests: OASIS:ProductConfiguration
cases:
  example:
    warnings: []
    objects: |
      ApplicationDomain, definition `rdl:Product_life_cycle_support`
      ItemDesignAssociation, configuration ProductConfiguration `TP-ER`, design PartVersion `AC-100`
      LifeCycleStage, definition `rdl:Support_stage`
      Part
        id: Identifier, idString `AC-100`, role `rdl:Part_identification_code`
        versions: PartVersion
          viewDefinitions: PartViewDefinition, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
      ProductConcept
        id: Identifier, idString `TP`, role `rdl:Product_concept_identification_code`
      ProductConfiguration, itemContext ProductConcept `TP`
        id: Identifier, idString `TP-ER`, role `rdl:Product_configuration_identification_code`
        description: Descriptor
          localizedString: LocalizedString, value `Extended range`
          classifiedAs: Classification, class `rdl:Name`
        description: Descriptor
          localizedString: LocalizedString, value `With an auxiliary tank.`
        classifiedAs: Classification, class `sample:Preferred`
      ViewDefinitionContext, applicationDomain ApplicationDomain `rdl:Product_life_cycle_support`, lifeCycleStage LifeCycleStage `rdl:Support_stage`
