template: OASIS:Quantity
description: How many, or how much. A bare number counts pieces.
subject: properties
source: {coverage: reconstructed, notes: No page has this name. It makes the ValueWithUnit that pages ask for.}
basedOn: OASIS:PropertyValueNumeric

references:
  property: {default: rdl:Quantity}
  unit: {default: rdl:Each}
  context: ~
  assignedTo: ~

parts:
  classifier: ~

values:
  dateMeasured: ~

private:
  date: ~
  assignment: ~

bindings:
  propertyValue.valueContext: ~
  propertyValue.classifiedAs: ~
  propertyValue.dateTimeAssignment: ~
  date.assignedDate: ~
  assignment.assignedPropertyValues: ~
  assignedTo.propertyValueAssignment: ~

constraints:
  NotNegative:
    ocl: value >= 0
    message: A quantity is negative, or no number
    severity: warning

example:
  - {$template: OASIS:Part, ids: TK-7}
  - {$template: OASIS:Part, ids: SEALANT}
  - $template: OASIS:PartAssembly
    parent: TK-7
    child: SEALANT
    quantity: {value: 0.4, unit: rdl:Kilogram, property: sample:Mass}
