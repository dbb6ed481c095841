model: Ap239Ap233Psm/breakdowns
description: Breakdowns and their elements, slots and interfaces.

blocks:
  AttachmentSlot:
    extends: Product
    root: true
    assignments: DateTime
  AttachmentSlotAsPlanned: {extends: AttachmentSlotVersion}
  AttachmentSlotAsRealized: {extends: AttachmentSlotVersion}
  AttachmentSlotDefinition:
    extends: ProductViewDefinition
    assignments: InformationUsageRight
  AttachmentSlotDesign: {extends: AttachmentSlotVersion}
  AttachmentSlotDesignToPlanned:
    extends: AssociationObject
    root: true
    properties:
      design: {refers: AttachmentSlotDesign}
      planned: {refers: AttachmentSlotAsPlanned}
    assignments: Approval DateTime Document Effectivity InformationUsageRight Observation SecurityClassification State
      StateDefinition
  AttachmentSlotDesignToRealized:
    extends: AssociationObject
    root: true
    properties:
      design: {refers: AttachmentSlotDesign}
      realized: {refers: AttachmentSlotAsRealized}
    assignments: Approval DateTime Document Effectivity InformationUsageRight Observation SecurityClassification State
      StateDefinition
  AttachmentSlotOnProduct:
    root: true
    common: id description classifiedAs sameAs
    properties:
      product: {refers: ProductViewDefinition}
      attachmentSlot: {refers: AttachmentSlotDefinition}
    assignments: Approval Document Effectivity InformationUsageRight Observation SecurityClassification State
      StateDefinition
  AttachmentSlotPlannedToRealized:
    extends: AssociationObject
    root: true
    properties:
      planned: {refers: AttachmentSlotAsPlanned}
      realized: {refers: AttachmentSlotAsRealized}
    assignments: Approval DateTime Document Effectivity Observation SecurityClassification State StateDefinition
  AttachmentSlotVersion:
    extends: ProductVersion
    assignments: InformationUsageRight
  Breakdown:
    extends: Product
    root: true
    assignments: Contract DateTime InformationUsageRight
  BreakdownContext:
    root: true
    common: description classifiedAs sameAs
    properties:
      breakdown: {refers: BreakdownVersion}
      breakdownElement: {refers: BreakdownElementDefinition}
    assignments: Document Observation
    constraints:
      ur1: BreakdownContext::allInstances()->isUnique(Sequence{breakdown, breakdownElement})
  BreakdownElement:
    extends: Product
    root: true
    assignments: Contract DateTime InformationUsageRight
  BreakdownElementDefinition:
    extends: ProductViewDefinition
    holds: BreakdownElementUsage
  BreakdownElementRealization:
    extends: ProductDefinitionElementRelationship
    root: true
    common: id
    assignments: DateTime InformationUsageRight OrganizationOrPersonInOrganization Requirement SecurityClassification
      State StateDefinition
  BreakdownElementUsage:
    extends: ViewDefinitionUsage
    assignments: DateTime InformationUsageRight OrganizationOrPersonInOrganization Requirement SecurityClassification
  BreakdownElementVersion: {extends: ProductVersion}
  BreakdownOf:
    common: description classifiedAs sameAs
    properties:
      ofView: {refers: ProductViewDefinition}
    assignments: Document Effectivity Observation
    owner: {breakdown: BreakdownVersion}
  BreakdownVersion:
    extends: ProductVersion
    properties:
      breakdownOf: {contains: BreakdownOf, multiplicity: 0..*, xml: wrapped}
    assignments: Contract InformationUsageRight
  FunctionalBreakdown:
    extends: Breakdown
    root: true
  FunctionalBreakdownContext:
    extends: BreakdownContext
    root: true
  FunctionalBreakdownVersion: {extends: BreakdownVersion}
  FunctionalElement:
    extends: BreakdownElement
    root: true
  FunctionalElementDefinition:
    extends: BreakdownElementDefinition
    holds: FunctionalElementUsage
  FunctionalElementUsage: {extends: BreakdownElementUsage}
  FunctionalElementVersion: {extends: BreakdownElementVersion}
  HierarchicalInterfaceConnection:
    extends: InterfaceConnection
    root: true
  InZone:
    extends: AssociationObject
    root: true
    properties:
      locatedItem: {refers: InterfaceConnection | InterfaceConnectorOccurrence | InterfaceDefinitionConnection | ProductViewDefinition}
      zone: {refers: ZoneElementDefinition}
    assignments: Approval Document Effectivity Observation PropertyDefinition PropertyValue
  InterfaceConnection:
    root: true
    common: id description classifiedAs sameAs
    properties:
      connecting: {refers: InterfaceConnectorOccurrence | ViewDefinitionRelationship | ProductViewDefinition}
      connected: {refers: InterfaceConnectorOccurrence | ViewDefinitionRelationship | ProductViewDefinition}
    assignments: Activity WorkOrder Analysis ActivityMethod Approval Certification ConditionEvaluation Condition
      DateTime Document Effectivity InformationUsageRight Justification Location Observation
      OrganizationOrPersonInOrganization PropertyDefinition PropertyValue SecurityClassification SelectedItem State
      StateDefinition TaskElement TaskMethod TaskMethodVersion WorkRequest
  InterfaceConnector:
    extends: Product
    root: true
    assignments: InformationUsageRight
  InterfaceConnectorAsPlanned: {extends: InterfaceConnectorVersion}
  InterfaceConnectorAsRealized: {extends: InterfaceConnectorVersion}
  InterfaceConnectorDefinition:
    extends: ProductViewDefinition
    properties:
      connectorOn: {refers: ProductViewDefinition}
    assignments: InformationUsageRight SelectedItem
  InterfaceConnectorDesign: {extends: InterfaceConnectorVersion}
  InterfaceConnectorDesignToPlanned:
    extends: AssociationObject
    root: true
    properties:
      design: {refers: InterfaceConnectorDesign}
      planned: {refers: InterfaceConnectorAsPlanned}
    assignments: Approval DateTime Document Effectivity Observation
  InterfaceConnectorDesignToRealized:
    extends: AssociationObject
    root: true
    properties:
      design: {refers: InterfaceConnectorDesign}
      realized: {refers: InterfaceConnectorAsRealized}
    assignments: Approval DateTime Document Effectivity Observation
  InterfaceConnectorOccurrence:
    root: true
    common: id description classifiedAs sameAs
    properties:
      occurrenceOf: {refers: InterfaceConnectorDefinition}
      connectorOn: {refers: ProductViewDefinition | ViewDefinitionRelationship}
    assignments: Activity WorkOrder Analysis ActivityMethod Approval DateTime Document Effectivity InformationUsageRight
      Justification Location Observation OrganizationOrPersonInOrganization PropertyDefinition PropertyValue Requirement
      SecurityClassification SelectedItem State StateDefinition TaskElement TaskMethod TaskMethodVersion WorkRequest
  InterfaceConnectorPlannedToRealized:
    extends: AssociationObject
    root: true
    properties:
      planned: {refers: InterfaceConnectorAsPlanned}
      realized: {refers: InterfaceConnectorAsRealized}
    assignments: Approval DateTime Document Effectivity Observation
  InterfaceConnectorVersion:
    extends: ProductVersion
    assignments: Contract InformationUsageRight
  InterfaceDefinitionConnection:
    root: true
    common: id description classifiedAs sameAs
    properties:
      connecting: {refers: ProductViewDefinition}
      connected: {refers: ProductViewDefinition}
    assignments: Activity WorkOrder Analysis ActivityMethod Certification ConditionEvaluation Condition DateTime
      Document InformationUsageRight Justification Location Observation OrganizationOrPersonInOrganization
      PropertyDefinition PropertyValue SecurityClassification SelectedItem State StateDefinition TaskElement TaskMethod
      TaskMethodVersion WorkRequest
  InterfaceDefinitionFor:
    extends: AssociationObject
    root: true
    properties:
      interface: {refers: InterfaceSpecificationDefinition}
      interfaceComponent: {refers: InterfaceConnectorOccurrence | ProductViewDefinition}
    assignments: Analysis Approval DateTime Document Effectivity InformationUsageRight Observation
      OrganizationOrPersonInOrganization SecurityClassification
  InterfaceSpecification:
    extends: Product
    root: true
    assignments: InformationUsageRight
  InterfaceSpecificationDefinition:
    extends: ProductViewDefinition
    assignments: InformationUsageRight
  InterfaceSpecificationVersion:
    extends: ProductVersion
    assignments: Contract InformationUsageRight
  PhysicalBreakdown:
    extends: Breakdown
    root: true
  PhysicalBreakdownContext:
    extends: BreakdownContext
    root: true
  PhysicalBreakdownVersion: {extends: BreakdownVersion}
  PhysicalElement:
    extends: BreakdownElement
    root: true
  PhysicalElementDefinition:
    extends: BreakdownElementDefinition
    holds: PhysicalElementUsage
  PhysicalElementUsage: {extends: BreakdownElementUsage}
  PhysicalElementVersion: {extends: BreakdownElementVersion}
  ProductDefinitionElementRelationship:
    extends: RelationshipObject
    root: true
    properties:
      breakdown: {refers: BreakdownSelect}
      product: {refers: ProductSelect}
    assignments: Approval ConditionEvaluation Condition Document Observation PropertyDefinition PropertyValue
  ProductInAttachmentSlot:
    extends: ViewDefinitionUsage
    assignments: DateTime Requirement
  SystemBreakdown:
    extends: Breakdown
    root: true
  SystemBreakdownContext:
    extends: BreakdownContext
    root: true
  SystemBreakdownVersion: {extends: BreakdownVersion}
  SystemElement:
    extends: BreakdownElement
    root: true
  SystemElementDefinition:
    extends: BreakdownElementDefinition
    holds: SystemElementUsage
  SystemElementUsage: {extends: BreakdownElementUsage}
  SystemElementVersion: {extends: BreakdownElementVersion}
  ZoneBreakdown:
    extends: Breakdown
    root: true
  ZoneBreakdownContext:
    extends: BreakdownContext
    root: true
  ZoneBreakdownVersion: {extends: BreakdownVersion}
  ZoneElement:
    extends: BreakdownElement
    root: true
  ZoneElementDefinition:
    extends: BreakdownElementDefinition
    holds: ZoneElementUsage
  ZoneElementUsage: {extends: BreakdownElementUsage}
  ZoneElementVersion: {extends: BreakdownElementVersion}
