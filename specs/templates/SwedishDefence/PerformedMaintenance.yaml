template: SwedishDefence:PerformedMaintenance
description: Maintenance that has started, with all that it has taken.
subject: work
since: 2
source:
  page: http://www.plcs.org/plcslib/plcslib/data/contexts/SwedishDefence/templates/PerformedMaintenance/template_block_defn.html
  coverage: some properties
  notes: "`endTime` is reconstructed, since the page was cut off."
primary: performedMaintenanceId
key: performedMaintenanceId.id

references:
  itemConsumed: {type: SwedishDefence:ItemQuantity, multiplicity: 1..*, create: SwedishDefence:ItemQuantity}
  itemInput: {type: SwedishDefence:ItemDefinition, multiplicity: 0..*}
  itemOutput: {type: SwedishDefence:ItemDefinition, multiplicity: 0..*}
  individualInput: {type: SwedishDefence:ItemIndividual}
  individualOutput: {type: SwedishDefence:ItemIndividual}
  methodUsed: {type: SwedishDefence:TaskMethod, multiplicity: 0..1}
  workOrder: {type: SwedishDefence:MaintenanceOrder}
  personReporting: {type: PersonInOrganization, multiplicity: 0..1}
  facilitiesUsed:
    type: SwedishDefence:FacilityDefinition
    multiplicity: 0..*
    create: SwedishDefence:FacilityDefinition
  competenceUsed: {type: SwedishDefence:Competence, multiplicity: 0..*, create: SwedishDefence:Competence}

parts:
  performedMaintenanceId:
    type: OASIS:Identification
    restrict: {path: role, to: fmv:Performed_maintenance_id}
    headers: [ID, Number, No, Code, Nr, Nummer]
  performedMaintenanceName: {type: OASIS:Name, multiplicity: 0..1}

values:
  startTime: {type: DateTimeString, multiplicity: 0..1}
  endTime: {type: DateTimeString, multiplicity: 0..1}

private:
  activityActual: {type: ActivityActual}
  itemConsumedAssignment: {type: ResourceAsRealizedAssignment, each: oneItemConsumed in itemConsumed}
  itemInputAssignment: {type: ActivityAssignment, each: oneItemInput in itemInput}
  itemOutputAssignment: {type: ActivityAssignment, each: oneItemOutput in itemOutput}
  individualInputAssignment: {type: ActivityAssignment}
  individualOutputAssignment: {type: ActivityAssignment}
  workOrderAssignment: {type: WorkOrderAssignment}
  personReportingAssignment: {type: OrganizationOrPersonInOrganizationAssignment, when: personReporting->notEmpty()}
  facilitiesUsedAssignment: {type: ActivityAssignment, each: oneFacilitiesUsed in facilitiesUsed}
  competenceUsedAssignment: {type: ActivityAssignment, each: oneCompetenceUsed in competenceUsed}
  startTimeAssignment: {type: DateTimeAssignment, when: startTime->notEmpty()}
  endTimeAssignment: {type: DateTimeAssignment, when: endTime->notEmpty()}

bindings:
  activityActual.id: performedMaintenanceId.identifier
  activityActual.description: performedMaintenanceName.descriptor
  activityActual.resourceAsRealizedAssignment: itemConsumedAssignment
  activityActual.chosenMethod: methodUsed.taskMethodVersion
  activityActual.workOrderAssignment: workOrderAssignment
  activityActual.organizationOrPersonInOrganizationAssignment: personReportingAssignment
  activityActual.dateTimeAssignment: [startTimeAssignment, endTimeAssignment]
  itemConsumedAssignment.assignedResource: oneItemConsumed.resourceAsRealized
  itemInputAssignment.assignedActivity: activityActual
  itemInputAssignment.classifiedAs: "'fmv:Item_input'"
  itemOutputAssignment.assignedActivity: activityActual
  itemOutputAssignment.classifiedAs: "'fmv:Item_output'"
  individualInputAssignment.assignedActivity: activityActual
  individualInputAssignment.classifiedAs: "'fmv:Individual_input'"
  individualOutputAssignment.assignedActivity: activityActual
  individualOutputAssignment.classifiedAs: "'fmv:Individual_output'"
  workOrderAssignment.assignedWorkOrder: workOrder.workOrder
  personReportingAssignment.assignedEntity: personReporting
  personReportingAssignment.classifiedAs: "'rdl:Reporter'"
  facilitiesUsedAssignment.assignedActivity: activityActual
  facilitiesUsedAssignment.classifiedAs: "'fmv:Facility_used'"
  competenceUsedAssignment.assignedActivity: activityActual
  competenceUsedAssignment.classifiedAs: "'fmv:Competence_used'"
  startTimeAssignment.assignedDate: startTime
  startTimeAssignment.classifiedAs: "'rdl:Start_date'"
  endTimeAssignment.assignedDate: endTime
  endTimeAssignment.classifiedAs: "'rdl:End_date'"
  oneItemInput.partViewDefinition.activityAssignment: itemInputAssignment
  oneItemOutput.partViewDefinition.activityAssignment: itemOutputAssignment
  individualInput.productAsIndividualView.activityAssignment: individualInputAssignment
  individualOutput.productAsIndividualView.activityAssignment: individualOutputAssignment
  oneFacilitiesUsed.resourceItem.activityAssignment: facilitiesUsedAssignment
  oneCompetenceUsed.resourceItem.activityAssignment: competenceUsedAssignment

ports:
  activityActual: activityActual

constraints:
  EndAfterStart:
    ocl: startTime->isEmpty() or endTime->isEmpty() or startTime <= endTime
    message: The end comes before the start
    severity: warning

example:
  - {$template: SwedishDefence:ItemDefinition, ids: M2822}
  - {$template: SwedishDefence:ItemDefinition, ids: M1000}
  - {$template: SwedishDefence:ItemIndividual, ids: "1001", individualOfType: M2822}
  - $template: SwedishDefence:ProductConfiguration
    configuredItemDefinition: M1000
    conceptId: TP-SE
    productConfigurationId: TP-SE-1
    productConfigurationVersionId: "1"
  - $template: SwedishDefence:PhysicalBreakdown
    breakdownOf: TP-SE-1
    physicalStructureId: PS-1
    physicalStructureVersionId: "1"
    physicalStructureType: fmv:Maintenance_breakdown
    physicalStructureStatus: fmv:Approved
  - {$template: SwedishDefence:PhysicalElement, physicalElementId: 28-22-01, breakdown: PS-1}
  - {$template: SwedishDefence:TaskMethod, taskMethodId: ÅTG-1, concernsPlacement: 28-22-01}
  - {$template: OASIS:Organization, contextlessId: ACME}
  - {$template: SwedishDefence:MaintenanceOrder, ids: AO-1, issuingPersonOrOrganization: ACME}
  - $template: OASIS:PersonInOrganization
    id: POST-3
    organization: ACME
    person: {lastName: Mekaniker}
    classifiedAs: rdl:Employee
  - performedMaintenanceId: UH-1
    performedMaintenanceName: Pumpbyte
    itemConsumed: {item: M2822, quantity: 2}
    itemInput: M2822
    itemOutput: M1000
    individualInput: "1001"
    individualOutput: "1001"
    methodUsed: ÅTG-1
    workOrder: AO-1
    personReporting: POST-3
    facilitiesUsed: HANGAR
    competenceUsed: MEK
    startTime: 2024-03-01T08:00:00Z
    endTime: 2024-03-01T11:30:00Z
