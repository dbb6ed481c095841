template: OASIS:ZoneBreakdown
description: A breakdown of a product into zones.
subject: breakdowns
source: {coverage: reconstructed}
basedOn: OASIS:FunctionalBreakdown
rename: {Functional: Zone, functional: zone}

models:
  ap239: {}
