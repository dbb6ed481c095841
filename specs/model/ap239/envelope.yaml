model: ap239/envelope
partOf: ap239
description: "Restated by engine import from ap239.xsd (version N11407;2024-02-14), ap239.exp."
namespaces:
  envelope: "https://standards.iso.org/iso/ts/10303/-4439/ed-2/tech/xml-schema/domain_model"
  blocks: "https://standards.iso.org/iso/ts/10303/-4439/ed-2/tech/xml-schema/domain_model"
  container: AP239DataContainer
header:
  Name: text
  TimeStamp: dateTime
  Author: party
  Organization: party
  PreprocessorVersion: text
  OriginatingSystem: text
  Authorization: text
  Documentation: texts
  uuid5namespace: uuid
needsUids: true
untypedReferences: false
reading:
  properties:
    id: Id id
    name: Name LastName
    description: Description
    content: Text Value ValueComponent
    unit: Unit
    classes: ClassifiedAs
    versions: Versions
    views: Views ViewDefinitions
    child: Related BreakdownElement
    quantity: Quantity
  blocks:
    link: AssemblyViewRelationship AssemblyOccurrenceRelationship IndividualAssemblyRelationship
      BreakdownElementViewRelationship BreakdownElementUsage ProductConfigurationRelationship
    membership: BreakdownMember BreakdownContext
    occurrence: Occurrence
  nameClasses: name title
valueTypes:
  String: {base: string}
  Integer: {base: integer}
  Real: {base: real}
  Boolean: {base: boolean}
  DateTimeString: {base: dateTime, anyForm: true}
  IdentifierString: {base: name}
  UUID:
    base: string
    description: a value of the type UUID
    constraints:
      pattern: "self.matches('[0-9a-fA-F]{8}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{12}')"
