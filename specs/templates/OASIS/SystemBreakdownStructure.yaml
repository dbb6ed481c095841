template: OASIS:SystemBreakdownStructure
description: Says that one system is a constituent of another.
subject: breakdowns
source:
  page: http://www.plcs.org/plcslib/plcslib/data/contexts/OASIS/templates/SystemBreakdownStructure/template_block_defn.html
  coverage: some properties
basedOn: OASIS:FunctionalBreakdownStructure
rename: {Functional: System, functional: system}

models:
  ap239: {}
