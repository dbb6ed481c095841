tests: OASIS:ResourceUsed
cases:
  example:
    warnings: []
    objects: |
      ActivityActual
        id: Identifier, idString `A-1`, role `rdl:Activity_actual_identification_code`
        resourceAsRealizedAssignment: ResourceAsRealizedAssignment, assignedResource ResourceAsRealized `rdl:Quantity`
      ApplicationDomain, definition `rdl:Product_life_cycle_support`
      ExternalPropertyDefinition, definition `rdl:Quantity`
      ExternalUnit, definition `rdl:Each`
      LifeCycleStage, definition `rdl:Support_stage`
      Part
        id: Identifier, idString `SEAL-4`, role `rdl:Part_identification_code`
        versions: PartVersion
          viewDefinitions: PartViewDefinition, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
      ResourceAsRealized, item Part `SEAL-4`
        quantity: NumericalValue, definition ExternalPropertyDefinition `rdl:Quantity`, unit ExternalUnit `rdl:Each`, valueComponent `2.0`
      ViewDefinitionContext, applicationDomain ApplicationDomain `rdl:Product_life_cycle_support`, lifeCycleStage LifeCycleStage `rdl:Support_stage`
