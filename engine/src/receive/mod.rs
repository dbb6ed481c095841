//! An exchange file, whoever wrote it, to objects in the store. The model alone says what may stand where.

mod elements;
mod events;

use crate::diagnostic::{Code, Diagnostic, Source, Span, quoted};
use crate::engine::Input;
use crate::library::Library;
use crate::rules;
use crate::store::{Cell, Store, View};
use crate::text::decode;
use encoding_rs::{Encoding, UTF_8};
use std::sync::Arc;

/// The objects of a file. Their positions are offsets in its text.
pub struct Received {
    pub store: Store,
    pub source: Arc<Source>,
    /// What is wrong with its structure and its values.
    pub findings: Vec<Diagnostic>,
}

/// Fails only if the file is not XML at all.
pub fn read(library: &Library, Input { name, bytes }: Input) -> Result<Received, Diagnostic> {
    let (encoding, mut findings) = (declared_encoding(&bytes), Vec::new());
    let source = decode::decode(&name, bytes, encoding, &mut findings)?;
    let mut builder = elements::Builder::new(library, &source, findings);
    events::read(&source, &mut builder)?;
    let (store, findings) = builder.finish();
    Ok(Received { store, source, findings })
}

/// What the XML declaration says, or UTF-8. `None` for UTF-16, which the first bytes tell.
fn declared_encoding(bytes: &[u8]) -> Option<&'static Encoding> {
    let start = String::from_utf8_lossy(&bytes[..bytes.len().min(200)]);
    let declaration = start.strip_prefix("<?xml").and_then(|rest| rest.split("?>").next());
    let label = declaration.and_then(|text| text.split("encoding").nth(1)?.split(['"', '\'']).nth(1));
    let named =
        label.and_then(|label| Encoding::for_label(label.as_bytes())).filter(|named| named.is_ascii_compatible());
    (!bytes.iter().take(4).any(|&byte| byte == 0)).then_some(named.unwrap_or(UTF_8))
}

impl Received {
    /// Adds what the model's rules find, and sorts all by line.
    pub fn check(&mut self, library: &Library) {
        let view = View { library, store: &self.store };
        let places = Elements { view, source: &self.source };
        self.findings.extend(rules::check(view, &places));
        for object in self.store.kept().map(Cell::from) {
            if let Some(iri) = view.iri(object).filter(|iri| library.terms.exact(iri).is_none()) {
                let finding = Diagnostic::new(
                    Code::UnknownClass,
                    format!("{} is not in the reference data", quoted(iri)),
                    "ask the sender for their library, and pass it with --refdata",
                );
                self.findings.push(finding.at(&rules::Places::span(&places, object)).warning());
            }
        }
        self.findings.sort_by_key(|finding| finding.0.span.as_ref().map(|span| span.range.start));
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
