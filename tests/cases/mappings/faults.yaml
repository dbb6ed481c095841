template: OASIS:Part
cases:
  a level that jumps:
    input: {t.csv: "Level,ids\n0,A\n2,B\n"}
    command: --tree level:Level
    findings: ["error[bad-tree] t.csv:3:1"]
  an outline number whose parent is missing:
    input: {t.csv: "No,ids\n1,A\n1.1,B\n1.2.1,C\n"}
    command: --tree outline:No
    findings: ["error[bad-tree] t.csv:4:1 … 1.2"]
  the tenth child is not the first:
    input: {t.csv: "No,ids,link.quantity\n1,A,1\n1.1,B,2\n1.10,C,3\n1.10.1,D,5\n"}
    command: --tree outline:No
    rolledUp: {D: 15}
  a level that is an indentation:
    input: {t.csv: "ids,link.quantity\nA,1\n  B,2\n    C,3\n  C,1\n"}
    command: --tree level:ids
    rolledUp: {C: 7}
  a subassembly that differs where it is listed again:
    input: {t.csv: "Level,ids,link.quantity\n0,A,1\n1,B,1\n2,C,2\n1,B,1\n2,C,3\n"}
    command: --tree level:Level
    findings: ["error[bad-tree] t.csv:"]
  a parent that no row gives:
    input: {t.csv: "Parent,ids\nA,B\n"}
    command: --tree parent:Parent
    findings: ["warning … `A`"]
    objects: {Part: 2}
  a value of a link on a row with no parent:
    input: {t.csv: "Level,ids,link.quantity\n0,A,5\n1,B,1\n"}
    command: --tree level:Level
    findings: ["note … t.csv:2:"]
  a column that the file lacks:
    input: {t.csv: "Level,ids\n0,A\n"}
    command: --tree level:Levle --ignore-unknown
    findings: ["error[unknown-column] … `Levle` … `Level`", "note[skipped]"]
  a link that needs a value:
    files: {t.csv: "Level,ids\n0,A\n1,B\n"}
    command: run SwedishDefence:ItemDefinition t.csv --tree level:Level
    findings: ["error[multiplicity] t.csv:3: … --set link.structureType="]
  unknown columns are one error:
    input: {t.csv: "Item,Title,Cost\nA,Rig,3\n"}
    findings: ["error[unknown-property] … `Item`, `Title`, `Cost` … engine map OASIS:Part t.csv"]
  a column that a mapping does not read:
    files:
      m.yaml: "{mapping: M, tables: [{template: OASIS:Part, columns: {ids: Item}}]}"
      t.csv: "Item,Buyer\nA,Kim\n"
    command: run m.yaml t.csv
    findings: ["error … `Buyer` … ignore"]
  replacements, ranges, OCL and a condition:
    files:
      m.yaml: |
        mapping: Board
        tables:
          - template: OASIS:Part
            root: PCB
            where: Fit <> 'no'
            columns:
              ids: {ocl: "$file + '-' + _'PART NO'"}
              link.quantity: {column: Qty, values: {few: 3}}
              link.locationIndicators: {column: Ref, split: ",", ranges: true}
      t.csv: "PART NO,Qty,Ref,Fit\n1,few,\"C1-C2,C7\",yes\n2,1,R1,no\n"
    command: run m.yaml t.csv
    findings: ["note[skipped] … 1 row"]
    ids: [C1, C2, C7, PCB, t-1]
    rolledUp: {t-1: 3}
  an unknown unit:
    input: {t.csv: "ids,link.quantity\nB,2 fathom\n"}
    command: --root A
    findings: ["error[unknown-class] … fathom"]
