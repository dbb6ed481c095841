tests: OASIS:PartAssembly
cases:
  example:
    warnings: []
    objects: |
      ApplicationDomain, definition `rdl:Product_life_cycle_support`
      DatedEffectivity, startBound `2024-03-01T00:00:00Z`, endBound `2030-12-31T00:00:00Z`
      ExternalPropertyDefinition, definition `rdl:Quantity`
      ExternalUnit, definition `rdl:Each`
      LifeCycleStage, definition `rdl:Support_stage`
      Part
        id: Identifier, idString `AC-100`, role `rdl:Part_identification_code`
        versions: PartVersion
          viewDefinitions: PartViewDefinition, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
            nextAssemblyViewUsage: NextAssemblyViewUsage, related PartViewDefinition `PU-100`
              effectivityAssignment: EffectivityAssignment, assignedEffectivity DatedEffectivity `2024-03-01T00:00:00Z`
                classifiedAs: Classification, class `rdl:Planned_effectivity`
              locationIndicator: Identifier, idString `P14`, identificationContext Identifier `AC-100`, role `psm:Identifier`
              quantity: NumericalValue, definition ExternalPropertyDefinition `rdl:Quantity`, unit ExternalUnit `rdl:Each`, valueComponent `2.0`
      Part
        id: Identifier, idString `PU-100`, role `rdl:Part_identification_code`
        versions: PartVersion
          viewDefinitions: PartViewDefinition, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
      ViewDefinitionContext, applicationDomain ApplicationDomain `rdl:Product_life_cycle_support`, lifeCycleStage LifeCycleStage `rdl:Support_stage`
---
tests: OASIS:PartAssembly
given: [{$template: OASIS:Part, ids: LAMP}, {$template: OASIS:Part, ids: SCREW}]
cases:
  equal lines are two links:
    records: [{parent: LAMP, child: SCREW, quantity: 4}, {parent: LAMP, child: SCREW, quantity: 4}]
    warnings: []
    holds: NextAssemblyViewUsage.allInstances()->size() = 2
  one place is used twice:
    records: [{parent: LAMP, child: SCREW, locationIndicators: S1}, {parent: LAMP, child: SCREW, locationIndicators: S1}]
    rule: GivenOnce
  a negative quantity:
    records: [{parent: LAMP, child: SCREW, quantity: -1}]
    rule: NotNegative
