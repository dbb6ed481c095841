template: SwedishDefence:MessageItemDefinition
description: A message to a supplier that lists items.
subject: documents
since: 2
source:
  page: http://www.plcs.org/plcslib/plcslib/data/contexts/SwedishDefence/templates/MessageItemDefinition/template.html
  coverage: properties

references:
  contents: {type: SwedishDefence:ItemDefinition, multiplicity: 1..*}

private:
  message: {type: Message}
  library: {type: ExchangeContextClassLibrary, identity: ["'http://plcs.fmv.se/rd/SwedishDefence-rdl-en'"]}

bindings:
  message.classifiedAs: "'fmv:Item_definition_message'"
  message.exchangeContextClassLibrary: library
  message.contains: contents.partViewDefinition
  library.libraryId: "'http://plcs.fmv.se/rd/SwedishDefence-rdl-en'"

example:
  - {$template: SwedishDefence:ItemDefinition, ids: M2822}
  - contents: M2822
