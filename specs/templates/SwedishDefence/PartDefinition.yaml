template: SwedishDefence:PartDefinition
description: An item that is a supplier's part.
subject: parts
since: 2
source:
  page: http://www.plcs.org/plcslib/plcslib/data/contexts/SwedishDefence/templates/PartDefinition/template.html
  coverage: some properties
  notes: "The rest is that of SwedishDefence:ItemDefinition, and is reconstructed."
basedOn: SwedishDefence:ItemDefinition

references:
  suppliedBy: {type: SwedishDefence:ExternalActor, create: SwedishDefence:ExternalActor}
  document: {type: SwedishDefence:Document, multiplicity: 0..*}

parts:
  ids: {restrict: {path: role, to: fmv:Suppliers_part_id, applies: some}}
  suppliersPartName: {type: OASIS:Descriptor, restrict: {path: classifiedAs, to: fmv:Suppliers_part_name}}

private:
  suppliedByAssignment: {type: OrganizationOrPersonInOrganizationAssignment}
  documentAssignment: {type: DocumentAssignment, each: oneDocument in document}

bindings:
  suppliedByAssignment.assignedEntity: suppliedBy.organization
  suppliedByAssignment.classifiedAs: "'rdl:Supplier'"
  documentAssignment.assignedDocument: oneDocument.documentVersion
  part.description: [names.descriptor, descriptions.descriptor, suppliersPartName.descriptor]
  partViewDefinition.organizationOrPersonInOrganizationAssignment: suppliedByAssignment
  partViewDefinition.documentAssignment: documentAssignment

example:
  - {$template: SwedishDefence:ExternalActor, contextlessId: SUPPLIER}
  - {$template: SwedishDefence:PartDefinition, ids: P-77, suppliedBy: SUPPLIER, suppliersPartName: Pump}
  - {$template: SwedishDefence:Document, ids: DOK-1}
  - ids: P-77
    versionId: "1"
    names: Bränslepump
    descriptions: Elektrisk.
    classifications: sample:SamplePart
    viewDefinitionContext: {lifeCycleStage: rdl:Utilization_stage}
    suppliedBy: SUPPLIER
    document: DOK-1
    suppliersPartName: "Pump, fuel"

models: ~
