template: OASIS:ResourceOrderDeliveryReceipt
description: The receipt for a delivery.
subject: supply
since: 2
source:
  page: http://docs.oasis-open.org/plcs/plcslib/v1.0/cs01/plcslib-v1.0-cs01.zip
  coverage: properties
primary: id
key: id.id

references:
  receivedBy: {type: OrganizationOrPersonInOrganizationSelect, multiplicity: 0..1}
  delivery: {type: OASIS:ResourceOrderDelivery}

parts:
  id:
    type: OASIS:Identification
    restrict: {path: role, to: rdl:Approval_identification_code}
    headers: [ID, Number, No, Code, Nr, Nummer]
  name: {type: OASIS:Name, multiplicity: 0..1}
  description: {type: OASIS:Descriptor, multiplicity: 0..1}
  receptionStatus: {type: OASIS:StateAssertion}

values:
  actualReceptionDate: {type: DateTimeString, multiplicity: 0..1}

private:
  approval: {type: Approval}
  approver: {type: ApprovingPersonOrganization, when: receivedBy->notEmpty()}
  deliveryAssignment: {type: ApprovalAssignment}
  receptionStatusAssignment: {type: StateAssignment}

bindings:
  approval.classifiedAs: "'rdl:Delivery_receipt'"
  approval.id: id.identifier
  approval.description: [name.descriptor, description.descriptor]
  approval.stateAssignment: receptionStatusAssignment
  approval.actualDate: actualReceptionDate
  approver.personOrganization: receivedBy
  approver.authorizedApproval: approval
  deliveryAssignment.assignedApproval: approval
  receptionStatusAssignment.assignedState: receptionStatus.state
  delivery.activityActual.approvalAssignment: deliveryAssignment

ports:
  approval: approval

example:
  - {$template: OASIS:Organization, contextlessId: ACME}
  - {$template: OASIS:ResourceOrder, ids: PO-1, classifications: rdl:Resource_order}
  - $template: OASIS:ResourceOrderAcknowledgment
    orderAcknowledgmentId: ACK-1
    plannedDeliveryId: DEL-1
    order: PO-1
    acknowledgedBy: ACME
  - {$template: OASIS:ResourceOrderDelivery, id: D-1, plannedDelivery: ACK-1}
  - id: RC-1
    receivedBy: ACME
    delivery: D-1
    name: Receipt
    description: One bag was open.
    receptionStatus: rdl:Approval_granted
    actualReceptionDate: 2024-04-03
