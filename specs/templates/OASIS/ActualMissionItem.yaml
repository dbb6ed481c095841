template: OASIS:ActualMissionItem
description: Says that a physical item took part in a mission.
subject: operation
since: 2
source:
  page: http://docs.oasis-open.org/plcs/plcslib/v1.0/cs01/plcslib-v1.0-cs01.zip
  coverage: properties

references:
  mission: {type: OASIS:ActualMission}
  approvals: {type: Approval, multiplicity: 0..*}
  item: {type: OASIS:RealizedPart}

values:
  startEffectivityDate: {type: DateTimeString, multiplicity: 0..1}
  endEffectivityDate: {type: DateTimeString, multiplicity: 0..1}

private:
  activityAssignment: {type: ActivityAssignment}
  approvalsAssignment: {type: ApprovalAssignment, each: oneApprovals in approvals}
  period: {type: OASIS:DatedEffectivity, when: startEffectivityDate->notEmpty() or endEffectivityDate->notEmpty()}

bindings:
  activityAssignment.classifiedAs: "'rdl:Mission_item'"
  activityAssignment.assignedActivity: mission.activityActual
  activityAssignment.approvalAssignment: approvalsAssignment
  approvalsAssignment.assignedApproval: oneApprovals
  period.assignedTo: activityAssignment
  period.startEffectivityDate: startEffectivityDate
  period.endEffectivityDate: endEffectivityDate
  item.productAsIndividualView.activityAssignment: activityAssignment

ports:
  activityAssignment: activityAssignment

example:
  - $template: OASIS:ActualMission
    ids: M-1
    location: Hangar 2
    classifications: sample:SampleActivity
    startDate: 2024-03-01
  - {$template: OASIS:Approval, ids: AP-1}
  - {$template: OASIS:RealizedPart, ids: MSN-7}
  - mission: M-1
    approvals: AP-1
    startEffectivityDate: 2024-03-01
    endEffectivityDate: 2030-12-31
    item: MSN-7
