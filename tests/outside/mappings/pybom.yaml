mapping: pyBOM
tables:
  - template: OASIS:Part
    file: Parts List.xlsx
    columns: {ids: PN, names: Name, descriptions: Description}
    ignore: rest
  - template: OASIS:Part
    file: "*-*.xlsx"
    tree: {parent: $file}
    root: SKA-100
    columns: {ids: PN, link.quantity: QTY}
