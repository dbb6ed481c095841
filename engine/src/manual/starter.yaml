# Check this file with `engine lint FILE`, and run it with `engine run FILE data.csv -o out.xml`.
# `engine show NAME` lists the properties of any template or block.
template: TEMPLATE_NAME
description: A place where work is done. Change it into what you need.
primary: ids # what a bare value stands for
key: ids.id # the text by which other records name this one

# Other records, which this one names.
references:
  operator:
    type: OASIS:Organization
    multiplicity: 0..1
    create: OASIS:Organization # made if no record has the name
    description: Who runs it.

# What belongs to this record, and has a template of its own.
parts:
  ids: {type: OASIS:Identification, multiplicity: 1..*}
  names: {type: OASIS:Name, multiplicity: 0..*}

# Text, numbers, flags and dates.
values:
  opened: {type: DateTimeString, multiplicity: 0..1}

# The PSM objects that each record makes.
private:
  location:
    type: Location
    identity: [ids.identifier] # records with the same ids share one object
  operation:
    type: OrganizationOrPersonInOrganizationAssignment
    when: operator->notEmpty()
  opening:
    type: DateTimeAssignment
    when: opened->notEmpty()

# `object.property: OCL expression`. Text inside an expression takes single quotes.
bindings:
  location.id: ids.identifier
  location.description: names.descriptor
  location.organizationOrPersonInOrganizationAssignment: operation
  location.dateTimeAssignment: opening
  operation.assignedEntity: operator.organization
  opening.assignedDate: opened
  opening.classifiedAs: "'rdl:Start_date'"

# What other records may refer to.
ports:
  location: location

# Rules, which run when all records are in.
constraints:
  OperatorOnceOpen:
    ocl: opened->notEmpty() implies operator->notEmpty()
    message: A place that has opened should have an operator
    severity: warning

# Records for `engine show` and `engine doc`. The last is the sample.
example:
  - {ids: H-2, names: Hangar 2, operator: ACME, opened: 2024-03-01}
