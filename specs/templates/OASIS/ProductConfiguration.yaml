template: OASIS:ProductConfiguration
description: A variant of a product concept, and the designs that realise it.
subject: configurations
source:
  page: http://www.plcs.org/plcslib/plcslib/data/contexts/OASIS/templates/ProductConfiguration/template_block_defn.html
  coverage: whole page
primary: ids
key: ids.id
tree: {link: OASIS:ProductConfigurationStructure, name: names}

references:
  context:
    type: ProductConcept
    description: The concept that this is a variant of.
  designs:
    type: VersionOrDefinitionSelect
    multiplicity: 0..*
    description: Versions or views of the products that realise it.

parts:
  ids:
    type: OASIS:Identification
    multiplicity: 1..*
    restrict: {path: role, to: rdl:Product_configuration_identification_code}
    headers: [Configuration, Configuration ID, Configuration No, Variant, Konfiguration, Variante, ID, Code, Number,
      No, Nr]
  names:
    type: OASIS:Name
    multiplicity: 0..*
    headers: [Name, Title, Nomenclature, Designation, Benämning, Namn, Titel, Bezeichnung, Benennung, Kurztext,
      Description, Beskrivning, Beschreibung]
  descriptions:
    type: OASIS:Descriptor
    multiplicity: 0..*
    headers: [Description, Desc, Descr, Beskrivning, Beschreibung, Long Description, Long Text, Langtext]
  classifications: {type: OASIS:Classifier, multiplicity: 0..*}

private:
  configuration:
    type: ProductConfiguration
  desingAssociation: # spelt as on the page
    type: ItemDesignAssociation
    multiplicity: 0..*
    each: design in designs
  combNameAndDesc:
    type: OASIS:CombineNamesAndDescriptors

bindings:
  combNameAndDesc.names: names
  combNameAndDesc.descriptions: descriptions
  configuration.id: ids.identifier
  configuration.description: combNameAndDesc.combined
  configuration.classifiedAs: classifications.classification
  configuration.itemContext: context
  desingAssociation.configuration: configuration
  desingAssociation.design: design

ports:
  productConf: configuration

example:
  - {$template: OASIS:ProductConcept, ids: TP}
  - {$template: OASIS:Part, ids: AC-100}
  - ids: TP-ER
    names: Extended range
    descriptions: With an auxiliary tank.
    classifications: sample:Preferred
    context: TP
    designs: AC-100

models:
  ap239:
    private:
      effectivity:
        type: Effectivity
        description: The schema has an association for a design, but no element in which that could stand.
        when: designs->notEmpty()
      desingAssociation: {type: EffectivityAssignment}
      combNameAndDesc: ~
    bindings:
      combNameAndDesc.names: ~
      combNameAndDesc.descriptions: ~
      configuration.name: names.descriptor
      configuration.description: descriptions.descriptor
      configuration.itemContext: ~
      context.productConfiguration: configuration
      effectivity.effectivityContext: configuration
      desingAssociation.configuration: ~
      desingAssociation.design: ~
      desingAssociation.assignedEffectivity: effectivity
      desingAssociation.effectivityIndication: "true"
      desingAssociation.roleAsClassString: "'design'"
      design.effectivityAssignment: desingAssociation
