template: SwedishDefence:PhysicalElement
description: A position in a physical structure, which a suitable item may fill.
subject: breakdowns
source:
  page: http://www.plcs.org/plcslib/plcslib/data/contexts/SwedishDefence/templates/PhysicalElement/template_block_defn.html
  coverage: properties
  notes: The page shows no private parts or ports, and states its two rules in prose.
primary: physicalElementId
key: physicalElementId.id
tree: {link: OASIS:PhysicalBreakdownStructure, name: physicalElementName}

references:
  breakdown:
    type: SwedishDefence:PhysicalBreakdown
    multiplicity: 1..*
    description: The structures that have this position.
  document: {type: SwedishDefence:Document, multiplicity: 0..*}
  hasProperties:
    type: SwedishDefence:OperationalPropertyDefinition
    multiplicity: 0..*
    description: What is followed up at this position.
  interfaceConnector: {type: SwedishDefence:InterfaceConnector, multiplicity: 0..*}

parts:
  physicalElementId:
    type: OASIS:Identification
    description: Unique within each structure. Its context defaults to the first structure's identifier.
    restrict: {path: role, to: fmv:Physical_element_id}
    headers: [ID, Position ID, Positionsnummer, Code, Kod, Number, Nummer, Nr, Beteckning]
  LCNcode:
    type: OASIS:Descriptor
    multiplicity: 0..1
    description: The control number of the logistic support analysis, unique within each structure.
    restrict: {path: classifiedAs, to: fmv:LCN_code}
    headers: [LCN]
  mandatoryPhysicalElement:
    type: OASIS:Classifier
    multiplicity: 0..1
    description: The product cannot be used while the position is empty.
    restrict: {path: class, to: fmv:Mandatory_physical_element}
  mountingRule:
    type: ExternalOwlClass
    multiplicity: 0..1
    restrict: {to: fmv:Mounting_rule}
  physicalElementVersionId:
    type: OASIS:Identification
    multiplicity: 0..1
    restrict: {path: role, to: rdl:Version_identification_code}
  physicalElementName:
    type: OASIS:Name
    multiplicity: 0..1
    restrict: {path: classifiedAs, to: fmv:Physical_element_name}
    headers: [Name, Title, Benämning, Namn, Bezeichnung, Description, Beskrivning]
  lineReplaceableUnit:
    type: OASIS:Classifier
    multiplicity: 0..1
    description: What sits here is swapped on site and repaired elsewhere.
    restrict: {path: class, to: fmv:Line_replaceable_unit}
    headers: [LRU, Utbytesenhet]

private:
  element: {type: PhysicalElement, identity: [physicalElementId.identifier]}
  version: {type: PhysicalElementVersion, identity: [physicalElementVersionId.identifier]}
  definition: {type: PhysicalElementDefinition, identity: [version, view.viewDefinitionContext]}
  view: {type: OASIS:ViewDefinitionContext}
  mounting: {type: Classification, when: mountingRule->notEmpty()}
  breakdownContext: {type: PhysicalBreakdownContext, multiplicity: 1..*, each: structure in breakdown}
  documentAssignment: {type: DocumentAssignment, each: related in document}
  propertyAssignment: {type: PropertyDefinitionAssignment, each: property in hasProperties}
  connectorOccurrence: {type: InterfaceConnectorOccurrence, each: connector in interfaceConnector}

bindings:
  physicalElementId.context: breakdown->first().physicalStructureId.identifier
  physicalElementVersionId.context: physicalElementId.identifier
  element.id: physicalElementId.identifier
  element.description: [physicalElementName.descriptor, LCNcode.descriptor]
  element.classifiedAs: [mandatoryPhysicalElement.classification, mounting, lineReplaceableUnit.classification]
  element.versions: version
  mounting.class: mountingRule
  version.id: physicalElementVersionId.identifier
  version.viewDefinitions: definition
  definition.initialContext: view.viewDefinitionContext
  definition.documentAssignment: documentAssignment
  definition.propertyDefinitionAssignment: propertyAssignment
  breakdownContext.breakdown: structure.physicalBreakdownVersion
  breakdownContext.breakdownElement: definition
  documentAssignment.assignedDocument: related.document
  propertyAssignment.assignedPropertyDefinition: property.externalPropertyDefinition
  connectorOccurrence.occurrenceOf: connector.interfaceConnectorDefinition
  connectorOccurrence.connectorOn: definition

ports:
  physicalElement: element
  physicalElementVersion: version
  physicalElementDefinition: definition

constraints:
  UniqueId:
    ocl: >-
      PhysicalElement::allInstances()
      ->collect(e | e.breakdown->collect(b | Tuple{of = e, breakdown = b.physicalBreakdownVersion}))
      ->isUnique(of.physicalElementId.id, breakdown)
    message: An id may stand only once in a structure
  UniqueLCN:
    ocl: >-
      PhysicalElement::allInstances()->select(LCNcode->notEmpty())
      ->collect(e | e.breakdown->collect(b | Tuple{of = e, breakdown = b.physicalBreakdownVersion}))
      ->isUnique(of.LCNcode.text.value, breakdown)
    message: An LCN may stand only once in a structure
  SameNames:
    consistent: [element, physicalElementName]
    message: One id has different names, and the element gets them all
    severity: warning

example:
  - {$template: SwedishDefence:ItemDefinition, ids: M1000}
  - $template: SwedishDefence:ProductConfiguration
    configuredItemDefinition: M1000
    conceptId: TP-SE
    productConfigurationId: TP-SE-1
    productConfigurationVersionId: "1"
  - $template: SwedishDefence:PhysicalBreakdown
    breakdownOf: TP-SE-1
    physicalStructureId: PS-1
    physicalStructureVersionId: "1"
    physicalStructureType: fmv:Maintenance_breakdown
    physicalStructureStatus: fmv:Approved
  - {$template: SwedishDefence:Document, ids: AMM-28}
  - {$template: SwedishDefence:InterfaceConnector, ids: J14, connectorOn: M1000}
  - breakdown: PS-1
    physicalElementId: 28-22-01
    physicalElementVersionId: "1"
    physicalElementName: Vänster bränslepump
    LCNcode: A2822AA
    mandatoryPhysicalElement: true
    lineReplaceableUnit: true
    mountingRule: sample:Upright_mounting
    document: AMM-28
    hasProperties: {definition: sample:Mass}
    interfaceConnector: J14

models:
  ap239:
    private:
      element: {type: BreakdownElement}
      version: {type: BreakdownElementVersion}
      definition: {type: BreakdownElementView}
      breakdownContext: {type: BreakdownMember}
    bindings:
      element.breakdownElementTypeAsClassString: "'physical'"
      element.name: physicalElementName.descriptor
      element.description: LCNcode.descriptor
      version.viewDefinitions: ~
      version.views: definition
      breakdownContext.breakdown: ~
      structure.physicalBreakdownVersion.breakdownMember: breakdownContext
      documentAssignment.roleAsClassString: "'reference'"
