tests: OASIS:RequiredResource
cases:
  example:
    warnings: []
    objects: |
      ApplicationDomain, definition `rdl:Product_life_cycle_support`
      ExternalPropertyDefinition, definition `rdl:Quantity`
      ExternalUnit, definition `rdl:Each`
      LifeCycleStage, definition `rdl:Support_stage`
      Part
        id: Identifier, idString `SEAL-4`, role `rdl:Part_identification_code`
        versions: PartVersion
          viewDefinitions: PartViewDefinition, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
      RequiredResource, item Part `SEAL-4`
        description: Descriptor
          localizedString: LocalizedString, value `Use a new one each time.`
        classifiedAs: Classification, class `rdl:Spare`
        requiredQuantity: NumericalValue, definition ExternalPropertyDefinition `rdl:Quantity`, unit ExternalUnit `rdl:Each`, valueComponent `2.0`
      TaskMethod
        id: Identifier, idString `T-1`, role `rdl:Task_identification_code`
        versions: TaskMethodVersion
          requiredResourceAssignment: RequiredResourceAssignment, assignedResource RequiredResource `Use a new one each time.`
      ViewDefinitionContext, applicationDomain ApplicationDomain `rdl:Product_life_cycle_support`, lifeCycleStage LifeCycleStage `rdl:Support_stage`
