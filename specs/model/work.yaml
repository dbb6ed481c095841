model: Ap239Ap233Psm/work
description: Activities, tasks, schemes, work orders and resources.

blocks:
  Activity:
    root: true
    common: id description classifiedAs sameAs
    properties:
      chosenMethod: {refers: ActivityMethod, multiplicity: 0..1}
    assignments: Activity WorkOrder Analysis ActivityMethod Approval Assumption Certification Collection
      ConditionEvaluation Condition Contract DateTime Document Effectivity Environment Justification Location
      Observation ObservedEnvironment OrganizationOrPersonInOrganization Project PropertyDefinition PropertyValue
      RequiredResource SchemeEntry SchemeSubject SchemeVersion SecurityClassification State StateDefinition WorkOutput
      WorkRequest
    holds: ActivityRelationship
  ActivityActual:
    extends: Activity
    root: true
    assignments: ResourceAsRealized
  ActivityAssignment:
    extends: AssignmentObject
    properties:
      assignedActivity: {refers: Activity}
    assignments: ActivityMethod Approval ConditionEvaluation Condition Contract DateTime Document Effectivity
      Justification Location Observation OrganizationOrPersonInOrganization Project PropertyDefinition PropertyValue
      RequiredResource ResourceAsRealized SchemeEntry SchemeSubject SchemeVersion SecurityClassification State
      StateDefinition WorkOutput
  ActivityHappening: {extends: ActivityRelationship}
  ActivityMethod:
    root: true
    common: id description classifiedAs sameAs
    properties:
      consequence: {contains: LocalizedString, multiplicity: 0..*, xml: wrapped}
    assignments: Activity WorkOrder Analysis ActivityMethod Approval Certification Collection ConditionEvaluation
      Condition Contract DateTime Document Effectivity Environment Justification Observation ObservedEnvironment
      OrganizationOrPersonInOrganization Project PropertyDefinition PropertyValue RequiredResource Requirement
      SchemeEntry SchemeSubject SchemeVersion SecurityClassification State StateDefinition WorkOutput WorkRequest
    holds: ActivityMethodRelationship
  ActivityMethodAssignment:
    extends: AssignmentObject
    properties:
      assignedActivityMethod: {refers: ActivityMethod}
    assignments: Approval Certification ConditionEvaluation Condition Contract DateTime Document Effectivity
      Justification Location Observation OrganizationOrPersonInOrganization Project PropertyDefinition PropertyValue
      Requirement SecurityClassification State StateDefinition WorkOutput
  ActivityMethodRealization:
    extends: AssociationObject
    root: true
    common: id
    properties:
      activityMethod: {refers: ActivityMethod}
      realizedBy: {refers: Scheme | SchemeVersion | TaskElement | TaskMethod | TaskMethodVersion}
    assignments: Approval ConditionEvaluation Condition Contract DateTime Document Justification Observation
      OrganizationOrPersonInOrganization Project SecurityClassification
    holds: ActivityMethodRealizationRelationship
  ActivityMethodRealizationRelationship:
    extends: RelationshipObject
    common: id
    properties:
      related: {refers: ActivityMethodRealization}
    assignments: Analysis Approval ConditionEvaluation Condition Contract DateTime Document Justification Observation
      OrganizationOrPersonInOrganization Project PropertyDefinition PropertyValue SecurityClassification
    owner: {relating: ActivityMethodRealization}
  ActivityMethodRelationship:
    extends: RelationshipObject
    common: id
    properties:
      related: {refers: ActivityMethod}
    assignments: Analysis Approval ConditionEvaluation Condition Contract DateTime Document Justification Observation
      OrganizationOrPersonInOrganization Project PropertyDefinition PropertyValue SecurityClassification
    owner: {relating: ActivityMethod}
  ActivityRelationship:
    extends: RelationshipObject
    common: id
    properties:
      related: {refers: Activity}
    assignments: Analysis DateTime Document Observation OrganizationOrPersonInOrganization PropertyDefinition
      PropertyValue
    owner: {relating: Activity}
  AdvisoryNote:
    root: true
    properties:
      advisory: {contains: AdvisoryTaskStep, xml: wrapped}
      appliesTo: {refers: Any}
    assignments: Observation
  AdvisoryTaskStep: {extends: TaskStep}
  ConcurrentElements:
    extends: StructuredTaskElement
    properties:
      elements: {contains: TaskElement, multiplicity: 2..*, xml: wrapped, repeats: true}
  DecisionPoint:
    extends: StructuredTaskElement
    properties:
      condition: {refers: Condition}
      trueCaseElement: {contains: TaskElement, multiplicity: 0..1, xml: wrapped}
      falseCaseElement: {contains: TaskElement, multiplicity: 0..1, xml: wrapped}
      unknownCaseElement: {contains: TaskElement, multiplicity: 0..1, xml: wrapped}
  DecreasingResourceEvent:
    extends: ResourceEvent
    root: true
  DirectedActivity:
    extends: Activity
    root: true
    properties:
      directive: {refers: WorkOrder}
  ElementConstraint:
    extends: TaskElementRelationship
    properties:
      appliesIn: {refers: TaskElement | TaskMethodVersion, multiplicity: 0..1}
  EndTask: {extends: TaskElement}
  ExitLoop: {extends: TaskElement}
  IncreasingResourceEvent:
    extends: ResourceEvent
    root: true
  LoopingElement:
    extends: StructuredTaskElement
    properties:
      repeatedElement: {contains: TaskElement, xml: wrapped}
  ManagedResource:
    root: true
    common: id description classifiedAs sameAs
    properties:
      quantity: {contains: ValueWithUnit, multiplicity: 0..1, xml: wrapped}
      item: {refers: ResourceItem}
    assignments: Activity WorkOrder ActivityMethod Approval Collection ConditionEvaluation Condition Contract DateTime
      Document Location Observation OrganizationOrPersonInOrganization PropertyDefinition PropertyValue SchemeSubject
      SchemeVersion State StateDefinition WorkRequest
    holds: ManagedResourceRelationship
  ManagedResourceRelationship:
    extends: RelationshipObject
    properties:
      related: {refers: ManagedResource}
    assignments: Analysis Approval Condition DateTime Document Justification Observation
      OrganizationOrPersonInOrganization PropertyDefinition PropertyValue
    owner: {relating: ManagedResource}
  RepeatCount:
    extends: LoopingElement
    properties:
      count: {value: Integer}
  RepeatUntil:
    extends: LoopingElement
    properties:
      condition: {refers: Condition}
  RepeatWhile:
    extends: LoopingElement
    properties:
      condition: {refers: Condition}
  RequiredResource:
    root: true
    common: id description classifiedAs sameAs
    properties:
      requiredQuantity: {contains: ValueWithUnit, multiplicity: 0..1, xml: wrapped}
      item: {refers: Any}
    assignments: ActivityMethod Approval Collection Condition DateTime Document Justification Location Observation
      OrganizationOrPersonInOrganization PropertyDefinition PropertyValue Requirement SchemeSubject SchemeVersion
      TaskElement TaskMethod TaskMethodVersion
    holds: RequiredResourceRelationship
  RequiredResourceAssignment:
    extends: AssignmentObject
    properties:
      assignedResource: {refers: RequiredResource}
    assignments: ActivityMethod Approval Condition DateTime Document Effectivity Justification Location Observation
      OrganizationOrPersonInOrganization PropertyDefinition PropertyValue TaskElement TaskMethod TaskMethodVersion
  RequiredResourceRelationship:
    extends: RelationshipObject
    common: id
    properties:
      related: {refers: RequiredResource}
    assignments: Approval Condition Document Justification Observation PropertyDefinition PropertyValue
    owner: {relating: RequiredResource}
  ResourceAsRealized:
    root: true
    common: id description classifiedAs sameAs
    properties:
      quantity: {contains: ValueWithUnit, multiplicity: 0..1, xml: wrapped}
      item: {refers: Any}
    assignments: Activity WorkOrder ActivityMethod Approval ConditionEvaluation DateTime Document Justification
      Observation OrganizationOrPersonInOrganization PropertyDefinition PropertyValue SchemeSubject SchemeVersion State
      StateDefinition
    holds: ResourceAsRealizedRelationship
  ResourceAsRealizedAssignment:
    extends: AssignmentObject
    properties:
      assignedResource: {refers: ResourceAsRealized}
    assignments: Approval ConditionEvaluation DateTime Observation OrganizationOrPersonInOrganization PropertyDefinition
      PropertyValue State StateDefinition
  ResourceAsRealizedRelationship:
    extends: RelationshipObject
    properties:
      related: {refers: RequiredResource | ResourceEvent}
    assignments: ConditionEvaluation Document Observation PropertyDefinition PropertyValue State StateDefinition
    owner: {relating: ResourceAsRealized}
  ResourceEvent:
    abstract: true
    common: id description classifiedAs sameAs
    properties:
      quantity: {contains: ValueWithUnit, multiplicity: 0..1, xml: wrapped}
      resource: {refers: ManagedResource}
    assignments: Activity WorkOrder ActivityMethod Approval Collection ConditionEvaluation Condition Contract DateTime
      Document Justification Observation OrganizationOrPersonInOrganization PropertyDefinition PropertyValue SchemeEntry
      State StateDefinition WorkRequest
    holds: ResourceEventCorrespondenceRelationship ResourceEventRelationship
  ResourceEventCorrespondenceRelationship:
    extends: RelationshipObject
    properties:
      related: {refers: RequiredResource}
    assignments: Document Observation PropertyDefinition PropertyValue State StateDefinition
    owner: {relating: ResourceEvent}
  ResourceEventRelationship:
    extends: RelationshipObject
    properties:
      related: {refers: ResourceEvent}
    assignments: Analysis ConditionEvaluation Condition Document Observation PropertyDefinition PropertyValue State
      StateDefinition
    owner: {relating: ResourceEvent}
  ResourceGroupRelationship:
    extends: ResourceItemRelationship
    properties:
      quantity: {contains: ValueWithUnit, multiplicity: 0..1, xml: wrapped}
  ResourceItem:
    root: true
    common: id description classifiedAs sameAs
    assignments: Activity WorkOrder ActivityMethod Approval Certification Collection ConditionEvaluation Condition
      Contract DateTime Document Justification Location Observation OrganizationOrPersonInOrganization
      PropertyDefinition PropertyValue SchemeSubject SchemeVersion SecurityClassification State StateDefinition
      TaskElement TaskMethod TaskMethodVersion WorkRequest
    holds: ResourceGroupRelationship ResourceItemRelationship
  ResourceItemAssignment:
    extends: AssignmentObject
    properties:
      assignedResource: {refers: ResourceItem}
    assignments: Approval ConditionEvaluation Condition DateTime Document Effectivity Justification Location Observation
      OrganizationOrPersonInOrganization PropertyDefinition PropertyValue State StateDefinition
  ResourceItemRealization:
    extends: AssociationObject
    root: true
    common: id
    properties:
      item: {refers: Any}
      resourceItem: {refers: ResourceItem}
    assignments: Activity WorkOrder ActivityMethod Approval Condition DateTime Document Effectivity Justification
      Observation OrganizationOrPersonInOrganization State StateDefinition
  ResourceItemRelationship:
    extends: RelationshipObject
    common: id
    properties:
      related: {refers: ResourceItem}
    assignments: Analysis Approval ConditionEvaluation Condition Document Justification Observation PropertyDefinition
      PropertyValue State StateDefinition
    owner: {relating: ResourceItem}
  Scheme:
    extends: ActivityMethod
    root: true
    properties:
      versions: {contains: SchemeVersion, multiplicity: 0..*, xml: wrapped}
    holds: SchemeRelationship
  SchemeEntry:
    extends: ActivityMethod
    holds: SchemeEntryRelationship SequencingRelationship
  SchemeEntryAssignment:
    extends: AssignmentObject
    properties:
      assignedEntry: {refers: SchemeEntry}
    assignments: Approval Certification ConditionEvaluation Condition Contract DateTime Document Effectivity
      Justification Location Observation OrganizationOrPersonInOrganization Project PropertyDefinition PropertyValue
      Requirement SecurityClassification State StateDefinition WorkOutput
  SchemeEntryRelationship: {extends: ActivityMethodRelationship}
  SchemeRelationship: {extends: ActivityMethodRelationship}
  SchemeSubjectAssignment:
    extends: AssignmentObject
    properties:
      assignedScheme: {refers: Scheme}
    assignments: Approval Certification ConditionEvaluation Condition Contract DateTime Document Effectivity
      Justification Location Observation OrganizationOrPersonInOrganization Project PropertyDefinition PropertyValue
      Requirement SecurityClassification State StateDefinition WorkOutput
  SchemeVersion:
    extends: ActivityMethod
    properties:
      entries: {contains: SchemeEntry, multiplicity: 0..*, xml: wrapped}
    holds: SchemeVersionRelationship
    owner: {versionOf: Scheme}
  SchemeVersionAssignment:
    extends: AssignmentObject
    properties:
      assignedSchemeVersion: {refers: SchemeVersion}
    assignments: Approval Certification ConditionEvaluation Condition Contract DateTime Document Effectivity
      Justification Location Observation OrganizationOrPersonInOrganization Project PropertyDefinition PropertyValue
      Requirement SecurityClassification State StateDefinition WorkOutput
  SchemeVersionRelationship: {extends: ActivityMethodRelationship}
  SequencingRelationship:
    extends: SchemeEntryRelationship
    properties:
      timeLag: {refers: TimeInterval, multiplicity: 0..1}
  SimultaneousElements: {extends: ConcurrentElements}
  StartTask: {extends: TaskElement}
  StructuredTaskElement: {extends: TaskElement}
  TaskElement:
    extends: ActivityMethod
    assignments: InformationUsageRight Location
    holds: ElementConstraint TaskElementRelationship TaskElementStateRelationship
  TaskElementAssignment:
    extends: AssignmentObject
    properties:
      assignedTaskElement: {refers: TaskElement}
    assignments: Approval Certification ConditionEvaluation Condition Contract DateTime Document Effectivity
      Justification Location Observation OrganizationOrPersonInOrganization Project PropertyDefinition PropertyValue
      Requirement SecurityClassification State StateDefinition WorkOutput
  TaskElementLevels:
    extends: TaskElement
    properties:
      alternatives: {contains: TaskElement, multiplicity: 2..*, xml: wrapped}
  TaskElementRelationship: {extends: ActivityMethodRelationship}
  TaskElementSequence:
    extends: StructuredTaskElement
    properties:
      elements: {contains: TaskElement, multiplicity: 2..*, xml: wrapped, repeats: true}
  TaskElementStateRelationship:
    extends: RelationshipObject
    common: id
    properties:
      state: {refers: StateOrStateDefinitionSelect}
    assignments: Approval DateTime Document Justification Observation OrganizationOrPersonInOrganization
      PropertyDefinition PropertyValue SecurityClassification
    owner: {relating: TaskElement}
  TaskInvocation:
    extends: TaskElement
    properties:
      taskMethod: {refers: TaskMethod | TaskMethodVersion}
  TaskMethod:
    extends: ActivityMethod
    root: true
    properties:
      objective: {refers: TaskObjective, multiplicity: 0..*, xml: wrapped}
      versions: {contains: TaskMethodVersion, multiplicity: 0..*, xml: wrapped}
    assignments: InformationUsageRight Location TaskElement TaskMethod TaskMethodVersion
    holds: TaskMethodRelationship
  TaskMethodAssignment:
    extends: AssignmentObject
    properties:
      assignedTaskMethod: {refers: TaskMethod}
    assignments: Approval Certification ConditionEvaluation Condition Contract DateTime Document Effectivity
      Justification Location Observation OrganizationOrPersonInOrganization Project PropertyDefinition PropertyValue
      RequiredResource Requirement SecurityClassification State StateDefinition WorkOutput
  TaskMethodRelationship: {extends: ActivityMethodRelationship}
  TaskMethodStateRelationship:
    extends: RelationshipObject
    common: id
    properties:
      state: {refers: StateOrStateDefinitionSelect}
    assignments: Approval DateTime Document Justification Observation OrganizationOrPersonInOrganization
      PropertyDefinition PropertyValue
    owner: {relating: TaskMethodVersion}
  TaskMethodVersion:
    extends: ActivityMethod
    properties:
      content: {contains: TaskElement, multiplicity: 0..1, xml: wrapped}
    assignments: InformationUsageRight Location TaskElement TaskMethod TaskMethodVersion
    holds: TaskMethodStateRelationship TaskMethodVersionRelationship
    owner: {versionOf: TaskMethod}
  TaskMethodVersionAssignment:
    extends: AssignmentObject
    properties:
      assignedTaskMethod: {refers: TaskMethodVersion}
    assignments: Approval Certification ConditionEvaluation Condition Contract DateTime Document Effectivity
      Justification Location Observation OrganizationOrPersonInOrganization Project PropertyDefinition PropertyValue
      RequiredResource Requirement SecurityClassification State StateDefinition WorkOutput
  TaskMethodVersionRelationship: {extends: ActivityMethodRelationship}
  TaskObjective:
    root: true
    common: id description classifiedAs sameAs
    assignments: Approval Certification Collection Contract DateTime Document InformationUsageRight Justification
      Observation OrganizationOrPersonInOrganization Project PropertyDefinition PropertyValue SecurityClassification
    holds: TaskObjectiveStateRelationship
  TaskObjectiveStateRelationship:
    extends: RelationshipObject
    common: id
    properties:
      state: {refers: StateOrStateDefinitionSelect}
    assignments: Approval DateTime Document Justification Observation OrganizationOrPersonInOrganization
      PropertyDefinition PropertyValue SecurityClassification
    owner: {relating: TaskObjective}
  TaskStep:
    extends: TaskElement
    properties:
      stepText: {contains: LocalizedString, multiplicity: 1..*, xml: wrapped}
  WorkOrder:
    root: true
    common: id description classifiedAs sameAs
    properties:
      inResponseTo: {refers: WorkRequest, multiplicity: 0..*, xml: wrapped}
    assignments: Approval Assumption Collection Contract DateTime Document Effectivity Justification Observation
      OrganizationOrPersonInOrganization PropertyDefinition PropertyValue State StateDefinition
  WorkOrderAssignment:
    extends: AssignmentObject
    properties:
      assignedWorkOrder: {refers: WorkOrder}
  WorkOutput:
    root: true
    common: id description classifiedAs sameAs
    properties:
      quantity: {contains: ValueWithUnit, multiplicity: 0..1, xml: wrapped}
      outputItem: {refers: Any, multiplicity: 0..1}
    assignments: ActivityMethod Approval Certification Collection DateTime Document Observation
      OrganizationOrPersonInOrganization PropertyDefinition PropertyValue SecurityClassification TaskElement TaskMethod
      TaskMethodVersion
    holds: WorkOutputRelationship
  WorkOutputAssignment:
    extends: AssignmentObject
    properties:
      assignedOutput: {refers: WorkOutput}
    assignments: Analysis ActivityMethod Effectivity Observation PropertyDefinition PropertyValue TaskElement TaskMethod
      TaskMethodVersion
  WorkOutputRelationship:
    extends: RelationshipObject
    properties:
      related: {refers: WorkOutput}
    assignments: Analysis Document Observation PropertyDefinition PropertyValue
    owner: {relating: WorkOutput}
  WorkRequest:
    root: true
    properties:
      id: {contains: Identifier, multiplicity: 1..*, xml: wrapped}
      description: {contains: Descriptor, multiplicity: 0..*, xml: wrapped}
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped}
      sameAs: {contains: Proxy, multiplicity: 0..*, xml: wrapped}
      versionId: {contains: Identifier, multiplicity: 0..*, xml: wrapped}
    assignments: ActivityMethod Approval Assumption Collection Contract DateTime Document Justification Observation
      OrganizationOrPersonInOrganization PropertyDefinition PropertyValue Requirement State StateDefinition
    holds: WorkRequestRelationship
  WorkRequestAssignment:
    extends: AssignmentObject
    properties:
      assignedWorkRequest: {refers: WorkRequest}
    assignments: Approval
  WorkRequestRelationship:
    extends: RelationshipObject
    properties:
      related: {refers: WorkRequest}
    assignments: PropertyDefinition PropertyValue
    owner: {relating: WorkRequest}
