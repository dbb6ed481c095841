tests: SwedishDefence:MeasuredValue
cases:
  example:
    warnings: []
    objects: |
      ActivityActual
        id: Identifier, idString `AVL-2`, role `fmv:Meter_reading_id`
        dateTimeAssignment: DateTimeAssignment, assignedDate `2024-03-01T00:00:00Z`
          classifiedAs: Classification, class `rdl:Date_measured`
        propertyValueAssignment: PropertyValueAssignment
          classifiedAs: Classification, class `fmv:Meter_reading_value`
          assignedPropertyValues: NumericalValue, definition ExternalPropertyDefinition `rdl:Operating_time`, unit ExternalUnit `rdl:Hour`, valueComponent `1250.5`
      ApplicationDomain, definition `rdl:Product_life_cycle_support`
      ExternalPropertyDefinition, definition `rdl:Operating_time`
      ExternalUnit, definition `rdl:Hour`
      LifeCycleStage, definition `rdl:Support_stage`
      Part
        id: Identifier, idString `M1000`, role `fmv:Item_id`
        versions: PartVersion
          viewDefinitions: PartViewDefinition, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
      ProductAsIndividual
        id: Identifier, idString `MÄT-1`, identificationContext Identifier `M1000`, role `fmv:Meter_id`
        versions: ProductAsRealized
          viewDefinitions: ProductAsIndividualView, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
            activityAssignment: ActivityAssignment, assignedActivity ActivityActual `AVL-2`
              classifiedAs: Classification, class `rdl:Activity_subject`
      ProductDesignVersionToIndividual, productDesignVersion PartVersion `M1000`, individualProduct ProductAsRealized `MÄT-1`
      ViewDefinitionContext, applicationDomain ApplicationDomain `rdl:Product_life_cycle_support`, lifeCycleStage LifeCycleStage `rdl:Support_stage`
