template: OASIS:ActualMission
description: An approved activity that several items have carried out.
subject: operation
since: 2
source:
  page: http://www.plcs.org/plcslib/plcslib/data/contexts/OASIS/templates/ActualMission/template_block_defn.html
  coverage: some properties
primary: ids
key: ids.id

references:
  location: {type: Location, create: OASIS:Location}
  approvals: {type: Approval, multiplicity: 0..*}

parts:
  ids:
    type: OASIS:Identification
    multiplicity: 1..*
    restrict: {path: role, to: rdl:Mission_identification_code, applies: some}
    headers: [ID, Number, No, Code, Nr, Nummer]
  names: {type: OASIS:Name, multiplicity: 0..*}
  descriptions: {type: OASIS:Descriptor, multiplicity: 0..*}
  classifications: {type: OASIS:Classifier, multiplicity: 1..*, restrict: {path: class, to: psm:Activity, strict: true}}
  status: {type: OASIS:StateAssertion, multiplicity: 0..1, restrict: {path: definition, to: rdl:State_of_activity}}

values:
  startDate: {type: DateTimeString}
  endDate: {type: DateTimeString, multiplicity: 0..1}

private:
  activityActual: {type: ActivityActual}
  locationAssignment: {type: LocationAssignment}
  approvalsAssignment: {type: ApprovalAssignment, each: oneApprovals in approvals}
  statusAssignment: {type: StateAssignment, when: status->notEmpty()}
  startDateAssignment: {type: DateTimeAssignment}
  endDateAssignment: {type: DateTimeAssignment, when: endDate->notEmpty()}

bindings:
  activityActual.id: ids.identifier
  activityActual.classifiedAs: ["'rdl:Mission'", classifications.classification]
  activityActual.locationAssignment: locationAssignment
  activityActual.approvalAssignment: approvalsAssignment
  activityActual.description: [names.descriptor, descriptions.descriptor]
  activityActual.stateAssignment: statusAssignment
  activityActual.dateTimeAssignment: [startDateAssignment, endDateAssignment]
  locationAssignment.assignedLocation: location
  approvalsAssignment.assignedApproval: oneApprovals
  statusAssignment.assignedState: status.state
  startDateAssignment.assignedDate: startDate
  startDateAssignment.classifiedAs: "'rdl:Start_date'"
  endDateAssignment.assignedDate: endDate
  endDateAssignment.classifiedAs: "'rdl:End_date'"

ports:
  activityActual: activityActual

constraints:
  EndAfterStart:
    ocl: startDate->isEmpty() or endDate->isEmpty() or startDate <= endDate
    message: The end comes before the start
    severity: warning

example:
  - {$template: OASIS:Approval, ids: AP-1}
  - ids: M-1
    location: Hangar 2
    approvals: AP-1
    names: Relief flight
    descriptions: Two aircraft.
    classifications: sample:SampleActivity
    status: rdl:Activity_completed
    startDate: 2024-03-01T08:00:00Z
    endDate: 2024-03-01T11:30:00Z
