template: OASIS:ActualProductUsage
description: One use of a physical item, such as a flight.
subject: operation
since: 2
source:
  page: http://www.plcs.org/plcslib/plcslib/data/contexts/OASIS/templates/ActualProductUsage/template_block_defn.html
  coverage: some properties
  notes: "`ids`, `names`, `descriptions`, `startDate` and `endDate` are reconstructed, since the page was cut off."
primary: ids
key: ids.id

references:
  product: {type: OASIS:RealizedPart}
  operator: {type: PersonOrOrganizationOrPersonInOrganizationSelect, multiplicity: 0..*}
  location: {type: Location, multiplicity: 0..*, create: OASIS:Location}
  methodUsed: {type: ActivityMethod, multiplicity: 0..1}
  resourcesUsed: {type: ResourceAsRealized, multiplicity: 0..*, create: OASIS:ResourceUsed}
  plannedProductUsage: {type: Activity, multiplicity: 0..1}

parts:
  ids:
    type: OASIS:Identification
    multiplicity: 0..*
    restrict: {path: role, to: rdl:Activity_actual_identification_code, applies: some}
    headers: [ID, Number, No, Code, Nr, Nummer]
  classifications: {type: OASIS:Classifier, multiplicity: 0..*, restrict: {path: class, to: psm:Activity}}
  names: {type: OASIS:Name, multiplicity: 0..*}
  descriptions: {type: OASIS:Descriptor, multiplicity: 0..*}

values:
  startDate: {type: DateTimeString, multiplicity: 0..1}
  endDate: {type: DateTimeString, multiplicity: 0..1}

private:
  activityActual: {type: ActivityActual}
  productAssignment: {type: ActivityAssignment}
  operatorAssignment: {type: OrganizationOrPersonInOrganizationAssignment, each: oneOperator in operator}
  locationAssignment: {type: LocationAssignment, each: oneLocation in location}
  resourcesUsedAssignment: {type: ResourceAsRealizedAssignment, each: oneResourcesUsed in resourcesUsed}
  plannedProductUsageLink: {type: ActivityHappening, when: plannedProductUsage->notEmpty()}
  startDateAssignment: {type: DateTimeAssignment, when: startDate->notEmpty()}
  endDateAssignment: {type: DateTimeAssignment, when: endDate->notEmpty()}

bindings:
  activityActual.id: ids.identifier
  activityActual.classifiedAs: ["'rdl:Product_usage'", classifications.classification]
  activityActual.organizationOrPersonInOrganizationAssignment: operatorAssignment
  activityActual.locationAssignment: locationAssignment
  activityActual.chosenMethod: methodUsed
  activityActual.description: [names.descriptor, descriptions.descriptor]
  activityActual.resourceAsRealizedAssignment: resourcesUsedAssignment
  activityActual.dateTimeAssignment: [startDateAssignment, endDateAssignment]
  productAssignment.assignedActivity: activityActual
  productAssignment.classifiedAs: "'rdl:Activity_subject'"
  operatorAssignment.assignedEntity: oneOperator
  operatorAssignment.classifiedAs: "'rdl:Operator'"
  locationAssignment.assignedLocation: oneLocation
  resourcesUsedAssignment.assignedResource: oneResourcesUsed
  plannedProductUsageLink.related: activityActual
  startDateAssignment.assignedDate: startDate
  startDateAssignment.classifiedAs: "'rdl:Start_date'"
  endDateAssignment.assignedDate: endDate
  endDateAssignment.classifiedAs: "'rdl:End_date'"
  product.productAsIndividualView.activityAssignment: productAssignment
  plannedProductUsage.activityRelationship: plannedProductUsageLink

ports:
  activityActual: activityActual

constraints:
  EndAfterStart:
    ocl: startDate->isEmpty() or endDate->isEmpty() or startDate <= endDate
    message: The end comes before the start
    severity: warning
  Known:
    ocl: "(ids->notEmpty() or names->notEmpty()) and startDate->notEmpty()"
    message: A use should have an id or a name, and a start
    severity: warning

example:
  - {$template: OASIS:RealizedPart, ids: MSN-7}
  - {$template: OASIS:Organization, contextlessId: AIRLINE}
  - {$template: OASIS:Task, ids: T-1}
  - {$template: OASIS:Part, ids: SEAL-4}
  - {$template: OASIS:PlannedActivity, ids: PA-1}
  - ids: FL-1
    product: MSN-7
    operator: AIRLINE
    location: Hangar 2
    methodUsed: T-1
    classifications: sample:SampleActivity
    names: Flight 101
    descriptions: Ferry flight.
    resourcesUsed: {item: SEAL-4, quantity: 2}
    plannedProductUsage: PA-1
    startDate: 2024-03-01T08:00:00Z
    endDate: 2024-03-01T11:30:00Z
