template: OASIS:FailureCause
description: A cause of a failure mode.
subject: faults
since: 2
source:
  page: http://www.plcs.org/plcslib/plcslib/data/contexts/OASIS/templates/FailureCause/template.html
  coverage: some properties
  notes: >-
    `ids` is reconstructed, since the page was cut off. The page lists `classifications` as a reference, and it is a
    part here.
primary: ids
key: ids.id

references:
  correspondsTo: {type: OASIS:FailureMode, multiplicity: 0..1}

parts:
  ids:
    type: OASIS:Identification
    multiplicity: 0..*
    restrict: {path: role, to: rdl:Failure_cause_identification_code, applies: some}
    headers: [ID, Number, No, Code, Nr, Nummer]
  name: {type: OASIS:Descriptor}
  classifications: {type: OASIS:Classifier, multiplicity: 1..*, restrict: {path: class, to: psm:StateDefinition}}

private:
  stateDefinition: {type: StateDefinition}
  correspondsToLink: {type: StateCauseEffectDefinition, when: correspondsTo->notEmpty()}

bindings:
  stateDefinition.definition: "'rdl:Failure_cause'"
  stateDefinition.id: ids.identifier
  stateDefinition.description: name.descriptor
  stateDefinition.classifiedAs: classifications.classification
  stateDefinition.stateCauseEffectDefinition: correspondsToLink
  correspondsToLink.related: correspondsTo.stateDefinition

ports:
  stateDefinition: stateDefinition

example:
  - {$template: OASIS:FailureMode, ids: FM-1}
  - ids: FC-1
    name: Worn seal
    classifications: sample:SampleStateDefinition
    correspondsTo: FM-1
