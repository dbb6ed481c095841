# If ISO's reference data (ISO/TS 10303-4000) is given with --refdata, these of its classes fall under the library's, so
# that they and their subclasses keep the templates' restrictions. Each pair is inferred from the labels.
referenceData: isocore
namespace: http://standards.iso.org/iso/10303/tech/refdata/core#
adopts:
  866a6f50-130a-0135-b552-598f1b1392ae: psm:Approval # approval
  89084bb0-130a-0135-b552-598f1b1392ae: psm:Breakdown # breakdown
  89919ff0-130a-0135-b552-598f1b1392ae: psm:BreakdownElement # breakdown element
  c0d8f11c-88c6-4f14-9592-511a58493e5f: psm:Collection # collection
  eb56a499-cc28-42ce-9587-922e784def59: psm:CollectionMembership # collection membership
  94e25a70-130a-0135-b552-598f1b1392ae: psm:Descriptor # descriptor
  95f502f0-130a-0135-b552-598f1b1392ae: psm:Document # document
  99130bd0-130a-0135-b552-598f1b1392ae: psm:Effectivity # effectivity
  cfa9fe8e-2654-4165-b9a0-f85fa5aeb597: psm:EnvironmentDefinition # environment definition
  9daedb10-130a-0135-b552-598f1b1392ae: psm:ExternalUnit # external unit
  a1967580-130a-0135-b552-598f1b1392ae: psm:Identifier # identifier
  b358c76a-a60a-41b0-9a38-76bf0afd568c: psm:Observation # observation
  af699520-130a-0135-b552-598f1b1392ae: psm:Organization # organization
  b0dad860-130a-0135-b552-598f1b1392ae: psm:Part # part
  a28912e0-130a-0135-b552-598f1b1392ae: psm:ProductAsIndividual # individual part
  bd177980-130a-0135-b552-598f1b1392ae: psm:ProductConcept # product concept
  3d6b6422-7842-4b40-9c83-df8e3b7b1c4a: psm:RequiredResource # required resource
  38946a3f-8296-4297-aff4-1350bafc45c1: psm:ResourceItem # resource item
  10d2993b-4896-4887-8535-844467faa30d: psm:StateDefinition # state definition
  31d0a87f-d5c4-4a90-b963-f5b26fd45acf: psm:TaskMethod # task method
  d8e90e80-130a-0135-b552-598f1b1392ae: psm:WorkOrder # work order
  da480240-130a-0135-b552-598f1b1392ae: psm:WorkRequest # work request
