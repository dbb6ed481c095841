mapping: Work breakdown
tables:
  - template: OASIS:BreakdownElement
    tree: {parent: parentId}
    nulls: ["null"]
    columns: {ids: id, names: name}
    ignore: rest
