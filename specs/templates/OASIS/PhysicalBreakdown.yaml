template: OASIS:PhysicalBreakdown
description: A breakdown of a product into physical positions.
subject: breakdowns
source:
  page: http://www.plcs.org/plcslib/plcslib/data/contexts/OASIS/templates/PhysicalBreakdown/template_block_defn.html
  coverage: some properties
basedOn: OASIS:FunctionalBreakdown
rename: {Functional: Physical, functional: physical, versionId: versionIds}

parts:
  versionIds: {multiplicity: 0..*}

models:
  ap239: {}
