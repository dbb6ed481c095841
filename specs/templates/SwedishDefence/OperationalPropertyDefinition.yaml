template: SwedishDefence:OperationalPropertyDefinition
description: A property that is followed up in operation, such as running hours.
subject: properties
source: {coverage: reconstructed}
primary: definition
key: definition

references:
  definition: {type: DefinitionSelect, description: An individual or a class of the reference data.}

private:
  property: {type: ExternalPropertyDefinition, identity: [definition]}

bindings:
  property.definition: definition

ports:
  externalPropertyDefinition: property

example:
  - definition: sample:Mass

models:
  ap239:
    private:
      property: {type: PropertyDefinition}
