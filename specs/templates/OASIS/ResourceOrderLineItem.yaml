template: OASIS:ResourceOrderLineItem
description: One line of an order.
subject: supply
since: 2
source:
  page: http://docs.oasis-open.org/plcs/plcslib/v1.0/cs01/plcslib-v1.0-cs01.zip
  coverage: properties

references:
  itemReference: {type: ResourceItemSelect}
  order: {type: OASIS:ResourceOrder, multiplicity: 0..1}

parts:
  lineNumber: {type: OASIS:Identification, restrict: {path: role, to: rdl:Order_line_number}}
  quantity: {type: ValueWithUnit, multiplicity: 0..1, create: OASIS:Quantity, headers: [Quantity, Qty, Antal, Menge]}
  descriptions: {type: OASIS:Descriptor, multiplicity: 0..*}
  classifications: {type: OASIS:Classifier, multiplicity: 0..*}

private:
  managedResource: {type: ManagedResource}
  resourceItem: {type: ResourceItem, identity: [itemReference]}
  realization: {type: ResourceItemRealization, identity: [resourceItem]}
  orderAssignment: {type: WorkRequestAssignment, when: order->notEmpty()}

bindings:
  managedResource.classifiedAs: ["'rdl:Order_line'", classifications.classification]
  managedResource.id: lineNumber.identifier
  managedResource.quantity: quantity
  managedResource.item: resourceItem
  managedResource.description: descriptions.descriptor
  managedResource.workRequestAssignment: orderAssignment
  realization.item: itemReference
  realization.resourceItem: resourceItem
  orderAssignment.assignedWorkRequest: order.workRequest
  lineNumber.context: if order->isEmpty() then null else order.ids->first().identifier endif

ports:
  managedResource: managedResource

example:
  - {$template: OASIS:Part, ids: SEAL-4}
  - {$template: OASIS:ResourceOrder, ids: PO-1, classifications: rdl:Resource_order}
  - lineNumber: "1"
    quantity: 2
    itemReference: SEAL-4
    descriptions: In sealed bags.
    classifications: sample:Preferred
    order: PO-1
