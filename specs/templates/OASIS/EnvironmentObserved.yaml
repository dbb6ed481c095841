template: OASIS:EnvironmentObserved
description: An environment as it was found, with what was measured in it.
subject: operation
since: 2
source:
  page: http://docs.oasis-open.org/plcs/plcslib/v1.0/cs01/plcslib-v1.0-cs01.zip
  coverage: some properties
primary: ids
key: ids.id

references:
  viewDefinitionContext: {type: OASIS:ViewDefinitionContext, default: {}}
  observedByPersOrg: {type: OrganizationOrPersonInOrganizationSelect, multiplicity: 0..*}
  measuringActivity: {type: OASIS:ActualActivity, multiplicity: 0..1}
  measuredEnvironmentProperties: {type: PropertyValue, multiplicity: 0..*, create: OASIS:PropertyValueNumeric}
  definitions: {type: OASIS:EnvironmentDefinition, multiplicity: 0..*}

parts:
  ids:
    type: OASIS:Identification
    multiplicity: 1..*
    restrict: {path: role, to: rdl:Environment_identification_code, applies: some}
    headers: [ID, Number, No, Code, Nr, Nummer]
  descriptions: {type: OASIS:Descriptor, multiplicity: 0..*}

private:
  environment: {type: ObservedEnvironment, identity: [ids.identifier]}
  environmentVersion: {type: ObservedEnvironmentVersion, identity: [environment]}
  environmentView:
    type: ObservedEnvironmentView
    identity: [environmentVersion, viewDefinitionContext.viewDefinitionContext]
  observedByPersOrgAssignment:
    type: OrganizationOrPersonInOrganizationAssignment
    each: oneObservedByPersOrg in observedByPersOrg
  measuringActivityAssignment: {type: ActivityAssignment, when: measuringActivity->notEmpty()}
  measuredEnvironmentPropertiesAssignment:
    type: PropertyValueAssignment
    each: oneMeasuredEnvironmentProperties in measuredEnvironmentProperties
  likeness: {type: ObservedEnvironmentToDefinitionView, each: typical in definitions}

bindings:
  environment.id: ids.identifier
  environment.versions: environmentVersion
  environment.description: descriptions.descriptor
  environmentVersion.viewDefinitions: environmentView
  environmentView.initialContext: viewDefinitionContext.viewDefinitionContext
  environmentView.organizationOrPersonInOrganizationAssignment: observedByPersOrgAssignment
  environmentView.activityAssignment: measuringActivityAssignment
  environmentView.propertyValueAssignment: measuredEnvironmentPropertiesAssignment
  observedByPersOrgAssignment.assignedEntity: oneObservedByPersOrg
  observedByPersOrgAssignment.classifiedAs: "'rdl:Observer'"
  measuringActivityAssignment.assignedActivity: measuringActivity.activityActual
  measuringActivityAssignment.classifiedAs: "'rdl:Measuring_activity'"
  measuredEnvironmentPropertiesAssignment.assignedPropertyValues: oneMeasuredEnvironmentProperties
  likeness.definedEnvironmentView: typical.environmentView
  likeness.observedEnvironmentView: environmentView

ports:
  environment: environment
  environmentVersion: environmentVersion
  environmentView: environmentView

example:
  - {$template: OASIS:Organization, contextlessId: ACME}
  - {$template: OASIS:ActualActivity, ids: A-1}
  - {$template: OASIS:EnvironmentDefinition, $id: arctic, definition: sample:Arctic_climate}
  - ids: ENV-1
    viewDefinitionContext: {lifeCycleStage: rdl:Utilization_stage}
    descriptions: At the northern base.
    observedByPersOrg: ACME
    measuringActivity: A-1
    measuredEnvironmentProperties: {property: sample:Temperature, value: -40, unit: rdl:Degree_Celsius}
    definitions: arctic
