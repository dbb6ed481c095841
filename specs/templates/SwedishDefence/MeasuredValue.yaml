template: SwedishDefence:MeasuredValue
description: One value of a meter reading.
subject: operation
since: 2
source: {coverage: reconstructed}
basedOn: OASIS:Quantity

references:
  property: {default: fmv:Meter_value}

constraints:
  NotNegative: ~

models: {ap239: ~}

example:
  - {$template: SwedishDefence:ItemDefinition, ids: M1000}
  - {$template: SwedishDefence:MeterIndividual, ids: MÄT-1, individualOfType: M1000}
  - $template: SwedishDefence:MeterReading
    meterReadingIdentifier: AVL-2
    individualMeterRead: MÄT-1
    readingTime: 2024-03-01
    meterReadingValue: {value: 1250.5, unit: rdl:Hour, property: rdl:Operating_time}
