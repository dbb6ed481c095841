template: OASIS:FailureMode
description: A way in which something can fail.
subject: faults
since: 2
source: {coverage: reconstructed}
primary: ids
key: ids.id

references:
  appliesTo: {type: ProductViewDefinition, multiplicity: 0..*}

parts:
  ids:
    type: OASIS:Identification
    multiplicity: 1..*
    restrict: {path: role, to: rdl:Failure_mode_identification_code, applies: some}
    headers: [ID, Number, No, Code, Nr, Nummer]
  names: {type: OASIS:Name, multiplicity: 0..*}
  descriptions: {type: OASIS:Descriptor, multiplicity: 0..*}
  classifications: {type: OASIS:Classifier, multiplicity: 0..*, restrict: {path: class, to: psm:StateDefinition}}

private:
  stateDefinition: {type: StateDefinition, identity: [ids.identifier]}
  appliesToAssignment: {type: StateDefinitionAssignment, each: oneAppliesTo in appliesTo}

bindings:
  stateDefinition.definition: "'rdl:Failure_mode'"
  stateDefinition.id: ids.identifier
  stateDefinition.description: [names.descriptor, descriptions.descriptor]
  stateDefinition.classifiedAs: classifications.classification
  appliesToAssignment.assignedStateDefinition: stateDefinition
  oneAppliesTo.stateDefinitionAssignment: appliesToAssignment

ports:
  stateDefinition: stateDefinition

example:
  - {$template: OASIS:Part, ids: PU-100}
  - ids: FM-1
    names: Seal leaks
    descriptions: Fuel passes the shaft seal.
    classifications: sample:SampleStateDefinition
    appliesTo: PU-100
