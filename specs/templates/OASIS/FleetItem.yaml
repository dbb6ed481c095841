template: OASIS:FleetItem
description: Says that something belongs to a fleet.
subject: operation
since: 2
source:
  page: http://docs.oasis-open.org/plcs/plcslib/v1.0/cs01/plcslib-v1.0-cs01.zip
  coverage: properties

references:
  fleet: {type: OASIS:Fleet}
  item: {type: CollectionMemberSelect}

parts:
  effectivityRole: {type: OASIS:Classifier, multiplicity: 0..1}

values:
  startEffectivityDate: {type: DateTimeString, multiplicity: 0..1}
  endEffectivityDate: {type: DateTimeString, multiplicity: 0..1}

private:
  membership: {type: CollectionMembership}
  period: {type: OASIS:DatedEffectivity, when: startEffectivityDate->notEmpty() or endEffectivityDate->notEmpty()}

bindings:
  membership.classifiedAs: "'rdl:Fleet_member'"
  membership.ofCollection: fleet.collectionViewDefinition
  membership.member: item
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
  - {$template: OASIS:Fleet, ids: NORTH}
  - {$template: OASIS:RealizedPart, ids: MSN-7}
  - fleet: NORTH
    item: MSN-7
    startEffectivityDate: 2024-03-01
    endEffectivityDate: 2030-12-31
    effectivityRole: rdl:Planned_effectivity
