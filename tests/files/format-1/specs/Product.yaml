template: OASIS:Product
description: A product of no particular kind, with one version and one view. Parts and documents are based on it.
source: {coverage: reconstructed, notes: No page has this name. It is what the pages of products have in common.}
primary: ids
key: ids.id

references:
  viewDefinitionContext: {type: OASIS:ViewDefinitionContext, multiplicity: 0..1, default: {}}

parts:
  ids:
    type: OASIS:Identification
    multiplicity: 1..*
    description: The same ids with another version are one thing with two versions.
    restrict: {path: role, to: rdl:Product_identification_code, applies: some}
  versionId:
    type: OASIS:Identification
    multiplicity: 0..1
    description: Without it, the record makes a new version that has no id.
    restrict: {path: role, to: rdl:Version_identification_code}
  names: {type: OASIS:Name, multiplicity: 0..*}
  descriptions: {type: OASIS:Descriptor, multiplicity: 0..*}
  classifications:
    type: OASIS:Classifier
    multiplicity: 0..*
    restrict: {path: class, to: psm:Product, strict: true}

private:
  product: {type: Product, identity: [ids.identifier]}
  productVersion: {type: ProductVersion, identity: [versionId.identifier]}
  productViewDefinition:
    type: ProductViewDefinition
    identity: [productVersion, viewDefinitionContext.viewDefinitionContext]

bindings:
  versionId.context: ids->first().identifier
  product.id: ids.identifier
  product.description: [names.descriptor, descriptions.descriptor]
  product.classifiedAs: classifications.classification
  product.versions: productVersion
  productVersion.id: versionId.identifier
  productVersion.viewDefinitions: productViewDefinition
  productViewDefinition.initialContext: viewDefinitionContext.viewDefinitionContext

ports:
  product: product
  productVersion: productVersion
  productViewDefinition: productViewDefinition

constraints:
  GivenOnce:
    ocl: Product::allInstances()->isUnique(ids, versionId, viewDefinitionContext)
    severity: warning
  SameNames:
    consistent: [product, names]
    message: One id has different names, and all of them are kept
    severity: warning

example:
  - ids: PU-100
    versionId: A
    names: Fuel pump
    descriptions: Electric and submerged.
    classifications: sample:SampleProduct
    viewDefinitionContext: {lifeCycleStage: rdl:Development_stage}
