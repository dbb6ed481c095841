tests: OASIS:RealizedPart
cases:
  example:
    warnings: []
    objects: |
      ApplicationDomain, definition `rdl:Maintenance`
      ApplicationDomain, definition `rdl:Product_life_cycle_support`
      LifeCycleStage, definition `rdl:Support_stage`
      Part
        id: Identifier, idString `PU-100`, role `rdl:Part_identification_code`
        versions: PartVersion
          viewDefinitions: PartViewDefinition, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
      ProductAsIndividual
        id: Identifier, idString `SN-0042`, identificationContext Identifier `PU-100`, role `rdl:Product_as_individual_identification_code`
        description: Descriptor
          localizedString: LocalizedString, value `Fitted at delivery.`
        description: Descriptor
          localizedString: LocalizedString, value `Left pump`
          classifiedAs: Classification, class `rdl:Name`
        classifiedAs: Classification, class `sample:SampleProductAsIndividual`
        versions: ProductAsRealized
          id: Identifier, idString `1`, identificationContext Identifier `SN-0042`, role `rdl:Version_identification_code`
          viewDefinitions: ProductAsIndividualView, initialContext ViewDefinitionContext `rdl:Maintenance`
      ProductDesignVersionToIndividual, productDesignVersion PartVersion `PU-100`, individualProduct ProductAsRealized `SN-0042`
      ViewDefinitionContext, applicationDomain ApplicationDomain `rdl:Maintenance`, lifeCycleStage LifeCycleStage `rdl:Support_stage`
      ViewDefinitionContext, applicationDomain ApplicationDomain `rdl:Product_life_cycle_support`, lifeCycleStage LifeCycleStage `rdl:Support_stage`
  one serial number of two parts:
    records:
      - {$template: OASIS:Part, ids: PU}
      - {$template: OASIS:Part, ids: TK}
      - {ids: "001", part: PU}
      - {ids: "001", part: TK}
    holds: ProductAsIndividual.allInstances()->size() = 2
