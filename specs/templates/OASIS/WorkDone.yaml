template: OASIS:WorkDone
description: The work that was done for a directed activity.
subject: work
since: 2
source:
  page: http://www.plcs.org/plcslib/plcslib/data/contexts/OASIS/templates/WorkDone/template_block_defn.html
  coverage: some properties
  notes: >-
    `ids`, `performedBy`, `names`, `descriptions`, `classifications`, `resourcesUsed`, `startDate` and `endDate` are
    reconstructed, since the page was cut off.
primary: ids
key: ids.id

references:
  methodUsed: {type: ActivityMethod, multiplicity: 0..1}
  activityInputs: {type: ActivityAssignmentSelect, multiplicity: 0..*}
  activityOutputs: {type: ActivityAssignmentSelect, multiplicity: 0..*}
  location: {type: Location, multiplicity: 0..*, create: OASIS:Location}
  contract: {type: OASIS:Contract, multiplicity: 0..*}
  performedBy: {type: OrganizationOrPersonInOrganizationSelect, multiplicity: 0..*}
  resourcesUsed: {type: ResourceAsRealized, multiplicity: 0..*, create: OASIS:ResourceUsed}
  directedActivity: {type: DirectedActivity}

parts:
  ids:
    type: OASIS:Identification
    multiplicity: 0..*
    restrict: {path: role, to: rdl:Activity_actual_identification_code, applies: some}
    headers: [ID, Number, No, Code, Nr, Nummer]
  names: {type: OASIS:Name, multiplicity: 0..*}
  descriptions: {type: OASIS:Descriptor, multiplicity: 0..*}
  classifications: {type: OASIS:Classifier, multiplicity: 0..*, restrict: {path: class, to: psm:Activity}}

values:
  startDate: {type: DateTimeString, multiplicity: 0..1}
  endDate: {type: DateTimeString, multiplicity: 0..1}

private:
  activityActual: {type: ActivityActual}
  activityInputsAssignment: {type: ActivityAssignment, each: oneActivityInputs in activityInputs}
  activityOutputsAssignment: {type: ActivityAssignment, each: oneActivityOutputs in activityOutputs}
  locationAssignment: {type: LocationAssignment, each: oneLocation in location}
  contractAssignment: {type: ContractAssignment, each: oneContract in contract}
  performedByAssignment: {type: OrganizationOrPersonInOrganizationAssignment, each: onePerformedBy in performedBy}
  resourcesUsedAssignment: {type: ResourceAsRealizedAssignment, each: oneResourcesUsed in resourcesUsed}
  startDateAssignment: {type: DateTimeAssignment, when: startDate->notEmpty()}
  endDateAssignment: {type: DateTimeAssignment, when: endDate->notEmpty()}
  directedActivityLink: {type: ActivityHappening}

bindings:
  activityActual.id: ids.identifier
  activityActual.classifiedAs: ["'rdl:Work_done'", classifications.classification]
  activityActual.chosenMethod: methodUsed
  activityActual.locationAssignment: locationAssignment
  activityActual.contractAssignment: contractAssignment
  activityActual.organizationOrPersonInOrganizationAssignment: performedByAssignment
  activityActual.description: [names.descriptor, descriptions.descriptor]
  activityActual.resourceAsRealizedAssignment: resourcesUsedAssignment
  activityActual.dateTimeAssignment: [startDateAssignment, endDateAssignment]
  activityInputsAssignment.assignedActivity: activityActual
  activityInputsAssignment.classifiedAs: "'rdl:Activity_input'"
  activityOutputsAssignment.assignedActivity: activityActual
  activityOutputsAssignment.classifiedAs: "'rdl:Activity_output'"
  locationAssignment.assignedLocation: oneLocation
  contractAssignment.assignedContract: oneContract.contract
  performedByAssignment.assignedEntity: onePerformedBy
  performedByAssignment.classifiedAs: "'rdl:Performer'"
  resourcesUsedAssignment.assignedResource: oneResourcesUsed
  startDateAssignment.assignedDate: startDate
  startDateAssignment.classifiedAs: "'rdl:Start_date'"
  endDateAssignment.assignedDate: endDate
  endDateAssignment.classifiedAs: "'rdl:End_date'"
  directedActivityLink.related: activityActual
  oneActivityInputs.activityAssignment: activityInputsAssignment
  oneActivityOutputs.activityAssignment: activityOutputsAssignment
  directedActivity.activityRelationship: directedActivityLink

ports:
  activityActual: activityActual

constraints:
  EndAfterStart:
    ocl: startDate->isEmpty() or endDate->isEmpty() or startDate <= endDate
    message: The end comes before the start
    severity: warning

example:
  - {$template: OASIS:Task, ids: T-1}
  - {$template: OASIS:RealizedPart, ids: SN-42}
  - {$template: OASIS:RealizedPart, ids: MSN-7}
  - {$template: OASIS:Contract, ids: C-1}
  - {$template: OASIS:Organization, contextlessId: ACME}
  - {$template: OASIS:Part, ids: SEAL-4}
  - {$template: OASIS:WorkOrder, ids: WO-1, issuingPersonOrOrganization: ACME}
  - {$template: OASIS:DirectedActivity, ids: DA-1, workOrder: WO-1}
  - ids: WD-1
    methodUsed: T-1
    activityInputs: SN-42
    activityOutputs: MSN-7
    location: Hangar 2
    contract: C-1
    performedBy: ACME
    names: Pump replaced
    descriptions: No other faults found.
    classifications: sample:SampleActivity
    resourcesUsed: {item: SEAL-4, quantity: 2}
    startDate: 2024-03-01T08:00:00Z
    endDate: 2024-03-01T11:30:00Z
    directedActivity: DA-1
