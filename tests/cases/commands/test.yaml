cases:
  the library passes its own tests: {command: test, prints: cases passed}
  a condition that does not hold:
    files: {t.yaml: "tests: OASIS:Part\ncases:\n  one: {records: {ids: A}, holds: Part.allInstances()->size() = 2}\n"}
    command: test t.yaml
    findings: ["error[test-failed] t.yaml:3: … case `one` … is 1"]
  an error that does not come:
    files: {t.yaml: "tests: OASIS:Part\ncases:\n  one: {records: {ids: A}, error: multiplicity}\n"}
    command: test t.yaml
    findings: ["error[test-failed] t.yaml:3: … no error `multiplicity` came"]
  other objects:
    files: {t.yaml: "tests: OASIS:Part\ncases:\n  one: {records: {ids: A}, objects: Part}\n"}
    command: test t.yaml
    findings: ["error[test-failed] … in place of «Part» … idString `A`"]
  nothing to test:
    files: {own/t.yaml: "template: Own:Flag\nvalues: {up: {type: Boolean}}\nports: {isUp: up}\n"}
    command: test own
    findings: ["error[test-failed] … nothing to test"]
