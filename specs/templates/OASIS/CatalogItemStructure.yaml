template: OASIS:CatalogItemStructure
description: Says that one entry of a catalog stands under another.
subject: supply
since: 2
source:
  page: http://docs.oasis-open.org/plcs/plcslib/v1.0/csd01/plcslib-v1.0-csd01.zip
  coverage: properties
  notes: "The page lists `effectivityRole` as a reference, and it is a part here."

references:
  parent: {type: OASIS:CatalogItem}
  child: {type: OASIS:CatalogItem}

parts:
  ids:
    type: OASIS:Identification
    multiplicity: 0..*
    restrict: {path: role, to: rdl:Breakdown_element_usage_identification_code}
  effectivityRole: {type: OASIS:Classifier, multiplicity: 0..1}

values:
  startEffectivityDate: {type: DateTimeString, multiplicity: 0..1}
  endEffectivityDate: {type: DateTimeString, multiplicity: 0..1}

private:
  breakdownElementUsage: {type: BreakdownElementUsage}
  period: {type: OASIS:DatedEffectivity, when: startEffectivityDate->notEmpty() or endEffectivityDate->notEmpty()}

bindings:
  breakdownElementUsage.classifiedAs: "'rdl:Catalog_structure'"
  breakdownElementUsage.related: child.breakdownElementDefinition
  breakdownElementUsage.id: ids.identifier
  period.assignedTo: breakdownElementUsage
  period.effectivityRole: effectivityRole
  period.startEffectivityDate: startEffectivityDate
  period.endEffectivityDate: endEffectivityDate
  parent.breakdownElementDefinition.breakdownElementUsage: breakdownElementUsage

ports:
  breakdownElementUsage: breakdownElementUsage

constraints:
  RoleNeedsDate:
    ocl: effectivityRole->isEmpty() or startEffectivityDate->notEmpty() or endEffectivityDate->notEmpty()
    message: An `effectivityRole` needs a start date or an end date
  NoLoop: {acyclic: [parent, child], message: The structure contains itself, severity: warning}

example:
  - {$template: OASIS:CatalogItem, ids: "28-22-010", classifications: sample:SampleBreakdownElement}
  - {$template: OASIS:CatalogItem, ids: "28-22-020", classifications: sample:SampleBreakdownElement}
  - parent: "28-22-010"
    child: "28-22-020"
    ids: L-1
    startEffectivityDate: 2024-03-01
    endEffectivityDate: 2030-12-31
    effectivityRole: rdl:Planned_effectivity
