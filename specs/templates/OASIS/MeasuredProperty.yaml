template: OASIS:MeasuredProperty
description: A value that has been measured or read, such as running hours.
subject: operation
since: 2
source:
  page: http://docs.oasis-open.org/plcs/plcslib/v1.0/cs01/plcslib-v1.0-cs01.zip
  coverage: properties
  notes: "`assignedTo` is added."
primary: value

references:
  name: {type: ProxyItemSelect, restrict: {to: psm:ExternalPropertyDefinition}}
  unit: {type: ProxyItemSelect, restrict: {to: psm:ExternalUnit}, headers: [UOM, Unit]}
  measuredByPersOrg: {type: OrganizationOrPersonInOrganizationSelect, multiplicity: 0..*}
  measuringActivity: {type: OASIS:ActualActivity, multiplicity: 0..1}
  measuredDuring: {type: OASIS:ActualProductUsage, multiplicity: 0..1}
  assignedTo:
    type: PropertyValueAssignmentSelect
    multiplicity: 0..1
    description: What was measured, unless that names this record.

parts:
  valueType: {type: OASIS:Classifier, multiplicity: 0..1}

values:
  value: {type: Real, unit: unit, headers: [Value, Reading]}
  dateMeasured: {type: DateTimeString, multiplicity: 0..1}

private:
  propertyValue: {type: NumericalValue}
  definition: {type: ExternalPropertyDefinition, identity: [name]}
  externalUnit: {type: ExternalUnit, identity: [unit]}
  dateMeasuredAssignment: {type: DateTimeAssignment, when: dateMeasured->notEmpty()}
  measuredByPersOrgAssignment:
    type: OrganizationOrPersonInOrganizationAssignment
    each: oneMeasuredByPersOrg in measuredByPersOrg
  measuringActivityAssignment: {type: ActivityAssignment, when: measuringActivity->notEmpty()}
  measuredDuringAssignment: {type: ActivityAssignment, when: measuredDuring->notEmpty()}
  assignedToAssignment: {type: PropertyValueAssignment, when: assignedTo->notEmpty()}

bindings:
  propertyValue.valueComponent: value
  propertyValue.definition: definition
  propertyValue.unit: externalUnit
  propertyValue.classifiedAs: ["'rdl:Measured_value'", valueType.classification]
  propertyValue.dateTimeAssignment: dateMeasuredAssignment
  propertyValue.organizationOrPersonInOrganizationAssignment: measuredByPersOrgAssignment
  propertyValue.activityAssignment: [measuringActivityAssignment, measuredDuringAssignment]
  definition.definition: name
  externalUnit.definition: unit
  dateMeasuredAssignment.assignedDate: dateMeasured
  dateMeasuredAssignment.classifiedAs: "'rdl:Date_measured'"
  measuredByPersOrgAssignment.assignedEntity: oneMeasuredByPersOrg
  measuredByPersOrgAssignment.classifiedAs: "'rdl:Observer'"
  measuringActivityAssignment.assignedActivity: measuringActivity.activityActual
  measuringActivityAssignment.classifiedAs: "'rdl:Measuring_activity'"
  measuredDuringAssignment.assignedActivity: measuredDuring.activityActual
  measuredDuringAssignment.classifiedAs: "'rdl:Measured_during'"
  assignedToAssignment.assignedPropertyValues: propertyValue
  assignedTo.propertyValueAssignment: assignedToAssignment

ports:
  propertyValue: propertyValue

example:
  - {$template: OASIS:Organization, contextlessId: ACME}
  - {$template: OASIS:ActualActivity, ids: A-1}
  - {$template: OASIS:RealizedPart, ids: MSN-7}
  - {$template: OASIS:ActualProductUsage, ids: FL-1, product: MSN-7, startDate: 2024-03-01}
  - {$template: OASIS:RealizedPart, ids: SN-42}
  - value: 1250.5
    name: rdl:Operating_time
    unit: rdl:Hour
    valueType: sample:Preferred
    dateMeasured: 2024-03-01
    measuredByPersOrg: ACME
    measuringActivity: A-1
    measuredDuring: FL-1
    assignedTo: SN-42
