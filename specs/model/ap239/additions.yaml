model: ap239/additions
partOf: ap239
description: >-
  What the importer cannot know: the names by which records speak of text in either model, the selects that specs use,
  and the two rules of ISO's Schematron that are not about the targets of references.

# AP239 wants an individual where PLCSlib has a class, as for a life cycle stage.
classesAsIndividuals: true

selects:
  DefinitionSelect: ExternalItem | ExternalOwlObject
  PersonOrOrganizationOrPersonInOrganizationSelect: Organization | Person | PersonInOrganization
  VersionOrDefinitionSelect: PartVersion | PartView | IndividualPartVersion | IndividualPartView | DocumentVersion |
    BreakdownVersion | BreakdownElementVersion | BreakdownElementView
  BreakdownSelect: BreakdownElementView | BreakdownElementViewRelationship
  ProductSelect: PartView | IndividualPartView | BreakdownElementView | AssemblyViewRelationship
  EffectivityAssignmentSelect: Part | PartVersion | PartView | IndividualPart | IndividualPartVersion |
    IndividualPartView | Document | DocumentVersion | Breakdown | BreakdownVersion | BreakdownElement |
    BreakdownElementVersion | BreakdownElementView | ProductConfiguration | RelationshipObject |
    BreakdownElementRealization
  PropertyValueAssignmentSelect: PartView | IndividualPartView | BreakdownElementView | DocumentDefinition |
    InterfaceConnectorView | ProductConfiguration | PartViewRelationship | BreakdownElementViewRelationship

amends:
  Classification: {primary: class}
  Descriptor:
    rename: {text: localizedString}
  Language: {primary: languageCode}
  LocalizedString:
    rename: {text: value, language: lang}
    primary: value
  ExchangeContext:
    constraints:
      ClassLibrary: classLibrary->isEmpty() or classLibrary = 'http://standards.iso.org/iso/10303/tech/refdata/core_rd'
  TransformedGeometricModel:
    constraints:
      DerivedFrom: GeometricRepresentationRelationship::allInstances()->exists(link | link.related = self)
