tests: OASIS:Project
cases:
  example:
    warnings: []
    objects: |
      Activity
        description: Descriptor
          localizedString: LocalizedString, value `Contract award`
      Activity
        description: Descriptor
          localizedString: LocalizedString, value `Last delivery`
      Organization
        id: Identifier, idString `ACME`, role `rdl:Organization_identification_code`
      Project, responsibleOrganizations Organization `ACME`, plannedStartActivity Activity `Contract award`, plannedStartDate `2024-03-01T00:00:00Z`, plannedEndActivity Activity `Last delivery`, plannedEndDate `2026-03-01T00:00:00Z`, actualStartDate `2024-04-15T00:00:00Z`, actualEndDate `2026-05-31T00:00:00Z`
        id: Identifier, idString `MLU`, role `rdl:Project_identification_code`
        description: Descriptor
          localizedString: LocalizedString, value `Mid-life upgrade`
          classifiedAs: Classification, class `rdl:Name`
        description: Descriptor
          localizedString: LocalizedString, value `New pumps for the fleet.`
        classifiedAs: Classification, class `sample:Preferred`
