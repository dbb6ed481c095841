template: SwedishDefence:Document
description: A document, with one version.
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
