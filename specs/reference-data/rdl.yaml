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
  Activity_actual_identification_code: {subclassOf: Activity_identification_code}
  State_of_work_order: {subclassOf: psm:StateDefinition}
  State_of_activity: {subclassOf: psm:StateDefinition}
  State_of_order: {subclassOf: psm:StateDefinition, inferred: true}
  Author: {subclassOf: psm:OrganizationOrPersonInOrganizationAssignment, inferred: true}
  Code_value: {subclassOf: psm:Identifier, inferred: true}
  Spare: {subclassOf: psm:RequiredResource, inferred: true}
  Tool: {subclassOf: psm:RequiredResource, inferred: true}
  Consumable: {subclassOf: psm:RequiredResource, inferred: true}
  Skill: {subclassOf: psm:RequiredResource, inferred: true}
  Task_identification_code: {subclassOf: psm:Identifier, inferred: true}
  Task_subject: {subclassOf: psm:TaskMethodVersionAssignment, inferred: true}
  End_product: {subclassOf: psm:TaskMethodVersionAssignment, inferred: true}
  Activity_subject: {subclassOf: psm:ActivityAssignment, inferred: true}
  Planned_start_date: {subclassOf: psm:DateTimeAssignment, inferred: true}
  Planned_end_date: {subclassOf: psm:DateTimeAssignment, inferred: true}
  Activity_input: {subclassOf: psm:ActivityAssignment, inferred: true}
  Activity_output: {subclassOf: psm:ActivityAssignment, inferred: true}
  Performer: {subclassOf: psm:OrganizationOrPersonInOrganizationAssignment, inferred: true}
  Work_done: {subclassOf: psm:ActivityActual, inferred: true}
  Product_usage: {subclassOf: psm:ActivityActual, inferred: true}
  Operator: {subclassOf: psm:OrganizationOrPersonInOrganizationAssignment, inferred: true}
  Mission_identification_code: {subclassOf: Activity_identification_code, inferred: true}
  Mission: {subclassOf: psm:ActivityActual, inferred: true}
  Mission_item: {subclassOf: psm:ActivityAssignment, inferred: true}
  Requestor: {subclassOf: psm:OrganizationOrPersonInOrganizationAssignment, inferred: true}
  Assignee: {subclassOf: psm:OrganizationOrPersonInOrganizationAssignment, inferred: true}
  Work_order_identification_code: {subclassOf: psm:Identifier}
  Issuer: {subclassOf: psm:OrganizationOrPersonInOrganizationAssignment, inferred: true}
  Measured_value: {subclassOf: psm:NumericalValue, inferred: true}
  Date_measured: {subclassOf: psm:DateTimeAssignment, inferred: true}
  Observer: {subclassOf: psm:OrganizationOrPersonInOrganizationAssignment, inferred: true}
  Measuring_activity: {subclassOf: psm:ActivityAssignment, inferred: true}
  Measured_during: {subclassOf: psm:ActivityAssignment, inferred: true}
  Observation_identification_code: {subclassOf: psm:Identifier, inferred: true}
  Date_observed: {subclassOf: psm:DateTimeAssignment, inferred: true}
  State_definition_identification_code: {subclassOf: psm:Identifier, inferred: true}
  Date_assessed: {subclassOf: psm:DateTimeAssignment, inferred: true}
  Environment_identification_code: {subclassOf: psm:Identifier, inferred: true}
  Fleet: {subclassOf: psm:Collection, inferred: true}
  Fleet_member: {subclassOf: psm:CollectionMembership, inferred: true}
  Event_report: {subclassOf: psm:Collection, inferred: true}
  Reporter: {subclassOf: psm:OrganizationOrPersonInOrganizationAssignment, inferred: true}
  Report_item: {subclassOf: psm:CollectionMembership, inferred: true}
  Failure_mode: {subclassOf: psm:StateDefinition, inferred: true}
  Failure_mode_identification_code: {subclassOf: psm:Identifier, inferred: true}
  Failure_cause: {subclassOf: psm:StateDefinition, inferred: true}
  Failure_cause_identification_code: {subclassOf: psm:Identifier, inferred: true}
  Failure_effect: {subclassOf: psm:StateDefinition, inferred: true}
  Failure_effect_identification_code: {subclassOf: psm:Identifier, inferred: true}
  Parts_catalog: {subclassOf: psm:Breakdown, inferred: true}
  Catalog_item: {subclassOf: psm:BreakdownElement, inferred: true}
  Catalog_structure: {subclassOf: psm:BreakdownElementUsage, inferred: true}
  Catalog_realization: {subclassOf: psm:BreakdownElementRealization, inferred: true}
  Stock_number_code: {subclassOf: psm:Identifier, inferred: true}
  Resource_pool: {subclassOf: psm:Collection, inferred: true}
  Responsible: {subclassOf: psm:OrganizationOrPersonInOrganizationAssignment, inferred: true}
  Pool_item: {subclassOf: psm:ManagedResource, inferred: true}
  Pool_item_number: {subclassOf: psm:Identifier, inferred: true}
  Supplier: {subclassOf: psm:OrganizationOrPersonInOrganizationAssignment, inferred: true}
  Customer: {subclassOf: psm:OrganizationOrPersonInOrganizationAssignment, inferred: true}
  Date_ordered: {subclassOf: psm:DateTimeAssignment, inferred: true}
  Order_line: {subclassOf: psm:ManagedResource, inferred: true}
  Order_line_number: {subclassOf: psm:Identifier, inferred: true}
  Order_acknowledgment: {subclassOf: psm:Approval, inferred: true}
  Acknowledgment_identification_code: {subclassOf: Approval_identification_code, inferred: true}
  Delivery: {subclassOf: psm:ActivityActual, inferred: true}
  Delivery_receipt: {subclassOf: psm:Approval, inferred: true}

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
  Operating_time: {memberOf: psm:ExternalPropertyDefinition, inferred: true}
  Work_order_issued: {memberOf: State_of_work_order, inferred: true}
  Work_order_closed: {memberOf: State_of_work_order, inferred: true}
  Request_open: {memberOf: State_of_work_request, inferred: true}
  Request_closed: {memberOf: State_of_work_request, inferred: true}
  Activity_started: {memberOf: State_of_activity, inferred: true}
  Activity_completed: {memberOf: State_of_activity, inferred: true}
  Order_placed: {memberOf: State_of_order, inferred: true}
  Order_accepted: {memberOf: State_of_order, inferred: true}
