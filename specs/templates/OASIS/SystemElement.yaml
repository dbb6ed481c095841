template: OASIS:SystemElement
description: One system in a product's breakdown by systems.
subject: breakdowns
source: {coverage: reconstructed}
basedOn: OASIS:FunctionalElement
rename: {Functional: System, functional: system}

models:
  ap239: {}
