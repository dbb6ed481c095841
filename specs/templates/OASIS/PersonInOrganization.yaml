template: OASIS:PersonInOrganization
description: The role that a person has in an organization.
subject: organizations
source:
  page: http://www.plcs.org/plcslib/plcslib/data/contexts/OASIS/templates/PersonInOrganization/template_block_defn.html
  coverage: properties
key: id.id

references:
  organization: {type: OASIS:Organization}
  person: {type: OASIS:Person}
  address: {type: Address, multiplicity: 0..1}

parts:
  classifiedAs: {type: OASIS:Classifier, multiplicity: 1..*, description: The role.}
  id: {type: OASIS:Identification, multiplicity: 0..1}

values:
  startDate: {type: DateTimeString, multiplicity: 0..1}
  endDate: {type: DateTimeString, multiplicity: 0..1}

private:
  personInOrganization: {type: PersonInOrganization}
  addressAssignment: {type: AddressAssignment, when: address->notEmpty()}
  start: {type: DateTimeAssignment, when: startDate->notEmpty()}
  end: {type: DateTimeAssignment, when: endDate->notEmpty()}

bindings:
  personInOrganization.id: id.identifier
  personInOrganization.concernedPerson: person.person
  personInOrganization.containingOrganization: organization.organization
  personInOrganization.classifiedAs: classifiedAs.classification
  personInOrganization.addressAssignment: addressAssignment
  personInOrganization.dateTimeAssignment: [start, end]
  addressAssignment.assignedAddress: address
  start.assignedDate: startDate
  start.classifiedAs: "'rdl:Start_date'"
  end.assignedDate: endDate
  end.classifiedAs: "'rdl:End_date'"

ports:
  personInOrganization: personInOrganization

example:
  - {$template: OASIS:Organization, contextlessId: ACME}
  - {$template: OASIS:Person, ids: E-17, lastName: Surname}
  - id: POST-3
    organization: ACME
    person: E-17
    classifiedAs: rdl:Employee
    address: {town: Linköping, country: Sweden}
    startDate: 2024-03-01
    endDate: 2030-12-31
