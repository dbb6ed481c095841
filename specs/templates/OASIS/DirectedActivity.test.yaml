tests: OASIS:DirectedActivity
cases:
  example:
    warnings: []
    objects: |
      ApplicationDomain, definition `rdl:Product_life_cycle_support`
      Contract
        id: Identifier, idString `C-1`, role `rdl:Contract_identification_code`
      DirectedActivity, chosenMethod TaskMethodVersion `T-1`, directive WorkOrder `WO-1`
        id: Identifier, idString `DA-1`, role `rdl:Activity_identification_code`
        description: Descriptor
          localizedString: LocalizedString, value `During the next check.`
        description: Descriptor
          localizedString: LocalizedString, value `Replace the left pump`
          classifiedAs: Classification, class `rdl:Name`
        classifiedAs: Classification, class `sample:SampleActivity`
        contractAssignment: ContractAssignment, assignedContract Contract `C-1`
        dateTimeAssignment: DateTimeAssignment, assignedDate `2024-03-01T00:00:00Z`
          classifiedAs: Classification, class `rdl:Planned_start_date`
        dateTimeAssignment: DateTimeAssignment, assignedDate `2024-03-02T00:00:00Z`
          classifiedAs: Classification, class `rdl:Planned_end_date`
        locationAssignment: LocationAssignment, assignedLocation Location `Hangar 2`
        organizationOrPersonInOrganizationAssignment: OrganizationOrPersonInOrganizationAssignment, assignedEntity Organization `ACME`
          classifiedAs: Classification, class `rdl:Author`
        projectAssignment: ProjectAssignment, assignedProject Project `MLU`
        requiredResourceAssignment: RequiredResourceAssignment, assignedResource RequiredResource `rdl:Quantity`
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
        id: Identifier, idString `SN-42`, role `rdl:Product_as_individual_identification_code`
        versions: ProductAsRealized
          viewDefinitions: ProductAsIndividualView, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
        activityAssignment: ActivityAssignment, assignedActivity DirectedActivity `DA-1`
          classifiedAs: Classification, class `rdl:Activity_subject`
      Project
        id: Identifier, idString `MLU`, role `rdl:Project_identification_code`
      RequiredResource, item Part `SEAL-4`
        requiredQuantity: NumericalValue, definition ExternalPropertyDefinition `rdl:Quantity`, unit ExternalUnit `rdl:Each`, valueComponent `2.0`
      TaskMethod
        id: Identifier, idString `T-1`, role `rdl:Task_identification_code`
        versions: TaskMethodVersion
      ViewDefinitionContext, applicationDomain ApplicationDomain `rdl:Product_life_cycle_support`, lifeCycleStage LifeCycleStage `rdl:Support_stage`
      WorkOrder
        id: Identifier, idString `WO-1`, role `rdl:Work_order_identification_code`
        organizationOrPersonInOrganizationAssignment: OrganizationOrPersonInOrganizationAssignment, assignedEntity Organization `ACME`
          classifiedAs: Classification, class `rdl:Issuer`
