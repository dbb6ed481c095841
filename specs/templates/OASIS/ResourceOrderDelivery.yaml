template: OASIS:ResourceOrderDelivery
description: A delivery that has been made.
subject: supply
since: 2
source:
  page: http://www.plcs.org/plcslib/plcslib/data/contexts/OASIS/templates/ResourceOrderDelivery/template_block_defn.html
  coverage: properties
primary: id
key: id.id

references:
  plannedDelivery: {type: DirectedActivity}
  actualDeliveryItems: {type: ManagedResource, multiplicity: 0..*}
  deliveryMethod: {type: ActivityMethod, multiplicity: 0..1}
  deliveryLocation: {type: Location, multiplicity: 0..1, create: OASIS:Location}
  deliveredBy: {type: PersonOrOrganizationOrPersonInOrganizationSelect, multiplicity: 0..1}

parts:
  id:
    type: OASIS:Identification
    restrict: {path: role, to: rdl:Activity_actual_identification_code}
    headers: [ID, Number, No, Code, Nr, Nummer]
  status: {type: OASIS:StateAssertion, multiplicity: 0..1}

values:
  actualDeliveryDate: {type: DateTimeString, multiplicity: 0..1}

private:
  activityActual: {type: ActivityActual}
  plannedDeliveryLink: {type: ActivityHappening}
  actualDeliveryItemsAssignment: {type: ActivityAssignment, each: oneActualDeliveryItems in actualDeliveryItems}
  deliveryLocationAssignment: {type: LocationAssignment, when: deliveryLocation->notEmpty()}
  deliveredByAssignment: {type: OrganizationOrPersonInOrganizationAssignment, when: deliveredBy->notEmpty()}
  statusAssignment: {type: StateAssignment, when: status->notEmpty()}
  actualDeliveryDateAssignment: {type: DateTimeAssignment, when: actualDeliveryDate->notEmpty()}

bindings:
  activityActual.id: id.identifier
  activityActual.classifiedAs: "'rdl:Delivery'"
  activityActual.chosenMethod: deliveryMethod
  activityActual.locationAssignment: deliveryLocationAssignment
  activityActual.organizationOrPersonInOrganizationAssignment: deliveredByAssignment
  activityActual.stateAssignment: statusAssignment
  activityActual.dateTimeAssignment: actualDeliveryDateAssignment
  plannedDeliveryLink.related: activityActual
  actualDeliveryItemsAssignment.assignedActivity: activityActual
  actualDeliveryItemsAssignment.classifiedAs: "'rdl:Activity_output'"
  deliveryLocationAssignment.assignedLocation: deliveryLocation
  deliveredByAssignment.assignedEntity: deliveredBy
  deliveredByAssignment.classifiedAs: "'rdl:Performer'"
  statusAssignment.assignedState: status.state
  actualDeliveryDateAssignment.assignedDate: actualDeliveryDate
  actualDeliveryDateAssignment.classifiedAs: "'rdl:End_date'"
  plannedDelivery.activityRelationship: plannedDeliveryLink
  oneActualDeliveryItems.activityAssignment: actualDeliveryItemsAssignment

ports:
  activityActual: activityActual

example:
  - {$template: OASIS:ResourceOrder, ids: PO-1, classifications: rdl:Resource_order}
  - {$template: OASIS:Organization, contextlessId: ACME}
  - $template: OASIS:ResourceOrderAcknowledgment
    orderAcknowledgmentId: ACK-1
    plannedDeliveryId: DEL-1
    order: PO-1
    acknowledgedBy: ACME
  - {$template: OASIS:Part, ids: SEAL-4}
  - {$template: OASIS:ResourceOrderLineItem, $id: line-1, order: PO-1, lineNumber: "1", itemReference: SEAL-4}
  - {$template: OASIS:Task, ids: T-1}
  - id: D-1
    plannedDelivery: ACK-1
    actualDeliveryItems: line-1
    deliveryMethod: T-1
    deliveryLocation: Hangar 2
    deliveredBy: ACME
    status: rdl:Activity_completed
    actualDeliveryDate: 2024-04-02
