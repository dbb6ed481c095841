template: OASIS:CatalogItemRealization
description: Says which product an entry of a catalog stands for.
subject: supply
since: 2
source:
  page: http://docs.oasis-open.org/plcs/plcslib/v1.0/csprd01/plcslib-v1.0-csprd01.zip
  coverage: properties
  notes: "The page lists `classifications` and `effectivityRole` as references, and they are parts here."

references:
  catalogItem: {type: OASIS:CatalogItem}
  product: {type: ProductSelect}

parts:
  classifications: {type: OASIS:Classifier, multiplicity: 0..*}
  ids:
    type: OASIS:Identification
    multiplicity: 0..*
    restrict: {path: role, to: rdl:Breakdown_element_realization_identification_code}
  effectivityRole: {type: OASIS:Classifier, multiplicity: 0..1}

values:
  startEffectivityDate: {type: DateTimeString, multiplicity: 0..1}
  endEffectivityDate: {type: DateTimeString, multiplicity: 0..1}

private:
  breakdownElementRealization: {type: BreakdownElementRealization}
  period: {type: OASIS:DatedEffectivity, when: startEffectivityDate->notEmpty() or endEffectivityDate->notEmpty()}

bindings:
  breakdownElementRealization.classifiedAs: ["'rdl:Catalog_realization'", classifications.classification]
  breakdownElementRealization.breakdown: catalogItem.breakdownElementDefinition
  breakdownElementRealization.product: product
  breakdownElementRealization.id: ids.identifier
  period.assignedTo: breakdownElementRealization
  period.effectivityRole: effectivityRole
  period.startEffectivityDate: startEffectivityDate
  period.endEffectivityDate: endEffectivityDate

ports:
  breakdownElementRealization: breakdownElementRealization

constraints:
  RoleNeedsDate:
    ocl: effectivityRole->isEmpty() or startEffectivityDate->notEmpty() or endEffectivityDate->notEmpty()
    message: An `effectivityRole` needs a start date or an end date

example:
  - {$template: OASIS:CatalogItem, ids: "28-22-010", classifications: sample:SampleBreakdownElement}
  - {$template: OASIS:Part, ids: PU-100}
  - catalogItem: "28-22-010"
    product: PU-100
    classifications: sample:Preferred
    ids: R-1
    startEffectivityDate: 2024-03-01
    endEffectivityDate: 2030-12-31
    effectivityRole: rdl:Planned_effectivity
