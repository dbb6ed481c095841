//! Drafts a table for each file and sheet, and writes them as a mapping.

use super::drafted::{Drafted, Line, yaml, yaml_list};
use super::guess::guess;
use super::sample::Sample;
use super::wanted::Wanted;
use crate::compile::Templates;
use crate::library::template::TemplateId;
use crate::records::choice::is_named;
use crate::records::formats::{Content, DataFile};
use crate::records::mapping::UNDECIDED;
use crate::records::options::Options;
use crate::support::diagnostic::{Code, Diagnostic};
use crate::support::input::{Input, STANDARD_INPUT};
use foldhash::HashSet;

/// The text of a mapping, and a warning for each thing that it leaves undecided.
pub fn draft(
    templates: &mut Templates,
    main: TemplateId,
    inputs: impl IntoIterator<Item = Input>,
    options: &Options,
) -> Result<(String, Vec<Diagnostic>), Diagnostic> {
    let (mut samples, mut findings, mut has_many_sheets) = (Vec::new(), Vec::new(), false);
    let mut files = 0;
    for input in inputs {
        let file = DataFile::open(input, options.format, options.encoding)?;
        findings.extend(file.findings.iter().cloned());
        has_many_sheets |= matches!(&file.content, Content::Workbook(sheets)
            if sheets.iter().filter(|sheet| !sheet.rows.is_empty()).count() > 1);
        samples.extend(sample(templates, main, &file, &options.sheets)?);
        files += 1;
    }
    let library = &templates.library;
    let mut tables: Vec<_> = samples
        .iter()
        .map(|(sample, wanted)| guess(library, sample, wanted))
        .collect();
    // A sheet in which nothing is known is more likely notes than a table.
    let is_table = |table: &Drafted| {
        table.sample.sheet.is_none() || table.id.is_some() || table.has_path || table.used.len() > 1
    };
    let has_table = tables.iter().any(is_table);
    let passed: Vec<_> = tables
        .extract_if(.., |table| has_table && !is_table(table))
        .collect();
    add_roots(&mut tables);
    let Some(first) = tables.first() else {
        return Err(Diagnostic::new(
            Code::Skipped,
            "there is no table to draft a mapping for",
            "check that it is the right file",
        ));
    };

    let mut text = format!(
        "# A draft: read it, correct it, and give it to `engine run` in place of a \
         template.\nmapping: {}\ntables:\n",
        yaml(&first.sample.stem)
    );
    for table in &tables {
        text += &format!("  - template: {}\n", library[table.wanted.template].name);
        let Sample {
            file,
            sheet,
            records,
            ..
        } = table.sample;
        let scope = [
            ("file", Some(file).filter(|_| files > 1)),
            ("sheet", sheet.as_ref().filter(|_| has_many_sheets)),
            ("records", records.as_ref()),
        ];
        text.extend(
            scope
                .into_iter()
                .filter_map(|(key, value)| Some(format!("    {key}: {}\n", yaml(value?)))),
        );
        write_table(&mut text, table);
        for line in table
            .keys
            .iter()
            .chain(&table.columns)
            .chain(&table.settings)
            .filter(|line| line.value.is_none())
        {
            let message = format!(
                "{file}: cannot tell `{}`, so the draft does not run until it is filled in",
                line.key
            );
            findings.push(Diagnostic::new(Code::Undecided, message, &line.reason).warning());
        }
    }
    for sheet in passed
        .iter()
        .filter_map(|table| table.sample.sheet.as_ref())
    {
        text += &format!(
            "# The sheet {} has no header that is usual for an id, and is not read.\n",
            yaml(sheet)
        );
    }
    Ok((text, findings))
}

fn sample(
    templates: &mut Templates,
    main: TemplateId,
    file: &DataFile,
    patterns: &[String],
) -> Result<Vec<(Sample, Wanted)>, Diagnostic> {
    let sheets = match &file.content {
        Content::Workbook(sheets) => sheets
            .iter()
            .filter(|sheet| {
                if patterns.is_empty() {
                    !sheet.hidden
                } else {
                    is_named(sheet, patterns)
                }
            })
            .map(Some)
            .collect(),
        _ => vec![None],
    };
    let mut samples = Vec::new();
    for sheet in sheets {
        let named = sheet
            .map(|sheet| templates.first_names_like(&sheet.name, Some(main)))
            .filter(|named| named.len() == 1);
        let template = named
            .and_then(|named| templates.load(&named[0]))
            .unwrap_or(main);
        let wanted = Wanted::new(templates, template);
        let sample = match &file.content {
            Content::Documents(source, format) => {
                Some(Sample::of_documents(file, source, *format, &wanted)?)
            }
            _ => Sample::of_table(file, sheet, &wanted, &templates.library)?,
        };
        samples.extend(
            sample
                .filter(|sample| sample.row_count() > 0)
                .map(|sample| (sample, wanted)),
        );
    }
    Ok(samples)
}

/// The lines of a flat list belong to the assembly that its title, its sheet or its file is named after.
fn add_roots(tables: &mut [Drafted]) {
    let has_tree = tables.iter().any(|table| table.has_key("tree"));
    let files: Vec<_> = tables
        .iter()
        .filter(|table| table.needs_root())
        .map(|table| table.sample.file.clone())
        .collect();
    let ids: HashSet<_> = tables
        .iter()
        .flat_map(|table| table.id.map(|id| table.column(id)))
        .flat_map(|column| column.values())
        .collect();
    for table in tables.iter_mut().filter(|table| table.needs_root()) {
        let (sample, shares_file) = (
            table.sample,
            files
                .iter()
                .filter(|&file| *file == table.sample.file)
                .count()
                > 1,
        );
        let (name, what) = match (table.root_in_title(), &sample.sheet) {
            (Some(name), _) => (name, "the rows above the header name it"),
            (_, Some(sheet)) if shares_file || ids.contains(sheet.as_str()) => (
                sheet.as_str(),
                "the sheet's name; correct it if the assembly has another id",
            ),
            _ => (
                sample.stem.as_str(),
                "the file's name; correct it if the assembly has another id",
            ),
        };
        // Beside a tree, a flat list may well be a summary of it, and would count everything twice.
        let line = match (has_tree && !ids.contains(name)) || sample.file == STANDARD_INPUT {
            true => Line::undecided(
                "root",
                "the id of the assembly that these lines are of; if they sum up another table, \
                 delete this one",
            ),
            false => Line::new("root", yaml(name), what),
        };
        table.keys.push(line);
    }
}

fn write_table(text: &mut String, table: &Drafted) {
    for (heading, indent, lines) in [
        ("", "    ", &table.keys),
        ("    columns:\n", "      ", &table.columns),
        ("    set:\n", "      ", &table.settings),
    ] {
        text.extend((!lines.is_empty()).then_some(heading));
        for line in lines {
            let value = line.value.clone().unwrap_or_else(|| yaml(UNDECIDED));
            *text += &format!(
                "{:44} # {}\n",
                format!("{indent}{}: {value}", yaml(&line.key)),
                line.reason
            );
        }
    }
    let ignored: Vec<_> = (0..table.sample.columns.len())
        .filter(|at| !table.used.contains(at))
        .map(|at| table.name(at))
        .collect();
    if !ignored.is_empty() {
        *text += &format!("    ignore: {}\n", yaml_list(ignored));
    }
}
