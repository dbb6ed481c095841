template: SwedishDefence:ItemDefinition
description: The definition of an item. In the PSM it is a part.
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
