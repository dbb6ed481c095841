# Check this file with `engine lint FILE`, and run it with `engine run FILE data.csv -o out.xml`.
# `engine show NAME` lists the properties of any template or block.
template: TEMPLATE_NAME
description: A certificate. Change it into what you need.
primary: ids # what a bare value stands for
key: ids.id # the text by which other records name this one

# Other records, which this one names.
references:
  issuer:
    type: OASIS:Organization
    multiplicity: 0..1
    create: OASIS:Organization # made if no record has the name
    description: Who has issued it.

# What belongs to this record, and has a template of its own.
parts:
  ids: {type: OASIS:Identification, multiplicity: 1..*}
  names: {type: OASIS:Name, multiplicity: 0..*}

# Text, numbers, flags and dates.
values:
  issued: {type: DateTimeString, multiplicity: 0..1}

# The PSM objects that each record makes.
private:
  certificate:
    type: Certification
    identity: [ids.identifier] # records with the same ids share one object
  issue:
    type: OrganizationOrPersonInOrganizationAssignment
    when: issuer->notEmpty()
  date:
    type: DateTimeAssignment
    when: issued->notEmpty()

# `object.property: OCL expression`. Text inside an expression takes single quotes.
bindings:
  certificate.id: ids.identifier
  certificate.description: names.descriptor
  certificate.organizationOrPersonInOrganizationAssignment: issue
  certificate.dateTimeAssignment: date
  issue.assignedEntity: issuer.organization
  date.assignedDate: issued
  date.classifiedAs: "'rdl:Start_date'"

# What other records may refer to.
ports:
  certificate: certificate

# Rules, which run when all records are in.
constraints:
  DateHasIssuer:
    ocl: issued->notEmpty() implies issuer->notEmpty()
    message: A certificate with a date should have an issuer
    severity: warning

# Records for `engine show` and `engine doc`. The last is the sample.
example:
  - {ids: C-17, names: Type certificate, issuer: ACME, issued: 2024-03-01}
