template: SwedishDefence:MeterReading
description: One reading of a meter.
subject: operation
since: 2
source:
  page: http://www.plcs.org/plcslib/plcslib/data/contexts/SwedishDefence/templates/MeterReading/template_block_defn.html
  coverage: properties
primary: meterReadingIdentifier
key: meterReadingIdentifier.id

references:
  individualMeterRead: {type: SwedishDefence:MeterIndividual}
  meterReadingFaultCode: {type: SwedishDefence:FaultCode, multiplicity: 0..*, create: SwedishDefence:FaultCode}
  protocolValue: {type: SwedishDefence:BinaryValueFile, multiplicity: 0..1, create: SwedishDefence:BinaryValueFile}

parts:
  meterReadingIdentifier:
    type: OASIS:Identification
    restrict: {path: role, to: fmv:Meter_reading_id}
    headers: [ID, Number, No, Code, Nr, Nummer]
  meterReadingValue: {type: SwedishDefence:MeasuredValue, multiplicity: 0..*}

values:
  readingTime: {type: DateTimeString}
  sequenceNumber: {type: Real, multiplicity: 0..1}

private:
  activityActual: {type: ActivityActual}
  individualMeterReadAssignment: {type: ActivityAssignment}
  meterReadingFaultCodeAssignment:
    type: StateDefinitionAssignment
    each: oneMeterReadingFaultCode in meterReadingFaultCode
  protocolValueAssignment: {type: DocumentAssignment, when: protocolValue->notEmpty()}
  meterReadingValueAssignment: {type: PropertyValueAssignment, each: oneMeterReadingValue in meterReadingValue}
  readingTimeAssignment: {type: DateTimeAssignment}
  sequenceNumberValue: {type: OASIS:PropertyValueNumeric, when: sequenceNumber->notEmpty()}

bindings:
  activityActual.id: meterReadingIdentifier.identifier
  activityActual.stateDefinitionAssignment: meterReadingFaultCodeAssignment
  activityActual.documentAssignment: protocolValueAssignment
  activityActual.propertyValueAssignment: meterReadingValueAssignment
  activityActual.dateTimeAssignment: readingTimeAssignment
  individualMeterReadAssignment.assignedActivity: activityActual
  individualMeterReadAssignment.classifiedAs: "'rdl:Activity_subject'"
  meterReadingFaultCodeAssignment.assignedStateDefinition: oneMeterReadingFaultCode.stateDefinition
  protocolValueAssignment.assignedDocument: protocolValue.digitalFile
  meterReadingValueAssignment.assignedPropertyValues: oneMeterReadingValue.propertyValue
  meterReadingValueAssignment.classifiedAs: "'fmv:Meter_reading_value'"
  readingTimeAssignment.assignedDate: readingTime
  readingTimeAssignment.classifiedAs: "'rdl:Date_measured'"
  sequenceNumberValue.value: sequenceNumber
  sequenceNumberValue.property: "'fmv:Sequence_number'"
  sequenceNumberValue.unit: "'rdl:Each'"
  sequenceNumberValue.assignedTo: activityActual
  individualMeterRead.productAsIndividualView.activityAssignment: individualMeterReadAssignment

ports:
  activityActual: activityActual

example:
  - {$template: SwedishDefence:ItemDefinition, ids: M1000}
  - {$template: SwedishDefence:MeterIndividual, ids: MÄT-1, individualOfType: M1000}
  - meterReadingIdentifier: AVL-1
    individualMeterRead: MÄT-1
    meterReadingFaultCode: E17
    protocolValue: log-1.bin
    meterReadingValue: {value: 1250.5, unit: rdl:Hour}
    readingTime: 2024-03-01T08:00:00Z
    sequenceNumber: 12
