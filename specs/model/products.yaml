model: Ap239Ap233Psm/products
description: Products, parts, assemblies, configurations and collections.

blocks:
  AlternatePartRelationship:
    extends: AlternateProductRelationship
    assignments: InformationUsageRight Requirement State StateDefinition
  AlternateProductRelationship:
    extends: ProductRelationship
    properties:
      criteria: {contains: LocalizedString, multiplicity: 0..*, xml: wrapped}
  AssemblyRelationshipSubstitution:
    extends: RelationshipObject
    properties:
      substituteRelationship: {refers: AssemblyViewRelationship}
    assignments: Analysis Approval DateTime Document InformationUsageRight Observation
      OrganizationOrPersonInOrganization Requirement SecurityClassification State StateDefinition
    owner: {relating: AssemblyViewRelationship}
  AssemblyViewRelationship:
    extends: ViewDefinitionRelationship
    properties:
      locationIndicator: {contains: Identifier, multiplicity: 0..*, xml: wrapped}
      quantity: {contains: ValueWithUnit, multiplicity: 0..1, xml: wrapped}
    assignments: DateTime InformationUsageRight OrganizationOrPersonInOrganization Requirement SecurityClassification
    holds: AssemblyRelationshipSubstitution ComponentUpperLevelIdentification
  Collection:
    extends: Product
    root: true
    assignments: Contract
    holds: CollectionRelationship
  CollectionAssignment:
    extends: AssignmentObject
    properties:
      assignedCollection: {refers: CollectionViewDefinition}
    assignments: Effectivity Location Observation PropertyDefinition PropertyValue
  CollectionMembership:
    extends: AssociationObject
    root: true
    properties:
      member: {refers: Any}
      ofCollection: {refers: CollectionViewDefinition}
    assignments: Effectivity Observation
  CollectionRelationship: {extends: ProductRelationship}
  CollectionVersion:
    extends: ProductVersion
    assignments: Contract
    holds: CollectionVersionRelationship CollectionVersionSequenceRelationship
  CollectionVersionRelationship: {extends: ProductVersionRelationship}
  CollectionVersionSequenceRelationship: {extends: CollectionVersionRelationship}
  CollectionViewDefinition:
    extends: ProductViewDefinition
    assignments: Contract
  ComponentUpperLevelIdentification:
    extends: AssemblyViewRelationship
    properties:
      subAssemblyRelationship: {refers: NextAssemblyViewUsage}
  ItemDesignAssociation:
    extends: AssociationObject
    root: true
    properties:
      configuration: {refers: ProductConfiguration}
      design: {refers: VersionOrDefinitionSelect}
    assignments: Effectivity Observation
    constraints:
      UR1: ItemDesignAssociation::allInstances()->isUnique(Sequence{configuration, design})
  MakeFromRelationship:
    extends: ViewDefinitionUsage
    properties:
      quantity: {contains: ValueWithUnit, multiplicity: 0..1, xml: wrapped}
      priority: {value: Integer, multiplicity: 0..1}
  Market:
    root: true
    common: id description classifiedAs sameAs
    properties:
      marketSegmentType: {contains: LocalizedString, multiplicity: 0..*, xml: wrapped}
    assignments: Collection Document Observation
  NextAssemblyViewUsage: {extends: AssemblyViewRelationship}
  Part:
    extends: Product
    root: true
    assignments: Contract DateTime InformationUsageRight
    holds: AlternatePartRelationship
  PartVersion:
    extends: ProductVersion
    assignments: Contract InformationUsageRight
  PartViewDefinition:
    extends: ProductViewDefinition
    assignments: InformationUsageRight
    holds: MakeFromRelationship
  Product:
    root: true
    common: id description classifiedAs sameAs
    properties:
      versions: {contains: ProductVersion, multiplicity: 0..*, xml: wrapped}
    assignments: Activity WorkOrder Analysis ActivityMethod Approval Assumption Certification Collection Document
      Effectivity Environment Justification Location Observation ObservedEnvironment OrganizationOrPersonInOrganization
      PositionGroup Position PositionType Project Requirement ResourceItem SchemeSubject SchemeVersion
      SecurityClassification SelectedItem State StateDefinition TaskElement TaskMethod TaskMethodVersion WorkRequest
    holds: AlternateProductRelationship ProductRelationship
  ProductAsIndividual:
    extends: Product
    root: true
    assignments: Contract InformationUsageRight
  ProductAsIndividualVersion: {extends: ProductVersion}
  ProductAsIndividualView:
    extends: ProductViewDefinition
    assignments: InformationUsageRight
  ProductAsPlanned:
    extends: ProductAsIndividualVersion
    assignments: Contract InformationUsageRight
  ProductAsRealized:
    extends: ProductAsIndividualVersion
    assignments: Contract InformationUsageRight
  ProductConcept:
    root: true
    common: id description classifiedAs sameAs
    properties:
      targetMarket: {refers: Market, multiplicity: 0..1}
    assignments: Activity WorkOrder Analysis ActivityMethod Approval Assumption Collection DateTime Document Environment
      Observation ObservedEnvironment Project PropertyDefinition PropertyValue State StateDefinition TaskElement
      TaskMethod TaskMethodVersion
  ProductConfiguration:
    root: true
    common: id description classifiedAs sameAs
    properties:
      itemContext: {refers: ProductConcept}
    assignments: Activity WorkOrder ActivityMethod Approval Certification Collection Contract DateTime Document
      Effectivity InformationUsageRight Observation OrganizationOrPersonInOrganization Project PropertyDefinition
      PropertyValue Requirement SecurityClassification State StateDefinition TaskElement TaskMethod TaskMethodVersion
      WorkRequest
    holds: ProductConfigurationHierarchicalRelationship ProductConfigurationRelationship
      ProductConfigurationRevisionSequence
  ProductConfigurationHierarchicalRelationship: {extends: ProductConfigurationRelationship}
  ProductConfigurationRelationship:
    extends: RelationshipObject
    properties:
      related: {refers: ProductConfiguration}
    assignments: Observation PropertyDefinition PropertyValue
    owner: {relating: ProductConfiguration}
  ProductConfigurationRevisionSequence: {extends: ProductConfigurationRelationship}
  ProductDesignToIndividual:
    extends: AssociationObject
    root: true
    properties:
      productDesign: {refers: Product}
      individualProduct: {refers: ProductAsIndividual}
    assignments: Analysis Approval DateTime Document Effectivity Observation SecurityClassification
  ProductDesignVersionToIndividual:
    extends: AssociationObject
    root: true
    properties:
      productDesignVersion: {refers: ProductVersion}
      individualProduct: {refers: ProductAsIndividualVersion}
    assignments: Analysis Approval DateTime Document Effectivity Observation SecurityClassification
  ProductDesignViewToIndividual:
    extends: AssociationObject
    root: true
    properties:
      productAsIndividualView: {refers: ProductAsIndividualView}
      productViewDefinition: {refers: ProductViewDefinition}
    assignments: Observation
  ProductGroup:
    root: true
    common: id description classifiedAs sameAs
    properties:
      membershipRule: {contains: LocalizedString, multiplicity: 0..*, xml: wrapped}
      productGroupContext: {contains: LocalizedString, multiplicity: 0..*, xml: wrapped}
    assignments: Activity WorkOrder ActivityMethod Approval Certification Collection ConditionEvaluation Condition
      Contract DateTime Document Effectivity Environment Location Observation ObservedEnvironment
      OrganizationOrPersonInOrganization Project PropertyDefinition PropertyValue Requirement ResourceItem SchemeSubject
      SchemeVersion SecurityClassification State StateDefinition TaskElement TaskMethod TaskMethodVersion WorkRequest
    holds: ProductGroupRelationship
  ProductGroupMembership:
    extends: AssociationObject
    root: true
    common: id
    properties:
      member: {refers: Product | ProductConcept | ProductGroup | ProductVersion}
      ofGroup: {refers: ProductGroup}
    assignments: Activity WorkOrder ActivityMethod Approval ConditionEvaluation Condition DateTime Document Effectivity
      Observation OrganizationOrPersonInOrganization Project PropertyDefinition PropertyValue Requirement
      SecurityClassification WorkRequest
  ProductGroupRelationship:
    extends: RelationshipObject
    common: id
    properties:
      related: {refers: ProductGroup}
    assignments: Analysis Approval Certification ConditionEvaluation Condition Contract DateTime Document Observation
      OrganizationOrPersonInOrganization Project PropertyDefinition PropertyValue SecurityClassification
    owner: {relating: ProductGroup}
  ProductPlannedToRealized:
    extends: AssociationObject
    root: true
    properties:
      plannedProduct: {refers: ProductAsPlanned}
      realizedProduct: {refers: ProductAsRealized}
    assignments: Analysis Approval DateTime Document Effectivity Observation
  ProductRelationship:
    extends: RelationshipObject
    common: id
    properties:
      related: {refers: Product}
    assignments: Analysis Approval DateTime Document Observation OrganizationOrPersonInOrganization PropertyDefinition
      PropertyValue SecurityClassification
    owner: {relating: Product}
  ProductVersion:
    common: id description classifiedAs sameAs
    properties:
      viewDefinitions: {contains: ProductViewDefinition, multiplicity: 0..*, xml: wrapped}
    assignments: Activity WorkOrder Analysis ActivityMethod Approval Assumption Certification Collection DateTime
      Document Effectivity Environment Justification Location Observation ObservedEnvironment
      OrganizationOrPersonInOrganization PositionGroup Position PositionType Project Requirement ResourceItem
      SchemeSubject SchemeVersion SecurityClassification SelectedItem State StateDefinition TaskElement TaskMethod
      TaskMethodVersion WorkRequest
    holds: ProductVersionRelationship SuppliedPartRelationship
    owner: {versionOf: Product}
  ProductVersionRelationship:
    extends: RelationshipObject
    properties:
      related: {refers: ProductVersion}
    assignments: Activity WorkOrder Analysis ActivityMethod Approval Certification DateTime Document Justification
      Observation PropertyDefinition PropertyValue TaskElement TaskMethod TaskMethodVersion
    owner: {relating: ProductVersion}
  ProductViewDefinition:
    common: id description classifiedAs sameAs
    properties:
      initialContext: {refers: ViewDefinitionContext}
      additionalContexts: {refers: ViewDefinitionContext, multiplicity: 0..*, xml: wrapped}
    assignments: Activity WorkOrder Analysis ActivityMethod Approval Collection DateTime Document Effectivity
      Justification Location Observation OrganizationOrPersonInOrganization PositionGroup Position PositionType
      PropertyDefinition PropertyValue Requirement ResourceItem SchemeSubject SchemeVersion SecurityClassification State
      StateDefinition TaskElement TaskMethod TaskMethodVersion WorkRequest
    holds: AssemblyViewRelationship NextAssemblyViewUsage ProductInAttachmentSlot PromissoryAssemblyViewUsage
      ViewDefinitionRelationship ViewDefinitionUsage
    owner: {viewDefinitionOf: ProductVersion}
    constraints:
      ur1: ProductViewDefinition::allInstances()->isUnique(Sequence{viewDefinitionOf, initialContext})
  PromissoryAssemblyViewUsage: {extends: AssemblyViewRelationship}
  SelectedItemAssignment:
    extends: AssignmentObject
    properties:
      assignedSelectedItem: {contains: Classification, xml: wrapped}
      itemContext: {refers: SelectedItemContextSelect, multiplicity: 0..*, xml: wrappedAlways}
    assignments: Approval DateTime Document Effectivity Observation OrganizationOrPersonInOrganization
  SuppliedPartRelationship:
    extends: ProductVersionRelationship
    assignments: InformationUsageRight
  System:
    extends: Product
    root: true
  SystemVersion:
    extends: ProductVersion
    holds: SystemVersionRelationship SystemVersionSequence
  SystemVersionRelationship: {extends: ProductVersionRelationship}
  SystemVersionSequence: {extends: SystemVersionRelationship}
  SystemViewDefinition: {extends: ProductViewDefinition}
  ViewDefinitionRelationship:
    extends: RelationshipObject
    common: id
    properties:
      related: {refers: ProductViewDefinition}
    assignments: Activity WorkOrder Analysis ActivityMethod Approval Certification ConditionEvaluation Condition
      Document Justification Location Observation PropertyDefinition PropertyValue State StateDefinition TaskElement
      TaskMethod TaskMethodVersion WorkRequest
    owner: {relating: ProductViewDefinition}
  ViewDefinitionUsage: {extends: ViewDefinitionRelationship}
