template: SwedishDefence:TransportAndStorageInformation
description: How an item of supply is packed and stored.
subject: supply
since: 2
source:
  page: http://www.plcs.org/plcslib/plcslib/data/contexts/SwedishDefence/templates/TransportAndStorageInformation/template_block_defn.html
  coverage: some properties

references:
  itemOfSupplyDefinition: {type: SwedishDefence:ItemOfSupplyDefinition}

parts:
  Ytterförpackning: {type: ExternalOwlClass, multiplicity: 0..1, restrict: {to: fmv:Outer_packaging}}
  Förvaringssätt: {type: ExternalOwlClass, multiplicity: 0..1, restrict: {to: fmv:Storage_method}}
  Enhetsort: {type: ExternalOwlObject, multiplicity: 0..1}
  Enhetsmängd:
    type: OASIS:PropertyValueNumeric
    multiplicity: 0..1
    restrict: {path: classifier, to: fmv:Unit_quantity_value}
  AntalPerEnhetslast:
    type: OASIS:PropertyValueNumeric
    multiplicity: 0..1
    restrict: {path: classifier, to: fmv:Units_per_load_value}

private:
  resourceItem: {type: ResourceItem}
  itemOfSupplyDefinitionAssignment: {type: ResourceItemAssignment}
  ytterforpackningClass: {type: Classification, when: "_'Ytterförpackning'->notEmpty()"}
  forvaringssattClass: {type: Classification, when: "_'Förvaringssätt'->notEmpty()"}
  enhetsortAssignment: {type: StateDefinitionAssignment, when: Enhetsort->notEmpty()}
  enhetsortDefinition: {type: StateDefinition, when: Enhetsort->notEmpty(), identity: [Enhetsort]}
  enhetsmangdAssignment: {type: PropertyValueAssignment, when: "_'Enhetsmängd'->notEmpty()"}
  antalPerEnhetslastAssignment: {type: PropertyValueAssignment, when: AntalPerEnhetslast->notEmpty()}

bindings:
  resourceItem.classifiedAs: ["'fmv:Transport_and_storage_information'", ytterforpackningClass, forvaringssattClass]
  resourceItem.stateDefinitionAssignment: enhetsortAssignment
  resourceItem.propertyValueAssignment: [enhetsmangdAssignment, antalPerEnhetslastAssignment]
  itemOfSupplyDefinitionAssignment.assignedResource: resourceItem
  ytterforpackningClass.class: _'Ytterförpackning'
  forvaringssattClass.class: _'Förvaringssätt'
  enhetsortAssignment.classifiedAs: "'fmv:Unit_of_issue'"
  enhetsortAssignment.assignedStateDefinition: enhetsortDefinition
  enhetsortDefinition.definition: Enhetsort
  enhetsmangdAssignment.assignedPropertyValues: _'Enhetsmängd'.propertyValue
  enhetsmangdAssignment.classifiedAs: "'fmv:Unit_quantity_assignment'"
  antalPerEnhetslastAssignment.assignedPropertyValues: AntalPerEnhetslast.propertyValue
  antalPerEnhetslastAssignment.classifiedAs: "'fmv:Units_per_load_assignment'"
  itemOfSupplyDefinition.partViewDefinition.resourceItemAssignment: itemOfSupplyDefinitionAssignment
  Enhetsmängd.property: "'fmv:Unit_quantity'"
  Enhetsmängd.unit: "'rdl:Each'"
  AntalPerEnhetslast.property: "'fmv:Units_per_load'"
  AntalPerEnhetslast.unit: "'rdl:Each'"

ports:
  resourceItem: resourceItem

example:
  - {$template: SwedishDefence:ItemOfSupplyDefinition, ids: M2822-1, itemOfSupplyName: PUMP}
  - itemOfSupplyDefinition: M2822-1
    Ytterförpackning: sample:Wooden_crate
    Förvaringssätt: sample:Dry_storage
    Enhetsort: rdl:Each
    Enhetsmängd: 1
    AntalPerEnhetslast: 24
