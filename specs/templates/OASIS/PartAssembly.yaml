template: OASIS:PartAssembly
description: Says that one part is used in another, where, and how many times.
subject: parts
source:
  page: http://docs.oasis-open.org/plcs/plcslib/v1.0/csd01/plcslib-v1.0-csd01.zip
  coverage: properties
  notes: "The page lists `effectivityRole` as a reference, and it is a part here."
basedOn: OASIS:FunctionalBreakdownStructure
rename:
  FunctionalElementDefinition: OASIS:Part
  FunctionalElementUsage: NextAssemblyViewUsage
  functionalElementUsage: nextAssemblyViewUsage

references:
  parent:
    headers: [Parent ID, Parent No, Parent Number, Parent Code, Parent Key, Parent Element, Part of, Belongs to,
      Superior, Överordnad, Överordnat, Förälder, Ingår i, Tillhör, Übergeordnet, Übergeordnetes Element, Eltern,
      Eltern-ID, Vater, Gehört zu, Parent Part, Parent Part No, Parent Part Number, Parent Item, Parent Item No,
      Parent Item Number, Parent Item Code, Parent PN, Parent Assembly, Parent Material, Parent Serial,
      Parent Serial No, Parent Serial Number, Assembly, Assembly No, Assembly Number, Assembly ID, Assembly PN, Assy,
      Assy No, Next Assembly, Next Higher Assembly, NHA, Used In, Used On, Installed In, Huvudartikel,
      Överordnad artikel, Överordnat artikelnummer, Moderartikel, Sammanställning, Baugruppe, Baugruppennummer,
      Oberteil, Kopfmaterial, Übergeordnete Baugruppe, Übergeordneter Artikel]
  child:
    headers: [Child ID, Child No, Child Number, Child Code, Child Part, Child Part No, Child Part Number, Child Item,
      Child PN, Component Part, Component Part No, Component Part Number, Component Item, Underordnad,
      Ingående artikel, Unterteil]
parts:
  ids: ~
  structureRole: ~
  locationIndicators:
    type: OASIS:Identification
    multiplicity: 0..*
    description: Where in the parent it sits.
    headers: [Reference Designator, Reference Designators, Designator, Designators, RefDes, References,
      Referensbeteckning, Kretsbeteckning, Referenzkennzeichen, Betriebsmittelkennzeichen, BMK]
  quantity:
    type: ValueWithUnit
    multiplicity: 0..1
    create: OASIS:Quantity
    headers: [Qty Per, Quantity Per, Qty Per Assembly, Quantity Per Assembly, Qty Per Assy, Qty Per Parent,
      Quantity Per Parent, Qty Per Unit, QPA, UPA, Qty, Qnty, Quan, Item Qty, Component Qty, Component Quantity,
      Comp Qty, BOM Qty, Required Qty, Qty Required, Qty Reqd, Antal, Antal per, Ant, Kvantitet, Kvant, Mängd, Menge,
      Anzahl, Stückzahl, Einsatzmenge, Komponentenmenge]

private:
  usage:
    description: Every line counts, but one place holds one thing.
    distinct: locationIndicators->isEmpty()

bindings:
  usage.id: ~
  usage.classifiedAs: ~
  locationIndicators.context: parent.ids->first().identifier
  usage.locationIndicator: locationIndicators.identifier
  usage.quantity: quantity

constraints:
  GivenOnce:
    ocl: >-
      PartAssembly::allInstances()->select(locationIndicators->notEmpty())
      ->isUnique(parent, child, locationIndicators, startEffectivityDate, endEffectivityDate)
    message: The same use at the same place is given twice
    severity: warning

example:
  - {$template: OASIS:Part, ids: AC-100}
  - {$template: OASIS:Part, ids: PU-100}
  - parent: AC-100
    child: PU-100
    quantity: 2
    locationIndicators: P14
    effectivityRole: rdl:Planned_effectivity
    startEffectivityDate: 2024-03-01
    endEffectivityDate: 2030-12-31

models:
  ap239:
    references:
      parent: {type: OASIS:Part}
      child: {type: OASIS:Part}
    parts:
      quantity: {type: NumericalValue}
    private:
      usage: {type: NextAssemblyViewUsage}
    bindings:
      parent.breakdownElementViewRelationship: ~
      parent.partViewDefinition.partViewRelationship: usage
