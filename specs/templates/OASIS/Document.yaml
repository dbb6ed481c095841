template: OASIS:Document
description: A document, with one version and the files or the paper copies that hold it.
subject: documents
source:
  page: http://www.plcs.org/plcslib/plcslib/data/contexts/OASIS/templates/Document/template_block_defn.html
  coverage: some properties
  notes: "`names` and `classifications` are added."
basedOn: OASIS:Product
rename:
  Product: Document
  product: document
  ProductViewDefinition: DigitalDocumentDefinition
  productViewDefinition: documentDefinition

references:
  files: {type: DigitalFile, multiplicity: 0..*}
  hardcopies: {type: Hardcopy, multiplicity: 0..*}

private:
  printContext:
    type: OASIS:ViewDefinitionContext
    description: Two views of one version cannot share a context, so paper has its own.
    when: hardcopies->notEmpty()
  printed:
    type: PhysicalDocumentDefinition
    when: hardcopies->notEmpty()
    identity: [documentVersion]

bindings:
  documentVersion.viewDefinitions: [documentDefinition, printed]
  documentDefinition.files: files
  printContext.applicationDomain: "'rdl:Printed_documentation'"
  printed.initialContext: printContext.viewDefinitionContext
  printed.components: hardcopies

example:
  - ids: AMM-28
    versionId: "3"
    names: Maintenance manual
    descriptions: The chapter on fuel.
    classifications: sample:SampleDocument
    files: {id: {idString: amm-28.pdf, role: psm:Identifier}}
    hardcopies: {id: {idString: Binder 4, role: psm:Identifier}}
    viewDefinitionContext: {applicationDomain: rdl:Maintenance}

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
      printContext: ~
    bindings:
      document.name: names.descriptor
      document.description: descriptions.descriptor
      documentVersion.viewDefinitions: ~
      documentVersion.views: [documentDefinition, printed]
      documentDefinition.initialContext: ~
      documentDefinition.collectionAssignment: context
      context.assignedCollection: collectionView
      context.roleAsClassString: "'view context'"
      collection.versions: collectionVersion
      collectionVersion.views: collectionView
      collectionView.initialContext: viewDefinitionContext.viewDefinitionContext
      printContext.applicationDomain: ~
      printed.initialContext: ~
