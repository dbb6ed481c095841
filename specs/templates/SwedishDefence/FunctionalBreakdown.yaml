template: SwedishDefence:FunctionalBreakdown
description: The structure of functions of one configuration, for finding faults.
subject: breakdowns
source:
  page: http://www.plcs.org/plcslib/plcslib/data/contexts/SwedishDefence/templates/FunctionalBreakdown/template_block_defn.html
  coverage: some properties
basedOn: SwedishDefence:PhysicalBreakdown
rename: {Physical: Functional, physical: functional}

parts:
  functionalStructureVersionId: {multiplicity: 0..1}
  functionalStructureType: ~

values:
  functionalStructureCreationDate: {type: DateTimeString}
  functionalStructureModificationDate: {type: DateTimeString, multiplicity: 0..1}

private:
  kind: ~
  created: {type: DateTimeAssignment}
  modified: {type: DateTimeAssignment, when: functionalStructureModificationDate->notEmpty()}

bindings:
  breakdown.classifiedAs: ~
  kind.class: ~
  version.dateTimeAssignment: [created, modified]
  created.assignedDate: functionalStructureCreationDate
  created.classifiedAs: "'rdl:Date_created'"
  modified.assignedDate: functionalStructureModificationDate
  modified.classifiedAs: "'rdl:Date_modified'"

example:
  - {$template: SwedishDefence:ItemDefinition, ids: M1000}
  - $template: SwedishDefence:ProductConfiguration
    configuredItemDefinition: M1000
    conceptId: TP-SE
    productConfigurationId: TP-SE-1
    productConfigurationVersionId: "1"
  - breakdownOf: TP-SE-1
    functionalStructureId: FS-1
    functionalStructureVersionId: "1"
    functionalStructureName: Funktionsstruktur
    functionalStructureStatus: fmv:Planned
    functionalStructureCreationDate: 2024-03-01
    functionalStructureModificationDate: 2024-05-02

models:
  ap239: {}
