template: OASIS:ZoneElement
description: One zone in a product's breakdown by zones.
subject: breakdowns
source: {coverage: reconstructed}
basedOn: OASIS:FunctionalElement
rename: {Functional: Zone, functional: zone}

models:
  ap239: {}
