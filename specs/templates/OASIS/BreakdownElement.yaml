template: OASIS:BreakdownElement
description: An element of a breakdown that is not functional, physical, by system or by zone.
subject: breakdowns
source:
  page: http://www.plcs.org/plcslib/plcslib/data/contexts/OASIS/templates/BreakdownElement/template_block_defn.html
  coverage: whole page
basedOn: OASIS:FunctionalElement
rename:
  functionalElement: breakdownElement
  functionalBreakdown: breakdown
  FunctionalElement: BreakdownElement
  FunctionalBreakdown: Breakdown
  Functional_element: Breakdown_element

ports:
  breakdownContext: ~
  breakdownElement: ~
  breakdownElementVersion: ~
  breakdownElementDefinition: ~
  bkdn_elem: breakdownElement
  bkdn_elem_vn: breakdownElementVersion
  bkdn_elem_def: breakdownElementDefinition
  bkdn_cntxt: breakdownContext

constraints:
  GivenOnce: ~
  Uniqueness: BreakdownElement::allInstances()->isUnique(ids, versionId, viewDefinitionContext, breakdown)

models:
  ap239:
    bindings:
      breakdownElement.breakdownElementTypeAsClassString: ~
