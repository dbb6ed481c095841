template: OASIS:Applicability
description: Makes an item apply only where a condition on other items holds.
subject: configurations
source:
  page: http://docs.oasis-open.org/plcs/plcslib/v1.0/csd01/plcslib-v1.0-csd01.zip
  coverage: properties
  notes: "The page lists the classifiers as references, and they are parts here."

references:
  applicableTo: {type: EffectivityAssignmentSelect}
  appliedParameters: {type: ConditionParameterSelect, multiplicity: 1..*}
  conditionExpressionProxy: {type: ProxyItemSelect, description: "The operator, such as rdl:AND or rdl:NOT."}

parts:
  applicabilityRole: {type: OASIS:Classifier, multiplicity: 0..1}
  effectivityRole: {type: OASIS:Classifier, multiplicity: 0..1}

values:
  startEffectivityDate: {type: DateTimeString, multiplicity: 0..1}
  endEffectivityDate: {type: DateTimeString, multiplicity: 0..1}

private:
  assignment: {type: EffectivityAssignment}
  conditional: {type: ConditionalEffectivity}
  condition: {type: Condition}
  operator: {type: Proxy}
  parameter: {type: ConditionParameter, each: item in appliedParameters}
  period:
    type: OASIS:DatedEffectivity
    when: startEffectivityDate->notEmpty() or endEffectivityDate->notEmpty()

bindings:
  applicableTo.effectivityAssignment: assignment
  assignment.assignedEffectivity: conditional
  assignment.classifiedAs: applicabilityRole.classification
  conditional.condition: condition
  condition.sameAs: operator
  condition.parameters: parameter
  operator.sameAsRef: conditionExpressionProxy
  parameter.parameter: item
  period.assignedTo: assignment
  period.effectivityRole: effectivityRole
  period.startEffectivityDate: startEffectivityDate
  period.endEffectivityDate: endEffectivityDate

ports:
  conditionalEffectivity: conditional
  condition: condition

constraints:
  RoleNeedsDate:
    ocl: effectivityRole->isEmpty() or startEffectivityDate->notEmpty() or endEffectivityDate->notEmpty()
    message: An `effectivityRole` needs a start date or an end date

example:
  - {$template: OASIS:Part, ids: PU-100}
  - {$template: OASIS:Part, ids: TK-7}
  - applicableTo: PU-100
    appliedParameters: TK-7
    conditionExpressionProxy: rdl:NOT
    applicabilityRole: sample:Preferred
    effectivityRole: rdl:Planned_effectivity
    startEffectivityDate: 2024-03-01
    endEffectivityDate: 2030-12-31

models:
  ap239:
    private:
      parameter: ~
      period: {type: DatedEffectivity}
      limit: {type: EffectivityRelationship, when: period->notEmpty()}
    bindings:
      period.assignedTo: ~
      period.effectivityRole: ~
      period.startEffectivityDate: ~
      period.endEffectivityDate: ~
      period.startDefinitionAsDateTimeString: startEffectivityDate
      period.endDefinitionAsDateTimeString: endEffectivityDate
      conditional.effectivityRelationship: limit
      limit.related: period
      limit.classifiedAs: effectivityRole.classification
      limit.relationTypeAsClassString: "'constraint'"
      assignment.effectivityIndication: "true"
      assignment.roleAsClassString: "'applicability'"
      condition.conditionTypeAsClassString: "'applicability'"
      condition.nameAsLocalizedString: "'applicability'"
      condition.parameters: ~
      condition.parameter: appliedParameters
      parameter.parameter: ~
      operator.sameAsRef: ~
      operator.individual: conditionExpressionProxy
