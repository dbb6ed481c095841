template: OASIS:Catalog
description: A catalog, such as an illustrated list of spares.
subject: supply
since: 2
source: {coverage: reconstructed}
primary: ids
key: ids.id

references:
  catalogOf: {type: ProductViewDefinition, multiplicity: 0..1}

parts:
  ids:
    type: OASIS:Identification
    multiplicity: 1..*
    restrict: {path: role, to: rdl:Breakdown_identification_code, applies: some}
    headers: [ID, Number, No, Code, Nr, Nummer]
  versionId:
    type: OASIS:Identification
    multiplicity: 0..1
    restrict: {path: role, to: rdl:Version_identification_code}
  names: {type: OASIS:Name, multiplicity: 0..*}
  descriptions: {type: OASIS:Descriptor, multiplicity: 0..*}

private:
  breakdown: {type: Breakdown, identity: [ids.identifier]}
  breakdownVersion: {type: BreakdownVersion, identity: [breakdown, versionId.identifier]}
  catalogOfLink: {type: BreakdownOf, when: catalogOf->notEmpty()}

bindings:
  breakdown.id: ids.identifier
  breakdown.versions: breakdownVersion
  breakdown.classifiedAs: "'rdl:Parts_catalog'"
  breakdown.description: [names.descriptor, descriptions.descriptor]
  breakdownVersion.id: versionId.identifier
  breakdownVersion.breakdownOf: catalogOfLink
  catalogOfLink.ofView: catalogOf
  versionId.context: ids->first().identifier

ports:
  breakdown: breakdown
  breakdownVersion: breakdownVersion

example:
  - {$template: OASIS:Part, ids: AC-100}
  - ids: IPC
    versionId: "1"
    names: Illustrated parts catalog
    descriptions: For line maintenance.
    catalogOf: AC-100
