//! What each fuzz target does with its bytes. The test suite runs the same on the inputs that are kept.

use plcs_engine::{Decimal, Engine, ExtractOptions, Input, Query, Report, RunOptions, Spec};
use std::cell::RefCell;
use std::io::{Cursor, Write};

/// A template with a value of each kind.
const VALUES: &str = "template: Fuzz:Values
values:
  text: {type: String, multiplicity: 0..*}
  real: {type: Real, multiplicity: 0..*}
  whole: {type: Integer, multiplicity: 0..*}
  date: {type: DateTimeString, multiplicity: 0..*}
parts:
  quantity: {type: OASIS:Quantity, multiplicity: 0..*}
ports: {Text: text, Real: real, Whole: whole, Date: date, Quantity: quantity.value}";

const TABLE: &str = "Level,No,Parent,Path,Item,Title,Qty,Ref\n0,1,,A,A,Rig,1,\n1,1.1,A,A/B,B,Leg,\
                     2 m,C1-C3\n1,1.2,,A/B,B,,n/a,";

fn open(text: &[u8]) -> Result<Spec, Report> {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("spec.yaml"), text).unwrap();
    Engine::builder().open(folder.path().join("spec.yaml"))
}

thread_local! {
    static ENGINE: RefCell<Engine> = Engine::builder().build().unwrap().into();
    static PARTS: RefCell<Spec> = Engine::builder().open("OASIS:Part").unwrap().into();
    static ANY_VALUE: RefCell<Spec> = open(VALUES.as_bytes()).unwrap().into();
}

/// Findings are turned into text, since that reads their places.
fn show<T>(outcome: Result<T, Report>) {
    _ = outcome.map_err(|report| report.to_string());
}

fn run(spec: &mut Spec, name: &str, bytes: &[u8], options: &RunOptions) {
    show(
        spec.run([Input::new(name, bytes)], options)
            .map(|exchange| exchange.write_xml(std::io::sink())),
    );
}

pub fn ocl(bytes: &[u8]) {
    show(Query::default().evaluate(&String::from_utf8_lossy(bytes)));
}

/// The first byte picks the layout.
pub fn tables(bytes: &[u8]) {
    let Some((&choice, table)) = bytes.split_first() else {
        return;
    };
    let options = RunOptions::default().ignore_unknown(true);
    PARTS.with_borrow_mut(|spec| {
        match ["level:P", "outline:P", "path:P", "parent:P", ""].get(usize::from(choice % 6)) {
            Some(&"") => run(spec, "t.csv", table, &options),
            Some(&layout) => run(spec, "t.csv", table, &options.tree(layout)),
            None => show(spec.draft_mapping([Input::new("t.csv", table)], &options)),
        }
    });
}

/// Dates, numbers and quantities.
pub fn values(bytes: &[u8]) {
    let text = String::from_utf8_lossy(bytes);
    let record = serde_json::json!({"real": text, "whole": text, "date": text, "quantity": text})
        .to_string();
    for options in [
        RunOptions::default(),
        RunOptions::default().decimal(Decimal::Comma),
    ] {
        ANY_VALUE.with_borrow_mut(|spec| run(spec, "d.json", record.as_bytes(), &options));
    }
}

/// The stored number of a cell, a line break, and the code of its format.
pub fn number_formats(bytes: &[u8]) {
    let text = String::from_utf8_lossy(bytes)
        .replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('"', "&quot;");
    let (number, code) = text.split_once('\n').unwrap_or(("1234.5", &text));
    let inline = |text: &str| format!(r#"<c s="1" t="inlineStr"><is><t>{text}</t></is></c>"#);
    let header: String = ["text", "real", "date", "text"]
        .map(|name| inline(name).replace(r#" s="1""#, ""))
        .concat();
    let row = format!(r#"<c s="1"><v>{number}</v></c>"#).repeat(3) + &inline("x");
    let parts = [
        ("xl/workbook.xml", r#"<workbook xmlns:r="r"><sheets><sheet name="S" r:id="a"/></sheets></workbook>"#.to_owned()),
        ("xl/_rels/workbook.xml.rels", r#"<Relationships><Relationship Id="a" Type="/worksheet" Target="s.xml"/><Relationship Id="b" Type="/styles" Target="styles.xml"/></Relationships>"#.to_owned()),
        ("xl/styles.xml", format!(r#"<styleSheet><numFmts><numFmt numFmtId="164" formatCode="{code}"/></numFmts><cellXfs><xf/><xf numFmtId="164"/></cellXfs></styleSheet>"#)),
        ("xl/s.xml", format!("<worksheet><sheetData><row>{header}</row><row>{row}</row></sheetData></worksheet>")),
    ];
    let mut package = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, content) in parts {
        let stored = zip::write::SimpleFileOptions::default()
            .compression_method(zip::CompressionMethod::Stored);
        package.start_file(name, stored).unwrap();
        package.write_all(content.as_bytes()).unwrap();
    }
    let workbook = package.finish().unwrap().into_inner();
    ANY_VALUE.with_borrow_mut(|spec| run(spec, "b.xlsx", &workbook, &RunOptions::default()));
}

pub fn mappings(bytes: &[u8]) {
    show(
        open(bytes)
            .map(|mut spec| run(&mut spec, "t.csv", TABLE.as_bytes(), &RunOptions::default())),
    );
}

/// `view` reads on past faults, so it meets objects that `extract` never does.
pub fn xml(bytes: &[u8]) {
    let file = || Input::new("in.xml", bytes);
    ENGINE.with_borrow_mut(|engine| {
        show(engine.view(file()).map(|view| {
            view.value.write_text(std::io::sink()).unwrap();
            view.value.write_html(std::io::sink()).unwrap();
        }));
        match engine.check(file()) {
            Ok(_) => show(engine.extract(file(), ExtractOptions::default())),
            refused => show(refused),
        }
    });
}
