model: Ap239Ap233Psm/support
description: Selects that the pages of the support templates name. Their members are inferred.

selects:
  ObservedContextSelect: Activity | ActivityAssignment | ActivityMethod | InterfaceConnectorOccurrence | Product |
    ProductVersion | ProductViewDefinition | RequiredResource | ResourceAsRealized | ResourceItem |
    ViewDefinitionRelationship | WorkOrder
  ResourceRealizationSelect: Any
