template: OASIS:Fleet
description: Products that are grouped for a purpose.
subject: operation
since: 2
source:
  page: http://www.plcs.org/plcslib/plcslib/data/contexts/OASIS/templates/Fleet/template.html
  coverage: some properties
  notes: >-
    `versionId`, `viewDefinitionContext`, `classifications`, `names`, `descriptions` and `operator` are reconstructed,
    since the page was cut off.
primary: ids
key: ids.id

references:
  viewDefinitionContext: {type: OASIS:ViewDefinitionContext, multiplicity: 0..1, default: {}}
  operator: {type: OrganizationOrPersonInOrganizationSelect, multiplicity: 0..1}

parts:
  ids:
    type: OASIS:Identification
    multiplicity: 1..*
    restrict: {path: role, to: rdl:Collection_identification_code, applies: some}
    headers: [ID, Number, No, Code, Nr, Nummer]
  versionId:
    type: OASIS:Identification
    multiplicity: 0..1
    restrict: {path: role, to: rdl:Version_identification_code}
  classifications:
    type: OASIS:Classifier
    multiplicity: 0..*
    restrict: {path: class, to: psm:Collection, strict: true}
  names: {type: OASIS:Name, multiplicity: 0..*}
  descriptions: {type: OASIS:Descriptor, multiplicity: 0..*}

private:
  collection: {type: Collection, identity: [ids.identifier]}
  collectionVersion: {type: CollectionVersion, identity: [collection, versionId.identifier]}
  collectionViewDefinition:
    type: CollectionViewDefinition
    identity: [collectionVersion, viewDefinitionContext.viewDefinitionContext]
  operatorAssignment: {type: OrganizationOrPersonInOrganizationAssignment, when: operator->notEmpty()}

bindings:
  collection.id: ids.identifier
  collection.versions: collectionVersion
  collection.classifiedAs: ["'rdl:Fleet'", classifications.classification]
  collection.description: [names.descriptor, descriptions.descriptor]
  collection.organizationOrPersonInOrganizationAssignment: operatorAssignment
  collectionVersion.id: versionId.identifier
  collectionVersion.viewDefinitions: collectionViewDefinition
  collectionViewDefinition.initialContext: viewDefinitionContext.viewDefinitionContext
  operatorAssignment.assignedEntity: operator
  operatorAssignment.classifiedAs: "'rdl:Operator'"
  versionId.context: ids->first().identifier

ports:
  collection: collection
  collectionVersion: collectionVersion
  collectionViewDefinition: collectionViewDefinition

example:
  - {$template: OASIS:Organization, contextlessId: AIRLINE}
  - ids: NORTH
    versionId: "1"
    viewDefinitionContext: {lifeCycleStage: rdl:Utilization_stage}
    classifications: sample:SampleCollection
    names: Northern fleet
    descriptions: Based above the polar circle.
    operator: AIRLINE
