template: SwedishDefence:PhysicalBreakdown
description: The structure of physical positions of one configuration.
subject: breakdowns
source:
  page: http://www.plcs.org/plcslib/plcslib/data/contexts/SwedishDefence/templates/PhysicalBreakdown/template_block_defn.html
  coverage: some properties
primary: physicalStructureId
key: physicalStructureId.id

references:
  breakdownOf: {type: SwedishDefence:ProductConfiguration, description: The breakdown is of the configured item's view.}

parts:
  physicalStructureId:
    type: OASIS:Identification
    restrict: {path: role, to: fmv:Physical_structure_id}
  physicalStructureVersionId:
    type: OASIS:Identification
    restrict: {path: role, to: rdl:Version_identification_code}
  physicalStructureName:
    type: OASIS:Descriptor
    multiplicity: 0..1
    restrict: {path: classifiedAs, to: fmv:Physical_structure_name}
  physicalStructureType:
    type: ExternalOwlClass
    description: Such as fmv:Maintenance_breakdown, fmv:Design_breakdown or fmv:Kit_list.
  physicalStructureStatus:
    type: ExternalOwlObject
    description: Such as fmv:Planned, fmv:Approved or fmv:Archived.

private:
  breakdown: {type: PhysicalBreakdown, identity: [physicalStructureId.identifier]}
  version: {type: PhysicalBreakdownVersion, identity: [physicalStructureVersionId.identifier]}
  subject: {type: BreakdownOf}
  kind: {type: Classification}
  status: {type: StateDefinitionAssignment}
  state: {type: StateDefinition, identity: [physicalStructureStatus]}

bindings:
  physicalStructureVersionId.context: physicalStructureId.identifier
  breakdown.id: physicalStructureId.identifier
  breakdown.description: physicalStructureName.descriptor
  breakdown.classifiedAs: kind
  breakdown.versions: version
  version.id: physicalStructureVersionId.identifier
  version.breakdownOf: subject
  version.stateDefinitionAssignment: status
  subject.ofView: breakdownOf.partViewDefinition
  kind.class: physicalStructureType
  status.assignedStateDefinition: state
  state.definition: physicalStructureStatus

ports:
  physicalBreakdown: breakdown
  physicalBreakdownVersion: version

constraints:
  SameNames:
    consistent: [breakdown, physicalStructureName]
    message: One id has different names, and the structure gets them all
    severity: warning

example:
  - {$template: SwedishDefence:ItemDefinition, ids: M1000}
  - $template: SwedishDefence:ProductConfiguration
    configuredItemDefinition: M1000
    conceptId: TP-SE
    productConfigurationId: TP-SE-1
    productConfigurationVersionId: "1"
  - breakdownOf: TP-SE-1
    physicalStructureId: PS-1
    physicalStructureVersionId: "1"
    physicalStructureName: Underhållsstruktur
    physicalStructureType: fmv:Maintenance_breakdown
    physicalStructureStatus: fmv:Approved

models:
  ap239:
    private:
      breakdown: {type: Breakdown}
      version: {type: BreakdownVersion}
    bindings:
      breakdown.breakdownTypeAsClassString: "'physical'"
      breakdown.description: ~
      breakdown.name: physicalStructureName.descriptor
      subject.ofView: ~
      subject.associatedTo: breakdownOf.partViewDefinition
      subject.roleAsClassString: "'subject'"
