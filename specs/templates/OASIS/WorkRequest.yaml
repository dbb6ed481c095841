template: OASIS:WorkRequest
description: A request that some work be done.
subject: work
since: 2
source:
  page: http://www.plcs.org/plcslib/plcslib/data/contexts/OASIS/templates/WorkRequest/template_block_defn.html
  coverage: some properties
  notes: "`classifications` and `requestDate` are reconstructed, since the page was cut off."
primary: ids
key: ids.id

references:
  requestor: {type: PersonOrOrganizationOrPersonInOrganizationSelect, multiplicity: 0..1}
  assignedTo: {type: PersonOrOrganizationOrPersonInOrganizationSelect, multiplicity: 0..*}
  status: {type: ProxyItemSelect, multiplicity: 0..1, restrict: {to: rdl:State_of_work_request}}
  appliesTo: {type: WorkRequestAssignmentSelect, multiplicity: 0..*}
  triggeredBy: {type: JustificationSupportAssignmentSelect, multiplicity: 0..*}

parts:
  ids:
    type: OASIS:Identification
    multiplicity: 1..*
    restrict: {path: role, to: rdl:Work_request_identification_code}
    headers: [ID, Number, No, Code, Nr, Nummer]
  description: {type: OASIS:Descriptor, multiplicity: 0..*}
  classifications: {type: OASIS:Classifier, multiplicity: 0..*, restrict: {path: class, to: psm:WorkRequest}}

values:
  requestDate: {type: DateTimeString, multiplicity: 0..1}

private:
  workRequest: {type: WorkRequest}
  requestorAssignment: {type: OrganizationOrPersonInOrganizationAssignment, when: requestor->notEmpty()}
  assignedToAssignment: {type: OrganizationOrPersonInOrganizationAssignment, each: oneAssignedTo in assignedTo}
  statusAssignment: {type: StateDefinitionAssignment, when: status->notEmpty()}
  statusDefinition: {type: StateDefinition, when: status->notEmpty(), identity: [status]}
  appliesToAssignment: {type: WorkRequestAssignment, each: oneAppliesTo in appliesTo}
  requestDateAssignment: {type: DateTimeAssignment, when: requestDate->notEmpty()}
  justification: {type: Justification, when: triggeredBy->notEmpty()}
  justified: {type: JustificationAssignment, when: justification->notEmpty()}
  support: {type: JustificationSupportAssignment, each: trigger in triggeredBy}

bindings:
  workRequest.id: ids.identifier
  workRequest.description: description.descriptor
  workRequest.organizationOrPersonInOrganizationAssignment: [requestorAssignment, assignedToAssignment]
  workRequest.stateDefinitionAssignment: statusAssignment
  workRequest.classifiedAs: classifications.classification
  workRequest.dateTimeAssignment: requestDateAssignment
  workRequest.justificationAssignment: justified
  requestorAssignment.assignedEntity: requestor
  requestorAssignment.classifiedAs: "'rdl:Requestor'"
  assignedToAssignment.assignedEntity: oneAssignedTo
  assignedToAssignment.classifiedAs: "'rdl:Assignee'"
  statusAssignment.assignedStateDefinition: statusDefinition
  statusDefinition.definition: status
  appliesToAssignment.assignedWorkRequest: workRequest
  requestDateAssignment.assignedDate: requestDate
  requestDateAssignment.classifiedAs: "'rdl:Date_created'"
  justification.justificationSupportAssignment: support
  justified.assignedJustification: justification
  support.assignedSupportItem: trigger
  oneAppliesTo.workRequestAssignment: appliesToAssignment

ports:
  workRequest: workRequest

example:
  - {$template: OASIS:Organization, contextlessId: AIRLINE}
  - {$template: OASIS:Organization, contextlessId: ACME}
  - {$template: OASIS:RealizedPart, ids: SN-42}
  - {$template: OASIS:Document, ids: AMM-28}
  - ids: WR-1
    description: The left pump leaks.
    requestor: AIRLINE
    assignedTo: ACME
    status: rdl:Request_open
    appliesTo: SN-42
    classifications: sample:SampleWorkRequest
    requestDate: 2024-03-01
    triggeredBy: AMM-28
