tests: SwedishDefence:ItemRequired
cases:
  example:
    warnings: []
    objects: |
      ApplicationDomain, definition `rdl:Product_life_cycle_support`
      Condition
        sameAs: Proxy, sameAsRef `rdl:AND`
        parameters: ConditionParameter, parameter ProductConfiguration `TP-SE-1`
      ConditionalEffectivity, condition Condition `rdl:AND`
      ExternalPropertyDefinition, definition `rdl:Quantity`
      ExternalUnit, definition `rdl:Each`
      LifeCycleStage, definition `rdl:Support_stage`
      Part
        id: Identifier, idString `M1000`, role `fmv:Item_id`
        versions: PartVersion
          viewDefinitions: PartViewDefinition, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
            effectivityAssignment: EffectivityAssignment, assignedEffectivity ConditionalEffectivity `rdl:AND`
      Part
        id: Identifier, idString `M2822`, role `fmv:Item_id`
        versions: PartVersion
          viewDefinitions: PartViewDefinition, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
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
      ProductConcept
        id: Identifier, idString `TP-SE`, role `rdl:Product_concept_identification_code`
      ProductConfiguration, itemContext ProductConcept `TP-SE`
        id: Identifier, idString `1`, identificationContext Identifier `TP-SE-1`, role `rdl:Version_identification_code`
        id: Identifier, idString `TP-SE-1`, role `fmv:Product_configuration_id`
      RequiredResource, item PartViewDefinition `M2822`
        classifiedAs: Classification, class `fmv:Item_required`
        requiredQuantity: NumericalValue, definition ExternalPropertyDefinition `rdl:Quantity`, unit ExternalUnit `rdl:Each`, valueComponent `2.0`
      StateDefinition, definition `fmv:Approved`
      TaskMethod
        id: Identifier, idString `ÅTG-1`, role `fmv:Task_method_id`
        versions: TaskMethodVersion
          requiredResourceAssignment: RequiredResourceAssignment, assignedResource RequiredResource `fmv:Item_required`
      ViewDefinitionContext, applicationDomain ApplicationDomain `rdl:Product_life_cycle_support`, lifeCycleStage LifeCycleStage `rdl:Support_stage`
