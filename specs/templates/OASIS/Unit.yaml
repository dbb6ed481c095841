template: OASIS:Unit
description: A unit of measure.
subject: properties
since: 2
source: {coverage: reconstructed}
primary: definition

references:
  definition: {type: ProxyItemSelect, restrict: {to: psm:ExternalUnit}}

private:
  externalUnit: {type: ExternalUnit, identity: [definition]}

bindings:
  externalUnit.definition: definition

ports:
  externalUnit: externalUnit

example:
  - definition: rdl:Kilogram
