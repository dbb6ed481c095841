tests: OASIS:Scheme
cases:
  example:
    warnings: []
    objects: |
      ApplicationDomain, definition `rdl:Product_life_cycle_support`
      LifeCycleStage, definition `rdl:Support_stage`
      Part
        id: Identifier, idString `AC-100`, role `rdl:Part_identification_code`
        versions: PartVersion
          viewDefinitions: PartViewDefinition, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
        schemeSubjectAssignment: SchemeSubjectAssignment, assignedScheme Scheme `MP-1`
      Scheme
        id: Identifier, idString `MP-1`, role `rdl:Scheme_identification_code`
        description: Descriptor
          localizedString: LocalizedString, value `The maintenance programme.`
        classifiedAs: Classification, class `sample:Preferred`
        versions: SchemeVersion
          id: Identifier, idString `1`, identificationContext Identifier `MP-1`, role `rdl:Version_identification_code`
          description: Descriptor
            localizedString: LocalizedString, value `First issue.`
      ViewDefinitionContext, applicationDomain ApplicationDomain `rdl:Product_life_cycle_support`, lifeCycleStage LifeCycleStage `rdl:Support_stage`
