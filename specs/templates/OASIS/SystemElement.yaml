template: OASIS:SystemElement
description: One system in a product's breakdown by systems.
source: {coverage: reconstructed}
basedOn: OASIS:FunctionalElement
rename: {Functional: System, functional: system}
