referenceData: rdl
namespace: http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#
description: >-
  Everyday units. Every name is inferred. The labels are the code of UN/ECE Recommendation 20, and then symbols and
  words in English, Swedish and German.

individuals:
  Each:
    memberOf: psm:ExternalUnit
    inferred: true
    labels: [EA, C62, H87, PCE, NAR, each, pc, pcs, piece, pieces, "no", nos, nr, unit, units, un, item, items, st,
      styck, stycken, Stk, Stck, Stück]
  Pair: {memberOf: psm:ExternalUnit, inferred: true, labels: [PR, pair, pairs, par, Paar]}
  Set: {memberOf: psm:ExternalUnit, inferred: true, labels: [SET, sets, sats, Satz]}
  Kit: {memberOf: psm:ExternalUnit, inferred: true, labels: [KT, kit, kits]}
  Dozen: {memberOf: psm:ExternalUnit, inferred: true, labels: [DZN, dz, doz, dozen, dussin, Dutzend]}
  Pack:
    memberOf: psm:ExternalUnit
    inferred: true
    labels: [XPK, pk, pack, packs, pkg, pkt, förp, förpackning, paket, Packung, Pck]
  Box: {memberOf: psm:ExternalUnit, inferred: true, labels: [XBX, bx, box, boxes, låda, kartong, Karton]}
  Roll: {memberOf: psm:ExternalUnit, inferred: true, labels: [XRO, ro, rl, roll, rolls, rulle, Rolle]}
  Sheet: {memberOf: psm:ExternalUnit, inferred: true, labels: [XST, sh, sht, sheet, sheets, ark, Blatt, Bogen]}
  Millimetre:
    memberOf: psm:ExternalUnit
    inferred: true
    labels: [MMT, mm, millimetre, millimetres, millimeter, millimeters]
  Centimetre:
    memberOf: psm:ExternalUnit
    inferred: true
    labels: [CMT, cm, centimetre, centimetres, centimeter, centimeters]
  Metre: {memberOf: psm:ExternalUnit, inferred: true, labels: [MTR, m, metre, metres, meter, meters, lfm, lpm]}
  Kilometre:
    memberOf: psm:ExternalUnit
    inferred: true
    labels: [KMT, km, kilometre, kilometres, kilometer, kilometers]
  Inch: {memberOf: psm:ExternalUnit, inferred: true, labels: [INH, in, inch, inches, '"', tum, Zoll]}
  Foot: {memberOf: psm:ExternalUnit, inferred: true, labels: [FOT, ft, lf, foot, feet, Fuß]}
  Yard: {memberOf: psm:ExternalUnit, inferred: true, labels: [YRD, yd, yard, yards]}
  Nautical_mile:
    memberOf: psm:ExternalUnit
    inferred: true
    labels: [NMI, nautical mile, nautical miles, sjömil, Seemeile]
  Square_millimetre: {memberOf: psm:ExternalUnit, inferred: true, labels: [MMK, mm2, mm²]}
  Square_centimetre: {memberOf: psm:ExternalUnit, inferred: true, labels: [CMK, cm2, cm²]}
  Square_metre:
    memberOf: psm:ExternalUnit
    inferred: true
    labels: [MTK, m2, m², sqm, square metre, square metres, square meter, square meters, kvm, kvadratmeter, qm,
      Quadratmeter]
  Square_inch: {memberOf: psm:ExternalUnit, inferred: true, labels: [INK, in2, in², sqin, square inch, square inches]}
  Square_foot:
    memberOf: psm:ExternalUnit
    inferred: true
    labels: [FTK, ft2, ft², SQF, sqft, sf, square foot, square feet]
  Square_yard: {memberOf: psm:ExternalUnit, inferred: true, labels: [YDK, yd2, yd², sqyd, square yard, square yards]}
  Millilitre:
    memberOf: psm:ExternalUnit
    inferred: true
    labels: [MLT, ml, millilitre, millilitres, milliliter, milliliters]
  Centilitre: {memberOf: psm:ExternalUnit, inferred: true, labels: [CLT, cl, centilitre, centiliter]}
  Decilitre: {memberOf: psm:ExternalUnit, inferred: true, labels: [DLT, dl, decilitre, deciliter]}
  Litre: {memberOf: psm:ExternalUnit, inferred: true, labels: [LTR, l, litre, litres, liter, liters]}
  Cubic_centimetre: {memberOf: psm:ExternalUnit, inferred: true, labels: [CMQ, cm3, cm³, cc, ccm]}
  Cubic_metre:
    memberOf: psm:ExternalUnit
    inferred: true
    labels: [MTQ, m3, m³, cbm, cubic metre, cubic metres, cubic meter, cubic meters, kbm, kubikmeter]
  Cubic_foot: {memberOf: psm:ExternalUnit, inferred: true, labels: [FTQ, ft3, ft³, cuft, cubic foot, cubic feet]}
  US_gallon: {memberOf: psm:ExternalUnit, inferred: true, labels: [GLL, US gal, US gallon, US gallons]}
  Imperial_gallon: {memberOf: psm:ExternalUnit, inferred: true, labels: [GLI, imp gal, UK gallon, imperial gallon]}
  Gallon: {memberOf: psm:ExternalUnit, inferred: true, labels: [gal, gallon, gallons]}
  US_fluid_ounce: {memberOf: psm:ExternalUnit, inferred: true, labels: [OZA, US fl oz]}
  Fluid_ounce: {memberOf: psm:ExternalUnit, inferred: true, labels: [fl oz, fluid ounce, fluid ounces]}
  Milligram: {memberOf: psm:ExternalUnit, inferred: true, labels: [MGM, mg, milligram, milligrams, Milligramm]}
  Gram: {memberOf: psm:ExternalUnit, inferred: true, labels: [GRM, g, gram, grams, Gramm]}
  Kilogram: {memberOf: psm:ExternalUnit, inferred: true, labels: [KGM, kg, kgs, kilo, kilogram, kilograms, Kilogramm]}
  Tonne: {memberOf: psm:ExternalUnit, inferred: true, labels: [TNE, t, tonne, tonnes, metric ton]}
  Ounce: {memberOf: psm:ExternalUnit, inferred: true, labels: [ONZ, oz, ounce, ounces]}
  Pound: {memberOf: psm:ExternalUnit, inferred: true, labels: [LBR, lb, lbs, pound, pounds]}
  Second:
    memberOf: psm:ExternalUnit
    inferred: true
    labels: [SEC, s, second, seconds, sekund, sekunder, Sekunde, Sekunden]
  Minute: {memberOf: psm:ExternalUnit, inferred: true, labels: [MIN, minute, minutes, minut, minuter, Minuten]}
  Hour:
    memberOf: psm:ExternalUnit
    inferred: true
    labels: [HUR, h, hr, hrs, hour, hours, tim, timme, timmar, Std, Stunde, Stunden]
  Day: {memberOf: psm:ExternalUnit, inferred: true, labels: [DAY, d, days, dag, dagar, dygn, Tag, Tage]}
  Week: {memberOf: psm:ExternalUnit, inferred: true, labels: [WEE, wk, week, weeks, vecka, veckor, Woche, Wochen]}
  Month: {memberOf: psm:ExternalUnit, inferred: true, labels: [MON, month, months, mån, månad, månader, Monat, Monate]}
  Year: {memberOf: psm:ExternalUnit, inferred: true, labels: [ANN, yr, year, years, år, Jahr, Jahre]}
  Cycle: {memberOf: psm:ExternalUnit, inferred: true, labels: [B7, cycle, cycles, cyc, cykel, cykler, Zyklus, Zyklen]}
  Percent: {memberOf: psm:ExternalUnit, inferred: true, labels: [P1, "%", percent, procent, Prozent]}
  Degree_Celsius: {memberOf: psm:ExternalUnit, inferred: true, labels: [CEL, °C, degC]}
  Newton: {memberOf: psm:ExternalUnit, inferred: true, labels: [NEW, "N", newton]}
  Newton_metre: {memberOf: psm:ExternalUnit, inferred: true, labels: [NU, Nm, N·m]}
  Bar: {memberOf: psm:ExternalUnit, inferred: true, labels: [BAR]}
  Kilopascal: {memberOf: psm:ExternalUnit, inferred: true, labels: [KPA]}
  Volt: {memberOf: psm:ExternalUnit, inferred: true, labels: [VLT, V, volt, volts]}
  Ampere: {memberOf: psm:ExternalUnit, inferred: true, labels: [AMP, A, ampere, amperes]}
  Watt: {memberOf: psm:ExternalUnit, inferred: true, labels: [WTT, W, watt, watts]}
  Kilowatt: {memberOf: psm:ExternalUnit, inferred: true, labels: [KWT, kW, kilowatt]}
  Kilowatt_hour: {memberOf: psm:ExternalUnit, inferred: true, labels: [KWH]}
  Hertz: {memberOf: psm:ExternalUnit, inferred: true, labels: [HTZ, Hz, hertz]}
