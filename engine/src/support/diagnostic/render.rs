//! Findings for people, through miette, and for programs, as JSON.

use indexmap::IndexMap;
use miette::{
    GraphicalReportHandler, GraphicalTheme, LabeledSpan, MietteError, MietteSpanContents,
    SourceSpan, SpanContents,
};
use serde_json::{Value, json};
use std::{fmt, io};

use super::finding::{Diagnostic, Report, Severity};
use super::source::Span;
use super::wording::counted;

/// How many findings of one kind a run shows before it sums up the rest.
pub const SHOWN_OF_A_KIND: usize = 10;

/// Writes the findings, at most `limit` of each kind, and a closing count.
pub fn write_text(
    out: &mut impl fmt::Write,
    all: &[Diagnostic],
    colour: bool,
    limit: Option<usize>,
) -> fmt::Result {
    let theme = if colour {
        GraphicalTheme::unicode()
    } else {
        GraphicalTheme::unicode_nocolor()
    };
    let handler = GraphicalReportHandler::new_themed(theme)
        .with_wrap_lines(false)
        .with_links(false);
    let mut kinds = IndexMap::new();
    for diagnostic in all {
        let finding = &diagnostic.0;
        let count = kinds
            .entry((finding.code, finding.severity, finding.rule.as_deref()))
            .or_insert(0);
        *count += 1;
        if limit.is_none_or(|limit| *count <= limit) {
            let excerpt = finding.span.as_ref().and_then(Excerpt::around);
            handler.render_report(
                out,
                &Shown {
                    diagnostic,
                    excerpt,
                },
            )?;
            writeln!(out)?;
        }
    }
    for ((code, severity, rule), count) in kinds {
        if let Some(hidden) = limit
            .and_then(|limit| count.checked_sub(limit))
            .filter(|&hidden| hidden > 0)
        {
            let (kind, rule) = (
                severity.as_str(),
                rule.map_or(String::new(), |rule| format!(" of {rule}")),
            );
            let hidden = counted(hidden, &format!("more {} {kind}", code.as_str()));
            writeln!(
                out,
                "… and {hidden}{rule}; the JSON format (--error-format json) lists them all"
            )?;
        }
    }
    let totals = [Severity::Error, Severity::Warning]
        .into_iter()
        .filter_map(|severity| {
            let count = all
                .iter()
                .filter(|diagnostic| diagnostic.0.severity == severity)
                .count();
            (count > 0).then(|| counted(count, severity.as_str()))
        });
    let totals: Vec<_> = totals.collect();
    if totals.is_empty() {
        Ok(())
    } else {
        writeln!(out, "{}", totals.join(", "))
    }
}

/// Writes the findings as one JSON array, a finding a line.
pub fn write_json(out: &mut impl io::Write, all: &[Diagnostic]) -> io::Result<()> {
    out.write_all(b"[")?;
    for (index, Diagnostic(finding)) in all.iter().enumerate() {
        let mut object = json!({
            "code": finding.code.as_str(),
            "severity": finding.severity.as_str(),
            "message": finding.message,
            "help": finding.help,
        });
        finding
            .span
            .iter()
            .for_each(|span| locate(&mut object, span));
        for (key, text) in [("record", &finding.record), ("rule", &finding.rule)] {
            text.iter().for_each(|text| object[key] = json!(text));
        }
        if !finding.related.is_empty() {
            let related = finding.related.iter().map(|(span, label)| {
                let mut place = json!({ "message": label });
                locate(&mut place, span);
                place
            });
            object["related"] = related.collect();
        }
        out.write_all(if index == 0 { b"\n" } else { b",\n" })?;
        serde_json::to_writer(&mut *out, &object)?;
    }
    out.write_all(if all.is_empty() { b"]\n" } else { b"\n]\n" })
}

