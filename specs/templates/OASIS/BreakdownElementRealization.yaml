template: OASIS:BreakdownElementRealization
description: Says which product fulfils an element of a breakdown.
subject: breakdowns
source:
  page: http://docs.oasis-open.org/plcs/plcslib/v1.0/csd01/data/contexts/OASIS/templates/BreakdownElementRealization/template_block_defn.html
  coverage: properties
  notes: "The page lists the classifiers as references, and they are parts here."
basedOn: OASIS:FunctionalBreakdownStructure
rename:
  parent: breakdown
  child: product
  structureRole: realizationRole
  FunctionalElementUsage: BreakdownElementRealization
  functionalElementUsage: breakdownElementRealization
  Functional_element_usage: Breakdown_element_realization

references:
  breakdown: {type: BreakdownSelect, description: "The element, or the link between two."}
  product: {type: ProductSelect, description: What fulfils it.}

parts:
  classifications:
    type: OASIS:Classifier
    multiplicity: 0..*

bindings:
  breakdown.breakdownElementRealization: ~
  usage.related: ~
  usage.breakdown: breakdown
  usage.product: product
  usage.classifiedAs: [realizationRole.classification, classifications.classification]

constraints:
  NoLoop: ~

example:
  - {$template: OASIS:PhysicalElement, ids: 28-22-01}
  - {$template: OASIS:Part, ids: PU-100}
  - breakdown: 28-22-01
    product: PU-100
    ids: R-1
    realizationRole: sample:Preferred
    classifications: sample:SampleBreakdownElementRealization
    effectivityRole: rdl:Planned_effectivity
    startEffectivityDate: 2024-03-01
    endEffectivityDate: 2030-12-31

models:
  ap239:
    private:
      usage: {type: BreakdownElementRealization}
    bindings:
      breakdown.breakdownElementViewRelationship: ~
      breakdown.breakdownElementRealization: usage
      usage.breakdown: ~
      usage.product: ~
      usage.realizedAs: product
