tests: OASIS:PersonInOrganization
cases:
  example:
    warnings: []
    objects: |
      Address, town `Linköping`, country `Sweden`
      Organization
        id: Identifier, idString `ACME`, role `rdl:Organization_identification_code`
      Person, lastName `Surname`
        id: Identifier, idString `E-17`, role `rdl:Person_identification_code`
      PersonInOrganization, concernedPerson Person `Surname`, containingOrganization Organization `ACME`
        id: Identifier, idString `POST-3`, role `psm:Identifier`
        classifiedAs: Classification, class `rdl:Employee`
        dateTimeAssignment: DateTimeAssignment, assignedDate `2024-03-01T00:00:00Z`
          classifiedAs: Classification, class `rdl:Start_date`
        dateTimeAssignment: DateTimeAssignment, assignedDate `2030-12-31T00:00:00Z`
          classifiedAs: Classification, class `rdl:End_date`
        addressAssignment: AddressAssignment, assignedAddress Address `Linköping`
