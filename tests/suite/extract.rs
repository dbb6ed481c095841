//! `run`, `extract` and `run` again give the same objects, and what does not come back is counted.

use crate::graph;
use crate::sandbox::{ELEMENT, Sandbox, assert_findings, seeded};
use calamine::{Data, Reader, Xlsx};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::{option, sample};
use serde_json::{Value, json};

const REFERENCE_DATA: &str = "--refdata acme-refdata.yaml";

fn exchange(records: Value) -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox.write("data.json", records.to_string()).ok(&format!(
        "run {ELEMENT} data.json {REFERENCE_DATA} -o out.xml"
    ));
    sandbox
}

fn extracted(sandbox: &Sandbox, what: &str) -> Value {
    serde_json::from_str(&sandbox.ok(&format!("extract {what} out.xml {REFERENCE_DATA}"))).unwrap()
}

fn comes_back(records: Value, files: &[&str]) -> bool {
    let sandbox = exchange(records);
    let objects = |data: &str| sandbox.ok(&format!("run {ELEMENT} {data} {REFERENCE_DATA}"));
    files.iter().all(|file| {
        sandbox.ok(&format!(
            "extract --all out.xml {REFERENCE_DATA} --deny-warnings -o {file}"
        ));
        graph::same(&objects("data.json"), &objects(file))
    })
}

fn aircraft() -> Value {
    serde_json::from_str(&Sandbox::new().read("aircraft.json")).unwrap()
}

#[test]
fn the_aircraft_comes_back_in_each_format() {
    assert!(comes_back(
        aircraft(),
        &["back.json", "back.csv", "back.xlsx"]
    ));
}

#[test]
fn records_come_in_their_short_forms_with_those_that_they_name() {
    let sandbox = exchange(aircraft());
    let expected = json!([
        {"$template": "OASIS:Organization", "contextlessId": "ACME", "names": "Acme Aircraft"},
        {"$template": "OASIS:Part", "ids": {"id": "AC-100", "context": "ACME"}, "versionId": "A"},
        {"$template": "OASIS:Breakdown", "ids": "CB-1", "breakdownOf": "AC-100", "versionId": "1"},
        {"ids": "C-4", "breakdown": "CB-1", "versionId": "1", "names": "Maintenance cost"},
        {"ids": "C-4", "breakdown": "CB-1", "versionId": "2", "names": "Maintenance cost"},
    ]);
    assert_eq!(extracted(&sandbox, "OASIS:BreakdownElement"), expected);
}

#[test]
fn the_more_specific_template_wins_unless_the_other_is_asked_for() {
    let sandbox = exchange(json!([{"$template": "SwedishDefence:ItemDefinition", "ids": "M1"}]));
    assert_eq!(
        extracted(&sandbox, "--all"),
        json!([{"$template": "SwedishDefence:ItemDefinition", "ids": "M1"}])
    );
    assert_eq!(
        extracted(&sandbox, "OASIS:Part"),
        json!([{"ids": {"id": "M1", "role": "fmv:Item_id"}}])
    );
}

#[test]
fn a_record_stays_of_the_template_that_a_reference_wants() {
    let part = |id| json!({"$template": "OASIS:Part", "ids": {"id": id, "role": "fmv:Item_id"}, "versionId": "A"});
    assert!(comes_back(
        json!([part("A"), part("B"), {"$template": "OASIS:PartAssembly", "parent": "A", "child": "B"}]),
        &["back.json"]
    ));
}

