template: OASIS:Collection
description: A set of things that are managed together.
subject: parts
source:
  page: http://www.plcs.org/plcslib/plcslib/data/contexts/OASIS/templates/Collection/template_block_defn.html
  coverage: some properties
  notes: "`names` is added."
basedOn: OASIS:Product
rename: {Product: Collection, product: collection}

references:
  target: {type: CollectionAssignmentSelect, multiplicity: 0..1, description: What the collection is for.}
  members: {type: CollectionMemberSelect, multiplicity: 0..*}

private:
  membership: {type: CollectionMembership, each: member in members}
  assignment: {type: CollectionAssignment, when: target->notEmpty()}

bindings:
  membership.ofCollection: collectionViewDefinition
  membership.member: member
  assignment.assignedCollection: collectionViewDefinition
  target.collectionAssignment: assignment

example:
  - {$template: OASIS:Part, ids: AC-100}
  - {$template: OASIS:Part, ids: PU-100}
  - ids: KIT-1
    versionId: "1"
    names: Flyaway kit
    descriptions: Spares that travel with the aircraft.
    classifications: sample:SampleCollection
    target: AC-100
    members: PU-100
    viewDefinitionContext: {applicationDomain: rdl:Maintenance}
