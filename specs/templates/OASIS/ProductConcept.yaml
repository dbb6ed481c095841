template: OASIS:ProductConcept
description: The idea of a product as its market sees it.
subject: configurations
source: {coverage: reconstructed}
primary: ids
key: ids.id

parts:
  ids:
    type: OASIS:Identification
    multiplicity: 1..*
    restrict: {path: role, to: rdl:Product_concept_identification_code, applies: some}
  names: {type: OASIS:Name, multiplicity: 0..*}
  descriptions: {type: OASIS:Descriptor, multiplicity: 0..*}
  classifications:
    type: OASIS:Classifier
    multiplicity: 0..*
    restrict: {path: class, to: psm:ProductConcept, strict: true}

private:
  productConcept: {type: ProductConcept, identity: [ids.identifier]}

bindings:
  productConcept.id: ids.identifier
  productConcept.description: [names.descriptor, descriptions.descriptor]
  productConcept.classifiedAs: classifications.classification

ports:
  productConcept: productConcept

constraints:
  SameNames:
    consistent: [productConcept, names]
    message: One id has different names, and all of them are kept
    severity: warning

example:
  - ids: TP
    names: Regional turboprop
    descriptions: Fifty seats and short runways.
    classifications: sample:SampleProductConcept

models:
  ap239:
    bindings:
      productConcept.name: names.descriptor
      productConcept.description: descriptions.descriptor
