template: OASIS:EffectivityAssertion
description: Gives items an effectivity that the reference data names.
subject: configurations
source:
  page: https://docs.oasis-open.org/plcs/plcslib/v1.0/csprd01/data/contexts/OASIS/templates/EffectivityAssertion/template.html
  coverage: properties
  notes: "The page lists `assignedTo` as a part, and it is a reference here."

references:
  sameAs: {type: ExternalOwlObject, restrict: {to: psm:Effectivity}}
  assignedTo: {type: EffectivityAssignmentSelect, multiplicity: 1..*}

private:
  effectivity: {type: Effectivity, identity: [sameAs]}
  proxy: {type: Proxy}
  assignment: {type: EffectivityAssignment, each: item in assignedTo}

bindings:
  proxy.sameAsRef: sameAs
  effectivity.sameAs: proxy
  assignment.assignedEffectivity: effectivity
  item.effectivityAssignment: assignment

ports:
  effectivity: effectivity

example:
  - {$template: OASIS:Part, ids: PU-100}
  - {sameAs: sample:Arctic_service, assignedTo: PU-100}
