template: OASIS:StateAssessment
description: A state that is supposed, and has not been confirmed.
subject: faults
since: 2
source:
  page: http://docs.oasis-open.org/plcs/plcslib/v1.0/csd01/plcslib-v1.0-csd01.zip
  coverage: properties
  notes: "`assignedTo` is added."
primary: definition

references:
  observedBy: {type: OrganizationOrPersonInOrganizationSelect, multiplicity: 0..*}
  assignedTo: {type: StateAssignmentSelect, multiplicity: 0..1, description: What is in the state.}

parts:
  definition: {type: ProxyItemSelect, restrict: {to: psm:StateDefinition}}
  id:
    type: OASIS:Identification
    multiplicity: 0..1
    restrict: {path: role, to: rdl:State_definition_identification_code}
  description: {type: OASIS:Descriptor, multiplicity: 0..1}

values:
  assessmentDateTime: {type: DateTimeString, multiplicity: 0..1}
  observationDateTime: {type: DateTimeString, multiplicity: 0..1}

private:
  state: {type: StateObserved}
  stateDefinition: {type: StateDefinition, identity: [definition]}
  stateAssessment: {type: StateAssessment}
  observedByAssignment: {type: OrganizationOrPersonInOrganizationAssignment, each: oneObservedBy in observedBy}
  assessmentDateTimeAssignment: {type: DateTimeAssignment, when: assessmentDateTime->notEmpty()}
  observationDateTimeAssignment: {type: DateTimeAssignment, when: observationDateTime->notEmpty()}
  assignedToAssignment: {type: StateAssignment, when: assignedTo->notEmpty()}

bindings:
  state.id: id.identifier
  state.description: description.descriptor
  state.organizationOrPersonInOrganizationAssignment: observedByAssignment
  state.dateTimeAssignment: observationDateTimeAssignment
  stateDefinition.definition: definition
  stateAssessment.assessedState: state
  stateAssessment.comparableState: stateDefinition
  stateAssessment.dateTimeAssignment: assessmentDateTimeAssignment
  observedByAssignment.assignedEntity: oneObservedBy
  observedByAssignment.classifiedAs: "'rdl:Observer'"
  assessmentDateTimeAssignment.assignedDate: assessmentDateTime
  assessmentDateTimeAssignment.classifiedAs: "'rdl:Date_assessed'"
  observationDateTimeAssignment.assignedDate: observationDateTime
  observationDateTimeAssignment.classifiedAs: "'rdl:Date_observed'"
  assignedToAssignment.assignedState: state
  assignedTo.stateAssignment: assignedToAssignment

ports:
  state: state
  stateAssessment: stateAssessment

example:
  - {$template: OASIS:Organization, contextlessId: ACME}
  - {$template: OASIS:RealizedPart, ids: SN-42}
  - definition: sample:Leaking
    id: S-1
    description: Stains near the pump.
    observedBy: ACME
    assessmentDateTime: 2024-03-01
    observationDateTime: 2024-03-01
    assignedTo: SN-42
