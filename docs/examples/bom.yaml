mapping: Indented bill of materials
tables:
  - template: OASIS:Part
    tree: {level: Level}
    columns:
      ids: Part No.
      versionId: Rev
      names: Description
      link.quantity: Qty Per
      link.quantity.unit: UM
    ignore: [Unit Cost]
