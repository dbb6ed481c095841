folder: faults/files
cases:
  a DOS code page: {command: "ocl 'LocalizedString.allInstances().value' --in dos.xml", prints: ä}
  an ampersand by its number: {command: "ocl 'LocalizedString.allInstances().value' --in entities/ent_amp38.xml", prints: "{'R&D'}"}
  an ampersand in an attribute: {command: "ocl 'Identifier.allInstances().idString' --in entities/ent_amp_attr.xml", prints: "{'R&D'}"}
  a declaration in a comment: {command: extract --all entities/ent_comment.xml, prints: '"Acme"'}
  an entity that is declared later: {command: extract --all entities/ent_fwd.xml, prints: '"Acme AB"'}
  an entity in a namespace: {command: extract --all entities/ent_ns.xml, prints: '"Acme"'}
  the end of a CDATA section in text:
    command: check ill-formed/cdend.xml
    findings: ["error[syntax] ill-formed/cdend.xml:2:"]
  a control character in the header:
    command: check ill-formed/ctl_hdr.xml
    findings: ["error[syntax] ill-formed/ctl_hdr.xml:2:256"]
  two dashes in a comment:
    command: check ill-formed/dashes.xml
    findings: ["error[syntax] ill-formed/dashes.xml:2:297"]
  a declaration that is not first:
    command: check ill-formed/decl_late.xml
    findings: ["error[syntax] ill-formed/decl_late.xml:2:1 … start of the file"]
  a bracket in an attribute:
    command: check ill-formed/lt_attr.xml
    findings: ["error[syntax] ill-formed/lt_attr.xml:2:"]
  no space between attributes:
    command: check ill-formed/nospace.xml
    findings: ["error[syntax] ill-formed/nospace.xml:2:342"]
  a uid on the header:
    command: check invalid/hdr_uid.xml
    findings: ["error[unknown-element] invalid/hdr_uid.xml:2:250", "error[dangling-reference]"]
  nil:
    command: check invalid/nil2.xml
    findings: ["error[unknown-element] invalid/nil2.xml:2: … xsi:nil"]
  bytes that are not of the declared encoding:
    command: check invalid/not-ascii.xml
    findings: ["error[encoding] invalid/not-ascii.xml:1:471"]
  a uid that is no name:
    command: check invalid/uid1.xml
    findings: ["error[bad-value] invalid/uid1.xml:2: … uid"]
  a type that the element cannot have:
    command: check invalid/xsiType.xml
    findings: ["error[unknown-element] invalid/xsiType.xml:2: … xsi:Type"]
