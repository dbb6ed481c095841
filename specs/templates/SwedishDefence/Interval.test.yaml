tests: SwedishDefence:Interval
cases:
  example:
    warnings: []
    objects: |
      ExternalPropertyDefinition, definition `rdl:Quantity`
      ExternalUnit, definition `rdl:Hour`
      StateDefinition, definition `fmv:Task_interval`
        id: Identifier, idString `500H`, role `fmv:Task_interval_id`
        description: Descriptor
          localizedString: LocalizedString, value `Enligt underhållsplanen.`
        description: Descriptor
          localizedString: LocalizedString, value `Var 500:e timme`
          classifiedAs: Classification, class `rdl:Name`
        propertyValueAssignment: PropertyValueAssignment
          assignedPropertyValues: NumericalValue, definition ExternalPropertyDefinition `rdl:Quantity`, unit ExternalUnit `rdl:Hour`, valueComponent `500.0`
