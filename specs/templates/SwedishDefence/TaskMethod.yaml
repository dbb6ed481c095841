template: SwedishDefence:TaskMethod
description: How a task is done, where and how often.
subject: tasks
since: 2
source:
  page: http://www.plcs.org/plcslib/plcslib/data/contexts/SwedishDefence/templates/TaskMethod/template_block_defn.html
  coverage: some properties
  notes: "`documents` and `instructions` are reconstructed, since the page was cut off."
primary: taskMethodId
key: taskMethodId.id

references:
  concernsPlacement: {type: SwedishDefence:PhysicalElement, multiplicity: 1..*}
  performedInZone: {type: SwedishDefence:ZoneElement, multiplicity: 0..1}
  taskMethodInterval: {type: SwedishDefence:Interval, multiplicity: 0..*, create: SwedishDefence:Interval}
  non-executionCausesUsageRestriction:
    type: SwedishDefence:UsageRestrictionDefinition
    multiplicity: 0..*
    create: SwedishDefence:UsageRestrictionDefinition
  documents: {type: SwedishDefence:Document, multiplicity: 0..*}

parts:
  taskMethodId:
    type: OASIS:Identification
    restrict: {path: role, to: fmv:Task_method_id}
    headers: [ID, Number, No, Code, Nr, Nummer]
  taskMethodRevisionId:
    type: OASIS:Identification
    multiplicity: 0..1
    restrict: {path: role, to: rdl:Version_identification_code}
  taskMethodName: {type: OASIS:Descriptor, multiplicity: 0..1, restrict: {path: classifiedAs, to: fmv:Task_method_name}}
  instructions: {type: LocalizedString, multiplicity: 0..1}

private:
  taskMethod: {type: TaskMethod, identity: [taskMethodId.identifier]}
  taskMethodVersion: {type: TaskMethodVersion, identity: [taskMethod, taskMethodRevisionId.identifier]}
  concernsPlacementAssignment: {type: TaskMethodVersionAssignment, each: oneConcernsPlacement in concernsPlacement}
  performedInZoneAssignment: {type: TaskMethodVersionAssignment, when: performedInZone->notEmpty()}
  taskMethodIntervalAssignment: {type: StateDefinitionAssignment, each: oneTaskMethodInterval in taskMethodInterval}
  nonExecutionCausesUsageRestrictionAssignment:
    type: StateDefinitionAssignment
    each: oneNonExecutionCausesUsageRestriction in _'non-executionCausesUsageRestriction'
  documentsAssignment: {type: DocumentAssignment, each: oneDocuments in documents}
  step: {type: TaskStep, when: instructions->notEmpty()}

bindings:
  taskMethod.id: taskMethodId.identifier
  taskMethod.versions: taskMethodVersion
  taskMethod.description: taskMethodName.descriptor
  taskMethodVersion.id: taskMethodRevisionId.identifier
  taskMethodVersion.stateDefinitionAssignment:
    - taskMethodIntervalAssignment
    - nonExecutionCausesUsageRestrictionAssignment
  taskMethodVersion.documentAssignment: documentsAssignment
  taskMethodVersion.content: step
  concernsPlacementAssignment.assignedTaskMethod: taskMethodVersion
  concernsPlacementAssignment.classifiedAs: "'rdl:Task_subject'"
  performedInZoneAssignment.assignedTaskMethod: taskMethodVersion
  performedInZoneAssignment.classifiedAs: "'fmv:Task_zone'"
  taskMethodIntervalAssignment.assignedStateDefinition: oneTaskMethodInterval.stateDefinition
  taskMethodIntervalAssignment.classifiedAs: "'fmv:Task_interval_assignment'"
  nonExecutionCausesUsageRestrictionAssignment.assignedStateDefinition:
    - oneNonExecutionCausesUsageRestriction.stateDefinition
  nonExecutionCausesUsageRestrictionAssignment.classifiedAs: "'fmv:Restriction_if_not_done'"
  documentsAssignment.assignedDocument: oneDocuments.documentVersion
  step.stepText: instructions
  taskMethodRevisionId.context: taskMethodId.identifier
  oneConcernsPlacement.physicalElementDefinition.taskMethodVersionAssignment: concernsPlacementAssignment
  performedInZone.zoneElementDefinition.taskMethodVersionAssignment: performedInZoneAssignment

ports:
  taskMethodVersion: taskMethodVersion
  taskMethod: taskMethod

example:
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
  - {$template: SwedishDefence:ZoneElement, ids: Z500}
  - {$template: SwedishDefence:Document, ids: DOK-1}
  - taskMethodId: ÅTG-1
    taskMethodRevisionId: "1"
    taskMethodName: Byte av pump
    concernsPlacement: 28-22-01
    performedInZone: Z500
    taskMethodInterval: "500H"
    non-executionCausesUsageRestriction: FLYGFÖRBUD
    documents: DOK-1
    instructions: Töm tanken först.
