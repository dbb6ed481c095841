model: Ap239Ap233Psm/states
description: States, conditions, observations and environments.

blocks:
  AndStateCauseEffectDefinition: {extends: StateCauseEffectDefinition}
  CompositionOfState: {extends: StateRelationship}
  CompositionOfStateDefinition: {extends: StateDefinitionRelationship}
  Condition:
    root: true
    common: id description classifiedAs sameAs
    properties:
      parameters: {contains: ConditionParameter, multiplicity: 0..*, xml: wrapped}
    assignments: Analysis Approval DateTime Document Observation OrganizationOrPersonInOrganization PropertyDefinition
      PropertyValue
    holds: ConditionRelationship
  ConditionAssignment:
    extends: AssignmentObject
    properties:
      assignedCondition: {refers: Condition}
    assignments: Approval DateTime Document Effectivity Justification Observation OrganizationOrPersonInOrganization
  ConditionEvaluation:
    root: true
    common: id description classifiedAs sameAs
    properties:
      result: {value: Boolean, multiplicity: 0..1}
      condition: {refers: Condition}
      parameters: {contains: ConditionEvaluationParameter, multiplicity: 0..*, xml: wrapped}
    assignments: Approval DateTime Document Observation OrganizationOrPersonInOrganization PropertyDefinition
      PropertyValue
  ConditionEvaluationAssignment:
    extends: AssignmentObject
    properties:
      assignedConditionEvaluation: {refers: ConditionEvaluation}
    assignments: Approval DateTime Observation OrganizationOrPersonInOrganization
  ConditionEvaluationParameter:
    common: description classifiedAs sameAs
    properties:
      evaluationParameter: {refers: Any}
    assignments: Document Observation
  ConditionParameter:
    common: description classifiedAs sameAs
    properties:
      parameter: {refers: Any, multiplicity: 0..1}
    assignments: Document Observation
  ConditionRelationship:
    extends: RelationshipObject
    properties:
      related: {refers: Condition}
    assignments: Analysis Document Observation PropertyDefinition PropertyValue
    owner: {relating: Condition}
  DefinedStateRelationship:
    extends: RelationshipObject
    common: id
    properties:
      definitiveState: {refers: StateAssertion}
    assignments: Document Observation
    owner: {relating: StateAssessment}
  EnvironmentAssignment:
    extends: AssignmentObject
    properties:
      assignedEnvironment: {refers: EnvironmentDefinitionView}
    assignments: ActivityMethod Approval ConditionEvaluation Condition DateTime Document Effectivity Justification
      Observation OrganizationOrPersonInOrganization PropertyDefinition PropertyValue SecurityClassification
      TimeInterval WorkRequest
  EnvironmentDefinition:
    extends: Product
    root: true
  EnvironmentDefinitionVersion: {extends: ProductVersion}
  EnvironmentDefinitionView:
    extends: ProductViewDefinition
    assignments: Environment ObservedEnvironment
    holds: EnvironmentViewDefinitionRelationship
  EnvironmentViewDefinitionRelationship:
    extends: ViewDefinitionRelationship
    assignments: DateTime OrganizationOrPersonInOrganization SecurityClassification TimeInterval
  Observation:
    root: true
    common: id description classifiedAs sameAs
    properties:
      inContext: {refers: ObservationContextSelect, multiplicity: 0..*, xml: wrapped}
      observedBy: {refers: Any, multiplicity: 0..*}
      observedDuring: {refers: ActivityActual, multiplicity: 0..1}
    assignments: Analysis Approval Collection DateTime Document Observation OrganizationOrPersonInOrganization
      PropertyDefinition PropertyValue SecurityClassification
    holds: ObservationRelationship
  ObservationAssignment:
    extends: AssignmentObject
    properties:
      assignedObservation: {refers: Observation}
    assignments: ActivityMethod Approval ConditionEvaluation Condition DateTime Document Effectivity Justification
      Observation OrganizationOrPersonInOrganization PropertyDefinition PropertyValue SecurityClassification
      TimeInterval WorkRequest
  ObservationConsequence:
    extends: AssociationObject
    root: true
    common: id
    properties:
      inferredFrom: {refers: Observation}
      requests: {refers: WorkRequest}
    assignments: Activity WorkOrder Analysis ActivityMethod Document Observation PropertyDefinition PropertyValue
      TaskElement TaskMethod TaskMethodVersion
  ObservationRelationship:
    extends: RelationshipObject
    properties:
      related: {refers: Observation}
    assignments: Analysis Observation
    owner: {relating: Observation}
  ObservedEnvironment:
    extends: Product
    root: true
  ObservedEnvironmentAssignment:
    extends: AssignmentObject
    properties:
      assignedEnvironment: {refers: ObservedEnvironmentView}
    assignments: ActivityMethod Approval ConditionEvaluation Condition DateTime Document Effectivity Justification
      Observation OrganizationOrPersonInOrganization PropertyDefinition PropertyValue SecurityClassification
      TimeInterval WorkRequest
  ObservedEnvironmentToDefinition:
    extends: AssociationObject
    root: true
    properties:
      definedEnvironment: {refers: EnvironmentDefinition}
      observedEnvironment: {refers: ObservedEnvironment}
    assignments: Activity WorkOrder ActivityMethod Approval ConditionEvaluation Condition DateTime Document Effectivity
      Justification Observation OrganizationOrPersonInOrganization SecurityClassification TimeInterval WorkRequest
  ObservedEnvironmentToDefinitionVersion:
    extends: AssociationObject
    root: true
    properties:
      definedEnvironmentVersion: {refers: EnvironmentDefinitionVersion}
      observedEnvironmentVersion: {refers: ObservedEnvironmentVersion}
    assignments: Activity WorkOrder ActivityMethod Approval ConditionEvaluation Condition DateTime Document Effectivity
      Justification Observation OrganizationOrPersonInOrganization SecurityClassification TimeInterval WorkRequest
  ObservedEnvironmentToDefinitionView:
    extends: AssociationObject
    root: true
    properties:
      definedEnvironmentView: {refers: EnvironmentDefinitionView}
      observedEnvironmentView: {refers: ObservedEnvironmentView}
    assignments: Activity WorkOrder ActivityMethod Approval ConditionEvaluation Condition DateTime Document Effectivity
      Justification Observation OrganizationOrPersonInOrganization SecurityClassification TimeInterval WorkRequest
  ObservedEnvironmentVersion: {extends: ProductVersion}
  ObservedEnvironmentView:
    extends: ProductViewDefinition
    holds: ObservedEnvironmentViewDefinitionRelationship
  ObservedEnvironmentViewDefinitionRelationship:
    extends: ViewDefinitionRelationship
    assignments: DateTime OrganizationOrPersonInOrganization SecurityClassification TimeInterval
  OrStateCauseEffectDefinition: {extends: StateCauseEffectDefinition}
  RelatedConditionParameter:
    root: true
    common: description classifiedAs sameAs
    properties:
      conditonEvaluationParameter: {refers: ConditionEvaluationParameter}
      conditionParameter: {refers: ConditionParameter}
    assignments: Collection Document Observation
  SequenceOfState: {extends: StateRelationship}
  SequenceOfStateDefinition: {extends: StateDefinitionRelationship}
  State:
    root: true
    common: id description classifiedAs sameAs
    assignments: Activity WorkOrder Analysis Collection DateTime Document Observation OrganizationOrPersonInOrganization
      PropertyDefinition PropertyValue Requirement WorkRequest
    holds: CompositionOfState SequenceOfState StateCauseEffect StateRelationship StateTransition
  StateAssertion:
    root: true
    common: id description classifiedAs sameAs
    properties:
      assertedState: {refers: State}
      conformanceState: {refers: StateDefinition}
    assignments: Activity WorkOrder ConditionEvaluation DateTime Document Justification Observation
      OrganizationOrPersonInOrganization PropertyDefinition PropertyValue
  StateAssessment:
    root: true
    common: id description classifiedAs sameAs
    properties:
      assessedState: {refers: State}
      comparableState: {refers: StateDefinition}
    assignments: Activity WorkOrder Analysis Approval ConditionEvaluation DateTime Document Justification Observation
      OrganizationOrPersonInOrganization PropertyDefinition PropertyValue
    holds: DefinedStateRelationship
  StateAssignment:
    extends: AssignmentObject
    properties:
      assignedState: {refers: State}
    assignments: Approval DateTime Document Justification Observation OrganizationOrPersonInOrganization
      PropertyDefinition PropertyValue Requirement
  StateCauseEffect: {extends: StateRelationship}
  StateCauseEffectDefinition: {extends: StateDefinitionRelationship}
  StateComplementDefinition:
    extends: StateDefinitionRelationship
    properties:
      set2: {refers: StateDefinition, multiplicity: 1..*, xml: wrapped}
  StateDefinition:
    root: true
    common: id description classifiedAs sameAs
    properties:
      definition: {refers: DefinitionSelect}
    assignments: Analysis Approval Collection Condition DateTime Document Observation OrganizationOrPersonInOrganization
      PropertyDefinition PropertyValue Requirement WorkRequest
    holds: AndStateCauseEffectDefinition CompositionOfStateDefinition OrStateCauseEffectDefinition
      SequenceOfStateDefinition StateCauseEffectDefinition StateComplementDefinition StateDefinitionRelationship
      StateProperSubsetDefinition StateSubsetDefinition StateSymptomDefinition StateTransitionDefinition
      XorStateCauseEffectDefinition
  StateDefinitionAssignment:
    extends: AssignmentObject
    properties:
      assignedStateDefinition: {refers: StateDefinition}
    assignments: Approval DateTime Effectivity Justification Observation OrganizationOrPersonInOrganization
      PropertyDefinition PropertyValue Requirement
  StateDefinitionRelationship:
    extends: RelationshipObject
    common: id
    properties:
      related: {refers: StateDefinition}
    assignments: Approval Condition DateTime Document Observation OrganizationOrPersonInOrganization PropertyDefinition
      PropertyValue
    owner: {relating: StateDefinition}
  StateObserved:
    extends: State
    root: true
    holds: StatePredictedToObserved
  StatePredicted:
    extends: State
    root: true
  StatePredictedToObserved: {extends: StateRelationship}
  StateProperSubsetDefinition: {extends: StateDefinitionRelationship}
  StateRelationship:
    extends: RelationshipObject
    common: id
    properties:
      related: {refers: State}
    assignments: Activity WorkOrder ActivityMethod Approval DateTime Document Observation
      OrganizationOrPersonInOrganization PropertyDefinition PropertyValue TaskElement TaskMethod TaskMethodVersion
    owner: {relating: State}
  StateSubsetDefinition: {extends: StateDefinitionRelationship}
  StateSymptomDefinition: {extends: StateDefinitionRelationship}
  StateTransition: {extends: StateRelationship}
  StateTransitionDefinition: {extends: StateDefinitionRelationship}
  XorStateCauseEffectDefinition: {extends: StateCauseEffectDefinition}
