//! Office Open XML workbooks (ECMA-376).

use super::builder::{Budget, Fault, SheetBuilder};
use super::cell::{self, CellFormat};
use super::package::{Element, Package, Step, walk};
use crate::records::formats::delimited::indent;
use crate::records::formats::row::{Merge, Sheet};
use crate::support::diagnostic::quoted;
use crate::support::text::{Kind, Style};
use foldhash::HashMap;

/// A part that another one names.
struct Relationship {
    id: String,
    /// The last word of its type, such as `worksheet`.
    kind: String,
    target: String,
}

/// What the sheets share.
#[derive(Default)]
struct Workbook {
    strings: Vec<String>,
    formats: Vec<CellFormat>,
    from_1904: bool,
    /// Its writer did not calculate, so a result of 0 only stands in for one.
    needs_calculation: bool,
}

pub fn read(package: &mut Package, budget: &mut Budget) -> Result<Vec<Sheet>, Fault> {
    let main = relationships(package, "")?
        .into_iter()
        .find(|part| part.kind == "officeDocument");
    let main = main.map_or("xl/workbook.xml".to_owned(), |part| part.target);
    if main.ends_with(".bin") {
        return Err("it is a binary XLSB workbook".into());
    }
    let (parts, mut workbook, mut listed) = (
        relationships(package, &main)?,
        Workbook::default(),
        Vec::new(),
    );
    walk(&package.part(&main)?, |step| {
        match step {
            Step::Start("workbookPr", element) => workbook.from_1904 |= element.is_set("date1904"),
            Step::Start("calcPr", element) => {
                workbook.needs_calculation = element.is_set("fullCalcOnLoad")
            }
            Step::Start("sheet", element) => {
                let [name, id, state] = ["name", "id", "state"]
                    .map(|key| element.get(key).unwrap_or_default().into_owned());
                listed.push((name, id, !matches!(state.as_str(), "" | "visible")));
            }
            _ => {}
        }
        Ok(())
    })?;
    for part in &parts {
        match part.kind.as_str() {
            "sharedStrings" if package.has(&part.target) => {
                workbook.strings = strings(&package.part(&part.target)?)?
            }
            "styles" if package.has(&part.target) => {
                workbook.formats = formats(&package.part(&part.target)?)?
            }
            _ => {}
        }
    }
    let mut sheets = Vec::new();
    for (name, id, hidden) in listed {
        let part = parts
            .iter()
            .find(|part| part.id == id)
            .ok_or(format!("its sheet {} is missing", quoted(&name)))?;
        if part.kind == "worksheet" {
            let mut builder = SheetBuilder::new(name, hidden, budget);
            workbook.cells(&package.part(&part.target)?, &mut builder)?;
            builder.sheet.total_rows = total_rows(package, &part.target)?;
            sheets.push(builder.finish()?);
        }
    }
    Ok(sheets)
}

fn relationships(package: &mut Package, part: &str) -> Result<Vec<Relationship>, Fault> {
    let (folder, file) = part.split_at(part.rfind('/').map_or(0, |at| at + 1));
    let (name, mut found) = (format!("{folder}_rels/{file}.rels"), Vec::new());
    if !package.has(&name) {
        return Ok(found);
    }
    walk(&package.part(&name)?, |step| {
        let Step::Start("Relationship", element) = step else {
            return Ok(());
        };
        let [id, kind, target] =
            ["Id", "Type", "Target"].map(|key| element.get(key).unwrap_or_default());
        let mut path = Vec::new();
        for step in if target.starts_with('/') { "" } else { folder }
            .split('/')
            .chain(target.split('/'))
        {
            match step {
                "" | "." => {}
                ".." => _ = path.pop(),
                _ => path.push(step),
            }
        }
        let kind = kind.rsplit('/').next().unwrap_or_default().to_owned();
        found.push(Relationship {
            id: id.into_owned(),
            kind,
            target: path.join("/"),
        });
        Ok(())
    })?;
    Ok(found)
}

