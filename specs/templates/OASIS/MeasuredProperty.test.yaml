tests: OASIS:MeasuredProperty
cases:
  example:
    warnings: []
    objects: |
      ActivityActual
        id: Identifier, idString `A-1`, role `rdl:Activity_actual_identification_code`
      ActivityActual
        id: Identifier, idString `FL-1`, role `rdl:Activity_actual_identification_code`
        classifiedAs: Classification, class `rdl:Product_usage`
        dateTimeAssignment: DateTimeAssignment, assignedDate `2024-03-01T00:00:00Z`
          classifiedAs: Classification, class `rdl:Start_date`
      ApplicationDomain, definition `rdl:Product_life_cycle_support`
      ExternalPropertyDefinition, definition `rdl:Operating_time`
      ExternalUnit, definition `rdl:Hour`
      LifeCycleStage, definition `rdl:Support_stage`
      Organization
        id: Identifier, idString `ACME`, role `rdl:Organization_identification_code`
      ProductAsIndividual
        id: Identifier, idString `MSN-7`, role `rdl:Product_as_individual_identification_code`
        versions: ProductAsRealized
          viewDefinitions: ProductAsIndividualView, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
            activityAssignment: ActivityAssignment, assignedActivity ActivityActual `FL-1`
              classifiedAs: Classification, class `rdl:Activity_subject`
      ProductAsIndividual
        id: Identifier, idString `SN-42`, role `rdl:Product_as_individual_identification_code`
        versions: ProductAsRealized
          viewDefinitions: ProductAsIndividualView, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
            propertyValueAssignment: PropertyValueAssignment
              assignedPropertyValues: NumericalValue, definition ExternalPropertyDefinition `rdl:Operating_time`, unit ExternalUnit `rdl:Hour`, valueComponent `1250.5`
                classifiedAs: Classification, class `rdl:Measured_value`
                classifiedAs: Classification, class `sample:Preferred`
                activityAssignment: ActivityAssignment, assignedActivity ActivityActual `A-1`
                  classifiedAs: Classification, class `rdl:Measuring_activity`
                activityAssignment: ActivityAssignment, assignedActivity ActivityActual `FL-1`
                  classifiedAs: Classification, class `rdl:Measured_during`
                dateTimeAssignment: DateTimeAssignment, assignedDate `2024-03-01T00:00:00Z`
                  classifiedAs: Classification, class `rdl:Date_measured`
                organizationOrPersonInOrganizationAssignment: OrganizationOrPersonInOrganizationAssignment, assignedEntity Organization `ACME`
                  classifiedAs: Classification, class `rdl:Observer`
      ViewDefinitionContext, applicationDomain ApplicationDomain `rdl:Product_life_cycle_support`, lifeCycleStage LifeCycleStage `rdl:Support_stage`
