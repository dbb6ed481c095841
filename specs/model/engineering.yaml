model: Ap239Ap233Psm/engineering
description: Requirements, analyses, risks and evidence.

blocks:
  Analysis:
    extends: Product
    root: true
  AnalysisAssignment:
    extends: AssignmentObject
    properties:
      assignedAnalysis: {refers: AnalysisVersion}
    assignments: ActivityMethod Certification Condition DateTime Document Effectivity InformationUsageRight
      Justification Observation PropertyDefinition PropertyValue RequiredResource ResourceItem TimeInterval TypeOfPerson
      WorkRequest
  AnalysisDisciplineDefinition:
    extends: ProductViewDefinition
    properties:
      definitionalRepresentations: {refers: AnalysisModelObject, multiplicity: 0..*, xml: wrapped}
  AnalysisModel:
    extends: AnalysisModelObject
    root: true
    properties:
      items: {refers: Any}
    assignments: Collection
  AnalysisModelObject:
    abstract: true
    common: id description classifiedAs sameAs
    properties:
      contextOfItems: {refers: AnalysisRepresentationContext}
  AnalysisRepresentationContext:
    root: true
    common: description classifiedAs sameAs
  AnalysisVersion:
    extends: ProductVersion
    assignments: Contract
    holds: AnalysisVersionRelationship AnalysisVersionSequence
  AnalysisVersionRelationship: {extends: ProductVersionRelationship}
  AnalysisVersionSequence: {extends: AnalysisVersionRelationship}
  Assumption:
    root: true
    common: id description classifiedAs sameAs
    assignments: Approval Collection DateTime Document Effectivity Justification Observation
      OrganizationOrPersonInOrganization State StateDefinition TimeInterval
    holds: AssumptionRelationship
  AssumptionAssignment:
    extends: AssignmentObject
    properties:
      assignedAssumption: {refers: Assumption}
    assignments: Approval DateTime Document Effectivity Justification Observation OrganizationOrPersonInOrganization
      TimeInterval
  AssumptionRelationship:
    extends: RelationshipObject
    common: id
    properties:
      related: {refers: Assumption}
    assignments: Approval DateTime Document Justification Observation OrganizationOrPersonInOrganization TimeInterval
    owner: {relating: Assumption}
  CausalConsequence: {extends: ViewDefinitionRelationship}
  Evidence:
    root: true
    common: id description classifiedAs sameAs
    properties:
      supports: {refers: Any}
      items: {refers: EvidenceItemSelect, multiplicity: 0..*, xml: wrappedAlways}
    assignments: Activity WorkOrder Analysis Approval Certification Collection DateTime Document Effectivity
      InformationUsageRight Justification Observation OrganizationOrPersonInOrganization PropertyDefinition
      PropertyValue SecurityClassification State StateDefinition TimeInterval
  ExternalAnalysisModel:
    extends: AnalysisModelObject
    root: true
    properties:
      externalFile: {refers: DigitalFile}
    assignments: Collection
  ItemAssumed:
    root: true
    common: description classifiedAs sameAs
    properties:
      assumption: {refers: Assumption}
      item: {refers: Any}
    assignments: Approval DateTime Document Effectivity Observation OrganizationOrPersonInOrganization TimeInterval
  Justification:
    root: true
    common: id description classifiedAs sameAs
    properties:
      contextDescription: {contains: LocalizedString, multiplicity: 0..*, xml: wrapped}
    assignments: Activity WorkOrder ActivityMethod Approval DateTime Document Effectivity Observation
      OrganizationOrPersonInOrganization JustificationSupport
    holds: JustificationRelationship
  JustificationAssignment:
    extends: AssignmentObject
    properties:
      assignedJustification: {refers: Justification}
    assignments: Approval Condition DateTime Document Effectivity Observation OrganizationOrPersonInOrganization
  JustificationRelationship:
    extends: RelationshipObject
    common: id
    properties:
      related: {refers: Justification}
    assignments: Approval DateTime Document Observation OrganizationOrPersonInOrganization
    owner: {relating: Justification}
  JustificationSupportAssignment:
    extends: AssignmentObject
    properties:
      assignedSupportItem: {refers: Any}
    assignments: Approval DateTime Document Effectivity Observation OrganizationOrPersonInOrganization
  RelatedConsequence: {extends: ViewDefinitionRelationship}
  Requirement:
    extends: Product
    root: true
    assignments: Contract DateTime InformationUsageRight
  RequirementAssignment:
    extends: AssignmentObject
    properties:
      assignedRequirement: {refers: RequirementViewDefinition}
    assignments: Analysis Approval Contract DateTime Document Effectivity InformationUsageRight Observation
      OrganizationOrPersonInOrganization PropertyDefinition PropertyValue SecurityClassification
  RequirementCollectionRelationship:
    extends: RequirementViewDefinitionRelationship
    assignments: Contract DateTime OrganizationOrPersonInOrganization SecurityClassification
  RequirementSatisfiedBy:
    root: true
    common: id description classifiedAs
    properties:
      satisfiedBy: {refers: Any}
      satisfiedRequirement: {refers: RequirementViewDefinition}
      relatedAssignment: {refers: RequirementAssignment, multiplicity: 0..1}
    assignments: Observation
  RequirementSource:
    root: true
    common: id description classifiedAs sameAs
    properties:
      source: {refers: Any}
      sourcedRequirement: {refers: RequirementViewDefinition}
    assignments: Approval Collection Contract DateTime Document Effectivity Observation
      OrganizationOrPersonInOrganization PropertyDefinition PropertyValue SecurityClassification
  RequirementVersion:
    extends: ProductVersion
    assignments: Contract InformationUsageRight
    holds: RequirementVersionRelationship
  RequirementVersionRelationship:
    extends: ProductVersionRelationship
    common: id
    assignments: Contract OrganizationOrPersonInOrganization SecurityClassification
  RequirementViewDefinition:
    extends: ProductViewDefinition
    properties:
      definitionalRepresentations: {contains: PropertyValue, multiplicity: 0..*, xml: wrapped}
    assignments: Contract InformationUsageRight
    holds: RequirementCollectionRelationship RequirementViewDefinitionRelationship TracingRelationship
  RequirementViewDefinitionRelationship: {extends: ViewDefinitionRelationship}
  Risk:
    extends: Product
    root: true
    assignments: DateTime
    holds: RiskRelationship
  RiskConsequence:
    extends: RiskViewDefinition
    holds: CausalConsequence
  RiskEvent:
    extends: AssignmentObject
    properties:
      assignedActivityMethod: {refers: ActivityMethod}
      probabilityRepresentations: {contains: Probability, multiplicity: 0..*, xml: wrapped}
    assignments: Approval Certification ConditionEvaluation Condition Contract DateTime Document Effectivity
      Justification Location Observation OrganizationOrPersonInOrganization Project PropertyDefinition PropertyValue
      Requirement SecurityClassification State StateDefinition
  RiskImpactAssignment:
    extends: AssignmentObject
    properties:
      assignedRiskImpact: {refers: RiskConsequence}
    assignments: ActivityMethod Approval DateTime Document Observation OrganizationOrPersonInOrganization
      PropertyDefinition PropertyValue
  RiskPerception:
    extends: RiskViewDefinition
    properties:
      riskLevelRepresentations: {contains: PropertyValue, multiplicity: 0..*, xml: wrapped}
    holds: RiskEvent RelatedConsequence RiskPerceptionRelationship
  RiskPerceptionRelationship:
    extends: ViewDefinitionRelationship
    assignments: DateTime
  RiskPerceptionSourceAssignment:
    extends: AssignmentObject
    properties:
      assignedRiskSource: {refers: RiskPerception}
    assignments: ActivityMethod Approval DateTime Document Observation OrganizationOrPersonInOrganization
      PropertyDefinition PropertyValue
  RiskRelationship: {extends: ProductRelationship}
  RiskVersion: {extends: ProductVersion}
  RiskViewDefinition:
    extends: ProductViewDefinition
    abstract: true
  TracingRelationship:
    extends: RequirementViewDefinitionRelationship
    assignments: Contract DateTime OrganizationOrPersonInOrganization SecurityClassification
  Validation:
    root: true
    common: id description classifiedAs sameAs
    properties:
      validates: {refers: Any}
    assignments: Activity WorkOrder Analysis Approval Collection Contract DateTime Document Effectivity
      InformationUsageRight Justification Observation OrganizationOrPersonInOrganization Requirement
      SecurityClassification State StateDefinition TimeInterval
  Verification:
    root: true
    common: id description classifiedAs sameAs
    properties:
      verifies: {refers: Any}
    assignments: Activity WorkOrder Analysis Approval Collection Contract DateTime Document Effectivity
      InformationUsageRight Justification Observation OrganizationOrPersonInOrganization PropertyDefinition
      PropertyValue Requirement SecurityClassification State StateDefinition TimeInterval
    holds: VerificationRelationship
  VerificationRelationship:
    extends: RelationshipObject
    properties:
      related: {refers: Verification}
    assignments: Analysis Approval DateTime Document Observation PropertyDefinition PropertyValue TimeInterval
    owner: {relating: Verification}
