template: OASIS:ResourceUsed
description: Something that was used up, or used, in work that has been done.
subject: work
since: 2
source: {coverage: reconstructed}
primary: item

references:
  item: {type: ResourceItemSelect}
  usedIn: {type: ActivityActual, multiplicity: 0..1, description: "The work, unless that names this record."}

parts:
  quantity: {type: ValueWithUnit, multiplicity: 0..1, create: OASIS:Quantity, headers: [Quantity, Qty, Antal, Menge]}

private:
  resourceAsRealized: {type: ResourceAsRealized}
  usedInAssignment: {type: ResourceAsRealizedAssignment, when: usedIn->notEmpty()}

bindings:
  resourceAsRealized.item: item
  resourceAsRealized.quantity: quantity
  usedInAssignment.assignedResource: resourceAsRealized
  usedIn.resourceAsRealizedAssignment: usedInAssignment

ports:
  resourceAsRealized: resourceAsRealized

example:
  - {$template: OASIS:Part, ids: SEAL-4}
  - {$template: OASIS:ActualActivity, ids: A-1}
  - item: SEAL-4
    quantity: 2
    usedIn: A-1
