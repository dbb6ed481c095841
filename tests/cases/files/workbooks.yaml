folder: faults/files
cases:
  text is what the number format shows:
    command: run OASIS:FunctionalElement number-formats.xlsx --map WBS=ids --map Title=names --map Drawing=descriptions
    prints: '"0041" … "idString":"1.1" … "idString":"1.10"'
  leading zeros are kept:
    command: run OASIS:FunctionalElement number-formats.xlsx --map Drawing=ids --ignore-unknown
    findings: ["note[skipped]"]
    prints: '"idString":"0007"'
  formulas that were never calculated:
    command: run OASIS:FunctionalElement formula-placeholder-zero.xlsx
    findings: ["error[bad-value] formula-placeholder-zero.xlsx:2:2 … never calculated … save it", "error[bad-value] … :3:2"]
  the total row of a table:
    command: run OASIS:FunctionalElement table-total-row.xlsx
    findings: ["note[skipped]"]
    ids: ["1", "2"]
  hidden rows:
    command: run OASIS:FunctionalElement hidden-rows.xlsx
    findings: ["warning … 1 hidden row"]
    ids: ["1", "2", "3"]
  a hidden column:
    command: run OASIS:FunctionalElement hidden-column.xlsx
    findings: ["warning … 1 hidden column"]
    texts: [internal]
  a heading across the table:
    command: run OASIS:FunctionalElement section-band.xlsx
    findings: ["note[skipped]"]
    ids: ["1"]
  a duration where text is wanted:
    command: run duration-cell/v.yaml duration-cell/a.xlsx --map r=s
    prints: '"K":"10:30:00","S":["1234:30:00"]'
  a long integer:
    command: run OASIS:FunctionalElement long-integer.xlsx
    ids: ["12345678901234567", "9007199254740993"]
  a date or a rounded number as a reference:
    command: run OASIS:FunctionalElement reference-no-warning.xlsx
    findings: ["warning[interpreted]", "warning[interpreted]"]
  a value under a merge:
    command: run OASIS:FunctionalElement merged-across.xlsx
    texts: [Pump]
  rich text:
    command: run OASIS:FunctionalElement rich-text-space.xlsx
    texts: [Fuel pump]
  a hidden sheet with a template's name:
    command: run hidden-sheet/v.yaml hidden-sheet/a.xlsx
    findings: ["warning[skipped] … hidden"]
    prints: '"K":"1"'
