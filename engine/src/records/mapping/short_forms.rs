//! The options of a command that stand for keys of a mapping.

use super::definition::{Column, Layout, Mapping, Reads, TableMapping};
use crate::records::options::{Conventions, Options};
use crate::records::setting::Setting;
use crate::support::diagnostic::{Code, Diagnostic, Source};
use crate::support::text::fields::Word;
use crate::support::text::loosely;

/// The part of an option that is its value, with the option as its place.
fn word(option: &str, whole: &str, part: &str) -> Word {
    let text = format!("{option} {whole}");
    let start = text.rfind(part).unwrap_or(0);
    Word {
        text: part.to_owned(),
        span: Source::new("command line", text).span(start..start + part.len()),
    }
}

impl Mapping {
    /// The mapping to which `--tree` and `--root` add.
    pub fn of_template(name: &str) -> Mapping {
        Mapping {
            tables: vec![TableMapping::new(word("engine run", name, name))],
            is_short_form: true,
            header: Vec::new(),
        }
    }

    /// Lays the options over each table. Those that describe a layout take a mapping of one table.
    pub fn apply(&mut self, options: &Options) -> Result<(), Diagnostic> {
        let has_layout = options.tree.is_some()
            || options.root.is_some()
            || !options.sheets.is_empty()
            || !options.renames.is_empty();
        if has_layout && self.tables.len() > 1 {
            let message = "--map, --tree, --root and --sheet cannot say which table of the \
                           mapping they are for";
            return Err(Diagnostic::new(
                Code::Usage,
                message,
                "write them as keys of that table",
            ));
        }
        self.tables
            .iter_mut()
            .try_for_each(|table| apply_to(table, options))
    }
}

fn apply_to(table: &mut TableMapping, options: &Options) -> Result<(), Diagnostic> {
    let (own, given) = (table.conventions, options.conventions);
    table.conventions = Conventions {
        date_order: given.date_order.or(own.date_order),
        decimal: given.decimal.or(own.decimal),
        ..given
    };
    table.encoding = options.encoding.or(table.encoding);
    for (column, path) in &options.renames {
        let whole = format!("{column}={path}");
        table.columns.push((
            word("--map", &whole, path),
            Column::new(Reads::Column(word("--map", &whole, column))),
        ));
    }
    table.settings.retain(|(own, _)| {
        options
            .settings
            .iter()
            .all(|(path, _)| loosely(path) != loosely(&own.text))
    });
    for (path, value) in &options.settings {
        table.settings.push((
            word("--set", &format!("{path}={value}"), path),
            Setting::value(value),
        ));
    }
    if !options.sheets.is_empty() {
        table.sheets.clone_from(&options.sheets);
    }
    if let Some(root) = &options.root {
        table.root = Some(Setting::value(root));
    }
    if let Some(tree) = &options.tree {
        table.tree = Some(layout(tree)?);
    }
    Ok(())
}

/// `KIND:COLUMN`. A path may have several columns with commas between them.
fn layout(option: &str) -> Result<Layout<Column>, Diagnostic> {
    let (kind, names) = option.split_once(':').unwrap_or((option, ""));
    let kind = kind.trim().to_lowercase();
    let names = names
        .split(|c| c == ',' && kind == "path")
        .map(str::trim)
        .filter(|name| !name.is_empty());
    let columns = names
        .map(|name| Column::new(Reads::Column(word("--tree", option, name))))
        .collect();
    Layout::new(&kind, columns, None).ok_or_else(|| {
        let help = format!(
            "write KIND:COLUMN, as in `--tree level:Level`; the kinds are {}",
            Layout::KINDS.join(", ")
        );
        Diagnostic::new(
            Code::Usage,
            format!("--tree {option} names no layout"),
            help,
        )
    })
}
