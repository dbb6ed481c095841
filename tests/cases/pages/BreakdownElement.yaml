template: OASIS:BreakdownElement
given:
  - {$template: OASIS:Part, ids: AC}
  - {$template: OASIS:Breakdown, ids: B1, breakdownOf: AC}
  - {$template: OASIS:Breakdown, ids: B2, breakdownOf: AC}
cases:
  no identifier identifies the element:
    data: [{ids: {id: C-4, role: psm:Identifier}}]
    findings: ["RDL constraint 1: at least one `ids.role` must be rdl:Breakdown_element_identification_code or a subclass, but found `psm:Identifier`"]
  one identifier among others is enough:
    data: [{ids: [{id: X, role: psm:Identifier}, C-4]}]
    objects: {BreakdownElement: 1}
  the version's id is no version identifier:
    data: [{ids: C-4, versionId: {id: A, role: rdl:Part_identification_code}}]
    findings: ["RDL constraint 1: `versionId.role` must be rdl:Version_identification_code or a subclass"]
  the version's id is one:
    data: [{ids: C-4, versionId: {id: A, role: Version_identification_code}}]
    objects: {BreakdownElementVersion: 1}
  a classification is the class itself:
    data: [{ids: C-4, classifications: psm:BreakdownElement}]
    findings: ["RDL constraint 1: `classifications.class` must be a proper subclass of psm:BreakdownElement"]
  a classification is a direct subclass:
    data: [{ids: C-4, classifications: psm:ZoneElement}]
    objects: {Classification: 1}
  Uniqueness is broken:
    data: [{ids: C-4, versionId: A}, {ids: C-4, versionId: A}]
    findings: ["error[constraint] data.json:2: … record 2 … rule Uniqueness of OASIS:BreakdownElement: record 1 … `C-4`"]
  Uniqueness is kept by any one difference:
    data:
      - {ids: C-4, versionId: A}
      - {ids: C-4, versionId: B}
      - {ids: C-4, versionId: A, breakdown: B1}
      - {ids: C-4, versionId: A, viewDefinitionContext: {lifeCycleStage: rdl:Production_stage}}
    objects: {BreakdownElement: 1, BreakdownElementVersion: 2, BreakdownElementDefinition: 3}
    roundTrip: true
  ur1 of the context is broken:
    data:
      - {$id: cost, ids: C-4, breakdown: B1}
      - {$block: BreakdownContext, breakdown: B1, breakdownElement: cost}
    findings: ["error[constraint] data.json:2: … rule ur1 of BreakdownContext: record 1"]
  ur1 of the context is kept:
    data: [{ids: C-4, versionId: A, breakdown: B1}, {ids: C-4, versionId: A, breakdown: B2}]
    objects: {BreakdownContext: 2, BreakdownElementDefinition: 1}
    roundTrip: true
  the ports are named as on the page:
    data: [{ids: C-4, breakdown: B1}]
    prints: '"bkdn_elem":"_ … "bkdn_elem_vn":"_ … "bkdn_elem_def":"_ … "bkdn_cntxt":"_'
