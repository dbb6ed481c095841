tests: SwedishDefence:IdentifyingInformation
cases:
  example:
    warnings: []
    objects: |
      ApplicationDomain, definition `rdl:Product_life_cycle_support`
      LifeCycleStage, definition `rdl:Support_stage`
      Part
        id: Identifier, idString `M2822-1`, role `fmv:Item_of_supply_id`
        description: Descriptor
          localizedString: LocalizedString, value `PUMP`
          classifiedAs: Classification, class `fmv:Item_of_supply_name`
        versions: PartVersion
          viewDefinitions: PartViewDefinition, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
            resourceItemAssignment: ResourceItemAssignment, assignedResource ResourceItem `Gul märkning.`
      ResourceItem
        description: Descriptor
          localizedString: LocalizedString, value `Gul märkning.`
        classifiedAs: Classification, class `fmv:Identifying_information`
      ViewDefinitionContext, applicationDomain ApplicationDomain `rdl:Product_life_cycle_support`, lifeCycleStage LifeCycleStage `rdl:Support_stage`
