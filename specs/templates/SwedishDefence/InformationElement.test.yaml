tests: SwedishDefence:InformationElement
cases:
  example:
    warnings: []
    objects: |
      ApplicationDomain, definition `rdl:Product_life_cycle_support`
      DigitalFile
        id: Identifier, idString `ie-1.xml`, role `fmv:File_name`
      Document
        id: Identifier, idString `IE-1`, role `fmv:Information_element_id`
        description: Descriptor
          localizedString: LocalizedString, value `Byte av pump`
        classifiedAs: Classification, class ExternalClass `520A`
        versions: DocumentVersion
          id: Identifier, idString `1`, identificationContext Identifier `IE-1`, role `rdl:Version_identification_code`
          viewDefinitions: DigitalDocumentDefinition, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`, files DigitalFile `ie-1.xml`
      ExternalClass
        id: Identifier, idString `520A`, identificationContext Organization `ACME`, role `rdl:Code_value`
      LifeCycleStage, definition `rdl:Support_stage`
      Organization
        id: Identifier, idString `ACME`, role `rdl:Organization_identification_code`
      Part
        id: Identifier, idString `M2822`, role `fmv:Item_id`
        versions: PartVersion
          viewDefinitions: PartViewDefinition, initialContext ViewDefinitionContext `rdl:Product_life_cycle_support`
            documentAssignment: DocumentAssignment, assignedDocument DocumentVersion `IE-1`
      SubsetMember, subset ExternalClass `520A`, superset `sample:SampleDocument`
      ViewDefinitionContext, applicationDomain ApplicationDomain `rdl:Product_life_cycle_support`, lifeCycleStage LifeCycleStage `rdl:Support_stage`
