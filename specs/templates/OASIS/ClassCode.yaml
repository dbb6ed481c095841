template: OASIS:ClassCode
description: A code that stands for a class which no library has.
subject: basics
since: 2
source:
  page: https://docs.oasis-open.org/plcs/plcslib/v1.0/csprd01/data/contexts/OASIS/templates/ClassCode/template.html
  coverage: some properties
  notes: "`code` and `descriptions` are reconstructed, since the page was cut off."
primary: code
key: code

references:
  codeContext: {type: OASIS:Organization, create: OASIS:Organization}
  subClassOf: {type: ExternalOwlClass}
  codeSource: {type: OASIS:Document, multiplicity: 0..1}

parts:
  descriptions: {type: OASIS:Descriptor, multiplicity: 0..*}

values:
  code: {type: IdentifierString}

private:
  externalClass: {type: ExternalClass, identity: [code, codeContext.organization]}
  identifier: {type: Identifier}
  membership: {type: SubsetMember, identity: [externalClass, subClassOf]}

bindings:
  externalClass.id: identifier
  externalClass.description: descriptions.descriptor
  externalClass.source: codeSource.documentVersion
  identifier.idString: code
  identifier.identificationContext: codeContext.organization
  identifier.role: "'rdl:Code_value'"
  membership.superset: subClassOf
  membership.subset: externalClass

ports:
  externalClass: externalClass

example:
  - {$template: OASIS:Organization, contextlessId: ACME}
  - {$template: OASIS:Document, ids: AMM-28}
  - code: "520A"
    codeContext: ACME
    subClassOf: sample:SampleDocument
    descriptions: Remove procedure.
    codeSource: AMM-28
