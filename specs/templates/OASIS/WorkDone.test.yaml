tests: OASIS:WorkDone
cases:
  example:
    warnings: []
    objects: |
      ActivityActual, chosenMethod TaskMethodVersion `T-1`
        id: Identifier, idString `WD-1`, role `rdl:Activity_actual_identification_code`
        description: Descriptor
          localizedString: LocalizedString, value `No other faults found.`
        description: Descriptor
          localizedString: LocalizedString, value `Pump replaced`
          classifiedAs: Classification, class `rdl:Name`
        classifiedAs: Classification, class `rdl:Work_done`
        classifiedAs: Classification, class `sample:SampleActivity`
        contractAssignment: ContractAssignment, assignedContract Contract `C-1`
        dateTimeAssignment: DateTimeAssignment, assignedDate `2024-03-01T08:00:00Z`
          classifiedAs: Classification, class `rdl:Start_date`
        dateTimeAssignment: DateTimeAssignment, assignedDate `2024-03-01T11:30:00Z`
          classifiedAs: Classification, class `rdl:End_date`
        locationAssignment: LocationAssignment, assignedLocation Location `Hangar 2`
        organizationOrPersonInOrganizationAssignment: OrganizationOrPersonInOrganizationAssignment, assignedEntity Organization `ACME`
          classifiedAs: Classification, class `rdl:Performer`
        resourceAsRealizedAssignment: ResourceAsRealizedAssignment, assignedResource ResourceAsRealized `rdl:Quantity`
      ApplicationDomain, definition `rdl:Product_life_cycle_support`
      Contract
        id: Identifier, idString `C-1`, role `rdl:Contract_identification_code`
      DirectedActivity, directive WorkOrder `WO-1`
        id: Identifier, idString `DA-1`, role `rdl:Activity_identification_code`
        activityRelationship: ActivityHappening, related ActivityActual `WD-1`
      ExternalPropertyDefinition, definition `rdl:Quantity`
      ExternalUnit, definition `rdl:Each`
      LifeCycleStage, definition `rdl:Support_stage`
      Location
        description: Descriptor
          localizedString: LocalizedString, value `Hangar 2`
          classifiedAs: Classification, class `rdl:Name`
      Organization
        id: Identifier, idString `ACME`, role `rdl:Organization_identification_code`
      Part
        id: Identifier, idString `SEAL-4`, role `rdl:Part_identification_code`
        versions: PartVersion
          viewDefinitions: PartViewDefinition, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
      ProductAsIndividual
        id: Identifier, idString `MSN-7`, role `rdl:Product_as_individual_identification_code`
        versions: ProductAsRealized
          viewDefinitions: ProductAsIndividualView, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
        activityAssignment: ActivityAssignment, assignedActivity ActivityActual `WD-1`
          classifiedAs: Classification, class `rdl:Activity_output`
      ProductAsIndividual
        id: Identifier, idString `SN-42`, role `rdl:Product_as_individual_identification_code`
        versions: ProductAsRealized
          viewDefinitions: ProductAsIndividualView, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
        activityAssignment: ActivityAssignment, assignedActivity ActivityActual `WD-1`
          classifiedAs: Classification, class `rdl:Activity_input`
      ResourceAsRealized, item Part `SEAL-4`
        quantity: NumericalValue, definition ExternalPropertyDefinition `rdl:Quantity`, unit ExternalUnit `rdl:Each`, valueComponent `2.0`
      TaskMethod
        id: Identifier, idString `T-1`, role `rdl:Task_identification_code`
        versions: TaskMethodVersion
      ViewDefinitionContext, applicationDomain ApplicationDomain `rdl:Product_life_cycle_support`, lifeCycleStage LifeCycleStage `rdl:Support_stage`
      WorkOrder
        id: Identifier, idString `WO-1`, role `rdl:Work_order_identification_code`
        organizationOrPersonInOrganizationAssignment: OrganizationOrPersonInOrganizationAssignment, assignedEntity Organization `ACME`
          classifiedAs: Classification, class `rdl:Issuer`
