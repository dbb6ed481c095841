template: OASIS:Identification
description: An identifier with a role, unique within its context.
subject: basics
source:
  page: http://docs.oasis-open.org/plcs/plcslib/v1.0/csd01/data/contexts/OASIS/templates/Identification/template_block_defn.html
  coverage: some properties
  notes: "The page also has two dates, whose names were not seen."
primary: id

references:
  role:
    type: ClassSelect
    description: What kind of identifier it is. The template that uses it narrows this, and gives the default.
    restrict: {to: psm:Identifier}
  context:
    type: IdentificationContextSelect
    multiplicity: 0..1
    description: Who issued it. A name that no record has makes an organization.
    create: OASIS:Organization

parts:
  classifiedAs:
    type: OASIS:Classifier
    multiplicity: 0..*
    restrict: {path: class, to: psm:Identifier, strict: true}

values:
  id: {type: IdentifierString, description: The identifier itself.}

private:
  identifier: {type: Identifier}

bindings:
  identifier.idString: id
  identifier.role: role
  identifier.identificationContext: context
  identifier.classifiedAs: classifiedAs.classification

ports:
  identifier: identifier

example:
  - $template: OASIS:Part
    ids: {id: PU-100, role: sample:Legacy_part_number, context: ACME, classifiedAs: sample:SampleIdentifier}

models:
  ap239: {}
