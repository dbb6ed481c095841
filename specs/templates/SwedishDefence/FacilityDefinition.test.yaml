tests: SwedishDefence:FacilityDefinition
cases:
  example:
    warnings: []
    objects: |
      ResourceItem
        id: Identifier, idString `HANGAR`, role `fmv:Facility_id`
        description: Descriptor
          localizedString: LocalizedString, value `Enligt underhållsplanen.`
        description: Descriptor
          localizedString: LocalizedString, value `Uppvärmd hangar`
          classifiedAs: Classification, class `rdl:Name`
