template: OASIS:StateAssertion
description: A state that has been observed, and found to match a definition. It is not assigned to anything.
subject: properties
source:
  page: http://www.plcs.org/plcslib/plcslib/data/contexts/OASIS/templates/StateAssertion/template_block_defn.html
  coverage: some properties
  notes: "The page also has two dates, whose names were not seen."
primary: definition

references:
  definition: {type: ProxyItemSelect, restrict: {to: psm:StateDefinition}}
  observedBy: {type: PersonOrOrganizationOrPersonInOrganizationSelect, multiplicity: 0..*}

parts:
  ids:
    type: OASIS:Identification
    multiplicity: 0..*
    restrict: {path: role, to: rdl:State_identification_code}
  description: {type: OASIS:Descriptor, multiplicity: 0..1}

private:
  state: {type: StateObserved}
  stateDefinition: {type: StateDefinition, identity: [definition]}
  stateAssertion: {type: StateAssertion}
  observer: {type: OrganizationOrPersonInOrganizationAssignment, each: party in observedBy}

bindings:
  state.id: ids.identifier
  state.description: description.descriptor
  state.organizationOrPersonInOrganizationAssignment: observer
  stateDefinition.definition: definition
  stateAssertion.assertedState: state
  stateAssertion.conformanceState: stateDefinition
  observer.assignedEntity: party

ports:
  state: state
  stateAssertion: stateAssertion

example:
  - {$template: OASIS:Organization, contextlessId: ACME}
  - {definition: rdl:Approval_granted, ids: S-1, description: Seen at the design review., observedBy: ACME}

models:
  ap239:
    private:
      stateAssertion: {type: StateDefinitionConfirmedAssociation}
      observation: {type: Observation, when: observedBy->notEmpty()}
      observed: {type: ObservationAssignment, when: observation->notEmpty()}
      observer: {type: PersonOrganizationAssignment}
    bindings:
      stateAssertion.assertedState: ~
      stateAssertion.conformanceState: ~
      stateAssertion.stateDefinition: stateDefinition
      state.stateDefinitionStateAssociation: stateAssertion
      state.organizationOrPersonInOrganizationAssignment: ~
      state.observationAssignment: observed
      observed.assignedObservation: observation
      observation.personOrganizationAssignment: observer
      observer.assignedEntity: ~
      observer.assignedPersonOrganization: party
