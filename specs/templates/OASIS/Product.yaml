template: OASIS:Product
description: A product of no particular kind, with one version and one view. Parts and documents are based on it.
subject: parts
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
    headers: [Part Number, Part No, Part Nr, Part Num, Part ID, Part Code, PN, Item Number, Item No, Item Nr,
      Item Code, Item ID, Component Number, Component No, Component Code, Component ID, Material Number, Material No,
      Material Code, Article Number, Article No, Product Code, Product Number, Product ID, Stock Code, Stock No, SKU,
      IPN, Artikelnummer, Artikelnr, Artnr, Detaljnummer, Detaljnr, Materialnummer, Materialnr, Teilenummer, Teilenr,
      Sachnummer, Sachnr, Identnummer, Komponentennummer, Komponentnummer, Objektnummer, Objekt-Id, bom-ref, ID,
      Number, No, Nr, Nummer, Code, Part, Item, Component, Artikel, Komponent, Komponente, Teil]
  versionId:
    type: OASIS:Identification
    multiplicity: 0..1
    description: Without it, the version has no id.
    restrict: {path: role, to: rdl:Version_identification_code}
    headers: [Revision, Rev, Rev No, Revision No, Version, Ver, Issue, Utgåva, Revisionsstand, Änderungsindex,
      Änderungsstand, Ausgabe]
  names:
    type: OASIS:Name
    multiplicity: 0..*
    headers: [Name, Title, Nomenclature, Designation, Benämning, Namn, Titel, Bezeichnung, Benennung, Kurztext,
      Materialkurztext, Objektkurztext, Artikeltext, Description, Desc, Descr, Beskrivning, Beschreibung]
  descriptions:
    type: OASIS:Descriptor
    multiplicity: 0..*
    headers: [Description, Desc, Descr, Beskrivning, Beschreibung, Long Description, Long Text, Langtext]
  classifications:
    type: OASIS:Classifier
    multiplicity: 0..*
    restrict: {path: class, to: psm:Product, strict: true}

private:
  product: {type: Product, identity: [ids.identifier]}
  productVersion: {type: ProductVersion, identity: [product, versionId.identifier]}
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
