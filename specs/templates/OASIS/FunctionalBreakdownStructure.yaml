template: OASIS:FunctionalBreakdownStructure
description: Says that one function is a constituent of another.
subject: breakdowns
source:
  page: http://docs.oasis-open.org/plcs/plcslib/v1.0/csd01/plcslib-v1.0-csd01.zip
  coverage: properties
  notes: The private parts and the port are read from the page's prose.

references:
  parent:
    type: FunctionalElementDefinition
    description: The whole.
    headers: [Parent ID, Parent No, Parent Number, Parent Code, Parent Key, Parent Element, Part of, Belongs to,
      Superior, Överordnad, Överordnat, Förälder, Ingår i, Tillhör, Übergeordnet, Übergeordnetes Element, Eltern,
      Eltern-ID, Vater, Gehört zu]
  child:
    type: FunctionalElementDefinition
    description: The constituent.
    headers: [Child ID, Child No, Child Number, Child Code, Underordnad]

parts:
  ids:
    type: OASIS:Identification
    multiplicity: 0..*
    description: Identifiers of the link itself.
    restrict: {path: role, to: rdl:Functional_element_usage_identification_code}
  effectivityRole:
    type: OASIS:Classifier
    multiplicity: 0..1
    description: What the dates mean, such as planned or actual.
  structureRole:
    type: OASIS:Classifier
    multiplicity: 0..1
    description: What kind of link it is.

values:
  startEffectivityDate:
    type: DateTimeString
    multiplicity: 0..1
    description: When the link starts to apply.
    headers: [Valid From, Effective From, Effective Date, Giltig från, Gäller från, Gültig ab]
  endEffectivityDate:
    type: DateTimeString
    multiplicity: 0..1
    description: When it ends. Without it, it never does.
    headers: [Valid To, Valid Until, Effective To, Giltig till, Gäller till, Gültig bis]

private:
  usage:
    type: FunctionalElementUsage
  effectivity:
    type: DatedEffectivity
    multiplicity: 0..1
    when: startEffectivityDate->notEmpty() or endEffectivityDate->notEmpty()
  effectivityAssignment:
    type: EffectivityAssignment
    multiplicity: 0..1
    when: effectivity->notEmpty()

bindings:
  parent.functionalElementUsage: usage
  usage.related: child
  usage.id: ids.identifier
  usage.classifiedAs: structureRole.classification
  usage.effectivityAssignment: effectivityAssignment
  effectivityAssignment.assignedEffectivity: effectivity
  effectivityAssignment.classifiedAs: effectivityRole.classification
  effectivity.startBound: startEffectivityDate
  effectivity.endBound: endEffectivityDate

ports:
  functionalElementUsage: usage

constraints:
  RoleNeedsDate:
    ocl: effectivityRole->isEmpty() or startEffectivityDate->notEmpty() or endEffectivityDate->notEmpty()
    message: An `effectivityRole` needs a start date or an end date
  EndAfterStart:
    ocl: startEffectivityDate->isEmpty() or endEffectivityDate->isEmpty() or startEffectivityDate <= endEffectivityDate
    message: The end comes before the start
    severity: warning
  NoLoop:
    acyclic: [parent, child]
    message: The structure contains itself
    severity: warning

example:
  - {$template: OASIS:FunctionalElement, ids: "28"}
  - {$template: OASIS:FunctionalElement, ids: 28-10}
  - parent: "28"
    child: 28-10
    ids: L-1
    structureRole: rdl:Decomposition
    effectivityRole: rdl:Planned_effectivity
    startEffectivityDate: 2024-03-01
    endEffectivityDate: 2030-12-31

models:
  ap239:
    references:
      parent: {type: BreakdownElementView}
      child: {type: BreakdownElementView}
    private:
      usage: {type: BreakdownElementHierarchy}
    bindings:
      parent.functionalElementUsage: ~
      parent.breakdownElementViewRelationship: usage
      usage.classifiedAs: [structureRole.classification, "'psm:FunctionalElementUsage'"]
      effectivity.startBound: ~
      effectivity.endBound: ~
      effectivity.startDefinitionAsDateTimeString: startEffectivityDate
      effectivity.endDefinitionAsDateTimeString: endEffectivityDate
      effectivityAssignment.effectivityIndication: "true"
      effectivityAssignment.roleAsClassString: "'validity'"
