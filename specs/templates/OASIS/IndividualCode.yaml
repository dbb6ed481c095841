template: OASIS:IndividualCode
description: A code that stands for an individual which no library has.
subject: basics
since: 2
source:
  page: https://docs.oasis-open.org/plcs/plcslib/v1.0/csprd01/data/contexts/OASIS/templates/IndividualCode/template.html
  coverage: some properties
  notes: "`code` and `descriptions` are reconstructed, since the page was cut off."
primary: code
key: code

references:
  codeContext: {type: OASIS:Organization, create: OASIS:Organization}
  memberOf: {type: ExternalOwlClass}

parts:
  descriptions: {type: OASIS:Descriptor, multiplicity: 0..*}

values:
  code: {type: IdentifierString}

private:
  externalItem: {type: ExternalItem, identity: [code, codeContext.organization]}
  identifier: {type: Identifier}
  membership: {type: SetMembership, identity: [externalItem, memberOf]}

bindings:
  externalItem.id: identifier
  externalItem.description: descriptions.descriptor
  identifier.idString: code
  identifier.identificationContext: codeContext.organization
  identifier.role: "'rdl:Code_value'"
  membership.ofSet: memberOf
  membership.member: externalItem

ports:
  externalItem: externalItem

example:
  - {$template: OASIS:Organization, contextlessId: ACME}
  - code: "520A"
    codeContext: ACME
    memberOf: sample:SampleDocument
    descriptions: Remove procedure.
