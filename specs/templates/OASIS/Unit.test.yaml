tests: OASIS:Unit
cases:
  example:
    warnings: []
    objects: |
      ExternalUnit, definition `rdl:Kilogram`
