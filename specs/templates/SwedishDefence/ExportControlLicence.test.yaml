tests: SwedishDefence:ExportControlLicence
cases:
  example:
    warnings: []
    objects: |
      ApplicationDomain, definition `rdl:Product_life_cycle_support`
      Document
        id: Identifier, idString `DOK-1`, role `fmv:Document_id`
        versions: DocumentVersion
          viewDefinitions: DocumentDefinition, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
      Document
        id: Identifier, idString `DOK-2`, role `fmv:Document_id`
        versions: DocumentVersion
          viewDefinitions: DocumentDefinition, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
      InformationRight
        description: Descriptor
          localizedString: LocalizedString, value `Får inte lämnas till tredje land.`
      InformationUsageRight, grantsRight InformationRight `Får inte lämnas till tredje land.`
        id: Identifier, idString `LIC-1`, role `fmv:Licence_id`
        classifiedAs: Classification, class `fmv:Export_control_licence`
        dateTimeAssignment: DateTimeAssignment, assignedDate `2024-03-01T08:00:00Z`
          classifiedAs: Classification, class `rdl:Start_date`
        dateTimeAssignment: DateTimeAssignment, assignedDate `2024-03-01T11:30:00Z`
          classifiedAs: Classification, class `rdl:End_date`
        documentAssignment: DocumentAssignment, assignedDocument DocumentVersion `DOK-1`
          classifiedAs: Classification, class `fmv:End_user_statement`
        documentAssignment: DocumentAssignment, assignedDocument DocumentVersion `DOK-2`
          classifiedAs: Classification, class `fmv:Supporting_document`
      LifeCycleStage, definition `rdl:Support_stage`
      Part
        id: Identifier, idString `M2822`, role `fmv:Item_id`
        versions: PartVersion
          viewDefinitions: PartViewDefinition, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
        informationUsageRightAssignment: InformationUsageRightAssignment, assignedInformationUsageRight InformationUsageRight `LIC-1`
      ViewDefinitionContext, applicationDomain ApplicationDomain `rdl:Product_life_cycle_support`, lifeCycleStage LifeCycleStage `rdl:Support_stage`
