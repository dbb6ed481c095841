//! Input that cannot stand as text in tests/cases: workbooks, other encodings and OWL files.

use crate::graph;
use crate::sandbox::{ELEMENT, Sandbox, assert_findings};
use rust_xlsxwriter::{ExcelDateTime, Format, Formula, Workbook, Worksheet};
use serde_json::{Value, json};

fn sheet<'w>(workbook: &'w mut Workbook, name: &str, rows: &[&[&str]]) -> &'w mut Worksheet {
    workbook
        .add_worksheet()
        .set_name(name)
        .unwrap()
        .write_row_matrix(0, 0, rows.iter().map(|row| row.iter().copied()))
        .unwrap()
}

fn run(file: &str, bytes: impl AsRef<[u8]>, more: &[&str]) -> (String, Vec<String>) {
    let (_, output, findings) = Sandbox::new()
        .write(file, bytes)
        .findings(&[&["run", ELEMENT, file], more].concat());
    (output, findings)
}

#[track_caller]
fn assert_gives((output, findings): (String, Vec<String>), records: &Value, expected: &[&str]) {
    assert_findings(&findings, expected);
    assert!(
        graph::same(&output, &run("same.json", records.to_string(), &[]).0),
        "{output}"
    );
}

#[test]
fn sheets_name_templates_and_cells_keep_their_meaning() {
    let mut workbook = Workbook::new();
    let functions = sheet(
        &mut workbook,
        "Blad1",
        &[
            &["Fuel system"],
            &[],
            &["IDs", "Names"],
            &["", "Store"],
            &["", " Feed "],
        ],
    );
    functions
        .write(3, 0, 2810)
        .unwrap()
        .write(4, 0, Formula::new("=2800+20").set_result("2820"))
        .unwrap();
    let links = sheet(
        &mut workbook,
        "Functional breakdown structure",
        &[&["Parent", "Child", "Start effectivity date"], &["2810"]],
    );
    let date = ExcelDateTime::from_ymd(2024, 3, 1)
        .unwrap()
        .and_hms(9, 30, 0)
        .unwrap();
    links
        .write(1, 1, 2820)
        .unwrap()
        .write_with_format(
            1,
            2,
            &date,
            &Format::new().set_num_format("dd/mm/yyyy hh:mm"),
        )
        .unwrap();
    // Both contexts have a template of this name.
    sheet(&mut workbook, "PhysicalElement", &[&["ids"], &["P-1"]]);
    let records = json!([
        {"ids": "2810", "names": "Store"},
        {"ids": "2820", "names": "Feed"},
        {"$template": "OASIS:FunctionalBreakdownStructure", "parent": "2810", "child": "2820", "startEffectivityDate": "2024-03-01T09:30:00Z"},
        {"$template": "OASIS:PhysicalElement", "ids": "P-1"},
    ]);
    assert_gives(
        run("BOOK.XLSX", workbook.save_to_buffer().unwrap(), &[]),
        &records,
        &["note[skipped] … above the header"],
    );
}

#[test]
fn errors_name_the_sheet_the_row_and_the_column() {
    let mut workbook = Workbook::new();
    let functions = sheet(
        &mut workbook,
        "Functions",
        &[
            &["names", "ids"],
            &["Store", "28"],
            &["Feed", ""],
            &["Vent"],
        ],
    );
    functions
        .write(3, 1, Formula::new("=1/0").set_result("#DIV/0!"))
        .unwrap();
    let sandbox = Sandbox::new();
    let text = sandbox
        .write("book.xlsx", workbook.save_to_buffer().unwrap())
        .run(&["run", ELEMENT, "book.xlsx"])
        .stderr;
    assert!(
        crate::sandbox::resembles(
            &text,
            "sheet `Functions`, row 3, column B (ids) … is missing … row 4, column B … #DIV/0!"
        ),
        "{text}"
    );
}

#[test]
fn hidden_sheets_and_notes_are_skipped_aloud_and_merged_cells_are_filled() {
    let mut workbook = Workbook::new();
    let functions = sheet(
        &mut workbook,
        "Functions",
        &[&["ids", "names"], &["1"], &["2"]],
    );
    functions
        .merge_range(1, 1, 2, 1, "Pump", &Format::new())
        .unwrap();
    sheet(&mut workbook, "Old", &[&["ids"], &["9"]]).set_hidden(true);
    sheet(
        &mut workbook,
        "Read me",
        &[&["Exported on Monday"], &["Do not edit"]],
    );
    let records = json!([{"ids": "1", "names": "Pump"}, {"ids": "2", "names": "Pump"}]);
    assert_gives(
        run("book.xlsx", workbook.save_to_buffer().unwrap(), &[]),
        &records,
        &[
            "warning[skipped] … `Old` … hidden",
            "warning[skipped] … `Read me` … no known column",
        ],
    );
}

