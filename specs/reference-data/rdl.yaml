referenceData: rdl
namespace: http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#
description: The OASIS library. A name that is not marked inferred was seen on a PLCSlib page or in DEXlib. Every parent is inferred.

classes:
  Approval_identification_code: {subclassOf: psm:Identifier}
  Breakdown_identification_code: {subclassOf: psm:Identifier}
  Breakdown_element_identification_code: {subclassOf: psm:Identifier}
  Breakdown_element_realization_identification_code: {subclassOf: psm:Identifier}
  Breakdown_element_usage_identification_code: {subclassOf: psm:Identifier}
  Collection_identification_code: {subclassOf: psm:Identifier}
  Contract_identification_code: {subclassOf: psm:Identifier}
  Descriptor_identification_code: {subclassOf: psm:Identifier}
  Document_identification_code: {subclassOf: psm:Identifier}
  Envelope_identification_code: {subclassOf: psm:Identifier, inferred: true}
  Functional_breakdown_identification_code: {subclassOf: psm:Identifier}
  Functional_element_identification_code: {subclassOf: psm:Identifier, inferred: true}
  Functional_element_usage_identification_code: {subclassOf: psm:Identifier}
  Interface_connector_identification_code: {subclassOf: psm:Identifier, inferred: true}
  Message_identification_code: {subclassOf: psm:Identifier, inferred: true}
  Organization_identification_code: {subclassOf: psm:Identifier, inferred: true}
  Part_identification_code: {subclassOf: psm:Identifier}
  Person_identification_code: {subclassOf: psm:Identifier, inferred: true}
  Physical_breakdown_identification_code: {subclassOf: psm:Identifier}
  Physical_element_identification_code: {subclassOf: psm:Identifier, inferred: true}
  Physical_element_usage_identification_code: {subclassOf: psm:Identifier, inferred: true}
  Product_identification_code: {subclassOf: psm:Identifier, inferred: true}
  Product_as_individual_identification_code: {subclassOf: psm:Identifier, inferred: true}
  Product_concept_identification_code: {subclassOf: psm:Identifier, inferred: true}
  Product_configuration_identification_code: {subclassOf: psm:Identifier}
  Project_identification_code: {subclassOf: psm:Identifier}
  Requirement_identification_code: {subclassOf: psm:Identifier, inferred: true}
  State_identification_code: {subclassOf: psm:Identifier, inferred: true}
  System_element_identification_code: {subclassOf: psm:Identifier, inferred: true}
  System_element_usage_identification_code: {subclassOf: psm:Identifier}
  Version_identification_code: {subclassOf: psm:Identifier, inferred: true}
  Zone_breakdown_identification_code: {subclassOf: psm:Identifier, inferred: true}
  Zone_element_identification_code: {subclassOf: psm:Identifier, inferred: true}
  Zone_element_usage_identification_code: {subclassOf: psm:Identifier, inferred: true}
  Activity_identification_code: {subclassOf: psm:Identifier}
  Scheme_identification_code: {subclassOf: psm:Identifier}
  Serial_identification_code: {subclassOf: Product_as_individual_identification_code}
  Work_request_identification_code: {subclassOf: psm:Identifier}
  Name: {subclassOf: psm:Descriptor}
  Product_life_cycle_support: {subclassOf: psm:ApplicationDomain, inferred: true}
  Maintenance: {subclassOf: psm:ApplicationDomain, inferred: true}
  Printed_documentation: {subclassOf: psm:ApplicationDomain, inferred: true}
  Development_stage: {subclassOf: psm:LifeCycleStage, inferred: true}
  Production_stage: {subclassOf: psm:LifeCycleStage, inferred: true}
  Utilization_stage: {subclassOf: psm:LifeCycleStage, inferred: true}
  Support_stage: {subclassOf: psm:LifeCycleStage, inferred: true}
  Start_date: {subclassOf: psm:DateTimeAssignment, inferred: true}
  End_date: {subclassOf: psm:DateTimeAssignment, inferred: true}
  Date_created: {subclassOf: psm:DateTimeAssignment, inferred: true}
  Date_modified: {subclassOf: psm:DateTimeAssignment, inferred: true}
  Date_of_birth: {subclassOf: psm:DateTimeAssignment, inferred: true}
  Date_sent: {subclassOf: psm:DateTimeAssignment, inferred: true}
  Planned_effectivity: {subclassOf: psm:EffectivityAssignment, inferred: true}
  Actual_effectivity: {subclassOf: psm:EffectivityAssignment, inferred: true}
  Decomposition: {subclassOf: psm:RelationshipObject, inferred: true}
  Contractor: {subclassOf: psm:OrganizationOrPersonInOrganizationAssignment, inferred: true}
  Contractee: {subclassOf: psm:OrganizationOrPersonInOrganizationAssignment, inferred: true}
  Contractor_contact: {subclassOf: psm:OrganizationOrPersonInOrganizationAssignment, inferred: true}
  Contractee_contact: {subclassOf: psm:OrganizationOrPersonInOrganizationAssignment, inferred: true}
  Sender: {subclassOf: psm:OrganizationOrPersonInOrganizationAssignment, inferred: true}
  Recipient: {subclassOf: psm:OrganizationOrPersonInOrganizationAssignment, inferred: true}
  Employee: {subclassOf: psm:PersonInOrganization, inferred: true}
  State_of_approval: {subclassOf: psm:StateDefinition}
  State_of_work_request: {subclassOf: psm:StateDefinition}
  Resource_order: {subclassOf: psm:WorkRequest}

individuals:
  Approval_granted: {memberOf: State_of_approval, inferred: true}
  Approval_refused: {memberOf: State_of_approval, inferred: true}
  Approval_pending: {memberOf: State_of_approval, inferred: true}
  AND: {memberOf: psm:Condition, inferred: true}
  OR: {memberOf: psm:Condition, inferred: true}
  XOR: {memberOf: psm:Condition, inferred: true}
  NOT: {memberOf: psm:Condition, inferred: true}
  Quantity: {memberOf: psm:ExternalPropertyDefinition, inferred: true}
  Requirement_text: {memberOf: psm:ExternalPropertyDefinition, inferred: true}
