template: SwedishDefence:MeterReadingActivity
description: The reading of some meters of an item.
subject: operation
since: 2
source:
  page: http://www.plcs.org/plcslib/plcslib/data/contexts/SwedishDefence/templates/MeterReadingActivity/template_block_defn.html
  coverage: properties
primary: meterReadingActivityId
key: meterReadingActivityId.id

references:
  personReporting: {type: OASIS:PersonInOrganization, multiplicity: 0..1}
  meterReadings: {type: SwedishDefence:MeterReading, multiplicity: 1..*}
  readingForIndividual: {type: SwedishDefence:ItemIndividual}

parts:
  meterReadingActivityId:
    type: OASIS:Identification
    restrict: {path: role, to: fmv:Meter_reading_activity_id}
    headers: [ID, Number, No, Code, Nr, Nummer]
  cause: {type: OASIS:Descriptor, multiplicity: 0..1}

values:
  readingTime: {type: DateTimeString}

private:
  activityActual: {type: ActivityActual}
  personReportingAssignment: {type: OrganizationOrPersonInOrganizationAssignment, when: personReporting->notEmpty()}
  meterReadingsLink: {type: ActivityRelationship, each: oneMeterReadings in meterReadings}
  readingForIndividualAssignment: {type: ActivityAssignment}
  readingTimeAssignment: {type: DateTimeAssignment}

bindings:
  activityActual.id: meterReadingActivityId.identifier
  activityActual.organizationOrPersonInOrganizationAssignment: personReportingAssignment
  activityActual.activityRelationship: meterReadingsLink
  activityActual.description: cause.descriptor
  activityActual.dateTimeAssignment: readingTimeAssignment
  personReportingAssignment.assignedEntity: personReporting.personInOrganization
  personReportingAssignment.classifiedAs: "'rdl:Reporter'"
  meterReadingsLink.related: oneMeterReadings.activityActual
  readingForIndividualAssignment.assignedActivity: activityActual
  readingForIndividualAssignment.classifiedAs: "'rdl:Activity_subject'"
  readingTimeAssignment.assignedDate: readingTime
  readingTimeAssignment.classifiedAs: "'rdl:Date_measured'"
  readingForIndividual.productAsIndividualView.activityAssignment: readingForIndividualAssignment

ports:
  activityActual: activityActual

example:
  - {$template: OASIS:Organization, contextlessId: ACME}
  - {$template: SwedishDefence:ItemDefinition, ids: M1000}
  - {$template: SwedishDefence:MeterIndividual, ids: MÄT-1, individualOfType: M1000}
  - $template: SwedishDefence:MeterReading
    meterReadingIdentifier: AVL-1
    individualMeterRead: MÄT-1
    readingTime: 2024-03-01
  - {$template: SwedishDefence:ItemDefinition, ids: M2822}
  - {$template: SwedishDefence:ItemIndividual, ids: "1001", individualOfType: M2822}
  - meterReadingActivityId: AVLÄS-1
    personReporting: {organization: ACME, person: {lastName: Mekaniker}, classifiedAs: rdl:Employee}
    meterReadings: AVL-1
    readingForIndividual: "1001"
    cause: Efter flygning.
    readingTime: 2024-03-01T08:00:00Z
