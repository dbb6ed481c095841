model: ap239/choices
partOf: ap239
description: "Restated by engine import from ap239.xsd (version N11407;2024-02-14), ap239.exp."
selects:
  ActivityMethodRealizationSelect: Scheme | SchemeVersion | TaskElement | TaskMethod | TaskMethodVersion
  ComplexProductSelect: AlternativeSolution | BreakdownElementView
  AnalysisAssignmentSelect: Collection | CollectionRelationship | CollectionVersion | CollectionVersionRelationship |
    CollectionView | CollectionViewRelationship | Evidence | InterfaceConnection | InterfaceConnector |
    InterfaceConnectorOccurrence | InterfaceConnectorOccurrenceRelationship | InterfaceConnectorRelationship |
    InterfaceConnectorVersion | InterfaceConnectorVersionRelationship | InterfaceConnectorView |
    InterfaceConnectorViewRelationship | InterfaceDefinitionConnection | InterfaceDefinitionFor | InterfaceSpecification |
    InterfaceSpecificationRelationship | InterfaceSpecificationVersion | InterfaceSpecificationVersionRelationship |
    InterfaceSpecificationView | InterfaceSpecificationViewRelationship | ManagedResourceRelationship |
    ResourceEventRelationship | ResourceItemRelationship | RiskPerceptionRelationship | RiskRelationship | Validation |
    Verification | VerificationRelationship
  AssemblyDesignSelect: AssemblyViewRelationship | DefinitionalPartViewUsage | Occurrence
  BreakdownElementRealizationSelect: Activity | ActivityMethod | AssemblyViewRelationship | BreakdownElement |
    BreakdownElementVersion | BreakdownElementView | BreakdownElementViewRelationship | CollectionView |
    IndividualPartView | InterfaceConnectorOccurrence | InterfaceConnectorView | Occurrence | PartView | RequirementView |
    ResourceItem | RiskView | Scheme | SchemeEntry | SchemeVersion | TaskElement | TaskMethod | TaskMethodVersion
  BreakdownOfSelect: BreakdownElementView | CollectionView | DocumentDefinition | IndividualPartView |
    InterfaceConnectorView | InterfaceSpecificationView | Occurrence | PartView | ProductClass | ProductConfiguration |
    RiskView | SlotDefinition | SystemView
  ConditionEvaluationParameterSelect: Collection | CollectionVersion | CollectionView | CollectionViewRelationship |
    Evidence | InterfaceConnection | InterfaceConnector | InterfaceConnectorOccurrence |
    InterfaceConnectorOccurrenceRelationship | InterfaceConnectorVersion | InterfaceConnectorView |
    InterfaceConnectorViewRelationship | InterfaceDefinitionConnection | InterfaceSpecification |
    InterfaceSpecificationVersion | InterfaceSpecificationView | InterfaceSpecificationViewRelationship |
    ObservationAssignment | RequiredResource | ResourceAsRealized | ResourceAsRealizedAssociation | ResourceEvent |
    ResourceItem | ResourceItemAssignment | ResourceItemRealization | ResourceItemRelationship | Validation |
    Verification | VerificationRelationship
  AssignedDocumentSelect: Document | DocumentDefinition | DocumentVersion | File
  EffectivityContextSelect: Activity | Contract | Organization | PersonInOrganization | ProductClass |
    ProductConfiguration | Project
  EvidenceSupportSelect: Validation | Verification
  IdentificationContextSelect: Identifier | Organization
  PersonOrganizationSelect: Organization | Person | PersonInOrganization
  DefinedActivitiesSelect: ActualActivity | ResourceAsRealized
  DefinedMethodsSelect: Activity | ActivityMethod | RequiredResource | Scheme | SchemeEntry | SchemeVersion |
    TaskElement | TaskMethod | TaskMethodVersion
  ClassSelect: Class | ExternalOwlClass
  IndividualOrPartViewSelect: IndividualPartView | PartView | Slot | SlotDefinition | SlotVersion
  ConnectionSelect: InterfaceConnectorOccurrence | BreakdownElementView | BreakdownElementViewRelationship |
    IndividualPartView | InterfaceConnectorView | InterfaceSpecificationView | PartView | PartViewRelationship |
    RiskView | SlotDefinition | SystemViewRelationship
  ConnectorOnSelect: BreakdownElementView | BreakdownElementViewRelationship | IndividualPartView |
    InterfaceConnectorView | InterfaceSpecificationView | PartView | PartViewRelationship | RiskView | SlotDefinition |
    SystemViewRelationship
  InterfaceDefinitionConnectionSelect: BreakdownElementView | InterfaceConnectorView | PartView | RiskView |
    SlotDefinition
  InterfaceDefinitionForSelect: CollectionView | InterfaceConnection | InterfaceConnectorOccurrence |
    InterfaceConnectorView | InterfaceDefinitionConnection | InterfaceSpecificationView | PartView | RiskView |
    SlotDefinition
  AssumedItemSelect: Activity | ActivityAssignment | ActivityMethodAssignment | Analysis | AnalysisVersion | Approval |
    ApprovalAssignment | AssemblyViewRelationship | Breakdown | BreakdownElement | BreakdownElementRealization |
    BreakdownElementVersion | BreakdownElementView | BreakdownElementViewRelationship | BreakdownVersion | Collection |
    CollectionMembership | CollectionVersion | CollectionView | CollectionViewRelationship | Contract |
    ContractAssignment | Document | DocumentDefinition | DocumentVersion | EnvironmentDefinition |
    EnvironmentDefinitionVersion | EnvironmentDefinitionView | IndividualPart | IndividualPartVersion |
    IndividualPartView | InterfaceConnector | InterfaceConnectorOccurrenceRelationship | InterfaceConnectorVersion |
    InterfaceConnectorView | InterfaceConnectorViewRelationship | InterfaceSpecification | InterfaceSpecificationVersion |
    InterfaceSpecificationView | InterfaceSpecificationViewRelationship | Location | LocationAssignment |
    ObservedEnvironment | ObservedEnvironmentVersion | ObservedEnvironmentView | Occurrence | Part | PartVersion |
    PartViewToIndividualPartViewAssociation | ProductConcept | ProductConfiguration | Project | ProjectAssignment |
    Requirement | RequirementAssignment | RequirementVersion | RequirementView | ResourceEvent | ResourceItem |
    ResourceItemAssignment | Risk | RiskImpactAssignment | RiskPerceptionRelationship | RiskVersion | Slot |
    SlotDefinition | SlotVersion | StateAssignment | System | SystemVersion | SystemView | TaskElementAssignment |
    TaskMethodAssignment | TaskMethodVersionAssignment | WorkOrder | WorkRequest
  ItemInSlotSelect: BreakdownElementView | CollectionView | DocumentDefinition | EnvironmentDefinitionView |
    IndividualPartView | InterfaceConnectorView | InterfaceSpecificationView | PartView | RequirementView |
    SlotDefinition
  JustificationSupportAssignmentSelect: Activity | ActivityAssignment | ActivityMethod | ActivityMethodAssignment |
    Analysis | AnalysisAssignment | AnalysisVersion | Approval | AssemblyViewRelationship | Assumption |
    AssumptionAssignment | AssumptionRelationship | Breakdown | BreakdownElement | BreakdownElementVersion |
    BreakdownElementVersionRelationship | BreakdownElementView | BreakdownElementViewRelationship | BreakdownVersion |
    BreakdownVersionRelationship | Certification | Collection | CollectionMembershipRelationship | CollectionVersion |
    CollectionVersionRelationship | CollectionView | CollectionViewRelationship | Contract | Document |
    DocumentDefinition | DocumentDefinitionRelationship | DocumentVersion | DocumentVersionRelationship | Effectivity |
    EnvironmentDefinition | EnvironmentDefinitionVersion | EnvironmentDefinitionView | Event | Evidence |
    FileRelationship | IndividualPart | IndividualPartVersion | IndividualPartVersionRelationship | IndividualPartView |
    InterfaceConnection | InterfaceConnector | InterfaceConnectorOccurrence | InterfaceConnectorOccurrenceRelationship |
    InterfaceConnectorVersion | InterfaceConnectorVersionRelationship | InterfaceConnectorView |
    InterfaceConnectorViewRelationship | InterfaceDefinitionConnection | InterfaceSpecification |
    InterfaceSpecificationVersion | InterfaceSpecificationVersionRelationship | InterfaceSpecificationView |
    InterfaceSpecificationViewRelationship | Location | LocationAssignment | Message | Observation | ObservedEnvironment |
    ObservedEnvironmentVersion | ObservedEnvironmentView | Occurrence | Part | PartVersion | PartVersionRelationship |
    PersonOrganizationAssignment | Project | PropertyDefinition | PropertyDefinitionRelationship | Requirement |
    RequirementVersion | RequirementView | Risk | RiskImpactAssignment | RiskVersion | Scheme | SchemeEntry |
    SchemeVersion | Slot | SlotDefinition | SlotVersion | State | StateAssignment | StateDefinition |
    StateDefinitionAssignment | StateDefinitionRelationship | StateRelationship | System | SystemVersion | TaskElement |
    TaskElementAssignment | TaskMethod | TaskMethodAssignment | TaskMethodVersion | TaskMethodVersionAssignment |
    Validation | Verification | WorkOrder | WorkRequest
  ResourceItemSelect: BreakdownElementVersion | BreakdownElementView | BreakdownVersion | Document | DocumentDefinition |
    DocumentVersion | Organization | ResourceItem | SystemVersion | IndividualPartVersion | InterfaceConnector |
    InterfaceConnectorVersion | InterfaceConnectorView | InterfaceSpecification | InterfaceSpecificationVersion |
    InterfaceSpecificationView | PartVersion | PositionType | ProductGroup | RiskVersion | TypeOfPerson
  ObservationConsequenceSelect: Activity | WorkOrder | WorkRequest
  PartVersionOrProductConfigurationSelect: CollectionVersion | PartVersion | ProductConfiguration | RiskVersion
  PartViewOrProductConfigurationSelect: CollectionView | PartView | ProductConfiguration | RiskView | SlotDefinition
  PersonNameSelect: PersonNameSet | SimplePersonName
  ProductLocatorContextSelect: Collection | CollectionVersion | InterfaceConnection | InterfaceConnector |
    InterfaceConnectorOccurrence | InterfaceConnectorVersion | InterfaceDefinitionConnection | InterfaceSpecification |
    InterfaceSpecificationVersion
  ProductGroupMemberSelect: IndividualPart | IndividualPartVersion | Part | PartVersion | ProductConcept | ProductGroup |
    System | SystemVersion
  OccurrenceUsageContextSelect: BreakdownElementRealization | ViewOccurrenceRelationship
  RequirementSourceSelect: Activity | ActivityMethod | ActivityMethodAssignment | Breakdown | BreakdownElement |
    BreakdownElementVersion | BreakdownElementVersionRelationship | BreakdownElementView |
    BreakdownElementViewRelationship | BreakdownVersion | Collection | CollectionVersion | CollectionView | Contract |
    Document | DocumentDefinition | DocumentVersion | IndividualPart | IndividualPartVersion | IndividualPartView |
    InterfaceConnector | InterfaceConnectorOccurrence | InterfaceConnectorVersion | InterfaceConnectorView |
    InterfaceSpecification | InterfaceSpecificationVersion | InterfaceSpecificationView | Observation |
    ObservationAssignment | Organization | Part | PartVersion | PartView | PersonInOrganization | Project | Requirement |
    RequirementVersion | RequirementView | Risk | RiskVersion | RiskView | Scheme | SchemeEntry | SchemeVersion | Slot |
    SlotDefinition | SlotVersion | System | SystemVersion | SystemView | TaskElement | TaskElementAssignment |
    TaskMethod | TaskMethodAssignment | TaskMethodVersion | TaskMethodVersionAssignment | Validation | Verification
  ResourceAsRealizedAssociationSelect: RequiredResource | ResourceEvent
  ResourceRealizationSelect: IndividualPartVersion | InterfaceConnector | InterfaceConnectorVersion |
    InterfaceConnectorView | InterfaceSpecification | InterfaceSpecificationVersion | InterfaceSpecificationView |
    PartVersion | PositionType | ProductGroup | RiskVersion | TypeOfPerson
  RiskImpactAssignmentSelect: Activity | ActivityAssignment | ActivityMethod | ActivityRelationship | Approval |
    Condition | IndividualPart | IndividualPartVersion | IndividualPartVersionRelationship | IndividualPartView |
    IndividualPartViewRelationship | Organization | Part | PartVersion | PartVersionRelationship | PartView |
    PartViewRelationship | Person | PersonInOrganization | PersonOrganizationAssignment | PropertyDefinition |
    PropertyDefinitionRelationship | PropertyValue | Requirement | RequirementVersion | RequirementVersionRelationship |
    RequirementView | RequirementViewRelationship | ResourceItem | ResourceItemAssignment | ResourceItemRelationship |
    Scheme | SchemeEntry | SchemeVersion | State | StateAssignment | StateDefinitionConfirmedAssociation |
    StateDefinitionHypothesisAssociation | StateDefinitionRelationship | StateDefinitionStateAssociationRelationship |
    StateRelationship | System | SystemVersion | SystemVersionRelationship | SystemView | SystemViewRelationship |
    TaskElement | TaskMethod | TaskMethodVersion
  RiskPerceptionSourceAssignmentSelect: Activity | ActivityMethod | ActivityRelationship | Approval | Condition |
    DocumentAssignment | File | IndividualPart | IndividualPartVersion | IndividualPartVersionRelationship |
    IndividualPartView | IndividualPartViewRelationship | Justification | JustificationAssignment |
    JustificationRelationship | JustificationSupportAssignment | Observation | ObservationAssignment | Organization |
    Part | PartVersion | PartVersionRelationship | PartView | PartViewRelationship | Person | PersonInOrganization |
    PersonOrganizationAssignment | PropertyDefinition | PropertyDefinitionRelationship | PropertyValue | Requirement |
    RequirementVersion | RequirementVersionRelationship | RequirementView | RequirementViewRelationship | ResourceItem |
    ResourceItemAssignment | ResourceItemRealization | ResourceItemRelationship | Scheme | SchemeEntry | SchemeVersion |
    State | StateAssignment | StateDefinition | StateDefinitionConfirmedAssociation |
    StateDefinitionHypothesisAssociation | StateDefinitionRelationship | StateDefinitionStateAssociationRelationship |
    StateRelationship | System | SystemVersion | SystemVersionRelationship | SystemView | SystemViewRelationship |
    TaskElement | TaskMethod | TaskMethodVersion
  SlotOnSelect: BreakdownElementView | IndividualPartView | PartView | SystemView
  SuppliedObjectSelect: Activity | ActivityMethod | Breakdown | BreakdownElement | BreakdownElementVersion |
    BreakdownElementView | BreakdownVersion | Class | ClassAttribute | Condition | ConfiguredAssemblyEffectivity |
    Contract | Document | DocumentDefinition | DocumentVersion | Effectivity | Event | ExternalOwlClass | File |
    IndividualPartView | InformationRight | InformationUsageRight | Occurrence | Organization | Part | PartVersion |
    PartView | PersonInOrganization | ProductClass | ProductConfiguration | Project | Representation | Requirement |
    RequirementSatisfactionAssertion | RequirementVersion | RequirementView | Risk | RiskVersion | RiskView | Scheme |
    SchemeEntry | SchemeVersion | SecurityClassification | Slot | SlotDefinition | SlotVersion | Specification |
    SpecificationCategory | SpecificationInclusion | System | SystemVersion | SystemView | TaskElement | TaskMethod |
    TaskMethodVersion | WorkOrder | WorkRequest
  StateOrStateDefinitionSelect: State | StateAssignment | StateDefinition | StateDefinitionAssignment
  MethodOrMethodVersionSelect: TaskMethod | TaskMethodVersion
  ValidationSelect: ActivityMethod | BreakdownElementVersion | BreakdownVersion | CollectionVersion | DocumentVersion |
    IndividualPartVersion | InterfaceConnectorVersion | InterfaceSpecificationVersion | PartVersion |
    PersonOrganizationAssignment | RequirementVersion | RiskVersion | Scheme | SchemeEntry | SchemeVersion | SlotVersion |
    StateDefinition | SystemVersion | TaskElement | TaskMethod | TaskMethodVersion
  UnitSelect: ExternalUnit | Unit
