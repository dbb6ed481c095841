template: SwedishDefence:MessageWrapper
description: Who sent a message to whom and when, and how secret it is.
subject: documents
since: 2
source:
  page: http://www.plcs.org/plcslib/plcslib/data/contexts/SwedishDefence/templates/MessageWrapper/template_block_defn.html
  coverage: some properties
  notes: "`contents` is reconstructed, since the page was cut off."
primary: messageId
key: messageId

references:
  messageSentBy: {type: OASIS:Organization}
  messageSentTo: {type: OASIS:Organization}
  CDRLReference: {type: SwedishDefence:Document, multiplicity: 0..1}
  contents: {type: MessageContentSelect, multiplicity: 0..*}

parts:
  OSLParagraphReferences:
    type: OASIS:Descriptor
    multiplicity: 0..1
    restrict: {path: classifiedAs, to: fmv:OSLParagraphReferences}
  SSLParagraphReferences:
    type: OASIS:Descriptor
    multiplicity: 0..1
    restrict: {path: classifiedAs, to: fmv:SSLParagraphReferences}
  securityClassification: {type: ExternalOwlObject, multiplicity: 0..1}

values:
  messageId: {type: IdentifierString}
  dateMessageSent: {type: DateTimeString}

private:
  message: {type: Message}
  library: {type: ExchangeContextClassLibrary, identity: ["'http://plcs.fmv.se/rd/SwedishDefence-rdl-en'"]}
  envelope: {type: Envelope}
  identifier: {type: Identifier}
  messageSentByAssignment: {type: OrganizationOrPersonInOrganizationAssignment}
  messageSentToAssignment: {type: OrganizationOrPersonInOrganizationAssignment}
  dateMessageSentAssignment: {type: DateTimeAssignment}
  cDRLReferenceAssignment: {type: DocumentAssignment, when: CDRLReference->notEmpty()}
  secrecy: {type: SecurityClassification, when: securityClassification->notEmpty(), identity: [securityClassification]}
  secured: {type: SecurityClassificationAssignment, when: secrecy->notEmpty()}

bindings:
  message.classifiedAs: "'fmv:Wrapped_message'"
  message.exchangeContextClassLibrary: library
  message.id: identifier
  message.documentAssignment: cDRLReferenceAssignment
  message.description: [OSLParagraphReferences.descriptor, SSLParagraphReferences.descriptor]
  message.contains: contents
  library.libraryId: "'http://plcs.fmv.se/rd/SwedishDefence-rdl-en'"
  envelope.wrapping: message
  envelope.organizationOrPersonInOrganizationAssignment: [messageSentByAssignment, messageSentToAssignment]
  envelope.dateTimeAssignment: dateMessageSentAssignment
  envelope.securityClassificationAssignment: secured
  identifier.role: "'fmv:Message_id'"
  identifier.idString: messageId
  messageSentByAssignment.assignedEntity: messageSentBy.organization
  messageSentByAssignment.classifiedAs: "'rdl:Sender'"
  messageSentToAssignment.assignedEntity: messageSentTo.organization
  messageSentToAssignment.classifiedAs: "'rdl:Recipient'"
  dateMessageSentAssignment.assignedDate: dateMessageSent
  dateMessageSentAssignment.classifiedAs: "'rdl:Date_sent'"
  cDRLReferenceAssignment.assignedDocument: CDRLReference.documentVersion
  secrecy.definition: securityClassification
  secured.assignedSecurityClassification: secrecy

ports:
  message: message
  envelope: envelope

example:
  - {$template: OASIS:Organization, contextlessId: ACME}
  - {$template: OASIS:Organization, contextlessId: AIRLINE}
  - {$template: SwedishDefence:Document, ids: DOK-1}
  - {$template: SwedishDefence:ItemDefinition, ids: M2822}
  - messageId: MSG-1
    messageSentBy: ACME
    messageSentTo: AIRLINE
    dateMessageSent: 2024-03-01T09:30:00Z
    CDRLReference: DOK-1
    OSLParagraphReferences: "15 kap. 2 §"
    SSLParagraphReferences: "2 kap. 5 §"
    contents: M2822
    securityClassification: sample:Unclassified
