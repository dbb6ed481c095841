template: OASIS:WorkOrder
description: The authority to do some work.
subject: work
since: 2
source:
  page: http://www.plcs.org/plcslib/plcslib/data/contexts/OASIS/templates/WorkOrder/template_block_defn.html
  coverage: some properties
  notes: "`issueDate` is reconstructed, since the page was cut off."
primary: ids
key: ids.id

references:
  inResponseTo: {type: WorkRequest, multiplicity: 0..*}
  issuingPersonOrOrganization: {type: PersonOrOrganizationOrPersonInOrganizationSelect}
  status:
    type: OASIS:StateAssertion
    multiplicity: 0..1
    restrict: {path: definition, to: rdl:State_of_work_order}
    create: OASIS:StateAssertion

parts:
  ids:
    type: OASIS:Identification
    multiplicity: 1..*
    restrict: {path: role, to: rdl:Work_order_identification_code}
    headers: [ID, Number, No, Code, Nr, Nummer]
  description: {type: OASIS:Descriptor, multiplicity: 0..*}
  classifications: {type: OASIS:Classifier, multiplicity: 0..*, restrict: {path: class, to: psm:WorkOrder}}

values:
  issueDate: {type: DateTimeString, multiplicity: 0..1}

private:
  workOrder: {type: WorkOrder}
  issuingPersonOrOrganizationAssignment: {type: OrganizationOrPersonInOrganizationAssignment}
  statusAssignment: {type: StateAssignment, when: status->notEmpty()}
  issueDateAssignment: {type: DateTimeAssignment, when: issueDate->notEmpty()}

bindings:
  workOrder.id: ids.identifier
  workOrder.description: description.descriptor
  workOrder.classifiedAs: classifications.classification
  workOrder.inResponseTo: inResponseTo
  workOrder.organizationOrPersonInOrganizationAssignment: issuingPersonOrOrganizationAssignment
  workOrder.stateAssignment: statusAssignment
  workOrder.dateTimeAssignment: issueDateAssignment
  issuingPersonOrOrganizationAssignment.assignedEntity: issuingPersonOrOrganization
  issuingPersonOrOrganizationAssignment.classifiedAs: "'rdl:Issuer'"
  statusAssignment.assignedState: status.state
  issueDateAssignment.assignedDate: issueDate
  issueDateAssignment.classifiedAs: "'rdl:Date_created'"

ports:
  workOrder: workOrder

example:
  - {$template: OASIS:WorkRequest, ids: WR-1}
  - {$template: OASIS:Organization, contextlessId: ACME}
  - ids: WO-1
    description: Replace the left pump.
    classifications: sample:SampleWorkOrder
    inResponseTo: WR-1
    issuingPersonOrOrganization: ACME
    status: rdl:Work_order_issued
    issueDate: 2024-03-01
