template: SwedishDefence:ZoneElement
description: One zone of an item.
subject: breakdowns
since: 2
source: {coverage: reconstructed}
basedOn: OASIS:ZoneElement

parts:
  ids: {restrict: {path: role, to: fmv:Zone_element_id, applies: some}}
