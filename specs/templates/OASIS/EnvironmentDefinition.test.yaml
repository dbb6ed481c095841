tests: OASIS:EnvironmentDefinition
cases:
  example:
    warnings: []
    objects: |
      ApplicationDomain, definition `rdl:Product_life_cycle_support`
      EnvironmentDefinition
        description: Descriptor
          localizedString: LocalizedString, value `Arctic`
          classifiedAs: Classification, class `rdl:Name`
        description: Descriptor
          localizedString: LocalizedString, value `Winter above the polar circle.`
        classifiedAs: Classification, class `sample:SampleEnvironmentDefinition`
        sameAs: Proxy, sameAsRef `sample:Arctic_climate`
        versions: EnvironmentDefinitionVersion
          viewDefinitions: EnvironmentDefinitionView, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
            propertyValueAssignment: PropertyValueAssignment
              assignedPropertyValues: NumericalValue, definition ExternalPropertyDefinition `sample:Temperature`, unit ExternalUnit `rdl:Degree_Celsius`, valueComponent `-40.0`
      ExternalPropertyDefinition, definition `sample:Temperature`
      ExternalUnit, definition `rdl:Degree_Celsius`
      LifeCycleStage, definition `rdl:Utilization_stage`
      ViewDefinitionContext, applicationDomain ApplicationDomain `rdl:Product_life_cycle_support`, lifeCycleStage LifeCycleStage `rdl:Utilization_stage`
