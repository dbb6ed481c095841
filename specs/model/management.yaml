model: Ap239Ap233Psm/management
description: Approvals, contracts, projects, documents, messages and effectivity.

blocks:
  Approval:
    root: true
    common: id description classifiedAs sameAs
    properties:
      plannedDate: {value: DateTimeString, multiplicity: 0..1}
      actualDate: {value: DateTimeString, multiplicity: 0..1}
    assignments: Assumption Collection ConditionEvaluation Condition DateTime Document Justification Observation
      OrganizationOrPersonInOrganization PropertyDefinition PropertyValue State StateDefinition TimeInterval
    holds: ApprovalRelationship
  ApprovalAssignment:
    extends: AssignmentObject
    properties:
      assignedApproval: {refers: Approval}
    assignments: ConditionEvaluation Condition Document Effectivity Justification Observation
  ApprovalRelationship:
    extends: RelationshipObject
    properties:
      related: {refers: Approval}
    assignments: Document Observation
    owner: {relating: Approval}
  Certification:
    root: true
    common: id description classifiedAs sameAs
    assignments: Approval Collection DateTime Document InformationUsageRight Location Observation
      OrganizationOrPersonInOrganization State StateDefinition
  CertificationAssignment:
    extends: AssignmentObject
    properties:
      assignedCertification: {refers: Certification}
    assignments: Approval DateTime Document Effectivity InformationUsageRight Location Observation
      OrganizationOrPersonInOrganization PropertyDefinition PropertyValue TimeInterval
  ConditionalEffectivity:
    extends: Effectivity
    root: true
    properties:
      condition: {refers: Condition}
  Contract:
    root: true
    common: id description classifiedAs sameAs
    assignments: Activity WorkOrder ActivityMethod Approval Assumption Collection DateTime Document Location Observation
      OrganizationOrPersonInOrganization PropertyDefinition PropertyValue ResourceItem SchemeSubject SchemeVersion State
      StateDefinition WorkRequest
    holds: ContractRelationship
  ContractAssignment:
    extends: AssignmentObject
    properties:
      assignedContract: {refers: Contract}
    assignments: Approval DateTime Document Effectivity Location Observation OrganizationOrPersonInOrganization
      TimeInterval
  ContractRelationship:
    extends: RelationshipObject
    properties:
      related: {refers: Contract}
    assignments: Document Location Observation PropertyDefinition PropertyValue
    owner: {relating: Contract}
  DatedEffectivity:
    extends: Effectivity
    root: true
    properties:
      startBoundActivity: {refers: Activity, multiplicity: 0..1}
      startBound: {value: DateTimeString, multiplicity: 0..1}
      endBoundActivity: {refers: Activity, multiplicity: 0..1}
      endBound: {value: DateTimeString, multiplicity: 0..1}
  DigitalDocumentDefinition:
    extends: DocumentDefinition
    properties:
      files: {refers: DigitalFile, multiplicity: 0..*, xml: wrapped}
  DigitalFile:
    extends: File
    root: true
    assignments: DateTime InformationUsageRight OrganizationOrPersonInOrganization SecurityClassification
  Document:
    extends: Product
    root: true
    assignments: Contract DateTime InformationUsageRight
  DocumentAssignment:
    extends: AssignmentObject
    properties:
      assignedDocument: {refers: AssignedDocumentSelect}
    assignments: Approval ConditionEvaluation Condition DateTime Document Effectivity Justification Observation
      OrganizationOrPersonInOrganization PropertyDefinition PropertyValue SecurityClassification TimeInterval
  DocumentDefinition:
    extends: ProductViewDefinition
    assignments: InformationUsageRight
    holds: DocumentDefinitionRelationship
  DocumentDefinitionRelationship:
    extends: RelationshipObject
    common: id
    properties:
      related: {refers: DocumentDefinition}
    assignments: Approval DateTime Document InformationUsageRight Justification Observation PropertyDefinition
      PropertyValue
    owner: {relating: DocumentDefinition}
  DocumentVersion:
    extends: ProductVersion
    assignments: Contract InformationUsageRight
  Effectivity:
    root: true
    common: id description classifiedAs sameAs
    assignments: Activity WorkOrder Approval Condition DateTime Document Justification Observation
      OrganizationOrPersonInOrganization
    holds: EffectivityRelationship
  EffectivityAssignment:
    extends: AssignmentObject
    properties:
      assignedEffectivity: {refers: Effectivity}
    assignments: Approval DateTime Document Effectivity Observation OrganizationOrPersonInOrganization
  EffectivityRelationship:
    extends: RelationshipObject
    properties:
      related: {refers: Effectivity}
    assignments: Document Observation
    owner: {relating: Effectivity}
  Envelope:
    root: true
    common: id classifiedAs sameAs
    properties:
      acknowledge: {contains: LocalizedString, multiplicity: 0..*, xml: wrapped}
      wrapping: {refers: Message, multiplicity: 0..1}
    assignments: Activity WorkOrder ActivityMethod Approval DateTime Observation OrganizationOrPersonInOrganization
      PropertyDefinition PropertyValue SecurityClassification TaskElement TaskMethod TaskMethodVersion
    holds: EnvelopeRelationship
  EnvelopeRelationship:
    extends: RelationshipObject
    properties:
      related: {refers: Envelope}
    assignments: Observation
    owner: {relating: Envelope}
  File:
    common: id
    properties:
      versionIds: {contains: Identifier, multiplicity: 0..*, xml: wrapped}
      containedDataType: {contains: Classification, multiplicity: 0..1, xml: wrapped}
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped}
      locations: {refers: ExternalItem, multiplicity: 0..*, xml: wrapped}
      description: {contains: Descriptor, multiplicity: 0..*, xml: wrapped}
    assignments: Activity WorkOrder ActivityMethod Effectivity Location Observation PropertyDefinition PropertyValue
      State StateDefinition TaskElement TaskMethod TaskMethodVersion WorkRequest
    holds: FileRelationship
  FileRelationship:
    extends: RelationshipObject
    properties:
      related: {refers: File}
    assignments: Document InformationUsageRight Justification Observation PropertyDefinition PropertyValue
    owner: {relating: File}
  Hardcopy:
    extends: File
    root: true
    assignments: DateTime InformationUsageRight OrganizationOrPersonInOrganization SecurityClassification
  InformationRight:
    root: true
    common: id description classifiedAs sameAs
    properties:
      restriction: {contains: LocalizedString, multiplicity: 0..*, xml: wrapped}
    assignments: Document Observation
  InformationUsageRight:
    root: true
    common: id description classifiedAs sameAs
    properties:
      comment: {contains: LocalizedString, multiplicity: 0..*, xml: wrapped}
      grantsRight: {refers: InformationRight, multiplicity: 1..*, xml: wrapped}
    assignments: Approval Contract DateTime Document Location Observation OrganizationOrPersonInOrganization
    holds: InformationUsageRightRelationship
  InformationUsageRightAssignment:
    extends: AssignmentObject
    properties:
      assignedInformationUsageRight: {refers: InformationUsageRight}
    assignments: Approval DateTime Effectivity InformationUsageRight Observation
  InformationUsageRightRelationship:
    extends: RelationshipObject
    properties:
      related: {refers: InformationUsageRight}
    assignments: Observation
    owner: {relating: InformationUsageRight}
  ItemUsageEffectivity:
    root: true
    common: classifiedAs sameAs
    properties:
      effectivityDomain: {refers: Effectivity}
      itemUsageRelationship: {refers: ViewDefinitionUsage}
      resolvedConfiguration: {refers: ItemDesignAssociation}
    assignments: Observation
  LotEffectivity:
    extends: Effectivity
    root: true
    properties:
      lotId: {contains: Identifier, multiplicity: 1..*, xml: wrapped}
      lotSize: {contains: ValueWithUnit, xml: wrapped}
  Message:
    root: true
    common: id description classifiedAs sameAs
    properties:
      contains: {refers: MessageContentSelect, multiplicity: 0..*, xml: wrapped}
      definedBy: {refers: OrganizationOrPersonInOrganizationSelect, multiplicity: 0..*, xml: wrapped}
      exchangeContextClassLibrary: {refers: ExchangeContextClassLibrary}
    assignments: Activity WorkOrder ActivityMethod Approval Contract DateTime Document InformationUsageRight
      Justification Observation OrganizationOrPersonInOrganization SecurityClassification State StateDefinition
      TaskElement TaskMethod TaskMethodVersion
    holds: MessageRelationship
  MessageRelationship:
    extends: RelationshipObject
    properties:
      related: {refers: Message}
    assignments: Observation
    owner: {relating: Message}
  PartialDocumentAssignment:
    extends: DocumentAssignment
    properties:
      documentPortion: {contains: LocalizedString, multiplicity: 1..*, xml: wrapped}
  PhysicalDocumentDefinition:
    extends: DocumentDefinition
    properties:
      components: {refers: Hardcopy, multiplicity: 0..*, xml: wrapped}
  ProductAsIndividualEffectivity:
    extends: Effectivity
    root: true
    properties:
      items: {refers: ProductAsIndividual, multiplicity: 1..*, xml: wrapped}
  Project:
    root: true
    common: id description classifiedAs sameAs
    properties:
      responsibleOrganizations: {refers: Organization, multiplicity: 0..*, xml: wrapped}
      plannedStartActivity: {refers: Activity, multiplicity: 0..1}
      plannedStartDate: {value: DateTimeString, multiplicity: 0..1}
      plannedEndActivity: {refers: Activity, multiplicity: 0..1}
      plannedEndDate: {value: DateTimeString, multiplicity: 0..1}
      actualStartDate: {value: DateTimeString, multiplicity: 0..1}
      actualEndDate: {value: DateTimeString, multiplicity: 0..1}
    assignments: Activity WorkOrder ActivityMethod Approval Assumption Certification Collection Contract DateTime
      Document Location Observation OrganizationOrPersonInOrganization PropertyDefinition PropertyValue Requirement
      ResourceItem SchemeSubject SchemeVersion State StateDefinition WorkRequest
    holds: ProjectRelationship
  ProjectAssignment:
    extends: AssignmentObject
    properties:
      assignedProject: {refers: Project}
    assignments: Approval DateTime Effectivity Observation OrganizationOrPersonInOrganization PropertyDefinition
      PropertyValue
  ProjectRelationship:
    extends: RelationshipObject
    properties:
      related: {refers: Project}
    assignments: Analysis Document Observation PropertyDefinition PropertyValue
    owner: {relating: Project}
  SecurityClassification:
    root: true
    common: id description sameAs
    properties:
      definition: {refers: DefinitionSelect}
    assignments: Approval Contract DateTime Document InformationUsageRight Observation
      OrganizationOrPersonInOrganization State StateDefinition TimeInterval
  SecurityClassificationAssignment:
    extends: AssignmentObject
    properties:
      assignedSecurityClassification: {refers: SecurityClassification}
    assignments: Approval DateTime Document Effectivity InformationUsageRight Observation
      OrganizationOrPersonInOrganization
  SerialEffectivity:
    extends: Effectivity
    root: true
    properties:
      startId: {contains: Identifier, multiplicity: 1..*, xml: wrapped}
      endId: {contains: Identifier, multiplicity: 0..*, xml: wrapped}
