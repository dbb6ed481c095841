template: SwedishDefence:FaultModeDefinition
description: A fault that an item can have, and the tasks that put it right.
subject: faults
since: 2
source:
  page: http://www.plcs.org/plcslib/plcslib/data/contexts/SwedishDefence/templates/FaultModeDefinition/template_block_defn.html
  coverage: some properties
primary: faultModeDefinitionId
key: faultModeDefinitionId.id

references:
  faultOnItem: {type: SwedishDefence:ItemDefinition}
  concernedLocation: {type: SwedishDefence:PhysicalElement, multiplicity: 0..*}
  rectifyingTask: {type: SwedishDefence:TaskMethod, multiplicity: 1..*}
  causesUsageRestriction:
    type: SwedishDefence:UsageRestrictionDefinition
    multiplicity: 0..*
    create: SwedishDefence:UsageRestrictionDefinition
  operatingMode: {type: SwedishDefence:OperatingMode, multiplicity: 0..*, create: SwedishDefence:OperatingMode}

parts:
  faultModeDefinitionId:
    type: OASIS:Identification
    restrict: {path: role, to: fmv:Fault_mode_id}
    headers: [ID, Number, No, Code, Nr, Nummer]
  faultModeDefinitionDescription:
    type: OASIS:Descriptor
    restrict: {path: classifiedAs, to: fmv:Fault_mode_description}

private:
  stateDefinition: {type: StateDefinition, identity: [faultModeDefinitionId.identifier]}
  faultOnItemAssignment: {type: StateDefinitionAssignment}
  concernedLocationAssignment: {type: StateDefinitionAssignment, each: oneConcernedLocation in concernedLocation}
  rectifyingTaskAssignment: {type: StateDefinitionAssignment, each: oneRectifyingTask in rectifyingTask}
  causesUsageRestrictionLink:
    type: StateDefinitionRelationship
    each: oneCausesUsageRestriction in causesUsageRestriction
  operatingModeLink: {type: StateDefinitionRelationship, each: oneOperatingMode in operatingMode}

bindings:
  stateDefinition.definition: "'fmv:Fault_mode'"
  stateDefinition.id: faultModeDefinitionId.identifier
  stateDefinition.description: faultModeDefinitionDescription.descriptor
  stateDefinition.stateDefinitionRelationship: [causesUsageRestrictionLink, operatingModeLink]
  faultOnItemAssignment.assignedStateDefinition: stateDefinition
  faultOnItemAssignment.classifiedAs: "'fmv:Fault_on_item'"
  concernedLocationAssignment.assignedStateDefinition: stateDefinition
  concernedLocationAssignment.classifiedAs: "'fmv:Fault_location'"
  rectifyingTaskAssignment.assignedStateDefinition: stateDefinition
  rectifyingTaskAssignment.classifiedAs: "'fmv:Rectifying_task'"
  causesUsageRestrictionLink.related: oneCausesUsageRestriction.stateDefinition
  causesUsageRestrictionLink.classifiedAs: "'fmv:Causes_restriction'"
  operatingModeLink.related: oneOperatingMode.stateDefinition
  operatingModeLink.classifiedAs: "'fmv:In_operating_mode'"
  faultOnItem.partViewDefinition.stateDefinitionAssignment: faultOnItemAssignment
  oneConcernedLocation.physicalElementDefinition.stateDefinitionAssignment: concernedLocationAssignment
  oneRectifyingTask.taskMethodVersion.stateDefinitionAssignment: rectifyingTaskAssignment

ports:
  stateDefinition: stateDefinition

example:
  - {$template: SwedishDefence:ItemDefinition, ids: M2822}
  - {$template: SwedishDefence:ItemDefinition, ids: M1000}
  - $template: SwedishDefence:ProductConfiguration
    configuredItemDefinition: M1000
    conceptId: TP-SE
    productConfigurationId: TP-SE-1
    productConfigurationVersionId: "1"
  - $template: SwedishDefence:PhysicalBreakdown
    breakdownOf: TP-SE-1
    physicalStructureId: PS-1
    physicalStructureVersionId: "1"
    physicalStructureType: fmv:Maintenance_breakdown
    physicalStructureStatus: fmv:Approved
  - {$template: SwedishDefence:PhysicalElement, physicalElementId: 28-22-01, breakdown: PS-1}
  - {$template: SwedishDefence:TaskMethod, taskMethodId: ÅTG-1, concernsPlacement: 28-22-01}
  - faultModeDefinitionId: FEL-1
    faultModeDefinitionDescription: Tätningen läcker.
    faultOnItem: M2822
    concernedLocation: 28-22-01
    rectifyingTask: ÅTG-1
    causesUsageRestriction: FLYGFÖRBUD
    operatingMode: FLYG
