mapping: Uniclass 2015
tables:
  - template: OASIS:SystemElement
    tree: {outline: Code, separator: _}
    columns: {ids: Code, names: Title}
    ignore: rest
