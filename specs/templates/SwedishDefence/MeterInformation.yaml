template: SwedishDefence:MeterInformation
description: Says that an item is a meter, and what it measures.
subject: operation
since: 2
source:
  page: http://www.plcs.org/plcslib/plcslib/data/contexts/SwedishDefence/templates/MeterInformation/template.html
  coverage: some properties

references:
  measures: {type: SwedishDefence:OperationalPropertyDefinition}
  definedFor: {type: SwedishDefence:ItemDefinition}

parts:
  meterValueType: {type: ExternalOwlObject, multiplicity: 0..1}

private:
  propertyDefinitionAssignment: {type: PropertyDefinitionAssignment}
  valueType: {type: Effectivity, when: meterValueType->notEmpty()}
  proxy: {type: Proxy, when: valueType->notEmpty()}
  typed: {type: EffectivityAssignment, when: valueType->notEmpty()}

bindings:
  propertyDefinitionAssignment.classifiedAs: "'fmv:Meter_information'"
  propertyDefinitionAssignment.assignedPropertyDefinition: measures.externalPropertyDefinition
  propertyDefinitionAssignment.effectivityAssignment: typed
  valueType.sameAs: proxy
  proxy.sameAsRef: meterValueType
  typed.assignedEffectivity: valueType
  typed.classifiedAs: "'fmv:Meter_value_type'"
  definedFor.partViewDefinition.propertyDefinitionAssignment: propertyDefinitionAssignment

ports:
  propertyDefinitionAssignment: propertyDefinitionAssignment

example:
  - {$template: SwedishDefence:OperationalPropertyDefinition, $id: hours, definition: rdl:Operating_time}
  - {$template: SwedishDefence:ItemDefinition, ids: M1000}
  - measures: hours
    definedFor: M1000
    meterValueType: sample:Accumulating
