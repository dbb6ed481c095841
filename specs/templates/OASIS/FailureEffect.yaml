template: OASIS:FailureEffect
description: What a failure mode does to a function.
subject: faults
since: 2
source:
  page: http://www.plcs.org/plcslib/plcslib/data/contexts/OASIS/templates/FailureEffect/template.html
  coverage: some properties
  notes: >-
    `ids` and `descriptions` are reconstructed, since the page was cut off. The page lists `classifications` as a
    reference, and it is a part here.
primary: ids
key: ids.id

references:
  resultOf: {type: OASIS:FailureMode}
  affects: {type: OASIS:FunctionalElement, multiplicity: 0..1}

parts:
  ids:
    type: OASIS:Identification
    multiplicity: 0..*
    restrict: {path: role, to: rdl:Failure_effect_identification_code, applies: some}
    headers: [ID, Number, No, Code, Nr, Nummer]
  descriptions: {type: OASIS:Descriptor, multiplicity: 0..*}
  classifications: {type: OASIS:Classifier, multiplicity: 1..*, restrict: {path: class, to: psm:StateDefinition}}

private:
  stateDefinition: {type: StateDefinition}
  resultOfLink: {type: StateCauseEffectDefinition}
  affectsAssignment: {type: StateDefinitionAssignment, when: affects->notEmpty()}

bindings:
  stateDefinition.definition: "'rdl:Failure_effect'"
  stateDefinition.id: ids.identifier
  stateDefinition.description: descriptions.descriptor
  stateDefinition.classifiedAs: classifications.classification
  resultOfLink.related: stateDefinition
  affectsAssignment.assignedStateDefinition: stateDefinition
  resultOf.stateDefinition.stateCauseEffectDefinition: resultOfLink
  affects.functionalElementDefinition.stateDefinitionAssignment: affectsAssignment

ports:
  stateDefinition: stateDefinition

example:
  - {$template: OASIS:FailureMode, ids: FM-1}
  - {$template: OASIS:FunctionalElement, ids: 28-10}
  - ids: FE-1
    descriptions: Fuel is lost.
    classifications: sample:SampleStateDefinition
    resultOf: FM-1
    affects: 28-10
