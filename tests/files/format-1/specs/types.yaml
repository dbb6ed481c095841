model: Ap239Ap233Psm/types
description: >-
  What the blocks of the PLCS PSM (ISO 10303-239, OASIS PLCSlib 1.0) are built from. docs/model.md explains the keys and
  says which facts are inferred; the members of every select are.

namespaces:
  envelope: http://standards.iso.org/iso/ts/10303/-3000/-ed-1/tech/xml-schema/common
  blocks: http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/plcs/plcs-psm/xml-schema/plcs-psm
  container: PlcsDataContainer

valueTypes:
  String: {base: string}
  Integer: {base: integer}
  Real: {base: real}
  Boolean: {base: boolean}
  IdentifierString: {base: name}
  DateTimeString:
    base: dateTime
    constraints:
      XSDDATETIME: self.matches('[0-9]{4}-[0-9]{2}-[0-9]{2}T[0-9]{2}:[0-9]{2}:[0-9]{2}Z')
  LanguageString:
    base: name
    description: a language tag such as en or sv-SE
    constraints:
      XSDLANGUAGE: self.matches('[a-zA-Z]{1,8}(-[a-zA-Z0-9]{1,8})*')

common:
  id: {contains: Identifier, multiplicity: 0..*, xml: wrapped}
  description: {contains: Descriptor, multiplicity: 0..*, xml: wrapped}
  classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped}
  sameAs: {contains: Proxy, multiplicity: 0..*, xml: wrapped}

selects:
  ApprovalPartySelect: Organization | PersonInOrganization
  AssignedDocumentSelect: Document | DocumentDefinition | DocumentVersion | File
  BreakdownOfSelect: ProductViewDefinition
  BreakdownSelect: BreakdownElementDefinition | BreakdownElementUsage
  ClassSelect: ExternalOwlClass | ExternalClass
  CollectionMemberSelect: Any
  ConditionParameterSelect: Any
  DefinitionSelect: ExternalOwlObject | ExternalOwlClass | ExternalItem
  EvidenceItemSelect: ActivityActual | ActivityAssignment | ActivityMethod | ActivityRelationship | AnalysisAssignment |
    ApprovalAssignment | CertificationAssignment | Classification | ContractAssignment | DateTimeAssignment |
    EffectivityAssignment | EnvironmentAssignment | InformationUsageRightAssignment | JustificationAssignment |
    JustificationRelationship | JustificationSupportAssignment | ObservationAssignment | ObservedEnvironmentAssignment |
    ObservedEnvironmentToDefinition | ObservedEnvironmentToDefinitionVersion | ObservedEnvironmentToDefinitionView |
    OrganizationOrPersonInOrganizationAssignment | PersonInOrganization | Product | ProductVersion |
    ProductVersionRelationship | ProductViewDefinition | ProjectAssignment | PropertyDefinitionAssignment |
    PropertyValue | PropertyValueAssignment | Proxy | RiskImpactAssignment | SecurityClassificationAssignment |
    Validation | Verification | ViewDefinitionRelationship
  GeometricLinkSelect: GeometricCoordinateSpace | GeometricModelRelationship | GeometricPlacementOperation
  IdentificationContextSelect: Organization | Identifier
  JustificationSupportAssignmentSelect: Any
  MessageContentSelect: Activity | ActivityMethod | Approval | Certification | Contract | DigitalFile | Location |
    ManagedResource | Observation | Organization | Person | Product | ProductConcept | ProductConfiguration |
    ProductGroup | ProductVersion | ProductViewDefinition | Project | RequiredResource | ResourceAsRealized |
    ResourceEvent | SecurityClassification | State | StateDefinition | Validation | Verification | WorkOrder |
    WorkRequest
  MessageDefinerSelect: Organization | PersonInOrganization
  ObservationContextSelect: Activity | ActivityAssignment | ActivityMethod | AnalysisAssignment |
    InterfaceConnectorOccurrence | Product | ProductGroup | ProductVersion | ProductViewDefinition | RequiredResource |
    ResourceAsRealized | ResourceItem | ViewDefinitionRelationship | WorkOrder | WorkOutput | WorkRequest
  OrganizationOrPersonInOrganizationSelect: Organization | PersonInOrganization
  PersonOrOrganizationOrPersonInOrganizationSelect: Organization | Person | PersonInOrganization
  ProductSelect: ProductViewDefinition | ViewDefinitionRelationship | InterfaceConnectorOccurrence | ProductGroup
  ProxyItemSelect: ExternalOwlObject | ExternalItem
  ResourceItemSelect: Any
  SelectedItemContextSelect: Breakdown | Contract | Part | PartVersion | ProductAsIndividual |
    ProductAsIndividualVersion | ProductConcept | ProductConfiguration | Project
  StateOrStateDefinitionSelect: State | StateDefinition | StateAssignment | StateDefinitionAssignment
  ValueQualifierSelect: ExternalTypeQualifier | PreDefinedTypeQualifier | PrecisionQualifier | UncertaintyQualifier
  VersionOrDefinitionSelect: ProductVersion | ProductViewDefinition
