template: OASIS:Project
description: A project, with its dates and those who answer for it.
subject: organizations
source:
  page: http://www.plcs.org/plcslib/plcslib/data/contexts/OASIS/templates/Project/template_block_defn.html
  coverage: properties
  notes: On the page, a planned start or end is a date or an event. Here the event has a property of its own.
basedOn: OASIS:ProductConcept
rename: {ProductConcept: Project, productConcept: project, Product_concept: Project}

references:
  responsible: {type: OASIS:Organization, multiplicity: 0..*}
  plannedStartEvent: {type: Activity, multiplicity: 0..1}
  plannedEndEvent: {type: Activity, multiplicity: 0..1}

parts:
  classifications: {restrict: ~}

values:
  plannedStart: {type: DateTimeString, multiplicity: 0..1}
  plannedEnd: {type: DateTimeString, multiplicity: 0..1}
  actualStart: {type: DateTimeString, multiplicity: 0..1}
  actualEnd: {type: DateTimeString, multiplicity: 0..1}

bindings:
  project.responsibleOrganizations: responsible.organization
  project.plannedStartActivity: plannedStartEvent
  project.plannedEndActivity: plannedEndEvent
  project.plannedStartDate: plannedStart
  project.plannedEndDate: plannedEnd
  project.actualStartDate: actualStart
  project.actualEndDate: actualEnd

example:
  - {$template: OASIS:Organization, contextlessId: ACME}
  - ids: MLU
    names: Mid-life upgrade
    descriptions: New pumps for the fleet.
    classifications: sample:Preferred
    responsible: ACME
    plannedStart: 2024-03-01
    plannedEnd: 2026-03-01
    plannedStartEvent: {description: {localizedString: Contract award}}
    plannedEndEvent: {description: {localizedString: Last delivery}}
    actualStart: 2024-04-15
    actualEnd: 2026-05-31