fn locate(object: &mut Value, span: &Span) {
    let (line, column) = span.line_and_column();
    (object["file"], object["line"], object["column"]) =
        (json!(span.source.name), json!(line), json!(column));
    if let Some((grid, row, _)) = span.cell() {
        object["row"] = json!(row.number);
        grid.sheet
            .iter()
            .for_each(|sheet| object["sheet"] = json!(sheet));
    } else {
        let (line, column) = span.line_and_column_at(span.underlined().end);
        (object["endLine"], object["endColumn"]) = (json!(line), json!(column));
    }
}

/// The lines around a span. A data file may be one line of many megabytes, so miette never sees the whole.
#[derive(Debug)]
struct Excerpt {
    name: String,
    text: String,
    line: usize,
    column: usize,
    label: SourceSpan,
}

impl Excerpt {
    fn around(span: &Span) -> Option<Excerpt> {
        let (text, range) = (&span.source.text, span.underlined());
        if span.source.grid.get().is_some() || range.start >= text.len() {
            return None;
        }
        let end = text.floor_char_boundary(range.end.min(range.start + 400));
        let first = text
            .floor_char_boundary(range.start.saturating_sub(100))
            .max(span.source.line_of(range.start).1);
        let after = &text[end..text.floor_char_boundary(end + 60)];
        let last = end + after.find(['\n', '\r']).unwrap_or(after.len());
        // Control characters would act on the terminal; a space of the same length keeps the offsets.
        let harmless = |c: char| {
            if c.is_control() && c != '\n' {
                " ".repeat(c.len_utf8())
            } else {
                c.to_string()
            }
        };
        let (line, column) = span.line_and_column();
        let label = (range.start - first..end - first).into();
        Some(Excerpt {
            name: span.source.name.clone(),
            text: text[first..last].chars().map(harmless).collect(),
            line,
            column,
            label,
        })
    }
}

impl miette::SourceCode for Excerpt {
    fn read_span<'a>(
        &'a self,
        _: &SourceSpan,
        _: usize,
        _: usize,
    ) -> Result<Box<dyn SpanContents<'a> + 'a>, MietteError> {
        let (whole, lines) = ((0..self.text.len()).into(), self.text.lines().count());
        let (name, bytes) = (self.name.clone(), self.text.as_bytes());
        Ok(Box::new(MietteSpanContents::new_named(
            name,
            bytes,
            whole,
            self.line - 1,
            self.column - 1,
            lines,
        )))
    }
}

#[derive(Debug)]
struct Shown<'a> {
    diagnostic: &'a Diagnostic,
    excerpt: Option<Excerpt>,
}

impl fmt::Display for Shown<'_> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        self.diagnostic.fmt(f)?;
        self.diagnostic
            .0
            .related
            .iter()
            .try_for_each(|(span, label)| write!(f, "\n{span}: {label}"))
    }
}

impl std::error::Error for Shown<'_> {}

impl miette::Diagnostic for Shown<'_> {
    fn code(&self) -> Option<Box<dyn fmt::Display + '_>> {
        Some(Box::new(format!(
            "{}[{}]",
            self.diagnostic.severity().as_str(),
            self.diagnostic.code()
        )))
    }

    fn severity(&self) -> Option<miette::Severity> {
        Some(match self.diagnostic.severity() {
            Severity::Note => miette::Severity::Advice,
            Severity::Warning => miette::Severity::Warning,
            Severity::Error => miette::Severity::Error,
        })
    }

    fn help(&self) -> Option<Box<dyn fmt::Display + '_>> {
        Some(Box::new(self.diagnostic.help()))
    }

    fn source_code(&self) -> Option<&dyn miette::SourceCode> {
        Some(self.excerpt.as_ref()?)
    }

    fn labels(&self) -> Option<Box<dyn Iterator<Item = LabeledSpan> + '_>> {
        Some(Box::new(
            [LabeledSpan::underline(self.excerpt.as_ref()?.label)].into_iter(),
        ))
    }
}

impl fmt::Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write_text(f, &self.0, false, Some(SHOWN_OF_A_KIND))
    }
}
