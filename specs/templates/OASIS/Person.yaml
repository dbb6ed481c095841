template: OASIS:Person
description: A person.
subject: organizations
source:
  page: http://docs.oasis-open.org/plcs/plcslib/v1.0/csprd02/data/contexts/OASIS/templates/Person/template_block_defn.html
  coverage: some properties
  notes: "The page's parts were not seen, and `ids` stands for them."
primary: lastName
key: ids.id

parts:
  ids:
    type: OASIS:Identification
    multiplicity: 0..*
    restrict: {path: role, to: rdl:Person_identification_code, applies: some}

values:
  lastName: {type: String}
  firstName: {type: String, multiplicity: 0..1}
  middleName: {type: String, multiplicity: 0..1}
  prefixTitles: {type: String, multiplicity: 0..1}
  suffixTitles: {type: String, multiplicity: 0..1}
  dateOfBirth: {type: DateTimeString, multiplicity: 0..1}

private:
  person: {type: Person}
  birth: {type: DateTimeAssignment, when: dateOfBirth->notEmpty()}

bindings:
  person.id: ids.identifier
  person.lastName: lastName
  person.firstName: firstName
  person.middleNames: middleName
  person.prefixTitles: prefixTitles
  person.suffixTitles: suffixTitles
  person.dateTimeAssignment: birth
  birth.assignedDate: dateOfBirth
  birth.classifiedAs: "'rdl:Date_of_birth'"

ports:
  person: person

example:
  - ids: E-17
    lastName: Surname
    firstName: Given name
    middleName: Middle name
    prefixTitles: Dr
    suffixTitles: CEng
    dateOfBirth: 1980-01-31
