cases:
  separators, line ends, padding and empty rows:
    input:
      a.CSV: "Ids ; Names\r\n\r\n 1 ; \"Pump; left\" \r\n;\r\n"
      b.tsv: "ids\tnames\r2\tValve, main\r"
      c.csv: "sep=|\nids|names\n3|\"Two\nlines\"\n4|\"6\"\" pipe\""
    sameAs: [{ids: "1", names: Pump; left}, {ids: "2", names: "Valve, main"}, {ids: "3", names: "Two\nlines"}, {ids: "4", names: 6" pipe}]
  title rows above the header:
    input: {a.csv: "Fuel system,\nExported 1 March,\n\nids,names\n28,Fuel\n"}
    findings: ["note[skipped] a.csv:1:", "note[skipped] a.csv:2:"]
    sameAs: [{ids: "28", names: Fuel}]
  cells stay text:
    input: {a.csv: "ids,names\nNA,null\nNo,007\n1.10,1e3\n"}
    sameAs: [{ids: NA, names: "null"}, {ids: "No", names: "007"}, {ids: "1.10", names: "1e3"}]
  paths, and repeated headers as lists:
    input: {a.csv: "$id,ids,ids.context,ids,ids.context,names,names\ne,28,ACME,F-9,NAVY,Fuel,Bränsle\n"}
    sameAs: [{ids: [{id: "28", context: ACME}, {id: F-9, context: NAVY}], names: [Fuel, Bränsle]}]
  columns are renamed and values set:
    input: {a.csv: "Number,Title,ids.context\n28,Fuel,\n29,Oil,NAVY\n", b.json: '{"Number": "30"}'}
    args: [--map, Number=ids, --map, title=names, --set, ids.context=ACME]
    sameAs: [{ids: {id: "28", context: ACME}, names: Fuel}, {ids: {id: "29", context: NAVY}, names: Oil}, {ids: {id: "30", context: ACME}}]
  an unknown column is one error:
    input: {a.csv: "ids,Weight\n1,2\n3,4\n5,6\n"}
    findings: ["error[unknown-property] a.csv:1: … `Weight` … --map … --ignore-unknown"]
  unknown columns are skipped, and named once:
    input: {a.csv: "ids,Weight,Price\n1,2,3\n4,5,6\n"}
    args: [--ignore-unknown]
    findings: ["note[skipped] … a.csv: ignored the unknown `Weight`, `Price`"]
    objects: {FunctionalElement: 2}
  more cells than the header has, and a blank id:
    input: {a.csv: "ids,names\nP1,\"Nut,\nhex\"\nP2,Spacer (6 mm, 12 pack)\n ,Washer\n"}
    findings: ["error[bad-row] a.csv:4: … 3 cells, but the header has 2", "error[multiplicity] a.csv:5: … `ids` … is missing"]
  one id with two names is never silent:
    input: {a.csv: "ids,versionId,names\nP1,A,Nut\nP1,B,Bolt\n"}
    findings: ["warning[constraint] a.csv:3: … One id has different names … `Bolt` … `Nut`"]
  a quote that never closes swallows nothing:
    input: {a.csv: "ids,names\n1,\"Pump\n2,Valve\n"}
    findings: ["error[bad-row] a.csv:2:3"]
  a misspelt column is not also a missing one:
    input: {a.csv: "Number,names\n1,Pump\n2,Valve\n"}
    findings: ["error[unknown-property] a.csv:1: … `Number`"]
