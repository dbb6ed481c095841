template: OASIS:EventReport
description: The report of an event, which gathers all that concerns it.
subject: faults
since: 2
source:
  page: http://www.plcs.org/plcslib/plcslib/data/contexts/OASIS/templates/EventReport/template_block_defn.html
  coverage: some properties
primary: ids
key: ids.id

references:
  viewDefinitionContext: {type: OASIS:ViewDefinitionContext, default: {}}
  documents: {type: OASIS:Document, multiplicity: 0..*}
  reportedBy: {type: PersonOrOrganizationOrPersonInOrganizationSelect, multiplicity: 0..1}
  approvals: {type: Approval, multiplicity: 0..*}
  contract: {type: OASIS:Contract, multiplicity: 0..1}

parts:
  ids:
    type: OASIS:Identification
    multiplicity: 1..*
    restrict: {path: role, to: rdl:Collection_identification_code, applies: some}
    headers: [ID, Number, No, Code, Nr, Nummer]
  versionId: {type: OASIS:Identification, restrict: {path: role, to: rdl:Version_identification_code}}
  classifications:
    type: OASIS:Classifier
    multiplicity: 0..*
    restrict: {path: class, to: psm:Collection, strict: true}
  names: {type: OASIS:Name, multiplicity: 0..*}
  descriptions: {type: OASIS:Descriptor, multiplicity: 0..*}
  status: {type: OASIS:StateAssertion, multiplicity: 0..1}

values:
  creationDate: {type: DateTimeString}

private:
  collection: {type: Collection, identity: [ids.identifier]}
  collectionVersion: {type: CollectionVersion, identity: [collection, versionId.identifier]}
  collectionViewDefinition:
    type: CollectionViewDefinition
    identity: [collectionVersion, viewDefinitionContext.viewDefinitionContext]
  documentsAssignment: {type: DocumentAssignment, each: oneDocuments in documents}
  reportedByAssignment: {type: OrganizationOrPersonInOrganizationAssignment, when: reportedBy->notEmpty()}
  approvalsAssignment: {type: ApprovalAssignment, each: oneApprovals in approvals}
  contractAssignment: {type: ContractAssignment, when: contract->notEmpty()}
  statusAssignment: {type: StateAssignment, when: status->notEmpty()}
  creationDateAssignment: {type: DateTimeAssignment}

bindings:
  collection.id: ids.identifier
  collection.versions: collectionVersion
  collection.classifiedAs: ["'rdl:Event_report'", classifications.classification]
  collection.description: [names.descriptor, descriptions.descriptor]
  collectionVersion.id: versionId.identifier
  collectionVersion.viewDefinitions: collectionViewDefinition
  collectionVersion.documentAssignment: documentsAssignment
  collectionVersion.organizationOrPersonInOrganizationAssignment: reportedByAssignment
  collectionVersion.approvalAssignment: approvalsAssignment
  collectionVersion.contractAssignment: contractAssignment
  collectionVersion.stateAssignment: statusAssignment
  collectionVersion.dateTimeAssignment: creationDateAssignment
  collectionViewDefinition.initialContext: viewDefinitionContext.viewDefinitionContext
  documentsAssignment.assignedDocument: oneDocuments.documentVersion
  reportedByAssignment.assignedEntity: reportedBy
  reportedByAssignment.classifiedAs: "'rdl:Reporter'"
  approvalsAssignment.assignedApproval: oneApprovals
  contractAssignment.assignedContract: contract.contract
  statusAssignment.assignedState: status.state
  creationDateAssignment.assignedDate: creationDate
  creationDateAssignment.classifiedAs: "'rdl:Date_created'"
  versionId.context: ids->first().identifier

ports:
  collection: collection
  collectionVersion: collectionVersion
  collectionViewDefinition: collectionViewDefinition

example:
  - {$template: OASIS:Document, ids: AMM-28}
  - {$template: OASIS:Organization, contextlessId: AIRLINE}
  - {$template: OASIS:Approval, ids: AP-1}
  - {$template: OASIS:Contract, ids: C-1}
  - ids: ER-1
    versionId: "1"
    viewDefinitionContext: {lifeCycleStage: rdl:Utilization_stage}
    classifications: sample:SampleCollection
    names: Fuel leak
    descriptions: Found after landing.
    documents: AMM-28
    reportedBy: AIRLINE
    approvals: AP-1
    contract: C-1
    status: rdl:Approval_pending
    creationDate: 2024-03-01
