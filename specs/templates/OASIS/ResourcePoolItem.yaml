template: OASIS:ResourcePoolItem
description: How much of an item a pool holds.
subject: supply
since: 2
source:
  page: https://docs.oasis-open.org/plcs/plcslib/v1.0/csprd01/data/contexts/OASIS/templates/ResourcePoolItem/template.html
  coverage: properties

references:
  itemReference: {type: ResourceItemSelect}
  pool: {type: OASIS:ResourcePool}

parts:
  poolItemNumber: {type: OASIS:Identification, restrict: {path: role, to: rdl:Pool_item_number}}
  quantity: {type: ValueWithUnit, create: OASIS:Quantity, headers: [Quantity, Qty, Antal, Menge]}

values:
  startEffectivityDate: {type: DateTimeString, multiplicity: 0..1}
  endEffectivityDate: {type: DateTimeString, multiplicity: 0..1}

private:
  managedResource: {type: ManagedResource}
  resourceItem: {type: ResourceItem, identity: [itemReference]}
  realization: {type: ResourceItemRealization, identity: [resourceItem]}
  membership: {type: CollectionMembership}
  period: {type: OASIS:DatedEffectivity, when: startEffectivityDate->notEmpty() or endEffectivityDate->notEmpty()}

bindings:
  managedResource.classifiedAs: "'rdl:Pool_item'"
  managedResource.id: poolItemNumber.identifier
  managedResource.quantity: quantity
  managedResource.item: resourceItem
  realization.item: itemReference
  realization.resourceItem: resourceItem
  membership.member: managedResource
  membership.ofCollection: pool.collectionViewDefinition
  period.assignedTo: membership
  period.startEffectivityDate: startEffectivityDate
  period.endEffectivityDate: endEffectivityDate
  poolItemNumber.context: pool.ids->first().identifier

ports:
  managedResource: managedResource

example:
  - {$template: OASIS:Part, ids: SEAL-4}
  - {$template: OASIS:ResourcePool, ids: STORE-1, versionId: "1", classifications: sample:SampleCollection}
  - poolItemNumber: "1"
    quantity: 2
    itemReference: SEAL-4
    pool: STORE-1
    startEffectivityDate: 2024-03-01
    endEffectivityDate: 2030-12-31
