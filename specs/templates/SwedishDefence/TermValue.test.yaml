tests: SwedishDefence:TermValue
cases:
  example:
    warnings: []
    objects: |
      ApplicationDomain, definition `rdl:Product_life_cycle_support`
      ExternalPropertyDefinition, definition `sample:Flight_phase`
        classifiedAs: Classification, class `fmv:Monitoring_term`
      LifeCycleStage, definition `rdl:Support_stage`
      Part
        id: Identifier, idString `M2822`, role `fmv:Item_id`
        versions: PartVersion
          viewDefinitions: PartViewDefinition, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
      ProductAsIndividual
        id: Identifier, idString `1001`, identificationContext Identifier `M2822`, role `fmv:Individual_id`
        versions: ProductAsRealized
          viewDefinitions: ProductAsIndividualView, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
            propertyValueAssignment: PropertyValueAssignment
              assignedPropertyValues: StringValue, definition ExternalPropertyDefinition `fmv:Monitoring_term`
                valueComponent: LocalizedString, value `Landning`
      ProductDesignVersionToIndividual, productDesignVersion PartVersion `M2822`, individualProduct ProductAsRealized `1001`
      ViewDefinitionContext, applicationDomain ApplicationDomain `rdl:Product_life_cycle_support`, lifeCycleStage LifeCycleStage `rdl:Support_stage`
