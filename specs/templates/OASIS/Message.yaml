template: OASIS:Message
description: A message, and the objects that it carries.
subject: documents
source:
  page: http://www.plcs.org/plcslib/plcslib/data/contexts/OASIS/templates/Message/template_block_defn.html
  coverage: some properties
  notes: "The type of `content`, and all after it, was not seen."
primary: ids
key: ids.id

references:
  DEXVersion: {type: ExternalOwlClass, description: The exchange specification that it follows.}
  exchangeContext: {type: ExchangeContextClassLibrary, description: The reference data that it uses.}
  createdBy: {type: MessageDefinerSelect}
  content: {type: MessageContentSelect, multiplicity: 0..*}

parts:
  ids:
    type: OASIS:Identification
    multiplicity: 1..*
    restrict: {path: role, to: rdl:Message_identification_code, applies: some}
  descriptions: {type: OASIS:Descriptor, multiplicity: 0..*}

private:
  message: {type: Message}
  specification: {type: Classification}

bindings:
  message.id: ids.identifier
  message.description: descriptions.descriptor
  message.classifiedAs: specification
  message.exchangeContextClassLibrary: exchangeContext
  message.definedBy: createdBy
  message.contains: content
  specification.class: DEXVersion

ports:
  message: message

example:
  - {$template: OASIS:Organization, contextlessId: ACME}
  - {$template: OASIS:Part, ids: PU-100}
  - ids: MSG-1
    descriptions: The first delivery of part data.
    DEXVersion: sample:Parts_list_exchange
    exchangeContext: {libraryId: "https://example.org/acme"}
    createdBy: ACME
    content: PU-100
