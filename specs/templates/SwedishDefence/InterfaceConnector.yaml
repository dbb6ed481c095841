template: SwedishDefence:InterfaceConnector
description: A connector by which a product meets another.
subject: breakdowns
source: {coverage: reconstructed}
basedOn: OASIS:Product
rename:
  Product: InterfaceConnector
  product: interfaceConnector
  ProductViewDefinition: InterfaceConnectorDefinition
  productViewDefinition: interfaceConnectorDefinition
  Product_identification_code: Interface_connector_identification_code

references:
  connectorOn: {type: ProductViewDefinition, description: The product that has the connector.}

bindings:
  interfaceConnectorDefinition.connectorOn: connectorOn

example:
  - {$template: SwedishDefence:ItemDefinition, ids: M1000}
  - ids: J14
    versionId: A
    connectorOn: M1000
    names: Power plug
    descriptions: 28 V supply.
    classifications: sample:SampleInterfaceConnector
    viewDefinitionContext: {applicationDomain: rdl:Maintenance}

models:
  ap239:
    references:
      connectorOn: {type: InterfaceDefinitionConnectionSelect}
    private:
      interfaceConnectorDefinition: {type: InterfaceConnectorView}
    bindings:
      interfaceConnector.name: names.descriptor
      interfaceConnector.description: descriptions.descriptor
      interfaceConnectorVersion.viewDefinitions: ~
      interfaceConnectorVersion.views: interfaceConnectorDefinition
