template: SwedishDefence:MeterIndividual
description: One serialised meter.
subject: operation
since: 2
source: {coverage: reconstructed}
basedOn: SwedishDefence:ItemIndividual

parts:
  ids: {restrict: {path: role, to: fmv:Meter_id, applies: some}}
