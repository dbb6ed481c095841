model: Ap239Ap233Psm/properties
description: Properties, values, units and probabilities.

blocks:
  DistributionByValue:
    extends: ProbabilityDistribution
    properties:
      definedFunction: {refers: ValueFunction}
      distributionFunction: {contains: LocalizedString, multiplicity: 1..*, xml: wrapped}
  ExpandedUncertainty:
    extends: StandardUncertainty
    root: true
    properties:
      coverageFactor: {value: Real}
  ExternalPropertyDefinition:
    root: true
    common: classifiedAs sameAs
    properties:
      definition: {refers: DefinitionSelect}
      allowedUnits: {refers: ExternalUnit, multiplicity: 0..*, xml: wrapped}
    assignments: DateTime Document Effectivity Justification Observation OrganizationOrPersonInOrganization
    holds: PropertyDefinitionRelationship
  ExternalTypeQualifier:
    root: true
    properties:
      sameAs: {contains: Proxy, multiplicity: 0..1, xml: wrapped}
  ExternalUnit:
    root: true
    common: classifiedAs sameAs
    properties:
      definition: {refers: DefinitionSelect}
    assignments: Observation
  FunctionValuePair:
    root: true
    properties:
      functionValue: {contains: ProbabilityFunctionValue, xml: wrapped}
      variableValue: {contains: RandomVariable, xml: wrapped}
    assignments: Observation
  MeasureQualification:
    common: description classifiedAs
    properties:
      qualifiers: {refers: ValueQualifierSelect, multiplicity: 0..*, xml: wrappedAlways}
    assignments: Document Observation
  NumericalContext:
    root: true
    common: classifiedAs description
    properties:
      accuracy: {value: Real}
      significantDigits: {value: Integer, multiplicity: 0..1}
  NumericalValue:
    extends: ValueWithUnit
    properties:
      valueComponent: {value: Real}
      valueContext: {refers: NumericalContext, multiplicity: 0..1}
  ParameterizedDistribution:
    extends: ProbabilityDistribution
    properties:
      hasParameters: {contains: ProbabilityDistributionParameter, multiplicity: 1..*, xml: wrapped, repeats: true}
      parameterizationName: {contains: LocalizedString, multiplicity: 1..*, xml: wrapped}
  PreDefinedTypeQualifier:
    root: true
    properties:
      name: {value: String}
  PrecisionQualifier:
    root: true
    properties:
      sameAs: {contains: Proxy, multiplicity: 0..1, xml: wrapped}
      significantDigits: {value: Integer}
    assignments: Observation
  Probability: {extends: PropertyValue}
  ProbabilityByName:
    extends: Probability
    properties:
      probabilityValue: {refers: ProbabilityNamedValue}
  ProbabilityDerivationParameter: {extends: NumericalValue}
  ProbabilityDerived:
    extends: ProbabilityNumeric
    properties:
      derivesFrom: {contains: ProbabilityGenerator, xml: wrapped}
      hasParameter: {contains: ProbabilityDerivationParameter, multiplicity: 1..*, xml: wrapped, repeats: true}
  ProbabilityDistribution:
    extends: ProbabilityGenerator
    common: id
    properties:
      distributionName: {value: String, multiplicity: 0..1}
      isContinuous: {contains: LocalizedString, multiplicity: 1..*, xml: wrapped}
      mean: {value: Real}
      variance: {value: Real}
  ProbabilityDistributionParameter: {extends: NumericalValue}
  ProbabilityFunctionValue: {extends: NumericalValue}
  ProbabilityGenerator: {extends: PropertyValue}
  ProbabilityNamedValue:
    root: true
    common: description classifiedAs
    properties:
      namedValues: {contains: Proxy, multiplicity: 0..*, xml: wrapped}
  ProbabilityNumeric:
    extends: Probability
    properties:
      probabilityValue: {contains: ProbabilityNumericValue, xml: wrapped}
  ProbabilityNumericValue: {extends: NumericalValue}
  PropertyDefinitionAssignment:
    extends: AssignmentObject
    properties:
      assignedPropertyDefinition: {refers: ExternalPropertyDefinition}
      allowedUnits: {refers: ExternalUnit, multiplicity: 0..*, xml: wrapped}
    assignments: Analysis ActivityMethod Approval ConditionEvaluation Condition DateTime Document Effectivity
      Justification Observation OrganizationOrPersonInOrganization SchemeEntry SchemeSubject SchemeVersion TaskElement
      TaskMethod TaskMethodVersion
  PropertyDefinitionRelationship:
    extends: RelationshipObject
    properties:
      related: {refers: ExternalPropertyDefinition}
    assignments: Activity WorkOrder ActivityMethod Approval DateTime Document Justification Observation
      OrganizationOrPersonInOrganization PropertyDefinition PropertyValue
    owner: {relating: ExternalPropertyDefinition}
  PropertyValue:
    common: classifiedAs
    properties:
      definition: {refers: ExternalPropertyDefinition}
      qualifications: {contains: MeasureQualification, multiplicity: 0..*, xml: wrapped}
    assignments: Activity WorkOrder Approval DateTime Document Effectivity Justification Observation
      OrganizationOrPersonInOrganization Project
    holds: PropertyValueRelationship
  PropertyValueAssignment:
    extends: AssignmentObject
    properties:
      assignedPropertyValues: {contains: PropertyValue, multiplicity: 1..*, xml: wrapped}
      valueAssignmentContext: {refers: PropertyDefinitionAssignment, multiplicity: 0..1}
    assignments: Analysis ActivityMethod Approval ConditionEvaluation Condition DateTime Document Effectivity
      Justification Observation OrganizationOrPersonInOrganization SchemeEntry SchemeSubject SchemeVersion TaskElement
      TaskMethod TaskMethodVersion
  PropertyValueRelationship:
    extends: RelationshipObject
    properties:
      related: {refers: PropertyValue}
    assignments: Activity WorkOrder ActivityMethod Approval DateTime Document Justification Observation
      OrganizationOrPersonInOrganization PropertyDefinition PropertyValue
    owner: {relating: PropertyValue}
  QualitativeUncertainty:
    extends: UncertaintyQualifier
    root: true
    properties:
      uncertaintyValue: {contains: LocalizedString, multiplicity: 1..*, xml: wrapped}
  RandomVariable: {extends: NumericalValue}
  StandardUncertainty:
    extends: UncertaintyQualifier
    root: true
    properties:
      uncertaintyValue: {value: Real}
  StringValue:
    extends: PropertyValue
    properties:
      valueComponent: {contains: LocalizedString, xml: wrapped}
  UncertaintyQualifier:
    root: true
    common: description
    properties:
      sameAs: {contains: Proxy, multiplicity: 0..1, xml: wrapped}
      measureName: {contains: LocalizedString, multiplicity: 1..*, xml: wrapped}
    assignments: Document Observation
  ValueFunction:
    root: true
    properties:
      functionElement: {refers: FunctionValuePair, multiplicity: 1..*, xml: wrapped}
    assignments: Observation
  ValueLimit:
    extends: NumericalValue
    properties:
      qualifier: {refers: PreDefinedTypeQualifier}
  ValueList:
    extends: PropertyValue
    properties:
      values: {contains: PropertyValue, multiplicity: 1..*, xml: wrapped, repeats: true}
  ValueRange:
    extends: ValueWithUnit
    properties:
      lowerLimit: {value: Real}
      upperLimit: {value: Real}
  ValueSet:
    extends: PropertyValue
    properties:
      values: {contains: PropertyValue, multiplicity: 1..*, xml: wrapped, repeats: true}
  ValueWithTolerances:
    extends: ValueWithUnit
    properties:
      tolerancedValue: {value: Real}
      lowerLimit: {value: Real}
      upperLimit: {value: Real}
  ValueWithUnit:
    extends: PropertyValue
    abstract: true
    properties:
      unit: {refers: ExternalUnit}
      significantDigits: {value: Integer, multiplicity: 0..1}
