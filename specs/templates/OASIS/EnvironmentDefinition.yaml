template: OASIS:EnvironmentDefinition
description: A typical environment, with its properties.
subject: operation
since: 2
source:
  page: http://www.plcs.org/plcslib/plcslib/data/contexts/OASIS/templates/EnvironmentDefinition/template_block_defn.html
  coverage: some properties
primary: definition
key: definition

references:
  definition: {type: ProxyItemSelect, restrict: {to: psm:EnvironmentDefinition}}
  viewDefinitionContext: {type: OASIS:ViewDefinitionContext, default: {}}
  properties: {type: PropertyValue, multiplicity: 0..*, create: OASIS:PropertyValueNumeric}

parts:
  names: {type: OASIS:Name, multiplicity: 0..*}
  descriptions: {type: OASIS:Descriptor, multiplicity: 0..*}
  classifications:
    type: OASIS:Classifier
    multiplicity: 0..*
    restrict: {path: class, to: psm:EnvironmentDefinition, strict: true}

private:
  environment: {type: EnvironmentDefinition, identity: [definition]}
  environmentVersion: {type: EnvironmentDefinitionVersion, identity: [environment]}
  environmentView:
    type: EnvironmentDefinitionView
    identity: [environmentVersion, viewDefinitionContext.viewDefinitionContext]
  proxy: {type: Proxy}
  propertiesAssignment: {type: PropertyValueAssignment, each: oneProperties in properties}

bindings:
  environment.versions: environmentVersion
  environment.sameAs: proxy
  environment.description: [names.descriptor, descriptions.descriptor]
  environment.classifiedAs: classifications.classification
  environmentVersion.viewDefinitions: environmentView
  environmentView.initialContext: viewDefinitionContext.viewDefinitionContext
  environmentView.propertyValueAssignment: propertiesAssignment
  proxy.sameAsRef: definition
  propertiesAssignment.assignedPropertyValues: oneProperties

ports:
  environment: environment
  environmentVersion: environmentVersion
  environmentView: environmentView

example:
  - definition: sample:Arctic_climate
    viewDefinitionContext: {lifeCycleStage: rdl:Utilization_stage}
    names: Arctic
    descriptions: Winter above the polar circle.
    classifications: sample:SampleEnvironmentDefinition
    properties: {property: sample:Temperature, value: -40, unit: rdl:Degree_Celsius}