choices:
  ProxyItemSelect:
    refers: ExternalItem | ExternalOwlObject
    elements:
      ProxyString: {value: String}
  ClassSelect:
    refers: Class | ExternalOwlClass
    elements:
      ClassString: {value: String}
  DescriptorSelect:
    elements:
      Descriptor: {contains: Descriptor, multiplicity: 1..*}
      LocalizedString: {contains: LocalizedString, multiplicity: 1..*}
  Id:
    elements:
      Identifier: {contains: Identifier, multiplicity: 0..*}
    attributes:
      string: {value: String, multiplicity: 0..1, xmlName: id}
  AnalysisModelItemsSelect:
    refers: CollectionVersion | DocumentVersion | SchemeEntry | StateDefinition | StateDefinitionTransition
  ApprovalScopeSelect:
    refers: Activity | Contract | Organization | PersonInOrganization | ProductClass | ProductConfiguration | Project
  TransformationSelect: {refers: GeometricRepresentationRelationship, contains: CartesianTransformation}
  IdentifierSelect:
    elements:
      Identifier: {contains: Identifier, set: IdentifierSet}
      IdentifierString: {value: String}
    mayBeEmpty: true
  CollectionMemberSelect:
    refers: Activity | ActivityAssignment | ActivityMethod | ActivityMethodAssignment | ActivityMethodRealization |
      ActivityMethodRelationship | ActivityRelationship | AddressAssignment | AdvisoryNote | Analysis |
      AnalysisAssignment | AnalysisVersion | Approval | ApprovalAssignment | ApprovalRelationship |
      AssemblyViewRelationship | Assumption | AssumptionAssignment | AssumptionRelationship | Breakdown |
      BreakdownElement | BreakdownElementRealization | BreakdownElementVersion | BreakdownElementVersionRelationship |
      BreakdownElementView | BreakdownElementViewRelationship | BreakdownMember | BreakdownOf | BreakdownVersion |
      BreakdownVersionRelationship | Certification | CertificationAssignment | Class | Classification | Collection |
      CollectionAssignment | CollectionMembership | CollectionMembershipRelationship | CollectionRelationship |
      CollectionVersion | CollectionVersionRelationship | CollectionView | CollectionViewRelationship | Condition |
      ConditionAssignment | ConditionEvaluation | ConditionEvaluationAssignment | ConditionEvaluationParameter |
      ConditionParameter | ConditionRelationship | ConfiguredAssemblyEffectivity | Contract | ContractAssignment |
      ContractRelationship | DateTimeAssignment | Document | DocumentAssignment | DocumentDefinition |
      DocumentDefinitionRelationship | DocumentVersion | DocumentVersionRelationship | Effectivity |
      EffectivityAssignment | EffectivityRelationship | Envelope | EnvelopeRelationship | EnvironmentAssignment |
      EnvironmentDefinition | EnvironmentDefinitionVersion | EnvironmentDefinitionView | Event | EventAssignment |
      EventRelationship | Evidence | ExperienceGained | ExperienceInstance | ExperienceType | ExperienceTypeRelationship |
      File | FileRelationship | Identifier | IdentifierRelationship | InZone | IndividualPart | IndividualPartVersion |
      IndividualPartVersionRelationship | IndividualPartView | InformationRight | InformationUsageRight |
      InformationUsageRightAssignment | InformationUsageRightRelationship | InterfaceConnection | InterfaceConnector |
      InterfaceConnectorOccurrence | InterfaceConnectorOccurrenceRelationship | InterfaceConnectorRelationship |
      InterfaceConnectorVersion | InterfaceConnectorVersionRelationship | InterfaceConnectorView |
      InterfaceConnectorViewRelationship | InterfaceDefinitionConnection | InterfaceDefinitionFor |
      InterfaceSpecification | InterfaceSpecificationRelationship | InterfaceSpecificationVersion |
      InterfaceSpecificationVersionRelationship | InterfaceSpecificationView | InterfaceSpecificationViewRelationship |
      ItemAssumed | Justification | JustificationAssignment | JustificationRelationship | JustificationSupportAssignment |
      Language | Location | LocationAssignment | LocationRelationship | Locator | ManagedResource |
      ManagedResourceRelationship | Market | MeasureQualification | Message | MessageRelationship | Observation |
      ObservationAssignment | ObservationConsequence | ObservationRelationship | ObservedEnvironment |
      ObservedEnvironmentAssignment | ObservedEnvironmentToDefinition | ObservedEnvironmentToDefinitionVersion |
      ObservedEnvironmentToDefinitionView | ObservedEnvironmentVersion | ObservedEnvironmentView | Occurrence |
      Organization | OrganizationOrganizationTypeAssociation | OrganizationRelationship | OrganizationType | Part |
      PartRelationship | PartToIndividualPartAssociation | PartVersion | PartVersionRelationship |
      PartVersionToIndividualPartVersionAssociation | PartView | PartViewToIndividualPartViewAssociation | Person |
      PersonInOrganization | PersonOrganizationAssignment | PersonOrganizationInPosition |
      PersonOrganizationInPositionRelationship | Position | PositionAssignment | PositionGroup | PositionGroupAssignment |
      PositionGroupAssociation | PositionPositionTypeAssociation | PositionRelationship | PositionType |
      PositionTypeAssignment | PrecisionQualifier | ProductConcept | ProductConfiguration |
      ProductConfigurationRelationship | ProductDesignAssociation | ProductGroup | ProductGroupMembership | Project |
      ProjectAssignment | ProjectRelationship | PropertyDefinition | PropertyDefinitionRelationship | PropertyValue |
      PropertyValueAssignment | QualificationAssignment | QualificationType | QualificationTypeRelationship |
      RelatedConditionParameter | Representation | RepresentationContext | RepresentationItem |
      RepresentationRelationship | RequiredResource | RequiredResourceAssignment | RequiredResourceRelationship |
      Requirement | RequirementAssignment | RequirementSatisfactionAssertion | RequirementSource | RequirementVersion |
      RequirementView | ResourceAsRealized | ResourceAsRealizedAssignment | ResourceAsRealizedAssociation |
      ResourceEvent | ResourceEventCorrespondenceAssociation | ResourceEventRelationship | ResourceItem |
      ResourceItemAssignment | ResourceItemRealization | ResourceItemRelationship | Risk | RiskImpactAssignment |
      RiskPerceptionSourceAssignment | RiskRelationship | RiskVersion | RiskView | Scheme | SchemeEntry |
      SchemeEntryRelationship | SchemeRelationship | SchemeVersion | SchemeVersionRelationship | SecurityClassification |
      SecurityClassificationAssignment | Slot | SlotDefinition | SlotDesignToPlanned | SlotDesignToRealized | SlotOn |
      SlotPlannedToRealized | SlotVersion | State | StateAssignment | StateDefinition | StateDefinitionAssignment |
      StateDefinitionRelationship | StateDefinitionStateAssociation | StateDefinitionStateAssociationRelationship |
      StateRelationship | System | SystemVersion | SystemView | TaskElement | TaskElementAssignment |
      TaskElementRelationship | TaskElementStateAssociation | TaskMethod | TaskMethodAssignment | TaskMethodRelationship |
      TaskMethodStateAssociation | TaskMethodVersion | TaskMethodVersionAssignment | TaskMethodVersionRelationship |
      TaskObjective | TaskObjectiveStateAssociation | TimeInterval | TimeIntervalAssignment | TimeIntervalRelationship |
      TypeOfPerson | TypeOfPersonAssignment | TypeOfPersonDefinition | TypeOfPersonDefinitionRelationship |
      TypeOfPersonDefinitionRequiredAttributesAssociation | TypeQualifier | UncertaintyQualifier | Unit | Validation |
      Verification | VerificationRelationship | ViewContext | ViewOccurrenceRelationship | WorkOrder | WorkRequest |
      WorkRequestAssignment
    elements:
      DateTimeString: {value: DateTimeString}
  ParameterSelect:
    refers: Activity | ActivityAssignment | ActivityMethod | ActivityMethodAssignment | AddressAssignment | Approval |
      ApprovalAssignment | Breakdown | BreakdownElement | BreakdownElementVersion | BreakdownElementView |
      BreakdownElementViewRelationship | BreakdownOf | BreakdownVersion | CertificationAssignment | Classification |
      Collection | CollectionMembershipRelationship | CollectionRelationship | CollectionVersion | CollectionView |
      ConditionAssignment | ConditionRelationship | ContractAssignment | DateTimeAssignment | Descriptor | Document |
      DocumentAssignment | DocumentDefinition | DocumentDefinitionRelationship | DocumentVersion | Effectivity |
      EffectivityAssignment | EnvironmentView | EventAssignment | Evidence | Identifier | IndividualPart |
      IndividualPartVersion | IndividualPartView | IndividualPartViewRelationship | InformationUsageRightAssignment |
      InterfaceConnection | InterfaceConnector | InterfaceConnectorOccurrence | InterfaceConnectorOccurrenceRelationship |
      InterfaceConnectorRelationship | InterfaceConnectorVersion | InterfaceConnectorVersionRelationship |
      InterfaceConnectorView | InterfaceConnectorViewRelationship | InterfaceDefinitionConnection |
      InterfaceSpecification | InterfaceSpecificationRelationship | InterfaceSpecificationVersion |
      InterfaceSpecificationVersionRelationship | InterfaceSpecificationView | InterfaceSpecificationViewRelationship |
      ManagedResource | ObservationAssignment | Organization | Part | PartVersion | PartView | PartViewRelationship |
      PersonOrganizationAssignment | ProductConcept | ProductConfiguration | ProjectAssignment | PropertyDefinition |
      PropertyDefinitionAssignment | PropertyDefinitionRelationship | PropertyValue | PropertyValueAssignment |
      PropertyValueRelationship | Proxy | RequiredResource | RequiredResourceRelationship | Requirement |
      RequirementAssignment | RequirementVersion | RequirementView | RequirementViewRelationship | ResourceAsRealized |
      ResourceAsRealizedAssociation | ResourceEvent | ResourceItem | ResourceItemAssignment | ResourceItemRealization |
      ResourceItemRelationship | Risk | RiskVersion | RiskView | Scheme | SchemeEntry | SchemeVersion |
      SecurityClassificationAssignment | Slot | SlotDefinition | SlotDefinitionRelationship | SlotVersion |
      Specification | SpecificationAssignment | SpecificationCategoryAssignment | SpecificationConditionAssignment |
      SpecificationInclusionAssignment | System | SystemVersion | SystemView | SystemViewRelationship | TaskElement |
      TaskElementAssignment | TaskMethod | TaskMethodAssignment | TaskMethodVersion | TaskMethodVersionAssignment |
      TimeIntervalAssignment | Validation | Verification | VerificationRelationship | WorkOrderAssignment | WorkRequest |
      WorkRequestAssignment
    contains: ConditionParameter | Condition
    elements:
      DateTimeString: {value: DateTimeString}
    mayBeEmpty: true
  EvaluationParameterSelect:
    refers: ConditionEvaluationParameter | Collection | CollectionVersion | CollectionView | CollectionViewRelationship |
      Evidence | InterfaceConnection | InterfaceConnector | InterfaceConnectorOccurrence |
      InterfaceConnectorOccurrenceRelationship | InterfaceConnectorVersion | InterfaceConnectorView |
      InterfaceConnectorViewRelationship | InterfaceDefinitionConnection | InterfaceSpecification |
      InterfaceSpecificationVersion | InterfaceSpecificationView | InterfaceSpecificationViewRelationship |
      ObservationAssignment | RequiredResource | ResourceAsRealized | ResourceAsRealizedAssociation | ResourceEvent |
      ResourceItem | ResourceItemAssignment | ResourceItemRealization | ResourceItemRelationship | Validation |
      Verification | VerificationRelationship
    mayBeEmpty: true
  ConditionParameterSelect:
    refers: Activity | ActivityAssignment | ActivityMethod | ActivityMethodAssignment | AddressAssignment | Approval |
      ApprovalAssignment | Breakdown | BreakdownElement | BreakdownElementVersion | BreakdownElementView |
      BreakdownElementViewRelationship | BreakdownOf | BreakdownVersion | CertificationAssignment | Classification |
      Collection | CollectionMembershipRelationship | CollectionRelationship | CollectionVersion | CollectionView |
      ConditionAssignment | ConditionRelationship | ContractAssignment | DateTimeAssignment | Descriptor | Document |
      DocumentAssignment | DocumentDefinition | DocumentDefinitionRelationship | DocumentVersion | Effectivity |
      EffectivityAssignment | EnvironmentView | EventAssignment | Evidence | Identifier | IndividualPart |
      IndividualPartVersion | IndividualPartView | IndividualPartViewRelationship | InformationUsageRightAssignment |
      InterfaceConnection | InterfaceConnector | InterfaceConnectorOccurrence | InterfaceConnectorOccurrenceRelationship |
      InterfaceConnectorRelationship | InterfaceConnectorVersion | InterfaceConnectorVersionRelationship |
      InterfaceConnectorView | InterfaceConnectorViewRelationship | InterfaceDefinitionConnection |
      InterfaceSpecification | InterfaceSpecificationRelationship | InterfaceSpecificationVersion |
      InterfaceSpecificationVersionRelationship | InterfaceSpecificationView | InterfaceSpecificationViewRelationship |
      ManagedResource | ObservationAssignment | Organization | Part | PartVersion | PartView | PartViewRelationship |
      PersonOrganizationAssignment | ProductConcept | ProductConfiguration | ProjectAssignment | PropertyDefinition |
      PropertyDefinitionAssignment | PropertyDefinitionRelationship | PropertyValue | PropertyValueAssignment |
      PropertyValueRelationship | Proxy | RequiredResource | RequiredResourceRelationship | Requirement |
      RequirementAssignment | RequirementVersion | RequirementView | RequirementViewRelationship | ResourceAsRealized |
      ResourceAsRealizedAssociation | ResourceEvent | ResourceItem | ResourceItemAssignment | ResourceItemRealization |
      ResourceItemRelationship | Risk | RiskVersion | RiskView | Scheme | SchemeEntry | SchemeVersion |
      SecurityClassificationAssignment | Slot | SlotDefinition | SlotDefinitionRelationship | SlotVersion |
      Specification | SpecificationAssignment | SpecificationCategoryAssignment | SpecificationConditionAssignment |
      SpecificationInclusionAssignment | System | SystemVersion | SystemView | SystemViewRelationship | TaskElement |
      TaskElementAssignment | TaskMethod | TaskMethodAssignment | TaskMethodVersion | TaskMethodVersionAssignment |
      TimeIntervalAssignment | Validation | Verification | VerificationRelationship | WorkOrderAssignment | WorkRequest |
      WorkRequestAssignment
    contains: Condition
    elements:
      DateTimeString: {value: DateTimeString}
  EventOrDateSelect:
    refers: Event
    elements:
      DateTimeString: {value: DateTimeString}
  IdentificationContextSelect: {refers: Identifier | Organization}
  EvidenceSelect:
    refers: ActivityAssignment | ActivityMethod | ActivityRelationship | ActualActivity | ApprovalAssignment | Breakdown |
      BreakdownElement | BreakdownElementVersion | BreakdownElementView | BreakdownVersion | CertificationAssignment |
      Classification | Collection | CollectionVersion | CollectionVersionRelationship | CollectionView |
      CollectionViewRelationship | ContractAssignment | DateTimeAssignment | Document | DocumentDefinition |
      DocumentVersion | EffectivityAssignment | IndividualPart | IndividualPartVersion | IndividualPartView |
      InformationUsageRightAssignment | InterfaceConnector | InterfaceConnectorOccurrenceRelationship |
      InterfaceConnectorVersion | InterfaceConnectorVersionRelationship | InterfaceConnectorView |
      InterfaceConnectorViewRelationship | InterfaceSpecification | InterfaceSpecificationVersion |
      InterfaceSpecificationVersionRelationship | InterfaceSpecificationView | InterfaceSpecificationViewRelationship |
      JustificationAssignment | JustificationRelationship | JustificationSupportAssignment | ObservationAssignment |
      Part | PartVersion | PartVersionRelationship | PartView | PartViewRelationship | PersonInOrganization |
      PersonOrganizationAssignment | ProjectAssignment | PropertyDefinitionAssignment | PropertyValue |
      PropertyValueAssignment | Proxy | Requirement | RequirementVersion | RequirementView | Risk | RiskImpactAssignment |
      RiskPerceptionRelationship | RiskVersion | RiskView | Scheme | SchemeEntry | SchemeVersion |
      SecurityClassificationAssignment | Slot | SlotDefinition | SlotDefinitionRelationship | SlotVersion | System |
      SystemVersion | SystemView | SystemViewRelationship | TaskElement | TaskMethod | TaskMethodVersion | Validation |
      Verification
  ExternalSourceSelect:
    refers: DigitalFile | Document | DocumentVersion
    contains: Identifier
    elements:
      IdentifierString: {value: String}
    mayBeEmpty: true
  ValueQualifierSelect: {refers: PrecisionQualifier | TypeQualifier | UncertaintyQualifier | ValueFormatTypeQualifier}
  MessageContentSelect:
    refers: Acknowledgement | Activity | ActivityMethod | AddressComponent | AdvisoryNote | Analysis |
      AnalysisDisciplineDefinition | AnalysisModelObject | AnalysisRepresentationContext | AnalysisVersion |
      ApplicationDomain | Approval | AssignmentObject | AssociationObject | Assumption | Breakdown | BreakdownElement |
      BreakdownElementVersion | BreakdownElementView | BreakdownVersion | CartesianTransformation | Certification |
      Class | ClassAttribute | Classification | Collection | CollectionVersion | CollectionView | ComponentPlacement |
      Condition | ConditionEvaluation | ConditionEvaluationParameter | ConditionParameter |
      ConfiguredAssemblyEffectivity | Contract | Descriptor | Document | DocumentDefinition | DocumentVersion |
      Effectivity | Envelope | Environment | EnvironmentVersion | EnvironmentView | Event | Evidence | ExchangeContext |
      ExperienceGained | ExperienceInstance | ExperienceType | ExternalItem | ExternalLibrary | ExternalOwlClass |
      ExternalOwlObject | ExternalUnit | File | FunctionValuePair | Identifier | IndividualPart | IndividualPartVersion |
      IndividualPartView | InformationRight | InformationUsageRight | InterfaceConnection | InterfaceConnector |
      InterfaceConnectorOccurrence | InterfaceConnectorVersion | InterfaceConnectorView | InterfaceDefinitionConnection |
      InterfaceSpecification | InterfaceSpecificationVersion | InterfaceSpecificationView | Justification | Language |
      LifeCycleStage | Location | Locator | ManagedResource | Market | MeasureQualification | Message | NumericalContext |
      Observation | Occurrence | OccurrencePlacement | Organization | OrganizationType | Part | PartVersion | PartView |
      Person | PersonInOrganization | PersonName | PersonNameComponent | PersonNameSet | PersonOrganizationInPosition |
      PositionGroup | PositionType | PrecisionQualifier | ProductConcept | ProductConfiguration | Project |
      PropertyDefinition | PropertyValue | Proxy | QualificationType | RelationshipObject | Representation |
      RepresentationContext | RepresentationItem | RequiredResource | Requirement | RequirementSatisfactionAssertion |
      RequirementSource | RequirementVersion | RequirementView | ResourceAsRealized | ResourceEvent | ResourceItem |
      RetentionPeriod | Risk | RiskVersion | RiskView | Scheme | SchemeEntry | SchemeVersion | SecurityClassification |
      SetMembership | SimplePersonName | Slot | SlotDefinition | SlotVersion | Specification | SpecificationCategory |
      SpecificationCategoryHierarchy | SpecificationInclusion | State | StateDefinition | SubsetMember | System |
      SystemVersion | SystemView | TaskElement | TaskMethod | TaskMethodVersion | TaskObjective | TimeInterval |
      TypeOfPerson | TypeOfPersonDefinition | TypeQualifier | UncertaintyQualifier | Unit | Validation |
      ValueFormatTypeQualifier | Verification | ViewContext | WorkOrder | WorkRequest
    elements:
      LocalizedString: {contains: LocalizedString, multiplicity: 1..*}
  MessageDefinerSelect: {refers: Organization | Person | PersonInOrganization}
  ObservationContextSelect:
    refers: Activity | ActivityAssignment | ActivityMethod | AnalysisAssignment | BreakdownElement |
      BreakdownElementVersion | BreakdownElementView | BreakdownElementViewRelationship | Document | DocumentDefinition |
      DocumentVersion | IndividualPart | IndividualPartVersion | IndividualPartView | InterfaceConnector |
      InterfaceConnectorVersion | InterfaceConnectorView | InterfaceConnectorViewRelationship | InterfaceSpecification |
      InterfaceSpecificationVersion | InterfaceSpecificationView | InterfaceSpecificationViewRelationship | Part |
      PartVersion | PartView | PartViewRelationship | ProductGroup | RequiredResource | Requirement | RequirementVersion |
      RequirementView | RequirementViewRelationship | ResourceAsRealized | ResourceItem | Scheme | SchemeEntry |
      SchemeVersion | Slot | SlotDefinition | SlotDefinitionRelationship | SlotVersion | System | SystemVersion |
      SystemView | SystemViewRelationship | TaskElement | TaskMethod | TaskMethodVersion | WorkOrder | WorkRequest
  PositionPersonOrganizationSelect: {contains: Organization | Person | PersonInOrganization}
  UnitSelect: {refers: ExternalUnit | Unit}
  PeriodOrDateSelect:
    refers: Duration | Event
    elements:
      DateTimeString: {value: DateTimeString}
    mayBeEmpty: true
  ProbabilitySelect: {refers: ExternalValue | NumericalValue | StringValue}
  SingleIdentifierSelect:
    contains: Identifier
    elements:
      IdentifierString: {value: String}
  DefinedAttributeSelect: {refers: ExperienceType | QualificationType}
  ApplicationDomainSelect:
    refers: ApplicationDomain
    elements:
      ProxyString: {value: String}
  LifeCycleStageSelect:
    refers: LifeCycleStage
    elements:
      ProxyString: {value: String}
  ActivityAssignmentSelect:
    refers: Activity | ActivityMethod | AssignmentObject | AssociationObject | Breakdown | BreakdownElement |
      BreakdownElementVersion | BreakdownElementView | BreakdownVersion | Class | Collection | CollectionVersion |
      CollectionView | Condition | ConfiguredAssemblyEffectivity | Contract | Document | DocumentDefinition |
      DocumentVersion | Effectivity | Event | Evidence | ExternalOwlClass | File | IndividualPart |
      IndividualPartVersion | IndividualPartView | InterfaceConnection | InterfaceConnector |
      InterfaceConnectorOccurrence | InterfaceConnectorVersion | InterfaceConnectorView | InterfaceDefinitionConnection |
      InterfaceSpecification | InterfaceSpecificationVersion | InterfaceSpecificationView | Justification |
      ManagedResource | Occurrence | Organization | Part | PartVersion | PartView | Person | PersonInOrganization |
      Position | PositionGroup | ProductClass | ProductConfiguration | ProductGroup | Project | PropertyValue |
      RelationshipObject | Representation | Requirement | RequirementVersion | RequirementView | ResourceAsRealized |
      ResourceEvent | ResourceItem | Risk | RiskVersion | RiskView | Scheme | SchemeEntry | SchemeVersion | Slot |
      SlotDefinition | SlotVersion | Specification | SpecificationCategory | SpecificationInclusion | System |
      SystemVersion | SystemView | TaskElement | TaskMethod | TaskMethodVersion | Validation | Verification
  ExternalRefBaseObjectextIdRef:
    elements:
      UUID: {value: UUID}
      FreeFormatIdentifier: {value: String}
    attributes:
      uuid5namespace: {value: UUID, multiplicity: 0..1, xmlName: uuid5namespace}
