template: SwedishDefence:ExternalActor
description: An organization outside the armed forces, such as a supplier.
subject: organizations
since: 2
source: {coverage: reconstructed}
basedOn: OASIS:Organization

bindings:
  organization.classifiedAs: [classifications.classification, "'fmv:External_actor'"]

example:
  - {$template: SwedishDefence:ExternalActor, contextlessId: SUPPLIER}
  - contextlessId: SUPPLIER
    contextlessIdRole: sample:Supplier_code
    contextualIds: {id: "556000-0001", context: Company register}
    names: Leverantören AB
    descriptions: Tillverkar pumpar.
    classifications: sample:SampleOrganization
