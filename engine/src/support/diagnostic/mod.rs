//! Findings as data: what is wrong, where, and what to change.

mod code;
mod finding;
mod render;
mod source;
mod wording;

pub(crate) use code::Code;
pub(crate) use finding::has_errors;
pub use finding::{Diagnostic, Report, Severity};
pub(crate) use render::SHOWN_OF_A_KIND;
pub(crate) use render::{write_json, write_text};
pub(crate) use source::{Grid, GridRow, Position, Source, Sources, Span, column_letters};
pub(crate) use wording::{counted, is_invisible, listed, quoted, spell_loop, suggest};
