folder: faults/reports
cases:
  a header of two rows:
    command: run OASIS:FunctionalElement merged-header/d.xlsx --map 'Part no=ids' --ignore-unknown
    findings: ["note[skipped]"]
    ids: [P-1]
  an id that is written as a formula:
    command: run OASIS:FunctionalElement equals-quoted/d.csv
    ids: ["00417"]
  a line break without quotes:
    command: run OASIS:FunctionalElement broken-line/d.csv
    findings: ["warning[bad-row] broken-line/d.csv:3:"]
  ids with invisible characters:
    command: run OASIS:FunctionalElement invisible-marks/d.csv
    findings: ["warning[interpreted] invisible-marks/d.csv:3:1 … {200e}F1", "warning[interpreted] invisible-marks/d.csv:4:1 … {202a}F1"]
  the place of a guessed letter:
    command: run OASIS:FunctionalElement encoding-place/d.csv
    findings: ["warning[encoding] encoding-place/d.csv:2:2 … ü"]
  the end of a day:
    command: run OASIS:FunctionalElement end-of-day/d.json
    prints: 2024-03-02T00:00:00Z
  one prefix for two namespaces:
    command: run OASIS:FunctionalElement prefix-clash/d.csv --refdata prefix-clash/deck.ttl --refdata prefix-clash/hull.ttl
    findings: ["error[unknown-class]"]
  the same, the other way round:
    command: run OASIS:FunctionalElement prefix-clash/d.csv --refdata prefix-clash/hull.ttl --refdata prefix-clash/deck.ttl
    findings: ["error[unknown-class]"]
  a built-in prefix in Turtle:
    command: run OASIS:FunctionalElement owl-builtin-prefix/d.csv --refdata owl-builtin-prefix/partner.ttl
    findings: ["warning … referenceData: rdl"]
  a class that is a member of another is not its subclass:
    command: run OASIS:FunctionalElement punned-class/d.csv --refdata punned-class/y.ttl
    findings: ["error[restriction]"]
  a parent in an intersection:
    command: run OASIS:FunctionalElement intersection-parent/d.csv --refdata intersection-parent/y.ttl
    prints: Drainage
  a parent under w3.org:
    command: run OASIS:FunctionalElement w3-parent/d.csv --refdata w3-parent/y.ttl
    prints: Bilge
  an import by its version:
    command: run OASIS:FunctionalElement version-iri-slash/d.csv --refdata version-iri-slash/yard.ttl --refdata version-iri-slash/core.ttl
    prints: Drainage
