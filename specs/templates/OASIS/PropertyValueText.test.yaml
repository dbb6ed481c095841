tests: OASIS:PropertyValueText
cases:
  example:
    warnings: []
    objects: |
      ApplicationDomain, definition `rdl:Product_life_cycle_support`
      ExternalPropertyDefinition, definition `sample:Colour`
      LifeCycleStage, definition `rdl:Support_stage`
      Part
        id: Identifier, idString `PU-100`, role `rdl:Part_identification_code`
        versions: PartVersion
          viewDefinitions: PartViewDefinition, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
            propertyValueAssignment: PropertyValueAssignment
              assignedPropertyValues: StringValue, definition ExternalPropertyDefinition `sample:Colour`
                classifiedAs: Classification, class `sample:Preferred`
                dateTimeAssignment: DateTimeAssignment, assignedDate `2024-03-01T00:00:00Z`
                valueComponent: LocalizedString, value `Grey`
      ViewDefinitionContext, applicationDomain ApplicationDomain `rdl:Product_life_cycle_support`, lifeCycleStage LifeCycleStage `rdl:Support_stage`
