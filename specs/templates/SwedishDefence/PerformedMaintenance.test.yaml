tests: SwedishDefence:PerformedMaintenance
cases:
  example:
    warnings: []
    objects: |
      ActivityActual, chosenMethod TaskMethodVersion `ÅTG-1`
        id: Identifier, idString `UH-1`, role `fmv:Performed_maintenance_id`
        description: Descriptor
          localizedString: LocalizedString, value `Pumpbyte`
          classifiedAs: Classification, class `rdl:Name`
        workOrderAssignment: WorkOrderAssignment, assignedWorkOrder WorkOrder `AO-1`
        dateTimeAssignment: DateTimeAssignment, assignedDate `2024-03-01T08:00:00Z`
          classifiedAs: Classification, class `rdl:Start_date`
        dateTimeAssignment: DateTimeAssignment, assignedDate `2024-03-01T11:30:00Z`
          classifiedAs: Classification, class `rdl:End_date`
        organizationOrPersonInOrganizationAssignment: OrganizationOrPersonInOrganizationAssignment, assignedEntity PersonInOrganization `POST-3`
          classifiedAs: Classification, class `rdl:Reporter`
        resourceAsRealizedAssignment: ResourceAsRealizedAssignment, assignedResource ResourceAsRealized `fmv:Item_quantity`
      ApplicationDomain, definition `rdl:Product_life_cycle_support`
      Condition
        sameAs: Proxy, sameAsRef `rdl:AND`
        parameters: ConditionParameter, parameter ProductConfiguration `TP-SE-1`
      ConditionalEffectivity, condition Condition `rdl:AND`
      ExternalPropertyDefinition, definition `rdl:Quantity`
      ExternalUnit, definition `rdl:Each`
      LifeCycleStage, definition `rdl:Support_stage`
      Organization
        id: Identifier, idString `ACME`, role `rdl:Organization_identification_code`
      Part
        id: Identifier, idString `M1000`, role `fmv:Item_id`
        versions: PartVersion
          viewDefinitions: PartViewDefinition, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
            activityAssignment: ActivityAssignment, assignedActivity ActivityActual `UH-1`
              classifiedAs: Classification, class `fmv:Item_output`
            effectivityAssignment: EffectivityAssignment, assignedEffectivity ConditionalEffectivity `rdl:AND`
      Part
        id: Identifier, idString `M2822`, role `fmv:Item_id`
        versions: PartVersion
          viewDefinitions: PartViewDefinition, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
            activityAssignment: ActivityAssignment, assignedActivity ActivityActual `UH-1`
              classifiedAs: Classification, class `fmv:Item_input`
      Person, lastName `Mekaniker`
      PersonInOrganization, concernedPerson Person `Mekaniker`, containingOrganization Organization `ACME`
        id: Identifier, idString `POST-3`, role `psm:Identifier`
        classifiedAs: Classification, class `rdl:Employee`
      PhysicalBreakdown
        id: Identifier, idString `PS-1`, role `fmv:Physical_structure_id`
        classifiedAs: Classification, class `fmv:Maintenance_breakdown`
        versions: PhysicalBreakdownVersion
          id: Identifier, idString `1`, identificationContext Identifier `PS-1`, role `rdl:Version_identification_code`
          stateDefinitionAssignment: StateDefinitionAssignment, assignedStateDefinition StateDefinition `fmv:Approved`
          breakdownOf: BreakdownOf, ofView PartViewDefinition `M1000`
      PhysicalBreakdownContext, breakdown PhysicalBreakdownVersion `PS-1`, breakdownElement PhysicalElementDefinition `28-22-01`
      PhysicalElement
        id: Identifier, idString `28-22-01`, identificationContext Identifier `PS-1`, role `fmv:Physical_element_id`
        versions: PhysicalElementVersion
          viewDefinitions: PhysicalElementDefinition, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
            taskMethodVersionAssignment: TaskMethodVersionAssignment, assignedTaskMethod TaskMethodVersion `ÅTG-1`
              classifiedAs: Classification, class `rdl:Task_subject`
      ProductAsIndividual
        id: Identifier, idString `1001`, identificationContext Identifier `M2822`, role `fmv:Individual_id`
        versions: ProductAsRealized
          viewDefinitions: ProductAsIndividualView, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
            activityAssignment: ActivityAssignment, assignedActivity ActivityActual `UH-1`
              classifiedAs: Classification, class `fmv:Individual_input`
            activityAssignment: ActivityAssignment, assignedActivity ActivityActual `UH-1`
              classifiedAs: Classification, class `fmv:Individual_output`
      ProductConcept
        id: Identifier, idString `TP-SE`, role `rdl:Product_concept_identification_code`
      ProductConfiguration, itemContext ProductConcept `TP-SE`
        id: Identifier, idString `1`, identificationContext Identifier `TP-SE-1`, role `rdl:Version_identification_code`
        id: Identifier, idString `TP-SE-1`, role `fmv:Product_configuration_id`
      ProductDesignVersionToIndividual, productDesignVersion PartVersion `M2822`, individualProduct ProductAsRealized `1001`
      ResourceAsRealized, item PartViewDefinition `M2822`
        classifiedAs: Classification, class `fmv:Item_quantity`
        quantity: NumericalValue, definition ExternalPropertyDefinition `rdl:Quantity`, unit ExternalUnit `rdl:Each`, valueComponent `2.0`
      ResourceItem
        id: Identifier, idString `HANGAR`, role `fmv:Facility_id`
        activityAssignment: ActivityAssignment, assignedActivity ActivityActual `UH-1`
          classifiedAs: Classification, class `fmv:Facility_used`
      ResourceItem
        id: Identifier, idString `MEK`, role `fmv:Competence_id`
        activityAssignment: ActivityAssignment, assignedActivity ActivityActual `UH-1`
          classifiedAs: Classification, class `fmv:Competence_used`
      StateDefinition, definition `fmv:Approved`
      TaskMethod
        id: Identifier, idString `ÅTG-1`, role `fmv:Task_method_id`
        versions: TaskMethodVersion
      ViewDefinitionContext, applicationDomain ApplicationDomain `rdl:Product_life_cycle_support`, lifeCycleStage LifeCycleStage `rdl:Support_stage`
      WorkOrder
        id: Identifier, idString `AO-1`, role `fmv:Maintenance_order_id`
        organizationOrPersonInOrganizationAssignment: OrganizationOrPersonInOrganizationAssignment, assignedEntity Organization `ACME`
          classifiedAs: Classification, class `rdl:Issuer`
