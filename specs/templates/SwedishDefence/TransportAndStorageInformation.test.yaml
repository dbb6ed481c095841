tests: SwedishDefence:TransportAndStorageInformation
cases:
  example:
    warnings: []
    objects: |
      ApplicationDomain, definition `rdl:Product_life_cycle_support`
      ExternalPropertyDefinition, definition `fmv:Unit_quantity`
      ExternalPropertyDefinition, definition `fmv:Units_per_load`
      ExternalUnit, definition `rdl:Each`
      LifeCycleStage, definition `rdl:Support_stage`
      Part
        id: Identifier, idString `M2822-1`, role `fmv:Item_of_supply_id`
        description: Descriptor
          localizedString: LocalizedString, value `PUMP`
          classifiedAs: Classification, class `fmv:Item_of_supply_name`
        versions: PartVersion
          viewDefinitions: PartViewDefinition, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
            resourceItemAssignment: ResourceItemAssignment, assignedResource ResourceItem `fmv:Transport_and_storage_information`
      ResourceItem
        classifiedAs: Classification, class `fmv:Transport_and_storage_information`
        classifiedAs: Classification, class `sample:Dry_storage`
        classifiedAs: Classification, class `sample:Wooden_crate`
        propertyValueAssignment: PropertyValueAssignment
          classifiedAs: Classification, class `fmv:Unit_quantity_assignment`
          assignedPropertyValues: NumericalValue, definition ExternalPropertyDefinition `fmv:Unit_quantity`, unit ExternalUnit `rdl:Each`, valueComponent `1.0`
            classifiedAs: Classification, class `fmv:Unit_quantity_value`
        propertyValueAssignment: PropertyValueAssignment
          classifiedAs: Classification, class `fmv:Units_per_load_assignment`
          assignedPropertyValues: NumericalValue, definition ExternalPropertyDefinition `fmv:Units_per_load`, unit ExternalUnit `rdl:Each`, valueComponent `24.0`
            classifiedAs: Classification, class `fmv:Units_per_load_value`
        stateDefinitionAssignment: StateDefinitionAssignment, assignedStateDefinition StateDefinition `rdl:Each`
          classifiedAs: Classification, class `fmv:Unit_of_issue`
      StateDefinition, definition `rdl:Each`
      ViewDefinitionContext, applicationDomain ApplicationDomain `rdl:Product_life_cycle_support`, lifeCycleStage LifeCycleStage `rdl:Support_stage`
