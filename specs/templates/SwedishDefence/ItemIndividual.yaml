template: SwedishDefence:ItemIndividual
description: One serialised item.
subject: parts
since: 2
source:
  page: http://www.plcs.org/plcslib/plcslib/data/contexts/SwedishDefence/templates/ItemIndividual/template.html
  coverage: some properties
  notes: >-
    Of `individualOfType`, only the name and the lower bound were seen. The rest is that of OASIS:RealizedPart, and is
    reconstructed.
basedOn: OASIS:RealizedPart

references:
  part: ~
  individualOfType: {type: SwedishDefence:ItemDefinition}
  individualFollowsConfiguration: {type: SwedishDefence:ProductConfiguration, multiplicity: 0..1}

parts:
  ids: {restrict: {path: role, to: fmv:Individual_id, applies: some}}

private:
  design: {when: ~, identity: [individualOfType.partVersion, productAsRealized]}
  configuration: {type: ItemDesignAssociation, when: individualFollowsConfiguration->notEmpty()}

bindings:
  design.productDesignVersion: individualOfType.partVersion
  configuration.configuration: individualFollowsConfiguration.productConfiguration
  configuration.design: productAsRealized
  ids.context: individualOfType.ids->first().identifier

example:
  - {$template: SwedishDefence:ItemDefinition, ids: M2822}
  - {$template: SwedishDefence:ItemIndividual, ids: "1001", individualOfType: M2822}
  - {$template: SwedishDefence:ItemDefinition, ids: M1000}
  - $template: SwedishDefence:ProductConfiguration
    configuredItemDefinition: M1000
    conceptId: TP-SE
    productConfigurationId: TP-SE-1
    productConfigurationVersionId: "1"
  - ids: "1001"
    versionId: "1"
    names: Vänster pump
    descriptions: Monterad vid leverans.
    classifications: sample:SampleProductAsIndividual
    viewDefinitionContext: {applicationDomain: rdl:Maintenance}
    individualOfType: M2822
    individualFollowsConfiguration: TP-SE-1

models: ~
