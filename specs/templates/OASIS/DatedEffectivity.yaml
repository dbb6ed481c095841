template: OASIS:DatedEffectivity
description: Limits something to the time between two dates.
subject: configurations
source:
  page: http://www.plcs.org/plcslib/plcslib/data/contexts/OASIS/templates/DatedEffectivity/template_block_defn.html
  coverage: properties

references:
  assignedTo: {type: EffectivityAssignmentSelect}

parts:
  effectivityRole: {type: OASIS:Classifier, multiplicity: 0..1}

values:
  startEffectivityDate: {type: DateTimeString, multiplicity: 0..1}
  endEffectivityDate: {type: DateTimeString, multiplicity: 0..1}

private:
  effectivity: {type: DatedEffectivity}
  assignment: {type: EffectivityAssignment}

bindings:
  assignedTo.effectivityAssignment: assignment
  assignment.assignedEffectivity: effectivity
  assignment.classifiedAs: effectivityRole.classification
  effectivity.startBound: startEffectivityDate
  effectivity.endBound: endEffectivityDate

ports:
  datedEffectivity: effectivity
  effectivityAssignment: assignment

constraints:
  EndAfterStart:
    ocl: startEffectivityDate->isEmpty() or endEffectivityDate->isEmpty() or startEffectivityDate <= endEffectivityDate
    message: The end comes before the start
    severity: warning

example:
  - {$template: OASIS:Part, ids: PU-100}
  - assignedTo: PU-100
    effectivityRole: rdl:Planned_effectivity
    startEffectivityDate: 2024-03-01
    endEffectivityDate: 2030-12-31

models:
  ap239:
    bindings:
      effectivity.startBound: ~
      effectivity.endBound: ~
      effectivity.startDefinitionAsDateTimeString: startEffectivityDate
      effectivity.endDefinitionAsDateTimeString: endEffectivityDate
      assignment.effectivityIndication: "true"
      assignment.roleAsClassString: "'validity'"
