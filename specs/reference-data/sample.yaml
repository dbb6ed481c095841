referenceData: sample
namespace: https://example.org/sample#
description: Made up for the templates' examples, and part of no standard.

classes:
  SampleApproval: {subclassOf: psm:Approval}
  SampleBreakdown: {subclassOf: psm:Breakdown}
  SampleBreakdownElement: {subclassOf: psm:BreakdownElement}
  SampleBreakdownElementRealization: {subclassOf: psm:BreakdownElementRealization}
  SampleCollection: {subclassOf: psm:Collection}
  SampleContract: {subclassOf: psm:Contract}
  SampleDescriptor: {subclassOf: psm:Descriptor}
  SampleDocument: {subclassOf: psm:Document}
  SampleFunctionalBreakdown: {subclassOf: psm:FunctionalBreakdown}
  SampleFunctionalElement: {subclassOf: psm:FunctionalElement}
  SampleIdentifier: {subclassOf: psm:Identifier}
  SampleInterfaceConnector: {subclassOf: psm:InterfaceConnector}
  SampleOrganization: {subclassOf: psm:Organization}
  SamplePart: {subclassOf: psm:Part}
  SamplePhysicalBreakdown: {subclassOf: psm:PhysicalBreakdown}
  SamplePhysicalElement: {subclassOf: psm:PhysicalElement}
  SampleProduct: {subclassOf: psm:Product}
  SampleProductAsIndividual: {subclassOf: psm:ProductAsIndividual}
  SampleProductConcept: {subclassOf: psm:ProductConcept}
  SampleSystemBreakdown: {subclassOf: psm:SystemBreakdown}
  SampleSystemElement: {subclassOf: psm:SystemElement}
  SampleZoneBreakdown: {subclassOf: psm:ZoneBreakdown}
  SampleZoneElement: {subclassOf: psm:ZoneElement}
  Legacy_part_number: {subclassOf: rdl:Part_identification_code}
  Supplier_code: {subclassOf: rdl:Organization_identification_code}
  Short_name: {subclassOf: rdl:Name}
  Upright_mounting: {subclassOf: fmv:Mounting_rule}
  Parts_list_exchange: {subclassOf: psm:Message}
  Preferred: {subclassOf: psm:Classification}
  SampleTaskMethod: {subclassOf: psm:TaskMethod}
  SampleActivity: {subclassOf: psm:Activity}
  SampleWorkRequest: {subclassOf: psm:WorkRequest}
  SampleWorkOrder: {subclassOf: psm:WorkOrder}
  SampleObservation: {subclassOf: psm:Observation}
  SampleEnvironmentDefinition: {subclassOf: psm:EnvironmentDefinition}
  SampleCollectionMembership: {subclassOf: psm:CollectionMembership}
  SampleStateDefinition: {subclassOf: psm:StateDefinition}
  SampleResourceItem: {subclassOf: psm:ResourceItem}
  Urgent_order: {subclassOf: rdl:Resource_order}
  Wooden_crate: {subclassOf: fmv:Outer_packaging}
  Dry_storage: {subclassOf: fmv:Storage_method}
  On_delivery: {subclassOf: psm:Contract}

individuals:
  Mass: {memberOf: psm:ExternalPropertyDefinition}
  Colour: {memberOf: psm:ExternalPropertyDefinition}
  Arctic_service: {memberOf: psm:Effectivity}
  Unclassified: {memberOf: psm:SecurityClassification}
  Leaking: {memberOf: psm:StateDefinition}
  Temperature: {memberOf: psm:ExternalPropertyDefinition}
  Arctic_climate: {memberOf: psm:EnvironmentDefinition}
  Flight_phase: {memberOf: psm:ExternalPropertyDefinition}
  Accumulating: {memberOf: psm:Effectivity}
