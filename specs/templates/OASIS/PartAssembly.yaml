template: OASIS:PartAssembly
description: Says that one part is used in another, where, and how many times.
source:
  page: http://docs.oasis-open.org/plcs/plcslib/v1.0/csd01/plcslib-v1.0-csd01.zip
  coverage: properties
  notes: "The page lists `effectivityRole` as a reference, and it is a part here."
basedOn: OASIS:FunctionalBreakdownStructure
rename:
  FunctionalElementDefinition: OASIS:Part
  FunctionalElementUsage: NextAssemblyViewUsage
  functionalElementUsage: nextAssemblyViewUsage

parts:
  ids: ~
  structureRole: ~
  locationIndicators: {type: OASIS:Identification, multiplicity: 0..*, description: Where in the parent it sits.}
  quantity: {type: ValueWithUnit, multiplicity: 0..1, create: OASIS:Quantity}

bindings:
  usage.id: ~
  usage.classifiedAs: ~
  locationIndicators.context: parent.ids->first().identifier
  usage.locationIndicator: locationIndicators.identifier
  usage.quantity: quantity

constraints:
  GivenOnce:
    ocl: >-
      PartAssembly::allInstances()
      ->isUnique(parent, child, locationIndicators, startEffectivityDate, endEffectivityDate)
    message: The same use is given twice, and equal ones count once; give a `quantity` instead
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
