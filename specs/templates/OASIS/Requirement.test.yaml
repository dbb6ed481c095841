tests: OASIS:Requirement
cases:
  example:
    warnings: []
    objects: |
      ApplicationDomain, definition `rdl:Product_life_cycle_support`
      ExternalPropertyDefinition, definition `rdl:Requirement_text`
      ExternalPropertyDefinition, definition `sample:Mass`
      ExternalUnit, definition `rdl:Kilogram`
      LifeCycleStage, definition `rdl:Development_stage`
      Requirement
        id: Identifier, idString `REQ-12`, role `rdl:Requirement_identification_code`
        classifiedAs: Classification, class `sample:Preferred`
        versions: RequirementVersion
          id: Identifier, idString `B`, identificationContext Identifier `REQ-12`, role `rdl:Version_identification_code`
          viewDefinitions: RequirementViewDefinition, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
            definitionalRepresentations: NumericalValue, definition ExternalPropertyDefinition `sample:Mass`, unit ExternalUnit `rdl:Kilogram`, valueComponent `2.5`
            definitionalRepresentations: StringValue, definition ExternalPropertyDefinition `rdl:Requirement_text`
              valueComponent: LocalizedString, value `The pump shall weigh no more than this.`
      ViewDefinitionContext, applicationDomain ApplicationDomain `rdl:Product_life_cycle_support`, lifeCycleStage LifeCycleStage `rdl:Development_stage`
