tests: SwedishDefence:MeterReading
cases:
  example:
    warnings: []
    objects: |
      ActivityActual
        id: Identifier, idString `AVL-1`, role `fmv:Meter_reading_id`
        dateTimeAssignment: DateTimeAssignment, assignedDate `2024-03-01T08:00:00Z`
          classifiedAs: Classification, class `rdl:Date_measured`
        documentAssignment: DocumentAssignment, assignedDocument DigitalFile `log-1.bin`
        propertyValueAssignment: PropertyValueAssignment
          assignedPropertyValues: NumericalValue, definition ExternalPropertyDefinition `fmv:Sequence_number`, unit ExternalUnit `rdl:Each`, valueComponent `12.0`
        propertyValueAssignment: PropertyValueAssignment
          classifiedAs: Classification, class `fmv:Meter_reading_value`
          assignedPropertyValues: NumericalValue, definition ExternalPropertyDefinition `fmv:Meter_value`, unit ExternalUnit `rdl:Hour`, valueComponent `1250.5`
        stateDefinitionAssignment: StateDefinitionAssignment, assignedStateDefinition StateDefinition `E17`
      ApplicationDomain, definition `rdl:Product_life_cycle_support`
      DigitalFile
        id: Identifier, idString `log-1.bin`, role `fmv:File_name`
      ExternalPropertyDefinition, definition `fmv:Meter_value`
      ExternalPropertyDefinition, definition `fmv:Sequence_number`
      ExternalUnit, definition `rdl:Each`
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
            activityAssignment: ActivityAssignment, assignedActivity ActivityActual `AVL-1`
              classifiedAs: Classification, class `rdl:Activity_subject`
      ProductDesignVersionToIndividual, productDesignVersion PartVersion `M1000`, individualProduct ProductAsRealized `MÄT-1`
      StateDefinition, definition `fmv:Fault_code`
        id: Identifier, idString `E17`, role `fmv:Fault_code_id`
      ViewDefinitionContext, applicationDomain ApplicationDomain `rdl:Product_life_cycle_support`, lifeCycleStage LifeCycleStage `rdl:Support_stage`
