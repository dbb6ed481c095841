template: SwedishDefence:WarrantyDefinition
description: The terms of a warranty.
subject: supply
since: 2
source:
  page: http://www.plcs.org/plcslib/plcslib/data/contexts/SwedishDefence/templates/WarrantyDefinition/template_block_defn.html
  coverage: properties
primary: warrantyIdentification
key: warrantyIdentification.id

references:
  warrantyDocument: {type: SwedishDefence:Document, multiplicity: 0..*}
  warrantingOrganization: {type: SwedishDefence:ExternalActor, create: SwedishDefence:ExternalActor}
  warrantyPart: {type: SwedishDefence:PartDefinition, multiplicity: 0..1}
  warrantyItemOfSupply: {type: SwedishDefence:ItemOfSupplyDefinition, multiplicity: 0..1}
  warrantyPropertyLimit: {type: SwedishDefence:PropertyValue, multiplicity: 0..*}
  extendedWarranty: {type: SwedishDefence:WarrantyDefinition, multiplicity: 0..1}

parts:
  warrantyIdentification:
    type: OASIS:Identification
    restrict: {path: role, to: fmv:Warranty_id}
    headers: [ID, Number, No, Code, Nr, Nummer]
  warrantyHeading: {type: OASIS:Name, multiplicity: 0..1, restrict: {path: classifiedAs, to: fmv:Warranty_heading}}
  warrantyStartEvent: {type: ExternalOwlClass, multiplicity: 0..1}
  warrantyTimeLimitUnit: {type: ExternalOwlObject, multiplicity: 0..1, restrict: {to: psm:ExternalUnit}}

values:
  warrantyTimeLimit: {type: Integer, multiplicity: 0..1}

private:
  contract: {type: Contract, identity: [warrantyIdentification.identifier]}
  warrantyDocumentAssignment: {type: DocumentAssignment, each: oneWarrantyDocument in warrantyDocument}
  warrantingOrganizationAssignment: {type: OrganizationOrPersonInOrganizationAssignment}
  warrantyPartAssignment: {type: ContractAssignment, when: warrantyPart->notEmpty()}
  warrantyItemOfSupplyAssignment: {type: ContractAssignment, when: warrantyItemOfSupply->notEmpty()}
  warrantyPropertyLimitAssignment:
    type: PropertyValueAssignment
    each: oneWarrantyPropertyLimit in warrantyPropertyLimit
  extendedWarrantyLink: {type: ContractRelationship, when: extendedWarranty->notEmpty()}
  warrantyStartEventClass: {type: Classification, when: warrantyStartEvent->notEmpty()}
  warrantyTimeLimitValue:
    type: OASIS:PropertyValueNumeric
    when: warrantyTimeLimit->notEmpty() and warrantyTimeLimitUnit->notEmpty()

bindings:
  contract.id: warrantyIdentification.identifier
  contract.description: warrantyHeading.descriptor
  contract.documentAssignment: warrantyDocumentAssignment
  contract.organizationOrPersonInOrganizationAssignment: warrantingOrganizationAssignment
  contract.propertyValueAssignment: warrantyPropertyLimitAssignment
  contract.contractRelationship: extendedWarrantyLink
  contract.classifiedAs: warrantyStartEventClass
  warrantyDocumentAssignment.assignedDocument: oneWarrantyDocument.documentVersion
  warrantingOrganizationAssignment.assignedEntity: warrantingOrganization.organization
  warrantingOrganizationAssignment.classifiedAs: "'fmv:Warrantor'"
  warrantyPartAssignment.assignedContract: contract
  warrantyPartAssignment.classifiedAs: "'fmv:Warranted_part'"
  warrantyItemOfSupplyAssignment.assignedContract: contract
  warrantyItemOfSupplyAssignment.classifiedAs: "'fmv:Warranted_item'"
  warrantyPropertyLimitAssignment.assignedPropertyValues: oneWarrantyPropertyLimit.propertyValue
  warrantyPropertyLimitAssignment.classifiedAs: "'fmv:Warranty_limit'"
  extendedWarrantyLink.related: extendedWarranty.contract
  warrantyStartEventClass.class: warrantyStartEvent
  warrantyTimeLimitValue.value: warrantyTimeLimit
  warrantyTimeLimitValue.property: "'fmv:Warranty_time_limit'"
  warrantyTimeLimitValue.unit: warrantyTimeLimitUnit
  warrantyTimeLimitValue.assignedTo: contract
  warrantyPart.partVersion.contractAssignment: warrantyPartAssignment
  warrantyItemOfSupply.partVersion.contractAssignment: warrantyItemOfSupplyAssignment

ports:
  contract: contract

constraints:
  LimitHasUnit:
    ocl: warrantyTimeLimit->isEmpty() = warrantyTimeLimitUnit->isEmpty()
    message: A time limit and its unit come together

example:
  - {$template: SwedishDefence:Document, ids: DOK-1}
  - {$template: SwedishDefence:ExternalActor, contextlessId: SUPPLIER}
  - {$template: SwedishDefence:PartDefinition, ids: P-77, suppliedBy: SUPPLIER, suppliersPartName: Pump}
  - {$template: SwedishDefence:ItemOfSupplyDefinition, ids: M2822-1, itemOfSupplyName: PUMP}
  - {$template: SwedishDefence:OperationalPropertyDefinition, $id: hours, definition: rdl:Operating_time}
  - {$template: SwedishDefence:WarrantyDefinition, warrantyIdentification: GAR-2, warrantingOrganization: SUPPLIER}
  - warrantyIdentification: GAR-1
    warrantyHeading: Standardgaranti
    warrantyDocument: DOK-1
    warrantingOrganization: SUPPLIER
    warrantyPart: P-77
    warrantyItemOfSupply: M2822-1
    warrantyPropertyLimit: {operationalPropertyDefinition: hours, value: 500, unit: rdl:Hour}
    extendedWarranty: GAR-2
    warrantyStartEvent: sample:On_delivery
    warrantyTimeLimitUnit: rdl:Hour
    warrantyTimeLimit: 8760
