template: SwedishDefence:InformationElement
description: A unit of content in a publication.
subject: documents
since: 2
source:
  page: http://www.plcs.org/plcslib/plcslib/data/contexts/SwedishDefence/templates/InformationElement/template_block_defn.html
  coverage: some properties
primary: informationElementId
key: informationElementId.id

references:
  dataFile: {type: DigitalFile, multiplicity: 0..1}
  infoCode: {type: OASIS:ClassCode, multiplicity: 0..1}
  InfoElementConcernsItem: {type: SwedishDefence:ItemDefinition, multiplicity: 0..1}

parts:
  informationElementId:
    type: OASIS:Identification
    restrict: {path: role, to: fmv:Information_element_id}
    headers: [ID, Number, No, Code, Nr, Nummer]
  informationElementRevisionId:
    type: OASIS:Identification
    multiplicity: 0..1
    restrict: {path: role, to: rdl:Version_identification_code}
  informationElementHeading: {type: OASIS:Descriptor, multiplicity: 0..1}

private:
  document: {type: Document, identity: [informationElementId.identifier]}
  documentVersion: {type: DocumentVersion, identity: [document, informationElementRevisionId.identifier]}
  context: {type: OASIS:ViewDefinitionContext}
  documentDefinition: {type: DigitalDocumentDefinition, identity: [documentVersion, context.viewDefinitionContext]}
  infoCodeClass: {type: Classification, when: infoCode->notEmpty()}
  infoElementConcernsItemAssignment: {type: DocumentAssignment, when: InfoElementConcernsItem->notEmpty()}

bindings:
  document.id: informationElementId.identifier
  document.versions: documentVersion
  document.description: informationElementHeading.descriptor
  document.classifiedAs: infoCodeClass
  documentVersion.id: informationElementRevisionId.identifier
  documentVersion.viewDefinitions: documentDefinition
  documentDefinition.initialContext: context.viewDefinitionContext
  documentDefinition.files: dataFile
  infoCodeClass.class: infoCode.externalClass
  infoElementConcernsItemAssignment.assignedDocument: documentVersion
  informationElementRevisionId.context: informationElementId.identifier
  InfoElementConcernsItem.partViewDefinition.documentAssignment: infoElementConcernsItemAssignment

ports:
  document: document
  documentVersion: documentVersion
  documentDefinition: documentDefinition

example:
  - {$template: SwedishDefence:BinaryValueFile, ids: ie-1.xml}
  - {$template: OASIS:Organization, contextlessId: ACME}
  - {$template: OASIS:ClassCode, code: "520A", codeContext: ACME, subClassOf: sample:SampleDocument}
  - {$template: SwedishDefence:ItemDefinition, ids: M2822}
  - informationElementId: IE-1
    informationElementRevisionId: "1"
    informationElementHeading: Byte av pump
    dataFile: ie-1.xml
    infoCode: "520A"
    InfoElementConcernsItem: M2822
