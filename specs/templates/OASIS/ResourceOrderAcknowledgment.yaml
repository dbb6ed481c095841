template: OASIS:ResourceOrderAcknowledgment
description: A supplier's answer to an order, with the delivery that it plans.
subject: supply
since: 2
source:
  page: http://docs.oasis-open.org/plcs/plcslib/v1.0/csprd01/plcslib-v1.0-csprd01.zip
  coverage: properties
primary: orderAcknowledgmentId
key: orderAcknowledgmentId.id

references:
  acknowledgedBy: {type: OrganizationOrPersonInOrganizationSelect}
  order: {type: OASIS:ResourceOrder}
  status: {type: OASIS:StateAssertion, multiplicity: 0..1, create: OASIS:StateAssertion}
  plannedDeliveryItems: {type: ManagedResource, multiplicity: 0..*}

parts:
  orderAcknowledgmentId:
    type: OASIS:Identification
    restrict: {path: role, to: rdl:Acknowledgment_identification_code}
    headers: [ID, Number, No, Code, Nr, Nummer]
  plannedDeliveryId: {type: OASIS:Identification, restrict: {path: role, to: rdl:Activity_identification_code}}

values:
  dateAcknowledgment: {type: DateTimeString, multiplicity: 0..1}
  plannedDeliveryDate: {type: DateTimeString, multiplicity: 0..1}

private:
  approval: {type: Approval}
  approver: {type: ApprovingPersonOrganization}
  orderAssignment: {type: ApprovalAssignment}
  statusAssignment: {type: StateAssignment, when: status->notEmpty()}
  workOrder: {type: WorkOrder}
  plannedDelivery: {type: DirectedActivity}
  authority: {type: ApprovalAssignment}
  plannedDeliveryDateAssignment: {type: DateTimeAssignment, when: plannedDeliveryDate->notEmpty()}
  plannedDeliveryItemsAssignment: {type: ActivityAssignment, each: onePlannedDeliveryItems in plannedDeliveryItems}

bindings:
  approval.classifiedAs: "'rdl:Order_acknowledgment'"
  approval.id: orderAcknowledgmentId.identifier
  approval.actualDate: dateAcknowledgment
  approval.stateAssignment: statusAssignment
  approver.personOrganization: acknowledgedBy
  approver.authorizedApproval: approval
  orderAssignment.assignedApproval: approval
  statusAssignment.assignedState: status.state
  workOrder.inResponseTo: order.workRequest
  workOrder.approvalAssignment: authority
  plannedDelivery.directive: workOrder
  plannedDelivery.id: plannedDeliveryId.identifier
  plannedDelivery.dateTimeAssignment: plannedDeliveryDateAssignment
  authority.assignedApproval: approval
  plannedDeliveryDateAssignment.assignedDate: plannedDeliveryDate
  plannedDeliveryDateAssignment.classifiedAs: "'rdl:Planned_end_date'"
  plannedDeliveryItemsAssignment.assignedActivity: plannedDelivery
  plannedDeliveryItemsAssignment.classifiedAs: "'rdl:Activity_output'"
  order.workRequest.approvalAssignment: orderAssignment
  onePlannedDeliveryItems.activityAssignment: plannedDeliveryItemsAssignment

ports:
  approval: approval
  plannedDelivery: plannedDelivery

example:
  - {$template: OASIS:Organization, contextlessId: ACME}
  - {$template: OASIS:ResourceOrder, ids: PO-1, classifications: rdl:Resource_order}
  - {$template: OASIS:Part, ids: SEAL-4}
  - {$template: OASIS:ResourceOrderLineItem, $id: line-1, order: PO-1, lineNumber: "1", itemReference: SEAL-4}
  - orderAcknowledgmentId: ACK-1
    acknowledgedBy: ACME
    order: PO-1
    dateAcknowledgment: 2024-03-01
    status: rdl:Order_accepted
    plannedDeliveryId: DEL-1
    plannedDeliveryDate: 2024-04-01
    plannedDeliveryItems: line-1
