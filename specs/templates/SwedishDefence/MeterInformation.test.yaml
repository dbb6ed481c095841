tests: SwedishDefence:MeterInformation
cases:
  example:
    warnings: []
    objects: |
      ApplicationDomain, definition `rdl:Product_life_cycle_support`
      Effectivity
        sameAs: Proxy, sameAsRef `sample:Accumulating`
      ExternalPropertyDefinition, definition `rdl:Operating_time`
      LifeCycleStage, definition `rdl:Support_stage`
      Part
        id: Identifier, idString `M1000`, role `fmv:Item_id`
        versions: PartVersion
          viewDefinitions: PartViewDefinition, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
            propertyDefinitionAssignment: PropertyDefinitionAssignment, assignedPropertyDefinition ExternalPropertyDefinition `rdl:Operating_time`
              classifiedAs: Classification, class `fmv:Meter_information`
              effectivityAssignment: EffectivityAssignment, assignedEffectivity Effectivity `sample:Accumulating`
                classifiedAs: Classification, class `fmv:Meter_value_type`
      ViewDefinitionContext, applicationDomain ApplicationDomain `rdl:Product_life_cycle_support`, lifeCycleStage LifeCycleStage `rdl:Support_stage`
