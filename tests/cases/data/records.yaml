cases:
  short forms:
    data: [{ids: F-1, names: Pump, versionId: null, descriptions: ""}, F-2]
    sameAs: [{ids: [{id: F-1}], names: [{name: {value: Pump}}]}, {ids: F-2}]
  a number is the text as typed:
    input: {a.json: '{"ids": 1.10, "names": 1e3}'}
    sameAs: [{ids: "1.10", names: "1e3"}]
  YAML scalars stay text:
    input: {a.yaml: "- {ids: NA, names: No}\n- {ids: 007, names: 1.10}\n- {ids: 1e3, names: 0x1F, versionId: ~}\n"}
    sameAs: [{ids: NA, names: "No"}, {ids: "007", names: "1.10"}, {ids: "1e3", names: "0x1F"}]
  a bare YAML null is text, and that is said:
    input: {a.yaml: "ids: null\n"}
    findings: ["warning[interpreted] a.yaml:1:6 … as text"]
    sameAs: [{ids: "null"}]
  keys match whatever their case, spaces or underscores:
    data: [{IDs: F-1, Version_Id: A, " names ": Pump}]
    sameAs: [{ids: F-1, versionId: A, names: Pump}]
  an unknown and a repeated property:
    input: {a.json: '[{"ids": "1", "nmes": "x"}, {"ids": "2", "ids": "3"}]'}
    findings: ["error[unknown-property] a.json:1:15 … did you mean `names`?", "error[repeated-key] a.json:1:42"]
  all errors come at once, in the order of the file:
    data: [{names: No id}, {ids: "2", classifications: acme:Safty_critical_function}, {ids: "3", functionalBreakdown: FB}, {$template: OASIS:Prt}, {$block: Adress}]
    findings:
      - "error[multiplicity] data.json:1:"
      - "error[unknown-class] data.json:2: … did you mean `acme:Safety_critical_function`?"
      - "error[unknown-template] data.json:4: … did you mean `OASIS:Part`?"
      - "error[unknown-block] data.json:5: … » : the model has no block … did you mean `Address`?"
  text that XML cannot hold:
    data: [{ids: "1", names: "Bell\a"}]
    findings: ["error[bad-value] data.json:1: … U+0007"]
  markup stays text:
    data: [{ids: 'a"<b>', names: "x & y\n]]>"}]
    args: [--format, xml]
    prints: 'id="a&quot;&lt;b&gt;" … x &amp; y&#10;]]&gt;'
  references cross files, in any order:
    input:
      a.csv: "$template,parent,child\nOASIS:FunctionalBreakdownStructure,top,28-10\n"
      b.yaml: "$id: top\nids: 28\n"
      c.jsonl: '{"ids": "28-10"}'
    objects: {FunctionalElementUsage: 1}
  a name that nothing has, and one that two have:
    data:
      - {$template: OASIS:FunctionalBreakdownStructure, parent: Fuel-sytem, child: "28"}
      - {ids: Fuel-system}
      - {ids: "28", versionId: A}
      - {ids: "28", versionId: B}
    findings:
      - "error[unknown-reference] data.json:1: … did you mean `Fuel-system`?"
      - "error[ambiguous-reference] data.json:1: … record 3 … record 4"
  an id that is used twice:
    data: [{$id: a, ids: "1"}, {$id: a, ids: "2"}]
    findings: ["error[repeated-id] data.json:2: … `a`"]
  a port that the record lacks:
    data: [{$template: OASIS:FunctionalBreakdown, ids: FB, breakdownOf: {$ref: AC, $port: partVerson}}, {$template: OASIS:Part, ids: AC}]
    findings: ["error[unknown-port] … «\"AC\"» … did you mean `partVersion`?"]
  equal records in place are one:
    data:
      - {ids: "1", functionalBreakdown: {ids: FB, breakdownOf: {$template: OASIS:Part, ids: AC}}}
      - {ids: "2", functionalBreakdown: {breakdownOf: {$template: OASIS:Part, ids: [AC]}, ids: {id: FB}}}
    objects: {FunctionalBreakdownVersion: 1, Part: 1}
  a loop of references names its records:
    args: [run, CodedFunction.yaml, a.csv]
    files: {a.csv: "code,title,parent\nA,One,B\nB,Two,A\n"}
    findings: ["error[reference-loop] … record 1 (Example:CodedFunction `A`) -> record 2 (Example:CodedFunction `B`) -> record 1"]
  an undeclared class is taken as an IRI only where nothing restricts it:
    data:
      - {ids: "1", names: {name: Pump, classifiedAs: "https://example.org/x#Nickname"}}
      - {ids: "2", classifications: "https://example.org/x#Vital"}
    findings: ["error[restriction] data.json:2: … declare yours under `classes`"]
  a block is made directly:
    data: [{$block: Address, town: Bath}]
    prints: '"block":"Address","properties":{"town":"Bath"}'
  JSON that is cut off:
    input: {a.json: "[\n{\"ids\": \"1\"},\n{\"ids\": "}
    findings: ["error[syntax] a.json:3:"]
  an empty file:
    input: {a.json: ""}
    findings: ["error[syntax] … a.json is empty"]
