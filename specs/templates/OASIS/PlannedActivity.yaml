template: OASIS:PlannedActivity
description: An activity that is to come, and that no work order calls for.
subject: work
since: 2
source:
  page: http://www.plcs.org/plcslib/plcslib/data/contexts/OASIS/templates/PlannedActivity/template_block_defn.html
  coverage: some properties
  notes: >-
    `names`, `plannedStartDate`, `plannedEndDate` and `requiredResources` are reconstructed, since the page was cut off.
primary: ids
key: ids.id

references:
  methodPlanned: {type: ActivityMethod, multiplicity: 0..1}
  applicableTo: {type: ActivityAssignmentSelect, multiplicity: 0..*}
  project: {type: OASIS:Project, multiplicity: 0..*}
  contract: {type: OASIS:Contract, multiplicity: 0..*}
  location: {type: Location, multiplicity: 0..*, create: OASIS:Location}
  creator: {type: PersonOrOrganizationOrPersonInOrganizationSelect, multiplicity: 0..1}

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
  activity: {type: Activity}
  applicableToAssignment: {type: ActivityAssignment, each: oneApplicableTo in applicableTo}
  projectAssignment: {type: ProjectAssignment, each: oneProject in project}
  contractAssignment: {type: ContractAssignment, each: oneContract in contract}
  locationAssignment: {type: LocationAssignment, each: oneLocation in location}
  plannedStartDateAssignment: {type: DateTimeAssignment, when: plannedStartDate->notEmpty()}
  plannedEndDateAssignment: {type: DateTimeAssignment, when: plannedEndDate->notEmpty()}
  creatorAssignment: {type: OrganizationOrPersonInOrganizationAssignment, when: creator->notEmpty()}

bindings:
  activity.id: ids.identifier
  activity.chosenMethod: methodPlanned
  activity.projectAssignment: projectAssignment
  activity.contractAssignment: contractAssignment
  activity.locationAssignment: locationAssignment
  activity.description: [names.descriptor, descriptions.descriptor]
  activity.classifiedAs: classifications.classification
  activity.dateTimeAssignment: [plannedStartDateAssignment, plannedEndDateAssignment]
  activity.requiredResourceAssignment: requiredResources.requiredResourceAssignment
  activity.organizationOrPersonInOrganizationAssignment: creatorAssignment
  applicableToAssignment.assignedActivity: activity
  applicableToAssignment.classifiedAs: "'rdl:Activity_subject'"
  projectAssignment.assignedProject: oneProject.project
  contractAssignment.assignedContract: oneContract.contract
  locationAssignment.assignedLocation: oneLocation
  plannedStartDateAssignment.assignedDate: plannedStartDate
  plannedStartDateAssignment.classifiedAs: "'rdl:Planned_start_date'"
  plannedEndDateAssignment.assignedDate: plannedEndDate
  plannedEndDateAssignment.classifiedAs: "'rdl:Planned_end_date'"
  creatorAssignment.assignedEntity: creator
  creatorAssignment.classifiedAs: "'rdl:Author'"
  oneApplicableTo.activityAssignment: applicableToAssignment

ports:
  activity: activity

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
  - ids: PA-1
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
    creator: ACME
