//! Tables that hold trees, in each layout and format, and the drafts of their mappings.

use crate::graph;
use crate::sandbox::{Sandbox, assert_findings, seeded, words};
use crate::structure::Structure;
use proptest::prelude::*;
use serde_json::{Value, json};
use std::collections::BTreeMap;

/// For each part, its lines: a later part, and a quantity. The first part is the top.
type Design = Vec<Vec<(usize, u32)>>;

/// A line of the indented list, in which a subassembly is written out wherever it is used.
struct Line {
    outline: Vec<usize>,
    path: Vec<usize>,
    quantity: u32,
}

fn designs() -> impl Strategy<Value = Design> {
    let lines =
        |part: usize| prop::collection::vec((part + 1..6, 1..4_u32), usize::from(part == 0)..4);
    (0..5)
        .map(lines)
        .collect::<Vec<_>>()
        .prop_map(|design| [design, vec![Vec::new()]].concat())
}

fn indented(design: &Design, line: Line, out: &mut Vec<Line>) {
    let (outline, path) = (line.outline.clone(), line.path.clone());
    out.push(line);
    for (at, &(child, quantity)) in design[path[path.len() - 1]].iter().enumerate() {
        let (outline, path) = (
            [&outline[..], &[at + 1]].concat(),
            [&path[..], &[child]].concat(),
        );
        indented(
            design,
            Line {
                outline,
                path,
                quantity,
            },
            out,
        );
    }
}

fn nested(design: &Design, part: usize, quantity: u32) -> Value {
    let parts: Vec<_> = design[part]
        .iter()
        .map(|&(child, quantity)| nested(design, child, quantity))
        .collect();
    json!({"Part": format!("P{part}"), "Qty": quantity, "parts": parts})
}

fn add_totals(design: &Design, part: usize, count: f64, totals: &mut BTreeMap<String, f64>) {
    *totals.entry(format!("P{part}")).or_default() += count;
    design[part].iter().for_each(|&(child, quantity)| {
        add_totals(design, child, count * f64::from(quantity), totals)
    });
}

/// The file and the `--tree` of each layout.
fn layouts(design: &Design) -> Vec<(&'static str, String, &'static str)> {
    let mut lines = Vec::new();
    indented(
        design,
        Line {
            outline: vec![1],
            path: vec![0],
            quantity: 1,
        },
        &mut lines,
    );
    let table = |place: &dyn Fn(&Line) -> String| {
        let row = |line: &Line| {
            format!(
                "{},P{},{}\n",
                place(line),
                line.path[line.path.len() - 1],
                line.quantity
            )
        };
        format!(
            "Place,Part,Qty\n{}",
            lines.iter().map(row).collect::<String>()
        )
    };
    let joined = |steps: &[usize], prefix: &str, separator: &str| {
        steps
            .iter()
            .map(|step| format!("{prefix}{step}"))
            .collect::<Vec<_>>()
            .join(separator)
    };
    let used = (0..design.len()).filter(|part| lines.iter().any(|line| line.path.contains(part)));
    let pairs = used.flat_map(|part| {
        design[part]
            .iter()
            .map(move |(child, quantity)| format!("P{part},P{child},{quantity}\n"))
    });
    vec![
        (
            "t.csv",
            table(&|line| line.path.len().to_string()),
            "level:Place",
        ),
        (
            "t.csv",
            table(&|line| joined(&line.outline, "", ".")),
            "outline:Place",
        ),
        (
            "t.csv",
            table(&|line| joined(&line.path, "P", "/")),
            "path:Place",
        ),
        (
            "t.csv",
            format!("Place,Part,Qty\n,P0,1\n{}", pairs.collect::<String>()),
            "parent:Place",
        ),
        ("t.json", nested(design, 0, 1).to_string(), "nested:parts"),
    ]
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn every_layout_rolls_up_to_the_same_quantities(design in designs()) {
        let (sandbox, mut expected) = (Sandbox::new(), BTreeMap::new());
        add_totals(&design, 0, 1.0, &mut expected);
        for (file, text, tree) in layouts(&design) {
            let line = format!("run OASIS:Part {file} --map Part=ids --map Qty=link.quantity --tree {tree}");
            let output = sandbox.write(file, &text).ok(&line);
            prop_assert_eq!(&Structure::new(&output).rolled_up(), &expected, "{}\n{}", tree, text);
            prop_assert_eq!(graph::census(&output)["PartVersion"], expected.len());
        }
    }
}

#[test]
fn a_tree_a_hundred_thousand_deep_fits_the_stack() {
    let sandbox = Sandbox::new();
    let rows: String = (0..100_000)
        .map(|level| format!("{level},P{level}\n"))
        .collect();
    sandbox
        .write("deep.csv", format!("Level,ids\n{rows}"))
        .ok("run OASIS:Part deep.csv --tree level:Level -o deep.xml");
    assert_eq!(
        sandbox
            .read("deep.xml")
            .matches("<NextAssemblyViewUsage uid")
            .count(),
        99_999
    );
}

