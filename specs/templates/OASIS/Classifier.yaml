template: OASIS:Classifier
description: Puts something in a class of the reference data.
subject: basics
source:
  page: http://www.plcs.org/plcslib/plcslib/data/contexts/OASIS/templates/Classifier/template_block_defn.html
  coverage: properties
primary: class

references:
  class: {type: ClassSelect}
  classifiedBy:
    type: PersonOrOrganizationOrPersonInOrganizationSelect
    multiplicity: 0..1
    description: Who chose the class. The PSM takes an organization or a person in one, but no person alone.

values:
  startDate: {type: DateTimeString, multiplicity: 0..1, description: When it starts to apply.}
  endDate: {type: DateTimeString, multiplicity: 0..1, description: When it stops applying.}

private:
  classification: {type: Classification}
  author: {type: OrganizationOrPersonInOrganizationAssignment, when: classifiedBy->notEmpty()}
  start: {type: DateTimeAssignment, when: startDate->notEmpty()}
  end: {type: DateTimeAssignment, when: endDate->notEmpty()}

bindings:
  classification.class: class
  classification.organizationOrPersonInOrganizationAssignment: author
  classification.dateTimeAssignment: [start, end]
  author.assignedEntity: classifiedBy
  start.assignedDate: startDate
  start.classifiedAs: "'rdl:Start_date'"
  end.assignedDate: endDate
  end.classifiedAs: "'rdl:End_date'"

ports:
  classification: classification

example:
  - {$template: OASIS:Organization, contextlessId: ACME}
  - $template: OASIS:Part
    ids: PU-100
    classifications: {class: sample:SamplePart, classifiedBy: ACME, startDate: 2024-03-01, endDate: 2030-12-31}

models:
  ap239:
    private:
      author: {type: PersonOrganizationAssignment}
    bindings:
      classification.organizationOrPersonInOrganizationAssignment: ~
      classification.personOrganizationAssignment: author
      author.assignedEntity: ~
      author.assignedPersonOrganization: classifiedBy
