tests: OASIS:EventReportItem
cases:
  example:
    warnings: []
    objects: |
      ApplicationDomain, definition `rdl:Product_life_cycle_support`
      Collection
        id: Identifier, idString `ER-1`, role `rdl:Collection_identification_code`
        classifiedAs: Classification, class `rdl:Event_report`
        versions: CollectionVersion
          id: Identifier, idString `1`, identificationContext Identifier `ER-1`, role `rdl:Version_identification_code`
          viewDefinitions: CollectionViewDefinition, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
          dateTimeAssignment: DateTimeAssignment, assignedDate `2024-03-01T00:00:00Z`
            classifiedAs: Classification, class `rdl:Date_created`
      CollectionMembership, member ProductAsIndividual `MSN-7`, ofCollection CollectionViewDefinition `ER-1`
        description: Descriptor
          localizedString: LocalizedString, value `The aircraft that leaked.`
        classifiedAs: Classification, class `rdl:Report_item`
        classifiedAs: Classification, class `sample:SampleCollectionMembership`
        effectivityAssignment: EffectivityAssignment, assignedEffectivity DatedEffectivity `2024-03-01T00:00:00Z`
          classifiedAs: Classification, class `rdl:Planned_effectivity`
      DatedEffectivity, startBound `2024-03-01T00:00:00Z`, endBound `2030-12-31T00:00:00Z`
      LifeCycleStage, definition `rdl:Support_stage`
      ProductAsIndividual
        id: Identifier, idString `MSN-7`, role `rdl:Product_as_individual_identification_code`
        versions: ProductAsRealized
          viewDefinitions: ProductAsIndividualView, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
      ViewDefinitionContext, applicationDomain ApplicationDomain `rdl:Product_life_cycle_support`, lifeCycleStage LifeCycleStage `rdl:Support_stage`
