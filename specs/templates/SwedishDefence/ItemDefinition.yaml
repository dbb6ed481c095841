template: SwedishDefence:ItemDefinition
description: The definition of an item. In the PSM it is a part.
subject: parts
source: {coverage: reconstructed}
basedOn: OASIS:Product
rename: {Product: Part, product: part}
tree: {link: SwedishDefence:ItemDefinitionStructure, parent: superior, child: inferior, name: names}

parts:
  ids:
    restrict: {path: role, to: fmv:Item_id, applies: some}

ports:
  identifier: ids->first().identifier

constraints:
  GivenOnce: {ocl: "ItemDefinition::allInstances()->isUnique(ids, versionId, viewDefinitionContext)"}

models:
  ap239:
    private:
      partViewDefinition: {type: PartView}
    bindings:
      part.name: names.descriptor
      part.description: descriptions.descriptor
      partVersion.viewDefinitions: ~
      partVersion.views: partViewDefinition
