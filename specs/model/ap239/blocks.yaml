model: ap239/blocks
partOf: ap239
description: "Restated by engine import from ap239.xsd (version N11407;2024-02-14), ap239.exp."
blocks:
  Acknowledgement:
    extends: BaseObject
    properties:
      definition: {choice: ProxyItemSelect}
    holds: ObservationAssignment
  Activity:
    extends: BaseRootObject
    abstract: true
    root: true
    properties:
      activityType: {choice: ClassSelect}
      chosenMethod: {refers: ActivityMethod, multiplicity: 0..1}
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped, least: 1}
      description: {choice: DescriptorSelect, multiplicity: 0..1}
      id: {choice: Id}
      possibleMethods: {refers: ActivityMethod, multiplicity: 0..*, xml: wrapped, least: 1, item: ActivityMethod}
      retentionPeriod: {contains: RetentionPeriod, multiplicity: 0..*}
      sameAs: {contains: Proxy, multiplicity: 0..*, xml: wrapped, least: 1}
    holds: ActivityAssignment ActivityMethodAssignment ActivityRelationship ApprovalAssignment AssumptionAssignment
      CertificationAssignment CollectionAssignment ConditionAssignment ContractAssignment DateTimeAssignment
      DocumentAssignment EffectivityAssignment EnvironmentAssignment EventAssignment InformationUsageRightAssignment
      JustificationAssignment ObservationAssignment ObservedEnvironmentAssignment PersonOrganizationAssignment
      ProjectAssignment PropertyDefinitionAssignment PropertyValueAssignment RequiredResourceAssignment
      SchemeEntryAssignment SchemeSubjectAssignment SchemeVersionAssignment SecurityClassificationAssignment
      StateAssignment StateDefinitionAssignment SuppliedObjectRelationship TimeIntervalAssignment WorkOrderAssignment
      WorkRequestAssignment
  ActivityAssignment:
    extends: AssignmentObject
    properties:
      assignedActivity: {refers: Activity}
    holds: ActivityMethodAssignment ConditionAssignment DocumentAssignment InformationUsageRightAssignment
      JustificationAssignment ProjectAssignment PropertyDefinitionAssignment PropertyValueAssignment
      ResourceAsRealizedAssignment SchemeEntryAssignment SchemeSubjectAssignment SchemeVersionAssignment
      SecurityClassificationAssignment StateAssignment StateDefinitionAssignment
  ActivityHappeningRelationship:
    extends: ActivityRelationship
    ownerBecomes: PlannedActivity
    narrows: {related: ActualActivity}
  ActivityMethod:
    extends: BaseRootObject
    root: true
    properties:
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped, least: 1}
      consequence: {contains: LocalizedString, multiplicity: 0..1}
      description: {choice: DescriptorSelect, multiplicity: 0..1}
      id: {choice: Id, multiplicity: 0..1}
      inZone: {contains: InZone, multiplicity: 0..*}
      name: {choice: DescriptorSelect, multiplicity: 0..1}
      purpose: {contains: LocalizedString, multiplicity: 0..1}
      requirementSatisfactionAssertion: {contains: RequirementSatisfactionAssertion, multiplicity: 0..*}
      retentionPeriod: {contains: RetentionPeriod, multiplicity: 0..*}
      sameAs: {contains: Proxy, multiplicity: 0..*, xml: wrapped, least: 1}
    holds: ActivityAssignment ActivityMethodAssignment ActivityMethodRelationship ApprovalAssignment
      CertificationAssignment CollectionAssignment ConditionAssignment ContractAssignment DateTimeAssignment
      DocumentAssignment EffectivityAssignment EnvironmentAssignment EventAssignment InformationUsageRightAssignment
      JustificationAssignment ObservationAssignment ObservedEnvironmentAssignment PersonOrganizationAssignment
      ProjectAssignment PropertyDefinitionAssignment PropertyValueAssignment RequiredResourceAssignment
      RequirementAssignment SchemeEntryAssignment SchemeSubjectAssignment SchemeVersionAssignment
      SecurityClassificationAssignment StateAssignment StateDefinitionAssignment SuppliedObjectRelationship
      TimeIntervalAssignment WorkOrderAssignment WorkRequestAssignment
  ActivityMethodAssignment:
    extends: AssignmentObject
    properties:
      assignedActivityMethod: {refers: ActivityMethod}
    holds: InZone RequirementSatisfactionAssertion ActivityMethodAssignment CertificationAssignment ConditionAssignment
      ConditionEvaluationAssignment ContractAssignment DocumentAssignment JustificationAssignment LocationAssignment
      ProjectAssignment PropertyDefinitionAssignment PropertyValueAssignment RequirementAssignment
      SecurityClassificationAssignment StateAssignment StateDefinitionAssignment
  ActivityMethodRealization:
    extends: AssociationObject
    properties:
      activityMethod: {refers: ActivityMethod}
      realizedBy: {refers: ActivityMethodRealizationSelect}
    holds: ConditionAssignment ConditionEvaluationAssignment ContractAssignment DocumentAssignment
      JustificationAssignment ProjectAssignment SecurityClassificationAssignment
  ActivityMethodRelationship:
    extends: RelationshipObject
    properties:
      related: {refers: ActivityMethod}
    holds: ConditionAssignment ContractAssignment DocumentAssignment JustificationAssignment ProjectAssignment
      PropertyDefinitionAssignment PropertyValueAssignment SecurityClassificationAssignment
  ActivityRelationship:
    extends: RelationshipObject
    properties:
      related: {refers: Activity}
    holds: DocumentAssignment PropertyDefinitionAssignment PropertyValueAssignment
  ActualActivity:
    extends: Activity
    root: true
    element: Activity
    properties:
      actualEndDate: {value: DateTimeString, multiplicity: 0..1}
      actualStartDate: {value: DateTimeString, multiplicity: 0..1}
    holds: ResourceAsRealizedAssignment
  Address:
    extends: Locator
    properties:
      country: {value: String, multiplicity: 0..1}
      electronicMailAddress: {value: String, multiplicity: 0..1}
      facsimileNumber: {value: String, multiplicity: 0..1}
      internalLocation: {value: String, multiplicity: 0..1}
      name: {value: String, multiplicity: 0..1}
      postalBox: {value: String, multiplicity: 0..1}
      postalCode: {value: String, multiplicity: 0..1}
      region: {value: String, multiplicity: 0..1}
      street: {value: String, multiplicity: 0..1}
      streetNumber: {value: String, multiplicity: 0..1}
      telephoneNumber: {value: String, multiplicity: 0..1}
      telexNumber: {value: String, multiplicity: 0..1}
      town: {value: String, multiplicity: 0..1}
      url: {value: String, multiplicity: 0..1}
    holds: PropertyDefinitionAssignment PropertyValueAssignment
  AddressAssignment:
    extends: AssignmentObject
    properties:
      assignedAddress: {refers: Address}
    holds: ActivityMethodAssignment ConditionAssignment DocumentAssignment PropertyDefinitionAssignment
      PropertyValueAssignment
  AddressComponent:
    extends: BaseObject
    properties:
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped, least: 1}
      componentType: {choice: ClassSelect}
      componentValue: {contains: LocalizedString}
      description: {choice: DescriptorSelect, multiplicity: 0..1}
      id: {choice: Id, multiplicity: 0..1}
      sameAs: {contains: Proxy, multiplicity: 0..*, xml: wrapped, least: 1}
    holds: ObservationAssignment
  AdvisoryNote:
    extends: BaseRootObject
    root: true
    properties:
      advisory: {contains: AdvisoryTaskStep}
      appliesTo: {refers: TaskElement}
    holds: ObservationAssignment
  AdvisoryTaskStep: {extends: TaskStep}
  AlternatePartRelationship:
    extends: PartRelationship
    properties:
      criteria: {contains: LocalizedString, multiplicity: 0..1}
    holds: RequirementSatisfactionAssertion RequirementAssignment StateAssignment StateDefinitionAssignment
  AlternativeSolution:
    extends: BreakdownElementVersion
    properties:
      baseElement: {refers: ComplexProductSelect}
    holds: PropertyDefinitionAssignment PropertyValueAssignment
  Analysis:
    extends: BaseRootObject
    root: true
    properties:
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped, least: 1}
      description: {choice: DescriptorSelect, multiplicity: 0..1}
      id: {choice: Id}
      name: {choice: DescriptorSelect}
      retentionPeriod: {contains: RetentionPeriod, multiplicity: 0..*}
      sameAs: {contains: Proxy, multiplicity: 0..*, xml: wrapped, least: 1}
      versions: {contains: AnalysisVersion, multiplicity: 1..*, xml: wrapped, least: 1}
    holds: ActivityMethodAssignment AssumptionAssignment CollectionAssignment DateTimeAssignment EventAssignment
      JustificationAssignment ObservationAssignment PersonOrganizationAssignment SchemeSubjectAssignment
      SchemeVersionAssignment TimeIntervalAssignment
  AnalysisAssignment:
    extends: AssignmentObject
    properties:
      assignedAnalysis: {refers: AnalysisVersion}
      assignedTo: {refers: AnalysisAssignmentSelect}
    holds: JustificationAssignment PropertyDefinitionAssignment PropertyValueAssignment
  AnalysisDisciplineDefinition:
    extends: BaseObject
    properties:
      additionalContexts: {refers: ViewContext, multiplicity: 0..*, xml: wrapped, least: 1, item: ViewContext}
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped, least: 1}
      definitionalRepresentations:
        refers: AnalysisModelObject
        multiplicity: 0..*
        xml: wrapped
        least: 1
        item: AnalysisModelObject
      description: {choice: DescriptorSelect, multiplicity: 0..1}
      id: {choice: Id, multiplicity: 0..1}
      initialContext: {refers: ViewContext}
      retentionPeriod: {contains: RetentionPeriod, multiplicity: 0..*}
      sameAs: {contains: Proxy, multiplicity: 0..*, xml: wrapped, least: 1}
    holds: ActivityMethodAssignment DateTimeAssignment EventAssignment ObservationAssignment
      PersonOrganizationAssignment PropertyDefinitionAssignment PropertyValueAssignment SchemeSubjectAssignment
      SchemeVersionAssignment TimeIntervalAssignment
  AnalysisModel:
    extends: AnalysisModelObject
    root: true
    element: AnalysisModelObject
    properties:
      items: {choice: AnalysisModelItemsSelect, multiplicity: 1..*}
  AnalysisModelObject:
    extends: BaseRootObject
    abstract: true
    root: true
    properties:
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped, least: 1}
      contextOfItems: {refers: AnalysisRepresentationContext}
      description: {choice: DescriptorSelect, multiplicity: 0..1}
      id: {choice: Id}
      retentionPeriod: {contains: RetentionPeriod, multiplicity: 0..*}
      sameAs: {contains: Proxy, multiplicity: 0..*, xml: wrapped, least: 1}
    holds: DateTimeAssignment EventAssignment ObservationAssignment PersonOrganizationAssignment TimeIntervalAssignment
  AnalysisRepresentationContext:
    extends: BaseRootObject
    root: true
    properties:
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped, least: 1}
      description: {choice: DescriptorSelect, multiplicity: 0..1}
      id: {choice: Id}
      sameAs: {contains: Proxy, multiplicity: 0..*, xml: wrapped, least: 1}
    holds: ObservationAssignment
  AnalysisVersion:
    extends: BaseObject
    properties:
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped, least: 1}
      description: {choice: DescriptorSelect, multiplicity: 0..1}
      id: {choice: Id, multiplicity: 0..1}
      retentionPeriod: {contains: RetentionPeriod, multiplicity: 0..*}
      sameAs: {contains: Proxy, multiplicity: 0..*, xml: wrapped, least: 1}
      views: {contains: AnalysisDisciplineDefinition, multiplicity: 0..*, xml: wrapped, least: 1}
    holds: ActivityMethodAssignment AnalysisVersionRelationship AssumptionAssignment CollectionAssignment
      DateTimeAssignment EventAssignment JustificationAssignment ObservationAssignment PersonOrganizationAssignment
      SchemeSubjectAssignment SchemeVersionAssignment TimeIntervalAssignment
  AnalysisVersionRelationship:
    extends: RelationshipObject
    properties:
      related: {refers: AnalysisVersion}
  ApplicationDomain:
    extends: BaseRootObject
    root: true
    properties:
      definition: {choice: ProxyItemSelect}
    holds: ObservationAssignment
  Approval:
    extends: BaseRootObject
    root: true
    properties:
      approvalScope: {choice: ApprovalScopeSelect, multiplicity: 0..*}
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped, least: 1}
      description: {choice: DescriptorSelect, multiplicity: 0..1}
      id: {choice: Id, multiplicity: 0..1}
      retentionPeriod: {contains: RetentionPeriod, multiplicity: 0..*}
      sameAs: {contains: Proxy, multiplicity: 0..*, xml: wrapped, least: 1}
      validDate: {value: DateTimeString, multiplicity: 0..1}
    holds: ApprovalRelationship AssumptionAssignment ConditionAssignment DateTimeAssignment DocumentAssignment
      EffectivityAssignment EventAssignment InformationUsageRightAssignment JustificationAssignment
      ObservationAssignment PersonOrganizationAssignment PropertyDefinitionAssignment PropertyValueAssignment
      StateAssignment StateDefinitionAssignment TimeIntervalAssignment
  ApprovalAssignment:
    extends: AssignmentObject
    properties:
      assignedApproval: {refers: Approval}
    holds: ActivityMethodAssignment ConditionAssignment DocumentAssignment JustificationAssignment
      PropertyDefinitionAssignment PropertyValueAssignment
  ApprovalRelationship:
    extends: RelationshipObject
    properties:
      related: {refers: Approval}
    holds: DocumentAssignment
  AssemblyDefinition:
    extends: PartView
    properties:
      assemblyType: {choice: ClassSelect, multiplicity: 0..1}
  AssemblyOccurrenceRelationship:
    extends: ViewOccurrenceRelationship
    abstract: true
    properties:
      placement: {choice: TransformationSelect, multiplicity: 0..1}
    holds: AssemblyOccurrenceRelationshipSubstitution RequirementSatisfactionAssertion RequirementAssignment
      SecurityClassificationAssignment
    ownerBecomes: AssemblyDefinition
  AssemblyOccurrenceRelationshipSubstitution:
    extends: RelationshipObject
    properties:
      related: {refers: AssemblyOccurrenceRelationship}
    holds: RequirementSatisfactionAssertion DocumentAssignment InformationUsageRightAssignment RequirementAssignment
      SecurityClassificationAssignment StateAssignment StateDefinitionAssignment
  AssemblyRealizationContext:
    extends: BaseObject
    properties:
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped, least: 1}
      description: {choice: DescriptorSelect, multiplicity: 0..1}
      design: {refers: AssemblyDesignSelect}
  AssemblyViewRelationship:
    extends: PartViewRelationship
    abstract: true
    properties:
      assemblyViewRelationshipSubstitution: {contains: AssemblyViewRelationshipSubstitution, multiplicity: 0..*}
      definingGeometry: {refers: GeometricModel, multiplicity: 0..1}
      locationIndicator: {choice: IdentifierSelect, multiplicity: 0..1}
      quantity: {contains: NumericalValue, multiplicity: 0..1}
    holds: RequirementSatisfactionAssertion JustificationAssignment RequirementAssignment
    ownerBecomes: AssemblyDefinition
  AssemblyViewRelationshipSubstitution:
    extends: RelationshipObject
    properties:
      related: {refers: AssemblyViewRelationship}
    holds: RequirementSatisfactionAssertion DocumentAssignment InformationUsageRightAssignment RequirementAssignment
      SecurityClassificationAssignment StateAssignment StateDefinitionAssignment
  AssignmentObject:
    extends: BaseObject
    abstract: true
    properties:
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped, least: 1}
      description: {choice: DescriptorSelect, multiplicity: 0..1}
      id: {choice: Id, multiplicity: 0..1}
      role: {choice: ClassSelect, multiplicity: 0..1}
    holds: ActivityAssignment ApprovalAssignment AssignmentObjectRelationship DateTimeAssignment EffectivityAssignment
      EventAssignment ObservationAssignment PersonOrganizationAssignment
  AssignmentObjectRelationship:
    extends: RelationshipObject
    properties:
      related: {refers: AssignmentObject}
  AssociationObject:
    extends: BaseObject
    abstract: true
    properties:
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped, least: 1}
      description: {choice: DescriptorSelect, multiplicity: 0..1}
      id: {choice: Id, multiplicity: 0..1}
    holds: ActivityAssignment ApprovalAssignment DateTimeAssignment EffectivityAssignment EventAssignment
      ObservationAssignment PersonOrganizationAssignment
  Assumption:
    extends: BaseRootObject
    root: true
    properties:
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped, least: 1}
      description: {choice: DescriptorSelect, multiplicity: 0..1}
      id: {choice: Id, multiplicity: 0..1}
      retentionPeriod: {contains: RetentionPeriod, multiplicity: 0..*}
      sameAs: {contains: Proxy, multiplicity: 0..*, xml: wrapped, least: 1}
    holds: ApprovalAssignment AssumptionRelationship CollectionAssignment DateTimeAssignment DocumentAssignment
      EffectivityAssignment EventAssignment JustificationAssignment ObservationAssignment PersonOrganizationAssignment
      StateAssignment StateDefinitionAssignment TimeIntervalAssignment
  AssumptionAssignment:
    extends: AssignmentObject
    properties:
      assignedAssumption: {refers: Assumption}
    holds: DocumentAssignment JustificationAssignment
  AssumptionRelationship:
    extends: RelationshipObject
    properties:
      related: {refers: Assumption}
    holds: DocumentAssignment JustificationAssignment
  AxisPlacement:
    extends: DetailedGeometricModelItem
    properties:
      axis: {value: String, multiplicity: 0..1}
      position: {value: String}
      refDirection: {value: String, multiplicity: 0..1}
  Breakdown:
    extends: BaseRootObject
    root: true
    properties:
      breakdownType: {choice: ClassSelect}
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped, least: 1}
      description: {choice: DescriptorSelect, multiplicity: 0..1}
      id: {choice: Id}
      name: {choice: DescriptorSelect, multiplicity: 0..1}
      requirementSatisfactionAssertion: {contains: RequirementSatisfactionAssertion, multiplicity: 0..*}
      retentionPeriod: {contains: RetentionPeriod, multiplicity: 0..*}
      sameAs: {contains: Proxy, multiplicity: 0..*, xml: wrapped, least: 1}
      versions: {contains: BreakdownVersion, multiplicity: 1..*, xml: wrapped, least: 1}
    holds: ActivityAssignment ActivityMethodAssignment ApprovalAssignment AssumptionAssignment BreakdownRelationship
      CertificationAssignment CollectionAssignment ContractAssignment DateTimeAssignment DocumentAssignment
      EffectivityAssignment EventAssignment InformationUsageRightAssignment JustificationAssignment
      ObservationAssignment PersonOrganizationAssignment ProjectAssignment RequirementAssignment SchemeSubjectAssignment
      SchemeVersionAssignment SecurityClassificationAssignment StateAssignment StateDefinitionAssignment
      SuppliedObjectRelationship TimeIntervalAssignment WorkRequestAssignment
  BreakdownElement:
    extends: BaseRootObject
    root: true
    properties:
      breakdownElementRealization: {contains: BreakdownElementRealization, multiplicity: 0..*}
      breakdownElementType: {choice: ClassSelect, multiplicity: 0..1}
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped, least: 1}
      description: {choice: DescriptorSelect, multiplicity: 0..1}
      id: {choice: Id}
      name: {choice: DescriptorSelect, multiplicity: 0..1}
      requirementSatisfactionAssertion: {contains: RequirementSatisfactionAssertion, multiplicity: 0..*}
      retentionPeriod: {contains: RetentionPeriod, multiplicity: 0..*}
      sameAs: {contains: Proxy, multiplicity: 0..*, xml: wrapped, least: 1}
      versions: {contains: BreakdownElementVersion, multiplicity: 1..*, xml: wrapped, least: 1}
    holds: ActivityAssignment ActivityMethodAssignment ApprovalAssignment AssumptionAssignment
      BreakdownElementRelationship CertificationAssignment CollectionAssignment ContractAssignment DateTimeAssignment
      DocumentAssignment EffectivityAssignment EventAssignment InformationUsageRightAssignment JustificationAssignment
      ObservationAssignment PersonOrganizationAssignment PositionAssignment PositionGroupAssignment
      PositionTypeAssignment ProjectAssignment RequirementAssignment SchemeSubjectAssignment SchemeVersionAssignment
      SecurityClassificationAssignment StateAssignment StateDefinitionAssignment SuppliedObjectRelationship
      TimeIntervalAssignment WorkRequestAssignment
  BreakdownElementHierarchy:
    extends: BreakdownElementViewRelationship
    properties:
      name: {choice: DescriptorSelect, multiplicity: 0..1}
  BreakdownElementRealization:
    extends: AssociationObject
    properties:
      name: {choice: DescriptorSelect, multiplicity: 0..1}
      realizedAs: {refers: BreakdownElementRealizationSelect}
    holds: RequirementSatisfactionAssertion DocumentAssignment InformationUsageRightAssignment
      PropertyDefinitionAssignment PropertyValueAssignment RequirementAssignment SecurityClassificationAssignment
      StateAssignment StateDefinitionAssignment
  BreakdownElementRelationship:
    extends: RelationshipObject
    properties:
      related: {refers: BreakdownElement}
    holds: RequirementSatisfactionAssertion PropertyDefinitionAssignment PropertyValueAssignment RequirementAssignment
      SecurityClassificationAssignment
  BreakdownElementVersion:
    extends: BaseObject
    properties:
      breakdownElementRealization: {contains: BreakdownElementRealization, multiplicity: 0..*}
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped, least: 1}
      description: {choice: DescriptorSelect, multiplicity: 0..1}
      id: {choice: Id, multiplicity: 0..1}
      requirementSatisfactionAssertion: {contains: RequirementSatisfactionAssertion, multiplicity: 0..*}
      retentionPeriod: {contains: RetentionPeriod, multiplicity: 0..*}
      sameAs: {contains: Proxy, multiplicity: 0..*, xml: wrapped, least: 1}
      views: {contains: BreakdownElementView, multiplicity: 0..*, xml: wrapped, least: 1}
    holds: ActivityAssignment ActivityMethodAssignment ApprovalAssignment AssumptionAssignment
      BreakdownElementVersionRelationship CertificationAssignment CollectionAssignment ContractAssignment
      DateTimeAssignment DocumentAssignment EffectivityAssignment EventAssignment InformationUsageRightAssignment
      JustificationAssignment ObservationAssignment PersonOrganizationAssignment PositionAssignment
      PositionGroupAssignment PositionTypeAssignment ProjectAssignment RequirementAssignment ResourceItemAssignment
      SchemeSubjectAssignment SchemeVersionAssignment SecurityClassificationAssignment StateAssignment
      StateDefinitionAssignment SuppliedObjectRelationship TaskElementAssignment TaskMethodAssignment
      TaskMethodVersionAssignment TimeIntervalAssignment WorkRequestAssignment
  BreakdownElementVersionRelationship:
    extends: RelationshipObject
    properties:
      related: {refers: BreakdownElementVersion}
    holds: ActivityMethodAssignment CertificationAssignment DocumentAssignment InformationUsageRightAssignment
      JustificationAssignment PropertyDefinitionAssignment PropertyValueAssignment
  BreakdownElementView:
    extends: BaseObject
    properties:
      additionalContexts: {refers: ViewContext, multiplicity: 0..*, xml: wrapped, least: 1, item: ViewContext}
      breakdownElementRealization: {contains: BreakdownElementRealization, multiplicity: 0..*}
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped, least: 1}
      definingGeometry: {refers: GeometricModel, multiplicity: 0..1}
      description: {choice: DescriptorSelect, multiplicity: 0..1}
      id: {choice: Id, multiplicity: 0..1}
      initialContext: {refers: ViewContext}
      inZone: {contains: InZone, multiplicity: 0..*}
      interfaceConnection: {contains: InterfaceConnection, multiplicity: 0..*}
      interfaceDefinitionConnection: {contains: InterfaceDefinitionConnection, multiplicity: 0..*}
      name: {choice: DescriptorSelect, multiplicity: 0..1}
      requirementSatisfactionAssertion: {contains: RequirementSatisfactionAssertion, multiplicity: 0..*}
      retentionPeriod: {contains: RetentionPeriod, multiplicity: 0..*}
      sameAs: {contains: Proxy, multiplicity: 0..*, xml: wrapped, least: 1}
    holds: ActivityAssignment ActivityMethodAssignment ApprovalAssignment BreakdownElementViewRelationship
      CollectionAssignment DateTimeAssignment DocumentAssignment EffectivityAssignment EventAssignment
      InformationUsageRightAssignment JustificationAssignment ObservationAssignment PersonOrganizationAssignment
      PositionAssignment PositionGroupAssignment PositionTypeAssignment PropertyDefinitionAssignment
      PropertyValueAssignment RequirementAssignment ResourceItemAssignment SchemeSubjectAssignment
      SchemeVersionAssignment SecurityClassificationAssignment StateAssignment StateDefinitionAssignment
      SuppliedObjectRelationship TaskElementAssignment TaskMethodAssignment TaskMethodVersionAssignment
      TimeIntervalAssignment WorkRequestAssignment
  BreakdownElementViewRelationship:
    extends: RelationshipObject
    properties:
      breakdownElementRealization: {contains: BreakdownElementRealization, multiplicity: 0..*}
      interfaceConnection: {contains: InterfaceConnection, multiplicity: 0..*}
      related: {refers: BreakdownElementView}
    holds: ActivityMethodAssignment CertificationAssignment ConditionAssignment DocumentAssignment
      InformationUsageRightAssignment JustificationAssignment PropertyDefinitionAssignment PropertyValueAssignment
      WorkRequestAssignment
  BreakdownMember:
    extends: AssociationObject
    properties:
      breakdownElement: {refers: BreakdownElementView}
      name: {choice: DescriptorSelect, multiplicity: 0..1}
      sameAs: {contains: Proxy, multiplicity: 0..*, xml: wrapped, least: 1}
    holds: DocumentAssignment
  BreakdownOf:
    extends: AssociationObject
    properties:
      associatedTo: {refers: BreakdownOfSelect}
      name: {choice: DescriptorSelect, multiplicity: 0..1}
      role: {choice: ClassSelect}
    holds: ActivityMethodAssignment ConditionAssignment DocumentAssignment PropertyDefinitionAssignment
      PropertyValueAssignment
  BreakdownRelationship:
    extends: RelationshipObject
    properties:
      related: {refers: Breakdown}
    holds: PropertyDefinitionAssignment PropertyValueAssignment
  BreakdownVersion:
    extends: BaseObject
    properties:
      breakdownMember: {contains: BreakdownMember, multiplicity: 0..*}
      breakdownOf: {contains: BreakdownOf, multiplicity: 0..*}
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped, least: 1}
      description: {choice: DescriptorSelect, multiplicity: 0..1}
      id: {choice: Id}
      requirementSatisfactionAssertion: {contains: RequirementSatisfactionAssertion, multiplicity: 0..*}
      retentionPeriod: {contains: RetentionPeriod, multiplicity: 0..*}
      sameAs: {contains: Proxy, multiplicity: 0..*, xml: wrapped, least: 1}
    holds: ActivityAssignment ActivityMethodAssignment ApprovalAssignment AssumptionAssignment
      BreakdownVersionRelationship CertificationAssignment CollectionAssignment ContractAssignment DateTimeAssignment
      DocumentAssignment EffectivityAssignment EventAssignment InformationUsageRightAssignment JustificationAssignment
      ObservationAssignment PersonOrganizationAssignment ProjectAssignment PropertyDefinitionAssignment
      PropertyValueAssignment RequirementAssignment ResourceItemAssignment SchemeSubjectAssignment
      SchemeVersionAssignment SecurityClassificationAssignment StateAssignment StateDefinitionAssignment
      SuppliedObjectRelationship TaskElementAssignment TaskMethodAssignment TaskMethodVersionAssignment
      TimeIntervalAssignment WorkRequestAssignment
  BreakdownVersionRelationship:
    extends: RelationshipObject
    properties:
      related: {refers: BreakdownVersion}
    holds: ActivityMethodAssignment CertificationAssignment DocumentAssignment JustificationAssignment
      PropertyDefinitionAssignment PropertyValueAssignment
  CartesianPoint:
    extends: Point
    properties:
      coordinates: {value: String}
  CartesianTransformation:
    extends: BaseRootObject
    root: true
    properties:
      rotationMatrix: {value: String}
      scale: {value: Real, multiplicity: 0..1}
      translationVector: {value: String}
    holds: ObservationAssignment
  CausalConsequence:
    extends: RelationshipObject
    properties:
      related: {refers: RiskConsequence}
  Certification:
    extends: BaseRootObject
    root: true
    properties:
      certificationType: {choice: ClassSelect}
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped, least: 1}
      description: {choice: DescriptorSelect, multiplicity: 0..1}
      id: {choice: Id, multiplicity: 0..1}
      name: {choice: DescriptorSelect}
      retentionPeriod: {contains: RetentionPeriod, multiplicity: 0..*}
      sameAs: {contains: Proxy, multiplicity: 0..*, xml: wrapped, least: 1}
    holds: ApprovalAssignment DateTimeAssignment DocumentAssignment EventAssignment InformationUsageRightAssignment
      LocationAssignment ObservationAssignment PersonOrganizationAssignment StateAssignment StateDefinitionAssignment
      TimeIntervalAssignment
  CertificationAssignment:
    extends: AssignmentObject
    properties:
      assignedCertification: {refers: Certification}
    holds: ActivityMethodAssignment ConditionAssignment DocumentAssignment LocationAssignment
      PropertyDefinitionAssignment PropertyValueAssignment
  Class:
    extends: BaseRootObject
    root: true
    properties:
      classAttribute: {contains: ClassAttribute, multiplicity: 0..*}
      definedIn: {refers: ExternalLibrary, multiplicity: 0..1}
      description: {choice: DescriptorSelect, multiplicity: 0..1}
      id: {choice: Id}
    holds: RetentionPeriod SetMembership SubsetMember ActivityAssignment ApprovalAssignment DateTimeAssignment
      DocumentAssignment EffectivityAssignment EventAssignment InformationUsageRightAssignment ObservationAssignment
      PersonOrganizationAssignment SuppliedObjectRelationship TimeIntervalAssignment
  ClassAttribute:
    extends: BaseObject
    properties:
      allowedValues: {contains: PropertyValue, multiplicity: 0..*, xml: wrapped, least: 1}
      attributeDefinition: {refers: PropertyDefinition}
      description: {choice: DescriptorSelect, multiplicity: 0..1}
      id: {choice: Id}
      name: {choice: DescriptorSelect, multiplicity: 0..1}
    holds: DocumentAssignment ObservationAssignment SuppliedObjectRelationship
  Classification:
    extends: BaseObject
    properties:
      class: {choice: ClassSelect}
      retentionPeriod: {contains: RetentionPeriod, multiplicity: 0..*}
      role: {choice: ClassSelect, multiplicity: 0..1}
    holds: ApprovalAssignment ClassificationRelationship ContractAssignment DateTimeAssignment DocumentAssignment
      EventAssignment InformationUsageRightAssignment JustificationAssignment ObservationAssignment
      PersonOrganizationAssignment SecurityClassificationAssignment TimeIntervalAssignment
  ClassificationRelationship:
    extends: RelationshipObject
    properties:
      related: {refers: Classification}
  CollectedPartRelationship: {extends: ViewOccurrenceRelationship, ownerBecomes: CollectionDefinition}
  Collection:
    extends: BaseRootObject
    root: true
    properties:
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped, least: 1}
      description: {choice: DescriptorSelect, multiplicity: 0..1}
      id: {choice: Id}
      name: {choice: DescriptorSelect, multiplicity: 0..1}
      relatedConditionParameter: {contains: RelatedConditionParameter, multiplicity: 0..*}
      requirementSatisfactionAssertion: {contains: RequirementSatisfactionAssertion, multiplicity: 0..*}
      retentionPeriod: {contains: RetentionPeriod, multiplicity: 0..*}
      sameAs: {contains: Proxy, multiplicity: 0..*, xml: wrapped, least: 1}
      versions: {contains: CollectionVersion, multiplicity: 0..*, xml: wrapped, least: 1}
    holds: ActivityAssignment ActivityMethodAssignment ApprovalAssignment AssumptionAssignment CertificationAssignment
      CollectionAssignment CollectionRelationship ContractAssignment DateTimeAssignment DocumentAssignment
      EffectivityAssignment EnvironmentAssignment EventAssignment JustificationAssignment LocationAssignment
      ObservationAssignment ObservedEnvironmentAssignment PersonOrganizationAssignment ProjectAssignment
      RequirementAssignment SchemeSubjectAssignment SchemeVersionAssignment SecurityClassificationAssignment
      StateAssignment StateDefinitionAssignment TimeIntervalAssignment WorkRequestAssignment
  CollectionAssignment:
    extends: AssignmentObject
    properties:
      assignedCollection: {refers: CollectionView}
    holds: LocationAssignment PropertyDefinitionAssignment PropertyValueAssignment
  CollectionDefinition:
    extends: PartView
    properties:
      purpose: {contains: LocalizedString, multiplicity: 0..1}
  CollectionMembership:
    extends: AssociationObject
    properties:
      member: {choice: CollectionMemberSelect}
    holds: RequirementSatisfactionAssertion CollectionMembershipRelationship JustificationAssignment
      RequirementAssignment
  CollectionMembershipRelationship:
    extends: RelationshipObject
    properties:
      related: {refers: CollectionMembership}
    holds: DocumentAssignment JustificationAssignment PropertyDefinitionAssignment PropertyValueAssignment
  CollectionRelationship:
    extends: RelationshipObject
    properties:
      related: {refers: Collection}
    holds: DocumentAssignment PropertyDefinitionAssignment PropertyValueAssignment SecurityClassificationAssignment
  CollectionVersion:
    extends: BaseObject
    properties:
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped, least: 1}
      description: {choice: DescriptorSelect, multiplicity: 0..1}
      id: {choice: Id, multiplicity: 0..1}
      relatedConditionParameter: {contains: RelatedConditionParameter, multiplicity: 0..*}
      requirementSatisfactionAssertion: {contains: RequirementSatisfactionAssertion, multiplicity: 0..*}
      retentionPeriod: {contains: RetentionPeriod, multiplicity: 0..*}
      sameAs: {contains: Proxy, multiplicity: 0..*, xml: wrapped, least: 1}
      views: {contains: CollectionView, multiplicity: 0..*, xml: wrapped, least: 1}
    holds: ActivityAssignment ActivityMethodAssignment ApprovalAssignment AssumptionAssignment CertificationAssignment
      CollectionAssignment CollectionVersionRelationship ContractAssignment DateTimeAssignment DocumentAssignment
      EffectivityAssignment EnvironmentAssignment EventAssignment JustificationAssignment LocationAssignment
      ObservationAssignment ObservedEnvironmentAssignment PersonOrganizationAssignment ProjectAssignment
      RequirementAssignment SchemeSubjectAssignment SchemeVersionAssignment SecurityClassificationAssignment
      StateAssignment StateDefinitionAssignment TimeIntervalAssignment WorkRequestAssignment
  CollectionVersionRelationship:
    extends: RelationshipObject
    properties:
      related: {refers: CollectionVersion}
    holds: ActivityMethodAssignment CertificationAssignment DocumentAssignment JustificationAssignment
      PropertyDefinitionAssignment PropertyValueAssignment
  CollectionVersionSequenceRelationship: {extends: CollectionVersionRelationship}
  CollectionView:
    extends: BaseObject
    properties:
      additionalContexts: {refers: ViewContext, multiplicity: 0..*, xml: wrapped, least: 1, item: ViewContext}
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped, least: 1}
      collectionMembership: {contains: CollectionMembership, multiplicity: 0..*}
      description: {choice: DescriptorSelect, multiplicity: 0..1}
      id: {choice: Id, multiplicity: 0..1}
      inZone: {contains: InZone, multiplicity: 0..*}
      initialContext: {refers: ViewContext}
      relatedConditionParameter: {contains: RelatedConditionParameter, multiplicity: 0..*}
      requirementSatisfactionAssertion: {contains: RequirementSatisfactionAssertion, multiplicity: 0..*}
      retentionPeriod: {contains: RetentionPeriod, multiplicity: 0..*}
      sameAs: {contains: Proxy, multiplicity: 0..*, xml: wrapped, least: 1}
    holds: ActivityAssignment ActivityMethodAssignment ApprovalAssignment CollectionAssignment
      CollectionViewRelationship ContractAssignment DateTimeAssignment DocumentAssignment EffectivityAssignment
      EventAssignment JustificationAssignment LocationAssignment ObservationAssignment PersonOrganizationAssignment
      PropertyDefinitionAssignment PropertyValueAssignment RequirementAssignment SchemeSubjectAssignment
      SchemeVersionAssignment SecurityClassificationAssignment StateAssignment StateDefinitionAssignment
      TimeIntervalAssignment WorkRequestAssignment
  CollectionViewRelationship:
    extends: RelationshipObject
    properties:
      related: {refers: CollectionView}
    holds: RelatedConditionParameter ActivityMethodAssignment CertificationAssignment ConditionAssignment
      ConditionEvaluationAssignment DocumentAssignment JustificationAssignment LocationAssignment
      PropertyDefinitionAssignment PropertyValueAssignment StateAssignment StateDefinitionAssignment
      WorkRequestAssignment
  ComponentPlacement:
    extends: BaseRootObject
    root: true
    properties:
      placedComponent: {refers: BreakdownElementView}
      placement: {choice: TransformationSelect}
      referenceComponent: {refers: BreakdownElementView}
    holds: ObservationAssignment
  ComposedGeometricModel: {extends: GeometricModel}
  CompoundAddress:
    extends: Locator
    properties:
      class: {choice: ClassSelect}
      component: {contains: AddressComponent, multiplicity: 1..*, xml: wrapped, least: 1}
  ConcurrentElements:
    extends: StructuredTaskElement
    properties:
      elements: {contains: TaskElement, multiplicity: 2..*, xml: wrapped, least: 2}
  Condition:
    extends: BaseObject
    properties:
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped, least: 1}
      conditionType: {choice: ClassSelect}
      description: {choice: DescriptorSelect, multiplicity: 0..1}
      id: {choice: Id, multiplicity: 0..1}
      name: {choice: DescriptorSelect}
      parameter: {choice: ParameterSelect, multiplicity: 1..*}
      retentionPeriod: {contains: RetentionPeriod, multiplicity: 0..*}
      sameAs: {contains: Proxy, multiplicity: 0..*, xml: wrapped, least: 1}
    holds: ActivityAssignment ApprovalAssignment ConditionRelationship DateTimeAssignment DocumentAssignment
      EffectivityAssignment EventAssignment InformationUsageRightAssignment ObservationAssignment
      PersonOrganizationAssignment PropertyDefinitionAssignment PropertyValueAssignment SuppliedObjectRelationship
      TimeIntervalAssignment
  ConditionAssignment:
    extends: AssignmentObject
    properties:
      assignedCondition: {contains: Condition}
    holds: ActivityMethodAssignment ConditionAssignment DocumentAssignment JustificationAssignment
      PropertyDefinitionAssignment PropertyValueAssignment
  ConditionEvaluation:
    extends: BaseObject
    properties:
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped, least: 1}
      description: {choice: DescriptorSelect, multiplicity: 0..1}
      evaluatedCondition: {refers: Condition, multiplicity: 0..1}
      id: {choice: Id, multiplicity: 0..1}
      name: {choice: DescriptorSelect, multiplicity: 0..1}
      parameter: {choice: EvaluationParameterSelect, multiplicity: 1..*}
      result: {value: Boolean}
      sameAs: {contains: Proxy, multiplicity: 0..*, xml: wrapped, least: 1}
    holds: ConditionEvaluationRelationship ObservationAssignment PropertyDefinitionAssignment PropertyValueAssignment
  ConditionEvaluationAssignment:
    extends: AssignmentObject
    properties:
      conditionEvaluation: {contains: ConditionEvaluation}
  ConditionEvaluationParameter:
    extends: BaseRootObject
    root: true
    properties:
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped, least: 1}
      description: {choice: DescriptorSelect, multiplicity: 0..1}
      id: {choice: Id, multiplicity: 0..1}
      name: {choice: DescriptorSelect, multiplicity: 0..1}
      parameter: {refers: ConditionEvaluationParameterSelect}
      relatedConditionParameter: {contains: RelatedConditionParameter, multiplicity: 0..*}
      sameAs: {contains: Proxy, multiplicity: 0..*, xml: wrapped, least: 1}
    holds: ObservationAssignment
  ConditionEvaluationRelationship:
    extends: RelationshipObject
    properties:
      name: {choice: DescriptorSelect}
      related: {refers: ConditionEvaluation}
  ConditionParameter:
    extends: BaseObject
    properties:
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped, least: 1}
      description: {choice: DescriptorSelect, multiplicity: 0..1}
      id: {choice: Id, multiplicity: 0..1}
      name: {choice: DescriptorSelect}
      parameter: {choice: ConditionParameterSelect, multiplicity: 0..1}
      sameAs: {contains: Proxy, multiplicity: 0..*, xml: wrapped, least: 1}
    holds: ObservationAssignment
  ConditionRelationship:
    extends: RelationshipObject
    properties:
      name: {choice: DescriptorSelect}
      related: {refers: Condition}
    holds: DocumentAssignment PropertyDefinitionAssignment PropertyValueAssignment
  ConditionalConfiguration:
    extends: ConditionalEffectivity
    root: true
    element: Effectivity
    properties:
      configurationType: {choice: ClassSelect}
      inheritanceType: {choice: ClassSelect}
    holds: EffectivityAssignment InformationUsageRightAssignment SecurityClassificationAssignment
  ConditionalEffectivity:
    extends: Effectivity
    root: true
    element: Effectivity
    properties:
      condition: {contains: Condition}
  ConfiguredAssemblyEffectivity:
    extends: BaseRootObject
    root: true
    properties:
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped, least: 1}
      configuredElement: {refers: AssemblyDesignSelect}
      description: {choice: DescriptorSelect, multiplicity: 0..1}
      effectivityDomain: {refers: Effectivity, multiplicity: 0..1}
      id: {choice: Id, multiplicity: 0..1}
      name: {choice: DescriptorSelect, multiplicity: 0..1}
      resolvedConfiguration: {refers: ProductDesignAssociation}
      retentionPeriod: {contains: RetentionPeriod, multiplicity: 0..*}
      sameAs: {contains: Proxy, multiplicity: 0..*, xml: wrapped, least: 1}
    holds: ActivityAssignment ApprovalAssignment DateTimeAssignment EventAssignment InformationUsageRightAssignment
      ObservationAssignment PersonOrganizationAssignment SecurityClassificationAssignment SuppliedObjectRelationship
      TimeIntervalAssignment
  Contract:
    extends: BaseRootObject
    root: true
    properties:
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped, least: 1}
      contractType: {choice: ClassSelect, multiplicity: 0..1}
      description: {choice: DescriptorSelect, multiplicity: 0..1}
      id: {choice: Id, multiplicity: 0..1}
      retentionPeriod: {contains: RetentionPeriod, multiplicity: 0..*}
      sameAs: {contains: Proxy, multiplicity: 0..*, xml: wrapped, least: 1}
    holds: ActivityAssignment ActivityMethodAssignment ApprovalAssignment AssumptionAssignment CollectionAssignment
      ContractRelationship DateTimeAssignment DocumentAssignment EventAssignment InformationUsageRightAssignment
      LocationAssignment ObservationAssignment PersonOrganizationAssignment PropertyDefinitionAssignment
      PropertyValueAssignment ResourceItemAssignment SchemeSubjectAssignment SchemeVersionAssignment StateAssignment
      StateDefinitionAssignment SuppliedObjectRelationship TimeIntervalAssignment WorkRequestAssignment
  ContractAssignment:
    extends: AssignmentObject
    properties:
      assignedContract: {refers: Contract}
    holds: ActivityMethodAssignment ConditionAssignment DocumentAssignment LocationAssignment
      PropertyDefinitionAssignment PropertyValueAssignment
  ContractRelationship:
    extends: RelationshipObject
    properties:
      related: {refers: Contract}
    holds: LocationAssignment PropertyDefinitionAssignment PropertyValueAssignment
  DateTimeAssignment:
    extends: AssignmentObject
    properties:
      assignedDate: {value: DateTimeString}
    holds: ActivityMethodAssignment ConditionAssignment DocumentAssignment PropertyDefinitionAssignment
      PropertyValueAssignment
  DatedEffectivity:
    extends: Effectivity
    root: true
    element: Effectivity
    properties:
      endDefinition: {choice: EventOrDateSelect, multiplicity: 0..1}
      startDefinition: {choice: EventOrDateSelect, multiplicity: 0..1}
  DecisionPoint:
    extends: StructuredTaskElement
    properties:
      condition: {refers: Condition}
      falseCaseElement: {contains: TaskElement, multiplicity: 0..1}
      trueCaseElement: {contains: TaskElement, multiplicity: 0..1}
      unknownCaseElement: {contains: TaskElement, multiplicity: 0..1}
  DecreasingResourceEvent: {extends: ResourceEvent, root: true, element: ResourceEvent}
  DefinitionBasedOccurrence: {extends: Occurrence, abstract: true}
  DefinitionalPartViewUsage: {extends: PartViewRelationship}
  Descriptor:
    extends: BaseObject
    properties:
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped, least: 1}
      descriptionContext: {choice: IdentificationContextSelect, multiplicity: 0..*}
      id: {choice: Id, multiplicity: 0..1}
      retentionPeriod: {contains: RetentionPeriod, multiplicity: 0..*}
      text: {contains: LocalizedString, multiplicity: 1..*, xml: wrapped, least: 1}
    holds: ApprovalAssignment ContractAssignment DateTimeAssignment DescriptorRelationship DocumentAssignment
      EffectivityAssignment EventAssignment InformationUsageRightAssignment JustificationAssignment
      ObservationAssignment PersonOrganizationAssignment SecurityClassificationAssignment TimeIntervalAssignment
  DescriptorRelationship:
    extends: RelationshipObject
    properties:
      related: {refers: Descriptor}
    holds: DocumentAssignment InformationUsageRightAssignment SecurityClassificationAssignment
  DetailedGeometricModelItem: {extends: RepresentationItem, abstract: true}
  DigitalDocumentDefinition:
    extends: DocumentDefinition
    properties:
      files: {refers: DigitalFile, multiplicity: 0..*, xml: wrapped, least: 1, item: DigitalFile}
  DigitalFile: {extends: File, root: true, element: File}
  DirectedPlannedActivity:
    extends: PlannedActivity
    root: true
    element: Activity
    properties:
      directive: {refers: WorkOrder}
  Direction:
    extends: DetailedGeometricModelItem
    properties:
      directionRatios: {value: String}
  DistributionByValue:
    extends: ProbabilityDistribution
    properties:
      definedFunction: {refers: FunctionValuePair, multiplicity: 1..*, xml: wrapped, least: 1, item: FunctionValuePair}
      distributionFunction: {value: String}
  Document:
    extends: BaseRootObject
    root: true
    properties:
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped, least: 1}
      description: {choice: DescriptorSelect, multiplicity: 0..1}
      documentTypes: {choice: ClassSelect, multiplicity: 0..*}
      id: {choice: Id}
      name: {choice: DescriptorSelect, multiplicity: 0..1}
      requirementSatisfactionAssertion: {contains: RequirementSatisfactionAssertion, multiplicity: 0..*}
      retentionPeriod: {contains: RetentionPeriod, multiplicity: 0..*}
      sameAs: {contains: Proxy, multiplicity: 0..*, xml: wrapped, least: 1}
      versions: {contains: DocumentVersion, multiplicity: 1..*, xml: wrapped, least: 1}
    holds: ActivityAssignment ActivityMethodAssignment ApprovalAssignment AssumptionAssignment CertificationAssignment
      CollectionAssignment ContractAssignment DateTimeAssignment DocumentAssignment DocumentRelationship
      EffectivityAssignment EventAssignment InformationUsageRightAssignment JustificationAssignment
      ObservationAssignment PersonOrganizationAssignment PositionAssignment PositionGroupAssignment
      PositionTypeAssignment ProjectAssignment PropertyDefinitionAssignment PropertyValueAssignment
      RequirementAssignment SchemeSubjectAssignment SchemeVersionAssignment SecurityClassificationAssignment
      StateAssignment StateDefinitionAssignment SuppliedObjectRelationship TimeIntervalAssignment WorkRequestAssignment
  DocumentAssignment:
    extends: AssignmentObject
    properties:
      assignedDocument: {refers: AssignedDocumentSelect}
    holds: ActivityMethodAssignment ConditionAssignment DocumentAssignment JustificationAssignment
      PropertyDefinitionAssignment PropertyValueAssignment SecurityClassificationAssignment
  DocumentDefinition:
    extends: BaseObject
    properties:
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped, least: 1}
      description: {choice: DescriptorSelect, multiplicity: 0..1}
      id: {choice: Id, multiplicity: 0..1}
      inZone: {contains: InZone, multiplicity: 0..*}
      name: {choice: DescriptorSelect, multiplicity: 0..1}
      requirementSatisfactionAssertion: {contains: RequirementSatisfactionAssertion, multiplicity: 0..*}
      retentionPeriod: {contains: RetentionPeriod, multiplicity: 0..*}
      sameAs: {contains: Proxy, multiplicity: 0..*, xml: wrapped, least: 1}
    holds: ActivityAssignment ActivityMethodAssignment ApprovalAssignment CollectionAssignment DateTimeAssignment
      DocumentAssignment DocumentDefinitionRelationship EffectivityAssignment EventAssignment
      InformationUsageRightAssignment JustificationAssignment LocationAssignment LocatorAssignment ObservationAssignment
      PersonOrganizationAssignment PositionAssignment PositionGroupAssignment PositionTypeAssignment
      PropertyDefinitionAssignment PropertyValueAssignment RequirementAssignment ResourceItemAssignment
      SchemeSubjectAssignment SchemeVersionAssignment SecurityClassificationAssignment StateAssignment
      StateDefinitionAssignment SuppliedObjectRelationship TimeIntervalAssignment WorkRequestAssignment
  DocumentDefinitionRelationship:
    extends: RelationshipObject
    properties:
      related: {refers: DocumentDefinition}
    holds: ActivityMethodAssignment CertificationAssignment ConditionAssignment DocumentAssignment
      InformationUsageRightAssignment JustificationAssignment PropertyDefinitionAssignment PropertyValueAssignment
      WorkRequestAssignment
  DocumentRelationship:
    extends: RelationshipObject
    properties:
      related: {refers: Document}
    holds: PropertyDefinitionAssignment PropertyValueAssignment
  DocumentVersion:
    extends: BaseObject
    properties:
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped, least: 1}
      description: {choice: DescriptorSelect, multiplicity: 0..1}
      id: {choice: Id}
      requirementSatisfactionAssertion: {contains: RequirementSatisfactionAssertion, multiplicity: 0..*}
      retentionPeriod: {contains: RetentionPeriod, multiplicity: 0..*}
      sameAs: {contains: Proxy, multiplicity: 0..*, xml: wrapped, least: 1}
      views: {contains: DocumentDefinition, multiplicity: 0..*, xml: wrapped, least: 1}
    holds: ActivityAssignment ActivityMethodAssignment ApprovalAssignment AssumptionAssignment CertificationAssignment
      CollectionAssignment ContractAssignment DateTimeAssignment DocumentAssignment DocumentVersionRelationship
      EffectivityAssignment EventAssignment InformationUsageRightAssignment JustificationAssignment
      ObservationAssignment PersonOrganizationAssignment PositionAssignment PositionGroupAssignment
      PositionTypeAssignment ProjectAssignment PropertyDefinitionAssignment PropertyValueAssignment
      RequirementAssignment ResourceItemAssignment SchemeSubjectAssignment SchemeVersionAssignment
      SecurityClassificationAssignment StateAssignment StateDefinitionAssignment SuppliedObjectRelationship
      TimeIntervalAssignment WorkRequestAssignment
  DocumentVersionRelationship:
    extends: RelationshipObject
    properties:
      related: {refers: DocumentVersion}
    holds: ActivityMethodAssignment CertificationAssignment DocumentAssignment JustificationAssignment
      PropertyDefinitionAssignment PropertyValueAssignment
  Duration: {extends: NumericalValue}
  Effectivity:
    extends: BaseRootObject
    root: true
    properties:
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped, least: 1}
      concernedOrganizations: {refers: Organization, multiplicity: 0..*, xml: wrapped, least: 1, item: Organization}
      description: {choice: DescriptorSelect, multiplicity: 0..1}
      effectivityContext: {refers: EffectivityContextSelect, multiplicity: 0..1}
      id: {choice: Id, multiplicity: 0..1}
      retentionPeriod: {contains: RetentionPeriod, multiplicity: 0..*}
      sameAs: {contains: Proxy, multiplicity: 0..*, xml: wrapped, least: 1}
    holds: ActivityAssignment ApprovalAssignment ConditionAssignment DateTimeAssignment DocumentAssignment
      EffectivityRelationship EventAssignment JustificationAssignment ObservationAssignment PersonOrganizationAssignment
      SuppliedObjectRelationship TimeIntervalAssignment
  EffectivityAssignment:
    extends: AssignmentObject
    properties:
      assignedEffectivity: {refers: Effectivity}
      effectivityIndication: {value: Boolean}
    holds: ActivityMethodAssignment ConditionAssignment DocumentAssignment PropertyDefinitionAssignment
      PropertyValueAssignment
  EffectivityRelationship:
    extends: RelationshipObject
    properties:
      related: {refers: Effectivity}
    holds: DocumentAssignment
  EndTask: {extends: TaskElement}
  Envelope:
    extends: BaseRootObject
    root: true
    properties:
      acknowledge: {contains: Acknowledgement, multiplicity: 0..1}
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped, least: 1}
      id: {choice: Id, multiplicity: 0..1}
      sameAs: {contains: Proxy, multiplicity: 0..*, xml: wrapped, least: 1}
      wrapping: {refers: Message, multiplicity: 0..1}
    holds: EnvelopeRelationship ObservationAssignment PropertyDefinitionAssignment PropertyValueAssignment
  EnvelopeRelationship:
    extends: RelationshipObject
    properties:
      related: {refers: Envelope}
  Environment:
    extends: BaseRootObject
    abstract: true
    root: true
    properties:
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped, least: 1}
      description: {choice: DescriptorSelect, multiplicity: 0..1}
      id: {choice: Id, multiplicity: 0..1}
      name: {choice: DescriptorSelect}
      sameAs: {contains: Proxy, multiplicity: 0..*, xml: wrapped, least: 1}
      versions: {contains: EnvironmentVersion, multiplicity: 0..*, xml: wrapped, least: 1}
    holds: DocumentAssignment ObservationAssignment
  EnvironmentAssignment:
    extends: AssignmentObject
    properties:
      assignedEnvironment: {contains: EnvironmentDefinitionView}
    holds: DocumentAssignment PropertyDefinitionAssignment PropertyValueAssignment
  EnvironmentDefinition:
    extends: Environment
    root: true
    element: Environment
    holds: ActivityMethodAssignment AssumptionAssignment CollectionAssignment JustificationAssignment
      SchemeSubjectAssignment SchemeVersionAssignment
  EnvironmentDefinitionVersion:
    extends: EnvironmentVersion
    holds: ActivityMethodAssignment AssumptionAssignment CollectionAssignment JustificationAssignment
      SchemeSubjectAssignment SchemeVersionAssignment
  EnvironmentDefinitionView:
    extends: EnvironmentView
    holds: CollectionAssignment EnvironmentAssignment EnvironmentDefinitionViewRelationship JustificationAssignment
      ObservedEnvironmentAssignment
  EnvironmentDefinitionViewRelationship:
    extends: RelationshipObject
    properties:
      related: {refers: EnvironmentDefinitionView}
    holds: DocumentAssignment
  EnvironmentVersion:
    extends: BaseObject
    abstract: true
    properties:
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped, least: 1}
      description: {choice: DescriptorSelect, multiplicity: 0..1}
      id: {choice: Id, multiplicity: 0..1}
      sameAs: {contains: Proxy, multiplicity: 0..*, xml: wrapped, least: 1}
      views: {contains: EnvironmentView, multiplicity: 0..*, xml: wrapped, least: 1}
    holds: DocumentAssignment ObservationAssignment PropertyDefinitionAssignment PropertyValueAssignment
  EnvironmentView:
    extends: BaseObject
    abstract: true
    properties:
      additionalContexts: {refers: ViewContext, multiplicity: 0..*, xml: wrapped, least: 1, item: ViewContext}
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped, least: 1}
      description: {choice: DescriptorSelect, multiplicity: 0..1}
      id: {choice: Id, multiplicity: 0..1}
      initialContext: {refers: ViewContext}
      sameAs: {contains: Proxy, multiplicity: 0..*, xml: wrapped, least: 1}
    holds: DocumentAssignment EffectivityAssignment ObservationAssignment PropertyDefinitionAssignment
      PropertyValueAssignment
  Event:
    extends: BaseRootObject
    root: true
    properties:
      actualStartDate: {value: DateTimeString, multiplicity: 0..1}
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped, least: 1}
      description: {choice: DescriptorSelect, multiplicity: 0..1}
      eventType: {choice: ClassSelect, multiplicity: 0..1}
      id: {choice: Id, multiplicity: 0..1}
      retentionPeriod: {contains: RetentionPeriod, multiplicity: 0..*}
      sameAs: {contains: Proxy, multiplicity: 0..*, xml: wrapped, least: 1}
    holds: ActivityAssignment DateTimeAssignment EventAssignment EventRelationship ObservationAssignment
      PersonOrganizationAssignment SuppliedObjectRelationship TimeIntervalAssignment
  EventAssignment:
    extends: AssignmentObject
    properties:
      assignedEvent: {refers: Event}
    holds: ActivityMethodAssignment ConditionAssignment DocumentAssignment PropertyDefinitionAssignment
      PropertyValueAssignment
  EventRelationship:
    extends: RelationshipObject
    properties:
      related: {refers: Event}
  Evidence:
    extends: BaseRootObject
    root: true
    properties:
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped, least: 1}
      description: {choice: DescriptorSelect, multiplicity: 0..1}
      id: {choice: Id, multiplicity: 0..1}
      items: {choice: EvidenceSelect, multiplicity: 1..*}
      relatedConditionParameter: {contains: RelatedConditionParameter, multiplicity: 0..*}
      retentionPeriod: {contains: RetentionPeriod, multiplicity: 0..*}
      sameAs: {contains: Proxy, multiplicity: 0..*, xml: wrapped, least: 1}
      supports: {refers: EvidenceSupportSelect}
    holds: ActivityAssignment ApprovalAssignment CertificationAssignment CollectionAssignment DateTimeAssignment
      DocumentAssignment EffectivityAssignment EventAssignment InformationUsageRightAssignment JustificationAssignment
      ObservationAssignment PersonOrganizationAssignment PropertyDefinitionAssignment PropertyValueAssignment
      SecurityClassificationAssignment StateAssignment StateDefinitionAssignment TimeIntervalAssignment
  ExchangeContext:
    extends: BaseObject
    properties:
      classLibrary: {value: String, multiplicity: 0..1}
      defaultIdentificationContext: {refers: IdentificationContextSelect, multiplicity: 0..1}
      defaultLanguage: {refers: Language, multiplicity: 0..1}
      description: {choice: DescriptorSelect, multiplicity: 0..1}
      id: {choice: Id, multiplicity: 0..1}
    holds: ContractAssignment ObservationAssignment
  ExitLoop: {extends: TaskElement}
  ExpandedUncertainty:
    extends: StandardUncertainty
    root: true
    element: UncertaintyQualifier
    properties:
      coverageFactor: {value: Real}
  ExperienceGained:
    extends: BaseRootObject
    root: true
    properties:
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped, least: 1}
      experienceOf: {refers: ExperienceInstance}
      gainedBy: {refers: PersonOrganizationSelect}
      sameAs: {contains: Proxy, multiplicity: 0..*, xml: wrapped, least: 1}
    holds: ApprovalAssignment CollectionAssignment ObservationAssignment
  ExperienceInstance:
    extends: BaseRootObject
    root: true
    properties:
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped, least: 1}
      consistsOf: {refers: DefinedActivitiesSelect, multiplicity: 0..1}
      description: {choice: DescriptorSelect, multiplicity: 0..*}
      id: {choice: Id, multiplicity: 0..1}
      isDefinedBy: {refers: ExperienceType}
      sameAs: {contains: Proxy, multiplicity: 0..*, xml: wrapped, least: 1}
    holds: CollectionAssignment DateTimeAssignment DocumentAssignment EventAssignment ObservationAssignment
      PropertyDefinitionAssignment PropertyValueAssignment
  ExperienceType:
    extends: BaseRootObject
    root: true
    properties:
      consistsOf: {refers: DefinedMethodsSelect, multiplicity: 0..1}
      description: {choice: DescriptorSelect, multiplicity: 0..*}
      id: {choice: Id, multiplicity: 0..1}
      sameAs: {contains: Proxy, multiplicity: 0..*, xml: wrapped, least: 1}
    holds: ApprovalAssignment CollectionAssignment DocumentAssignment ExperienceTypeRelationship ObservationAssignment
  ExperienceTypeRelationship:
    extends: RelationshipObject
    properties:
      related: {refers: ExperienceType}
  ExternalAnalysisModel:
    extends: AnalysisModelObject
    root: true
    element: AnalysisModelObject
    properties:
      externalFile: {refers: DigitalFile}
  ExternalGeometricModel:
    extends: GeometricModel
    properties:
      externalFile: {refers: DigitalFile}
      parameterValues: {contains: PropertyValue, multiplicity: 0..*, xml: wrapped, least: 1}
  ExternalItem:
    extends: BaseObject
    properties:
      description: {choice: DescriptorSelect, multiplicity: 0..1}
      id: {choice: Id}
      source: {choice: ExternalSourceSelect, multiplicity: 0..1}
    holds: DocumentAssignment EffectivityAssignment InformationUsageRightAssignment ObservationAssignment
  ExternalLibrary:
    extends: BaseRootObject
    root: true
    properties:
      description: {choice: DescriptorSelect, multiplicity: 0..1}
      id: {choice: Id}
      source: {choice: ExternalSourceSelect, multiplicity: 0..1}
    holds: ObservationAssignment
  ExternalOwlClass:
    extends: BaseRootObject
    root: true
    standsFor: class
    primary: class
    properties:
      class: {value: String}
    holds: RetentionPeriod SetMembership SubsetMember ActivityAssignment ApprovalAssignment DateTimeAssignment
      DocumentAssignment EffectivityAssignment EventAssignment InformationUsageRightAssignment ObservationAssignment
      PersonOrganizationAssignment SuppliedObjectRelationship TimeIntervalAssignment
  ExternalOwlObject:
    extends: BaseRootObject
    root: true
    standsFor: individual
    primary: individual
    properties:
      individual: {value: String}
    holds: EffectivityAssignment ObservationAssignment
  ExternalRepresentationItem: {extends: RepresentationItem}
  ExternalUnit:
    extends: BaseRootObject
    root: true
    properties:
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped, least: 1}
      definition: {choice: ProxyItemSelect}
      sameAs: {contains: Proxy, multiplicity: 0..*, xml: wrapped, least: 1}
    holds: ObservationAssignment
  ExternalValue:
    extends: PropertyValue
    properties:
      sameAs: {choice: ProxyItemSelect}
  File:
    extends: BaseRootObject
    abstract: true
    root: true
    properties:
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped, least: 1}
      description: {choice: DescriptorSelect, multiplicity: 0..1}
      fileType: {choice: ClassSelect, multiplicity: 0..1}
      id: {choice: Id, multiplicity: 0..1}
      locations: {contains: ExternalItem, multiplicity: 0..*, xml: wrapped, least: 1}
    holds: RetentionPeriod ActivityAssignment ActivityMethodAssignment ApprovalAssignment DateTimeAssignment
      EffectivityAssignment EventAssignment FileRelationship InformationUsageRightAssignment ObservationAssignment
      PersonOrganizationAssignment PropertyDefinitionAssignment PropertyValueAssignment SecurityClassificationAssignment
      StateAssignment StateDefinitionAssignment SuppliedObjectRelationship TimeIntervalAssignment WorkRequestAssignment
  FileRelationship:
    extends: RelationshipObject
    properties:
      related: {refers: File}
    holds: DocumentAssignment InformationUsageRightAssignment JustificationAssignment PropertyDefinitionAssignment
      PropertyValueAssignment
  FunctionValuePair:
    extends: BaseRootObject
    root: true
    properties:
      functionValue: {refers: NumericalValue}
      variableValue: {refers: NumericalValue}
    holds: ObservationAssignment
  GeneralGeometricRepresentationRelationship: {extends: GeometricRepresentationRelationship}
  GeographicalArea:
    extends: Locator
    properties:
      geographicalAreaType: {choice: ClassSelect, multiplicity: 0..1}
      name: {choice: DescriptorSelect, multiplicity: 0..1}
  GeometricCoordinateSpace:
    extends: RepresentationContext
    root: true
    element: RepresentationContext
    properties:
      dimensionCount: {value: Integer}
  GeometricModel:
    extends: GeometricRepresentation
    properties:
      modelExtent: {value: Real, multiplicity: 0..1}
  GeometricRepresentation:
    extends: Representation
    abstract: true
    narrows: {contextOfItems: GeometricCoordinateSpace}
  GeometricRepresentationRelationship:
    extends: RepresentationRelationship
    abstract: true
    narrows: {related: GeometricRepresentation}
  GeometricRepresentationRelationshipWithCartesianTransformation:
    extends: GeometricRepresentationRelationship
    properties:
      transformation: {refers: CartesianTransformation}
  GeometricRepresentationRelationshipWithPlacementTransformation:
    extends: GeometricRepresentationRelationship
    properties:
      origin: {refers: AxisPlacement}
      target: {refers: AxisPlacement}
  GeometricRepresentationRelationshipWithSameCoordinateSpace: {extends: GeometricRepresentationRelationship}
  GeometricalRelationship:
    extends: PartViewRelationship
    properties:
      placement: {refers: GeometricRepresentationRelationshipWithPlacementTransformation}
  GlobalPositionLocation:
    extends: Locator
    properties:
      altitude: {contains: NumericalValue, multiplicity: 0..1}
      latitude: {contains: NumericalValue}
      longitude: {contains: NumericalValue}
  Hardcopy: {extends: File, root: true, element: File}
  HierarchicalInterfaceConnection: {extends: InterfaceConnection}
  Identifier:
    extends: BaseObject
    properties:
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped, least: 1}
      idString: {value: String, multiplicity: 0..1, xml: attribute, xmlName: id}
      role: {refers: ClassSelect, xml: attribute, xmlName: idRoleRef}
      identificationContext:
        refers: IdentificationContextSelect
        multiplicity: 0..1
        xml: attribute
        xmlName: idContextRef
    holds: ApprovalAssignment ContractAssignment DocumentAssignment EffectivityAssignment IdentifierRelationship
      InformationUsageRightAssignment ObservationAssignment SecurityClassificationAssignment
  IdentifierRelationship:
    extends: RelationshipObject
    properties:
      related: {refers: Identifier}
    holds: DocumentAssignment InformationUsageRightAssignment SecurityClassificationAssignment
  InZone:
    extends: AssociationObject
    properties:
      name: {choice: DescriptorSelect, multiplicity: 0..1}
      zone: {refers: BreakdownElementView}
    holds: DocumentAssignment PropertyDefinitionAssignment PropertyValueAssignment
  IncreasingResourceEvent: {extends: ResourceEvent, root: true, element: ResourceEvent}
  IndividualAssemblyRelationship:
    extends: RelationshipObject
    properties:
      assemblyRealizationContext: {contains: AssemblyRealizationContext, multiplicity: 0..*}
      quantity: {contains: NumericalValue, multiplicity: 0..1}
      related: {refers: IndividualOrPartViewSelect}
    holds: DocumentAssignment InformationUsageRightAssignment SecurityClassificationAssignment
  IndividualPart:
    extends: BaseRootObject
    root: true
    properties:
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped, least: 1}
      description: {choice: DescriptorSelect, multiplicity: 0..1}
      id: {choice: Id, multiplicity: 0..1}
      name: {choice: DescriptorSelect, multiplicity: 0..1}
      requirementSatisfactionAssertion: {contains: RequirementSatisfactionAssertion, multiplicity: 0..*}
      sameAs: {contains: Proxy, multiplicity: 0..*, xml: wrapped, least: 1}
      versions: {contains: IndividualPartVersion, multiplicity: 1..*, xml: wrapped, least: 1}
    holds: ActivityAssignment ActivityMethodAssignment ApprovalAssignment AssumptionAssignment CertificationAssignment
      CollectionAssignment ContractAssignment DocumentAssignment EffectivityAssignment IndividualPartRelationship
      InformationUsageRightAssignment JustificationAssignment LocationAssignment LocatorAssignment ObservationAssignment
      PersonOrganizationAssignment PositionAssignment PositionGroupAssignment PositionTypeAssignment ProjectAssignment
      RequirementAssignment SchemeSubjectAssignment SchemeVersionAssignment SecurityClassificationAssignment
      StateAssignment StateDefinitionAssignment WorkRequestAssignment
  IndividualPartEffectivity:
    extends: Effectivity
    root: true
    element: Effectivity
    properties:
      items: {refers: IndividualPart, multiplicity: 1..*, xml: wrapped, least: 1, item: IndividualPart}
  IndividualPartRelationship:
    extends: RelationshipObject
    properties:
      related: {refers: IndividualPart}
    holds: PropertyDefinitionAssignment PropertyValueAssignment
  IndividualPartVersion:
    extends: BaseObject
    properties:
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped, least: 1}
      description: {choice: DescriptorSelect, multiplicity: 0..1}
      id: {choice: Id, multiplicity: 0..1}
      requirementSatisfactionAssertion: {contains: RequirementSatisfactionAssertion, multiplicity: 0..*}
      retentionPeriod: {contains: RetentionPeriod, multiplicity: 0..*}
      sameAs: {contains: Proxy, multiplicity: 0..*, xml: wrapped, least: 1}
      views: {contains: IndividualPartView, multiplicity: 0..*, xml: wrapped, least: 1}
    holds: ActivityAssignment ActivityMethodAssignment ApprovalAssignment AssumptionAssignment CertificationAssignment
      CollectionAssignment ContractAssignment DateTimeAssignment DocumentAssignment EffectivityAssignment
      EventAssignment IndividualPartVersionRelationship InformationUsageRightAssignment JustificationAssignment
      LocationAssignment ObservationAssignment PersonOrganizationAssignment PositionAssignment PositionGroupAssignment
      PositionTypeAssignment ProjectAssignment RequirementAssignment SchemeSubjectAssignment SchemeVersionAssignment
      SecurityClassificationAssignment StateAssignment StateDefinitionAssignment TimeIntervalAssignment
      WorkRequestAssignment
  IndividualPartVersionRelationship:
    extends: RelationshipObject
    properties:
      related: {refers: IndividualPartVersion}
    holds: ActivityMethodAssignment CertificationAssignment DocumentAssignment JustificationAssignment
      PropertyDefinitionAssignment PropertyValueAssignment
  IndividualPartView:
    extends: BaseObject
    properties:
      additionalContexts: {refers: ViewContext, multiplicity: 0..*, xml: wrapped, least: 1, item: ViewContext}
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped, least: 1}
      definingGeometry: {refers: GeometricModel, multiplicity: 0..1}
      description: {choice: DescriptorSelect, multiplicity: 0..1}
      id: {choice: Id, multiplicity: 0..1}
      initialContext: {refers: ViewContext}
      inZone: {contains: InZone, multiplicity: 0..*}
      interfaceConnection: {contains: InterfaceConnection, multiplicity: 0..*}
      requirementSatisfactionAssertion: {contains: RequirementSatisfactionAssertion, multiplicity: 0..*}
      retentionPeriod: {contains: RetentionPeriod, multiplicity: 0..*}
      sameAs: {contains: Proxy, multiplicity: 0..*, xml: wrapped, least: 1}
    holds: ActivityAssignment ActivityMethodAssignment ApprovalAssignment CollectionAssignment DateTimeAssignment
      DocumentAssignment EffectivityAssignment EventAssignment IndividualAssemblyRelationship
      IndividualPartViewRelationship InformationUsageRightAssignment JustificationAssignment LocationAssignment
      LocatorAssignment ObservationAssignment PersonOrganizationAssignment PositionAssignment PositionGroupAssignment
      PositionTypeAssignment ProjectAssignment PropertyDefinitionAssignment PropertyValueAssignment
      RequirementAssignment SchemeSubjectAssignment SchemeVersionAssignment SecurityClassificationAssignment
      StateAssignment StateDefinitionAssignment SuppliedObjectRelationship TimeIntervalAssignment WorkRequestAssignment
  IndividualPartViewRelationship:
    extends: RelationshipObject
    properties:
      related: {refers: IndividualPartView}
    holds: ActivityMethodAssignment CertificationAssignment ConditionAssignment DocumentAssignment
      PropertyDefinitionAssignment PropertyValueAssignment WorkRequestAssignment
  InformationRight:
    extends: BaseRootObject
    root: true
    properties:
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped, least: 1}
      description: {choice: DescriptorSelect, multiplicity: 0..1}
      id: {choice: Id}
      name: {choice: DescriptorSelect, multiplicity: 0..1}
      restriction: {contains: LocalizedString, multiplicity: 0..1}
    holds: RetentionPeriod DateTimeAssignment DocumentAssignment EventAssignment InformationUsageRightAssignment
      ObservationAssignment PersonOrganizationAssignment SuppliedObjectRelationship TimeIntervalAssignment
  InformationUsageRight:
    extends: BaseRootObject
    root: true
    properties:
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped, least: 1}
      description: {choice: DescriptorSelect, multiplicity: 0..1}
      grantsRight: {refers: InformationRight, multiplicity: 1..*, xml: wrapped, least: 1, item: InformationRight}
      id: {choice: Id}
      name: {choice: DescriptorSelect, multiplicity: 0..1}
    holds: RetentionPeriod ApprovalAssignment ContractAssignment DateTimeAssignment DocumentAssignment EventAssignment
      InformationUsageRightAssignment InformationUsageRightRelationship LocationAssignment ObservationAssignment
      PersonOrganizationAssignment SuppliedObjectRelationship TimeIntervalAssignment
  InformationUsageRightAssignment:
    extends: AssignmentObject
    properties:
      assignedRight: {refers: InformationUsageRight}
    holds: ActivityMethodAssignment ConditionAssignment DocumentAssignment PropertyDefinitionAssignment
      PropertyValueAssignment
  InformationUsageRightRelationship:
    extends: RelationshipObject
    properties:
      related: {refers: InformationUsageRight}
    holds: DocumentAssignment InformationUsageRightAssignment
  InterfaceConnection:
    extends: BaseObject
    properties:
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped, least: 1}
      connected: {refers: ConnectionSelect}
      description: {choice: DescriptorSelect, multiplicity: 0..1}
      id: {choice: Id}
      inZone: {contains: InZone, multiplicity: 0..*}
      relatedConditionParameter: {contains: RelatedConditionParameter, multiplicity: 0..*}
      relationType: {choice: ClassSelect, multiplicity: 0..1}
      requirementSatisfactionAssertion: {contains: RequirementSatisfactionAssertion, multiplicity: 0..*}
      retentionPeriod: {contains: RetentionPeriod, multiplicity: 0..*}
      sameAs: {contains: Proxy, multiplicity: 0..*, xml: wrapped, least: 1}
    holds: ActivityAssignment ActivityMethodAssignment ApprovalAssignment CertificationAssignment ConditionAssignment
      ConditionEvaluationAssignment DateTimeAssignment DocumentAssignment EffectivityAssignment EventAssignment
      InformationUsageRightAssignment JustificationAssignment LocationAssignment ObservationAssignment
      PersonOrganizationAssignment PropertyDefinitionAssignment PropertyValueAssignment RequirementAssignment
      SecurityClassificationAssignment StateAssignment StateDefinitionAssignment TaskElementAssignment
      TaskMethodAssignment TaskMethodVersionAssignment TimeIntervalAssignment WorkRequestAssignment
  InterfaceConnectionToDefinitionAssociation:
    extends: AssociationObject
    properties:
      associatedConnection: {refers: InterfaceConnection}
      associatedDefinition: {refers: InterfaceDefinitionConnection}
    holds: DocumentAssignment SecurityClassificationAssignment
  InterfaceConnector:
    extends: BaseRootObject
    root: true
    properties:
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped, least: 1}
      description: {choice: DescriptorSelect, multiplicity: 0..1}
      id: {choice: Id}
      name: {choice: DescriptorSelect, multiplicity: 0..1}
      relatedConditionParameter: {contains: RelatedConditionParameter, multiplicity: 0..*}
      requirementSatisfactionAssertion: {contains: RequirementSatisfactionAssertion, multiplicity: 0..*}
      retentionPeriod: {contains: RetentionPeriod, multiplicity: 0..*}
      sameAs: {contains: Proxy, multiplicity: 0..*, xml: wrapped, least: 1}
      versions: {contains: InterfaceConnectorVersion, multiplicity: 1..*, xml: wrapped, least: 1}
    holds: ActivityAssignment ActivityMethodAssignment ApprovalAssignment AssumptionAssignment CertificationAssignment
      CollectionAssignment DateTimeAssignment DocumentAssignment EffectivityAssignment EnvironmentAssignment
      EventAssignment InformationUsageRightAssignment InterfaceConnectorRelationship JustificationAssignment
      LocationAssignment ObservationAssignment PersonOrganizationAssignment PositionAssignment PositionGroupAssignment
      PositionTypeAssignment ProjectAssignment RequirementAssignment ResourceItemAssignment SchemeSubjectAssignment
      SchemeVersionAssignment SecurityClassificationAssignment StateAssignment StateDefinitionAssignment
      TaskElementAssignment TaskMethodAssignment TaskMethodVersionAssignment TimeIntervalAssignment
      WorkRequestAssignment
  InterfaceConnectorOccurrence:
    extends: BaseRootObject
    root: true
    properties:
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped, least: 1}
      connectorOn: {refers: ConnectorOnSelect}
      description: {choice: DescriptorSelect, multiplicity: 0..1}
      id: {choice: Id}
      inZone: {contains: InZone, multiplicity: 0..*}
      interfaceConnection: {contains: InterfaceConnection, multiplicity: 0..*}
      occurrenceOf: {refers: InterfaceConnectorView}
      relatedConditionParameter: {contains: RelatedConditionParameter, multiplicity: 0..*}
      requirementSatisfactionAssertion: {contains: RequirementSatisfactionAssertion, multiplicity: 0..*}
      retentionPeriod: {contains: RetentionPeriod, multiplicity: 0..*}
      sameAs: {contains: Proxy, multiplicity: 0..*, xml: wrapped, least: 1}
    holds: ActivityAssignment ActivityMethodAssignment ApprovalAssignment DateTimeAssignment DocumentAssignment
      EffectivityAssignment EventAssignment InformationUsageRightAssignment InterfaceConnectorOccurrenceRelationship
      JustificationAssignment LocationAssignment ObservationAssignment PersonOrganizationAssignment
      PropertyDefinitionAssignment PropertyValueAssignment RequirementAssignment SecurityClassificationAssignment
      StateAssignment StateDefinitionAssignment TaskElementAssignment TaskMethodAssignment TaskMethodVersionAssignment
      TimeIntervalAssignment WorkRequestAssignment
  InterfaceConnectorOccurrenceRelationship:
    extends: RelationshipObject
    properties:
      related: {refers: InterfaceConnectorOccurrence}
    holds: RelatedConditionParameter ActivityMethodAssignment CertificationAssignment ConditionAssignment
      ConditionEvaluationAssignment DocumentAssignment JustificationAssignment LocationAssignment
      PropertyDefinitionAssignment PropertyValueAssignment SecurityClassificationAssignment StateAssignment
      StateDefinitionAssignment TaskElementAssignment TaskMethodAssignment TaskMethodVersionAssignment
      WorkRequestAssignment
  InterfaceConnectorRelationship:
    extends: RelationshipObject
    properties:
      related: {refers: InterfaceConnector}
    holds: DocumentAssignment PropertyDefinitionAssignment PropertyValueAssignment SecurityClassificationAssignment
  InterfaceConnectorVersion:
    extends: BaseObject
    properties:
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped, least: 1}
      description: {choice: DescriptorSelect, multiplicity: 0..1}
      id: {choice: Id, multiplicity: 0..1}
      relatedConditionParameter: {contains: RelatedConditionParameter, multiplicity: 0..*}
      requirementSatisfactionAssertion: {contains: RequirementSatisfactionAssertion, multiplicity: 0..*}
      retentionPeriod: {contains: RetentionPeriod, multiplicity: 0..*}
      sameAs: {contains: Proxy, multiplicity: 0..*, xml: wrapped, least: 1}
      views: {contains: InterfaceConnectorView, multiplicity: 1..*, xml: wrapped, least: 1}
    holds: ActivityAssignment ActivityMethodAssignment ApprovalAssignment AssumptionAssignment CertificationAssignment
      CollectionAssignment ContractAssignment DateTimeAssignment DocumentAssignment EffectivityAssignment
      EnvironmentAssignment EventAssignment InformationUsageRightAssignment InterfaceConnectorVersionRelationship
      JustificationAssignment LocationAssignment ObservationAssignment PersonOrganizationAssignment PositionAssignment
      PositionGroupAssignment PositionTypeAssignment ProjectAssignment RequirementAssignment ResourceItemAssignment
      SchemeSubjectAssignment SchemeVersionAssignment SecurityClassificationAssignment StateAssignment
      StateDefinitionAssignment TaskElementAssignment TaskMethodAssignment TaskMethodVersionAssignment
      TimeIntervalAssignment WorkRequestAssignment
  InterfaceConnectorVersionRelationship:
    extends: RelationshipObject
    properties:
      related: {refers: InterfaceConnectorVersion}
    holds: ActivityMethodAssignment CertificationAssignment DocumentAssignment JustificationAssignment
      PropertyDefinitionAssignment PropertyValueAssignment SecurityClassificationAssignment TaskElementAssignment
      TaskMethodAssignment TaskMethodVersionAssignment
  InterfaceConnectorView:
    extends: BaseObject
    properties:
      additionalContexts: {refers: ViewContext, multiplicity: 0..*, xml: wrapped, least: 1, item: ViewContext}
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped, least: 1}
      connectorOn: {refers: InterfaceDefinitionConnectionSelect, multiplicity: 0..1}
      description: {choice: DescriptorSelect, multiplicity: 0..1}
      id: {choice: Id, multiplicity: 0..1}
      inZone: {contains: InZone, multiplicity: 0..*}
      initialContext: {refers: ViewContext}
      interfaceConnection: {contains: InterfaceConnection, multiplicity: 0..*}
      interfaceDefinitionConnection: {contains: InterfaceDefinitionConnection, multiplicity: 0..*}
      relatedConditionParameter: {contains: RelatedConditionParameter, multiplicity: 0..*}
      requirementSatisfactionAssertion: {contains: RequirementSatisfactionAssertion, multiplicity: 0..*}
      retentionPeriod: {contains: RetentionPeriod, multiplicity: 0..*}
      sameAs: {contains: Proxy, multiplicity: 0..*, xml: wrapped, least: 1}
    holds: ActivityAssignment ActivityMethodAssignment ApprovalAssignment CollectionAssignment DateTimeAssignment
      DocumentAssignment EffectivityAssignment EventAssignment InformationUsageRightAssignment
      InterfaceConnectorViewRelationship JustificationAssignment LocationAssignment ObservationAssignment
      PersonOrganizationAssignment PositionAssignment PositionGroupAssignment PositionTypeAssignment
      PropertyDefinitionAssignment PropertyValueAssignment RequirementAssignment ResourceItemAssignment
      SchemeSubjectAssignment SchemeVersionAssignment SecurityClassificationAssignment StateAssignment
      StateDefinitionAssignment TaskElementAssignment TaskMethodAssignment TaskMethodVersionAssignment
      TimeIntervalAssignment WorkRequestAssignment
  InterfaceConnectorViewRelationship:
    extends: RelationshipObject
    properties:
      related: {refers: InterfaceConnectorView}
    holds: RelatedConditionParameter ActivityMethodAssignment CertificationAssignment ConditionAssignment
      DocumentAssignment JustificationAssignment LocationAssignment PropertyDefinitionAssignment PropertyValueAssignment
      SecurityClassificationAssignment StateAssignment StateDefinitionAssignment TaskElementAssignment
      TaskMethodAssignment TaskMethodVersionAssignment WorkRequestAssignment
  InterfaceDefinitionConnection:
    extends: BaseObject
    properties:
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped, least: 1}
      connected: {refers: InterfaceDefinitionConnectionSelect}
      description: {choice: DescriptorSelect, multiplicity: 0..1}
      id: {choice: Id}
      inZone: {contains: InZone, multiplicity: 0..*}
      relatedConditionParameter: {contains: RelatedConditionParameter, multiplicity: 0..*}
      relationType: {choice: ClassSelect, multiplicity: 0..1}
      retentionPeriod: {contains: RetentionPeriod, multiplicity: 0..*}
      sameAs: {contains: Proxy, multiplicity: 0..*, xml: wrapped, least: 1}
    holds: ActivityAssignment ActivityMethodAssignment CertificationAssignment ConditionAssignment
      ConditionEvaluationAssignment DateTimeAssignment DocumentAssignment EventAssignment
      InformationUsageRightAssignment JustificationAssignment LocationAssignment ObservationAssignment
      PersonOrganizationAssignment PropertyDefinitionAssignment PropertyValueAssignment SecurityClassificationAssignment
      StateAssignment StateDefinitionAssignment TaskElementAssignment TaskMethodAssignment TaskMethodVersionAssignment
      TimeIntervalAssignment WorkRequestAssignment
  InterfaceDefinitionFor:
    extends: AssociationObject
    properties:
      interface: {refers: InterfaceSpecificationView}
      interfaceComponent: {refers: InterfaceDefinitionForSelect}
      sameAs: {contains: Proxy, multiplicity: 0..*, xml: wrapped, least: 1}
    holds: DocumentAssignment InformationUsageRightAssignment SecurityClassificationAssignment
  InterfaceSpecification:
    extends: BaseRootObject
    root: true
    properties:
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped, least: 1}
      description: {choice: DescriptorSelect, multiplicity: 0..1}
      id: {choice: Id}
      name: {choice: DescriptorSelect, multiplicity: 0..1}
      relatedConditionParameter: {contains: RelatedConditionParameter, multiplicity: 0..*}
      requirementSatisfactionAssertion: {contains: RequirementSatisfactionAssertion, multiplicity: 0..*}
      retentionPeriod: {contains: RetentionPeriod, multiplicity: 0..*}
      sameAs: {contains: Proxy, multiplicity: 0..*, xml: wrapped, least: 1}
      versions: {contains: InterfaceSpecificationVersion, multiplicity: 1..*, xml: wrapped, least: 1}
    holds: ActivityAssignment ActivityMethodAssignment ApprovalAssignment AssumptionAssignment CertificationAssignment
      CollectionAssignment DateTimeAssignment DocumentAssignment EffectivityAssignment EnvironmentAssignment
      EventAssignment InformationUsageRightAssignment InterfaceSpecificationRelationship JustificationAssignment
      LocationAssignment ObservationAssignment PersonOrganizationAssignment PositionAssignment PositionGroupAssignment
      PositionTypeAssignment ProjectAssignment RequirementAssignment ResourceItemAssignment SchemeSubjectAssignment
      SchemeVersionAssignment SecurityClassificationAssignment StateAssignment StateDefinitionAssignment
      TaskElementAssignment TaskMethodAssignment TaskMethodVersionAssignment TimeIntervalAssignment
      WorkRequestAssignment
  InterfaceSpecificationRelationship:
    extends: RelationshipObject
    properties:
      related: {refers: InterfaceSpecification}
    holds: DocumentAssignment PropertyDefinitionAssignment PropertyValueAssignment SecurityClassificationAssignment
  InterfaceSpecificationVersion:
    extends: BaseObject
    properties:
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped, least: 1}
      description: {choice: DescriptorSelect, multiplicity: 0..1}
      id: {choice: Id, multiplicity: 0..1}
      relatedConditionParameter: {contains: RelatedConditionParameter, multiplicity: 0..*}
      requirementSatisfactionAssertion: {contains: RequirementSatisfactionAssertion, multiplicity: 0..*}
      retentionPeriod: {contains: RetentionPeriod, multiplicity: 0..*}
      sameAs: {contains: Proxy, multiplicity: 0..*, xml: wrapped, least: 1}
      views: {contains: InterfaceSpecificationView, multiplicity: 1..*, xml: wrapped, least: 1}
    holds: ActivityAssignment ActivityMethodAssignment ApprovalAssignment AssumptionAssignment CertificationAssignment
      CollectionAssignment ContractAssignment DateTimeAssignment DocumentAssignment EffectivityAssignment
      EnvironmentAssignment EventAssignment InformationUsageRightAssignment InterfaceSpecificationVersionRelationship
      JustificationAssignment LocationAssignment ObservationAssignment PersonOrganizationAssignment PositionAssignment
      PositionGroupAssignment PositionTypeAssignment ProjectAssignment RequirementAssignment ResourceItemAssignment
      SchemeSubjectAssignment SchemeVersionAssignment SecurityClassificationAssignment StateAssignment
      StateDefinitionAssignment TaskElementAssignment TaskMethodAssignment TaskMethodVersionAssignment
      TimeIntervalAssignment WorkRequestAssignment
  InterfaceSpecificationVersionRelationship:
    extends: RelationshipObject
    properties:
      related: {refers: InterfaceSpecificationVersion}
    holds: ActivityMethodAssignment CertificationAssignment DocumentAssignment JustificationAssignment
      PropertyDefinitionAssignment PropertyValueAssignment SecurityClassificationAssignment TaskElementAssignment
      TaskMethodAssignment TaskMethodVersionAssignment
  InterfaceSpecificationView:
    extends: BaseObject
    properties:
      additionalContexts: {refers: ViewContext, multiplicity: 0..*, xml: wrapped, least: 1, item: ViewContext}
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped, least: 1}
      description: {choice: DescriptorSelect, multiplicity: 0..1}
      id: {choice: Id, multiplicity: 0..1}
      inZone: {contains: InZone, multiplicity: 0..*}
      initialContext: {refers: ViewContext}
      interfaceConnection: {contains: InterfaceConnection, multiplicity: 0..*}
      relatedConditionParameter: {contains: RelatedConditionParameter, multiplicity: 0..*}
      requirementSatisfactionAssertion: {contains: RequirementSatisfactionAssertion, multiplicity: 0..*}
      retentionPeriod: {contains: RetentionPeriod, multiplicity: 0..*}
      sameAs: {contains: Proxy, multiplicity: 0..*, xml: wrapped, least: 1}
    holds: ActivityAssignment ActivityMethodAssignment ApprovalAssignment CollectionAssignment DateTimeAssignment
      DocumentAssignment EffectivityAssignment EventAssignment InformationUsageRightAssignment
      InterfaceSpecificationViewRelationship JustificationAssignment LocationAssignment ObservationAssignment
      PersonOrganizationAssignment PositionAssignment PositionGroupAssignment PositionTypeAssignment
      PropertyDefinitionAssignment PropertyValueAssignment RequirementAssignment ResourceItemAssignment
      SchemeSubjectAssignment SchemeVersionAssignment SecurityClassificationAssignment StateAssignment
      StateDefinitionAssignment TaskElementAssignment TaskMethodAssignment TaskMethodVersionAssignment
      TimeIntervalAssignment WorkRequestAssignment
  InterfaceSpecificationViewRelationship:
    extends: RelationshipObject
    properties:
      related: {refers: InterfaceSpecificationView}
    holds: RelatedConditionParameter ActivityMethodAssignment CertificationAssignment ConditionAssignment
      DocumentAssignment JustificationAssignment LocationAssignment PropertyDefinitionAssignment PropertyValueAssignment
      SecurityClassificationAssignment StateAssignment StateDefinitionAssignment TaskElementAssignment
      TaskMethodAssignment TaskMethodVersionAssignment WorkRequestAssignment
  ItemAssumed:
    extends: AssociationObject
    properties:
      assumption: {refers: Assumption}
      item: {refers: AssumedItemSelect}
    holds: DocumentAssignment
  ItemInSlot:
    extends: AssociationObject
    properties:
      associationType: {choice: ClassSelect, multiplicity: 0..1}
      item: {refers: ItemInSlotSelect}
      name: {choice: DescriptorSelect, multiplicity: 0..1}
    holds: RequirementSatisfactionAssertion RequirementAssignment
  Justification:
    extends: BaseRootObject
    root: true
    properties:
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped, least: 1}
      contextDescription: {contains: LocalizedString, multiplicity: 0..*, xml: wrapped, least: 1}
      description: {choice: DescriptorSelect, multiplicity: 0..1}
      id: {choice: Id, multiplicity: 0..1}
      retentionPeriod: {contains: RetentionPeriod, multiplicity: 0..*}
      sameAs: {contains: Proxy, multiplicity: 0..*, xml: wrapped, least: 1}
    holds: ActivityAssignment ActivityMethodAssignment ApprovalAssignment DateTimeAssignment DocumentAssignment
      EffectivityAssignment EventAssignment JustificationRelationship JustificationSupportAssignment
      ObservationAssignment PersonOrganizationAssignment TimeIntervalAssignment
  JustificationAssignment:
    extends: AssignmentObject
    properties:
      assignedJustification: {refers: Justification}
    holds: ConditionAssignment DocumentAssignment
  JustificationRelationship:
    extends: RelationshipObject
    properties:
      related: {refers: Justification}
    holds: DocumentAssignment
  JustificationSupportAssignment:
    extends: AssignmentObject
    properties:
      assignedSupportItem: {refers: JustificationSupportAssignmentSelect}
    holds: DocumentAssignment
  Language:
    extends: BaseObject
    properties:
      countryCode: {value: String, multiplicity: 0..1}
      languageCode: {value: String}
    holds: ObservationAssignment
  LifeCycleStage:
    extends: BaseRootObject
    root: true
    properties:
      definition: {choice: ProxyItemSelect}
    holds: ObservationAssignment
  LocalizedString:
    extends: BaseObject
    properties:
      language: {contains: Language, multiplicity: 0..1}
      text: {value: String}
  Location:
    extends: BaseRootObject
    root: true
    properties:
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped, least: 1}
      description: {choice: DescriptorSelect, multiplicity: 0..1}
      id: {choice: Id, multiplicity: 0..1}
      locators: {contains: Locator, multiplicity: 0..*, xml: wrapped, least: 1}
      name: {choice: DescriptorSelect}
      retentionPeriod: {contains: RetentionPeriod, multiplicity: 0..*}
      sameAs: {contains: Proxy, multiplicity: 0..*, xml: wrapped, least: 1}
    holds: ActivityMethodAssignment AssumptionAssignment DateTimeAssignment EnvironmentAssignment EventAssignment
      LocationRelationship ObservationAssignment ObservedEnvironmentAssignment PersonOrganizationAssignment
      SchemeSubjectAssignment SchemeVersionAssignment StateAssignment StateDefinitionAssignment TimeIntervalAssignment
  LocationAssignment:
    extends: AssignmentObject
    properties:
      assignedLocation: {refers: Location}
    holds: JustificationAssignment
  LocationRelationship:
    extends: RelationshipObject
    properties:
      related: {refers: Location}
  Locator:
    extends: BaseObject
    abstract: true
    properties:
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped, least: 1}
      description: {choice: DescriptorSelect, multiplicity: 0..1}
      id: {choice: Id, multiplicity: 0..1}
      retentionPeriod: {contains: RetentionPeriod, multiplicity: 0..*}
      sameAs: {contains: Proxy, multiplicity: 0..*, xml: wrapped, least: 1}
    holds: DateTimeAssignment EventAssignment LocatorRelationship ObservationAssignment PersonOrganizationAssignment
      TimeIntervalAssignment
  LocatorAssignment:
    extends: AssignmentObject
    properties:
      assignedLocator: {refers: Locator}
  LocatorRelationship:
    extends: RelationshipObject
    properties:
      related: {refers: Locator}
  LoopingElement:
    extends: StructuredTaskElement
    properties:
      repeatedElement: {contains: TaskElement}
  LotEffectivity:
    extends: Effectivity
    root: true
    element: Effectivity
    properties:
      lotId: {choice: IdentifierSelect}
      lotSize: {contains: NumericalValue, multiplicity: 0..1}
  ManagedResource:
    extends: BaseRootObject
    root: true
    properties:
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped, least: 1}
      description: {choice: DescriptorSelect, multiplicity: 0..1}
      id: {choice: Id, multiplicity: 0..1}
      item: {refers: ResourceItemSelect}
      quantity: {contains: NumericalValue, multiplicity: 0..1}
      sameAs: {contains: Proxy, multiplicity: 0..*, xml: wrapped, least: 1}
    holds: ActivityAssignment ActivityMethodAssignment ApprovalAssignment CollectionAssignment ConditionAssignment
      ConditionEvaluationAssignment ContractAssignment DateTimeAssignment DocumentAssignment EventAssignment
      LocationAssignment ManagedResourceRelationship ObservationAssignment PersonOrganizationAssignment
      PropertyDefinitionAssignment PropertyValueAssignment SchemeSubjectAssignment SchemeVersionAssignment
      StateAssignment StateDefinitionAssignment WorkRequestAssignment
  ManagedResourceRelationship:
    extends: RelationshipObject
    properties:
      related: {refers: ManagedResource}
    holds: ConditionAssignment DocumentAssignment JustificationAssignment PropertyDefinitionAssignment
      PropertyValueAssignment
  Market:
    extends: BaseRootObject
    root: true
    properties:
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped, least: 1}
      id: {choice: Id, multiplicity: 0..1}
      marketSegmentType: {choice: ClassSelect, multiplicity: 0..1}
      name: {choice: DescriptorSelect, multiplicity: 0..1}
      sameAs: {contains: Proxy, multiplicity: 0..*, xml: wrapped, least: 1}
    holds: ObservationAssignment
  MeasureQualification:
    extends: BaseRootObject
    root: true
    properties:
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped, least: 1}
      description: {choice: DescriptorSelect, multiplicity: 0..1}
      qualifiers: {choice: ValueQualifierSelect, multiplicity: 1..*}
    holds: ObservationAssignment
  Message:
    extends: BaseRootObject
    root: true
    properties:
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped, least: 1}
      contains: {choice: MessageContentSelect, multiplicity: 0..*}
      definedBy: {choice: MessageDefinerSelect, multiplicity: 0..*}
      description: {choice: DescriptorSelect, multiplicity: 0..1}
      exchangeContext: {contains: ExchangeContext}
      id: {choice: Id, multiplicity: 0..1}
      sameAs: {contains: Proxy, multiplicity: 0..*, xml: wrapped, least: 1}
    holds: JustificationAssignment MessageRelationship ObservationAssignment
  MessageRelationship:
    extends: RelationshipObject
    properties:
      related: {refers: Message}
  NextAssemblyOccurrenceUsage: {extends: AssemblyOccurrenceRelationship}
  NextAssemblyViewUsage: {extends: AssemblyViewRelationship}
  NumericalContext:
    extends: BaseRootObject
    root: true
    properties:
      accuracy: {value: Real}
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped, least: 1}
      description: {choice: DescriptorSelect, multiplicity: 0..1}
      significantDigits: {value: Integer, multiplicity: 0..1}
    holds: ObservationAssignment
  NumericalValue:
    extends: ValueWithUnit
    properties:
      valueComponent: {value: Real}
      valueContext: {refers: NumericalContext, multiplicity: 0..1}
  Observation:
    extends: BaseRootObject
    root: true
    properties:
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped, least: 1}
      description: {choice: DescriptorSelect, multiplicity: 0..1}
      id: {choice: Id}
      inContext: {choice: ObservationContextSelect, multiplicity: 0..*}
      name: {choice: DescriptorSelect, multiplicity: 0..1}
      observationConsequence: {contains: ObservationConsequence, multiplicity: 0..*}
      observedBy:
        refers: RealizedIndividualPart
        multiplicity: 0..*
        xml: wrapped
        least: 1
        item: RealizedIndividualPart
      observedDuring: {refers: ActualActivity, multiplicity: 0..1}
      sameAs: {contains: Proxy, multiplicity: 0..*, xml: wrapped, least: 1}
    holds: ApprovalAssignment CollectionAssignment DateTimeAssignment DocumentAssignment ObservationAssignment
      ObservationRelationship PersonOrganizationAssignment PropertyDefinitionAssignment PropertyValueAssignment
      SecurityClassificationAssignment
  ObservationAssignment:
    extends: AssignmentObject
    properties:
      assignedObservation: {refers: Observation}
    holds: RelatedConditionParameter RetentionPeriod ActivityMethodAssignment ConditionAssignment
      ConditionEvaluationAssignment DocumentAssignment JustificationAssignment PropertyDefinitionAssignment
      PropertyValueAssignment SecurityClassificationAssignment TimeIntervalAssignment WorkRequestAssignment
  ObservationConsequence:
    extends: AssociationObject
    properties:
      name: {choice: DescriptorSelect, multiplicity: 0..1}
      request: {refers: ObservationConsequenceSelect}
      role: {choice: ClassSelect, multiplicity: 0..1}
    holds: ActivityMethodAssignment DocumentAssignment LocationAssignment PropertyDefinitionAssignment
      PropertyValueAssignment TaskElementAssignment TaskMethodAssignment TaskMethodVersionAssignment
  ObservationRelationship:
    extends: RelationshipObject
    properties:
      related: {refers: Observation}
  ObservedEnvironment:
    extends: Environment
    root: true
    element: Environment
    holds: ActivityMethodAssignment AssumptionAssignment CollectionAssignment JustificationAssignment
      SchemeSubjectAssignment SchemeVersionAssignment
  ObservedEnvironmentAssignment:
    extends: AssignmentObject
    properties:
      assignedEnvironment: {refers: ObservedEnvironmentView}
    holds: DocumentAssignment PropertyDefinitionAssignment PropertyValueAssignment
  ObservedEnvironmentToDefinition:
    extends: AssociationObject
    properties:
      definedEnvironment: {refers: EnvironmentDefinition}
      observedEnvironment: {refers: ObservedEnvironment}
    holds: DocumentAssignment
  ObservedEnvironmentToDefinitionVersion:
    extends: AssociationObject
    properties:
      definedEnvironmentVersion: {refers: EnvironmentDefinitionVersion}
      observedEnvironmentVersion: {refers: ObservedEnvironmentVersion}
    holds: DocumentAssignment
  ObservedEnvironmentToDefinitionView:
    extends: AssociationObject
    properties:
      definedEnvironmentView: {refers: EnvironmentDefinitionView}
      observedEnvironmentView: {refers: ObservedEnvironmentView}
    holds: ConditionAssignment DocumentAssignment
  ObservedEnvironmentVersion:
    extends: EnvironmentVersion
    holds: ActivityMethodAssignment AssumptionAssignment CollectionAssignment JustificationAssignment
      SchemeSubjectAssignment SchemeVersionAssignment
  ObservedEnvironmentView:
    extends: EnvironmentView
    holds: ActivityMethodAssignment CollectionAssignment JustificationAssignment ObservedEnvironmentViewRelationship
      SchemeSubjectAssignment SchemeVersionAssignment
  ObservedEnvironmentViewRelationship:
    extends: RelationshipObject
    properties:
      related: {refers: ObservedEnvironmentView}
    holds: DocumentAssignment
  Occurrence:
    extends: BaseObject
    abstract: true
    properties:
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped, least: 1}
      definingGeometry: {refers: GeometricModel, multiplicity: 0..1}
      description: {choice: DescriptorSelect, multiplicity: 0..1}
      id: {choice: Id}
      occurrence: {contains: SpecifiedOccurrence, multiplicity: 0..*}
    holds: RetentionPeriod ActivityAssignment ApprovalAssignment CertificationAssignment CollectionAssignment
      DateTimeAssignment DocumentAssignment EffectivityAssignment EventAssignment InformationUsageRightAssignment
      JustificationAssignment ObservationAssignment OccurrenceRelationship PersonOrganizationAssignment
      ProjectAssignment PropertyDefinitionAssignment PropertyValueAssignment SuppliedObjectRelationship
      TimeIntervalAssignment
  OccurrencePlacement:
    extends: BaseRootObject
    root: true
    properties:
      placedInstance: {refers: SingleOccurrence}
      placement: {choice: TransformationSelect}
      referenceComponent: {refers: BreakdownElementView}
    holds: ObservationAssignment
  OccurrenceRelationship:
    extends: RelationshipObject
    properties:
      related: {refers: Occurrence}
    holds: DocumentAssignment InformationUsageRightAssignment PropertyDefinitionAssignment PropertyValueAssignment
  Organization:
    extends: BaseObject
    properties:
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped, least: 1}
      description: {choice: DescriptorSelect, multiplicity: 0..1}
      id: {choice: Id}
      name: {choice: DescriptorSelect, multiplicity: 0..1}
      organizationOrganizationTypeAssociation: {contains: OrganizationOrganizationTypeAssociation, multiplicity: 0..*}
      position: {contains: Position, multiplicity: 0..*}
      retentionPeriod: {contains: RetentionPeriod, multiplicity: 0..*}
      sameAs: {contains: Proxy, multiplicity: 0..*, xml: wrapped, least: 1}
    holds: ActivityAssignment ActivityMethodAssignment AddressAssignment CollectionAssignment ContractAssignment
      DateTimeAssignment DocumentAssignment EnvironmentAssignment EventAssignment InformationUsageRightAssignment
      ObservationAssignment ObservedEnvironmentAssignment OrganizationRelationship PersonOrganizationAssignment
      PropertyDefinitionAssignment PropertyValueAssignment QualificationAssignment SchemeSubjectAssignment
      SchemeVersionAssignment StateAssignment StateDefinitionAssignment SuppliedObjectRelationship TaskElementAssignment
      TaskMethodAssignment TaskMethodVersionAssignment TimeIntervalAssignment WorkRequestAssignment
  OrganizationOrganizationTypeAssociation:
    extends: AssociationObject
    properties:
      associatedOrganizationType: {refers: OrganizationType}
  OrganizationRelationship:
    extends: RelationshipObject
    properties:
      related: {refers: Organization}
    holds: DocumentAssignment InformationUsageRightAssignment PropertyDefinitionAssignment PropertyValueAssignment
  OrganizationType:
    extends: BaseRootObject
    root: true
    properties:
      description: {choice: DescriptorSelect, multiplicity: 0..1}
      id: {choice: Id, multiplicity: 0..1}
      name: {choice: DescriptorSelect, multiplicity: 0..1}
      sameAs: {contains: Proxy, multiplicity: 0..*, xml: wrapped, least: 1}
    holds: ActivityMethodAssignment EnvironmentAssignment ObservationAssignment ObservedEnvironmentAssignment
      SchemeSubjectAssignment SchemeVersionAssignment
  ParameterizedDistribution:
    extends: ProbabilityDistribution
    properties:
      hasParameters: {refers: NumericalValue, multiplicity: 0..*, xml: wrapped, least: 1, item: NumericalValue}
      parameterizationName: {value: String}
  Part:
    extends: BaseRootObject
    root: true
    properties:
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped, least: 1}
      description: {choice: DescriptorSelect, multiplicity: 0..1}
      id: {choice: Id}
      name: {choice: DescriptorSelect, multiplicity: 0..1}
      partTypes: {choice: ClassSelect, multiplicity: 0..*}
      requirementSatisfactionAssertion: {contains: RequirementSatisfactionAssertion, multiplicity: 0..*}
      retentionPeriod: {contains: RetentionPeriod, multiplicity: 0..*}
      sameAs: {contains: Proxy, multiplicity: 0..*, xml: wrapped, least: 1}
      versions: {contains: PartVersion, multiplicity: 1..*, xml: wrapped, least: 1}
    holds: ActivityAssignment ActivityMethodAssignment ApprovalAssignment AssumptionAssignment CertificationAssignment
      CollectionAssignment ContractAssignment DateTimeAssignment DocumentAssignment EffectivityAssignment
      EnvironmentAssignment EventAssignment InformationUsageRightAssignment JustificationAssignment LocationAssignment
      ObservationAssignment ObservedEnvironmentAssignment PartRelationship PersonOrganizationAssignment
      PositionAssignment PositionGroupAssignment PositionTypeAssignment ProjectAssignment PropertyDefinitionAssignment
      PropertyValueAssignment RequirementAssignment SchemeSubjectAssignment SchemeVersionAssignment
      SecurityClassificationAssignment StateAssignment StateDefinitionAssignment SuppliedObjectRelationship
      TimeIntervalAssignment WorkRequestAssignment
  PartRelationship:
    extends: RelationshipObject
    properties:
      related: {refers: Part}
    holds: CertificationAssignment DocumentAssignment InformationUsageRightAssignment PropertyDefinitionAssignment
      PropertyValueAssignment
  PartToIndividualPartAssociation:
    extends: AssociationObject
    properties:
      associatedIndividualPart: {refers: IndividualPart}
      associatedPart: {refers: Part}
      role: {choice: ClassSelect, multiplicity: 0..1}
    holds: DocumentAssignment SecurityClassificationAssignment
  PartVersion:
    extends: BaseObject
    properties:
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped, least: 1}
      description: {choice: DescriptorSelect, multiplicity: 0..1}
      id: {choice: Id, multiplicity: 0..1}
      requirementSatisfactionAssertion: {contains: RequirementSatisfactionAssertion, multiplicity: 0..*}
      retentionPeriod: {contains: RetentionPeriod, multiplicity: 0..*}
      sameAs: {contains: Proxy, multiplicity: 0..*, xml: wrapped, least: 1}
      views: {contains: PartView, multiplicity: 0..*, xml: wrapped, least: 1}
    holds: ActivityAssignment ActivityMethodAssignment ApprovalAssignment AssumptionAssignment CertificationAssignment
      CollectionAssignment ContractAssignment DateTimeAssignment DocumentAssignment EffectivityAssignment
      EnvironmentAssignment EventAssignment InformationUsageRightAssignment JustificationAssignment LocationAssignment
      ObservationAssignment ObservedEnvironmentAssignment PartVersionRelationship PersonOrganizationAssignment
      PositionAssignment PositionGroupAssignment PositionTypeAssignment ProjectAssignment PropertyDefinitionAssignment
      PropertyValueAssignment RequirementAssignment SchemeSubjectAssignment SchemeVersionAssignment
      SecurityClassificationAssignment StateAssignment StateDefinitionAssignment SuppliedObjectRelationship
      TimeIntervalAssignment WorkRequestAssignment
  PartVersionRelationship:
    extends: RelationshipObject
    properties:
      related: {refers: PartVersion}
    holds: ActivityMethodAssignment CertificationAssignment DocumentAssignment InformationUsageRightAssignment
      JustificationAssignment PropertyDefinitionAssignment PropertyValueAssignment
  PartVersionToIndividualPartVersionAssociation:
    extends: AssociationObject
    properties:
      associatedIndividualPart: {refers: IndividualPartVersion}
      associatedPart: {refers: PartVersionOrProductConfigurationSelect}
      role: {choice: ClassSelect, multiplicity: 0..1}
    holds: DocumentAssignment SecurityClassificationAssignment
  PartView:
    extends: BaseObject
    properties:
      additionalContexts: {refers: ViewContext, multiplicity: 0..*, xml: wrapped, least: 1, item: ViewContext}
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped, least: 1}
      definingGeometry: {refers: GeometricModel, multiplicity: 0..1}
      auxiliaryGeometry: {refers: GeometricModel, multiplicity: 0..*, xml: wrapped, least: 1, item: GeometricModel}
      description: {choice: DescriptorSelect, multiplicity: 0..1}
      id: {choice: Id, multiplicity: 0..1}
      initialContext: {refers: ViewContext}
      inZone: {contains: InZone, multiplicity: 0..*}
      interfaceConnection: {contains: InterfaceConnection, multiplicity: 0..*}
      interfaceDefinitionConnection: {contains: InterfaceDefinitionConnection, multiplicity: 0..*}
      occurrence: {contains: DefinitionBasedOccurrence, multiplicity: 0..*}
      requirementSatisfactionAssertion: {contains: RequirementSatisfactionAssertion, multiplicity: 0..*}
      retentionPeriod: {contains: RetentionPeriod, multiplicity: 0..*}
      sameAs: {contains: Proxy, multiplicity: 0..*, xml: wrapped, least: 1}
    holds: ActivityAssignment ActivityMethodAssignment ApprovalAssignment AssumptionAssignment CollectionAssignment
      DateTimeAssignment DocumentAssignment EffectivityAssignment EventAssignment InformationUsageRightAssignment
      LocationAssignment LocatorAssignment ObservationAssignment PartViewRelationship PersonOrganizationAssignment
      PositionAssignment PositionGroupAssignment PositionTypeAssignment PropertyDefinitionAssignment
      PropertyValueAssignment RequirementAssignment SchemeSubjectAssignment SchemeVersionAssignment
      SecurityClassificationAssignment StateAssignment StateDefinitionAssignment SuppliedObjectRelationship
      TimeIntervalAssignment ViewOccurrenceRelationship WorkRequestAssignment
  PartViewRelationship:
    extends: RelationshipObject
    properties:
      interfaceConnection: {contains: InterfaceConnection, multiplicity: 0..*}
      related: {refers: PartView}
    holds: ActivityMethodAssignment CertificationAssignment ConditionAssignment DocumentAssignment
      InformationUsageRightAssignment PropertyDefinitionAssignment PropertyValueAssignment
      SecurityClassificationAssignment StateAssignment StateDefinitionAssignment WorkRequestAssignment
  PartViewToIndividualPartViewAssociation:
    extends: AssociationObject
    properties:
      associatedIndividualPart: {refers: IndividualPartView}
      associatedPart: {refers: PartViewOrProductConfigurationSelect}
      role: {choice: ClassSelect, multiplicity: 0..1}
    holds: DocumentAssignment JustificationAssignment SecurityClassificationAssignment
  PartialDocumentAssignment:
    extends: DocumentAssignment
    properties:
      documentPortion: {contains: LocalizedString}
  Person:
    extends: BaseObject
    properties:
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped, least: 1}
      description: {choice: DescriptorSelect, multiplicity: 0..1}
      id: {choice: Id, multiplicity: 0..1}
      personName: {refers: PersonNameSelect, multiplicity: 0..1}
      retentionPeriod: {contains: RetentionPeriod, multiplicity: 0..*}
      sameAs: {contains: Proxy, multiplicity: 0..*, xml: wrapped, least: 1}
    holds: ActivityAssignment ActivityMethodAssignment AddressAssignment DateTimeAssignment DocumentAssignment
      EventAssignment InformationUsageRightAssignment ObservationAssignment ObservedEnvironmentAssignment
      PersonOrganizationAssignment PropertyDefinitionAssignment PropertyValueAssignment QualificationAssignment
      SchemeSubjectAssignment SchemeVersionAssignment TimeIntervalAssignment TypeOfPersonAssignment
      WorkRequestAssignment
  PersonInOrganization:
    extends: BaseObject
    properties:
      associatedOrganization: {refers: Organization}
      associatedPerson: {refers: Person}
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped, least: 1}
      description: {choice: DescriptorSelect, multiplicity: 0..1}
      id: {choice: Id, multiplicity: 0..1}
      personRole: {choice: ClassSelect, multiplicity: 0..1}
      retentionPeriod: {contains: RetentionPeriod, multiplicity: 0..*}
      sameAs: {contains: Proxy, multiplicity: 0..*, xml: wrapped, least: 1}
    holds: ActivityAssignment ActivityMethodAssignment AddressAssignment ApprovalAssignment ContractAssignment
      DateTimeAssignment DocumentAssignment EffectivityAssignment EventAssignment InformationUsageRightAssignment
      ObservationAssignment ObservedEnvironmentAssignment PersonInOrganizationRelationship PersonOrganizationAssignment
      PropertyDefinitionAssignment PropertyValueAssignment QualificationAssignment SchemeSubjectAssignment
      SchemeVersionAssignment StateAssignment StateDefinitionAssignment SuppliedObjectRelationship
      TimeIntervalAssignment TypeOfPersonAssignment WorkRequestAssignment
  PersonInOrganizationRelationship:
    extends: RelationshipObject
    properties:
      related: {refers: PersonInOrganization}
    holds: InformationUsageRightAssignment
  PersonName:
    extends: BaseObject
    properties:
      nameComponent: {contains: PersonNameComponent, multiplicity: 1..*, xml: wrapped, least: 1, repeats: true}
      nameType: {choice: ClassSelect}
    holds: EffectivityAssignment ObservationAssignment
  PersonNameComponent:
    extends: BaseObject
    properties:
      nameComponentType: {choice: ClassSelect}
      nameValue: {contains: LocalizedString}
    holds: ObservationAssignment
  PersonNameSet:
    extends: BaseRootObject
    root: true
    properties:
      fullName: {contains: PersonName, multiplicity: 1..*, xml: wrapped, least: 1}
    holds: ObservationAssignment
  PersonOrganizationAssignment:
    extends: AssignmentObject
    properties:
      assignedPersonOrganization: {refers: PersonOrganizationSelect}
    holds: ActivityMethodAssignment ConditionAssignment DocumentAssignment PositionAssignment PositionGroupAssignment
      PositionTypeAssignment PropertyDefinitionAssignment PropertyValueAssignment
  PersonOrganizationInPosition:
    extends: BaseRootObject
    root: true
    properties:
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped, least: 1}
      desription: {choice: DescriptorSelect, multiplicity: 0..*}
      id: {choice: Id, multiplicity: 0..1}
      personOrganization: {choice: PositionPersonOrganizationSelect}
      position: {refers: Position}
      sameAs: {contains: Proxy, multiplicity: 0..*, xml: wrapped, least: 1}
    holds: ApprovalAssignment CollectionAssignment DateTimeAssignment DocumentAssignment EventAssignment
      ObservationAssignment PersonOrganizationInPositionRelationship
  PersonOrganizationInPositionRelationship:
    extends: RelationshipObject
    properties:
      related: {refers: PersonOrganizationInPosition}
    holds: DocumentAssignment PropertyDefinitionAssignment PropertyValueAssignment
  PhysicalDocumentDefinition:
    extends: DocumentDefinition
    properties:
      components: {refers: Hardcopy, multiplicity: 0..*, xml: wrapped, least: 1, item: Hardcopy}
  PlannedActivity: {extends: Activity, root: true, element: Activity}
  PlannedIndividualPart: {extends: IndividualPartVersion}
  Point: {extends: DetailedGeometricModelItem, abstract: true}
  Position:
    extends: BaseObject
    properties:
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped, least: 1}
      description: {choice: DescriptorSelect, multiplicity: 0..*}
      id: {choice: Id, multiplicity: 0..1}
      location: {contains: Locator, multiplicity: 0..1}
      positionPositionTypeAssociation: {contains: PositionPositionTypeAssociation, multiplicity: 0..*}
      sameAs: {contains: Proxy, multiplicity: 0..*, xml: wrapped, least: 1}
    holds: ActivityAssignment ActivityMethodAssignment ApprovalAssignment CollectionAssignment DocumentAssignment
      LocationAssignment ObservationAssignment PositionRelationship RequiredResourceAssignment ResourceItemAssignment
      TaskElementAssignment TaskMethodAssignment TaskMethodVersionAssignment TypeOfPersonAssignment
      WorkRequestAssignment
  PositionAssignment:
    extends: AssignmentObject
    properties:
      assignedPosition: {refers: Position}
    holds: PropertyDefinitionAssignment PropertyValueAssignment
  PositionGroup:
    extends: BaseRootObject
    root: true
    properties:
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped, least: 1}
      description: {choice: DescriptorSelect, multiplicity: 0..*}
      id: {choice: Id, multiplicity: 0..1}
      position: {contains: Position, multiplicity: 0..*}
      sameAs: {contains: Proxy, multiplicity: 0..*, xml: wrapped, least: 1}
    holds: ActivityAssignment ActivityMethodAssignment ApprovalAssignment CollectionAssignment DocumentAssignment
      ObservationAssignment ResourceItemAssignment TaskElementAssignment TaskMethodAssignment
      TaskMethodVersionAssignment TypeOfPersonAssignment WorkRequestAssignment
  PositionGroupAssignment:
    extends: AssignmentObject
    properties:
      assignedPositionGroup: {refers: PositionGroup}
    holds: PropertyDefinitionAssignment PropertyValueAssignment
  PositionGroupAssociation:
    extends: AssociationObject
    properties:
      position: {refers: Position}
      positionGroup: {refers: PositionGroup}
  PositionPositionTypeAssociation:
    extends: AssociationObject
    properties:
      associatedPositionType: {refers: PositionType}
    holds: PropertyDefinitionAssignment PropertyValueAssignment
  PositionRelationship:
    extends: RelationshipObject
    properties:
      related: {refers: Position}
    holds: DocumentAssignment
  PositionType:
    extends: BaseRootObject
    root: true
    properties:
      definedBy: {refers: TypeOfPerson}
      description: {choice: DescriptorSelect, multiplicity: 0..*}
      id: {choice: Id, multiplicity: 0..1}
      sameAs: {contains: Proxy, multiplicity: 0..*, xml: wrapped, least: 1}
    holds: ActivityMethodAssignment ApprovalAssignment CollectionAssignment DocumentAssignment LocationAssignment
      ObservationAssignment PersonOrganizationAssignment RequiredResourceAssignment TaskElementAssignment
      TaskMethodAssignment TaskMethodVersionAssignment TypeOfPersonAssignment
  PositionTypeAssignment:
    extends: AssignmentObject
    properties:
      assignedPositionType: {refers: PositionType}
    holds: DocumentAssignment PropertyDefinitionAssignment PropertyValueAssignment
  PrecisionQualifier:
    extends: BaseRootObject
    root: true
    properties:
      sameAs: {contains: Proxy, multiplicity: 0..1}
      significantDigits: {value: Integer}
    holds: ObservationAssignment
  ProbabilityDerived:
    extends: NumericalValue
    properties:
      derivesFrom: {refers: ProbabilityDistribution}
      hasParameter: {refers: NumericalValue, multiplicity: 0..*, xml: wrapped, least: 1, item: NumericalValue}
  ProbabilityDistribution:
    extends: ValueWithUnit
    abstract: true
    properties:
      id: {choice: Id, multiplicity: 0..1}
      isContinuous: {value: Boolean}
      mean: {value: Real}
      variance: {value: Real}
  ProductBasedLocator:
    extends: Locator
    properties:
      name: {choice: DescriptorSelect, multiplicity: 0..1}
      productLocatorContext: {refers: ProductLocatorContextSelect}
  ProductClass:
    extends: ProductConcept
    root: true
    element: ProductConcept
    properties:
      levelType: {choice: ClassSelect, multiplicity: 0..1}
    holds: ActivityAssignment ActivityMethodAssignment ApprovalAssignment EffectivityAssignment
      InformationUsageRightAssignment ProductClassRelationship SecurityClassificationAssignment SpecificationAssignment
      SpecificationCategoryAssignment SpecificationConditionAssignment SpecificationInclusionAssignment
      SuppliedObjectRelationship
  ProductClassRelationship:
    extends: RelationshipObject
    properties:
      related: {refers: ProductClass}
  ProductConcept:
    extends: BaseRootObject
    root: true
    properties:
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped, least: 1}
      description: {choice: DescriptorSelect, multiplicity: 0..1}
      id: {choice: Id}
      name: {choice: DescriptorSelect, multiplicity: 0..1}
      productConfiguration: {contains: ProductConfiguration, multiplicity: 0..*}
      retentionPeriod: {contains: RetentionPeriod, multiplicity: 0..*}
      sameAs: {contains: Proxy, multiplicity: 0..*, xml: wrapped, least: 1}
      targetMarket: {refers: Market, multiplicity: 0..1}
    holds: AssumptionAssignment CollectionAssignment DateTimeAssignment DocumentAssignment EnvironmentAssignment
      EventAssignment ObservationAssignment ObservedEnvironmentAssignment PersonOrganizationAssignment ProjectAssignment
      PropertyDefinitionAssignment PropertyValueAssignment StateAssignment StateDefinitionAssignment
      TimeIntervalAssignment
  ProductConfiguration:
    extends: BaseObject
    properties:
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped, least: 1}
      definingSpecifications: {refers: Specification, multiplicity: 0..*, xml: wrapped, least: 1, item: Specification}
      description: {choice: DescriptorSelect, multiplicity: 0..1}
      id: {choice: Id}
      name: {choice: DescriptorSelect, multiplicity: 0..1}
      occurrence: {contains: DefinitionBasedOccurrence, multiplicity: 0..*}
      requirementSatisfactionAssertion: {contains: RequirementSatisfactionAssertion, multiplicity: 0..*}
      retentionPeriod: {contains: RetentionPeriod, multiplicity: 0..*}
      sameAs: {contains: Proxy, multiplicity: 0..*, xml: wrapped, least: 1}
    holds: ActivityAssignment ActivityMethodAssignment ApprovalAssignment CertificationAssignment CollectionAssignment
      ContractAssignment DateTimeAssignment DocumentAssignment EffectivityAssignment EventAssignment
      InformationUsageRightAssignment ObservationAssignment PersonOrganizationAssignment
      ProductConfigurationRelationship ProjectAssignment PropertyDefinitionAssignment PropertyValueAssignment
      RequirementAssignment SecurityClassificationAssignment StateAssignment StateDefinitionAssignment
      SuppliedObjectRelationship TimeIntervalAssignment WorkRequestAssignment
  ProductConfigurationRelationship:
    extends: RelationshipObject
    properties:
      related: {refers: ProductConfiguration}
    holds: PropertyDefinitionAssignment PropertyValueAssignment
  ProductDesignAssociation:
    extends: AssociationObject
    properties:
      associatedConfiguration: {refers: ProductConfiguration}
      associatedDesign: {refers: PartVersion}
  ProductGroup:
    extends: BaseRootObject
    root: true
    properties:
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped, least: 1}
      description: {choice: DescriptorSelect, multiplicity: 0..1}
      id: {choice: Id, multiplicity: 0..1}
      membershipRule: {contains: LocalizedString, multiplicity: 0..*, xml: wrapped, least: 1}
      productGroupContext: {contains: LocalizedString, multiplicity: 0..*, xml: wrapped, least: 1}
      purpose: {contains: LocalizedString, multiplicity: 0..1}
      requirementSatisfactionAssertion: {contains: RequirementSatisfactionAssertion, multiplicity: 0..*}
      sameAs: {contains: Proxy, multiplicity: 0..*, xml: wrapped, least: 1}
    holds: ActivityAssignment ActivityMethodAssignment ApprovalAssignment CertificationAssignment CollectionAssignment
      ConditionAssignment ConditionEvaluationAssignment ContractAssignment DateTimeAssignment DocumentAssignment
      EffectivityAssignment EnvironmentAssignment LocationAssignment ObservedEnvironmentAssignment
      PersonOrganizationAssignment PositionAssignment PositionTypeAssignment ProjectAssignment
      PropertyDefinitionAssignment PropertyValueAssignment RequirementAssignment ResourceItemAssignment
      SchemeSubjectAssignment SchemeVersionAssignment SecurityClassificationAssignment StateAssignment
      StateDefinitionAssignment TaskElementAssignment TaskMethodAssignment TaskMethodVersionAssignment
      WorkRequestAssignment
  ProductGroupMembership:
    extends: AssociationObject
    properties:
      member: {refers: ProductGroupMemberSelect}
      ofProductGroup: {refers: ProductGroup}
    holds: RequirementSatisfactionAssertion ActivityMethodAssignment ConditionAssignment ConditionEvaluationAssignment
      DocumentAssignment ProjectAssignment PropertyDefinitionAssignment PropertyValueAssignment RequirementAssignment
      SecurityClassificationAssignment WorkRequestAssignment
  ProductGroupRelationship:
    extends: RelationshipObject
    properties:
      related: {refers: ProductGroup}
      relating: {refers: ProductGroup}
    holds: ProjectAssignment PropertyDefinitionAssignment PropertyValueAssignment SecurityClassificationAssignment
  ProductPlannedToRealized:
    extends: IndividualPartVersionRelationship
    ownerBecomes: PlannedIndividualPart
    narrows: {related: RealizedIndividualPart}
  Project:
    extends: BaseRootObject
    root: true
    properties:
      actualEndDate: {value: DateTimeString, multiplicity: 0..1}
      actualStartDate: {value: DateTimeString, multiplicity: 0..1}
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped, least: 1}
      description: {choice: DescriptorSelect, multiplicity: 0..1}
      id: {choice: Id, multiplicity: 0..1}
      name: {choice: DescriptorSelect, multiplicity: 0..1}
      position: {contains: Position, multiplicity: 0..*}
      requirementSatisfactionAssertion: {contains: RequirementSatisfactionAssertion, multiplicity: 0..*}
      retentionPeriod: {contains: RetentionPeriod, multiplicity: 0..*}
      sameAs: {contains: Proxy, multiplicity: 0..*, xml: wrapped, least: 1}
    holds: ActivityAssignment ActivityMethodAssignment ApprovalAssignment AssumptionAssignment CertificationAssignment
      CollectionAssignment ContractAssignment DateTimeAssignment DocumentAssignment EventAssignment
      InformationUsageRightAssignment JustificationAssignment ObservationAssignment PersonOrganizationAssignment
      ProjectRelationship PropertyDefinitionAssignment PropertyValueAssignment RequirementAssignment
      SchemeSubjectAssignment SchemeVersionAssignment SecurityClassificationAssignment StateAssignment
      StateDefinitionAssignment SuppliedObjectRelationship TimeIntervalAssignment WorkRequestAssignment
  ProjectAssignment:
    extends: AssignmentObject
    properties:
      assignedProject: {refers: Project}
    holds: ActivityMethodAssignment ConditionAssignment DocumentAssignment PropertyDefinitionAssignment
      PropertyValueAssignment
  ProjectRelationship:
    extends: RelationshipObject
    properties:
      related: {refers: Project}
    holds: DocumentAssignment PropertyDefinitionAssignment PropertyValueAssignment
  PromissoryAssemblyOccurrenceUsage: {extends: AssemblyOccurrenceRelationship}
  PromissoryAssemblyViewUsage: {extends: AssemblyViewRelationship}
  PropertyDefinition:
    extends: BaseRootObject
    root: true
    properties:
      allowedUnits: {choice: UnitSelect, multiplicity: 0..*}
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped, least: 1}
      definedIn: {refers: ExternalLibrary, multiplicity: 0..1}
      definition: {choice: ProxyItemSelect, multiplicity: 0..1}
      description: {choice: DescriptorSelect, multiplicity: 0..1}
      id: {choice: Id, multiplicity: 0..1}
      propertyType: {choice: ClassSelect, multiplicity: 0..1}
      retentionPeriod: {contains: RetentionPeriod, multiplicity: 0..*}
      sameAs: {contains: Proxy, multiplicity: 0..*, xml: wrapped, least: 1}
    holds: ApprovalAssignment DateTimeAssignment DocumentAssignment EffectivityAssignment EventAssignment
      InformationUsageRightAssignment JustificationAssignment ObservationAssignment PersonOrganizationAssignment
      PropertyDefinitionRelationship SecurityClassificationAssignment TimeIntervalAssignment
  PropertyDefinitionAssignment:
    extends: AssignmentObject
    properties:
      allowedUnits: {choice: UnitSelect, multiplicity: 0..*}
      assignedPropertyDefinition: {refers: PropertyDefinition}
    holds: ActivityMethodAssignment ConditionAssignment InformationUsageRightAssignment
      PropertyDefinitionAssignmentRelationship SchemeSubjectAssignment SchemeVersionAssignment
      SecurityClassificationAssignment
  PropertyDefinitionAssignmentRelationship:
    extends: RelationshipObject
    properties:
      related: {refers: PropertyDefinitionAssignment}
  PropertyDefinitionRelationship:
    extends: RelationshipObject
    properties:
      related: {refers: PropertyDefinition}
    holds: ActivityMethodAssignment DocumentAssignment JustificationAssignment PropertyDefinitionAssignment
      PropertyValueAssignment
  PropertyValue:
    extends: BaseObject
    abstract: true
    properties:
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped, least: 1}
      definition: {refers: PropertyDefinition}
      name: {choice: DescriptorSelect, multiplicity: 0..1}
    holds: RetentionPeriod ActivityAssignment ApprovalAssignment DateTimeAssignment DocumentAssignment
      EffectivityAssignment EventAssignment InformationUsageRightAssignment ObservationAssignment
      PersonOrganizationAssignment ProjectAssignment PropertyValueRelationship TimeIntervalAssignment
  PropertyValueAssignment:
    extends: AssignmentObject
    properties:
      assignedPropertyValues: {contains: PropertyValue, multiplicity: 1..*, xml: wrapped, least: 1}
      valueAssignmentContext: {refers: PropertyDefinitionAssignment, multiplicity: 0..1}
    holds: ActivityMethodAssignment ConditionAssignment DocumentAssignment InformationUsageRightAssignment
      PropertyValueAssignmentRelationship SchemeEntryAssignment SchemeSubjectAssignment SchemeVersionAssignment
      SecurityClassificationAssignment
  PropertyValueAssignmentRelationship:
    extends: RelationshipObject
    properties:
      related: {refers: PropertyValueAssignment}
    holds: ActivityMethodAssignment
  PropertyValueRelationship:
    extends: RelationshipObject
    properties:
      related: {refers: PropertyValue}
    holds: ActivityMethodAssignment DocumentAssignment PropertyDefinitionAssignment PropertyValueAssignment
  Proxy:
    extends: BaseObject
    properties:
      individual: {choice: ProxyItemSelect}
    holds: RetentionPeriod ApprovalAssignment ContractAssignment DateTimeAssignment DocumentAssignment
      EffectivityAssignment EventAssignment InformationUsageRightAssignment ObservationAssignment
      PersonOrganizationAssignment ProxyRelationship SecurityClassificationAssignment TimeIntervalAssignment
  ProxyRelationship:
    extends: RelationshipObject
    properties:
      related: {refers: Proxy}
  QualificationAssignment:
    extends: AssignmentObject
    properties:
      assignedQualificationType: {refers: QualificationType}
    holds: CertificationAssignment PropertyDefinitionAssignment PropertyValueAssignment
  QualificationType:
    extends: BaseRootObject
    root: true
    properties:
      description: {choice: DescriptorSelect, multiplicity: 0..*}
      id: {choice: Id, multiplicity: 0..1}
      sameAs: {contains: Proxy, multiplicity: 0..*, xml: wrapped, least: 1}
    holds: ApprovalAssignment CollectionAssignment DocumentAssignment ObservationAssignment PersonOrganizationAssignment
      QualificationTypeRelationship
  QualificationTypeRelationship:
    extends: RelationshipObject
    properties:
      related: {refers: QualificationType}
    holds: DocumentAssignment
  QualitativeUncertainty:
    extends: UncertaintyQualifier
    root: true
    element: UncertaintyQualifier
    properties:
      uncertaintyValue: {contains: LocalizedString}
  QuantifiedOccurrence:
    extends: DefinitionBasedOccurrence
    properties:
      quantity: {contains: ValueWithUnit, multiplicity: 0..1}
      criterion: {contains: LocalizedString, multiplicity: 0..1}
  RealizedIndividualPart: {extends: IndividualPartVersion}
  RegionalGrid:
    extends: Locator
    properties:
      name: {choice: DescriptorSelect, multiplicity: 0..1}
  RelatedConditionParameter:
    extends: AssociationObject
    properties:
      conditionParameter: {refers: ConditionParameter}
      name: {choice: DescriptorSelect, multiplicity: 0..1}
  RelatedConsequence:
    extends: RelationshipObject
    properties:
      related: {refers: RiskConsequence}
  RelationshipObject:
    extends: BaseObject
    abstract: true
    properties:
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped, least: 1}
      description: {choice: DescriptorSelect, multiplicity: 0..1}
      id: {choice: Id, multiplicity: 0..1}
      relationType: {choice: ClassSelect, multiplicity: 0..1}
    holds: ActivityAssignment ApprovalAssignment DateTimeAssignment EffectivityAssignment EventAssignment
      ObservationAssignment PersonOrganizationAssignment
  RelativeEvent:
    extends: Event
    root: true
    element: Event
    properties:
      offset: {contains: Duration}
      relativeTo: {refers: Event}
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
  ReplacedPartViewRelationship: {extends: PartViewRelationship}
  ReplacedUsageRelationship:
    extends: OccurrenceRelationship
    properties:
      usageContext: {refers: OccurrenceUsageContextSelect}
  Representation:
    extends: BaseObject
    properties:
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped, least: 1}
      contextOfItems: {refers: RepresentationContext}
      description: {choice: DescriptorSelect, multiplicity: 0..1}
      id: {choice: Id}
      items: {refers: RepresentationItem, multiplicity: 1..*, xml: wrapped, least: 1, item: RepresentationItem}
      name: {choice: DescriptorSelect, multiplicity: 0..1}
      representationTypes: {choice: ClassSelect, multiplicity: 0..*}
    holds: RetentionPeriod RepresentationRelationship ActivityAssignment ApprovalAssignment DateTimeAssignment
      EffectivityAssignment EventAssignment InformationUsageRightAssignment ObservationAssignment
      PersonOrganizationAssignment SecurityClassificationAssignment SuppliedObjectRelationship TimeIntervalAssignment
  RepresentationContext:
    extends: BaseRootObject
    root: true
    properties:
      accuracies: {refers: MeasureQualification, multiplicity: 0..*, xml: wrapped, least: 1, item: MeasureQualification}
      id: {choice: Id}
      units: {refers: Unit, multiplicity: 0..*, xml: wrapped, least: 1, item: Unit}
      representations: {contains: Representation, multiplicity: 0..*, xml: wrapped, least: 1}
      items: {contains: RepresentationItem, multiplicity: 0..*, xml: wrapped, least: 1}
    holds: ObservationAssignment
  RepresentationItem:
    extends: BaseObject
    abstract: true
    properties:
      external: {contains: ExternalItem, multiplicity: 0..1}
      name: {choice: DescriptorSelect, multiplicity: 0..1}
    holds: ObservationAssignment
  RepresentationRelationship:
    extends: RelationshipObject
    abstract: true
    properties:
      definitional: {value: Boolean}
      related: {refers: Representation}
  RequiredResource:
    extends: BaseRootObject
    root: true
    properties:
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped, least: 1}
      description: {choice: DescriptorSelect, multiplicity: 0..1}
      id: {choice: Id, multiplicity: 0..1}
      item: {refers: ResourceItemSelect}
      relatedConditionParameter: {contains: RelatedConditionParameter, multiplicity: 0..*}
      requiredQuantity: {contains: NumericalValue, multiplicity: 0..1}
      requirementSatisfactionAssertion: {contains: RequirementSatisfactionAssertion, multiplicity: 0..*}
      retentionPeriod: {contains: RetentionPeriod, multiplicity: 0..*}
      sameAs: {contains: Proxy, multiplicity: 0..*, xml: wrapped, least: 1}
    holds: ActivityMethodAssignment ApprovalAssignment CollectionAssignment ConditionAssignment DateTimeAssignment
      DocumentAssignment EventAssignment JustificationAssignment LocationAssignment ObservationAssignment
      PersonOrganizationAssignment PositionAssignment PositionTypeAssignment PropertyDefinitionAssignment
      PropertyValueAssignment RequiredResourceRelationship RequirementAssignment SchemeSubjectAssignment
      SchemeVersionAssignment StateAssignment TimeIntervalAssignment
  RequiredResourceAssignment:
    extends: AssignmentObject
    properties:
      assignedResource: {refers: RequiredResource}
    holds: ActivityMethodAssignment ConditionAssignment DocumentAssignment JustificationAssignment LocationAssignment
      PropertyDefinitionAssignment PropertyValueAssignment
  RequiredResourceRelationship:
    extends: RelationshipObject
    properties:
      related: {refers: RequiredResource}
    holds: ConditionAssignment DocumentAssignment JustificationAssignment PropertyDefinitionAssignment
      PropertyValueAssignment
  Requirement:
    extends: BaseRootObject
    root: true
    properties:
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped, least: 1}
      description: {choice: DescriptorSelect, multiplicity: 0..1}
      id: {choice: Id}
      name: {choice: DescriptorSelect, multiplicity: 0..1}
      requirementSatisfactionAssertion: {contains: RequirementSatisfactionAssertion, multiplicity: 0..*}
      sameAs: {contains: Proxy, multiplicity: 0..*, xml: wrapped, least: 1}
      versions: {contains: RequirementVersion, multiplicity: 0..*, xml: wrapped, least: 1}
    holds: ActivityAssignment ActivityMethodAssignment ApprovalAssignment AssumptionAssignment CertificationAssignment
      CollectionAssignment ContractAssignment DocumentAssignment EffectivityAssignment InformationUsageRightAssignment
      JustificationAssignment ObservationAssignment PersonOrganizationAssignment PositionAssignment
      PositionGroupAssignment PositionTypeAssignment ProjectAssignment RequirementAssignment RequirementRelationship
      SchemeSubjectAssignment SchemeVersionAssignment SecurityClassificationAssignment StateAssignment
      StateDefinitionAssignment SuppliedObjectRelationship WorkRequestAssignment
  RequirementAssignment:
    extends: AssignmentObject
    properties:
      assignedRequirement: {refers: RequirementView}
    holds: ActivityMethodAssignment ConditionAssignment ContractAssignment DocumentAssignment
      InformationUsageRightAssignment PropertyDefinitionAssignment PropertyValueAssignment
      SecurityClassificationAssignment
  RequirementCollectionRelationship: {extends: RequirementViewRelationship}
  RequirementDecompositionRelationship: {extends: RequirementViewRelationship}
  RequirementRelationship:
    extends: RelationshipObject
    properties:
      related: {refers: Requirement}
    holds: PropertyDefinitionAssignment PropertyValueAssignment
  RequirementSatisfactionAssertion:
    extends: BaseObject
    properties:
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped, least: 1}
      description: {choice: DescriptorSelect, multiplicity: 0..1}
      id: {choice: Id, multiplicity: 0..1}
      retentionPeriod: {contains: RetentionPeriod, multiplicity: 0..*}
      satisfiedRequirement: {refers: RequirementView}
      dateTimeAssignment: {contains: DateTimeAssignment, multiplicity: 0..*}
      eventAssignment: {contains: EventAssignment, multiplicity: 0..*}
      observationAssignment: {contains: ObservationAssignment, multiplicity: 0..*}
      personOrganizationAssignment: {contains: PersonOrganizationAssignment, multiplicity: 0..*}
      relatedAssignment: {refers: RequirementAssignment, multiplicity: 0..1}
    holds: SuppliedObjectRelationship TimeIntervalAssignment
  RequirementSource:
    extends: BaseObject
    properties:
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped, least: 1}
      description: {choice: DescriptorSelect, multiplicity: 0..1}
      id: {choice: Id, multiplicity: 0..1}
      retentionPeriod: {contains: RetentionPeriod, multiplicity: 0..*}
      sameAs: {contains: Proxy, multiplicity: 0..*, xml: wrapped, least: 1}
      source: {refers: RequirementSourceSelect}
    holds: ApprovalAssignment ContractAssignment DateTimeAssignment DocumentAssignment EffectivityAssignment
      EventAssignment ObservationAssignment PersonOrganizationAssignment PropertyDefinitionAssignment
      PropertyValueAssignment SecurityClassificationAssignment TimeIntervalAssignment
  RequirementTracingRelationship: {extends: RequirementViewRelationship}
  RequirementVersion:
    extends: BaseObject
    properties:
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped, least: 1}
      description: {choice: DescriptorSelect, multiplicity: 0..1}
      id: {choice: Id}
      requirementSatisfactionAssertion: {contains: RequirementSatisfactionAssertion, multiplicity: 0..*}
      retentionPeriod: {contains: RetentionPeriod, multiplicity: 0..*}
      sameAs: {contains: Proxy, multiplicity: 0..*, xml: wrapped, least: 1}
      views: {contains: RequirementView, multiplicity: 0..*, xml: wrapped, least: 1}
    holds: ActivityAssignment ActivityMethodAssignment ApprovalAssignment AssumptionAssignment CertificationAssignment
      CollectionAssignment ContractAssignment DateTimeAssignment DocumentAssignment EffectivityAssignment
      EventAssignment InformationUsageRightAssignment JustificationAssignment ObservationAssignment
      PersonOrganizationAssignment PositionAssignment PositionGroupAssignment PositionTypeAssignment ProjectAssignment
      RequirementAssignment RequirementVersionRelationship SchemeSubjectAssignment SchemeVersionAssignment
      SecurityClassificationAssignment StateAssignment StateDefinitionAssignment SuppliedObjectRelationship
      TimeIntervalAssignment WorkRequestAssignment
  RequirementVersionRelationship:
    extends: RelationshipObject
    properties:
      related: {refers: RequirementVersion}
    holds: ActivityMethodAssignment CertificationAssignment ContractAssignment DocumentAssignment
      PropertyDefinitionAssignment PropertyValueAssignment SecurityClassificationAssignment
  RequirementView:
    extends: BaseObject
    properties:
      additionalContexts: {refers: ViewContext, multiplicity: 0..*, xml: wrapped, least: 1, item: ViewContext}
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped, least: 1}
      definitionalRepresentations: {contains: PropertyValue, multiplicity: 1..*, xml: wrapped, least: 1}
      description: {choice: DescriptorSelect, multiplicity: 0..1}
      id: {choice: Id, multiplicity: 0..1}
      initialContext: {refers: ViewContext}
      inZone: {contains: InZone, multiplicity: 0..*}
      requirementSatisfactionAssertion: {contains: RequirementSatisfactionAssertion, multiplicity: 0..*}
      requirementSource: {contains: RequirementSource, multiplicity: 0..*}
      retentionPeriod: {contains: RetentionPeriod, multiplicity: 0..*}
      sameAs: {contains: Proxy, multiplicity: 0..*, xml: wrapped, least: 1}
    holds: ActivityAssignment ActivityMethodAssignment ApprovalAssignment CollectionAssignment ContractAssignment
      DateTimeAssignment DocumentAssignment EffectivityAssignment EventAssignment InformationUsageRightAssignment
      JustificationAssignment ObservationAssignment PersonOrganizationAssignment PositionAssignment
      PositionGroupAssignment PositionTypeAssignment PropertyDefinitionAssignment PropertyValueAssignment
      RequirementAssignment RequirementViewRelationship SecurityClassificationAssignment StateAssignment
      StateDefinitionAssignment SuppliedObjectRelationship TimeIntervalAssignment WorkRequestAssignment
  RequirementViewRelationship:
    extends: RelationshipObject
    properties:
      related: {refers: RequirementView}
    holds: ActivityMethodAssignment CertificationAssignment ConditionAssignment ContractAssignment DocumentAssignment
      PropertyDefinitionAssignment PropertyValueAssignment SecurityClassificationAssignment WorkRequestAssignment
  ResourceAsRealized:
    extends: BaseRootObject
    root: true
    properties:
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped, least: 1}
      description: {choice: DescriptorSelect, multiplicity: 0..1}
      id: {choice: Id, multiplicity: 0..1}
      item: {refers: ResourceItemSelect}
      quantity: {contains: NumericalValue, multiplicity: 0..1}
      relatedConditionParameter: {contains: RelatedConditionParameter, multiplicity: 0..*}
      resourceAsRealizedAssociation: {contains: ResourceAsRealizedAssociation, multiplicity: 0..*}
      retentionPeriod: {contains: RetentionPeriod, multiplicity: 0..*}
      sameAs: {contains: Proxy, multiplicity: 0..*, xml: wrapped, least: 1}
    holds: ActivityAssignment ActivityMethodAssignment ApprovalAssignment ConditionEvaluationAssignment
      DateTimeAssignment DocumentAssignment EventAssignment JustificationAssignment ObservationAssignment
      PersonOrganizationAssignment PositionAssignment PositionTypeAssignment PropertyDefinitionAssignment
      PropertyValueAssignment SchemeEntryAssignment SchemeSubjectAssignment SchemeVersionAssignment StateAssignment
      StateDefinitionAssignment TimeIntervalAssignment
  ResourceAsRealizedAssignment:
    extends: AssignmentObject
    properties:
      assignedResource: {refers: ResourceAsRealized}
    holds: ConditionEvaluationAssignment PropertyDefinitionAssignment PropertyValueAssignment StateAssignment
      StateDefinitionAssignment
  ResourceAsRealizedAssociation:
    extends: AssociationObject
    properties:
      associatedItem: {refers: ResourceAsRealizedAssociationSelect}
    holds: RelatedConditionParameter ConditionEvaluationAssignment DocumentAssignment PropertyDefinitionAssignment
      PropertyValueAssignment StateAssignment StateDefinitionAssignment
  ResourceEvent:
    extends: BaseRootObject
    root: true
    properties:
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped, least: 1}
      description: {choice: DescriptorSelect, multiplicity: 0..1}
      id: {choice: Id, multiplicity: 0..1}
      quantity: {contains: NumericalValue, multiplicity: 0..1}
      relatedConditionParameter: {contains: RelatedConditionParameter, multiplicity: 0..*}
      resource: {refers: ManagedResource}
      resourceEventCorrespondenceAssociation: {contains: ResourceEventCorrespondenceAssociation, multiplicity: 0..*}
      retentionPeriod: {contains: RetentionPeriod, multiplicity: 0..*}
      sameAs: {contains: Proxy, multiplicity: 0..*, xml: wrapped, least: 1}
    holds: ActivityAssignment ActivityMethodAssignment ApprovalAssignment CollectionAssignment ConditionAssignment
      ConditionEvaluationAssignment ContractAssignment DateTimeAssignment DocumentAssignment EventAssignment
      JustificationAssignment ObservationAssignment PersonOrganizationAssignment PropertyDefinitionAssignment
      PropertyValueAssignment ResourceEventRelationship SchemeEntryAssignment StateAssignment StateDefinitionAssignment
      TimeIntervalAssignment WorkRequestAssignment
  ResourceEventCorrespondenceAssociation:
    extends: AssociationObject
    properties:
      associatedRequiredResource: {refers: RequiredResource}
    holds: DocumentAssignment PropertyDefinitionAssignment PropertyValueAssignment StateAssignment
      StateDefinitionAssignment
  ResourceEventRelationship:
    extends: RelationshipObject
    properties:
      related: {refers: ResourceEvent}
    holds: ConditionAssignment ConditionEvaluationAssignment DocumentAssignment PropertyDefinitionAssignment
      PropertyValueAssignment StateAssignment StateDefinitionAssignment
  ResourceGroupRelationship:
    extends: ResourceItemRelationship
    properties:
      quantity: {contains: NumericalValue, multiplicity: 0..1}
  ResourceItem:
    extends: BaseRootObject
    root: true
    properties:
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped, least: 1}
      description: {choice: DescriptorSelect, multiplicity: 0..1}
      id: {choice: Id, multiplicity: 0..1}
      relatedConditionParameter: {contains: RelatedConditionParameter, multiplicity: 0..*}
      retentionPeriod: {contains: RetentionPeriod, multiplicity: 0..*}
      sameAs: {contains: Proxy, multiplicity: 0..*, xml: wrapped, least: 1}
    holds: ActivityAssignment ActivityMethodAssignment ApprovalAssignment CertificationAssignment CollectionAssignment
      ConditionAssignment ConditionEvaluationAssignment ContractAssignment DateTimeAssignment DocumentAssignment
      EventAssignment JustificationAssignment LocationAssignment ObservationAssignment PersonOrganizationAssignment
      PositionAssignment PositionTypeAssignment PropertyDefinitionAssignment PropertyValueAssignment
      ResourceItemRelationship SchemeSubjectAssignment SchemeVersionAssignment SecurityClassificationAssignment
      StateAssignment StateDefinitionAssignment TimeIntervalAssignment WorkRequestAssignment
  ResourceItemAssignment:
    extends: AssignmentObject
    properties:
      assignedResource: {refers: ResourceItem}
    holds: RelatedConditionParameter ConditionAssignment ConditionEvaluationAssignment DocumentAssignment
      JustificationAssignment LocationAssignment PropertyDefinitionAssignment PropertyValueAssignment StateAssignment
      StateDefinitionAssignment
  ResourceItemRealization:
    extends: AssociationObject
    properties:
      item: {refers: ResourceRealizationSelect}
      relatedConditionParameter: {contains: RelatedConditionParameter, multiplicity: 0..*}
      resourceItem: {refers: ResourceItem}
    holds: ActivityMethodAssignment ConditionAssignment DocumentAssignment JustificationAssignment StateAssignment
      StateDefinitionAssignment
  ResourceItemRelationship:
    extends: RelationshipObject
    properties:
      related: {refers: ResourceItem}
    holds: RelatedConditionParameter ConditionAssignment DocumentAssignment JustificationAssignment
      PropertyDefinitionAssignment PropertyValueAssignment StateAssignment StateDefinitionAssignment
  RetentionPeriod:
    extends: BaseObject
    properties:
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped, least: 1}
      description: {choice: DescriptorSelect, multiplicity: 0..1}
      earliestEnd: {choice: PeriodOrDateSelect}
      id: {choice: Id, multiplicity: 0..1}
      latestEnd: {choice: PeriodOrDateSelect}
      start: {choice: EventOrDateSelect}
    holds: DocumentAssignment InformationUsageRightAssignment ObservationAssignment
  Risk:
    extends: BaseRootObject
    root: true
    properties:
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped, least: 1}
      description: {choice: DescriptorSelect, multiplicity: 0..1}
      id: {choice: Id}
      name: {choice: DescriptorSelect, multiplicity: 0..1}
      requirementSatisfactionAssertion: {contains: RequirementSatisfactionAssertion, multiplicity: 0..*}
      retentionPeriod: {contains: RetentionPeriod, multiplicity: 0..*}
      sameAs: {contains: Proxy, multiplicity: 0..*, xml: wrapped, least: 1}
      versions: {contains: RiskVersion, multiplicity: 1..*, xml: wrapped, least: 1}
    holds: ActivityAssignment ActivityMethodAssignment ApprovalAssignment AssumptionAssignment CertificationAssignment
      CollectionAssignment ContractAssignment DateTimeAssignment DocumentAssignment EffectivityAssignment
      EnvironmentAssignment EventAssignment InformationUsageRightAssignment JustificationAssignment LocationAssignment
      ObservationAssignment ObservedEnvironmentAssignment PersonOrganizationAssignment ProjectAssignment
      PropertyDefinitionAssignment PropertyValueAssignment RequirementAssignment RiskRelationship
      SchemeSubjectAssignment SchemeVersionAssignment SecurityClassificationAssignment StateAssignment
      StateDefinitionAssignment SuppliedObjectRelationship TimeIntervalAssignment WorkRequestAssignment
  RiskConsequence: {extends: RiskView, holds: CausalConsequence RiskImpactAssignment}
  RiskEvent:
    extends: ActivityMethodAssignment
    properties:
      probability: {choice: ProbabilitySelect, multiplicity: 0..*}
  RiskImpactAssignment:
    extends: AssignmentObject
    properties:
      assignedRiskImpact: {refers: RiskImpactAssignmentSelect}
    holds: DocumentAssignment PropertyDefinitionAssignment PropertyValueAssignment
  RiskPerception:
    extends: RiskView
    properties:
      relatedConsequence: {contains: RelatedConsequence, multiplicity: 0..*}
      riskLevel: {contains: PropertyValue, multiplicity: 0..*, xml: wrapped, least: 1}
    holds: RiskPerceptionRelationship RiskPerceptionSourceAssignment
  RiskPerceptionRelationship:
    extends: RelationshipObject
    properties:
      related: {refers: RiskPerception}
    holds: DocumentAssignment JustificationAssignment LocationAssignment PropertyDefinitionAssignment
      PropertyValueAssignment
  RiskPerceptionSourceAssignment:
    extends: AssignmentObject
    properties:
      assignedRiskSource: {refers: RiskPerceptionSourceAssignmentSelect}
    holds: DocumentAssignment PropertyDefinitionAssignment PropertyValueAssignment
  RiskRelationship:
    extends: RelationshipObject
    properties:
      related: {refers: Risk}
    holds: CertificationAssignment DocumentAssignment InformationUsageRightAssignment PropertyDefinitionAssignment
      PropertyValueAssignment SecurityClassificationAssignment
  RiskVersion:
    extends: BaseObject
    properties:
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped, least: 1}
      description: {choice: DescriptorSelect, multiplicity: 0..1}
      id: {choice: Id, multiplicity: 0..1}
      requirementSatisfactionAssertion: {contains: RequirementSatisfactionAssertion, multiplicity: 0..*}
      retentionPeriod: {contains: RetentionPeriod, multiplicity: 0..*}
      sameAs: {contains: Proxy, multiplicity: 0..*, xml: wrapped, least: 1}
      views: {contains: RiskView, multiplicity: 0..*, xml: wrapped, least: 1}
    holds: ActivityAssignment ActivityMethodAssignment ApprovalAssignment AssumptionAssignment CertificationAssignment
      CollectionAssignment ContractAssignment DateTimeAssignment DocumentAssignment EffectivityAssignment
      EnvironmentAssignment EventAssignment InformationUsageRightAssignment JustificationAssignment LocationAssignment
      ObservationAssignment ObservedEnvironmentAssignment PersonOrganizationAssignment ProjectAssignment
      PropertyDefinitionAssignment PropertyValueAssignment RequirementAssignment SchemeSubjectAssignment
      SchemeVersionAssignment SecurityClassificationAssignment StateAssignment StateDefinitionAssignment
      SuppliedObjectRelationship TimeIntervalAssignment WorkRequestAssignment
  RiskView:
    extends: BaseObject
    abstract: true
    properties:
      additionalContexts: {refers: ViewContext, multiplicity: 0..*, xml: wrapped, least: 1, item: ViewContext}
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped, least: 1}
      description: {choice: DescriptorSelect, multiplicity: 0..1}
      id: {choice: Id, multiplicity: 0..1}
      inZone: {contains: InZone, multiplicity: 0..*}
      initialContext: {refers: ViewContext}
      interfaceConnection: {contains: InterfaceConnection, multiplicity: 0..*}
      interfaceDefinitionConnection: {contains: InterfaceDefinitionConnection, multiplicity: 0..*}
      requirementSatisfactionAssertion: {contains: RequirementSatisfactionAssertion, multiplicity: 0..*}
      retentionPeriod: {contains: RetentionPeriod, multiplicity: 0..*}
      sameAs: {contains: Proxy, multiplicity: 0..*, xml: wrapped, least: 1}
    holds: ActivityAssignment ActivityMethodAssignment ApprovalAssignment AssumptionAssignment CollectionAssignment
      DateTimeAssignment DocumentAssignment EffectivityAssignment EventAssignment InformationUsageRightAssignment
      LocationAssignment LocatorAssignment ObservationAssignment PersonOrganizationAssignment
      PropertyDefinitionAssignment PropertyValueAssignment RequirementAssignment SecurityClassificationAssignment
      StateAssignment StateDefinitionAssignment SuppliedObjectRelationship TimeIntervalAssignment WorkRequestAssignment
  Scheme:
    extends: BaseRootObject
    root: true
    properties:
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped, least: 1}
      description: {choice: DescriptorSelect, multiplicity: 0..1}
      id: {choice: Id, multiplicity: 0..1}
      inZone: {contains: InZone, multiplicity: 0..*}
      name: {choice: DescriptorSelect, multiplicity: 0..1}
      requirementSatisfactionAssertion: {contains: RequirementSatisfactionAssertion, multiplicity: 0..*}
      retentionPeriod: {contains: RetentionPeriod, multiplicity: 0..*}
      sameAs: {contains: Proxy, multiplicity: 0..*, xml: wrapped, least: 1}
      versions: {contains: SchemeVersion, multiplicity: 0..*, xml: wrapped, least: 1}
    holds: ActivityAssignment ApprovalAssignment CertificationAssignment CollectionAssignment ConditionAssignment
      ContractAssignment DateTimeAssignment DocumentAssignment EffectivityAssignment EnvironmentAssignment
      EventAssignment InformationUsageRightAssignment JustificationAssignment ObservationAssignment
      ObservedEnvironmentAssignment PersonOrganizationAssignment ProjectAssignment PropertyDefinitionAssignment
      PropertyValueAssignment RequiredResourceAssignment RequirementAssignment SchemeEntryAssignment SchemeRelationship
      SchemeSubjectAssignment SchemeVersionAssignment SecurityClassificationAssignment StateAssignment
      StateDefinitionAssignment SuppliedObjectRelationship TimeIntervalAssignment WorkOrderAssignment
      WorkRequestAssignment
  SchemeEntry:
    extends: BaseObject
    properties:
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped, least: 1}
      description: {choice: DescriptorSelect, multiplicity: 0..1}
      id: {choice: Id, multiplicity: 0..1}
      inZone: {contains: InZone, multiplicity: 0..*}
      name: {choice: DescriptorSelect, multiplicity: 0..1}
      requirementSatisfactionAssertion: {contains: RequirementSatisfactionAssertion, multiplicity: 0..*}
      retentionPeriod: {contains: RetentionPeriod, multiplicity: 0..*}
      sameAs: {contains: Proxy, multiplicity: 0..*, xml: wrapped, least: 1}
    holds: ActivityAssignment ApprovalAssignment CertificationAssignment CollectionAssignment ConditionAssignment
      ContractAssignment DateTimeAssignment DocumentAssignment EffectivityAssignment EnvironmentAssignment
      EventAssignment InformationUsageRightAssignment JustificationAssignment ObservationAssignment
      ObservedEnvironmentAssignment PersonOrganizationAssignment ProjectAssignment PropertyDefinitionAssignment
      PropertyValueAssignment RequiredResourceAssignment RequirementAssignment SchemeEntryAssignment
      SchemeEntryRelationship SchemeSubjectAssignment SchemeVersionAssignment SecurityClassificationAssignment
      StateAssignment StateDefinitionAssignment SuppliedObjectRelationship TimeIntervalAssignment WorkOrderAssignment
      WorkRequestAssignment
  SchemeEntryAssignment:
    extends: AssignmentObject
    properties:
      assignedEntry: {refers: SchemeEntry}
  SchemeEntryRelationship:
    extends: RelationshipObject
    properties:
      related: {refers: SchemeEntry}
    holds: ConditionAssignment ContractAssignment DocumentAssignment JustificationAssignment ProjectAssignment
      PropertyDefinitionAssignment PropertyValueAssignment SecurityClassificationAssignment
  SchemeRelationship:
    extends: RelationshipObject
    properties:
      related: {refers: Scheme}
    holds: ConditionAssignment ContractAssignment DocumentAssignment JustificationAssignment ProjectAssignment
      PropertyDefinitionAssignment PropertyValueAssignment SecurityClassificationAssignment
  SchemeSubjectAssignment:
    extends: AssignmentObject
    properties:
      assignedScheme: {refers: Scheme}
  SchemeVersion:
    extends: BaseObject
    properties:
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped, least: 1}
      description: {choice: DescriptorSelect, multiplicity: 0..1}
      entries: {contains: SchemeEntry, multiplicity: 0..*, xml: wrapped, least: 1}
      id: {choice: Id, multiplicity: 0..1}
      inZone: {contains: InZone, multiplicity: 0..*}
      name: {choice: DescriptorSelect, multiplicity: 0..1}
      requirementSatisfactionAssertion: {contains: RequirementSatisfactionAssertion, multiplicity: 0..*}
      retentionPeriod: {contains: RetentionPeriod, multiplicity: 0..*}
      sameAs: {contains: Proxy, multiplicity: 0..*, xml: wrapped, least: 1}
    holds: ActivityAssignment ApprovalAssignment CertificationAssignment CollectionAssignment ConditionAssignment
      ContractAssignment DateTimeAssignment DocumentAssignment EffectivityAssignment EnvironmentAssignment
      EventAssignment InformationUsageRightAssignment JustificationAssignment ObservationAssignment
      ObservedEnvironmentAssignment PersonOrganizationAssignment ProjectAssignment PropertyDefinitionAssignment
      PropertyValueAssignment RequiredResourceAssignment RequirementAssignment SchemeEntryAssignment
      SchemeSubjectAssignment SchemeVersionAssignment SchemeVersionRelationship SecurityClassificationAssignment
      StateAssignment StateDefinitionAssignment SuppliedObjectRelationship TimeIntervalAssignment WorkOrderAssignment
      WorkRequestAssignment
  SchemeVersionAssignment:
    extends: AssignmentObject
    properties:
      assignedSchemeVersion: {refers: SchemeVersion}
  SchemeVersionRelationship:
    extends: RelationshipObject
    properties:
      related: {refers: SchemeVersion}
    holds: ConditionAssignment ContractAssignment DocumentAssignment JustificationAssignment ProjectAssignment
      PropertyDefinitionAssignment PropertyValueAssignment SecurityClassificationAssignment
  SecurityClassification:
    extends: BaseRootObject
    root: true
    properties:
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped, least: 1}
      description: {choice: DescriptorSelect, multiplicity: 0..1}
      id: {choice: Id, multiplicity: 0..1}
      level: {refers: SecurityClassificationLevel}
      retentionPeriod: {contains: RetentionPeriod, multiplicity: 0..*}
      sameAs: {contains: Proxy, multiplicity: 0..*, xml: wrapped, least: 1}
    holds: ApprovalAssignment DateTimeAssignment DocumentAssignment EffectivityAssignment EventAssignment
      InformationUsageRightAssignment ObservationAssignment PersonOrganizationAssignment StateAssignment
      StateDefinitionAssignment SuppliedObjectRelationship TimeIntervalAssignment
  SecurityClassificationAssignment:
    extends: AssignmentObject
    properties:
      assignedSecurityClassification: {refers: SecurityClassification}
    holds: ActivityMethodAssignment ConditionAssignment DocumentAssignment InformationUsageRightAssignment
      PropertyDefinitionAssignment PropertyValueAssignment
  SecurityClassificationLevel:
    extends: BaseRootObject
    root: true
    properties:
      definition: {choice: ProxyItemSelect}
  SequencingRelationship:
    extends: SchemeEntryRelationship
    properties:
      sequencingType: {refers: Classification}
      timeLag: {refers: TimeInterval, multiplicity: 0..1}
  SerialEffectivity:
    extends: Effectivity
    root: true
    element: Effectivity
    properties:
      endId: {choice: SingleIdentifierSelect, multiplicity: 0..1}
      startId: {choice: SingleIdentifierSelect}
  SetMembership:
    extends: BaseObject
    properties:
      member: {choice: ProxyItemSelect}
    holds: RetentionPeriod DateTimeAssignment EventAssignment ObservationAssignment PersonOrganizationAssignment
      TimeIntervalAssignment
  SimplePersonName:
    extends: BaseRootObject
    root: true
    properties:
      firstName: {value: String, multiplicity: 0..1}
      lastName: {value: String}
      middleNames: {value: String, multiplicity: 0..*, xml: wrapped, least: 1, item: String, repeats: true}
      prefixTitle: {value: String, multiplicity: 0..*, xml: wrapped, least: 1, item: String, repeats: true}
      suffixTitle: {value: String, multiplicity: 0..*, xml: wrapped, least: 1, item: String, repeats: true}
    holds: ObservationAssignment
  SimultaneousElements: {extends: ConcurrentElements}
  SingleOccurrence: {extends: DefinitionBasedOccurrence}
  Slot:
    extends: BaseRootObject
    root: true
    properties:
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped, least: 1}
      description: {choice: DescriptorSelect, multiplicity: 0..1}
      id: {choice: Id}
      name: {choice: DescriptorSelect, multiplicity: 0..1}
      requirementSatisfactionAssertion: {contains: RequirementSatisfactionAssertion, multiplicity: 0..*}
      sameAs: {contains: Proxy, multiplicity: 0..*, xml: wrapped, least: 1}
      versions: {contains: SlotVersion, multiplicity: 0..*, xml: wrapped, least: 1}
    holds: ActivityAssignment ActivityMethodAssignment ApprovalAssignment AssumptionAssignment CertificationAssignment
      CollectionAssignment ContractAssignment DocumentAssignment EffectivityAssignment InformationUsageRightAssignment
      JustificationAssignment LocationAssignment ObservationAssignment PersonOrganizationAssignment PositionAssignment
      PositionGroupAssignment PositionTypeAssignment ProjectAssignment PropertyDefinitionAssignment
      PropertyValueAssignment RequirementAssignment SchemeSubjectAssignment SchemeVersionAssignment
      SecurityClassificationAssignment StateAssignment StateDefinitionAssignment SuppliedObjectRelationship
      WorkRequestAssignment
  SlotAsPlanned: {extends: SlotVersion}
  SlotAsRealized: {extends: SlotVersion}
  SlotDefinition:
    extends: BaseObject
    properties:
      additionalContexts: {refers: ViewContext, multiplicity: 0..*, xml: wrapped, least: 1, item: ViewContext}
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped, least: 1}
      definingGeometry: {refers: GeometricModel, multiplicity: 0..1}
      definitionOf: {refers: SlotVersion}
      description: {choice: DescriptorSelect, multiplicity: 0..1}
      id: {choice: Id}
      initialContext: {refers: ViewContext}
      interfaceConnection: {contains: InterfaceConnection, multiplicity: 0..*}
      interfaceDefinitionConnection: {contains: InterfaceDefinitionConnection, multiplicity: 0..*}
      itemInSlot: {contains: ItemInSlot, multiplicity: 0..*}
      name: {choice: DescriptorSelect, multiplicity: 0..1}
      requirementSatisfactionAssertion: {contains: RequirementSatisfactionAssertion, multiplicity: 0..*}
      retentionPeriod: {contains: RetentionPeriod, multiplicity: 0..*}
      sameAs: {contains: Proxy, multiplicity: 0..*, xml: wrapped, least: 1}
    holds: SlotOn ActivityAssignment ActivityMethodAssignment ApprovalAssignment CollectionAssignment ContractAssignment
      DateTimeAssignment DocumentAssignment EffectivityAssignment EventAssignment InformationUsageRightAssignment
      JustificationAssignment LocationAssignment LocatorAssignment ObservationAssignment PersonOrganizationAssignment
      PositionAssignment PositionGroupAssignment PositionTypeAssignment PropertyDefinitionAssignment
      PropertyValueAssignment RequirementAssignment SchemeSubjectAssignment SchemeVersionAssignment
      SecurityClassificationAssignment SlotDefinitionRelationship StateAssignment StateDefinitionAssignment
      SuppliedObjectRelationship TimeIntervalAssignment WorkRequestAssignment
  SlotDefinitionRelationship:
    extends: RelationshipObject
    properties:
      related: {refers: SlotDefinition}
    holds: ActivityMethodAssignment CertificationAssignment ConditionAssignment DocumentAssignment
      InformationUsageRightAssignment PropertyDefinitionAssignment PropertyValueAssignment
      SecurityClassificationAssignment StateAssignment StateDefinitionAssignment WorkRequestAssignment
  SlotDesign: {extends: SlotVersion}
  SlotDesignToPlanned:
    extends: RelationshipObject
    properties:
      design: {contains: SlotDesign}
      name: {choice: DescriptorSelect, multiplicity: 0..1}
      planned: {contains: SlotAsPlanned}
    holds: DocumentAssignment InformationUsageRightAssignment SecurityClassificationAssignment StateAssignment
      StateDefinitionAssignment
  SlotDesignToRealized:
    extends: RelationshipObject
    properties:
      design: {contains: SlotDesign}
      name: {choice: DescriptorSelect, multiplicity: 0..1}
      realized: {contains: SlotAsRealized}
    holds: DocumentAssignment InformationUsageRightAssignment SecurityClassificationAssignment StateAssignment
      StateDefinitionAssignment
  SlotOn:
    extends: AssociationObject
    properties:
      name: {choice: DescriptorSelect, multiplicity: 0..1}
      slotOn: {refers: SlotOnSelect}
    holds: DocumentAssignment InformationUsageRightAssignment SecurityClassificationAssignment StateAssignment
      StateDefinitionAssignment
  SlotPlannedToRealized:
    extends: RelationshipObject
    properties:
      name: {choice: DescriptorSelect, multiplicity: 0..1}
      planned: {contains: SlotAsPlanned}
      realized: {contains: SlotAsRealized}
    holds: DocumentAssignment InformationUsageRightAssignment SecurityClassificationAssignment StateAssignment
      StateDefinitionAssignment
  SlotVersion:
    extends: BaseObject
    properties:
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped, least: 1}
      definitions: {contains: SlotDefinition, multiplicity: 0..*, xml: wrapped, least: 1}
      description: {choice: DescriptorSelect, multiplicity: 0..1}
      id: {choice: Id}
      requirementSatisfactionAssertion: {contains: RequirementSatisfactionAssertion, multiplicity: 0..*}
      retentionPeriod: {contains: RetentionPeriod, multiplicity: 0..*}
      sameAs: {contains: Proxy, multiplicity: 0..*, xml: wrapped, least: 1}
    holds: ActivityAssignment ActivityMethodAssignment ApprovalAssignment AssumptionAssignment CertificationAssignment
      CollectionAssignment ContractAssignment DateTimeAssignment DocumentAssignment EffectivityAssignment
      EventAssignment InformationUsageRightAssignment JustificationAssignment LocationAssignment ObservationAssignment
      PersonOrganizationAssignment PositionAssignment PositionGroupAssignment PositionTypeAssignment ProjectAssignment
      PropertyDefinitionAssignment PropertyValueAssignment RequirementAssignment SchemeSubjectAssignment
      SchemeVersionAssignment SecurityClassificationAssignment StateAssignment StateDefinitionAssignment
      SuppliedObjectRelationship TimeIntervalAssignment WorkRequestAssignment
  Specification:
    extends: BaseRootObject
    root: true
    properties:
      category: {refers: SpecificationCategory}
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped, least: 1}
      description: {choice: DescriptorSelect, multiplicity: 0..1}
      id: {choice: Id}
      name: {choice: DescriptorSelect, multiplicity: 0..1}
      package: {value: Boolean}
    holds: RetentionPeriod ActivityAssignment ApprovalAssignment DateTimeAssignment DocumentAssignment
      EffectivityAssignment EventAssignment InformationUsageRightAssignment ObservationAssignment
      PersonOrganizationAssignment PropertyDefinitionAssignment PropertyValueAssignment SecurityClassificationAssignment
      SuppliedObjectRelationship TimeIntervalAssignment
  SpecificationAssignment:
    extends: AssignmentObject
    properties:
      assignedSpecification: {refers: Specification}
    holds: ActivityMethodAssignment ConditionAssignment DocumentAssignment InformationUsageRightAssignment
      PropertyDefinitionAssignment PropertyValueAssignment
  SpecificationCategory:
    extends: BaseRootObject
    root: true
    properties:
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped, least: 1}
      description: {choice: DescriptorSelect}
      id: {choice: Id}
      implicitExclusiveCondition: {value: Boolean}
    holds: RetentionPeriod SpecificationCategoryHierarchy ActivityAssignment ApprovalAssignment DateTimeAssignment
      DocumentAssignment EffectivityAssignment EventAssignment InformationUsageRightAssignment ObservationAssignment
      PersonOrganizationAssignment SecurityClassificationAssignment SuppliedObjectRelationship TimeIntervalAssignment
  SpecificationCategoryAssignment:
    extends: AssignmentObject
    properties:
      assignedCategory: {refers: SpecificationCategory}
      mandatory: {value: Boolean}
    holds: ActivityMethodAssignment ConditionAssignment DocumentAssignment PropertyDefinitionAssignment
      PropertyValueAssignment
  SpecificationCategoryHierarchy:
    extends: BaseObject
    properties:
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped, least: 1}
      description: {choice: DescriptorSelect, multiplicity: 0..1}
      subCategory: {refers: SpecificationCategory}
    holds: ObservationAssignment
  SpecificationConditionAssignment:
    extends: AssignmentObject
    properties:
      assignedCondition: {contains: Condition}
    holds: ActivityMethodAssignment ConditionAssignment DocumentAssignment InformationUsageRightAssignment
      PropertyDefinitionAssignment PropertyValueAssignment
  SpecificationInclusion:
    extends: BaseObject
    properties:
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped, least: 1}
      description: {choice: DescriptorSelect, multiplicity: 0..1}
      id: {choice: Id, multiplicity: 0..1}
      ifCondition: {choice: ConditionParameterSelect}
      includedSpecification: {choice: ConditionParameterSelect}
    holds: RetentionPeriod ActivityAssignment ApprovalAssignment DateTimeAssignment EffectivityAssignment
      EventAssignment InformationUsageRightAssignment ObservationAssignment PersonOrganizationAssignment
      SuppliedObjectRelationship TimeIntervalAssignment
  SpecificationInclusionAssignment:
    extends: AssignmentObject
    properties:
      assignedInclusion: {contains: SpecificationInclusion}
    holds: ActivityMethodAssignment ConditionAssignment DocumentAssignment InformationUsageRightAssignment
      PropertyDefinitionAssignment PropertyValueAssignment
  SpecifiedOccurrence:
    extends: Occurrence
    properties:
      upperUsage: {refers: Occurrence}
  StandardUncertainty:
    extends: UncertaintyQualifier
    root: true
    element: UncertaintyQualifier
    properties:
      uncertaintyValue: {value: Real}
  StartTask: {extends: TaskElement}
  State:
    extends: BaseRootObject
    root: true
    properties:
      classifedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped, least: 1}
      description: {choice: DescriptorSelect, multiplicity: 0..1}
      id: {choice: Id, multiplicity: 0..1}
      sameAs: {contains: Proxy, multiplicity: 0..*, xml: wrapped, least: 1}
    holds: StateDefinitionStateAssociation ObservationAssignment PropertyDefinitionAssignment PropertyValueAssignment
      StateRelationship
  StateAssignment:
    extends: AssignmentObject
    properties:
      assignedState: {refers: State}
    holds: JustificationAssignment
  StateCauseEffect: {extends: StateRelationship}
  StateComposition: {extends: StateRelationship}
  StateDefinition:
    extends: BaseRootObject
    root: true
    properties:
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped, least: 1}
      definition: {choice: ProxyItemSelect}
      description: {choice: DescriptorSelect, multiplicity: 0..1}
      id: {choice: Id, multiplicity: 0..1}
      sameAs: {contains: Proxy, multiplicity: 0..*, xml: wrapped, least: 1}
    holds: ObservationAssignment PropertyDefinitionAssignment PropertyValueAssignment StateDefinitionRelationship
  StateDefinitionAssignment:
    extends: AssignmentObject
    properties:
      assignedStateDefinition: {refers: StateDefinition}
    holds: JustificationAssignment
  StateDefinitionCauseEffect: {extends: StateDefinitionRelationship}
  StateDefinitionComposition: {extends: StateDefinitionRelationship}
  StateDefinitionConfirmedAssociation: {extends: StateDefinitionStateAssociation}
  StateDefinitionHypothesisAssociation: {extends: StateDefinitionStateAssociation}
  StateDefinitionPredictedAssociation: {extends: StateDefinitionStateAssociation}
  StateDefinitionRelationship:
    extends: RelationshipObject
    properties:
      related: {refers: StateDefinition}
  StateDefinitionStateAssociation:
    extends: AssociationObject
    properties:
      stateDefinition: {refers: StateDefinition}
    holds: JustificationAssignment StateDefinitionStateAssociationRelationship
  StateDefinitionStateAssociationRelationship:
    extends: RelationshipObject
    properties:
      related: {refers: StateDefinitionStateAssociation}
  StateDefinitionTransition: {extends: StateDefinitionRelationship}
  StateHypothesisToConfirmationRelationship:
    extends: StateDefinitionStateAssociationRelationship
    ownerBecomes: StateDefinitionConfirmedAssociation
    narrows: {related: StateDefinitionHypothesisAssociation}
  StateObserved: {extends: State, root: true, element: State}
  StatePredicted: {extends: State, root: true, element: State}
  StatePredictedToObserved:
    extends: StateRelationship
    ownerBecomes: StateObserved
    narrows: {related: StatePredicted}
  StateRelationship:
    extends: RelationshipObject
    properties:
      related: {refers: State}
  StateTransition: {extends: StateRelationship}
  StringValue:
    extends: PropertyValue
    properties:
      valueComponent: {value: String}
  StructuredTaskElement: {extends: TaskElement, abstract: true}
  SubsetMember:
    extends: BaseObject
    properties:
      retentionPeriod: {contains: RetentionPeriod, multiplicity: 0..*}
      subset: {choice: ClassSelect}
    holds: DateTimeAssignment EventAssignment ObservationAssignment PersonOrganizationAssignment TimeIntervalAssignment
  SuppliedObjectRelationship:
    extends: RelationshipObject
    properties:
      related: {refers: SuppliedObjectSelect}
    holds: InformationUsageRightAssignment
  System:
    extends: BaseRootObject
    root: true
    properties:
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped, least: 1}
      description: {choice: DescriptorSelect, multiplicity: 0..1}
      id: {choice: Id}
      name: {choice: DescriptorSelect, multiplicity: 0..1}
      requirementSatisfactionAssertion: {contains: RequirementSatisfactionAssertion, multiplicity: 0..*}
      retentionPeriod: {contains: RetentionPeriod, multiplicity: 0..*}
      sameAs: {contains: Proxy, multiplicity: 0..*, xml: wrapped, least: 1}
      versions: {contains: SystemVersion, multiplicity: 0..*, xml: wrapped, least: 1}
    holds: ActivityAssignment ActivityMethodAssignment ApprovalAssignment AssumptionAssignment CertificationAssignment
      CollectionAssignment ContractAssignment DateTimeAssignment DocumentAssignment EffectivityAssignment
      EnvironmentAssignment EventAssignment InformationUsageRightAssignment JustificationAssignment LocationAssignment
      ObservationAssignment ObservedEnvironmentAssignment PersonOrganizationAssignment PositionAssignment
      PositionGroupAssignment PositionTypeAssignment ProjectAssignment PropertyDefinitionAssignment
      PropertyValueAssignment RequirementAssignment SecurityClassificationAssignment StateAssignment
      StateDefinitionAssignment SuppliedObjectRelationship TimeIntervalAssignment WorkRequestAssignment
  SystemVersion:
    extends: BaseObject
    properties:
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped, least: 1}
      description: {choice: DescriptorSelect, multiplicity: 0..1}
      id: {choice: Id}
      requirementSatisfactionAssertion: {contains: RequirementSatisfactionAssertion, multiplicity: 0..*}
      retentionPeriod: {contains: RetentionPeriod, multiplicity: 0..*}
      sameAs: {contains: Proxy, multiplicity: 0..*, xml: wrapped, least: 1}
      views: {contains: SystemView, multiplicity: 0..*, xml: wrapped, least: 1}
    holds: ActivityAssignment ActivityMethodAssignment ApprovalAssignment AssumptionAssignment CertificationAssignment
      CollectionAssignment ContractAssignment DateTimeAssignment DocumentAssignment EffectivityAssignment
      EnvironmentAssignment EventAssignment InformationUsageRightAssignment JustificationAssignment LocationAssignment
      ObservationAssignment ObservedEnvironmentAssignment PersonOrganizationAssignment PositionAssignment
      PositionGroupAssignment PositionTypeAssignment ProjectAssignment PropertyDefinitionAssignment
      PropertyValueAssignment RequirementAssignment SecurityClassificationAssignment StateAssignment
      StateDefinitionAssignment SuppliedObjectRelationship SystemVersionRelationship TimeIntervalAssignment
      WorkRequestAssignment
  SystemVersionRelationship:
    extends: RelationshipObject
    properties:
      related: {refers: SystemVersion}
    holds: CertificationAssignment DocumentAssignment PropertyDefinitionAssignment PropertyValueAssignment
  SystemView:
    extends: BaseObject
    properties:
      additionalContexts: {refers: ViewContext, multiplicity: 0..*, xml: wrapped, least: 1, item: ViewContext}
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped, least: 1}
      definingGeometry: {refers: GeometricModel, multiplicity: 0..1}
      description: {choice: DescriptorSelect, multiplicity: 0..1}
      id: {choice: Id}
      inZone: {contains: InZone, multiplicity: 0..*}
      initialContext: {refers: ViewContext}
      name: {choice: DescriptorSelect, multiplicity: 0..1}
      requirementSatisfactionAssertion: {contains: RequirementSatisfactionAssertion, multiplicity: 0..*}
      retentionPeriod: {contains: RetentionPeriod, multiplicity: 0..*}
      sameAs: {contains: Proxy, multiplicity: 0..*, xml: wrapped, least: 1}
    holds: ActivityAssignment ActivityMethodAssignment ApprovalAssignment AssumptionAssignment CollectionAssignment
      DateTimeAssignment DocumentAssignment EffectivityAssignment EventAssignment InformationUsageRightAssignment
      LocationAssignment ObservationAssignment PersonOrganizationAssignment PositionAssignment PositionGroupAssignment
      PositionTypeAssignment PropertyDefinitionAssignment PropertyValueAssignment RequirementAssignment
      SecurityClassificationAssignment StateAssignment StateDefinitionAssignment SuppliedObjectRelationship
      SystemViewRelationship TimeIntervalAssignment WorkRequestAssignment
  SystemViewRelationship:
    extends: RelationshipObject
    properties:
      interfaceConnection: {contains: InterfaceConnection, multiplicity: 0..*}
      related: {refers: SystemView}
    holds: ActivityMethodAssignment CertificationAssignment ConditionAssignment DocumentAssignment
      InformationUsageRightAssignment PropertyDefinitionAssignment PropertyValueAssignment
      SecurityClassificationAssignment StateAssignment StateDefinitionAssignment WorkRequestAssignment
  TaskElement:
    extends: BaseObject
    abstract: true
    properties:
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped, least: 1}
      description: {choice: DescriptorSelect, multiplicity: 0..1}
      id: {choice: Id, multiplicity: 0..1}
      inZone: {contains: InZone, multiplicity: 0..*}
      name: {choice: DescriptorSelect, multiplicity: 0..1}
      requirementSatisfactionAssertion: {contains: RequirementSatisfactionAssertion, multiplicity: 0..*}
      retentionPeriod: {contains: RetentionPeriod, multiplicity: 0..*}
      sameAs: {contains: Proxy, multiplicity: 0..*, xml: wrapped, least: 1}
    holds: TaskElementStateAssociation ActivityAssignment ApprovalAssignment CertificationAssignment
      CollectionAssignment ConditionAssignment ContractAssignment DateTimeAssignment DocumentAssignment
      EffectivityAssignment EnvironmentAssignment EventAssignment InformationUsageRightAssignment
      JustificationAssignment LocationAssignment ObservationAssignment ObservedEnvironmentAssignment
      PersonOrganizationAssignment ProjectAssignment PropertyDefinitionAssignment PropertyValueAssignment
      RequiredResourceAssignment RequirementAssignment SchemeEntryAssignment SchemeSubjectAssignment
      SchemeVersionAssignment SecurityClassificationAssignment StateAssignment StateDefinitionAssignment
      SuppliedObjectRelationship TaskElementRelationship TimeIntervalAssignment WorkOrderAssignment
      WorkRequestAssignment
  TaskElementAssignment:
    extends: AssignmentObject
    properties:
      assignedTaskElement: {refers: TaskElement}
    holds: InZone RequirementSatisfactionAssertion ActivityMethodAssignment CertificationAssignment ConditionAssignment
      ConditionEvaluationAssignment ContractAssignment DocumentAssignment JustificationAssignment LocationAssignment
      ProjectAssignment PropertyDefinitionAssignment PropertyValueAssignment RequirementAssignment
      SecurityClassificationAssignment StateAssignment StateDefinitionAssignment
  TaskElementLevels:
    extends: TaskElement
    properties:
      alternatives: {contains: TaskElement, multiplicity: 2..*, xml: wrapped, least: 2}
  TaskElementRelationship:
    extends: RelationshipObject
    properties:
      related: {refers: TaskElement}
    holds: ConditionAssignment ContractAssignment DocumentAssignment JustificationAssignment ProjectAssignment
      PropertyDefinitionAssignment PropertyValueAssignment SecurityClassificationAssignment
  TaskElementSequence:
    extends: StructuredTaskElement
    properties:
      elements: {contains: TaskElement, multiplicity: 2..*, xml: wrapped, least: 2, repeats: true}
  TaskElementStateAssociation:
    extends: AssociationObject
    properties:
      state: {refers: StateOrStateDefinitionSelect}
    holds: DocumentAssignment JustificationAssignment PropertyDefinitionAssignment PropertyValueAssignment
      SecurityClassificationAssignment
  TaskInvocation:
    extends: TaskElement
    properties:
      taskMethod: {refers: MethodOrMethodVersionSelect}
  TaskMethod:
    extends: BaseRootObject
    root: true
    properties:
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped, least: 1}
      description: {choice: DescriptorSelect, multiplicity: 0..1}
      id: {choice: Id, multiplicity: 0..1}
      inZone: {contains: InZone, multiplicity: 0..*}
      name: {choice: DescriptorSelect, multiplicity: 0..1}
      objective: {refers: TaskObjective, multiplicity: 0..*, xml: wrapped, least: 1, item: TaskObjective}
      requirementSatisfactionAssertion: {contains: RequirementSatisfactionAssertion, multiplicity: 0..*}
      retentionPeriod: {contains: RetentionPeriod, multiplicity: 0..*}
      sameAs: {contains: Proxy, multiplicity: 0..*, xml: wrapped, least: 1}
      versions: {contains: TaskMethodVersion, multiplicity: 0..*, xml: wrapped, least: 1}
    holds: ActivityAssignment ActivityMethodAssignment ApprovalAssignment CertificationAssignment CollectionAssignment
      ConditionAssignment ContractAssignment DateTimeAssignment DocumentAssignment EffectivityAssignment
      EnvironmentAssignment EventAssignment InformationUsageRightAssignment JustificationAssignment LocationAssignment
      ObservationAssignment ObservedEnvironmentAssignment PersonOrganizationAssignment ProjectAssignment
      PropertyDefinitionAssignment PropertyValueAssignment RequiredResourceAssignment RequirementAssignment
      SchemeEntryAssignment SchemeSubjectAssignment SchemeVersionAssignment SecurityClassificationAssignment
      StateAssignment StateDefinitionAssignment SuppliedObjectRelationship TaskElementAssignment TaskMethodAssignment
      TaskMethodRelationship TaskMethodVersionAssignment TimeIntervalAssignment WorkOrderAssignment
      WorkRequestAssignment
  TaskMethodAssignment:
    extends: AssignmentObject
    properties:
      assignedTaskMethod: {refers: TaskMethod}
    holds: InZone RequirementSatisfactionAssertion ActivityMethodAssignment CertificationAssignment ConditionAssignment
      ConditionEvaluationAssignment ContractAssignment DocumentAssignment JustificationAssignment LocationAssignment
      ProjectAssignment PropertyDefinitionAssignment PropertyValueAssignment RequiredResourceAssignment
      RequirementAssignment SecurityClassificationAssignment StateAssignment StateDefinitionAssignment
  TaskMethodRelationship:
    extends: RelationshipObject
    properties:
      related: {refers: TaskMethod}
    holds: ConditionAssignment ContractAssignment DocumentAssignment JustificationAssignment ProjectAssignment
      PropertyDefinitionAssignment PropertyValueAssignment SecurityClassificationAssignment
  TaskMethodStateAssociation:
    extends: AssociationObject
    properties:
      state: {refers: StateOrStateDefinitionSelect}
    holds: DocumentAssignment JustificationAssignment PropertyDefinitionAssignment PropertyValueAssignment
  TaskMethodVersion:
    extends: BaseObject
    properties:
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped, least: 1}
      content: {contains: TaskElement, multiplicity: 0..1}
      description: {choice: DescriptorSelect, multiplicity: 0..1}
      id: {choice: Id, multiplicity: 0..1}
      inZone: {contains: InZone, multiplicity: 0..*}
      name: {choice: DescriptorSelect, multiplicity: 0..1}
      requirementSatisfactionAssertion: {contains: RequirementSatisfactionAssertion, multiplicity: 0..*}
      retentionPeriod: {contains: RetentionPeriod, multiplicity: 0..*}
      sameAs: {contains: Proxy, multiplicity: 0..*, xml: wrapped, least: 1}
    holds: TaskMethodStateAssociation ActivityAssignment ActivityMethodAssignment ApprovalAssignment
      CertificationAssignment CollectionAssignment ConditionAssignment ContractAssignment DateTimeAssignment
      DocumentAssignment EffectivityAssignment EnvironmentAssignment EventAssignment InformationUsageRightAssignment
      JustificationAssignment LocationAssignment ObservationAssignment ObservedEnvironmentAssignment
      PersonOrganizationAssignment ProjectAssignment PropertyDefinitionAssignment PropertyValueAssignment
      RequiredResourceAssignment RequirementAssignment SchemeEntryAssignment SchemeSubjectAssignment
      SchemeVersionAssignment SecurityClassificationAssignment StateAssignment StateDefinitionAssignment
      SuppliedObjectRelationship TaskElementAssignment TaskMethodAssignment TaskMethodVersionAssignment
      TaskMethodVersionRelationship TimeIntervalAssignment WorkOrderAssignment WorkRequestAssignment
  TaskMethodVersionAssignment:
    extends: AssignmentObject
    properties:
      assignedTaskMethodVersion: {refers: TaskMethodVersion}
    holds: InZone RequirementSatisfactionAssertion ActivityMethodAssignment CertificationAssignment ConditionAssignment
      ConditionEvaluationAssignment ContractAssignment DocumentAssignment JustificationAssignment LocationAssignment
      ProjectAssignment PropertyDefinitionAssignment PropertyValueAssignment RequiredResourceAssignment
      RequirementAssignment SecurityClassificationAssignment StateAssignment StateDefinitionAssignment
  TaskMethodVersionRelationship:
    extends: RelationshipObject
    properties:
      related: {refers: TaskMethodVersion}
    holds: ConditionAssignment ContractAssignment DocumentAssignment JustificationAssignment ProjectAssignment
      PropertyDefinitionAssignment PropertyValueAssignment SecurityClassificationAssignment
  TaskObjective:
    extends: BaseRootObject
    root: true
    properties:
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped, least: 1}
      description: {choice: DescriptorSelect, multiplicity: 0..1}
      id: {choice: Id, multiplicity: 0..1}
      retentionPeriod: {contains: RetentionPeriod, multiplicity: 0..*}
      sameAs: {contains: Proxy, multiplicity: 0..*, xml: wrapped, least: 1}
    holds: TaskObjectiveStateAssociation ApprovalAssignment CertificationAssignment CollectionAssignment
      ContractAssignment DateTimeAssignment DocumentAssignment EventAssignment InformationUsageRightAssignment
      JustificationAssignment ObservationAssignment PersonOrganizationAssignment ProjectAssignment
      PropertyDefinitionAssignment PropertyValueAssignment SecurityClassificationAssignment TimeIntervalAssignment
  TaskObjectiveStateAssociation:
    extends: AssociationObject
    properties:
      state: {refers: StateOrStateDefinitionSelect}
    holds: DocumentAssignment JustificationAssignment PropertyDefinitionAssignment PropertyValueAssignment
      SecurityClassificationAssignment
  TaskStep:
    extends: TaskElement
    properties:
      stepText: {contains: LocalizedString}
  TimeInterval:
    extends: BaseObject
    properties:
      description: {choice: DescriptorSelect, multiplicity: 0..1}
      id: {choice: Id, multiplicity: 0..1}
      sameAs: {contains: Proxy, multiplicity: 0..*, xml: wrapped, least: 1}
    holds: DocumentAssignment ObservationAssignment TimeIntervalRelationship
  TimeIntervalAssignment:
    extends: AssignmentObject
    properties:
      assignedTimeInterval: {contains: TimeInterval}
    holds: ActivityMethodAssignment ConditionAssignment DocumentAssignment PropertyDefinitionAssignment
      PropertyValueAssignment
  TimeIntervalEffectivity:
    extends: DatedEffectivity
    root: true
    element: Effectivity
    properties:
      effectivityPeriod: {contains: Duration}
  TimeIntervalRelationship:
    extends: RelationshipObject
    properties:
      related: {refers: TimeInterval}
    holds: DocumentAssignment
  TimeIntervalWithBounds:
    extends: TimeInterval
    properties:
      duration: {contains: Duration, multiplicity: 0..1}
      primaryBound: {choice: EventOrDateSelect, multiplicity: 0..1}
      secondaryBound: {choice: EventOrDateSelect, multiplicity: 0..1}
  TransformedGeometricModel: {extends: GeometricModel}
  TypeOfPerson:
    extends: BaseRootObject
    root: true
    properties:
      definition:
        refers: TypeOfPersonDefinition
        multiplicity: 0..*
        xml: wrapped
        least: 1
        item: TypeOfPersonDefinition
      description: {choice: DescriptorSelect, multiplicity: 0..*}
      id: {choice: Id, multiplicity: 0..1}
      sameAs: {contains: Proxy, multiplicity: 0..*, xml: wrapped, least: 1}
    holds: ActivityMethodAssignment ApprovalAssignment CollectionAssignment DocumentAssignment LocationAssignment
      ObservationAssignment PersonOrganizationAssignment RequiredResourceAssignment SchemeSubjectAssignment
      SchemeVersionAssignment TaskElementAssignment TaskMethodAssignment TaskMethodVersionAssignment
  TypeOfPersonAssignment:
    extends: AssignmentObject
    properties:
      assignedTypeOfPerson: {refers: TypeOfPerson}
    holds: DocumentAssignment PropertyDefinitionAssignment PropertyValueAssignment
  TypeOfPersonDefinition:
    extends: BaseRootObject
    root: true
    properties:
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped, least: 1}
      description: {choice: DescriptorSelect, multiplicity: 0..*}
      id: {choice: Id, multiplicity: 0..1}
    holds: TypeOfPersonDefinitionRequiredAttributesAssociation ActivityMethodAssignment CollectionAssignment
      DocumentAssignment ObservationAssignment PropertyDefinitionAssignment PropertyValueAssignment
      TaskElementAssignment TaskMethodAssignment TaskMethodVersionAssignment TypeOfPersonDefinitionRelationship
  TypeOfPersonDefinitionRelationship:
    extends: RelationshipObject
    properties:
      related: {refers: TypeOfPersonDefinition}
    holds: DocumentAssignment PropertyDefinitionAssignment PropertyValueAssignment
  TypeOfPersonDefinitionRequiredAttributesAssociation:
    extends: AssociationObject
    properties:
      attributes: {choice: DefinedAttributeSelect, multiplicity: 0..*}
  TypeQualifier:
    extends: BaseRootObject
    root: true
    properties:
      definition: {choice: ProxyItemSelect}
    holds: ObservationAssignment
  UncertaintyQualifier:
    extends: BaseRootObject
    root: true
    properties:
      description: {choice: DescriptorSelect, multiplicity: 0..1}
      measureName: {contains: LocalizedString}
      sameAs: {contains: Proxy, multiplicity: 0..1}
    holds: ObservationAssignment
  Unit:
    extends: BaseRootObject
    root: true
    properties:
      kind: {choice: ClassSelect, multiplicity: 0..1}
      name: {choice: ProxyItemSelect}
      prefix: {choice: ClassSelect, multiplicity: 0..1}
      quantity: {choice: ClassSelect, multiplicity: 0..1}
    holds: ObservationAssignment
  Validation:
    extends: BaseRootObject
    root: true
    properties:
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped, least: 1}
      description: {choice: DescriptorSelect}
      id: {choice: Id}
      relatedConditionParameter: {contains: RelatedConditionParameter, multiplicity: 0..*}
      requirementSatisfactionAssertion: {contains: RequirementSatisfactionAssertion, multiplicity: 0..*}
      retentionPeriod: {contains: RetentionPeriod, multiplicity: 0..*}
      sameAs: {contains: Proxy, multiplicity: 0..*, xml: wrapped, least: 1}
      validates: {refers: ValidationSelect}
    holds: ActivityAssignment ApprovalAssignment CollectionAssignment ContractAssignment DateTimeAssignment
      DocumentAssignment EffectivityAssignment EventAssignment InformationUsageRightAssignment JustificationAssignment
      ObservationAssignment PersonOrganizationAssignment RequirementAssignment SecurityClassificationAssignment
      StateAssignment StateDefinitionAssignment TimeIntervalAssignment
  ValueFormatTypeQualifier:
    extends: BaseRootObject
    root: true
    properties:
      valueFormatType: {choice: ProxyItemSelect}
    holds: ObservationAssignment
  ValueLimit:
    extends: NumericalValue
    properties:
      qualifier: {refers: TypeQualifier}
  ValueList:
    extends: PropertyValue
    properties:
      values: {contains: PropertyValue, multiplicity: 1..*, xml: wrapped, least: 1, repeats: true}
  ValueRange:
    extends: ValueWithUnit
    properties:
      lowerLimit: {value: Real}
      upperLimit: {value: Real}
  ValueSet:
    extends: PropertyValue
    properties:
      values: {contains: PropertyValue, multiplicity: 1..*, xml: wrapped, least: 1}
  ValueWithTolerances:
    extends: ValueWithUnit
    properties:
      lowerLimit: {value: Real}
      tolerancedValue: {value: Real}
      upperLimit: {value: Real}
  ValueWithUnit:
    extends: PropertyValue
    abstract: true
    properties:
      qualifications: {choice: ValueQualifierSelect, multiplicity: 0..*}
      unit: {refers: UnitSelect}
  Verification:
    extends: BaseRootObject
    root: true
    properties:
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped, least: 1}
      description: {choice: DescriptorSelect, multiplicity: 0..1}
      id: {choice: Id}
      relatedConditionParameter: {contains: RelatedConditionParameter, multiplicity: 0..*}
      requirementSatisfactionAssertion: {contains: RequirementSatisfactionAssertion, multiplicity: 0..*}
      retentionPeriod: {contains: RetentionPeriod, multiplicity: 0..*}
      sameAs: {contains: Proxy, multiplicity: 0..*, xml: wrapped, least: 1}
      verifies: {refers: RequirementSatisfactionAssertion}
    holds: ActivityAssignment ApprovalAssignment CollectionAssignment ContractAssignment DateTimeAssignment
      DocumentAssignment EffectivityAssignment EventAssignment InformationUsageRightAssignment JustificationAssignment
      ObservationAssignment PersonOrganizationAssignment PropertyDefinitionAssignment PropertyValueAssignment
      RequirementAssignment SecurityClassificationAssignment StateAssignment StateDefinitionAssignment
      TimeIntervalAssignment VerificationRelationship
  VerificationRelationship:
    extends: RelationshipObject
    properties:
      related: {refers: Verification}
    holds: RelatedConditionParameter RetentionPeriod DocumentAssignment PropertyDefinitionAssignment
      PropertyValueAssignment TimeIntervalAssignment
  ViewContext:
    extends: BaseRootObject
    root: true
    properties:
      applicationDomain: {choice: ApplicationDomainSelect}
      description: {choice: DescriptorSelect, multiplicity: 0..1}
      lifeCycleStage: {choice: LifeCycleStageSelect}
    holds: ApprovalAssignment DocumentAssignment ObservationAssignment
  ViewOccurrenceRelationship:
    extends: RelationshipObject
    abstract: true
    properties:
      related: {refers: DefinitionBasedOccurrence}
    holds: DocumentAssignment InformationUsageRightAssignment PropertyDefinitionAssignment PropertyValueAssignment
  WorkOrder:
    extends: BaseRootObject
    root: true
    properties:
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped, least: 1}
      description: {choice: DescriptorSelect, multiplicity: 0..1}
      id: {choice: Id}
      inResponseTo: {refers: WorkRequest, multiplicity: 0..*, xml: wrapped, least: 1, item: WorkRequest}
      orderType: {choice: ClassSelect}
      retentionPeriod: {contains: RetentionPeriod, multiplicity: 0..*}
      sameAs: {contains: Proxy, multiplicity: 0..*, xml: wrapped, least: 1}
    holds: ApprovalAssignment AssumptionAssignment CollectionAssignment ContractAssignment DateTimeAssignment
      DocumentAssignment EffectivityAssignment EventAssignment InformationUsageRightAssignment ObservationAssignment
      PersonOrganizationAssignment PositionAssignment PositionTypeAssignment PropertyDefinitionAssignment
      PropertyValueAssignment SecurityClassificationAssignment StateAssignment StateDefinitionAssignment
      SuppliedObjectRelationship TimeIntervalAssignment WorkOrderRelationship
  WorkOrderAssignment:
    extends: AssignmentObject
    properties:
      assignedWorkOrder: {refers: WorkOrder}
    holds: ActivityMethodAssignment ConditionAssignment DocumentAssignment PropertyDefinitionAssignment
      PropertyValueAssignment StateAssignment
  WorkOrderRelationship:
    extends: RelationshipObject
    properties:
      related: {refers: WorkOrder}
    holds: PropertyDefinitionAssignment PropertyValueAssignment
  WorkRequest:
    extends: BaseRootObject
    root: true
    properties:
      classifiedAs: {contains: Classification, multiplicity: 0..*, xml: wrapped, least: 1}
      description: {choice: DescriptorSelect, multiplicity: 0..1}
      id: {choice: Id}
      requirementSatisfactionAssertion: {contains: RequirementSatisfactionAssertion, multiplicity: 0..*}
      retentionPeriod: {contains: RetentionPeriod, multiplicity: 0..*}
      sameAs: {contains: Proxy, multiplicity: 0..*, xml: wrapped, least: 1}
      scope: {choice: ActivityAssignmentSelect, multiplicity: 0..*}
    holds: ActivityMethodAssignment ApprovalAssignment AssumptionAssignment CollectionAssignment ContractAssignment
      DateTimeAssignment DocumentAssignment EventAssignment InformationUsageRightAssignment ObservationAssignment
      PersonOrganizationAssignment PositionAssignment PositionTypeAssignment PropertyDefinitionAssignment
      PropertyValueAssignment RequirementAssignment SecurityClassificationAssignment StateAssignment
      StateDefinitionAssignment SuppliedObjectRelationship TimeIntervalAssignment WorkRequestRelationship
  WorkRequestAssignment:
    extends: AssignmentObject
    properties:
      assignedWorkRequest: {refers: WorkRequest}
    holds: ActivityMethodAssignment ConditionAssignment DocumentAssignment PropertyDefinitionAssignment
      PropertyValueAssignment
  WorkRequestRelationship:
    extends: RelationshipObject
    properties:
      related: {refers: WorkRequest}
    holds: PropertyDefinitionAssignment PropertyValueAssignment
  BaseObject:
    abstract: true
    properties:
      uuid: {value: UUID, multiplicity: 0..1, xml: attribute}
  BaseRootObject: {extends: BaseObject, abstract: true}
  ExternalRefBaseObject:
    extends: BaseRootObject
    root: true
    external: typeRef
    properties:
      extIdRef: {choice: ExternalRefBaseObjectextIdRef, xmlName: extIdRef}
      subObject: {contains: BaseObject, multiplicity: 0..*}
      typeRef: {value: String, xml: attribute}
      uRL: {value: String, multiplicity: 0..1, xml: attribute, xmlName: URL}
    holds: NamedSubObject
  NamedSubObject:
    plain: true
    properties:
      subObject: {contains: BaseObject, multiplicity: 0..*}
      elementName: {value: String, xml: attribute}