#[test]
fn objects_that_no_template_has_are_kept_by_all_and_otherwise_counted() {
    let records = json!([{"ids": "28"}, {"$block": "Address", "town": "Bath"}, {"$block": "Address", "town": "Ely"}]);
    assert!(comes_back(
        records.clone(),
        &["back.json", "back.csv", "back.xlsx"]
    ));
    let sandbox = exchange(records);
    let (_, _, findings) = sandbox.findings(&["extract", "--all", "out.xml"]);
    assert_findings(
        &findings,
        &["note[kept-as-blocks] … no template has 2 objects: 2 Address"],
    );
    let (code, _, findings) = sandbox.findings(&[
        "extract",
        ELEMENT,
        "out.xml",
        "--deny-warnings",
        "-o",
        "back.json",
    ]);
    assert_findings(
        &findings,
        &["[unaccounted] out.xml: … no record accounts for 2 objects: 2 Address"],
    );
    assert!(code == 1 && !sandbox.path("back.json").exists());
}

#[test]
fn a_value_that_no_binding_reads_is_added_to_its_record() {
    let person =
        json!([{"$block": "Person", "lastName": "Surname", "middleNames": ["One", "Two"]}]);
    assert!(comes_back(person.clone(), &["back.json", "back.csv"]));
    let (_, _, findings) = exchange(person).findings(&["extract", "--all", "out.xml"]);
    assert_findings(&findings, &["templates lack values of 1 object: 1 Person"]);
}

#[test]
fn an_identifier_of_an_unknown_class_is_left_out_and_counted() {
    let sandbox =
        exchange(json!([{"ids": ["28", {"id": "F9", "role": "acme:Legacy_function_code"}]}]));
    let (_, records, findings) = sandbox.findings(&["extract", ELEMENT, "out.xml"]);
    assert_eq!(
        serde_json::from_str::<Value>(&records).unwrap(),
        json!([{"ids": "28"}])
    );
    assert_findings(
        &findings,
        &["2 objects: 1 ExternalOwlClass, 1 Identifier … engine refdata"],
    );
}

#[test]
fn what_a_record_refers_to_and_no_template_has_comes_along_as_a_block() {
    let sandbox = exchange(aircraft());
    // Without its class, the aircraft is no part.
    sandbox.write(
        "out.xml",
        sandbox
            .read("out.xml")
            .replace("#Part_identification_code", "#Unheard_of"),
    );
    let records = sandbox.ok(&format!("extract {ELEMENT} out.xml"));
    let expected = r#"{"$block":"Part","$exact":true, … "breakdownOf":"PartViewDefinition#1" … "functionalBreakdown":"FB-1""#;
    assert!(crate::sandbox::resembles(&records, expected), "{records}");
}

