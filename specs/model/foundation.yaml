model: Ap239Ap233Psm/foundation
description: Identifiers, text, classes and what all relationships and assignments share.

blocks:
  ApplicationDomain:
    root: true
    properties:
      definition: {refers: DefinitionSelect}
      sameAs: {refers: ProxyItemSelect, multiplicity: 0..*, xml: wrapped}
  AssignmentObject:
    abstract: true
    common: id description classifiedAs
    assignments: Activity WorkOrder
    holds: AssignmentObjectRelationship
    owner: {assignedTo: Any}
  AssignmentObjectRelationship:
    extends: RelationshipObject
    properties:
      related: {refers: AssignmentObject}
    assignments: Activity WorkOrder ActivityMethod Approval DateTime Document Justification Observation
      OrganizationOrPersonInOrganization PropertyDefinition PropertyValue
    owner: {relating: AssignmentObject}
  AssociationObject:
    abstract: true
    common: description classifiedAs
  Classification:
    properties:
      class: {refers: ClassSelect, multiplicity: 0..1, xml: attribute, xmlName: classRef}
    assignments: Approval Effectivity Observation Contract DateTime Document InformationUsageRight Justification
      OrganizationOrPersonInOrganization SecurityClassification TimeInterval
    holds: ClassificationRelationship
    primary: class
  ClassificationRelationship:
    extends: RelationshipObject
    properties:
      related: {refers: Classification}
    owner: {relating: Classification}
  DateTimeAssignment:
    extends: AssignmentObject
    properties:
      assignedDate: {value: DateTimeString}
    assignments: Approval Condition DateTime Effectivity Observation OrganizationOrPersonInOrganization TimeInterval
  Descriptor:
    common: id
    properties:
      localizedString: {contains: LocalizedString, multiplicity: 1..*}
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped}
      descriptionContext: {refers: IdentificationContextSelect, multiplicity: 0..*, xml: wrapped}
    assignments: Approval Contract DateTime Document Effectivity InformationUsageRight Justification Observation
      OrganizationOrPersonInOrganization SecurityClassification TimeInterval
    holds: DescriptorRelationship
  DescriptorRelationship:
    extends: RelationshipObject
    properties:
      related: {refers: Descriptor}
    assignments: Approval DateTime Document InformationUsageRight OrganizationOrPersonInOrganization
      SecurityClassification TimeInterval
    owner: {relating: Descriptor}
  ExchangeContextClassLibrary:
    root: true
    properties:
      libraryId: {value: String}
    assignments: Contract
    constraints:
      UR1: ExchangeContextClassLibrary::allInstances()->isUnique(libraryId)
  ExternalClass:
    root: true
    common: description
    properties:
      id: {contains: Identifier, xml: wrapped}
      source: {refers: Any, multiplicity: 0..1}
  ExternalItem:
    root: true
    common: description
    properties:
      id: {contains: Identifier, xml: wrapped}
      source: {refers: Any, multiplicity: 0..1}
    assignments: Document
  ExternalOwlClass:
    root: true
    properties:
      class: {value: String}
    primary: class
    standsFor: class
    constraints:
      ur1: ExternalOwlClass::allInstances()->isUnique(class)
  ExternalOwlObject:
    root: true
    properties:
      individual: {value: String}
    primary: individual
    standsFor: individual
    constraints:
      ur1: ExternalOwlObject::allInstances()->isUnique(individual)
  Identifier:
    common: classifiedAs
    properties:
      idString: {value: IdentifierString, xml: attribute, xmlName: id}
      identificationContext: {refers: IdentificationContextSelect, multiplicity: 0..1, xml: attribute, xmlName: idContextRef}
      role: {refers: ClassSelect, xml: attribute, xmlName: idRoleRef}
    assignments: Approval Contract DateTime Document Effectivity InformationUsageRight Observation
      OrganizationOrPersonInOrganization SecurityClassification TimeInterval
    holds: IdentifierRelationship
    constraints:
      ur1: Identifier::allInstances()->isUnique(Sequence{idString, role, identificationContext})
  IdentifierRelationship:
    extends: RelationshipObject
    properties:
      related: {refers: Identifier}
    assignments: Approval DateTime Document InformationUsageRight Observation OrganizationOrPersonInOrganization
      SecurityClassification TimeInterval
    owner: {relating: Identifier}
  LifeCycleStage:
    root: true
    properties:
      definition: {refers: DefinitionSelect}
      sameAs: {refers: ProxyItemSelect, multiplicity: 0..*, xml: wrapped}
  LocalizedString:
    properties:
      value: {value: String, xml: text}
      lang: {value: LanguageString, multiplicity: 0..1, xml: attribute}
    primary: value
  Proxy:
    properties:
      sameAsRef: {refers: ProxyItemSelect, multiplicity: 0..1, xml: attribute}
    assignments: Approval Contract DateTime Document InformationUsageRight Justification
      OrganizationOrPersonInOrganization Effectivity Observation SecurityClassification TimeInterval
    holds: ProxyRelationship
    primary: sameAsRef
  ProxyItemSelect:
    properties:
      externalOwlObject: {refers: ExternalOwlObject, multiplicity: 0..1}
      externalItem: {refers: ExternalItem, multiplicity: 0..1}
  ProxyRelationship:
    extends: RelationshipObject
    properties:
      related: {refers: Proxy}
    owner: {relating: Proxy}
  RelationshipObject:
    abstract: true
    common: description classifiedAs
    assignments: Effectivity
    owner: {relating: Any}
  SetMembership:
    root: true
    properties:
      member: {refers: Any}
      ofSet: {refers: Any}
  SubsetMember:
    root: true
    properties:
      subset: {refers: Any}
      superset: {refers: Any}
  TimeInterval:
    root: true
    common: id description sameAs
    assignments: Document Observation
    holds: TimeIntervalRelationship
  TimeIntervalAssignment:
    extends: AssignmentObject
    properties:
      assignedTimeInterval: {refers: TimeInterval}
    assignments: Observation
  TimeIntervalEffectivity:
    extends: Effectivity
    root: true
    properties:
      effectivityPeriod: {refers: TimeInterval}
  TimeIntervalRelationship:
    extends: RelationshipObject
    properties:
      related: {refers: TimeInterval}
    assignments: Document Observation
    owner: {relating: TimeInterval}
  TimeIntervalWithBounds:
    extends: TimeInterval
    root: true
    properties:
      primaryBoundActivity: {refers: Activity, multiplicity: 0..1}
      primaryBound: {value: DateTimeString, multiplicity: 0..1}
      secondaryBoundActivity: {refers: Activity, multiplicity: 0..1}
      secondaryBound: {value: DateTimeString, multiplicity: 0..1}
      durationFromPrimaryBound: {contains: NumericalValue, multiplicity: 0..1, xml: wrapped}
  ViewDefinitionContext:
    root: true
    properties:
      applicationDomain: {refers: ApplicationDomain}
      description: {contains: Descriptor, multiplicity: 0..*, xml: wrapped}
      lifeCycleStage: {refers: LifeCycleStage}
    assignments: Analysis Approval DateTime Document Observation OrganizationOrPersonInOrganization
