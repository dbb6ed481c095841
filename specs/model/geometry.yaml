model: Ap239Ap233Psm/geometry
description: Shapes and geometric models.

blocks:
  AxisPlacement:
    extends: DetailedGeometricModelElement
    properties:
      origin: {contains: CartesianPoint, xml: wrapped}
      xAxis: {contains: Direction, xml: wrapped}
      yAxis: {contains: Direction, xml: wrapped}
  AxisPlacement2d: {extends: AxisPlacement}
  AxisPlacement3d: {extends: AxisPlacement}
  AxisPlacementMapping:
    root: true
    properties:
      source: {contains: AxisPlacement, xml: wrapped}
      target: {contains: AxisPlacement, xml: wrapped}
    assignments: Observation
  CartesianPoint:
    extends: DetailedGeometricModelElement
    properties:
      coordinates: {value: Real, multiplicity: 1..3, xml: wrapped, item: coordinates, repeats: true}
  CartesianTransformation2d:
    extends: DetailedGeometricModelElement
    properties:
      multiplicationMatrix: {contains: Direction, multiplicity: 1..2, xml: wrapped, repeats: true}
      translation: {contains: CartesianPoint, xml: wrapped}
  CartesianTransformation3d:
    extends: DetailedGeometricModelElement
    properties:
      multiplicationMatrix: {contains: Direction, multiplicity: 1..3, xml: wrapped, repeats: true}
      translation: {contains: CartesianPoint, xml: wrapped}
  ChainBasedGeometricItemSpecificUsage:
    extends: GeometricItemSpecificUsage
    root: true
    properties:
      nodes: {refers: GeometricModel, multiplicity: 2..*, xml: wrapped, repeats: true}
      undirectedLink: {refers: GeometricLinkSelect, multiplicity: 0..*, xml: wrappedAlways}
  ContextualItemShape:
    extends: ItemShapeObject
    root: true
    properties:
      describedElement: {refers: ViewDefinitionRelationship}
      shapedProduct: {refers: ProductViewDefinition}
  ContextualShapeRepresentation:
    root: true
    properties:
      contextualShape: {refers: ContextualItemShape}
      representingRelationship: {refers: GeometricModelRelationship}
    assignments: Observation
  DetailedGeometricModelElement:
    common: classifiedAs
  Direction:
    extends: DetailedGeometricModelElement
    properties:
      coordinates: {value: Real, multiplicity: 2..3, xml: wrapped, item: coordinates, repeats: true}
  ExternalGeometricModel:
    extends: GeometricModel
    root: true
    properties:
      externalFile: {refers: DigitalFile}
  GeometricCompositionWithOperatorTransformation:
    extends: GeometricRelationshipWithOperatorTransformation
    root: true
  GeometricCompositionWithPlacementTransformation:
    extends: GeometricRelationshipWithPlacementTransformation
    root: true
  GeometricCoordinateSpace:
    properties:
      dimensionCount: {value: Integer}
      units: {refers: ExternalUnit, multiplicity: 0..*, xml: wrapped}
      accuracies: {contains: ValueWithUnit, multiplicity: 0..*, xml: wrapped}
  GeometricItemSpecificUsage:
    root: true
    common: description
    properties:
      definition: {refers: ShapeElement}
      identifiedItem: {contains: DetailedGeometricModelElement, xml: wrapped}
      usedModel: {refers: GeometricModel}
    assignments: Document Observation
  GeometricModel:
    root: true
    common: id
    properties:
      versionIds: {contains: Identifier, multiplicity: 0..*, xml: wrapped}
      modelExtent: {value: Real, multiplicity: 0..1}
      contextOfItems: {contains: GeometricCoordinateSpace, xml: wrapped}
      items: {contains: DetailedGeometricModelElement, multiplicity: 1..*, xml: wrapped}
  GeometricModelRelationship:
    root: true
    properties:
      rep1: {refers: GeometricModel}
      rep2: {refers: GeometricModel}
  GeometricModelRelationshipWithTransformation: {extends: GeometricModelRelationship}
  GeometricOperatorTransformation:
    extends: GeometricPlacementOperation
    properties:
      target: {refers: Any}
  GeometricPlacement:
    extends: GeometricPlacementOperation
    properties:
      target: {contains: AxisPlacement, xml: wrapped}
  GeometricPlacementModel:
    extends: GeometricModel
    root: true
  GeometricPlacementOperation:
    extends: DetailedGeometricModelElement
    properties:
      source: {contains: AxisPlacement, xml: wrapped}
      templateDefinition: {refers: GeometricModel}
  GeometricRelationshipWithOperatorTransformation:
    extends: GeometricModelRelationshipWithTransformation
    root: true
    properties:
      transformation: {refers: Any}
  GeometricRelationshipWithPlacementTransformation:
    extends: GeometricModelRelationshipWithTransformation
    root: true
    properties:
      transformation: {refers: AxisPlacementMapping}
  ItemShape:
    extends: ItemShapeObject
    root: true
    properties:
      describedElement: {refers: Any}
  ItemShapeObject:
    abstract: true
    common: id description classifiedAs sameAs
    assignments: Document Observation
  ShapeDependentPropertyRepresentation:
    root: true
    common: description
    properties:
      characteristicType: {contains: LocalizedString, multiplicity: 1..*, xml: wrapped}
      describedElement: {refers: ItemShape | ShapeElement}
      propertyRepresentation: {contains: PropertyValue, xml: wrapped}
    assignments: Document Observation
  ShapeDescriptionAssociation:
    root: true
    common: description
    properties:
      representedCharacteristic: {refers: ItemShape | ShapeElement | ShapeElementRelationship}
      representation: {refers: GeometricModel}
    assignments: Document Observation
  ShapeElement:
    root: true
    common: description
    properties:
      elementName: {contains: LocalizedString, multiplicity: 0..*, xml: wrapped}
      containingShape: {refers: ItemShape}
    assignments: Document Observation
    holds: ShapeElementRelationship
  ShapeElementRelationship:
    extends: RelationshipObject
    common: id
    properties:
      related: {refers: ShapeElement}
    assignments: Document Observation
    owner: {relating: ShapeElement}
  ShapePlacementAssociation:
    extends: ShapeDescriptionAssociation
    root: true
