folder: faults/files
cases:
  an id that a spreadsheet has damaged:
    command: run OASIS:FunctionalElement exponent-id.csv --map MPN=ids --map Name=names
    findings: ["warning[interpreted] exponent-id.csv:2:1 … spreadsheet"]
  error values:
    command: run OASIS:FunctionalElement error-cells.csv
    findings: ["error … #N/A", "error … #REF!", "error … #VALUE!"]
  two orders of day and month in one column:
    command: run OASIS:FunctionalElement mixed-date-order.csv
    findings: ["warning[interpreted] mixed-date-order.csv:4:"]
  composed and decomposed letters:
    command: run OASIS:FunctionalElement two-spellings.csv
    findings: ["warning[interpreted] two-spellings.csv:3:"]
  a DOS code page:
    command: run OASIS:FunctionalElement dos.csv --encoding cp850
    texts: [Bränslepump, Kühler Öl]
  a point that marks thousands:
    command: run OASIS:FunctionalElement point-thousands.csv
    findings: ["error[bad-value] point-thousands.csv:4:3 … --decimal comma"]
  the same, once the decimal mark is known:
    command: run OASIS:FunctionalElement point-thousands.csv --decimal comma
    prints: "1234.5 … 1250.0"
  ditto marks:
    command: run OASIS:FunctionalElement ditto-marks.tsv
    findings: ["error[bad-row]"]
  a range of times:
    command: run time-range/v.yaml time-range/a.csv
    findings: ["error[bad-date] time-range/a.csv:2:", "error[bad-date] time-range/a.csv:3:"]
  unknown tags, and a merge of what is no map:
    command: run OASIS:FunctionalElement tags.yaml
    findings: ["error … !include"]
  the tag of null:
    input: {d.yaml: "{ids: b, names: !!null null}"}
    texts: []
  a merge of what is no map:
    input: {d.yaml: "{ids: e, <<: [base, other]}"}
    findings: ["error[syntax] … <<"]
  an unknown tag:
    input: {d.yaml: "ids: f\nnames: !important pump\n"}
    findings: ["error[syntax] d.yaml:2: … !important"]
  a long id in JSON is no spreadsheet's:
    input: {d.json: '{"ids": 1234567890123450}'}
    ids: ["1234567890123450"]
  a table pasted from Markdown:
    input: {d.csv: "```csv\nids,names\n28,Pump\n```\n"}
    findings: ["note[skipped] d.csv:1:", "note[skipped] d.csv:4: … fence"]
    ids: ["28"]
  reference data with quoted keys among the specs:
    command: run OASIS:FunctionalElement refdata-in-specs/one.csv --specs refdata-in-specs/rd
    prints: https://example.org/partner#
  a template in flow style among the specs:
    files: {mine/a.yaml: '{"template": "Yard:Bay", "basedOn": "OASIS:ZoneElement"}', d.csv: "ids\nB1\n"}
    command: run Yard:Bay d.csv --specs mine
    objects: {ZoneElement: 1}
  a model with quoted keys among the specs:
    files:
      mine/a.yaml: '{"model": "Ap239Ap233Psm", "blocks": {"Berth": {"root": true}}}'
      d.json: '{"$block": "Berth"}'
    command: run OASIS:FunctionalElement d.json --specs mine
    objects: {Berth: 1}
  a file among the specs that is none of these:
    files: {mine/a.yaml: "templat: Yard:Bay\n", d.csv: "ids\nB1\n"}
    command: run OASIS:FunctionalElement d.csv --specs mine
    findings: ["warning[skipped] … a.yaml"]
