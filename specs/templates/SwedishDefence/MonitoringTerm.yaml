template: SwedishDefence:MonitoringTerm
description: A term by which the use or the faults of an item are followed up.
subject: operation
since: 2
source: {coverage: reconstructed}
primary: definition

references:
  definition: {type: DefinitionSelect}

private:
  externalPropertyDefinition: {type: ExternalPropertyDefinition, identity: [definition]}

bindings:
  externalPropertyDefinition.definition: definition
  externalPropertyDefinition.classifiedAs: "'fmv:Monitoring_term'"

ports:
  externalPropertyDefinition: externalPropertyDefinition

example:
  - definition: sample:Flight_phase
