mapping: CycloneDX hardware
tables:
  - template: OASIS:Part
    records: components
    root: pcie-sata-adaptor-board
    columns:
      ids: bom-ref
      versionId: version
      descriptions: description
      link.quantity: properties.cdx:device:quantity
    ignore: rest
