template: OASIS:Organization
description: A company, an authority or another organization.
subject: organizations
source:
  page: http://www.plcs.org/plcslib/plcslib/data/contexts/OASIS/templates/Organization/template_block_defn.html
  coverage: properties
primary: contextlessId
key: contextlessId

references:
  contextlessIdRole:
    type: ClassSelect
    multiplicity: 0..1
    restrict: {to: rdl:Organization_identification_code}

parts:
  contextualIds: {type: OASIS:Identification, multiplicity: 0..*, description: Identifiers that others have issued.}
  names: {type: OASIS:Name, multiplicity: 0..*}
  descriptions: {type: OASIS:Descriptor, multiplicity: 0..*}
  classifications:
    type: OASIS:Classifier
    multiplicity: 0..*
    restrict: {path: class, to: psm:Organization, strict: true}

values:
  contextlessId: {type: IdentifierString, multiplicity: 0..1, description: An identifier that needs no issuer.}

private:
  organization: {type: Organization, identity: [contextlessId, contextlessIdRole, contextualIds.identifier]}
  identifier: {type: Identifier, when: contextlessId->notEmpty()}

bindings:
  contextlessIdRole: if contextlessId->notEmpty() then 'rdl:Organization_identification_code' else null endif
  identifier.idString: contextlessId
  identifier.role: contextlessIdRole
  organization.id: [identifier, contextualIds.identifier]
  organization.description: [names.descriptor, descriptions.descriptor]
  organization.classifiedAs: classifications.classification

ports:
  organization: organization

constraints:
  Identified:
    ocl: contextlessId->notEmpty() or (contextualIds->notEmpty() and contextlessIdRole->isEmpty())
    message: An organization needs `contextlessId`, or else `contextualIds` and no `contextlessIdRole`

example:
  - contextlessId: ACME
    contextlessIdRole: sample:Supplier_code
    contextualIds: {id: 556000-0001, context: Company register}
    names: Acme Aircraft
    descriptions: Maker of regional aircraft.
    classifications: sample:SampleOrganization

models:
  ap239:
    private:
      holder:
        type: PersonOrganizationInPosition
        description: An organization stands only inside this, which needs a position.
        identity: [organization]
      position: {type: Position, identity: [organization]}
    bindings:
      holder.personOrganization: organization
      holder.position: position
      organization.position: position
      organization.name: names.descriptor
      organization.description: descriptions.descriptor
