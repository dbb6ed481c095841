template: OASIS:ProductConfiguration
given:
  - {$template: OASIS:ProductConcept, ids: TP}
  - {$template: OASIS:Part, ids: AC}
cases:
  every id must be a configuration's:
    data: [{context: TP, ids: [ER, {id: X, role: rdl:Part_identification_code}]}]
    findings: ["RDL constraint 1: `ids.role` must be rdl:Product_configuration_identification_code or a subclass, but found `rdl:Part_identification_code`"]
  an id is of a subclass:
    data: [{context: TP, ids: {id: ER, role: fmv:Product_configuration_id}}]
    objects: {ProductConfiguration: 1, ItemDesignAssociation: 0}
  UR1 is broken:
    data: [{context: TP, ids: ER, designs: [AC, AC]}]
    findings: ["error[constraint] data.json:1: … rule UR1 of ItemDesignAssociation … design is PartVersion `AC`"]
  UR1 is kept by a version and its view:
    data: [{context: TP, ids: ER, designs: [AC, {$ref: AC, $port: partViewDefinition}]}, {context: TP, ids: LR, designs: AC}]
    objects: {ItemDesignAssociation: 3}
  a design is a version or a view:
    data: [{context: TP, ids: ER, designs: {$ref: AC, $port: part}}]
    findings: ["error[wrong-reference] … `designs` takes VersionOrDefinitionSelect, but port `part`"]
  a concept that no template makes comes back as a block:
    data: [{ids: ER, context: {$block: ProductConcept, description: {localizedString: Nameless}}, designs: AC}, {ids: LR, context: TP}]
    roundTrip: true