---
referenceData: iso
namespace: http://standards.iso.org/iso/10303/tech/refdata/core_rd#
adopts:
  ad821a00-46b2-0138-6478-78b156d8ad1a: psm:FunctionalBreakdown # functional breakdown
  ad821b90-46b2-0138-6478-78b156d8ad1a: psm:FunctionalElement # functional element
  ad823550-46b2-0138-6478-78b156d8ad1a: psm:PhysicalBreakdown # physical breakdown
  ad823760-46b2-0138-6478-78b156d8ad1a: psm:PhysicalElement # physical element
  ad826130-46b2-0138-6478-78b156d8ad1a: psm:SystemBreakdown # system breakdown
  ad8262b0-46b2-0138-6478-78b156d8ad1a: psm:SystemElement # system element
  ad827410-46b2-0138-6478-78b156d8ad1a: psm:ZoneElement # zone element
  c7da4a40-079b-0136-74f2-00ff90f87e13: rdl:Activity_identification_code # activity identifier
  c7df0e30-079b-0136-7506-00ff90f87e13: rdl:Approval_identification_code # approval identifier
  c7df0e31-079b-0136-750f-00ff90f87e13: rdl:Breakdown_element_identification_code # breakdown element identifier
  c7df0e30-079b-0136-7510-00ff90f87e13: rdl:Breakdown_element_realization_identification_code # breakdown element realization identifier
  c7df0e31-079b-0136-7512-00ff90f87e13: rdl:Breakdown_identification_code # breakdown identifier
  c7df0e30-079b-0136-7519-00ff90f87e13: rdl:Collection_identification_code # collection identifier
  c7e17090-079b-0136-7525-00ff90f87e13: rdl:Contract_identification_code # contract identifier
  c7e3d2e0-079b-0136-753e-00ff90f87e13: rdl:Descriptor_identification_code # descriptor identifier
  c7e63551-079b-0136-7542-00ff90f87e13: rdl:Document_identification_code # document identifier
  c7e63551-079b-0136-7546-00ff90f87e13: rdl:Envelope_identification_code # envelope identifier
  da17a6ef-9a88-4a87-9ae0-fc947581e33e: rdl:Environment_identification_code # environment identifier
  c7e63551-079b-0136-7553-00ff90f87e13: rdl:Functional_breakdown_identification_code # functional breakdown identifier
  c7e63550-079b-0136-7555-00ff90f87e13: rdl:Functional_element_identification_code # functional element identifier
  c7e63551-079b-0136-7555-00ff90f87e13: rdl:Functional_element_usage_identification_code # functional element usage identifier
  c7e897a1-079b-0136-755f-00ff90f87e13: rdl:Interface_connector_identification_code # interface connector identifier
  c7ed5c61-079b-0136-757c-00ff90f87e13: rdl:Message_identification_code # message identifier
  a0811c45-7c11-40a5-be3e-88fa7baa5b21: rdl:Name # name
  c7ed5c60-079b-0136-7585-00ff90f87e13: rdl:Observation_identification_code # observation identifier
  c7efbec1-079b-0136-758b-00ff90f87e13: rdl:Organization_identification_code # organization identifier
  c7efbec1-079b-0136-7590-00ff90f87e13: rdl:Part_identification_code # part identifier
  c7f22110-079b-0136-75b5-00ff90f87e13: rdl:Person_identification_code # person identifier
  c7f48371-079b-0136-75b6-00ff90f87e13: rdl:Physical_breakdown_identification_code # physical breakdown identifier
  c7f48371-079b-0136-75b8-00ff90f87e13: rdl:Physical_element_identification_code # physical element identifier
  c7f48370-079b-0136-75b9-00ff90f87e13: rdl:Physical_element_usage_identification_code # physical element usage identifier
  c7f48370-079b-0136-75c9-00ff90f87e13: rdl:Product_as_individual_identification_code # individual part identifier
  c7f6e5d0-079b-0136-75cc-00ff90f87e13: rdl:Product_concept_identification_code # product concept identifier
  c7f6e5d1-079b-0136-75cc-00ff90f87e13: rdl:Product_configuration_identification_code # product configuration identifier
  c7f6e5d1-079b-0136-75d4-00ff90f87e13: rdl:Project_identification_code # project identifier
  c7f94821-079b-0136-75e2-00ff90f87e13: rdl:Requirement_identification_code # requirement identifier
  c7f94820-079b-0136-75e9-00ff90f87e13: rdl:Resource_order # resource order
  c7fbaa91-079b-0136-75f3-00ff90f87e13: rdl:Scheme_identification_code # scheme identifier
  c7fbaa90-079b-0136-7600-00ff90f87e13: rdl:State_definition_identification_code # state definition identifier
  c7fbaa90-079b-0136-7601-00ff90f87e13: rdl:State_identification_code # state identifier
  c7fbaa90-079b-0136-7602-00ff90f87e13: rdl:State_of_activity # state of activity
  c7fe0ce1-079b-0136-760a-00ff90f87e13: rdl:State_of_approval # state of approval
  c80c5b11-079b-0136-768e-00ff90f87e13: rdl:State_of_work_order # state of work order
  c80c5b11-079b-0136-768f-00ff90f87e13: rdl:State_of_work_request # state of work request
  c80ebd60-079b-0136-7698-00ff90f87e13: rdl:Stock_number_code # stock number code
  c80ebd61-079b-0136-769c-00ff90f87e13: rdl:System_element_identification_code # system element identifier
  c80ebd60-079b-0136-769d-00ff90f87e13: rdl:System_element_usage_identification_code # system element usage identifier
  c8111fc1-079b-0136-76b4-00ff90f87e13: rdl:Version_identification_code # version identifier
  c8111fc1-079b-0136-76b7-00ff90f87e13: rdl:Work_order_identification_code # work order identifier
  c8111fc0-079b-0136-76ba-00ff90f87e13: rdl:Work_request_identification_code # work request identifier
  c8111fc1-079b-0136-76be-00ff90f87e13: rdl:Zone_element_identification_code # zone element identifier
  c8111fc0-079b-0136-76bf-00ff90f87e13: rdl:Zone_element_usage_identification_code # zone element usage identifier
