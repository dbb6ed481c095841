template: OASIS:PhysicalBreakdownStructure
description: Says that one physical position lies within another.
subject: breakdowns
source:
  page: http://www.plcs.org/plcslib/plcslib/data/contexts/OASIS/templates/PhysicalBreakdownStructure/template_block_defn.html
  coverage: properties
basedOn: OASIS:FunctionalBreakdownStructure
rename: {Functional: Physical, functional: physical}

models:
  ap239: {}
