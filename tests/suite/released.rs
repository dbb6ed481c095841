//! What users stored with format 1 gives the same objects today. The files of tests/files/format-1 are as that
//! release had them or wrote them.

use crate::graph;
use crate::sandbox::Sandbox;

#[test]
fn its_records_and_workbooks_give_the_objects_that_they_gave() {
    let sandbox = Sandbox::new();
    sandbox.copy("tests/files/format-1");
    for data in [
        "aircraft.json",
        "extracted.json",
        "extracted.csv",
        "extracted.xlsx",
    ] {
        for specs in ["", "--specs specs"] {
            let output = sandbox.ok(&format!(
                "run OASIS:FunctionalElement {data} --refdata acme-refdata.yaml {specs}"
            ));
            assert!(
                graph::same(&output, &sandbox.read("objects.json")),
                "{data} {specs}"
            );
        }
    }
}

#[test]
fn its_exchange_files_come_back_whole() {
    let sandbox = Sandbox::new();
    sandbox
        .copy("tests/files/format-1")
        .ok("check aircraft.xml --refdata acme-refdata.yaml --deny-warnings");
    sandbox
        .ok("extract --all aircraft.xml --refdata acme-refdata.yaml --deny-warnings -o back.json");
    let output = sandbox.ok("run OASIS:FunctionalElement back.json --refdata acme-refdata.yaml");
    assert!(graph::same(&output, &sandbox.read("objects.json")));
}

#[test]
fn a_sheet_that_a_later_template_has_the_name_of_is_still_read_as_spec() {
    let (sandbox, mut workbook) = (Sandbox::new(), rust_xlsxwriter::Workbook::new());
    let sheet = workbook.add_worksheet().set_name("Task").unwrap();
    sheet.write_column(0, 0, ["ids", "28"]).unwrap();
    workbook.save(sandbox.path("tasks.xlsx")).unwrap();
    let census = crate::graph::census(&sandbox.ok("run FunctionalElement tasks.xlsx"));
    assert_eq!(census.get("FunctionalElement"), Some(&1));
    assert_eq!(census.get("TaskMethod"), None);
}
