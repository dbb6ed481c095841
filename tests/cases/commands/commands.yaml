cases:
  a file that is not there:
    args: [run, OASIS:Part, missing.csv]
    findings: ["error[io] … cannot read missing.csv"]
  an unknown SPEC:
    args: [run, OASIS:Prt, aircraft.json]
    findings: ["error[usage] … did you mean `OASIS:Part`?"]
  an output with no known format:
    args: [run, OASIS:Part, aircraft.json, -o, out.txt]
    findings: ["error[usage] … .xml or .json"]
  an output that is an input:
    args: [run, OASIS:Part, aircraft.json, -o, aircraft.json]
    findings: ["error[usage] … both an input and the output"]
  extract without a SPEC:
    args: [extract, out.xml]
    findings: ["error[usage] … --all"]
  an expression:
    args: [ocl, "Set{3, 1, 2}->sortedBy(x | -x)"]
    prints: OrderedSet{3, 2, 1}
  an unknown operation is no silent invalid:
    args: [ocl, "'a'.sise()"]
    findings: ["error[unknown-operation] expression:1:5 … did you mean `size`?"]
  the list:
    args: [list, --specs, CodedFunction.yaml]
    prints: "Example:CodedFunction … A row of a table … OASIS:Part "
  a template is shown:
    args: [show, OASIS:BreakdownElement]
    prints: "Properties … ids … 1..* … RDL constraint 1 … Ports … bkdn_elem … Rules … Uniqueness (error) … Sample record … ids: 28-10"
  a block is shown:
    args: [show, Address]
    prints: "Address … town … $block: Address"
  a misspelt block:
    args: [show, Adress]
    findings: ["error[usage] … did you mean `Address`?"]
  a header row:
    args: [show, OASIS:FunctionalBreakdownStructure, --format, csv]
    prints: "parent,child,ids,effectivityRole,structureRole,startEffectivityDate,endEffectivityDate\n"
  a new spec needs a context:
    args: [new, Pump]
    findings: ["error[usage] … `Context:Name`"]
  completions:
    args: [completions, bash]
    prints: "extract … --deny-warnings"
