tests: OASIS:ResourceOrderLineItem
cases:
  example:
    warnings: []
    objects: |
      ApplicationDomain, definition `rdl:Product_life_cycle_support`
      ExternalPropertyDefinition, definition `rdl:Quantity`
      ExternalUnit, definition `rdl:Each`
      LifeCycleStage, definition `rdl:Support_stage`
      ManagedResource, item the ResourceItem
        id: Identifier, idString `1`, identificationContext Identifier `PO-1`, role `rdl:Order_line_number`
        description: Descriptor
          localizedString: LocalizedString, value `In sealed bags.`
        classifiedAs: Classification, class `rdl:Order_line`
        classifiedAs: Classification, class `sample:Preferred`
        quantity: NumericalValue, definition ExternalPropertyDefinition `rdl:Quantity`, unit ExternalUnit `rdl:Each`, valueComponent `2.0`
        workRequestAssignment: WorkRequestAssignment, assignedWorkRequest WorkRequest `PO-1`
      Part
        id: Identifier, idString `SEAL-4`, role `rdl:Part_identification_code`
        versions: PartVersion
          viewDefinitions: PartViewDefinition, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
      ResourceItem
      ResourceItemRealization, item Part `SEAL-4`, resourceItem the ResourceItem
      ViewDefinitionContext, applicationDomain ApplicationDomain `rdl:Product_life_cycle_support`, lifeCycleStage LifeCycleStage `rdl:Support_stage`
      WorkRequest
        id: Identifier, idString `PO-1`, role `rdl:Work_request_identification_code`
        classifiedAs: Classification, class `rdl:Resource_order`
