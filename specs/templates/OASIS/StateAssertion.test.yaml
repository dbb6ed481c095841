tests: OASIS:StateAssertion
cases:
  example:
    warnings: []
    objects: |
      Organization
        id: Identifier, idString `ACME`, role `rdl:Organization_identification_code`
      StateAssertion, assertedState StateObserved `S-1`, conformanceState StateDefinition `rdl:Approval_granted`
      StateDefinition, definition `rdl:Approval_granted`
      StateObserved
        id: Identifier, idString `S-1`, role `rdl:State_identification_code`
        description: Descriptor
          localizedString: LocalizedString, value `Seen at the design review.`
        organizationOrPersonInOrganizationAssignment: OrganizationOrPersonInOrganizationAssignment, assignedEntity Organization `ACME`
