template: SwedishDefence:Document
description: A document, with one version.
subject: documents
source: {coverage: reconstructed}
basedOn: OASIS:Product
rename:
  Product: Document
  product: document
  ProductViewDefinition: DocumentDefinition
  productViewDefinition: documentDefinition
  PU-100: AMM-28
  Fuel pump: Maintenance manual
  Electric and submerged: The chapter on fuel

parts:
  ids:
    restrict: {path: role, to: fmv:Document_id, applies: some}

models:
  ap239:
    references:
      viewDefinitionContext: {default: ~}
    private:
      collection:
        type: Collection
        description: The view of a document has no context, so it is assigned to a collection whose view has.
        when: viewDefinitionContext->notEmpty()
        identity: [viewDefinitionContext.viewDefinitionContext]
      collectionVersion: {type: CollectionVersion, when: collection->notEmpty(), identity: [collection]}
      collectionView: {type: CollectionView, when: collection->notEmpty(), identity: [collectionVersion]}
      context: {type: CollectionAssignment, when: collection->notEmpty()}
    bindings:
      document.name: names.descriptor
      document.description: descriptions.descriptor
      documentVersion.viewDefinitions: ~
      documentVersion.views: documentDefinition
      documentDefinition.initialContext: ~
      documentDefinition.collectionAssignment: context
      context.assignedCollection: collectionView
      context.roleAsClassString: "'view context'"
      collection.versions: collectionVersion
      collectionVersion.views: collectionView
      collectionView.initialContext: viewDefinitionContext.viewDefinitionContext
