folder: faults/tables
cases:
  a level column, with a subassembly that is listed twice and equal lines:
    command: >-
      run OASIS:Part levels.csv --map Item=ids --map Description=names --map 'Qty Per=link.quantity'
      --map UM=link.quantity.unit --tree level:Level
    objects: {Part: 6, PartVersion: 6, NextAssemblyViewUsage: 8}
    rolledUp: {BOLT: 52, SEAL: 3, BEAM: 6.5}
    prints: "#Foot"
  an empty parent is the one above:
    files:
      m.yaml: |
        mapping: Stool
        tables:
          - template: OASIS:Part
            columns: {ids: Item, names: Item Name}
            where: not Item.oclIsUndefined()
            ignore: rest
          - template: OASIS:Part
            tree: {parent: Item}
            fillDown: [Item]
            columns: {ids: Item Code (Items), link.quantity: Qty (Items), link.quantity.unit: UOM (Items)}
            ignore: [Item Name]
    command: run m.yaml blank-parents.csv
    findings: ["note[skipped] … 3 rows"]
    objects: {Part: 6, PartVersion: 6, NextAssemblyViewUsage: 5}
    rolledUp: {DOWEL: 1.35, FOOT: 3}
  equal lines are links of their own:
    command: run OASIS:Part equal-lines.csv --map Part=ids --map Quantity=link.quantity --tree parent:Assembly --root LAMP-1 --ignore-unknown
    findings: ["note[skipped] … `Note`"]
    objects: {Part: 3, NextAssemblyViewUsage: 4}
    rolledUp: {SCR-M3: 10}
  equal lines are links of their own without a mapping:
    command: run OASIS:PartAssembly equal-lines.csv --map Assembly=parent.ids --map Part=child.ids --ignore-unknown
    findings: ["note[skipped] … `Note`"]
    objects: {Part: 3, NextAssemblyViewUsage: 4}
    rolledUp: {SCR-M3: 10}
  a name beside a reference makes no second version:
    command: >-
      run OASIS:PartAssembly cut-tree.csv --map Parent=parent.ids --map Child=child.ids --map 'Child name=child.names'
      --map Qty=quantity
    objects: {Part: 5, PartVersion: 5, PartViewDefinition: 5}
    rolledUp: {DOWEL: 3}
  a preamble, a footer, and designators in one cell:
    files:
      m.yaml: |
        mapping: Blinker
        tables:
          - template: OASIS:Part
            root: BLINKER
            columns:
              ids: Part
              link.quantity: Quantity Per PCB
              link.locationIndicators: {column: References, split: " "}
            ignore: [Component, Description, Value]
    command: run m.yaml footer.csv
    findings: [above the header, above the header, above the header, above the header, "note[skipped] … a footer of 5 rows"]
    objects: {Part: 4, NextAssemblyViewUsage: 3}
    ids: [BLINKER, C-100N, C1, C2, C3, NE555, R-10K, R1, R2, U1]
  a path in one cell, unevenly spaced:
    command: run OASIS:ZoneElement paths.csv --tree path:Location --map Description=descriptions
    objects: {ZoneElement: 7, ZoneElementUsage: 6}
    ids: [Depot, Depot/Hall A, Depot/Hall A/Shelf 1, Depot/Hall A/Shelf 2, Depot/Hall B, Depot/Hall B/Shelf 1, Depot/Hall B/Shelf 2]
  quantities that are in doubt:
    command: run OASIS:Part quantities.csv --map Part=ids --map Quantity=link.quantity --tree parent:Assembly --root BOARD
    findings:
      - "error[bad-value] quantities.csv:5:3 … `1.250` is ambiguous … --decimal"
      - "error[bad-value] quantities.csv:6:3 … `1,250` is ambiguous"
      - "error[bad-value] quantities.csv:7:3 … `nulls: [\"AR\"]`"
      - "warning[constraint] quantities.csv:10:3 … negative"
  the same, with the help followed:
    files:
      m.yaml: |
        mapping: Board
        tables:
          - template: OASIS:Part
            tree: {parent: Assembly}
            root: BOARD
            decimal: comma
            nulls: ["AR"]
            columns: {ids: Part, link.quantity: Quantity}
    command: run m.yaml quantities.csv
    findings: ["warning[interpreted] … `1.250`", "warning[interpreted] … `1,250`", "warning[constraint] … negative"]
    rolledUp: {PANEL: 0.1666666666667, WIRE: 0.25, SOLDER: 0.125, TAPE: 1250, SLEEVE: 1.25, SCREW: 4, DNP: 0, SCRAP: -1}
  a second --set of a path adds a value:
    input: {d.csv: "ids\n28\n"}
    command: --set names=Pump --set names=Pumpe
    texts: [Pump, Pumpe]
