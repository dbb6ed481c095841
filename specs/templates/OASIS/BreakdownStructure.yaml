template: OASIS:BreakdownStructure
description: Says that one element of a generic breakdown is a constituent of another.
subject: breakdowns
source:
  page: http://www.plcs.org/plcslib/plcslib/data/contexts/OASIS/templates/BreakdownStructure/template_block_defn.html
  coverage: properties
basedOn: OASIS:FunctionalBreakdownStructure
rename: {Functional: Breakdown, functional: breakdown}

models:
  ap239: {}
