template: OASIS:RealizedPartAssembly
description: Says that an item is fitted in one physical item.
subject: parts
source:
  page: http://www.plcs.org/plcslib/plcslib/data/contexts/OASIS/templates/RealizedPartAssembly/template_block_defn.html
  coverage: some properties
basedOn: OASIS:PartAssembly
rename: {PartAssembly: RealizedPartAssembly}

references:
  parent: {type: OASIS:RealizedPart}
  child: {type: ProductViewDefinition, description: "Another physical item, or a design."}

constraints:
  NoLoop: {acyclic: [parent.productAsIndividualView, child]}

example:
  - {$template: OASIS:RealizedPart, ids: MSN-7}
  - {$template: OASIS:RealizedPart, ids: SN-0042}
  - parent: MSN-7
    child: SN-0042
    quantity: 1
    locationIndicators: P14
    effectivityRole: rdl:Actual_effectivity
    startEffectivityDate: 2024-03-01
    endEffectivityDate: 2025-06-30

models:
  ap239:
    references:
      child: {type: IndividualOrPartViewSelect}
    private:
      usage: {type: IndividualAssemblyRelationship}
    bindings:
      parent.partViewDefinition.partViewRelationship: ~
      parent.productAsIndividualView.individualAssemblyRelationship: usage
      usage.locationIndicator: ~
      usage.id: locationIndicators.identifier
