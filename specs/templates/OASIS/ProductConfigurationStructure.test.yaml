tests: OASIS:ProductConfigurationStructure
cases:
  example:
    warnings: []
    objects: |
      DatedEffectivity, startBound `2024-03-01T00:00:00Z`, endBound `2030-12-31T00:00:00Z`
      ProductConcept
        id: Identifier, idString `TP`, role `rdl:Product_concept_identification_code`
      ProductConfiguration, itemContext ProductConcept `TP`
        id: Identifier, idString `TP-ER-TANK`, role `rdl:Product_configuration_identification_code`
      ProductConfiguration, itemContext ProductConcept `TP`
        id: Identifier, idString `TP-ER`, role `rdl:Product_configuration_identification_code`
        productConfigurationHierarchicalRelationship: ProductConfigurationHierarchicalRelationship, related ProductConfiguration `TP-ER-TANK`
          classifiedAs: Classification, class `rdl:Decomposition`
          effectivityAssignment: EffectivityAssignment, assignedEffectivity DatedEffectivity `2024-03-01T00:00:00Z`
            classifiedAs: Classification, class `rdl:Planned_effectivity`
