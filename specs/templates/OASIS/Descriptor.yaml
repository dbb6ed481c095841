template: OASIS:Descriptor
description: A piece of text that describes something.
subject: basics
source:
  page: http://www.plcs.org/plcslib/plcslib/data/contexts/OASIS/templates/Descriptor/template_block_defn.html
  coverage: properties
primary: text

references:
  context: {type: IdentificationContextSelect, multiplicity: 0..1, create: OASIS:Organization}
  describedBy:
    type: PersonOrOrganizationOrPersonInOrganizationSelect
    multiplicity: 0..1
    description: Who wrote it. The PSM takes an organization or a person in one, but no person alone.

parts:
  text: {type: LocalizedString}
  id:
    type: OASIS:Identification
    multiplicity: 0..1
    restrict: {path: role, to: rdl:Descriptor_identification_code}
  classifiedAs:
    type: OASIS:Classifier
    multiplicity: 0..*
    restrict: {path: class, to: psm:Descriptor, strict: true}

values:
  startDate: {type: DateTimeString, multiplicity: 0..1, description: When it starts to apply.}
  endDate: {type: DateTimeString, multiplicity: 0..1, description: When it stops applying.}

private:
  descriptor: {type: Descriptor}
  author: {type: OrganizationOrPersonInOrganizationAssignment, when: describedBy->notEmpty()}
  start: {type: DateTimeAssignment, when: startDate->notEmpty()}
  end: {type: DateTimeAssignment, when: endDate->notEmpty()}

bindings:
  descriptor.id: id.identifier
  descriptor.localizedString: text
  descriptor.classifiedAs: classifiedAs.classification
  descriptor.descriptionContext: context
  descriptor.organizationOrPersonInOrganizationAssignment: author
  descriptor.dateTimeAssignment: [start, end]
  author.assignedEntity: describedBy
  start.assignedDate: startDate
  start.classifiedAs: "'rdl:Start_date'"
  end.assignedDate: endDate
  end.classifiedAs: "'rdl:End_date'"

ports:
  descriptor: descriptor

example:
  - {$template: OASIS:Organization, contextlessId: ACME}
  - $template: OASIS:Part
    ids: PU-100
    descriptions:
      text: {value: Drain before removal., lang: en}
      id: N-1
      classifiedAs: sample:SampleDescriptor
      context: ACME
      describedBy: ACME
      startDate: 2024-03-01
      endDate: 2030-12-31

models:
  ap239:
    private:
      author: {type: PersonOrganizationAssignment}
    bindings:
      descriptor.organizationOrPersonInOrganizationAssignment: ~
      descriptor.personOrganizationAssignment: author
      author.assignedEntity: ~
      author.assignedPersonOrganization: describedBy
