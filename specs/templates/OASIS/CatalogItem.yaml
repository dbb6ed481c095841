template: OASIS:CatalogItem
description: An entry of a catalog.
subject: supply
since: 2
source:
  page: http://www.plcs.org/plcslib/plcslib/data/contexts/OASIS/templates/CatalogItem/template_block_defn.html
  coverage: properties
primary: ids
key: ids.id
tree: {link: OASIS:CatalogItemStructure, name: names}

references:
  viewDefinitionContext: {type: OASIS:ViewDefinitionContext, multiplicity: 0..1, default: {}}
  catalog: {type: OASIS:Catalog, multiplicity: 0..1}

parts:
  ids:
    type: OASIS:Identification
    multiplicity: 1..*
    restrict: {path: role, to: rdl:Breakdown_element_identification_code, applies: some}
    headers: [ID, Number, No, Code, Nr, Nummer]
  versionId:
    type: OASIS:Identification
    multiplicity: 0..*
    restrict: {path: role, to: rdl:Version_identification_code}
  names: {type: OASIS:Name, multiplicity: 0..*}
  descriptions: {type: OASIS:Descriptor, multiplicity: 0..*}
  classifications: {type: OASIS:Classifier, multiplicity: 1..*, restrict: {path: class, to: psm:BreakdownElement}}

private:
  breakdownElement: {type: BreakdownElement, identity: [ids.identifier]}
  breakdownElementVersion: {type: BreakdownElementVersion, identity: [breakdownElement, versionId.identifier]}
  breakdownElementDefinition:
    type: BreakdownElementDefinition
    identity: [breakdownElementVersion, viewDefinitionContext.viewDefinitionContext]
  breakdownContext:
    type: BreakdownContext
    when: catalog->notEmpty()
    identity: [breakdownElementDefinition, catalog.breakdownVersion]

bindings:
  breakdownElement.id: ids.identifier
  breakdownElement.versions: breakdownElementVersion
  breakdownElement.classifiedAs: ["'rdl:Catalog_item'", classifications.classification]
  breakdownElement.description: [names.descriptor, descriptions.descriptor]
  breakdownElementVersion.id: versionId.identifier
  breakdownElementVersion.viewDefinitions: breakdownElementDefinition
  breakdownElementDefinition.initialContext: viewDefinitionContext.viewDefinitionContext
  breakdownContext.breakdown: catalog.breakdownVersion
  breakdownContext.breakdownElement: breakdownElementDefinition
  versionId.context: ids->first().identifier

ports:
  breakdownElement: breakdownElement
  breakdownElementVersion: breakdownElementVersion
  breakdownElementDefinition: breakdownElementDefinition

example:
  - {$template: OASIS:Catalog, ids: IPC}
  - ids: "28-22-010"
    versionId: "1"
    viewDefinitionContext: {lifeCycleStage: rdl:Utilization_stage}
    names: Fuel pump
    descriptions: Left wing.
    classifications: sample:SampleBreakdownElement
    catalog: IPC