#[test]
fn marked_encodings_need_no_option_in_any_format() {
    let records = json!([{"ids": "28", "names": "Bränsle 燃料"}]);
    let texts = [
        ("a.csv", "ids;names\r\n28;Bränsle 燃料\r\n"),
        ("a.json", &records.to_string()),
        ("a.yaml", "ids: 28\nnames: Bränsle 燃料\n"),
    ];
    for (file, text) in texts {
        let marked = format!("\u{feff}{text}");
        let utf16 = |order: fn(u16) -> [u8; 2]| marked.encode_utf16().flat_map(order).collect();
        for bytes in [
            marked.clone().into_bytes(),
            utf16(u16::to_le_bytes),
            utf16(u16::to_be_bytes),
        ] {
            assert_gives(run(file, bytes, &[]), &records, &[]);
        }
    }
}

#[test]
fn a_guessed_encoding_is_announced_and_an_option_overrides_it() {
    let named = |name| json!([{"ids": "28", "names": name}]);
    let swedish = encoding_rs::WINDOWS_1252
        .encode("ids,names\n28,Vänster bränslepump\n")
        .0;
    assert_gives(
        run("a.csv", &swedish, &[]),
        &named("Vänster bränslepump"),
        &["[encoding] … windows-1252 … --encoding"],
    );
    assert_gives(
        run("a.csv", &swedish, &["--encoding", "windows-1251"]),
        &named("Vдnster brдnslepump"),
        &[],
    );
    assert_findings(
        &run("a.csv", &swedish, &["--encoding", "utf-8"]).1,
        &["error[encoding] a.csv:2:"],
    );
    let unmarked: Vec<_> = "ids\tnames\n28\tPump\n"
        .encode_utf16()
        .flat_map(u16::to_le_bytes)
        .collect();
    assert_gives(
        run("a.tsv", unmarked, &[]),
        &named("Pump"),
        &["[encoding] … UTF-16"],
    );
}

#[test]
fn owl_gives_classes_and_individuals_and_names_a_missing_import() {
    let records = json!([
        {"ids": "28", "classifications": "navy:Afloat"},
        {"$template": "SwedishDefence:OperationalPropertyDefinition", "definition": "Draught"},
    ]);
    let missing =
        "warning[missing-import] … classes.owl:5: … https://example.org/fleet … nothing is fetched";
    for (file, expected) in [("classes.ttl", &[][..]), ("classes.owl", &[missing])] {
        let path = crate::sandbox::project("tests/files").join(file);
        let (output, findings) = run(
            "data.json",
            records.to_string(),
            &["--refdata", path.to_str().unwrap()],
        );
        assert_findings(&findings, expected);
        assert!(
            output.contains(r#""class":"https://example.org/navy#Afloat""#)
                && output.contains(r#""individual":"https://example.org/navy#Draught""#)
        );
    }
}

#[test]
fn the_order_of_the_columns_does_not_change_a_byte() {
    assert_eq!(
        run("a.csv", "ids,names,descriptions\n1,Pump,Left\n", &[]),
        run("a.csv", "descriptions,names,ids\nLeft,Pump,1\n", &[])
    );
}

#[test]
fn a_table_on_a_misnamed_sheet_is_an_error() {
    let mut workbook = Workbook::new();
    sheet(&mut workbook, "Functions", &[&["ids"], &["1"], &["2"]]);
    sheet(&mut workbook, "Links", &[&["parent", "child"], &["1", "2"]]);
    let findings = run("book.xlsx", workbook.save_to_buffer().unwrap(), &[]).1;
    assert_findings(&findings, &["error[unknown-property] … `parent`, `child`"]);
}

#[test]
fn an_encrypted_workbook_is_named_as_one() {
    let mut container = cfb::CompoundFile::create(std::io::Cursor::new(Vec::new())).unwrap();
    for name in ["EncryptionInfo", "EncryptedPackage"] {
        std::io::Write::write_all(&mut container.create_stream(name).unwrap(), &[7; 64]).unwrap();
    }
    assert_findings(
        &run("a.xlsx", container.into_inner().into_inner(), &[]).1,
        &["error[syntax] … password"],
    );
}

#[test]
fn what_extract_writes_run_reads() {
    let sandbox = Sandbox::new();
    let spec = "template: Own:History\nbasedOn: OASIS:PropertyValueNumeric\nreferences: \
                {assignedTo: {multiplicity: 1}}\n";
    let value =
        |value| json!({"value": value, "property": "sample:Mass", "unit": "kg", "assignedTo": "P"});
    let records = json!([{"$template": "OASIS:Part", "ids": "P"}, value("INF"), value("-INF"), value("1e-300")]);
    sandbox
        .write("own/h.yaml", spec)
        .write("d.json", records.to_string())
        .ok("run own/h.yaml d.json -o out.xml");
    for file in ["back.json", "back.csv", "back.xlsx"] {
        sandbox.ok(&format!(
            "extract own/h.yaml out.xml -o {file} --deny-warnings"
        ));
        assert!(
            graph::same(
                &sandbox.ok("run own/h.yaml d.json"),
                &sandbox.ok(&format!("run own/h.yaml {file}"))
            ),
            "{file}"
        );
    }
    let workbook = calamine::open_workbook_auto(sandbox.path("back.xlsx")).unwrap();
    assert_eq!(
        calamine::Reader::sheet_names(&workbook),
        ["Part", "History 2"]
    );
}
