template: SwedishDefence:ItemDefinitionStructure
description: Says that one item is a constituent of another.
subject: parts
source:
  page: http://www.plcs.org/plcslib/plcslib/data/contexts/SwedishDefence/templates/ItemDefinitionStructure/template_block_defn.html
  coverage: properties

references:
  superior:
    type: SwedishDefence:ItemDefinition
    headers: [Parent, Parent ID, Parent Part, Parent Item, Assembly, Överordnad, Överordnad artikel, Huvudartikel,
      Ingår i, Baugruppe]
  inferior:
    type: SwedishDefence:ItemDefinition
    headers: [Child, Underordnad, Ingående artikel]

parts:
  positionId: {type: OASIS:Identification, multiplicity: 0..1}
  structureNo: {type: OASIS:Identification, multiplicity: 0..1}
  structureType: {type: OASIS:Descriptor}

values:
  validFromDate: {type: DateTimeString, multiplicity: 0..1}
  quantity:
    type: Integer
    multiplicity: 0..1
    headers: [Qty Per, Qty, Antal, Ant, Kvantitet, Menge, Anzahl]

private:
  usage: {type: NextAssemblyViewUsage, distinct: positionId->isEmpty() and structureNo->isEmpty()}
  amount: {type: OASIS:Quantity, when: quantity->notEmpty()}
  validity: {type: OASIS:DatedEffectivity, when: validFromDate->notEmpty()}

bindings:
  positionId.context: superior.ids->first().identifier
  structureNo.context: superior.ids->first().identifier
  structureNo.role: "'fmv:Structure_number'"
  superior.partViewDefinition.nextAssemblyViewUsage: usage
  usage.related: inferior.partViewDefinition
  usage.id: structureNo.identifier
  usage.locationIndicator: positionId.identifier
  usage.description: structureType.descriptor
  usage.quantity: amount.propertyValue
  amount.value: quantity
  validity.assignedTo: usage
  validity.startEffectivityDate: validFromDate

ports:
  nextAssemblyViewUsage: usage

constraints:
  NoLoop:
    acyclic: [superior.part, inferior.part]
    message: The structure contains itself
    severity: warning

example:
  - {$template: SwedishDefence:ItemDefinition, ids: M1000}
  - {$template: SwedishDefence:ItemDefinition, ids: M2822}
  - superior: M1000
    inferior: M2822
    positionId: "14"
    structureNo: S-1
    structureType: Konstruktion
    validFromDate: 2024-03-01
    quantity: 2

models:
  ap239:
    bindings:
      superior.partViewDefinition.nextAssemblyViewUsage: ~
      superior.partViewDefinition.partViewRelationship: usage
