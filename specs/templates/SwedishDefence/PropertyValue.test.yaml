tests: SwedishDefence:PropertyValue
cases:
  example:
    warnings: []
    objects: |
      ApplicationDomain, definition `rdl:Product_life_cycle_support`
      ExternalPropertyDefinition, definition `rdl:Operating_time`
      ExternalUnit, definition `rdl:Hour`
      LifeCycleStage, definition `rdl:Support_stage`
      Part
        id: Identifier, idString `M2822`, role `fmv:Item_id`
        versions: PartVersion
          viewDefinitions: PartViewDefinition, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
            propertyValueAssignment: PropertyValueAssignment
              assignedPropertyValues: NumericalValue, definition ExternalPropertyDefinition `rdl:Operating_time`, unit ExternalUnit `rdl:Hour`, valueComponent `500.0`
                classifiedAs: Classification, class `fmv:Operational_value`
      ViewDefinitionContext, applicationDomain ApplicationDomain `rdl:Product_life_cycle_support`, lifeCycleStage LifeCycleStage `rdl:Support_stage`
