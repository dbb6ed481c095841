cases:
  a template from another part of the PSM:
    spec: &task |
      template: Yard:Task
      primary: ids
      key: ids.id
      references:
        items: {type: ActivityAssignmentSelect, multiplicity: 0..*}
      parts:
        ids: {type: OASIS:Identification, restrict: {path: role, to: rdl:Activity_identification_code}}
      values:
        method: {type: IdentifierString}
        urgent: {type: Boolean, default: false}
        due: {type: DateTimeString, multiplicity: 0..1}
      private:
        activity: {type: Activity}
        activityMethod: {type: ActivityMethod, identity: [method]}
        methodId: {type: OASIS:Identification}
        assignment: {type: ActivityAssignment, each: item in items}
        priority: {type: Classification, when: urgent}
        period: {type: OASIS:DatedEffectivity, when: due->notEmpty()}
      bindings:
        methodId.id: method
        activityMethod.id: methodId.identifier
        activity.id: ids.identifier
        activity.chosenMethod: activityMethod
        activity.classifiedAs: priority
        priority.class: "'sample:Preferred'"
        item.activityAssignment: assignment
        assignment.assignedActivity: activity
        period.assignedTo: activity
        period.endEffectivityDate: due
      ports:
        activity: activity
      constraints:
        UrgentIsDue:
          ocl: urgent implies due->notEmpty()
          message: An urgent task needs a date
    data:
      - {ids: T-1, method: Overhaul, items: [PU, TK], urgent: true, due: 2025-01-31}
      - {ids: T-2, method: Overhaul, items: PU}
      - {$template: OASIS:Part, ids: PU}
      - {$template: OASIS:Part, ids: TK}
    objects: {Activity: 2, ActivityMethod: 1, ActivityAssignment: 3, Classification: 1, DatedEffectivity: 1, Identifier: 5}
    roundTrip: true
  its own constraint:
    spec: *task
    data: [{ids: T-1, method: Overhaul, urgent: true}]
    findings: ["error[constraint] data.json:1:1 … record 1 (Yard:Task `T-1`): rule UrgentIsDue of Yard:Task: An urgent task needs a date"]

  plain values feed a nested template, and its parts:
    spec: |
      template: T:Pump
      key: number
      values:
        number: {type: IdentifierString}
        maker: {type: String}
        labels: {type: String, multiplicity: 0..*}
        spare: {type: Boolean}
      private:
        part: {type: OASIS:Part}
      bindings:
        part.ids: number
        part.ids.context: maker
        part.names: labels
        part.classifications: if spare then 'sample:SamplePart' else null endif
      ports:
        part: part.part
    data: [{number: P-1, maker: ACME, labels: [Pump, Pumpe], spare: true}, {number: P-2, maker: NAVY, spare: false}]
    objects: {Part: 2, Organization: 2, Descriptor: 2}
    roundTrip: true

  a nested template for each item:
    spec: |
      template: T:Weighed
      references:
        item: {type: OASIS:Part}
      values:
        masses: {type: Real, multiplicity: 1..*}
      private:
        reading: {type: OASIS:PropertyValueNumeric, each: mass in masses}
      bindings:
        reading.value: mass
        reading.property: "'sample:Mass'"
        reading.unit: "'rdl:Kilogram'"
        reading.assignedTo: item.partViewDefinition
    data: [{item: {ids: PU}, masses: [2.4, "2,5", 3]}]
    objects: {NumericalValue: 3, ExternalUnit: 1}
    roundTrip: true

  a default that is computed names another record:
    args: [run, CodedFunction.yaml, a.csv]
    files: {a.csv: "code,title\nSs_15_10,Groundworks\nSs_15,Earthworks\n"}
    objects: {FunctionalElement: 2, FunctionalElementUsage: 1}

  a spec is based on another:
    spec: |
      template: T:Function
      basedOn: OASIS:FunctionalElement
      rename: {ids: codes}
      parts:
        names: {multiplicity: 1}
    data: [{codes: "28"}]
    findings: ["error[multiplicity] … `names` [1] takes exactly 1 value, but is missing"]

  a spec file may hold several templates, and its folder more:
    spec: |
      template: T:Outer
      parts: {inner: {type: T:Inner}, other: {type: T:Beside}}
      ports: {one: inner.address, two: other.address}
      ---
      template: T:Inner
      basedOn: T:Beside
    files:
      own/beside.yaml: |
        template: T:Beside
        primary: town
        values: {town: {type: String}}
        private: {address: {type: Address}}
        bindings: {address.town: town}
        ports: {address: address}
    data: [{inner: Bath, other: Ely}]
    objects: {Address: 2}

  a second value for a single property names both records:
    spec: &place |
      template: T:Place
      values:
        name: {type: String, multiplicity: 0..1}
        town: {type: String, multiplicity: 0..1}
      private:
        address: {type: Address, identity: [name]}
      bindings:
        address.name: name
        address.town: town
    data: [{name: Depot, town: Bath}, {name: Depot, town: Bath}, {name: Depot, town: Ely}]
    findings: ["error[conflict] data.json:3: … record 3 … `Ely` … record 1 … `Bath`"]
  an empty identity makes a new object:
    spec: *place
    data: [{town: Bath}, {town: Bath}, {name: Depot}, {name: Depot, town: Ely}]
    objects: {Address: 3}

  an invalid value is an error:
    spec: |
      template: T:Place
      values: {town: {type: String}}
      private: {address: {type: Address}}
      bindings:
        address.town: town.substring(1, 5)
    data: [{town: Ely}]
    findings: ["error[invalid-binding] data.json:1:1 … `town.substring(1, 5)` is invalid … `Ely`"]

  a contained object needs an owner:
    data: [{$template: OASIS:Identification, id: X}]
    findings: ["error[ownership] … Identifier `X` has no owner, so it would be lost"]

  a runaway constraint stops at a limit:
    spec: |
      template: T:Place
      values: {town: {type: String}}
      private: {address: {type: Address}}
      bindings: {address.town: town}
      constraints:
        Slow: Sequence{1..2000000000}->asSet()->size() > town.size()
    data: [{town: Ely}]
    findings: ["error[limit] … collection size limit"]

  the properties of a part are read, for each of a list:
    spec: |
      template: T:Kit
      parts:
        lines: {type: T:Line, multiplicity: 1..*}
      values:
        number: {type: String}
      private:
        kit: {type: OASIS:Part}
        use: {type: OASIS:PartAssembly, each: line in lines}
      bindings:
        kit.ids: number
        use.parent: kit
        use.child: line.part
        use.quantity: line.amount
      ---
      template: T:Line
      references: {part: {type: OASIS:Part}}
      values: {count: {type: Integer, default: 1}}
      ports: {item: part, amount: count}
    data: [{number: K1, lines: [{part: {ids: P1}, count: 2}, {part: {ids: P2}}]}]
    objects: {Part: 3, NextAssemblyViewUsage: 2}
    roundTrip: true

  a part for each of another private part:
    spec: |
      template: T:Family
      values:
        number: {type: String}
        members: {type: String, multiplicity: 0..*}
      private:
        root: {type: OASIS:FunctionalElement}
        child: {type: OASIS:FunctionalElement, each: member in members}
        link: {type: OASIS:FunctionalBreakdownStructure, each: made in child}
      bindings:
        root.ids: number
        child.ids: member
        link.parent: root
        link.child: made
    data: [{number: "1", members: [a, b]}, {number: "2"}]
    objects: {FunctionalElement: 4, FunctionalElementUsage: 2}
    roundTrip: true

  values are converted, and taken out of parts:
    spec: |
      template: T:Site
      parts: {title: {type: OASIS:Name}}
      values:
        kind: {type: String}
        number: {type: Integer}
      private: {address: {type: Address}}
      bindings:
        address.name: title.name.value
        address.streetNumber: number.toString()
        address.classifiedAs: kind
    data: [{title: Depot, kind: sample:Preferred, number: 12}]
    objects: {Address: 1, Descriptor: 0, LocalizedString: 0, Classification: 1}
    roundTrip: true
