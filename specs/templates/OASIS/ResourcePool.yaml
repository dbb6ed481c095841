template: OASIS:ResourcePool
description: A stock of resources.
subject: supply
since: 2
source:
  page: http://www.plcs.org/plcslib/plcslib/data/contexts/OASIS/templates/ResourcePool/template_block_defn.html
  coverage: some properties
  notes: "`validityEndDate` is reconstructed, since the page was cut off."
primary: ids
key: ids.id

references:
  viewDefinitionContext: {type: OASIS:ViewDefinitionContext, default: {}}
  location: {type: Location, multiplicity: 0..1, create: OASIS:Location}
  responsibleOrganization: {type: OASIS:Organization, multiplicity: 0..1}

parts:
  ids:
    type: OASIS:Identification
    multiplicity: 1..*
    restrict: {path: role, to: rdl:Collection_identification_code, applies: some}
    headers: [ID, Number, No, Code, Nr, Nummer]
  versionId: {type: OASIS:Identification, restrict: {path: role, to: rdl:Version_identification_code}}
  classifications:
    type: OASIS:Classifier
    multiplicity: 1..*
    restrict: {path: class, to: psm:Collection, strict: true}
  names: {type: OASIS:Name, multiplicity: 0..*}
  descriptions: {type: OASIS:Descriptor, multiplicity: 0..*}

values:
  validityStartDate: {type: DateTimeString, multiplicity: 0..1}
  validityEndDate: {type: DateTimeString, multiplicity: 0..1}

private:
  collection: {type: Collection, identity: [ids.identifier]}
  collectionVersion: {type: CollectionVersion, identity: [collection, versionId.identifier]}
  collectionViewDefinition:
    type: CollectionViewDefinition
    identity: [collectionVersion, viewDefinitionContext.viewDefinitionContext]
  locationAssignment: {type: LocationAssignment, when: location->notEmpty()}
  responsibleOrganizationAssignment:
    type: OrganizationOrPersonInOrganizationAssignment
    when: responsibleOrganization->notEmpty()
  validityStartDateAssignment: {type: DateTimeAssignment, when: validityStartDate->notEmpty()}
  validityEndDateAssignment: {type: DateTimeAssignment, when: validityEndDate->notEmpty()}

bindings:
  collection.id: ids.identifier
  collection.versions: collectionVersion
  collection.classifiedAs: ["'rdl:Resource_pool'", classifications.classification]
  collection.description: [names.descriptor, descriptions.descriptor]
  collection.locationAssignment: locationAssignment
  collection.organizationOrPersonInOrganizationAssignment: responsibleOrganizationAssignment
  collectionVersion.id: versionId.identifier
  collectionVersion.viewDefinitions: collectionViewDefinition
  collectionVersion.dateTimeAssignment: [validityStartDateAssignment, validityEndDateAssignment]
  collectionViewDefinition.initialContext: viewDefinitionContext.viewDefinitionContext
  locationAssignment.assignedLocation: location
  responsibleOrganizationAssignment.assignedEntity: responsibleOrganization.organization
  responsibleOrganizationAssignment.classifiedAs: "'rdl:Responsible'"
  validityStartDateAssignment.assignedDate: validityStartDate
  validityStartDateAssignment.classifiedAs: "'rdl:Start_date'"
  validityEndDateAssignment.assignedDate: validityEndDate
  validityEndDateAssignment.classifiedAs: "'rdl:End_date'"
  versionId.context: ids->first().identifier

ports:
  collection: collection
  collectionVersion: collectionVersion
  collectionViewDefinition: collectionViewDefinition

constraints:
  EndAfterStart:
    ocl: validityStartDate->isEmpty() or validityEndDate->isEmpty() or validityStartDate <= validityEndDate
    message: The end comes before the start
    severity: warning

example:
  - {$template: OASIS:Organization, contextlessId: ACME}
  - ids: STORE-1
    versionId: "1"
    viewDefinitionContext: {lifeCycleStage: rdl:Utilization_stage}
    classifications: sample:SampleCollection
    names: Main store
    descriptions: Spares for line maintenance.
    location: Hangar 2
    responsibleOrganization: ACME
    validityStartDate: 2024-03-01
    validityEndDate: 2030-12-31
