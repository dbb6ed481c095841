template: OASIS:ProxyItem
description: Says that something is the same as an individual of the reference data.
subject: basics
since: 2
source:
  page: http://www.plcs.org/plcslib/plcslib/data/contexts/OASIS/templates/ProxyItem/template_block_defn.html
  coverage: properties
  notes: "`proxyOf` is added."
primary: individual

references:
  individual: {type: ProxyItemSelect}
  proxiedBy: {type: PersonOrOrganizationOrPersonInOrganizationSelect, multiplicity: 0..1}
  proxyOf: {type: Product, multiplicity: 0..1, description: What is the same as the individual.}

values:
  startDate: {type: DateTimeString, multiplicity: 0..1}
  endDate: {type: DateTimeString, multiplicity: 0..1}

private:
  proxy: {type: Proxy}
  proxiedByAssignment: {type: OrganizationOrPersonInOrganizationAssignment, when: proxiedBy->notEmpty()}
  startDateAssignment: {type: DateTimeAssignment, when: startDate->notEmpty()}
  endDateAssignment: {type: DateTimeAssignment, when: endDate->notEmpty()}

bindings:
  proxy.sameAsRef: individual
  proxy.organizationOrPersonInOrganizationAssignment: proxiedByAssignment
  proxy.dateTimeAssignment: [startDateAssignment, endDateAssignment]
  proxiedByAssignment.assignedEntity: proxiedBy
  proxiedByAssignment.classifiedAs: "'rdl:Author'"
  startDateAssignment.assignedDate: startDate
  startDateAssignment.classifiedAs: "'rdl:Start_date'"
  endDateAssignment.assignedDate: endDate
  endDateAssignment.classifiedAs: "'rdl:End_date'"
  proxyOf.sameAs: proxy

ports:
  proxy: proxy

example:
  - {$template: OASIS:Organization, contextlessId: ACME}
  - {$template: OASIS:Part, ids: PU-100}
  - individual: sample:Arctic_climate
    proxiedBy: ACME
    startDate: 2024-03-01
    endDate: 2030-12-31
    proxyOf: PU-100
