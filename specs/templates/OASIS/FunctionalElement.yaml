template: OASIS:FunctionalElement
description: One function in a product's functional breakdown.
subject: breakdowns
source:
  page: http://www.plcs.org/plcslib/plcslib/data/contexts/OASIS/templates/FunctionalElement/template_block_defn.html
  coverage: whole page
primary: ids
key: ids.id
tree: {link: OASIS:FunctionalBreakdownStructure, name: names}

references:
  functionalBreakdown:
    type: OASIS:FunctionalBreakdown
    multiplicity: 0..1
    description: The breakdown that the element belongs to.
  viewDefinitionContext:
    type: OASIS:ViewDefinitionContext
    multiplicity: 0..1
    default: {}

parts:
  ids:
    type: OASIS:Identification
    multiplicity: 1..*
    description: The same ids with another `versionId` are one element with two versions.
    restrict: {path: role, to: rdl:Functional_element_identification_code, applies: some}
    headers: [ID, Code, Number, No, Nr, Nummer, Kod, Key, Tag, Tag No, Element, Element ID, Function ID, Function No,
      System ID, System No, Zone, Zone ID, Zone No, Position ID, ATA, SNS, WBS, WBS Code, LCN, Beteckning, Kennung,
      Kennzeichen, Schlüssel]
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
    headers: [Name, Title, Nomenclature, Designation, Benämning, Namn, Titel, Bezeichnung, Benennung, Kurztext, Label,
      Task, Task Name, Function, Funktion, Description, Beskrivning, Beschreibung]
  descriptions:
    type: OASIS:Descriptor
    multiplicity: 0..*
    headers: [Description, Desc, Descr, Beskrivning, Beschreibung, Long Description, Long Text, Langtext]
  classifications:
    type: OASIS:Classifier
    multiplicity: 0..*
    restrict: {path: class, to: psm:FunctionalElement, strict: true}

private:
  functionalElement:
    type: FunctionalElement
    identity: [ids.identifier]
  functionalElementVersion:
    type: FunctionalElementVersion
    multiplicity: 0..1
    identity: [functionalElement, versionId.identifier]
  functionalElementDefinition:
    type: FunctionalElementDefinition
    multiplicity: 0..1
    identity: [functionalElementVersion, viewDefinitionContext.viewDefinitionContext]
  functionalBreakdownContext:
    type: FunctionalBreakdownContext
    multiplicity: 0..1
    when: functionalBreakdown->notEmpty()
    identity: [functionalElementDefinition, functionalBreakdown.functionalBreakdownVersion]
  combNameAndDesc:
    type: OASIS:CombineNamesAndDescriptors

bindings:
  versionId.context: ids->first().identifier
  combNameAndDesc.names: names
  combNameAndDesc.descriptions: descriptions
  functionalElement.id: ids.identifier
  functionalElement.description: combNameAndDesc.combined
  functionalElement.classifiedAs: classifications.classification
  functionalElement.versions: functionalElementVersion
  functionalElementVersion.id: versionId.identifier
  functionalElementVersion.viewDefinitions: functionalElementDefinition
  functionalElementDefinition.initialContext: viewDefinitionContext.viewDefinitionContext
  functionalBreakdownContext.breakdown: functionalBreakdown.functionalBreakdownVersion
  functionalBreakdownContext.breakdownElement: functionalElementDefinition

ports:
  functionalBreakdownContext: functionalBreakdownContext
  functionalElement: functionalElement
  functionalElementVersion: functionalElementVersion
  functionalElementDefinition: functionalElementDefinition

constraints:
  GivenOnce:
    ocl: FunctionalElement::allInstances()->isUnique(ids, versionId, viewDefinitionContext, functionalBreakdown)
    severity: warning
  SameNames:
    consistent: [functionalElement, names]
    message: One id has different names, and the element gets them all
    severity: warning

example:
  - {$template: OASIS:Part, ids: AC-100}
  - {$template: OASIS:FunctionalBreakdown, ids: B-1, breakdownOf: AC-100}
  - ids: 28-10
    versionId: A
    names: Fuel storage
    descriptions: Holds the fuel for a flight.
    classifications: sample:SampleFunctionalElement
    functionalBreakdown: B-1
    viewDefinitionContext: {lifeCycleStage: rdl:Development_stage}

models:
  ap239:
    private:
      functionalElement: {type: BreakdownElement}
      functionalElementVersion: {type: BreakdownElementVersion}
      functionalElementDefinition: {type: BreakdownElementView}
      functionalBreakdownContext: {type: BreakdownMember}
      combNameAndDesc: ~
    bindings:
      combNameAndDesc.names: ~
      combNameAndDesc.descriptions: ~
      functionalElement.breakdownElementTypeAsClassString: "'functional'"
      functionalElement.name: names.descriptor
      functionalElement.description: descriptions.descriptor
      functionalElementVersion.viewDefinitions: ~
      functionalElementVersion.views: functionalElementDefinition
      functionalBreakdownContext.breakdown: ~
      functionalBreakdown.functionalBreakdownVersion.breakdownMember: functionalBreakdownContext
