template: OASIS:DirectedActivity
description: An activity that a work order calls for.
subject: work
since: 2
source:
  page: http://www.plcs.org/plcslib/plcslib/data/contexts/OASIS/templates/DirectedActivity/template_block_defn.html
  coverage: some properties
  notes: >-
    `names`, `descriptions`, `plannedStartDate`, `plannedEndDate` and `requiredResources` are reconstructed, since the
    page was cut off.
primary: ids
key: ids.id

references:
  methodPlanned: {type: ActivityMethod, multiplicity: 0..1}
  applicableTo: {type: ActivityAssignmentSelect, multiplicity: 0..*}
  project: {type: OASIS:Project, multiplicity: 0..*}
  contract: {type: OASIS:Contract, multiplicity: 0..*}
  location: {type: Location, multiplicity: 0..*, create: OASIS:Location}
  creatorOf: {type: PersonOrOrganizationOrPersonInOrganizationSelect, multiplicity: 0..*}
  workOrder: {type: OASIS:WorkOrder}

parts:
  ids:
    type: OASIS:Identification
    multiplicity: 1..*
    restrict: {path: role, to: rdl:Activity_identification_code}
    headers: [ID, Number, No, Code, Nr, Nummer]
  names: {type: OASIS:Name, multiplicity: 0..*}
  descriptions: {type: OASIS:Descriptor, multiplicity: 0..*}
  classifications: {type: OASIS:Classifier, multiplicity: 0..*, restrict: {path: class, to: psm:Activity}}
  requiredResources: {type: OASIS:RequiredResource, multiplicity: 0..*}

values:
  plannedStartDate: {type: DateTimeString, multiplicity: 0..1}
  plannedEndDate: {type: DateTimeString, multiplicity: 0..1}

private:
  directedActivity: {type: DirectedActivity}
  applicableToAssignment: {type: ActivityAssignment, each: oneApplicableTo in applicableTo}
  projectAssignment: {type: ProjectAssignment, each: oneProject in project}
  contractAssignment: {type: ContractAssignment, each: oneContract in contract}
  locationAssignment: {type: LocationAssignment, each: oneLocation in location}
  plannedStartDateAssignment: {type: DateTimeAssignment, when: plannedStartDate->notEmpty()}
  plannedEndDateAssignment: {type: DateTimeAssignment, when: plannedEndDate->notEmpty()}
  creatorOfAssignment: {type: OrganizationOrPersonInOrganizationAssignment, each: oneCreatorOf in creatorOf}

bindings:
  directedActivity.id: ids.identifier
  directedActivity.chosenMethod: methodPlanned
  directedActivity.projectAssignment: projectAssignment
  directedActivity.contractAssignment: contractAssignment
  directedActivity.locationAssignment: locationAssignment
  directedActivity.description: [names.descriptor, descriptions.descriptor]
  directedActivity.classifiedAs: classifications.classification
  directedActivity.dateTimeAssignment: [plannedStartDateAssignment, plannedEndDateAssignment]
  directedActivity.requiredResourceAssignment: requiredResources.requiredResourceAssignment
  directedActivity.organizationOrPersonInOrganizationAssignment: creatorOfAssignment
  directedActivity.directive: workOrder.workOrder
  applicableToAssignment.assignedActivity: directedActivity
  applicableToAssignment.classifiedAs: "'rdl:Activity_subject'"
  projectAssignment.assignedProject: oneProject.project
  contractAssignment.assignedContract: oneContract.contract
  locationAssignment.assignedLocation: oneLocation
  plannedStartDateAssignment.assignedDate: plannedStartDate
  plannedStartDateAssignment.classifiedAs: "'rdl:Planned_start_date'"
  plannedEndDateAssignment.assignedDate: plannedEndDate
  plannedEndDateAssignment.classifiedAs: "'rdl:Planned_end_date'"
  creatorOfAssignment.assignedEntity: oneCreatorOf
  creatorOfAssignment.classifiedAs: "'rdl:Author'"
  oneApplicableTo.activityAssignment: applicableToAssignment

ports:
  directedActivity: directedActivity

constraints:
  EndAfterStart:
    ocl: plannedStartDate->isEmpty() or plannedEndDate->isEmpty() or plannedStartDate <= plannedEndDate
    message: The end comes before the start
    severity: warning

example:
  - {$template: OASIS:Task, ids: T-1}
  - {$template: OASIS:RealizedPart, ids: SN-42}
  - {$template: OASIS:Project, ids: MLU}
  - {$template: OASIS:Contract, ids: C-1}
  - {$template: OASIS:Part, ids: SEAL-4}
  - {$template: OASIS:Organization, contextlessId: ACME}
  - {$template: OASIS:WorkOrder, ids: WO-1, issuingPersonOrOrganization: ACME}
  - ids: DA-1
    methodPlanned: T-1
    applicableTo: SN-42
    project: MLU
    contract: C-1
    location: Hangar 2
    names: Replace the left pump
    descriptions: During the next check.
    classifications: sample:SampleActivity
    plannedStartDate: 2024-03-01
    plannedEndDate: 2024-03-02
    requiredResources: {item: SEAL-4, quantity: 2}
    creatorOf: ACME
    workOrder: WO-1
