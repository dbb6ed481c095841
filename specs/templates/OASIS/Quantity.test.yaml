tests: OASIS:Quantity
cases:
  example:
    warnings: []
    objects: |
      ApplicationDomain, definition `rdl:Product_life_cycle_support`
      ExternalPropertyDefinition, definition `sample:Mass`
      ExternalUnit, definition `rdl:Kilogram`
      LifeCycleStage, definition `rdl:Support_stage`
      Part
        id: Identifier, idString `SEALANT`, role `rdl:Part_identification_code`
        versions: PartVersion
          viewDefinitions: PartViewDefinition, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
      Part
        id: Identifier, idString `TK-7`, role `rdl:Part_identification_code`
        versions: PartVersion
          viewDefinitions: PartViewDefinition, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
            nextAssemblyViewUsage: NextAssemblyViewUsage, related PartViewDefinition `SEALANT`
              quantity: NumericalValue, definition ExternalPropertyDefinition `sample:Mass`, unit ExternalUnit `rdl:Kilogram`, valueComponent `0.4`
      ViewDefinitionContext, applicationDomain ApplicationDomain `rdl:Product_life_cycle_support`, lifeCycleStage LifeCycleStage `rdl:Support_stage`
