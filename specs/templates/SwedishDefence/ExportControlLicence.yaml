template: SwedishDefence:ExportControlLicence
description: The authority to share data that is under export control.
subject: documents
since: 2
source:
  page: http://www.plcs.org/plcslib/plcslib/data/contexts/SwedishDefence/templates/ExportControlLicence/template.html
  coverage: some properties
  notes: "`ids`, `startDate`, `endDate` and `appliesTo` are reconstructed, since the page was cut off."
primary: ids
key: ids.id

references:
  endUserStatement: {type: SwedishDefence:Document}
  supportingDocument: {type: SwedishDefence:Document, multiplicity: 0..*}
  appliesTo: {type: InformationUsageRightAssignmentSelect, multiplicity: 0..*}

parts:
  ids:
    type: OASIS:Identification
    multiplicity: 0..*
    restrict: {path: role, to: fmv:Licence_id, applies: some}
    headers: [ID, Number, No, Code, Nr, Nummer]
  policy: {type: OASIS:Descriptor}

values:
  startDate: {type: DateTimeString, multiplicity: 0..1}
  endDate: {type: DateTimeString, multiplicity: 0..1}

private:
  informationUsageRight: {type: InformationUsageRight}
  right: {type: InformationRight}
  endUserStatementAssignment: {type: DocumentAssignment}
  supportingDocumentAssignment: {type: DocumentAssignment, each: oneSupportingDocument in supportingDocument}
  startDateAssignment: {type: DateTimeAssignment, when: startDate->notEmpty()}
  endDateAssignment: {type: DateTimeAssignment, when: endDate->notEmpty()}
  appliesToAssignment: {type: InformationUsageRightAssignment, each: oneAppliesTo in appliesTo}

bindings:
  informationUsageRight.id: ids.identifier
  informationUsageRight.classifiedAs: "'fmv:Export_control_licence'"
  informationUsageRight.grantsRight: right
  informationUsageRight.documentAssignment: [endUserStatementAssignment, supportingDocumentAssignment]
  informationUsageRight.dateTimeAssignment: [startDateAssignment, endDateAssignment]
  right.description: policy.descriptor
  endUserStatementAssignment.assignedDocument: endUserStatement.documentVersion
  endUserStatementAssignment.classifiedAs: "'fmv:End_user_statement'"
  supportingDocumentAssignment.assignedDocument: oneSupportingDocument.documentVersion
  supportingDocumentAssignment.classifiedAs: "'fmv:Supporting_document'"
  startDateAssignment.assignedDate: startDate
  startDateAssignment.classifiedAs: "'rdl:Start_date'"
  endDateAssignment.assignedDate: endDate
  endDateAssignment.classifiedAs: "'rdl:End_date'"
  appliesToAssignment.assignedInformationUsageRight: informationUsageRight
  oneAppliesTo.informationUsageRightAssignment: appliesToAssignment

ports:
  informationUsageRight: informationUsageRight

constraints:
  EndAfterStart:
    ocl: startDate->isEmpty() or endDate->isEmpty() or startDate <= endDate
    message: The end comes before the start
    severity: warning

example:
  - {$template: SwedishDefence:Document, ids: DOK-1}
  - {$template: SwedishDefence:Document, ids: DOK-2}
  - {$template: SwedishDefence:ItemDefinition, ids: M2822}
  - ids: LIC-1
    policy: Får inte lämnas till tredje land.
    endUserStatement: DOK-1
    supportingDocument: DOK-2
    startDate: 2024-03-01T08:00:00Z
    endDate: 2024-03-01T11:30:00Z
    appliesTo: M2822
