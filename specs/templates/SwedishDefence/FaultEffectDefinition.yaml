template: SwedishDefence:FaultEffectDefinition
description: What a fault mode does to a function.
subject: faults
since: 2
source:
  page: http://www.plcs.org/plcslib/plcslib/data/contexts/SwedishDefence/templates/FaultEffectDefinition/template.html
  coverage: some properties
  notes: "`ids` and `descriptions` are reconstructed, since the page was cut off."
primary: ids
key: ids.id

references:
  resultOf: {type: SwedishDefence:FaultModeDefinition}
  concernedFunction: {type: SwedishDefence:FunctionalElement, multiplicity: 0..1}

parts:
  ids:
    type: OASIS:Identification
    multiplicity: 0..*
    restrict: {path: role, to: fmv:Fault_effect_id, applies: some}
    headers: [ID, Number, No, Code, Nr, Nummer]
  descriptions: {type: OASIS:Descriptor, multiplicity: 0..*}

private:
  stateDefinition: {type: StateDefinition}
  resultOfLink: {type: StateCauseEffectDefinition}
  concernedFunctionAssignment: {type: StateDefinitionAssignment, when: concernedFunction->notEmpty()}

bindings:
  stateDefinition.definition: "'fmv:Fault_effect'"
  stateDefinition.id: ids.identifier
  stateDefinition.description: descriptions.descriptor
  resultOfLink.related: stateDefinition
  concernedFunctionAssignment.assignedStateDefinition: stateDefinition
  resultOf.stateDefinition.stateCauseEffectDefinition: resultOfLink
  concernedFunction.functionalElementDefinition.stateDefinitionAssignment: concernedFunctionAssignment

ports:
  stateDefinition: stateDefinition

example:
  - {$template: SwedishDefence:ItemDefinition, ids: M2822}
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
  - {$template: SwedishDefence:PhysicalElement, physicalElementId: 28-22-01, breakdown: PS-1}
  - {$template: SwedishDefence:TaskMethod, taskMethodId: ÅTG-1, concernsPlacement: 28-22-01}
  - $template: SwedishDefence:FaultModeDefinition
    faultModeDefinitionId: FEL-1
    faultModeDefinitionDescription: Läckage
    faultOnItem: M2822
    rectifyingTask: ÅTG-1
  - $template: SwedishDefence:FunctionalBreakdown
    breakdownOf: TP-SE-1
    functionalStructureId: FS-1
    functionalStructureStatus: fmv:Approved
    functionalStructureCreationDate: 2024-03-01
  - $template: SwedishDefence:FunctionalElement
    functionalElementId: F28
    functionalElementName: Bränsleförsörjning
    breakdown: FS-1
  - ids: EFF-1
    descriptions: Bränsle går förlorat.
    resultOf: FEL-1
    concernedFunction: F28
