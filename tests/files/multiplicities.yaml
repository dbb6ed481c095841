# Each property of the five pages: its multiplicity there, and two values that it could have.
pages:
  OASIS:FunctionalElement:
    functionalBreakdown: [0..1, F1, F2]
    viewDefinitionContext: &view [0..1, {lifeCycleStage: rdl:Production_stage}, {lifeCycleStage: rdl:Development_stage}]
    ids: [1..*, X1, X2]
    versionId: [0..1, A, B]
    names: &text [0..*, One, Two]
    descriptions: *text
    classifications: [0..*, acme:Safety_critical_function, sample:SampleFunctionalElement]
  OASIS:BreakdownElement:
    breakdown: [0..1, B1, B2]
    viewDefinitionContext: *view
    ids: [1..*, X1, X2]
    versionId: [0..1, A, B]
    names: *text
    descriptions: *text
    classifications: [0..*, sample:SampleBreakdownElement, sample:SampleZoneElement]
  OASIS:FunctionalBreakdownStructure:
    parent: ["1", E1, E2]
    child: ["1", E2, E1]
    ids: [0..*, L1, L2]
    effectivityRole: [0..1, rdl:Planned_effectivity, rdl:Actual_effectivity]
    structureRole: [0..1, rdl:Decomposition, sample:Preferred]
    startEffectivityDate: [0..1, 2024-03-01T00:00:00Z, 2024-03-02T00:00:00Z]
    endEffectivityDate: [0..1, 2025-03-01T00:00:00Z, 2025-03-02T00:00:00Z]
  OASIS:ProductConfiguration:
    context: ["1", C1, C2]
    designs: [0..*, AC, M1]
    ids: [1..*, X1, X2]
    names: *text
    descriptions: *text
    classifications: [0..*, sample:Preferred, sample:SamplePart]
  SwedishDefence:PhysicalElement:
    breakdown: [1..*, P1, P2]
    document: [0..*, {ids: D1}, {ids: D2}]
    hasProperties: [0..*, {definition: sample:Mass}, {definition: sample:Colour}]
    interfaceConnector: [0..*, {ids: J1, connectorOn: M1}, {ids: J2, connectorOn: M1}]
    physicalElementId: ["1", X1, X2]
    LCNcode: [0..1, A1, A2]
    mandatoryPhysicalElement: [0..1, true, fmv:Mandatory_physical_element]
    mountingRule: [0..1, acme:Left_hand_mounting, sample:Upright_mounting]
    physicalElementVersionId: [0..1, A, B]
    physicalElementName: [0..1, One, Two]
    lineReplaceableUnit: [0..1, true, fmv:Line_replaceable_unit]

given:
  - {$template: OASIS:Part, ids: AC}
  - {$template: OASIS:FunctionalBreakdown, ids: F1, breakdownOf: AC}
  - {$template: OASIS:FunctionalBreakdown, ids: F2, breakdownOf: AC}
  - {$template: OASIS:Breakdown, ids: B1, breakdownOf: AC}
  - {$template: OASIS:Breakdown, ids: B2, breakdownOf: AC}
  - {$template: OASIS:FunctionalElement, ids: E1}
  - {$template: OASIS:FunctionalElement, ids: E2}
  - {$template: OASIS:ProductConcept, ids: C1}
  - {$template: OASIS:ProductConcept, ids: C2}
  - {$template: SwedishDefence:ItemDefinition, ids: M1}
  - $template: SwedishDefence:ProductConfiguration
    configuredItemDefinition: M1
    conceptId: C
    productConfigurationId: PC
    productConfigurationVersionId: "1"
  - $template: SwedishDefence:PhysicalBreakdown
    breakdownOf: PC
    physicalStructureId: P1
    physicalStructureVersionId: "1"
    physicalStructureType: fmv:Kit_list
    physicalStructureStatus: fmv:Planned
  - $template: SwedishDefence:PhysicalBreakdown
    breakdownOf: PC
    physicalStructureId: P2
    physicalStructureVersionId: "1"
    physicalStructureType: fmv:Kit_list
    physicalStructureStatus: fmv:Planned
