template: OASIS:Observation
description: Something that has been noticed, such as a symptom.
subject: faults
since: 2
source:
  page: http://www.plcs.org/plcslib/plcslib/data/contexts/OASIS/templates/Observation/template_block_defn.html
  coverage: some properties
  notes: "`ids`, `classifications` and `observationDate` are reconstructed, since the page was cut off."
primary: ids
key: ids.id

references:
  observedByEquipment: {type: OASIS:RealizedPart, multiplicity: 0..*}
  observedDuring: {type: ActivityActual, multiplicity: 0..1}
  inContext: {type: ObservedContextSelect, multiplicity: 0..*}
  observedByPersOrg: {type: PersonOrOrganizationOrPersonInOrganizationSelect, multiplicity: 0..*}

parts:
  ids:
    type: OASIS:Identification
    multiplicity: 0..*
    restrict: {path: role, to: rdl:Observation_identification_code, applies: some}
    headers: [ID, Number, No, Code, Nr, Nummer]
  descriptions: {type: OASIS:Descriptor, multiplicity: 0..*}
  classifications: {type: OASIS:Classifier, multiplicity: 0..*, restrict: {path: class, to: psm:Observation}}

values:
  observationDate: {type: DateTimeString, multiplicity: 0..1}

private:
  observation: {type: Observation}
  observedByPersOrgAssignment:
    type: OrganizationOrPersonInOrganizationAssignment
    each: oneObservedByPersOrg in observedByPersOrg
  observationDateAssignment: {type: DateTimeAssignment, when: observationDate->notEmpty()}

bindings:
  observation.id: ids.identifier
  observation.description: descriptions.descriptor
  observation.classifiedAs: classifications.classification
  observation.observedBy: observedByEquipment.productAsRealized
  observation.observedDuring: observedDuring
  observation.inContext: inContext
  observation.organizationOrPersonInOrganizationAssignment: observedByPersOrgAssignment
  observation.dateTimeAssignment: observationDateAssignment
  observedByPersOrgAssignment.assignedEntity: oneObservedByPersOrg
  observedByPersOrgAssignment.classifiedAs: "'rdl:Observer'"
  observationDateAssignment.assignedDate: observationDate
  observationDateAssignment.classifiedAs: "'rdl:Date_observed'"

ports:
  observation: observation

example:
  - {$template: OASIS:RealizedPart, ids: SN-42}
  - {$template: OASIS:RealizedPart, ids: MSN-7}
  - {$template: OASIS:ActualProductUsage, ids: FL-1, product: MSN-7, startDate: 2024-03-01}
  - {$template: OASIS:Organization, contextlessId: ACME}
  - ids: OB-1
    descriptions: Fuel under the left wing.
    classifications: sample:SampleObservation
    observedByEquipment: SN-42
    observedDuring: FL-1
    inContext: MSN-7
    observedByPersOrg: ACME
    observationDate: 2024-03-01
