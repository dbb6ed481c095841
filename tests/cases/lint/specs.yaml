# Each code of the linter, with the text that it underlines.
cases:
  not YAML:
    spec: "template: T:T\nvalues: {a: [\n"
    findings: ["error[syntax] own/spec.yaml:"]
  keys:
    spec: |
      template: T:T
      descripton: Misspelt.
      values:
        town: {type: String, type: String}
        zone: {multiplicity: 0..1}
      private: {address: {type: Address}}
      bindings: {address.town: town, address.region: zone}
    findings:
      - "error[unknown-key] own/spec.yaml:2:1 «descripton» … did you mean `description`?"
      - "error[repeated-key] own/spec.yaml:4:24 «type»"
      - "error[missing-key] own/spec.yaml:5:3 «zone» … `type`"
  a name without a context:
    spec: "template: Pump\n"
    findings: ["error[bad-spec] own/spec.yaml:1:11 «Pump» … `Context:Name`"]
  one name for two things:
    spec: |
      template: T:T
      values: {address: {type: String}}
      private: {address: {type: Address}}
      ports: {out: address}
    findings: ["error[repeated-name] own/spec.yaml:3:11 «address»"]
  an unknown template, with no cascade:
    spec: |
      template: T:T
      parts: {ids: {type: OASIS:Identificaton}}
      private: {address: {type: Address}}
      bindings: {address.id: ids.identifier}
    findings: ["error[unknown-template] own/spec.yaml:2:21 «OASIS:Identificaton» … did you mean `OASIS:Identification`?"]
  an unknown block, with no cascade:
    spec: |
      template: T:T
      values: {town: {type: String}}
      private: {address: {type: Adress}}
      bindings: {address.town: town}
      ports: {town: address.town}
    findings: ["error[unknown-block] own/spec.yaml:3:27 «Adress» … did you mean `Address`?"]
  unknown properties, ports, names, classes and operations, all in one pass:
    spec: |
      template: T:T
      parts:
        ids: {type: OASIS:Identification, restrict: {path: role, to: rdl:Part_identification_cod}}
      values: {town: {type: String}}
      private: {address: {type: Address}}
      bindings:
        address.twon: town
        address.id: ids.identifer
        address.name: twon
        address.region: town.toUperCase()
    findings:
      - "error[unknown-class] own/spec.yaml:3:64 «rdl:Part_identification_cod» … did you mean `rdl:Part_identification_code`?"
      - "error[unknown-property] own/spec.yaml:7:11 «twon» … did you mean `town`?"
      - "error[unknown-p … own/spec.yaml:8:19 «identifer» … did you mean `identifier`?"
      - "error[unknown-name] own/spec.yaml:9:17 «twon» … did you mean `town`?"
      - "error[unknown-operation] own/spec.yaml:10:24 «toUperCase» … did you mean `toUpperCase`?"
  multiplicities and defaults:
    spec: |
      template: T:T
      values:
        town: {type: String, multiplicity: 2..1}
      private: {address: {type: Address}}
      bindings: {address.town: town}
      ---
      template: T:U
      values:
        opened: {type: DateTimeString, default: someday}
      private: {period: {type: DatedEffectivity}}
      bindings: {period.startBound: opened}
    findings: ["error[bad-multiplicity] own/spec.yaml:3:38 «2..1»", "error[bad-default] own/spec.yaml:9:43 «someday»"]
  OCL, in quoted and folded scalars:
    spec: |
      template: T:T
      values: {town: {type: String}}
      private: {address: {type: Address}}
      bindings: {address.town: town}
      constraints:
        Syntax: town.size() > > 1
        Typed: "town <> \"\\u00e5\".x or town"
        Folded: >-
          town.size() > 0
          and town.size() < limit
        Number: town.size()
        Pattern: 'town.matches(''[a-'')'
        Mixed: town * 2 > 1
    findings:
      - "error[ocl-syntax] own/spec.yaml:6:25"
      - "error[ocl-syntax] own/spec.yaml:7:19"
      - "error[unknown-name] own/spec.yaml:10:23 «limit»"
      - "error[not-boolean] own/spec.yaml:11:11 «town.size()»"
      - "error[bad-regex] own/spec.yaml:12:26 «''[a-''»"
      - "error[ocl-type] own/spec.yaml:13:"
  bindings:
    spec: |
      template: T:T
      values:
        towns: {type: String, multiplicity: 0..*}
        count: {type: Integer}
      private: {address: {type: Address}}
      bindings:
        address: count
        address.town: towns
        address.name: count
    findings:
      - "error[bad-target] own/spec.yaml:7:3 «address»"
      - "error[many-to-one] own/spec.yaml:8:17 «towns» … `->first()`"
      - "error[binding-type] own/spec.yaml:9:17 «count» … takes String, but this is Integer"
  a required property that nothing binds:
    spec: |
      template: T:T
      private: {configuration: {type: ProductConfiguration}}
      ports: {configuration: configuration}
    findings: ["error[unbound-property] own/spec.yaml:2:11 «configuration» … `configuration.itemContext`"]
  a contained object with no owner and no port:
    spec: |
      template: T:T
      references: {class: {type: ClassSelect}}
      private: {label: {type: Classification}}
      bindings: {label.class: class}
    findings: ["error[no-owner] own/spec.yaml:3:11 «label»"]
  a cycle of bindings:
    spec: |
      template: T:T
      values: {town: {type: String}, zone: {type: String}}
      private: {address: {type: Address}}
      bindings: {town: zone, zone: town, address.town: town}
    findings: ["error[binding-cycle] own/spec.yaml:4: … town … -> … zone … -> … town"]
  a cycle of templates:
    spec: |
      template: T:A
      private: {b: {type: T:B}}
      ports: {b: b}
      ---
      template: T:B
      private: {a: {type: T:A}}
      ports: {a: a}
    findings: ["error[template-cycle] … T:A -> T:B -> T:A"]
  a cycle of classes:
    spec: |
      referenceData: t
      namespace: https://example.org/t#
      classes:
        Hen: {subclassOf: Egg}
        Egg: {subclassOf: Hen}
    findings: ["error[class-cycle] own/spec.yaml:5:3 «Egg» … t:Hen -> t:Egg -> t:Hen"]
  warnings:
    spec: &warned |
      template: T:T
      references:
        role: {type: ClassSelect, restrict: [{to: psm:Part}, {to: acme:Leaf, strict: true}]}
      values: {town: {type: String, multiplicity: 0..1}}
      private:
        address: {type: Address}
        spare: {type: Address}
        label: {type: Classification}
      bindings: {address.classifiedAs: label, label.class: role}
    files: &leaf
      leaf.yaml: "referenceData: acme\nnamespace: https://example.org/acme#\nclasses: {Leaf: {subclassOf: psm:Document}}\n"
    args: [--refdata, leaf.yaml]
    findings:
      - "warning[unsatisfiable-restriction] own/spec.yaml:3:"
      - "warning[unread-property] own/spec.yaml:4:10 «town»"
      - "warning[unused-part] own/spec.yaml:7:3 «spare»"
    prints: 1 template checked, no errors
  warnings that are denied:
    spec: *warned
    files: *leaf
    args: [--refdata, leaf.yaml, --deny-warnings]
    findings: ["error[unsatisfiable-restriction]", "error[unread-property]", "error[unused-part]"]
  run refuses a spec that has errors:
    spec: "template: T:T\nprivate: {address: {type: Adress}}\n"
    data: [{}]
    findings: ["error[unknown-block] own/spec.yaml:2:27"]
