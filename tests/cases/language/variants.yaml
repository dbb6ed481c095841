folder: faults/specs
cases:
  an inherited allInstances is still of the template, in a sibling:
    command: run variant-rules/zone.yaml variant-rules/z.csv
    objects: {ZoneElement: 2}
  and in a variant:
    command: run variant-rules/cost.yaml variant-rules/z.csv
    ids: [Z1, Z2]
  and in a variant of a Swedish template:
    command: lint variant-rules/pos.yaml
  a variant counts in the rules of its base:
    command: run SwedishDefence:PhysicalElement variant-escapes-rule/d.yaml --specs variant-escapes-rule/v.yaml
    findings: ["error[constraint] … UniqueLCN"]
  a variant is accepted where its base is:
    command: run variant-refused/p.yaml variant-refused/d.yaml
    objects: {NextAssemblyViewUsage: 1}
  a value that reaches no object:
    command: run value-vanishes/bom.yaml value-vanishes/b4.csv
    findings: ["warning[lost-value] … b4.csv … 7"]
  one serial number of two parts is two items:
    command: run OASIS:RealizedPart serials/d.yaml
    objects: {ProductAsIndividual: 2, Organization: 0}
  a part as a context is its identifier:
    command: run OASIS:RealizedPart serials/context.yaml
    objects: {ProductAsIndividual: 1, Organization: 0}
    ids: ["001", PU]
  the class of serial numbers is accepted:
    command: run OASIS:RealizedPart serials/role.yaml
    prints: "#Serial_identification_code"
  the order of ids does not hide a repeat:
    command: run OASIS:BreakdownElement id-order/d.yaml
    findings: ["error[constraint] … Uniqueness"]
  a broken rule on pairs names the pair:
    command: run pair-rule-blame/s.yaml pair-rule-blame/d.csv
    findings: ["error[constraint] … B1 … B2"]
  a file of several templates says which ran:
    command: run first-document/var.yaml first-document/p.csv --refdata first-document/acme.yaml
    findings: ["error[unknown-property] … ran, as the first template … engine run"]
