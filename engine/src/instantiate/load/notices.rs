//! Text is taken as it stands, but some text may have been meant as something else, or damaged on its way. Every
//! format's text passes through here.

use super::habits::Doubt;
use super::loader::{Loader, Place};
use crate::instantiate::run::Stage;
use crate::records::values::scalars::is_exponent_form;
use crate::support::diagnostic::{Code, Diagnostic, Position, is_invisible, quoted};
use crate::support::text::{Kind, Node, Style, any_byte, trim};

/// One value as it was written.
#[derive(Clone, Copy)]
pub struct Scalar<'t> {
    /// What is shown, and is taken where text is wanted.
    pub text: &'t str,
    /// What is taken where a number or a date is wanted.
    pub value: &'t str,
    pub style: Style,
    pub position: Position,
    /// Whether a user typed it as data, rather than a spec giving it.
    pub is_data: bool,
}

impl<'t> Scalar<'t> {
    /// A value that a spec has computed.
    pub fn computed(text: &'t str, style: Style, position: Position) -> Self {
        Scalar {
            text,
            value: text,
            style,
            position,
            is_data: false,
        }
    }

    #[inline]
    pub fn of(node: &'t Node, place: Place) -> Option<Self> {
        let (text, value, style) = match &node.kind {
            Kind::Scalar(text, style) => (&**text, &**text, *style),
            Kind::Formatted(cell) => (&*cell.shown, &*cell.value, cell.style),
            _ => return None,
        };
        Some(Scalar {
            text,
            value,
            style,
            position: place.of(node.start),
            is_data: place.is_data(),
        })
    }

    /// Whether it is text that nothing is to be said of.
    #[inline(always)]
    pub fn is_plain_text(self, is_name: bool) -> bool {
        let is_unusual = |byte: u8| !byte.is_ascii_graphic() | (byte == b'+');
        matches!(self.style, Style::Quoted | Style::Cell)
            && !(is_name && any_byte(self.text.as_bytes(), is_unusual))
    }

    /// Whether it is YAML's word for no value.
    pub fn is_null_word(self) -> bool {
        self.style == Style::Plain && matches!(self.text, "null" | "Null" | "NULL")
    }
}

impl Loader<'_, '_> {
    /// `is_name` says that the text identifies something, so that a difference which cannot be seen matters.
    #[inline]
    pub fn check_text(&mut self, property: &str, is_name: bool, scalar: Scalar) {
        if scalar.is_data && !scalar.is_plain_text(is_name) {
            self.check_unusual_text(property, is_name, scalar);
        }
    }

    fn check_unusual_text(&mut self, property: &str, is_name: bool, scalar: Scalar) {
        let Scalar {
            text,
            value,
            style,
            position,
            ..
        } = scalar;
        if is_name && !text.is_ascii() {
            let doubt = self.loaded.habits.note_name(text, position);
            self.doubt(doubt);
        }
        let is_padded = (text.starts_with(char::is_whitespace)
            || text.ends_with(char::is_whitespace))
            && !trim(text).is_empty();
        let (what, help) = match style {
            _ if scalar.is_null_word() => (
                "as text",
                "for no value, write nothing or `~`; for the text, put it in quotes",
            ),
            Style::Date => (
                "from a date cell",
                "if the spreadsheet turned text into a date, format the column as text and type \
                 it again",
            ),
            Style::CellNumber
                if value.len() > 15 && value.ends_with('0') && !value.contains('.') =>
            {
                (
                    "from a long number",
                    "a spreadsheet keeps only 15 digits of a number; enter it as text",
                )
            }
            _ if !is_name => return,
            _ if is_exponent_form(text) => (
                "in the form that a spreadsheet gives a long number, which loses digits",
                "a spreadsheet has damaged it; export the column again, formatted as text",
            ),
            _ if is_padded => (
                "with its padding",
                "remove the spaces, unless they belong to it",
            ),
            _ if text.contains(is_invisible) => (
                "with invisible characters",
                "type it again, or it will differ from names that look the same",
            ),
            _ => return,
        };
        self.report(
            position,
            Diagnostic::new(
                Code::Interpreted,
                format!("`{property}` was read {what}: {}", quoted(text)),
                help,
            )
            .warning(),
        );
    }

    pub fn doubt(&mut self, doubts: impl IntoIterator<Item = Doubt>) {
        for (finding, position, other) in doubts {
            let finding = other.into_iter().fold(finding, |finding, other| {
                finding.related(&self.run.sources.span(other), "the other")
            });
            self.report(position, finding);
        }
    }
}
