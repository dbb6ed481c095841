template: OASIS:ResourceOrder
description: An order for supplies.
subject: supply
since: 2
source:
  page: http://www.plcs.org/plcslib/plcslib/data/contexts/OASIS/templates/ResourceOrder/template_block_defn.html
  coverage: some properties
primary: ids
key: ids.id

references:
  supplier: {type: OASIS:Organization, multiplicity: 0..1}
  customer: {type: OASIS:Organization, multiplicity: 0..1}
  status: {type: ProxyItemSelect, multiplicity: 0..1}
  documents: {type: OASIS:Document, multiplicity: 0..*}
  contract: {type: OASIS:Contract, multiplicity: 0..1}

parts:
  ids:
    type: OASIS:Identification
    multiplicity: 1..*
    restrict: {path: role, to: rdl:Work_request_identification_code}
    headers: [ID, Number, No, Code, Nr, Nummer]
  name: {type: OASIS:Name, multiplicity: 0..1}
  description: {type: OASIS:Descriptor, multiplicity: 0..*}
  classifications:
    type: OASIS:Classifier
    multiplicity: 1..*
    restrict: {path: class, to: rdl:Resource_order, applies: some}
    default: rdl:Resource_order

values:
  orderDate: {type: DateTimeString, multiplicity: 0..1}

private:
  workRequest: {type: WorkRequest}
  supplierAssignment: {type: OrganizationOrPersonInOrganizationAssignment, when: supplier->notEmpty()}
  customerAssignment: {type: OrganizationOrPersonInOrganizationAssignment, when: customer->notEmpty()}
  statusAssignment: {type: StateDefinitionAssignment, when: status->notEmpty()}
  statusDefinition: {type: StateDefinition, when: status->notEmpty(), identity: [status]}
  documentsAssignment: {type: DocumentAssignment, each: oneDocuments in documents}
  contractAssignment: {type: ContractAssignment, when: contract->notEmpty()}
  orderDateAssignment: {type: DateTimeAssignment, when: orderDate->notEmpty()}

bindings:
  workRequest.id: ids.identifier
  workRequest.description: [name.descriptor, description.descriptor]
  workRequest.classifiedAs: classifications.classification
  workRequest.organizationOrPersonInOrganizationAssignment: [supplierAssignment, customerAssignment]
  workRequest.stateDefinitionAssignment: statusAssignment
  workRequest.documentAssignment: documentsAssignment
  workRequest.contractAssignment: contractAssignment
  workRequest.dateTimeAssignment: orderDateAssignment
  supplierAssignment.assignedEntity: supplier.organization
  supplierAssignment.classifiedAs: "'rdl:Supplier'"
  customerAssignment.assignedEntity: customer.organization
  customerAssignment.classifiedAs: "'rdl:Customer'"
  statusAssignment.assignedStateDefinition: statusDefinition
  statusDefinition.definition: status
  documentsAssignment.assignedDocument: oneDocuments.documentVersion
  contractAssignment.assignedContract: contract.contract
  orderDateAssignment.assignedDate: orderDate
  orderDateAssignment.classifiedAs: "'rdl:Date_ordered'"

ports:
  workRequest: workRequest

example:
  - {$template: OASIS:Organization, contextlessId: ACME}
  - {$template: OASIS:Organization, contextlessId: AIRLINE}
  - {$template: OASIS:Document, ids: AMM-28}
  - {$template: OASIS:Contract, ids: C-1}
  - ids: PO-1
    name: Seals
    description: For the spring overhaul.
    classifications: sample:Urgent_order
    supplier: ACME
    customer: AIRLINE
    status: rdl:Order_placed
    documents: AMM-28
    contract: C-1
    orderDate: 2024-03-01
