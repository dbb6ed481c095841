model: Ap239Ap233Psm/reading
description: What the properties and blocks of the PSM are to a reader, for `engine view` and `engine diff`.

reading:
  properties:
    id: Id id
    name: Name LastName
    description: Description
    content: LocalizedString Value ValueComponent
    unit: Unit
    classes: ClassifiedAs
    versions: Versions
    views: ViewDefinitions
    child: Related BreakdownElement
    parent: Breakdown
    quantity: Quantity
  blocks:
    link: BreakdownElementUsage AssemblyViewRelationship ProductConfigurationHierarchicalRelationship
    membership: BreakdownContext
  nameClasses: name title
