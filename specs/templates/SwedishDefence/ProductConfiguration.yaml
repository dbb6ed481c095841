template: SwedishDefence:ProductConfiguration
description: One configuration of an item definition.
subject: configurations
source:
  page: http://www.plcs.org/plcslib/plcslib/data/contexts/SwedishDefence/templates/ProductConfiguration/template_block_defn.html
  coverage: properties
primary: productConfigurationId
key: productConfigurationId
tree: {link: SwedishDefence:ConfigurationStructure, name: productConfigurationName}

references:
  configuredItemDefinition: {type: SwedishDefence:ItemDefinition}

parts:
  productConfigurationName:
    type: OASIS:Descriptor
    multiplicity: 0..1
    restrict: {path: classifiedAs, to: fmv:Product_configuration_name}
  conceptName: {type: OASIS:Descriptor, multiplicity: 0..1}
  conceptId: {type: OASIS:Identification}

values:
  productConfigurationId: {type: IdentifierString}
  productConfigurationVersionId: {type: IdentifierString}

private:
  configuration:
    type: ProductConfiguration
    description: The PSM has no versions of a configuration, so one object carries the ids of them all.
    identity: [productConfigurationId]
  concept: {type: ProductConcept, identity: [conceptId.identifier]}
  identifier: {type: Identifier}
  versionIdentifier: {type: Identifier}
  applicability:
    type: OASIS:Applicability
    description: Says that the item's view applies under this configuration.

bindings:
  conceptId.role: "'rdl:Product_concept_identification_code'"
  concept.id: conceptId.identifier
  concept.description: conceptName.descriptor
  configuration.itemContext: concept
  configuration.id: [identifier, versionIdentifier]
  configuration.description: productConfigurationName.descriptor
  identifier.idString: productConfigurationId
  identifier.role: "'fmv:Product_configuration_id'"
  versionIdentifier.idString: productConfigurationVersionId
  versionIdentifier.role: "'rdl:Version_identification_code'"
  versionIdentifier.identificationContext: identifier
  applicability.applicableTo: configuredItemDefinition.partViewDefinition
  applicability.appliedParameters: configuration
  applicability.conditionExpressionProxy: "'rdl:AND'"

ports:
  productConfiguration: configuration
  productConcept: concept
  partViewDefinition: configuredItemDefinition.partViewDefinition

example:
  - {$template: SwedishDefence:ItemDefinition, ids: M1000}
  - configuredItemDefinition: M1000
    productConfigurationId: TP-SE-1
    productConfigurationVersionId: "1"
    productConfigurationName: Grundutförande
    conceptId: TP-SE
    conceptName: Transportflygplan

models:
  ap239:
    bindings:
      concept.description: ~
      concept.name: conceptName.descriptor
      concept.productConfiguration: configuration
      configuration.itemContext: ~
      configuration.description: ~
      configuration.name: productConfigurationName.descriptor
