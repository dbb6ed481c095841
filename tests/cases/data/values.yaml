template: OASIS:DatedEffectivity
given: [{$template: OASIS:Part, ids: P}]
cases:
  dates become UTC:
    data:
      - {assignedTo: P, startEffectivityDate: 2024-03-01, endEffectivityDate: "2024-03-01 09:30"}
      - {assignedTo: P, startEffectivityDate: "2024-03-01T00:30:00+01:00", endEffectivityDate: 1 Mar 2024}
      - {assignedTo: P, startEffectivityDate: "March 2, 2024", endEffectivityDate: 25/03/2024}
    sameAs:
      - {assignedTo: P, startEffectivityDate: 2024-03-01T00:00:00Z, endEffectivityDate: 2024-03-01T09:30:00Z}
      - {assignedTo: P, startEffectivityDate: 2024-02-29T23:30:00Z, endEffectivityDate: 2024-03-01T00:00:00Z}
      - {assignedTo: P, startEffectivityDate: 2024-03-02T00:00:00Z, endEffectivityDate: 2024-03-25T00:00:00Z}
  a fraction of a second is dropped aloud:
    data: [{assignedTo: P, startEffectivityDate: "2024-03-01T09:30:00.250Z"}]
    findings: ["warning[interpreted] … loses its fraction of a second"]
    prints: 2024-03-01T09:30:00Z
  an ambiguous date names the option:
    data: [{assignedTo: P, startEffectivityDate: 03/04/2024}]
    findings: ["error[bad-date] … `03/04/2024` … --date-order"]
  day first:
    data: [{assignedTo: P, startEffectivityDate: 03/04/2024}]
    args: [--date-order, dmy]
    prints: 2024-04-03T00:00:00Z
  month first:
    data: [{assignedTo: P, startEffectivityDate: 03/04/2024}]
    args: [--date-order, mdy]
    prints: 2024-03-04T00:00:00Z
  a decimal comma:
    data: [{$template: OASIS:PartAssembly, parent: P, child: {ids: R}, quantity: "2,5"}, {$template: OASIS:PartAssembly, parent: P, child: {ids: Q}, quantity: "0,75"}]
    prints: '"valueComponent":2.5 … "valueComponent":0.75'
  a comma that may separate thousands:
    data: [{$template: OASIS:PartAssembly, parent: P, child: {ids: R}, quantity: "1,234"}]
    findings: ["error[bad-value] … `1,234`"]
  a count of days is not guessed at:
    data: [{assignedTo: P, startEffectivityDate: 45352}]
    findings: ["error[bad-date] … `45352` is a number … format the cell as a date"]
  padding inside quotes is kept, and in an id that is said:
    data: [{$template: OASIS:Part, ids: "Q ", names: " Pump"}]
    findings: ["warning[interpreted] … `ids` was read with its padding: `Q `"]
    prints: '"value":" Pump"'
