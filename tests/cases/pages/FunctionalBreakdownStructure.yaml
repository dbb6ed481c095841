template: OASIS:FunctionalBreakdownStructure
given:
  - {$template: OASIS:FunctionalElement, ids: A}
  - {$template: OASIS:FunctionalElement, ids: B}
  - {$template: OASIS:Part, ids: AC}
cases:
  every id must be a usage's:
    data: [{parent: A, child: B, ids: [L-1, {id: L-2, role: psm:Identifier}]}]
    findings: ["RDL constraint 1: `ids.role` must be rdl:Functional_element_usage_identification_code or a subclass, but found `psm:Identifier`"]
  an id is a usage's:
    data: [{parent: A, child: B, ids: {id: L-1, role: rdl:Functional_element_usage_identification_code}}]
    objects: {FunctionalElementUsage: 1, DatedEffectivity: 0}
  XSDDATETIME is broken at the start and at the end:
    data: [{parent: A, child: B, startEffectivityDate: 2024-03-01, endEffectivityDate: "2025-03-01T00:00:00Z and later"}]
    args: [--strict-dates]
    findings: ["error[bad-date] … rule XSDDATETIME … `startEffectivityDate` `2024-03-01`", "error[bad-date] … rule XSDDATETIME … `endEffectivityDate`"]
  XSDDATETIME wants a day of the calendar:
    data: [{parent: A, child: B, startEffectivityDate: 2023-02-29T00:00:00Z}]
    args: [--strict-dates]
    findings: ["error[bad-date] … `2023-02-29T00:00:00Z` … calendar"]
  XSDDATETIME is kept:
    data: [{parent: A, child: B, startEffectivityDate: 2024-02-29T00:00:00Z, endEffectivityDate: 2024-02-29T23:59:59Z}]
    args: [--strict-dates]
    objects: {DatedEffectivity: 1, EffectivityAssignment: 1}
  a role with no date is not dropped:
    data: [{parent: A, child: B, effectivityRole: rdl:Planned_effectivity}]
    findings: ["error[constraint] … rule RoleNeedsDate … needs a start date or an end date"]
  a role with only an end date:
    data: [{parent: A, child: B, effectivityRole: rdl:Planned_effectivity, endEffectivityDate: 2030-01-01}]
    objects: {DatedEffectivity: 1, Classification: 1}
  an end before its start is a warning:
    data: [{parent: A, child: B, startEffectivityDate: 2024-03-01, endEffectivityDate: 2024-02-01}]
    findings: ["warning[constraint] … The end comes before the start"]
  a structure that contains itself is a warning:
    data: [{parent: A, child: B}, {parent: B, child: A}]
    findings: ["warning[constraint] … rule NoLoop … `A` -> … `B` -> … `A`"]
  a child must be a function:
    data: [{parent: A, child: AC}]
    findings: ["error[wrong-reference] … `child` takes FunctionalElementDefinition … OASIS:Part `AC`"]
