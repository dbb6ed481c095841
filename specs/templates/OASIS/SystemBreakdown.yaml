template: OASIS:SystemBreakdown
description: A breakdown of a product into systems.
subject: breakdowns
source:
  page: http://www.plcs.org/plcslib/plcslib/data/contexts/OASIS/templates/SystemBreakdown/template.html
  coverage: some properties
  notes: Only `breakdownOf` and `ids` were seen.
basedOn: OASIS:FunctionalBreakdown
rename: {Functional: System, functional: system, Functional_breakdown: Breakdown}

models:
  ap239: {}
