template: OASIS:RequiredResource
description: "Something that a task or an activity needs: a spare, a tool, a skill or a facility."
subject: tasks
since: 2
source: {coverage: reconstructed}
primary: item

references:
  item: {type: ResourceItemSelect, headers: [Item, Resource, Part Number, Part No, Part]}
  requiredBy:
    type: RequiredResourceAssignmentSelect
    multiplicity: 0..1
    description: The task or the activity, unless this is a part of it.
    headers: [Task, Task No, Task ID]

parts:
  quantity: {type: ValueWithUnit, multiplicity: 0..1, create: OASIS:Quantity, headers: [Quantity, Qty, Antal, Menge]}
  classifications: {type: OASIS:Classifier, multiplicity: 0..*, restrict: {path: class, to: psm:RequiredResource}}
  descriptions: {type: OASIS:Descriptor, multiplicity: 0..*}

private:
  requiredResource: {type: RequiredResource}
  assignment: {type: RequiredResourceAssignment}

bindings:
  requiredResource.item: item
  requiredResource.requiredQuantity: quantity
  requiredResource.classifiedAs: classifications.classification
  requiredResource.description: descriptions.descriptor
  assignment.assignedResource: requiredResource
  requiredBy.requiredResourceAssignment: assignment

ports:
  requiredResource: requiredResource
  requiredResourceAssignment: assignment

example:
  - {$template: OASIS:Part, ids: SEAL-4}
  - {$template: OASIS:Task, ids: T-1}
  - item: SEAL-4
    quantity: 2
    classifications: rdl:Spare
    descriptions: Use a new one each time.
    requiredBy: T-1
