mapping: Support data of the fuel system
header: {name: Fuel system support data, organization: ACME}
tables:
  - sheet: Parts
    template: OASIS:Part
    tree: {level: Level}
    columns: {ids: Part No., names: Description, link.quantity: Qty}
  - sheet: Breakdown
    template: OASIS:PhysicalElement
    tree: {outline: Position, separator: "-"}
    columns: {ids: Position, names: Name}
    ignore: [Fitted part]
  - sheet: Breakdown
    template: OASIS:BreakdownElementRealization
    where: _'Fitted part' <> null
    columns: {breakdown: Position, product: Fitted part}
    ignore: [Name]
  - sheet: Tasks
    template: OASIS:Task
    columns: {ids: Task, names: Title, appliesTo: On part, instructions: Instructions}
  - sheet: Resources
    template: OASIS:RequiredResource
    columns: {requiredBy: Task, item: Item, classifications: Kind, quantity: Qty}
  - sheet: Items
    template: OASIS:RealizedPart
    tree: {parent: Fitted in}
    columns: {ids: Serial, part: Part No.}
  - sheet: Readings
    template: OASIS:MeasuredProperty
    columns: {assignedTo: Serial, dateMeasured: Date, value: Hours}
    set: {name: rdl:Operating_time, unit: rdl:Hour}
  - sheet: Work done
    template: OASIS:ActualActivity
    columns:
      ids: Job
      methodUsed: Task
      activityInputs: Serial
      startDate: Started
      endDate: Ended
      descriptions: Remark
