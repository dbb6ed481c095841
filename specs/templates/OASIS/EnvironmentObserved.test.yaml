tests: OASIS:EnvironmentObserved
cases:
  example:
    warnings: []
    objects: |
      ActivityActual
        id: Identifier, idString `A-1`, role `rdl:Activity_actual_identification_code`
      ApplicationDomain, definition `rdl:Product_life_cycle_support`
      EnvironmentDefinition
        sameAs: Proxy, sameAsRef `sample:Arctic_climate`
        versions: EnvironmentDefinitionVersion
          viewDefinitions: EnvironmentDefinitionView, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
      ExternalPropertyDefinition, definition `sample:Temperature`
      ExternalUnit, definition `rdl:Degree_Celsius`
      LifeCycleStage, definition `rdl:Support_stage`
      LifeCycleStage, definition `rdl:Utilization_stage`
      ObservedEnvironment
        id: Identifier, idString `ENV-1`, role `rdl:Environment_identification_code`
        description: Descriptor
          localizedString: LocalizedString, value `At the northern base.`
        versions: ObservedEnvironmentVersion
          viewDefinitions: ObservedEnvironmentView, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
            activityAssignment: ActivityAssignment, assignedActivity ActivityActual `A-1`
              classifiedAs: Classification, class `rdl:Measuring_activity`
            organizationOrPersonInOrganizationAssignment: OrganizationOrPersonInOrganizationAssignment, assignedEntity Organization `ACME`
              classifiedAs: Classification, class `rdl:Observer`
            propertyValueAssignment: PropertyValueAssignment
              assignedPropertyValues: NumericalValue, definition ExternalPropertyDefinition `sample:Temperature`, unit ExternalUnit `rdl:Degree_Celsius`, valueComponent `-40.0`
      ObservedEnvironmentToDefinitionView, definedEnvironmentView EnvironmentDefinitionView `sample:Arctic_climate`, observedEnvironmentView ObservedEnvironmentView `ENV-1`
      Organization
        id: Identifier, idString `ACME`, role `rdl:Organization_identification_code`
      ViewDefinitionContext, applicationDomain ApplicationDomain `rdl:Product_life_cycle_support`, lifeCycleStage LifeCycleStage `rdl:Support_stage`
      ViewDefinitionContext, applicationDomain ApplicationDomain `rdl:Product_life_cycle_support`, lifeCycleStage LifeCycleStage `rdl:Utilization_stage`
