referenceData: fmv
namespace: http://plcs.fmv.se/rd/SwedishDefence-rdl-en#
description: The Swedish Defence library. Every name is inferred.

classes:
  Physical_element_id: {subclassOf: rdl:Physical_element_identification_code, inferred: true}
  Physical_structure_id: {subclassOf: rdl:Physical_breakdown_identification_code, inferred: true}
  Functional_structure_id: {subclassOf: rdl:Functional_breakdown_identification_code, inferred: true}
  Item_id: {subclassOf: rdl:Part_identification_code, inferred: true}
  Document_id: {subclassOf: rdl:Document_identification_code, inferred: true}
  Product_configuration_id: {subclassOf: rdl:Product_configuration_identification_code, inferred: true}
  Structure_number: {subclassOf: psm:Identifier, inferred: true}
  Physical_element_name: {subclassOf: rdl:Name, inferred: true}
  Physical_structure_name: {subclassOf: rdl:Name, inferred: true}
  Functional_structure_name: {subclassOf: rdl:Name, inferred: true}
  Product_configuration_name: {subclassOf: rdl:Name, inferred: true}
  LCN_code: {subclassOf: psm:Descriptor, inferred: true}
  Mandatory_physical_element: {subclassOf: psm:PhysicalElement, inferred: true}
  Line_replaceable_unit: {subclassOf: psm:PhysicalElement, inferred: true}
  Mounting_rule: {subclassOf: psm:PhysicalElement, inferred: true}
  Maintenance_breakdown: {subclassOf: psm:PhysicalBreakdown, inferred: true}
  Design_breakdown: {subclassOf: psm:PhysicalBreakdown, inferred: true}
  Kit_list: {subclassOf: psm:PhysicalBreakdown, inferred: true}
  Valid_element_realization: {subclassOf: psm:BreakdownElementRealization, inferred: true}
  Structure_status: {subclassOf: psm:StateDefinition, inferred: true}

individuals:
  Planned: {memberOf: Structure_status, inferred: true}
  Approved: {memberOf: Structure_status, inferred: true}
  Archived: {memberOf: Structure_status, inferred: true}
