template: SwedishDefence:FailureOccurrence
description: A failure of one individual.
subject: faults
since: 2
source:
  page: http://www.plcs.org/plcslib/plcslib/data/contexts/SwedishDefence/templates/FailureOccurrence/template.html
  coverage: some properties
  notes: "`ids`, `descriptions`, `failureTime` and `faultMode` are reconstructed, since the page was cut off."
primary: ids
key: ids.id

references:
  failureOnIndividual: {type: SwedishDefence:ItemIndividual}
  failureOccurrenceStatus: {type: OASIS:StateAssertion, multiplicity: 0..1, create: OASIS:StateAssertion}
  termValue: {type: SwedishDefence:TermValue, multiplicity: 0..*}
  faultMode: {type: SwedishDefence:FaultModeDefinition, multiplicity: 0..1}

parts:
  ids:
    type: OASIS:Identification
    multiplicity: 0..*
    restrict: {path: role, to: fmv:Failure_id, applies: some}
    headers: [ID, Number, No, Code, Nr, Nummer]
  descriptions: {type: OASIS:Descriptor, multiplicity: 0..*}

values:
  failureTime: {type: DateTimeString, multiplicity: 0..1}

private:
  state: {type: StateObserved}
  failureOnIndividualAssignment: {type: StateAssignment}
  failureOccurrenceStatusLink: {type: StateRelationship, when: failureOccurrenceStatus->notEmpty()}
  termValueAssignment: {type: PropertyValueAssignment, each: oneTermValue in termValue}
  failureTimeAssignment: {type: DateTimeAssignment, when: failureTime->notEmpty()}
  assertion: {type: StateAssertion, when: faultMode->notEmpty()}

bindings:
  state.id: ids.identifier
  state.classifiedAs: "'fmv:Failure_occurrence'"
  state.description: descriptions.descriptor
  state.stateRelationship: failureOccurrenceStatusLink
  state.propertyValueAssignment: termValueAssignment
  state.dateTimeAssignment: failureTimeAssignment
  failureOnIndividualAssignment.assignedState: state
  failureOccurrenceStatusLink.related: failureOccurrenceStatus.state
  termValueAssignment.assignedPropertyValues: oneTermValue.propertyValue
  failureTimeAssignment.assignedDate: failureTime
  failureTimeAssignment.classifiedAs: "'rdl:Date_observed'"
  assertion.assertedState: state
  assertion.conformanceState: faultMode.stateDefinition
  failureOnIndividual.productAsIndividualView.stateAssignment: failureOnIndividualAssignment

ports:
  state: state

example:
  - {$template: SwedishDefence:ItemDefinition, ids: M2822}
  - {$template: SwedishDefence:ItemIndividual, ids: "1001", individualOfType: M2822}
  - {$template: SwedishDefence:ItemDefinition, ids: M1000}
  - $template: SwedishDefence:ProductConfiguration
    configuredItemDefinition: M1000
    conceptId: TP-SE
    productConfigurationId: TP-SE-1
    productConfigurationVersionId: "1"
  - $template: SwedishDefence:PhysicalBreakdown
    breakdownOf: TP-SE-1
    physicalStructureId: PS-1
    physicalStructureVersionId: "1"
    physicalStructureType: fmv:Maintenance_breakdown
    physicalStructureStatus: fmv:Approved
  - {$template: SwedishDefence:PhysicalElement, physicalElementId: 28-22-01, breakdown: PS-1}
  - {$template: SwedishDefence:TaskMethod, taskMethodId: ÅTG-1, concernsPlacement: 28-22-01}
  - $template: SwedishDefence:FaultModeDefinition
    faultModeDefinitionId: FEL-1
    faultModeDefinitionDescription: Läckage
    faultOnItem: M2822
    rectifyingTask: ÅTG-1
  - ids: FU-1
    descriptions: Läckage efter landning.
    failureOnIndividual: "1001"
    failureOccurrenceStatus: fmv:Approved
    termValue: {term: sample:Flight_phase, value: Landning}
    failureTime: 2024-03-01
    faultMode: FEL-1
