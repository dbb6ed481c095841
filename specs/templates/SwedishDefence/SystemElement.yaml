template: SwedishDefence:SystemElement
description: One system of an item.
subject: breakdowns
since: 2
source: {coverage: reconstructed}
basedOn: OASIS:SystemElement

parts:
  ids: {restrict: {path: role, to: fmv:System_element_id, applies: some}}
