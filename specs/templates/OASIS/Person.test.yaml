tests: OASIS:Person
cases:
  example:
    warnings: []
    objects: |
      Person, lastName `Surname`, firstName `Given name`, middleNames `Middle name`, prefixTitles `Dr`, suffixTitles `CEng`
        id: Identifier, idString `E-17`, role `rdl:Person_identification_code`
        dateTimeAssignment: DateTimeAssignment, assignedDate `1980-01-31T00:00:00Z`
          classifiedAs: Classification, class `rdl:Date_of_birth`