/// The text of a string with its runs, and without the phonetic guides between them.
#[derive(Default)]
struct RichText {
    text: String,
    in_text: bool,
    in_guide: bool,
}

impl RichText {
    fn step(&mut self, step: &Step) {
        match step {
            Step::Start("t" | "v", _) => self.in_text = true,
            Step::End("t" | "v") => self.in_text = false,
            Step::Start("rPh", _) => self.in_guide = true,
            Step::End("rPh") => self.in_guide = false,
            Step::Text(text) if self.in_text && !self.in_guide => self.text.push_str(text),
            _ => {}
        }
    }

    /// The text so far. `_x000D_` is how the format writes a character that XML cannot keep.
    fn take(&mut self) -> String {
        let text = std::mem::take(&mut self.text);
        let (mut plain, mut rest) = (String::new(), text.as_str());
        while let Some((before, after)) = rest.split_once("_x") {
            let code = after
                .get(..5)
                .and_then(|code| code.strip_suffix('_'))
                .filter(|code| !code.starts_with('+'));
            let character = code
                .and_then(|code| u32::from_str_radix(code, 16).ok())
                .and_then(char::from_u32);
            plain += before;
            plain += &character.map_or("_x".to_owned(), String::from);
            rest = &after[if character.is_some() { 5 } else { 0 }..];
        }
        plain + rest
    }
}

fn strings(xml: &str) -> Result<Vec<String>, Fault> {
    let (mut all, mut text) = (Vec::new(), RichText::default());
    walk(xml, |step| {
        text.step(&step);
        if let Step::End("si") = step {
            all.push(text.take());
        }
        Ok(())
    })?;
    Ok(all)
}

fn formats(xml: &str) -> Result<Vec<CellFormat>, Fault> {
    let (mut codes, mut all, mut section) = (
        HashMap::<u32, CellFormat>::default(),
        Vec::<CellFormat>::new(),
        String::new(),
    );
    walk(xml, |step| {
        match (step, section.as_str()) {
            (Step::Start(name @ ("numFmts" | "cellXfs"), _), _) => section = name.to_owned(),
            (Step::End("numFmts" | "cellXfs"), _) => section.clear(),
            (Step::Start("numFmt", element), "numFmts") => {
                let format = CellFormat::new(&element.get("formatCode").unwrap_or_default());
                codes.insert(element.number("numFmtId").unwrap_or(0), format);
            }
            (Step::Start("xf", element), "cellXfs") => {
                let id = element.number("numFmtId").unwrap_or(0);
                all.push(
                    codes
                        .entry(id)
                        .or_insert_with(|| CellFormat::built_in(id))
                        .clone(),
                );
            }
            (Step::Start("alignment", element), "cellXfs") => {
                if let Some(format) = all.last_mut() {
                    format.indent = element.number::<u8>("indent").map_or(0, usize::from);
                }
            }
            _ => {}
        }
        Ok(())
    })?;
    Ok(all)
}

/// The row, from 1, and the column, from 0, of a name such as `B7`.
fn coordinates(name: &str) -> Option<(u32, usize)> {
    let (letters, digits) = name.split_at(
        name.find(|c: char| !c.is_ascii_alphabetic())
            .filter(|at| (1..=3).contains(at))?,
    );
    let column = letters.bytes().fold(0, |column, letter| {
        26 * column + usize::from(letter.to_ascii_uppercase() - b'A') + 1
    });
    Some((
        digits.parse().ok().filter(|&row| row < u32::MAX)?,
        column - 1,
    ))
}

fn region(element: &Element) -> Option<Merge> {
    let name = element.get("ref")?;
    let (first, last) = name.split_once(':')?;
    let (first, last) = (coordinates(first)?, coordinates(last)?);
    (first.0 <= last.0 && first.1 <= last.1).then(|| Merge {
        rows: first.0..last.0 + 1,
        columns: first.1..last.1 + 1,
    })
}

