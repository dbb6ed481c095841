template: SwedishDefence:FunctionalElement
description: A position in a functional structure.
subject: breakdowns
since: 2
source:
  page: http://www.plcs.org/plcslib/plcslib/data/contexts/SwedishDefence/templates/FunctionalElement/template_block_defn.html
  coverage: properties
primary: functionalElementId
key: functionalElementId.id
tree: {link: OASIS:FunctionalBreakdownStructure, name: functionalElementName}

references:
  breakdown: {type: SwedishDefence:FunctionalBreakdown}
  parent: {type: FunctionalElementDefinition, multiplicity: 0..1}
  physicalElementRealization: {type: SwedishDefence:PhysicalElement, multiplicity: 0..*}
  systemElementRealization: {type: SwedishDefence:SystemElement, multiplicity: 0..*}
  interfaceConnector: {type: SwedishDefence:InterfaceConnector, multiplicity: 0..1}

parts:
  functionalElementId:
    type: OASIS:Identification
    restrict: {path: role, to: fmv:Functional_element_id}
    headers: [ID, Number, No, Code, Nr, Nummer]
  functionalElementVersionId:
    type: OASIS:Identification
    multiplicity: 0..1
    restrict: {path: role, to: rdl:Version_identification_code}
  functionalElementName: {type: OASIS:Name, restrict: {path: classifiedAs, to: fmv:Functional_element_name}}
  functionalElementDescription: {type: OASIS:Descriptor, multiplicity: 0..1}

private:
  functionalElement: {type: FunctionalElement, identity: [functionalElementId.identifier]}
  functionalElementVersion:
    type: FunctionalElementVersion
    identity: [functionalElement, functionalElementVersionId.identifier]
  context: {type: OASIS:ViewDefinitionContext}
  functionalElementDefinition:
    type: FunctionalElementDefinition
    identity: [functionalElementVersion, context.viewDefinitionContext]
  breakdownContext:
    type: FunctionalBreakdownContext
    identity: [functionalElementDefinition, breakdown.functionalBreakdownVersion]
  parentLink: {type: FunctionalElementUsage, when: parent->notEmpty()}
  physicalRealization: {type: BreakdownElementRealization, each: physical in physicalElementRealization}
  systemRealization: {type: BreakdownElementRealization, each: system in systemElementRealization}
  connectorOccurrence: {type: InterfaceConnectorOccurrence, when: interfaceConnector->notEmpty()}

bindings:
  functionalElement.id: functionalElementId.identifier
  functionalElement.versions: functionalElementVersion
  functionalElement.description: [functionalElementName.descriptor, functionalElementDescription.descriptor]
  functionalElementVersion.id: functionalElementVersionId.identifier
  functionalElementVersion.viewDefinitions: functionalElementDefinition
  functionalElementDefinition.initialContext: context.viewDefinitionContext
  breakdownContext.breakdown: breakdown.functionalBreakdownVersion
  breakdownContext.breakdownElement: functionalElementDefinition
  parentLink.related: functionalElementDefinition
  physicalRealization.breakdown: functionalElementDefinition
  physicalRealization.product: physical.physicalElementDefinition
  physicalRealization.classifiedAs: "'fmv:Physical_realization'"
  systemRealization.breakdown: functionalElementDefinition
  systemRealization.product: system.systemElementDefinition
  systemRealization.classifiedAs: "'fmv:System_realization'"
  connectorOccurrence.occurrenceOf: interfaceConnector.interfaceConnectorDefinition
  connectorOccurrence.connectorOn: functionalElementDefinition
  functionalElementVersionId.context: functionalElementId.identifier
  functionalElementId.context: breakdown.functionalStructureId.identifier
  parent.functionalElementUsage: parentLink

ports:
  functionalElement: functionalElement
  functionalElementVersion: functionalElementVersion
  functionalElementDefinition: functionalElementDefinition

example:
  - {$template: SwedishDefence:ItemDefinition, ids: M1000}
  - $template: SwedishDefence:ProductConfiguration
    configuredItemDefinition: M1000
    conceptId: TP-SE
    productConfigurationId: TP-SE-1
    productConfigurationVersionId: "1"
  - $template: SwedishDefence:FunctionalBreakdown
    breakdownOf: TP-SE-1
    functionalStructureId: FS-1
    functionalStructureStatus: fmv:Approved
    functionalStructureCreationDate: 2024-03-01
  - $template: SwedishDefence:FunctionalElement
    functionalElementId: F28
    functionalElementName: Bränsleförsörjning
    breakdown: FS-1
  - $template: SwedishDefence:PhysicalBreakdown
    breakdownOf: TP-SE-1
    physicalStructureId: PS-1
    physicalStructureVersionId: "1"
    physicalStructureType: fmv:Maintenance_breakdown
    physicalStructureStatus: fmv:Approved
  - {$template: SwedishDefence:PhysicalElement, physicalElementId: 28-22-01, breakdown: PS-1}
  - {$template: SwedishDefence:SystemElement, ids: SYS-28}
  - {$template: SwedishDefence:InterfaceConnector, ids: J14, connectorOn: M1000}
  - functionalElementId: F28-22
    functionalElementVersionId: "1"
    functionalElementName: Mata bränsle
    functionalElementDescription: Från tank till motor.
    breakdown: FS-1
    parent: F28
    physicalElementRealization: 28-22-01
    systemElementRealization: SYS-28
    interfaceConnector: J14

models:
  ap239:
    references:
      parent: {type: BreakdownElementView}
    private:
      functionalElement: {type: BreakdownElement}
      functionalElementVersion: {type: BreakdownElementVersion}
      functionalElementDefinition: {type: BreakdownElementView}
      breakdownContext: {type: BreakdownMember}
      parentLink: {type: BreakdownElementHierarchy}
    bindings:
      functionalElement.breakdownElementTypeAsClassString: "'functional'"
      functionalElement.name: functionalElementName.descriptor
      functionalElement.description: functionalElementDescription.descriptor
      functionalElementVersion.viewDefinitions: ~
      functionalElementVersion.views: functionalElementDefinition
      functionalElementDefinition.breakdownElementRealization: [physicalRealization, systemRealization]
      breakdownContext.breakdown: ~
      breakdown.functionalBreakdownVersion.breakdownMember: breakdownContext
      parent.functionalElementUsage: ~
      parent.breakdownElementViewRelationship: parentLink
      parentLink.classifiedAs: "'psm:FunctionalElementUsage'"
      physicalRealization.breakdown: ~
      physicalRealization.product: ~
      physicalRealization.realizedAs: physical.physicalElementDefinition
      systemRealization.breakdown: ~
      systemRealization.product: ~
      systemRealization.realizedAs: system.systemElementDefinition
