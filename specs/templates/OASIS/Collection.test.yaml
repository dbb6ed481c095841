tests: OASIS:Collection
cases:
  example:
    warnings: []
    objects: |
      ApplicationDomain, definition `rdl:Maintenance`
      ApplicationDomain, definition `rdl:Product_life_cycle_support`
      Collection
        id: Identifier, idString `KIT-1`, role `rdl:Collection_identification_code`
        description: Descriptor
          localizedString: LocalizedString, value `Flyaway kit`
          classifiedAs: Classification, class `rdl:Name`
        description: Descriptor
          localizedString: LocalizedString, value `Spares that travel with the aircraft.`
        classifiedAs: Classification, class `sample:SampleCollection`
        versions: CollectionVersion
          id: Identifier, idString `1`, identificationContext Identifier `KIT-1`, role `rdl:Version_identification_code`
          viewDefinitions: CollectionViewDefinition, initialContext ViewDefinitionContext `rdl:Maintenance`
      CollectionMembership, member Part `PU-100`, ofCollection CollectionViewDefinition `KIT-1`
      LifeCycleStage, definition `rdl:Support_stage`
      Part
        id: Identifier, idString `AC-100`, role `rdl:Part_identification_code`
        versions: PartVersion
          viewDefinitions: PartViewDefinition, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
        collectionAssignment: CollectionAssignment, assignedCollection CollectionViewDefinition `KIT-1`
      Part
        id: Identifier, idString `PU-100`, role `rdl:Part_identification_code`
        versions: PartVersion
          viewDefinitions: PartViewDefinition, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
      ViewDefinitionContext, applicationDomain ApplicationDomain `rdl:Maintenance`, lifeCycleStage LifeCycleStage `rdl:Support_stage`
      ViewDefinitionContext, applicationDomain ApplicationDomain `rdl:Product_life_cycle_support`, lifeCycleStage LifeCycleStage `rdl:Support_stage`
