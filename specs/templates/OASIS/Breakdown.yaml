template: OASIS:Breakdown
description: A breakdown of a product that is not functional, physical, by system or by zone.
subject: breakdowns
source:
  page: http://www.plcs.org/plcslib/plcslib/data/contexts/OASIS/templates/Breakdown/template.html
  coverage: some properties
  notes: "`names` and `descriptions` are added, and `versionId` is optional."
basedOn: OASIS:FunctionalBreakdown
rename: {FunctionalBreakdown: Breakdown, functionalBreakdown: breakdown, Functional_breakdown: Breakdown}

models:
  ap239:
    bindings:
      breakdown.breakdownTypeAsClassString: "'generic'"
