template: SwedishDefence:ItemQuantity
description: An amount of an item.
subject: work
since: 2
source: {coverage: reconstructed}
primary: item

references:
  item: {type: SwedishDefence:ItemDefinition}

parts:
  quantity: {type: ValueWithUnit, multiplicity: 0..1, create: OASIS:Quantity, headers: [Quantity, Qty, Antal, Menge]}

private:
  resourceAsRealized: {type: ResourceAsRealized}

bindings:
  resourceAsRealized.classifiedAs: "'fmv:Item_quantity'"
  resourceAsRealized.item: item.partViewDefinition
  resourceAsRealized.quantity: quantity

ports:
  resourceAsRealized: resourceAsRealized

example:
  - {$template: SwedishDefence:ItemDefinition, ids: M2822}
  - item: M2822
    quantity: 2