#[test]
fn a_binding_that_cannot_be_reversed_is_named() {
    let sandbox = Sandbox::new();
    let spec = "template: T:Place\nvalues: {town: {type: String}, zone: {type: String, \
                multiplicity: 0..1}}\nprivate: {address: {type: Address}}\nbindings:\n  \
                address.town: town\n  address.region: zone.toUpperCase()\n";
    sandbox
        .write("own/spec.yaml", spec)
        .write("data.csv", "town,zone\nBath,south\n")
        .ok("run own/spec.yaml data.csv -o out.xml");
    let (_, records, findings) = sandbox.findings(&["extract", "own/spec.yaml", "out.xml"]);
    assert!(records.contains(r#"{"town":"Bath"}"#));
    let named = "warning[irreversible-binding] own/spec.yaml:6:19 … `address.region: \
                 zone.toUpperCase()` cannot be reversed … lack `zone`";
    assert_findings(&findings[..1], &[named]);
}

#[test]
fn formulas_stay_text_in_tables() {
    let names = ["=1+1", "+44 20", "-5", "@home", "'=x", "007", "1e3", "true"];
    let records: Value = names
        .iter()
        .map(|name| json!({"ids": name, "names": name}))
        .collect();
    assert!(comes_back(records.clone(), &["back.csv", "back.xlsx"]));
    let sandbox = exchange(records);
    assert!(
        sandbox
            .ok(&format!("extract {ELEMENT} out.xml --format csv"))
            .contains("\n'=1+1,'=1+1\n'+44 20,")
    );
    sandbox.ok("extract --all out.xml -o back.xlsx");
    let mut workbook: Xlsx<_> = calamine::open_workbook(sandbox.path("back.xlsx")).unwrap();
    assert_eq!(workbook.sheet_names(), ["FunctionalElement"]);
    assert!(
        workbook
            .worksheet_formula("FunctionalElement")
            .unwrap()
            .is_empty()
    );
    let cells = workbook.worksheet_range("FunctionalElement").unwrap();
    assert_eq!(
        cells
            .rows()
            .skip(1)
            .map(|row| row[1].clone())
            .collect::<Vec<_>>(),
        names.map(|name| Data::String(name.into()))
    );
}

#[test]
fn what_a_table_cannot_hold_is_said() {
    let (_, _, findings) = exchange(json!([{"ids": "28", "names": " padded "}]))
        .findings(&["extract", "--all", "out.xml", "-o", "back.csv"]);
    assert_findings(&findings, &["1 object: 1 LocalizedString", "in that form"]);
}

/// The choices for one record. Each picks among the values of a property, or leaves it out.
type Picks = Vec<usize>;

fn pick(choices: Value, at: usize) -> Value {
    choices[at % choices.as_array().unwrap().len()].clone()
}

/// Every record of the five templates, with those that they need.
fn records(
    elements: Vec<(Picks, Option<String>)>,
    links: Vec<Picks>,
    configurations: Vec<Picks>,
    positions: Vec<Picks>,
) -> Value {
    let mut all = vec![
        json!({"$template": "OASIS:Part", "$id": "part", "ids": "AC", "versionId": "A"}),
        json!({"$template": "OASIS:Part", "$id": "later", "ids": "AC", "versionId": "B"}),
        json!({"$template": "OASIS:ProductConcept", "ids": "TP"}),
        json!({"$template": "SwedishDefence:ItemDefinition", "ids": "M1"}),
        json!({"$template": "SwedishDefence:Document", "ids": "D1"}),
        json!({"$template": "SwedishDefence:InterfaceConnector", "ids": "J1", "connectorOn": "M1"}),
        json!({"$template": "SwedishDefence:ProductConfiguration", "configuredItemDefinition": "M1", "conceptId": "C",
               "productConfigurationId": "PC", "productConfigurationVersionId": "1"}),
    ];
    for number in ["1", "2"] {
        all.push(json!({"$template": "OASIS:FunctionalBreakdown", "ids": format!("F{number}"), "breakdownOf": "part"}));
        all.push(json!({"$template": "OASIS:Breakdown", "$id": format!("B{number}"), "ids": "B", "versionId": number, "breakdownOf": "later"}));
        all.push(json!({"$template": "SwedishDefence:PhysicalBreakdown", "breakdownOf": "PC", "physicalStructureId": format!("P{number}"),
            "physicalStructureVersionId": "1", "physicalStructureType": "fmv:Kit_list", "physicalStructureStatus": "fmv:Planned"}));
    }
    let mut functions = Vec::new();
    for (at, (picks, text)) in elements.into_iter().enumerate() {
        let (id, is_function) = (format!("E{}", picks[0] % 4), picks[1] % 3 > 0);
        let (template, key, class, breakdowns) = match is_function {
            true => (
                ELEMENT,
                "functionalBreakdown",
                "acme:Safety_critical_function",
                json!([null, "F1", "F2"]),
            ),
            false => (
                "OASIS:BreakdownElement",
                "breakdown",
                "sample:SampleBreakdownElement",
                json!([null, "B1", "B2"]),
            ),
        };
        let other = json!({"id": format!("{id}-{is_function}"), "role": "psm:Identifier", "context": "ACME"});
        functions.extend(is_function.then(|| format!("e{at}")));
        all.push(json!({
            "$template": template, "$id": format!("e{at}"), key: pick(breakdowns, picks[2]),
            "ids": pick(json!([id, {"id": id, "context": "ACME"}, [id, other]]), picks[0] % 4),
            "versionId": if picks[3] % 3 == 0 { Value::Null } else { format!("V{at}").into() },
            "names": pick(json!([null, text, ["Name", {"name": {"value": text.as_deref().unwrap_or("Namn"), "lang": "sv"}}]]), picks[4]),
            "descriptions": pick(json!([null, text, {"text": "Note", "classifiedAs": "sample:SampleDescriptor", "startDate": "2024-03-01"}]), picks[5]),
            "classifications": pick(json!([null, class]), picks[6]),
            "viewDefinitionContext": pick(json!([null, {"lifeCycleStage": "rdl:Development_stage"}]), picks[7]),
        }));
    }
    for (at, picks) in links.iter().enumerate().filter(|_| !functions.is_empty()) {
        let (start, end) = (
            pick(json!([null, "2024-03-01"]), picks[2]),
            pick(json!([null, "2030-01-01T12:00:00Z"]), picks[3]),
        );
        all.push(json!({
            "$template": "OASIS:FunctionalBreakdownStructure",
            "parent": functions[picks[0] % functions.len()], "child": functions[picks[1] % functions.len()],
            "effectivityRole": pick(json!([null, "rdl:Planned_effectivity"]), if start.is_null() { 0 } else { picks[4] }),
            "startEffectivityDate": start, "endEffectivityDate": end,
            "ids": pick(json!([null, format!("L{at}")]), picks[5]), "structureRole": pick(json!([null, "rdl:Decomposition"]), picks[6]),
        }));
    }
    for (at, picks) in configurations.iter().enumerate() {
        all.push(json!({
            "$template": "OASIS:ProductConfiguration", "context": "TP", "ids": pick(json!([format!("C{at}"), [format!("C{at}"), format!("K{at}")]]), picks[0]),
            "designs": pick(json!([null, "part", ["later", {"$ref": "part", "$port": "partViewDefinition"}, "M1"]]), picks[1]),
            "names": pick(json!([null, "Range"]), picks[2]), "descriptions": pick(json!([null, "Long"]), picks[3]),
            "classifications": pick(json!([null, "https://example.org/undeclared#Class", ["sample:Preferred", "rdl:Name"]]), picks[4]),
        }));
    }
    for (at, picks) in positions.iter().enumerate() {
        all.push(json!({
            "$template": "SwedishDefence:PhysicalElement", "physicalElementId": format!("X{at}"),
            "breakdown": pick(json!(["P1", "P2", ["P1", "P2"], ["P2", "P1"]]), picks[0]),
            "physicalElementVersionId": pick(json!([null, "1"]), picks[1]), "physicalElementName": pick(json!([null, "Pump"]), picks[2]),
            "LCNcode": pick(json!([null, format!("A{at}")]), picks[3]), "mandatoryPhysicalElement": picks[4] % 2 == 0,
            "lineReplaceableUnit": picks[5] % 2 == 0, "mountingRule": pick(json!([null, "acme:Left_hand_mounting", true]), picks[6]),
            "document": pick(json!([null, "D1"]), picks[7]), "interfaceConnector": pick(json!([null, "J1"]), picks[8]),
            "hasProperties": pick(json!([null, [{"definition": "sample:Mass"}, {"definition": "acme:Operating_hours"}]]), picks[9]),
        }));
    }
    all.into()
}

fn picks() -> impl Strategy<Value = Picks> {
    vec(0..12_usize, 10)
}

proptest! {
    #![proptest_config(seeded(48))]

    #[test]
    fn generated_records_of_the_five_templates_come_back(
        elements in vec((picks(), option::of("[!-~åß𝄞][ -~\n\tåß]{0,8}[!-~]")), 1..8),
        links in vec(picks(), 0..6),
        configurations in vec(picks(), 1..3),
        positions in vec(picks(), 1..4),
        table in sample::select(&["back.csv", "back.xlsx"][..]),
    ) {
        prop_assert!(comes_back(records(elements, links, configurations, positions), &["back.json", table]));
    }
}
