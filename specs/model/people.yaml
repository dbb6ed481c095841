model: Ap239Ap233Psm/people
description: People, organizations and places.

blocks:
  Address:
    root: true
    common: id classifiedAs sameAs
    properties:
      name: {value: String, multiplicity: 0..1}
      streetNumber: {value: String, multiplicity: 0..1}
      street: {value: String, multiplicity: 0..1}
      postalBox: {value: String, multiplicity: 0..1}
      town: {value: String, multiplicity: 0..1}
      region: {value: String, multiplicity: 0..1}
      postalCode: {value: String, multiplicity: 0..1}
      country: {value: String, multiplicity: 0..1}
      internalLocation: {value: String, multiplicity: 0..1}
      facsimileNumber: {value: String, multiplicity: 0..1}
      telephoneNumber: {value: String, multiplicity: 0..1}
      electronicMailAddress: {value: String, multiplicity: 0..1}
      telexNumber: {value: String, multiplicity: 0..1}
      url: {value: String, multiplicity: 0..1}
    assignments: Observation PropertyDefinition PropertyValue
  AddressAssignment:
    extends: AssignmentObject
    properties:
      assignedAddress: {refers: Address}
    assignments: Approval DateTime Effectivity Observation OrganizationOrPersonInOrganization TimeInterval
  AddressBasedLocationRepresentation:
    extends: LocationRepresentation
    root: true
    properties:
      postalAddress: {refers: Address}
  ApprovingPersonOrganization:
    root: true
    common: classifiedAs sameAs
    properties:
      personOrganization: {refers: OrganizationOrPersonInOrganizationSelect}
      approvalDate: {value: DateTimeString, multiplicity: 0..1}
      authorizedApproval: {refers: Approval}
    assignments: Collection DateTime Document Justification Observation PositionGroup Position PositionType TimeInterval
  ExperienceGained:
    root: true
    common: classifiedAs sameAs
    properties:
      experienceOf: {refers: ExperienceInstance}
      gainedBy: {refers: PersonOrOrganizationOrPersonInOrganizationSelect}
    assignments: Approval Collection Observation
  ExperienceInstance:
    root: true
    common: id description classifiedAs sameAs
    properties:
      isDefinedBy: {refers: ExperienceType}
      consistsOf: {refers: ActivityActual | ResourceAsRealized, multiplicity: 0..1}
    assignments: Collection DateTime Document Observation PropertyDefinition PropertyValue
  ExperienceType:
    root: true
    common: id description sameAs
    properties:
      consistsOf: {refers: Activity | ActivityMethod | RequiredResource, multiplicity: 0..1}
    assignments: Approval Collection Document Observation
    holds: ExperienceTypeRelationship
  ExperienceTypeRelationship:
    extends: RelationshipObject
    properties:
      componentExperience: {refers: ExperienceType}
    assignments: Observation
    owner: {relating: ExperienceType}
  GlobalLocationRepresentation:
    extends: LocationRepresentation
    root: true
    properties:
      altitude: {contains: ValueWithUnit, multiplicity: 0..1, xml: wrapped}
      geographicalArea: {contains: LocalizedString, multiplicity: 0..*, xml: wrapped}
      latitude: {contains: ValueWithUnit, xml: wrapped}
      longitude: {contains: ValueWithUnit, xml: wrapped}
  Location:
    root: true
    common: id description classifiedAs sameAs
    properties:
      alternativeLocationRepresentations: {refers: LocationRepresentation, multiplicity: 0..*, xml: wrapped}
    assignments: Activity WorkOrder ActivityMethod Assumption Collection Document Observation ResourceItem SchemeSubject
      SchemeVersion State StateDefinition TaskElement TaskMethod TaskMethodVersion WorkRequest
    holds: LocationRelationship
  LocationAssignment:
    extends: AssignmentObject
    properties:
      assignedLocation: {refers: Location}
    assignments: Approval DateTime Document Effectivity Justification Observation OrganizationOrPersonInOrganization
      PropertyDefinition PropertyValue
  LocationRelationship:
    extends: RelationshipObject
    properties:
      related: {refers: Location}
    assignments: Document Observation
    owner: {relating: Location}
  LocationRepresentation:
    common: id description classifiedAs sameAs
    assignments: Activity WorkOrder DateTime Document Observation WorkRequest
  Organization:
    root: true
    properties:
      id: {contains: Identifier, multiplicity: 1..*, xml: wrapped}
      description: {contains: Descriptor, multiplicity: 0..*, xml: wrapped}
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped}
    assignments: Activity WorkOrder Analysis ActivityMethod Collection Document Environment Location Observation
      ObservedEnvironment OrganizationOrPersonInOrganization Address Qualification SchemeSubject SchemeVersion State
      StateDefinition TaskElement TaskMethod TaskMethodVersion WorkRequest
    holds: OrganizationOrganizationTypeRelationship OrganizationRelationship
  OrganizationBasedLocationRepresentation:
    extends: LocationRepresentation
    root: true
    properties:
      locationIdentifications: {refers: OrganizationalLocationIdentification, multiplicity: 0..*, xml: wrapped}
      organizationForLocation: {refers: Organization}
  OrganizationOrPersonInOrganizationAssignment:
    extends: AssignmentObject
    properties:
      assignedEntity: {refers: OrganizationOrPersonInOrganizationSelect}
    assignments: Approval DateTime Document Effectivity Observation OrganizationOrPersonInOrganization PositionGroup
      Position PositionType PropertyDefinition PropertyValue
  OrganizationOrganizationTypeRelationship:
    extends: RelationshipObject
    properties:
      organizationType: {refers: OrganizationType}
    assignments: Approval DateTime Observation
    owner: {relating: Organization}
  OrganizationRelationship:
    extends: RelationshipObject
    properties:
      related: {refers: Organization}
    assignments: Analysis Approval DateTime Document Observation PropertyDefinition PropertyValue TimeInterval
    owner: {relating: Organization}
  OrganizationType:
    root: true
    common: id description sameAs
    assignments: ActivityMethod Collection Document Environment Location Observation ObservedEnvironment SchemeSubject
      SchemeVersion TaskElement TaskMethod TaskMethodVersion
  OrganizationalLocationIdentification:
    root: true
    common: id description classifiedAs sameAs
    properties:
      identificationType: {value: String}
      locationValue: {value: String}
    assignments: Document Observation
  Person:
    root: true
    common: id description classifiedAs sameAs
    properties:
      lastName: {value: String}
      firstName: {value: String, multiplicity: 0..1}
      middleNames: {value: String, multiplicity: 0..*, xml: wrapped, item: STRING, repeats: true}
      prefixTitles: {value: String, multiplicity: 0..*, xml: wrapped, item: STRING, repeats: true}
      suffixTitles: {value: String, multiplicity: 0..*, xml: wrapped, item: STRING, repeats: true}
    assignments: Activity WorkOrder ActivityMethod Collection DateTime Document Location Observation ObservedEnvironment
      PropertyDefinition PropertyValue Qualification SchemeSubject SchemeVersion TimeInterval TypeOfPerson WorkRequest
  PersonInOrganization:
    root: true
    common: id description classifiedAs sameAs
    properties:
      concernedPerson: {refers: Person}
      containingOrganization: {refers: Organization}
    assignments: Activity WorkOrder ActivityMethod Approval Collection DateTime Document Effectivity Location
      Observation ObservedEnvironment OrganizationOrPersonInOrganization Address PropertyDefinition PropertyValue
      Qualification SchemeSubject SchemeVersion State StateDefinition TimeInterval TypeOfPerson WorkRequest
  PersonOrOrganizationOrPersonInOrganizationInPosition:
    root: true
    common: id description classifiedAs sameAs
    properties:
      personOrOrganization: {refers: PersonOrOrganizationOrPersonInOrganizationSelect}
      position: {refers: Position}
    assignments: Approval Collection DateTime Document Observation
    holds: PersonOrOrganizationOrPersonInOrganizationInPositionRelationship
  PersonOrOrganizationOrPersonInOrganizationInPositionRelationship:
    extends: RelationshipObject
    common: id
    properties:
      related: {refers: PersonOrOrganizationOrPersonInOrganizationInPosition}
    assignments: Approval DateTime Document Observation PropertyDefinition PropertyValue
    owner: {relating: PersonOrOrganizationOrPersonInOrganizationInPosition}
  Position:
    root: true
    common: id description classifiedAs sameAs
    properties:
      address: {refers: Address, multiplicity: 0..1}
      positionContext: {refers: Organization | PositionGroup | Project}
    assignments: Activity WorkOrder ActivityMethod Approval Collection Document Location Observation RequiredResource
      TaskElement TaskMethod TaskMethodVersion TypeOfPerson WorkRequest PositionPositionType
    holds: PositionRelationship
  PositionAssignment:
    extends: AssignmentObject
    properties:
      assignedPosition: {refers: Position}
    assignments: Approval DateTime Effectivity Observation OrganizationOrPersonInOrganization PropertyDefinition
      PropertyValue
  PositionGroup:
    root: true
    common: id description classifiedAs sameAs
    assignments: Activity WorkOrder ActivityMethod Collection Document Observation TaskElement TaskMethod
      TaskMethodVersion TypeOfPerson WorkRequest
    holds: PositionGroupRelationship
  PositionGroupAssignment:
    extends: AssignmentObject
    properties:
      assignedPositionGroup: {refers: PositionGroup}
    assignments: Approval DateTime Effectivity Observation OrganizationOrPersonInOrganization PropertyDefinition
      PropertyValue
  PositionGroupRelationship:
    extends: RelationshipObject
    properties:
      position: {refers: Position}
    assignments: Observation
    owner: {relating: PositionGroup}
  PositionPositionTypeAssignment:
    extends: AssignmentObject
    properties:
      assignedPositionType: {refers: PositionType}
    assignments: Approval DateTime Effectivity Observation OrganizationOrPersonInOrganization PropertyDefinition
      PropertyValue
  PositionRelationship:
    extends: RelationshipObject
    properties:
      related: {refers: Position}
    assignments: Document Observation
    owner: {relating: Position}
  PositionType:
    root: true
    common: id description sameAs
    properties:
      definedBy: {refers: TypeOfPerson}
    assignments: ActivityMethod Approval Collection Document Location Observation OrganizationOrPersonInOrganization
      RequiredResource TaskElement TaskMethod TaskMethodVersion TypeOfPerson
  PositionTypeAssignment:
    extends: AssignmentObject
    properties:
      assignedPositionType: {refers: PositionType}
    assignments: Approval DateTime Document Effectivity Observation OrganizationOrPersonInOrganization
      PropertyDefinition PropertyValue
  ProductBasedLocationIdentification:
    extends: LocationRepresentation
    root: true
    properties:
      locationIdentification: {contains: LocalizedString, multiplicity: 1..*, xml: wrapped}
      locationName: {contains: LocalizedString, multiplicity: 0..*, xml: wrapped}
      referencedProduct: {refers: InterfaceConnection | InterfaceConnectorOccurrence | InterfaceDefinitionConnection | Product | ProductVersion}
    assignments: ActivityMethod TaskElement TaskMethod TaskMethodVersion
  QualificationAssignment:
    extends: AssignmentObject
    properties:
      assignedQualificationType: {refers: QualificationType}
    assignments: Approval Certification DateTime Effectivity Observation OrganizationOrPersonInOrganization
      PropertyDefinition PropertyValue
  QualificationType:
    root: true
    common: id description sameAs
    assignments: Approval Collection Document Observation OrganizationOrPersonInOrganization
    holds: QualificationTypeRelationship
  QualificationTypeRelationship:
    extends: RelationshipObject
    properties:
      related: {refers: QualificationType}
    assignments: Document Observation
    owner: {relating: QualificationType}
  RegionalCoordinate:
    root: true
    common: classifiedAs sameAs
    properties:
      coordinateValue: {contains: ValueWithUnit, xml: wrapped}
      gridSystem: {refers: RegionalGridLocationRepresentation}
    assignments: Observation
  RegionalGridLocationRepresentation:
    extends: LocationRepresentation
    root: true
  TypeOfPerson:
    root: true
    common: id description sameAs
    properties:
      has: {refers: TypeOfPersonDefinition, multiplicity: 0..*, xml: wrapped}
    assignments: ActivityMethod Approval Collection Document Location Observation ObservedEnvironment RequiredResource
      SchemeSubject SchemeVersion TaskElement TaskMethod TaskMethodVersion
  TypeOfPersonAssignment:
    extends: AssignmentObject
    properties:
      assignedTypeOfPerson: {refers: TypeOfPerson}
    assignments: Approval DateTime Effectivity Observation OrganizationOrPersonInOrganization PropertyDefinition
      PropertyValue
  TypeOfPersonDefinition:
    root: true
    common: id description classifiedAs sameAs
    assignments: ActivityMethod Collection Document Observation PropertyDefinition PropertyValue TaskElement TaskMethod
      TaskMethodVersion
    holds: TypeOfPersonDefinitionRelationship TypeOfPersonDefinitionRequiredAttributesRelationship
  TypeOfPersonDefinitionRelationship:
    extends: RelationshipObject
    properties:
      related: {refers: TypeOfPersonDefinition}
    assignments: Document Observation PropertyDefinition PropertyValue
    owner: {relating: TypeOfPersonDefinition}
  TypeOfPersonDefinitionRequiredAttributesRelationship:
    extends: RelationshipObject
    properties:
      requiredAttributes: {refers: ExperienceType | QualificationType, multiplicity: 0..*, xml: wrapped}
    assignments: Observation PropertyDefinition PropertyValue
    owner: {relating: TypeOfPersonDefinition}
