template: SwedishDefence:PhysicalElement
given:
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
cases:
  each restriction is broken:
    data:
      - {breakdown: P1, physicalElementId: {id: "1", role: rdl:Physical_element_identification_code}}
      - {breakdown: P1, physicalElementId: "2", LCNcode: {text: A2, classifiedAs: rdl:Name}}
      - {breakdown: P1, physicalElementId: "3", mandatoryPhysicalElement: fmv:Line_replaceable_unit}
      - {breakdown: P1, physicalElementId: "4", mountingRule: psm:PhysicalElement}
      - {breakdown: P1, physicalElementId: "5", physicalElementVersionId: {id: A, role: psm:Identifier}}
      - {breakdown: P1, physicalElementId: "6", physicalElementName: {name: Pump, classifiedAs: rdl:Name}}
      - {breakdown: P1, physicalElementId: "7", lineReplaceableUnit: fmv:Mandatory_physical_element}
    findings:
      - "data.json:1: … RDL constraint 1: `physicalElementId.role` must be fmv:Physical_element_id or a subclass"
      - "data.json:2: … RDL constraint 1: `LCNcode.classifiedAs` must be fmv:LCN_code or a subclass, but found `rdl:Name`"
      - "data.json:3: … RDL constraint 1: `mandatoryPhysicalElement.class` must be fmv:Mandatory_physical_element or a subclass"
      - "data.json:4: … RDL constraint 1: `mountingRule` must be fmv:Mounting_rule or a subclass"
      - "data.json:5: … RDL constraint 1: `physicalElementVersionId.role` must be rdl:Version_identification_code or a subclass"
      - "data.json:6: … RDL constraint 1: `physicalElementName.classifiedAs` must be fmv:Physical_element_name or a subclass"
      - "data.json:7: … RDL constraint 1: `lineReplaceableUnit.class` must be fmv:Line_replaceable_unit or a subclass"
  each restriction is kept by its own class, which is also the default:
    data:
      - breakdown: P1
        physicalElementId: {id: "1", role: fmv:Physical_element_id}
        LCNcode: {text: A1, classifiedAs: fmv:LCN_code}
        mandatoryPhysicalElement: fmv:Mandatory_physical_element
        mountingRule: fmv:Mounting_rule
        physicalElementVersionId: {id: A, role: rdl:Version_identification_code}
        physicalElementName: {name: Pump, classifiedAs: fmv:Physical_element_name}
        lineReplaceableUnit: fmv:Line_replaceable_unit
    sameAs:
      - breakdown: P1
        physicalElementId: "1"
        LCNcode: A1
        mandatoryPhysicalElement: true
        mountingRule: true
        physicalElementVersionId: A
        physicalElementName: Pump
        lineReplaceableUnit: true
  an id stands twice in a structure:
    data: [{breakdown: P1, physicalElementId: "1"}, {breakdown: [P2, P1], physicalElementId: "1"}]
    findings: ["error[constraint] data.json:2: … record 2 … rule UniqueId … record 1"]
  an LCN stands twice in a structure:
    data: [{breakdown: P1, physicalElementId: "1", LCNcode: A1}, {breakdown: P1, physicalElementId: "2", LCNcode: A1}]
    findings: ["error[constraint] data.json:2: … record 2 … rule UniqueLCN … record 1 … `A1`"]
  an id and an LCN may recur in another structure:
    data: [{breakdown: P1, physicalElementId: "1", LCNcode: A1}, {breakdown: P2, physicalElementId: "1", LCNcode: A1}]
    objects: {PhysicalElement: 2, PhysicalBreakdownContext: 2}
  each reference makes its assignment:
    data:
      - breakdown: [P1, P2]
        physicalElementId: "1"
        document: [{ids: D1}, {ids: D2}]
        hasProperties: {definition: acme:Operating_hours}
        interfaceConnector: {ids: J1, connectorOn: M1}
    objects: {PhysicalBreakdownContext: 2, DocumentAssignment: 2, PropertyDefinitionAssignment: 1, InterfaceConnectorOccurrence: 1}
    roundTrip: true
  flags in a table:
    input:
      a.csv: "Physical element id;Breakdown;Line replaceable unit\n1;P1;ja\n2;P1;nej\n3;P1;X\n4;P1;0\n5;P1;Yes\n6;P1;FALSE\n7;P1;1\n"
    data: []
    sameAs:
      - {breakdown: P1, physicalElementId: "1", lineReplaceableUnit: true}
      - {breakdown: P1, physicalElementId: "2"}
      - {breakdown: P1, physicalElementId: "3", lineReplaceableUnit: true}
      - {breakdown: P1, physicalElementId: "4"}
      - {breakdown: P1, physicalElementId: "5", lineReplaceableUnit: true}
      - {breakdown: P1, physicalElementId: "6", lineReplaceableUnit: false}
      - {breakdown: P1, physicalElementId: "7", lineReplaceableUnit: true}
  one element has other values in each structure:
    data:
      - {breakdown: P1, physicalElementId: {id: "1", context: FMV}, LCNcode: A1, mountingRule: true}
      - {breakdown: P2, physicalElementId: {id: "1", context: FMV}, LCNcode: B1, mountingRule: sample:Upright_mounting}
    objects: {PhysicalElement: 1, PhysicalElementVersion: 2}
    roundTrip: true
  a flag with a no-break space:
    data: [{breakdown: P1, physicalElementId: "1", lineReplaceableUnit: "ja\u00a0"}]
    sameAs: [{breakdown: P1, physicalElementId: "1", lineReplaceableUnit: true}]
