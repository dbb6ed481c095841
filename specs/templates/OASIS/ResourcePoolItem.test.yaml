tests: OASIS:ResourcePoolItem
cases:
  example:
    warnings: []
    objects: |
      ApplicationDomain, definition `rdl:Product_life_cycle_support`
      Collection
        id: Identifier, idString `STORE-1`, role `rdl:Collection_identification_code`
        classifiedAs: Classification, class `rdl:Resource_pool`
        classifiedAs: Classification, class `sample:SampleCollection`
        versions: CollectionVersion
          id: Identifier, idString `1`, identificationContext Identifier `STORE-1`, role `rdl:Version_identification_code`
          viewDefinitions: CollectionViewDefinition, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
      CollectionMembership, member ManagedResource `1`, ofCollection CollectionViewDefinition `STORE-1`
        effectivityAssignment: EffectivityAssignment, assignedEffectivity DatedEffectivity `2024-03-01T00:00:00Z`
      DatedEffectivity, startBound `2024-03-01T00:00:00Z`, endBound `2030-12-31T00:00:00Z`
      ExternalPropertyDefinition, definition `rdl:Quantity`
      ExternalUnit, definition `rdl:Each`
      LifeCycleStage, definition `rdl:Support_stage`
      ManagedResource, item the ResourceItem
        id: Identifier, idString `1`, identificationContext Identifier `STORE-1`, role `rdl:Pool_item_number`
        classifiedAs: Classification, class `rdl:Pool_item`
        quantity: NumericalValue, definition ExternalPropertyDefinition `rdl:Quantity`, unit ExternalUnit `rdl:Each`, valueComponent `2.0`
      Part
        id: Identifier, idString `SEAL-4`, role `rdl:Part_identification_code`
        versions: PartVersion
          viewDefinitions: PartViewDefinition, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
      ResourceItem
      ResourceItemRealization, item Part `SEAL-4`, resourceItem the ResourceItem
      ViewDefinitionContext, applicationDomain ApplicationDomain `rdl:Product_life_cycle_support`, lifeCycleStage LifeCycleStage `rdl:Support_stage`
