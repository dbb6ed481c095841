template: SwedishDefence:MaintenanceOrder
description: An order for maintenance.
subject: work
since: 2
source: {coverage: reconstructed}
basedOn: OASIS:WorkOrder

parts:
  ids: {restrict: {path: role, to: fmv:Maintenance_order_id}}
