given:
  - {$template: OASIS:Part, ids: AC}
  - {$template: OASIS:FunctionalBreakdown, ids: FB, breakdownOf: AC}
cases:
  no identifier identifies the element:
    data: [{ids: {id: "28", role: rdl:Part_identification_code}}]
    findings:
      - "error[restriction] data.json:1: … record 1 … RDL constraint 1: at least one `ids.role` must be rdl:Functional_element_identification_code or a subclass, but found `rdl:Part_identification_code`"
  one identifier among others is enough:
    data: [{ids: [{id: P, role: rdl:Part_identification_code}, {id: "28", role: acme:Legacy_function_code}]}]
    objects: {FunctionalElement: 1}
  the version's id is no version identifier:
    data: [{ids: "28", versionId: {id: A, role: psm:Identifier}}]
    findings: ["RDL constraint 1: `versionId.role` must be rdl:Version_identification_code or a subclass, but found `psm:Identifier`"]
  the version's id is one:
    data: [{ids: "28", versionId: {id: A, role: rdl:Version_identification_code}}]
    sameAs: [{ids: "28", versionId: A}]
  a classification is the class itself:
    data: [{ids: "28", classifications: psm:FunctionalElement}]
    findings: ["RDL constraint 1: `classifications.class` must be a proper subclass of psm:FunctionalElement, but found `psm:FunctionalElement`"]
  a classification is a direct subclass:
    data: [{ids: "28", classifications: Safety_critical_function}]
    objects: {Classification: 1}
  the same ids with another version are one element:
    data: [{ids: "28", versionId: A, names: Fuel}, {ids: "28", versionId: B, names: Fuel}, {ids: "29", versionId: A}]
    objects: {FunctionalElement: 2, FunctionalElementVersion: 3, Descriptor: 1}
  the breakdown context exists only with a breakdown:
    data: [{ids: "28", functionalBreakdown: FB}, {ids: "29"}]
    objects: {FunctionalBreakdownContext: 1, FunctionalElementDefinition: 2, ViewDefinitionContext: 1}
  an element given twice is a warning:
    data: [{ids: "28", versionId: A}, {ids: "28", versionId: A}]
    findings: ["warning[constraint] data.json:2: … rule GivenOnce … record 1"]
    objects: {FunctionalElementVersion: 1}
  an identifier belongs to one element:
    data: [{ids: ["28", F1]}, {ids: ["29", F1]}]
    findings: ["error[constraint] data.json:2: … record 2 … rule ur1 of Identifier: record 1 … idString is `F1`"]
  an identifier may recur in another context:
    data: [{ids: {id: "28", context: ACME}}, {ids: {id: "28", context: NAVY}}]
    objects: {FunctionalElement: 2, Organization: 2}
  versions come back with the contexts of their ids:
    data:
      - {ids: [a, b], versionId: A, functionalBreakdown: FB}
      - {ids: [b, a], versionId: B}
      - {ids: c, versionId: {id: A, context: ACME}, names: [{name: Pump, context: c}, {name: "yes", classifiedAs: [rdl:Name, sample:Preferred]}]}
    objects: {FunctionalElement: 2, Organization: 2}
    roundTrip: true
