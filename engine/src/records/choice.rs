//! What both ways of reading say about sheets and columns that they do not read.

use super::formats::Sheet;
use super::shape::check_header;
use super::sink::Sink;
use crate::library::Library;
use crate::library::template::TemplateId;
use crate::support::diagnostic::{Code, Diagnostic, counted, listed, quoted, suggest};
use crate::support::text::fits_pattern;

/// The sheets that fit some pattern; with no pattern, those that are not hidden.
pub fn choose_sheets<'s>(
    sink: &mut dyn Sink,
    file: &str,
    sheets: &'s [Sheet],
    patterns: &[String],
) -> Result<Vec<&'s Sheet>, Diagnostic> {
    if let Some(idle) = patterns.iter().find(|pattern| {
        !sheets
            .iter()
            .any(|sheet| fits_pattern(&sheet.name, pattern))
    }) {
        let help = suggest(
            idle,
            sheets.iter().map(|sheet| &sheet.name),
            "write its name as the workbook does",
        );
        return Err(Diagnostic::new(
            Code::Skipped,
            format!("{file} has no sheet {}", quoted(idle)),
            help,
        ));
    }
    let is_chosen = |sheet: &&Sheet| {
        if patterns.is_empty() {
            !sheet.hidden
        } else {
            is_named(sheet, patterns)
        }
    };
    let (chosen, others): (Vec<_>, Vec<_>) = sheets
        .iter()
        .filter(|sheet| !sheet.rows.is_empty())
        .partition(is_chosen);
    if !patterns.is_empty() {
        name_unread_sheets(sink, file, &others);
        return Ok(chosen);
    }
    for sheet in others {
        let message = format!(
            "{file}: skipped the sheet {}, which is hidden",
            quoted(&sheet.name)
        );
        sink.report(
            Diagnostic::new(
                Code::Skipped,
                message,
                "unhide it if it holds records, or delete it",
            )
            .warning(),
        );
    }
    Ok(chosen)
}

/// Whether a sheet fits some pattern. A hidden one must be named in full.
pub fn is_named(sheet: &Sheet, patterns: &[impl AsRef<str>]) -> bool {
    patterns.iter().map(AsRef::as_ref).any(|pattern| {
        fits_pattern(&sheet.name, pattern) && !(sheet.hidden && pattern.contains('*'))
    })
}

pub fn name_unread_sheets(sink: &mut dyn Sink, file: &str, sheets: &[&Sheet]) {
    if !sheets.is_empty() {
        let message = format!(
            "{file}: did not read {}: {}",
            counted(sheets.len(), "sheet"),
            listed(sheets.iter().map(|sheet| &sheet.name))
        );
        sink.report(
            Diagnostic::new(
                Code::Skipped,
                message,
                "if one holds records, name it with `sheet` in a mapping, or with --sheet",
            )
            .note(),
        );
    }
}

/// One error for all the headers of a table that are no property. `command` drafts a mapping.
pub fn unknown_columns(
    library: &Library,
    template: TemplateId,
    headers: &[&str],
    command: &str,
) -> Diagnostic {
    let hint = |header: &&str| {
        let (segment, owner) = check_header(library, template, header).err()?;
        let near = plcs_ocl::nearest(
            segment,
            library[owner?].public().iter().map(|member| &member.name),
        )?;
        Some(format!("did you mean `{near}`? If not, "))
    };
    let hint = headers.iter().find_map(hint).unwrap_or_default();
    let help = format!(
        "{hint}draft a mapping with `{command}` (--map 'COLUMN=PROPERTY' renames one column, and \
         --ignore-unknown skips the rest)"
    );
    Diagnostic::new(
        Code::UnknownProperty,
        format!(
            "{} has no property {}",
            library[template].name,
            listed(headers)
        ),
        help,
    )
}
