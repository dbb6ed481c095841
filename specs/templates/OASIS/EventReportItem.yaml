template: OASIS:EventReportItem
description: Says that something belongs to the report of an event, and as what.
subject: faults
since: 2
source:
  page: http://docs.oasis-open.org/plcs/plcslib/v1.0/csd01/plcslib-v1.0-csd01.zip
  coverage: properties
  notes: "The page lists `effectivityRole` and `itemRoles` as references, and they are parts here."

references:
  eventReport: {type: OASIS:EventReport}
  item: {type: CollectionMemberSelect}

parts:
  effectivityRole: {type: OASIS:Classifier, multiplicity: 0..1}
  itemRoles:
    type: OASIS:Classifier
    multiplicity: 0..*
    restrict: {path: class, to: psm:CollectionMembership, strict: true}
  descriptions: {type: OASIS:Descriptor, multiplicity: 0..*}

values:
  startEffectivityDate: {type: DateTimeString, multiplicity: 0..1}
  endEffectivityDate: {type: DateTimeString, multiplicity: 0..1}

private:
  membership: {type: CollectionMembership}
  period: {type: OASIS:DatedEffectivity, when: startEffectivityDate->notEmpty() or endEffectivityDate->notEmpty()}

bindings:
  membership.classifiedAs: ["'rdl:Report_item'", itemRoles.classification]
  membership.ofCollection: eventReport.collectionViewDefinition
  membership.member: item
  membership.description: descriptions.descriptor
  period.assignedTo: membership
  period.effectivityRole: effectivityRole
  period.startEffectivityDate: startEffectivityDate
  period.endEffectivityDate: endEffectivityDate

ports:
  membership: membership

constraints:
  RoleNeedsDate:
    ocl: effectivityRole->isEmpty() or startEffectivityDate->notEmpty() or endEffectivityDate->notEmpty()
    message: An `effectivityRole` needs a start date or an end date

example:
  - {$template: OASIS:EventReport, ids: ER-1, versionId: "1", creationDate: 2024-03-01}
  - {$template: OASIS:RealizedPart, ids: MSN-7}
  - eventReport: ER-1
    item: MSN-7
    startEffectivityDate: 2024-03-01
    endEffectivityDate: 2030-12-31
    effectivityRole: rdl:Planned_effectivity
    itemRoles: sample:SampleCollectionMembership
    descriptions: The aircraft that leaked.
