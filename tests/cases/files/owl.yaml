folder: faults/files/owl
cases:
  an empty annotation: {command: run OASIS:FunctionalElement r.json --refdata annotation-empty.owl, prints: "#Vital"}
  an annotation with a space: {command: run OASIS:FunctionalElement r.json --refdata annotation-space.owl, prints: "#Vital"}
  a comment in text: {command: run OASIS:FunctionalElement r.json --refdata comm.owl, prints: "#Vital"}
  an entity in a comment: {command: run OASIS:FunctionalElement r.json --refdata commented-entity.owl, prints: "#Vital"}
  the declared encoding: {command: run OASIS:FunctionalElement declared-encoding.json --refdata declared-encoding.owl, prints: "#čerpadlo"}
  an entity in single quotes: {command: run OASIS:FunctionalElement r.json --refdata entsq.owl, prints: "#Vital"}
  an equivalent class: {command: run OASIS:FunctionalElement r.json --refdata equiv.owl, prints: "#Vital"}
  an empty language: {command: run OASIS:FunctionalElement r.json --refdata langempty.owl, prints: "#Vital"}
  classes that are each other's subclass: {command: run OASIS:FunctionalElement r.json --refdata mutual.owl, prints: "#Vital"}
  no base: {command: run OASIS:FunctionalElement r.json --refdata nobase.owl, prints: "#Vital", lacks: "file:"}
  an entity as a prefix: {command: run OASIS:FunctionalElement prefix-entity.json --refdata prefix-entity.owl, prints: "#Vital"}
  another form of OWL: {command: run OASIS:FunctionalElement r.json --refdata owl-xml.owl, findings: ["error[syntax] … RDF/XML"]}
  a file that is cut off: {command: run OASIS:FunctionalElement r.json --refdata truncated.owl, findings: ["error[syntax] truncated.owl"]}
