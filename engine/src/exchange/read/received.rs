//! An exchange file that has been read, and the check of its rules.

use super::elements;
use crate::library::Library;
use crate::rules;
use crate::store::{Cell, Store, View};
use crate::support::diagnostic::{Code, Diagnostic, Source, Span, quoted};
use crate::support::input::Input;
use crate::support::text::decode;
use std::sync::Arc;

/// The objects of a file. Their positions are offsets in its text.
pub struct Received {
    pub store: Store,
    pub source: Arc<Source>,
    /// What is wrong with its structure and its values.
    pub findings: Vec<Diagnostic>,
}

/// Fails only if the file is not XML at all.
pub fn read(library: &Library, file: Input) -> Result<Received, Diagnostic> {
    let (received, outcome) = read_as_far_as_possible(library, file)?;
    outcome.map(|()| received)
}

/// What a file has before the place where it stops being XML, and the fault there.
pub fn read_as_far_as_possible(
    library: &Library,
    Input { name, bytes }: Input,
) -> Result<(Received, Result<(), Diagnostic>), Diagnostic> {
    let mut findings = Vec::new();
    let source = decode::xml(&name, bytes, &mut findings)?;
    let mut builder = elements::Builder::new(library, &source, findings);
    let outcome = builder.read();
    let (store, findings) = builder.finish();
    Ok((
        Received {
            store,
            source,
            findings,
        },
        outcome,
    ))
}

impl Received {
    /// Adds what the model's rules find, and sorts all by line.
    pub fn check(&mut self, library: &Library) {
        let view = View {
            library,
            store: &self.store,
        };
        let places = Elements {
            view,
            source: &self.source,
        };
        self.findings.extend(rules::check(view, &places));
        for object in self.store.kept().map(Cell::from) {
            if let Some(iri) = view.iri(object).filter(|_| view.term(object).is_none()) {
                let finding = Diagnostic::new(
                    Code::UnknownClass,
                    format!("{} is not in the reference data", quoted(iri)),
                    "pass the sender's library with --refdata; `engine refdata` drafts one from \
                     this file",
                );
                self.findings
                    .push(finding.at(&rules::Places::span(&places, object)).warning());
            }
        }
        self.findings
            .sort_by_key(|finding| finding.0.span.as_ref().map(|span| span.range.start));
    }
}

/// In a file, an object is known by its element.
struct Elements<'e> {
    view: View<'e>,
    source: &'e Arc<Source>,
}

impl rules::Places for Elements<'_> {
    fn span(&self, cell: Cell) -> Span {
        let at = self.view.store.position(cell).unwrap_or(0) as usize;
        self.source.span(at..at)
    }

    fn name(&self, cell: Cell) -> String {
        format!(
            "{} on line {}",
            self.view.library.type_name(self.view.type_of(cell)),
            self.span(cell).line_and_column().0
        )
    }
}
