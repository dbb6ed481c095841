template: OASIS:RealizedPart
description: One physical item, usually known by a serial number.
subject: parts
source:
  page: http://www.plcs.org/plcslib/plcslib/data/contexts/OASIS/templates/RealizedPart/template_block_defn.html
  coverage: some properties
basedOn: OASIS:Product
rename:
  Product: ProductAsIndividual
  product: productAsIndividual
  ProductVersion: ProductAsRealized
  productVersion: productAsRealized
  ProductViewDefinition: ProductAsIndividualView
  productViewDefinition: productAsIndividualView
  Product_identification_code: Product_as_individual_identification_code
tree: {link: OASIS:RealizedPartAssembly, name: names}

references:
  part: {type: OASIS:Part, multiplicity: 0..1, description: "The design that it was made to, within which its ids are unique."}

parts:
  ids:
    headers: [Serial Number, Serial No, Serial Nr, Serial, SN, Asset ID, Asset No, Serienummer, Serienr,
      Individnummer, Seriennummer, Seriennr, ID]

private:
  design: {type: ProductDesignVersionToIndividual, when: part->notEmpty(), identity: [part.partVersion, productAsRealized]}

bindings:
  ids.context: if part->isEmpty() then null else part.ids->first().identifier endif
  design.productDesignVersion: part.partVersion
  design.individualProduct: productAsRealized

constraints:
  GivenOnce: {ocl: "RealizedPart::allInstances()->isUnique(ids, versionId, viewDefinitionContext)"}

example:
  - {$template: OASIS:Part, ids: PU-100}
  - ids: SN-0042
    versionId: "1"
    part: PU-100
    names: Left pump
    descriptions: Fitted at delivery.
    classifications: sample:SampleProductAsIndividual
    viewDefinitionContext: {applicationDomain: rdl:Maintenance}

models:
  ap239:
    private:
      productAsIndividual: {type: IndividualPart}
      productAsRealized: {type: RealizedIndividualPart}
      productAsIndividualView: {type: IndividualPartView}
      design:
        type: SuppliedObjectRelationship
        description: The schema has an association for this, but no element in which that could stand.
        identity: [part.partVersion, productAsIndividualView]
    bindings:
      productAsIndividual.name: names.descriptor
      productAsIndividual.description: descriptions.descriptor
      productAsRealized.viewDefinitions: ~
      productAsRealized.views: productAsIndividualView
      design.productDesignVersion: ~
      design.individualProduct: ~
      design.related: part.partVersion
      design.relationTypeAsClassString: "'design'"
      productAsIndividualView.suppliedObjectRelationship: design