fn total_rows(package: &mut Package, sheet: &str) -> Result<Vec<u32>, Fault> {
    let mut rows = Vec::new();
    for table in relationships(package, sheet)?
        .iter()
        .filter(|part| part.kind == "table")
    {
        walk(&package.part(&table.target)?, |step| {
            if let Step::Start("table", element) = step
                && element.is_set("totalsRowCount")
            {
                rows.extend(region(&element).map(|region| region.rows.end - 1));
            }
            Ok(())
        })?;
    }
    Ok(rows)
}

/// The cell that is being read.
#[derive(Default)]
struct OpenCell {
    kind: String,
    format: usize,
    has_formula: bool,
    has_value: bool,
}

impl Workbook {
    fn cells(&self, xml: &str, builder: &mut SheetBuilder) -> Result<(), Fault> {
        let (mut row, mut column, mut open, mut text) =
            (0_u32, 0, OpenCell::default(), RichText::default());
        let mut in_data = false;
        walk(xml, |step| {
            text.step(&step);
            match step {
                Step::Start("sheetData", _) | Step::End("sheetData") => in_data = !in_data,
                Step::Start("col", element) if element.is_set("hidden") => {
                    let [first, last] =
                        ["min", "max"].map(|key| element.number::<usize>(key).unwrap_or(1));
                    builder
                        .sheet
                        .hidden_columns
                        .push(first.saturating_sub(1)..last);
                }
                Step::Start("mergeCell", element) => builder.sheet.merges.extend(region(&element)),
                _ if !in_data => {}
                Step::Start("row", element) => {
                    (row, column) = (element.number("r").unwrap_or(row.saturating_add(1)), 0);
                    builder
                        .sheet
                        .hidden_rows
                        .extend(element.is_set("hidden").then(|| row..row.saturating_add(1)));
                }
                Step::Start("c", element) => {
                    (row, column) = element
                        .get("r")
                        .and_then(|name| coordinates(&name))
                        .unwrap_or((row, column));
                    let kind = element.get("t").unwrap_or_default().into_owned();
                    open = OpenCell {
                        kind,
                        format: element.number("s").unwrap_or(0),
                        ..OpenCell::default()
                    };
                    text.text.clear();
                }
                Step::Start("f", _) => open.has_formula = true,
                Step::Start("v" | "is", _) => open.has_value = true,
                Step::End("c") => {
                    let (kind, indent) = self.content(&open, &text.take())?;
                    builder.put(row, column, kind, indent)?;
                    column += 1;
                }
                _ => {}
            }
            Ok(())
        })
    }

    /// What a cell holds, and how deep it is indented.
    fn content(&self, open: &OpenCell, stored: &str) -> Result<(Kind<'static>, usize), Fault> {
        let general = CellFormat::default();
        let format = self.formats.get(open.format).unwrap_or(&general);
        let is_stand_in = !open.has_value
            || (stored.is_empty() && open.kind != "str")
            || (self.needs_calculation && stored == "0");
        let text = match open.kind.as_str() {
            _ if open.has_formula && is_stand_in => return Ok((cell::uncalculated(), 0)),
            _ if stored.is_empty() => "",
            "s" => stored
                .trim()
                .parse()
                .ok()
                .and_then(|at: usize| self.strings.get(at))
                .ok_or("a cell names a string that is missing")?,
            "str" | "inlineStr" => stored,
            "b" => return Ok((cell::flag(matches!(stored.trim(), "1" | "true")), 0)),
            "e" => return Ok((cell::error(stored), 0)),
            "d" => {
                return Ok((
                    cell::formatted(
                        "",
                        stored.trim_end_matches("T00:00:00").to_owned(),
                        Style::Date,
                    ),
                    0,
                ));
            }
            _ => return Ok((format.number(stored, self.from_1904), format.indent)),
        };
        Ok((format.text(text), format.indent + indent(text)))
    }
}
