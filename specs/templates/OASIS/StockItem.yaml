template: OASIS:StockItem
description: An item that is known by a stock number, and the products that may be supplied for it.
subject: supply
since: 2
source:
  page: http://www.plcs.org/plcslib/plcslib/data/contexts/OASIS/templates/StockItem/template_block_defn.html
  coverage: properties
primary: ids
key: ids.id

references:
  resourceItemSelect: {type: ResourceRealizationSelect, multiplicity: 0..*}

parts:
  ids:
    type: OASIS:Identification
    multiplicity: 1..*
    restrict: {path: role, to: rdl:Stock_number_code}
    headers: [ID, Number, No, Code, Nr, Nummer]
  names: {type: OASIS:Name, multiplicity: 0..*}
  descriptions: {type: OASIS:Descriptor, multiplicity: 0..*}
  classifications:
    type: OASIS:Classifier
    multiplicity: 0..*
    restrict: {path: class, to: psm:ResourceItem, strict: true}

private:
  resourceItem: {type: ResourceItem, identity: [ids.identifier]}
  realization: {type: ResourceItemRealization, each: supplied in resourceItemSelect}

bindings:
  resourceItem.id: ids.identifier
  resourceItem.description: [names.descriptor, descriptions.descriptor]
  resourceItem.classifiedAs: classifications.classification
  realization.item: supplied
  realization.resourceItem: resourceItem

ports:
  resourceItem: resourceItem

example:
  - {$template: OASIS:Part, ids: PU-100}
  - ids: "2915-01-000-0001"
    names: Fuel pump
    descriptions: Any approved make.
    classifications: sample:SampleResourceItem
    resourceItemSelect: PU-100
