template: OASIS:Approval
description: A formal record that some items have been judged against criteria.
subject: organizations
source:
  page: http://www.plcs.org/plcslib/plcslib/data/contexts/OASIS/templates/Approval/template_block_defn.html
  coverage: some properties
primary: ids
key: ids.id

references:
  approvedItems: {type: ApprovalAssignmentSelect, multiplicity: 0..*}
  reasonForApproval: {type: JustificationSupportAssignmentSelect, multiplicity: 0..*}
  approvedBy: {type: ApprovalPartySelect, multiplicity: 0..*}

parts:
  ids:
    type: OASIS:Identification
    multiplicity: 0..*
    restrict: {path: role, to: rdl:Approval_identification_code}
  status:
    type: OASIS:StateAssertion
    multiplicity: 0..1
    restrict: {path: definition, to: rdl:State_of_approval}
  names: {type: OASIS:Name, multiplicity: 0..*}
  descriptions: {type: OASIS:Descriptor, multiplicity: 0..*}
  classifications: {type: OASIS:Classifier, multiplicity: 0..*, restrict: {path: class, to: psm:Approval}}
  reasonDescriptions: {type: OASIS:Descriptor, multiplicity: 0..*}

values:
  validDate: {type: DateTimeString, multiplicity: 0..1}

private:
  approval: {type: Approval}
  assignment: {type: ApprovalAssignment, each: item in approvedItems}
  approver: {type: ApprovingPersonOrganization, each: party in approvedBy}
  stateAssignment: {type: StateAssignment, when: status->notEmpty()}
  justification: {type: Justification, when: reasonForApproval->notEmpty() or reasonDescriptions->notEmpty()}
  justified: {type: JustificationAssignment, when: justification->notEmpty()}
  support: {type: JustificationSupportAssignment, each: reason in reasonForApproval}

bindings:
  approval.id: ids.identifier
  approval.description: [names.descriptor, descriptions.descriptor]
  approval.classifiedAs: classifications.classification
  approval.actualDate: validDate
  approval.stateAssignment: stateAssignment
  approval.justificationAssignment: justified
  assignment.assignedApproval: approval
  item.approvalAssignment: assignment
  approver.authorizedApproval: approval
  approver.personOrganization: party
  stateAssignment.assignedState: status.state
  justified.assignedJustification: justification
  justification.description: reasonDescriptions.descriptor
  justification.justificationSupportAssignment: support
  support.assignedSupportItem: reason

ports:
  approval: approval

example:
  - {$template: OASIS:Organization, contextlessId: ACME}
  - {$template: OASIS:Part, ids: PU-100}
  - {$template: OASIS:Document, ids: TR-9}
  - ids: AP-1
    names: Design release
    descriptions: For series production.
    classifications: sample:SampleApproval
    status: rdl:Approval_granted
    approvedItems: PU-100
    approvedBy: ACME
    reasonForApproval: TR-9
    reasonDescriptions: Passed the endurance test.
    validDate: 2024-03-01
