template: OASIS:PhysicalElement
description: One position in a product's physical breakdown.
subject: breakdowns
source:
  page: http://www.plcs.org/plcslib/plcslib/data/contexts/OASIS/templates/PhysicalElement/template_block_defn.html
  coverage: properties
basedOn: OASIS:FunctionalElement
rename: {Functional: Physical, functional: physical}

models:
  ap239: {}
