template: OASIS:Contract
description: A contract, with its parties and its documents.
subject: organizations
source:
  page: http://www.plcs.org/plcslib/plcslib/data/contexts/OASIS/templates/Contract/template_block_defn.html
  coverage: some properties
basedOn: OASIS:ProductConcept
rename: {ProductConcept: Contract, productConcept: contract, Product_concept: Contract}

references:
  documents: {type: OASIS:Document, multiplicity: 0..*}
  contractor: {type: OASIS:Organization, multiplicity: 0..1}
  contractee: {type: OASIS:Organization, multiplicity: 0..1}
  contractorContact: {type: OASIS:PersonInOrganization, multiplicity: 0..1}
  contracteeContact: {type: OASIS:PersonInOrganization, multiplicity: 0..1}
  assignedTo: {type: ContractAssignmentSelect, multiplicity: 0..1}
  applicableLocations: {type: Location, multiplicity: 0..*}

values:
  startDate: {type: DateTimeString, multiplicity: 0..1}
  endDate: {type: DateTimeString, multiplicity: 0..1}

private:
  documentAssignment: {type: DocumentAssignment, each: document in documents}
  locationAssignment: {type: LocationAssignment, each: location in applicableLocations}
  supplier: {type: OrganizationOrPersonInOrganizationAssignment, when: contractor->notEmpty()}
  customer: {type: OrganizationOrPersonInOrganizationAssignment, when: contractee->notEmpty()}
  supplierContact: {type: OrganizationOrPersonInOrganizationAssignment, when: contractorContact->notEmpty()}
  customerContact: {type: OrganizationOrPersonInOrganizationAssignment, when: contracteeContact->notEmpty()}
  assignment: {type: ContractAssignment, when: assignedTo->notEmpty()}
  start: {type: DateTimeAssignment, when: startDate->notEmpty()}
  end: {type: DateTimeAssignment, when: endDate->notEmpty()}

bindings:
  contract.documentAssignment: documentAssignment
  contract.locationAssignment: locationAssignment
  contract.organizationOrPersonInOrganizationAssignment: [supplier, customer, supplierContact, customerContact]
  contract.dateTimeAssignment: [start, end]
  documentAssignment.assignedDocument: document.documentVersion
  locationAssignment.assignedLocation: location
  supplier.assignedEntity: contractor.organization
  supplier.classifiedAs: "'rdl:Contractor'"
  customer.assignedEntity: contractee.organization
  customer.classifiedAs: "'rdl:Contractee'"
  supplierContact.assignedEntity: contractorContact.personInOrganization
  supplierContact.classifiedAs: "'rdl:Contractor_contact'"
  customerContact.assignedEntity: contracteeContact.personInOrganization
  customerContact.classifiedAs: "'rdl:Contractee_contact'"
  assignedTo.contractAssignment: assignment
  assignment.assignedContract: contract
  start.assignedDate: startDate
  start.classifiedAs: "'rdl:Start_date'"
  end.assignedDate: endDate
  end.classifiedAs: "'rdl:End_date'"

example:
  - {$template: OASIS:Organization, contextlessId: ACME}
  - {$template: OASIS:Organization, contextlessId: AIRLINE}
  - {$template: OASIS:Document, ids: SOW-1}
  - {$template: OASIS:Part, ids: PU-100}
  - ids: C-2024-1
    names: Pump support
    descriptions: Repair and spares.
    classifications: sample:SampleContract
    documents: SOW-1
    contractor: ACME
    contractee: AIRLINE
    contractorContact: {organization: ACME, person: {lastName: Seller}, classifiedAs: rdl:Employee}
    contracteeContact: {organization: AIRLINE, person: {lastName: Buyer}, classifiedAs: rdl:Employee}
    assignedTo: PU-100
    applicableLocations: {description: {localizedString: Main base}}
    startDate: 2024-03-01
    endDate: 2030-12-31