#[test]
fn each_family_has_trees() {
    let sandbox = Sandbox::new();
    sandbox.write("t.csv", "Level,ids\n1,A\n2,B\n3,C\n2,D\n");
    let families = [
        ("OASIS:Part", "NextAssemblyViewUsage"),
        ("OASIS:RealizedPart", "NextAssemblyViewUsage"),
        ("OASIS:FunctionalElement", "FunctionalElementUsage"),
        ("OASIS:PhysicalElement", "PhysicalElementUsage"),
        ("OASIS:SystemElement", "SystemElementUsage"),
        ("OASIS:ZoneElement", "ZoneElementUsage"),
        ("OASIS:BreakdownElement", "BreakdownElementUsage"),
    ];
    for (template, link) in families {
        let output = sandbox.ok(&format!(
            "run {template} t.csv --tree level:Level --deny-warnings"
        ));
        assert_eq!(graph::census(&output)[link], 3, "{template}");
    }
    // These need records around them, which their examples have.
    let examples = crate::library::examples(&sandbox);
    let others = [
        ("OASIS:ProductConfiguration", "ids"),
        ("SwedishDefence:ItemDefinition", "ids"),
        ("SwedishDefence:PhysicalElement", "physicalElementId"),
        (
            "SwedishDefence:ProductConfiguration",
            "productConfigurationId",
        ),
    ];
    for (template, key) in others {
        let mut records = examples
            .iter()
            .find(|example| example.0 == template)
            .unwrap()
            .1
            .clone();
        let mut top = records.pop().unwrap();
        ["LCNcode", "designs"]
            .into_iter()
            .for_each(|key| _ = top.as_object_mut().unwrap().remove(key));
        let rows = [(1, "A"), (2, "B"), (3, "C"), (2, "D")].map(|(level, id)| {
            let mut row = top.clone();
            (row["Level"], row[key]) = (level.into(), id.into());
            row
        });
        records.push(json!({"$template": "OASIS:Part", "ids": "Another"}));
        sandbox
            .write("around.json", json!(records).to_string())
            .write("t.json", json!(rows).to_string());
        let kind = if template.ends_with("ItemDefinition") {
            "--set link.structureType=Design"
        } else {
            ""
        };
        let output = sandbox.ok(&format!(
            "run {template} around.json t.json --tree level:Level {kind}"
        ));
        assert_eq!(output.matches(r#""related":"#).count(), 3, "{template}");
    }
}

/// LibreOffice saved the three files from one sheet. It has a title, number formats, a formula and a hidden row.
#[test]
fn a_workbook_is_the_same_as_xlsx_xls_and_ods() {
    let sandbox = Sandbox::new();
    sandbox.copy("tests/files/workbooks");
    for file in ["winch.xlsx", "winch.xls", "winch.ods"] {
        sandbox.ok(&format!("map OASIS:Part {file} -o m.yaml"));
        let (_, output, findings) = sandbox.findings(&["run", "m.yaml", file]);
        assert_findings(
            &findings,
            &[
                "note[skipped] … above the header",
                "warning[interpreted] … 1 hidden row",
            ],
        );
        let totals = [("0007", 1.0), ("0041", 2.0), ("0120", 25.0), ("0121", 10.0)];
        assert_eq!(
            Structure::new(&output).rolled_up(),
            totals.map(|(id, total)| (id.to_owned(), total)).into()
        );
        assert_eq!(output.matches("2024-03-01T00:00:00Z").count(), 4, "{file}");
    }
}

#[test]
fn the_draft_of_an_ordinary_export_runs_unedited() {
    let exports = [
        "Lvl,Part Number,Name,Qty,UoM\n1,A,Rig,1,EA\n2,B,Leg,3,EA\n3,C,Tube,0.5,m\n",
        "Nivå;Artikelnummer;Benämning;Antal;Enhet\n0;A;Rigg;1;st\n1;B;Ben;3;st\n2;C;Rör;0,5;m\n",
        "Baugruppe;Sachnummer;Benennung;Menge;Einheit\n;A;Gestell;1;Stk\nA;B;Bein;3;Stk\nB;C;Rohr;\
         0,5;m\n",
        "Item No.,Part Number,Description,QTY.\n1,A,Rig,1\n1.1,B,Leg,3\n1.1.1,C,Tube,0.5\n",
    ];
    for text in exports {
        let sandbox = Sandbox::new();
        sandbox
            .write("t.csv", text)
            .ok("map OASIS:Part t.csv -o m.yaml");
        sandbox.ok("lint m.yaml --deny-warnings");
        assert_eq!(
            Structure::new(&sandbox.ok("run m.yaml t.csv")).rolled_up()["C"],
            1.5,
            "{text}"
        );
    }
}

#[test]
fn a_draft_that_cannot_tell_the_id_fails_until_it_is_filled_in() {
    let sandbox = Sandbox::new();
    sandbox
        .write("t.csv", "Foo,Bar\nA1,X7\nA2,X8\n")
        .ok("map OASIS:Part t.csv -o m.yaml");
    assert_findings(
        &sandbox.findings(&["run", "m.yaml", "t.csv"]).2,
        &["error[undecided] m.yaml: … `ids`"],
    );
}

#[test]
fn a_sheet_with_only_some_of_the_mapped_columns_is_not_taken_for_records() {
    let mut workbook = rust_xlsxwriter::Workbook::new();
    for (name, rows) in [
        ("BOM", [["Item", "Title"], ["A", "Rig"]]),
        ("Prices", [["Item", "Price"], ["Z", "9"]]),
    ] {
        workbook
            .add_worksheet()
            .set_name(name)
            .unwrap()
            .write_row_matrix(0, 0, rows)
            .unwrap();
    }
    let sandbox = Sandbox::new();
    sandbox.write("b.xlsx", workbook.save_to_buffer().unwrap());
    let line = "run OASIS:Part b.xlsx --map Item=ids --map Title=names --ignore-unknown";
    let (_, output, findings) = sandbox.findings(&words(line));
    assert_findings(&findings, &["[skipped] … `Prices`"]);
    assert_eq!(
        Structure::new(&output).values("Identifier", "idString"),
        ["A"]
    );
}
