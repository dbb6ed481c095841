tests: OASIS:PropertyValueNumeric
cases:
  example:
    warnings: []
    objects: |
      ApplicationDomain, definition `rdl:Product_life_cycle_support`
      ExternalPropertyDefinition, definition `sample:Mass`
      ExternalUnit, definition `rdl:Kilogram`
      LifeCycleStage, definition `rdl:Support_stage`
      NumericalContext, accuracy `0.1`
      Part
        id: Identifier, idString `PU-100`, role `rdl:Part_identification_code`
        versions: PartVersion
          viewDefinitions: PartViewDefinition, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
            propertyValueAssignment: PropertyValueAssignment
              assignedPropertyValues: NumericalValue, definition ExternalPropertyDefinition `sample:Mass`, unit ExternalUnit `rdl:Kilogram`, valueComponent `2.4`, valueContext NumericalContext `0.1`
                classifiedAs: Classification, class `sample:Preferred`
                dateTimeAssignment: DateTimeAssignment, assignedDate `2024-03-01T00:00:00Z`
      ViewDefinitionContext, applicationDomain ApplicationDomain `rdl:Product_life_cycle_support`, lifeCycleStage LifeCycleStage `rdl:Support_stage`
