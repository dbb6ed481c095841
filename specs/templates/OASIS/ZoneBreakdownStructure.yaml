template: OASIS:ZoneBreakdownStructure
description: Says that one zone lies within another.
subject: breakdowns
source: {coverage: reconstructed}
basedOn: OASIS:FunctionalBreakdownStructure
rename: {Functional: Zone, functional: zone}

models:
  ap239: {}
