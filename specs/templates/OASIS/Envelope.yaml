template: OASIS:Envelope
description: The record of one sending of a message.
subject: documents
source:
  page: http://www.plcs.org/plcslib/plcslib/data/contexts/OASIS/templates/Envelope/template_block_defn.html
  coverage: properties
primary: ids
key: ids.id

references:
  sender: {type: PersonOrOrganizationOrPersonInOrganizationSelect}
  recipient: {type: PersonOrOrganizationOrPersonInOrganizationSelect}
  contents: {type: OASIS:Message}
  securityClassification: {type: SecurityClassification, multiplicity: 0..1}

parts:
  ids:
    type: OASIS:Identification
    multiplicity: 1..*
    restrict: {path: role, to: rdl:Envelope_identification_code, applies: some}

values:
  dateSent: {type: DateTimeString}

private:
  envelope: {type: Envelope}
  from: {type: OrganizationOrPersonInOrganizationAssignment}
  to: {type: OrganizationOrPersonInOrganizationAssignment}
  sent: {type: DateTimeAssignment}
  security: {type: SecurityClassificationAssignment, when: securityClassification->notEmpty()}

bindings:
  envelope.id: ids.identifier
  envelope.wrapping: contents.message
  envelope.organizationOrPersonInOrganizationAssignment: [from, to]
  envelope.dateTimeAssignment: sent
  envelope.securityClassificationAssignment: security
  from.assignedEntity: sender
  from.classifiedAs: "'rdl:Sender'"
  to.assignedEntity: recipient
  to.classifiedAs: "'rdl:Recipient'"
  sent.assignedDate: dateSent
  sent.classifiedAs: "'rdl:Date_sent'"
  security.assignedSecurityClassification: securityClassification

ports:
  envelope: envelope

example:
  - {$template: OASIS:Organization, contextlessId: ACME}
  - {$template: OASIS:Organization, contextlessId: AIRLINE}
  - $template: OASIS:Message
    ids: MSG-1
    DEXVersion: sample:Parts_list_exchange
    exchangeContext: {libraryId: "https://example.org/acme"}
    createdBy: ACME
  - ids: ENV-1
    sender: ACME
    recipient: AIRLINE
    contents: MSG-1
    dateSent: 2024-03-01T09:30:00Z
    securityClassification: {definition: sample:Unclassified}
