//! The classes and individuals that data may name, and how they descend from each other.

use crate::library::model::TermKind;
use crate::support::diagnostic::{Code, Diagnostic, Span, quoted};
use crate::support::text::{loosely, trim};
use foldhash::{HashMap, HashSet};

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct TermId(pub(super) u32);

impl TermId {
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// A class or an individual.
#[derive(Debug)]
pub struct Term {
    /// `prefix:Name`, or the IRI if it has no prefix.
    pub name: String,
    pub iri: String,
    pub kind: TermKind,
    /// The superclasses of a class; the classes of an individual.
    pub parents: Vec<TermId>,
    /// The classes that a class is a member of, if OWL makes it an individual too.
    pub types: Option<Vec<TermId>>,
    pub inferred: bool,
    /// Other texts that stand for it in data, such as the symbols of a unit.
    pub labels: Vec<String>,
    /// Whether a file of the user's declared it first.
    pub is_added: bool,
    pub span: Span,
}

#[derive(Debug, Default)]
pub struct ReferenceData {
    pub(super) terms: Vec<Term>,
    /// By IRI and by `prefix:Name`.
    pub(super) by_name: HashMap<String, TermId>,
    /// The names to which OWL files give several meanings.
    pub(super) ambiguous: HashMap<String, Vec<TermId>>,
}

impl std::ops::Index<TermId> for ReferenceData {
    type Output = Term;

    fn index(&self, term: TermId) -> &Term {
        &self.terms[term.0 as usize]
    }
}

/// Whether text is a full IRI rather than `prefix:Name`.
pub fn is_iri(text: &str) -> bool {
    (text.contains("://") || text.starts_with("urn:")) && oxrdf::NamedNodeRef::new(text).is_ok()
}

fn local_name(name: &str) -> &str {
    name.rsplit(['#', '/', ':']).next().unwrap_or(name)
}

impl ReferenceData {
    pub fn terms(&self) -> impl Iterator<Item = (TermId, &Term)> {
        (0..).map(TermId).zip(&self.terms)
    }

    /// The term with this IRI or `prefix:Name`.
    pub fn exact(&self, name: &str) -> Option<TermId> {
        self.by_name.get(name).copied()
    }

    /// The terms that a name may mean: the one that has it exactly, or else all that have it as their bare name.
    pub fn candidates(&self, name: &str) -> Vec<TermId> {
        match self.exact(name) {
            Some(term) => vec![term],
            None if name.contains(':') => self.ambiguous.get(name).cloned().unwrap_or_default(),
            None => self.preferred(|term| local_name(&term.name) == name),
        }
    }

    /// The terms that pass a test. The user's hide the built-in ones, so that a new release takes no name from them.
    fn preferred(&self, test: impl Fn(&Term) -> bool) -> Vec<TermId> {
        let mut all: Vec<_> = self
            .terms()
            .filter(|(_, term)| test(term))
            .map(|(id, _)| id)
            .collect();
        if all.iter().any(|&term| self[term].is_added) {
            all.retain(|&term| self[term].is_added);
        }
        all
    }

    /// The terms that have a label: as it is written, or else whatever its case and a full stop after it.
    pub fn with_label(&self, text: &str, is_wanted: impl Fn(TermKind) -> bool) -> Vec<TermId> {
        let loose = |label: &str| loosely(label.trim_end_matches('.'));
        let having = |is_it: &dyn Fn(&String) -> bool| {
            self.preferred(|term| is_wanted(term.kind) && term.labels.iter().any(is_it))
        };
        let (exact, wanted) = (having(&|label| label == trim(text)), loose(trim(text)));
        if exact.is_empty() {
            having(&|label| loose(label) == wanted)
        } else {
            exact
        }
    }

    /// The one term that has a label.
    pub fn labelled(&self, text: &str) -> Option<TermId> {
        let found = self.with_label(text, |_| true);
        found.first().copied().filter(|_| found.len() == 1)
    }

    /// Help that can be followed to the letter.
    pub fn how_to_declare_individual(
        &self,
        text: &str,
        class: Option<TermId>,
        with_nearest: bool,
    ) -> String {
        let name: String = trim(text)
            .chars()
            .map(|c| if c.is_alphanumeric() { c } else { '_' })
            .collect();
        let member = class.map_or(String::new(), |class| {
            format!("memberOf: \"{}\", ", self[class].name)
        });
        let fitting = self.terms().filter(|&(id, term)| {
            with_nearest
                && term.kind == TermKind::Individual
                && class.is_none_or(|class| self.descends(id, class))
        });
        let known = fitting.flat_map(|(_, term)| {
            term.labels
                .iter()
                .map(String::as_str)
                .chain([local_name(&term.name)])
        });
        let near = plcs_ocl::nearest(text, known)
            .filter(|_| text.len() > 3)
            .map_or(String::new(), |near| {
                format!("did you mean {}? If not, ", quoted(near))
            });
        let label = serde_json::Value::from(trim(text));
        format!(
            "{near}save `{{referenceData: own, namespace: \"https://example.org/own#\", \
             individuals: {{\"{name}\": {{{member}labels: [{label}]}}}}}}` as own.yaml, and add \
             `--refdata own.yaml`"
        )
    }

    pub fn find(&self, name: &str) -> Result<TermId, Diagnostic> {
        let found = Some(self.candidates(name)).filter(|found| !found.is_empty());
        match found.unwrap_or_else(|| self.with_label(name, |_| true))[..] {
            [term] => Ok(term),
            [] => Err(self.undeclared(name, true)),
            ref several => {
                let names: Vec<_> = several
                    .iter()
                    .map(|&term| self[term].name.as_str())
                    .collect();
                let message = format!("{} could be any of {}", quoted(name), names.join(", "));
                let help = match name.contains(':') {
                    true => "write the full IRI, or give each file a prefix of its own",
                    false => "write it with its prefix",
                };
                Err(Diagnostic::new(Code::UnknownClass, message, help))
            }
        }
    }

    /// Looking for a near name takes a millisecond, so a caller with very many errors may do without.
    pub fn undeclared(&self, name: &str, with_nearest: bool) -> Diagnostic {
        let local = local_name(name);
        let names = self
            .terms
            .iter()
            .filter(|_| with_nearest)
            .map(|term| local_name(&term.name));
        let near = plcs_ocl::nearest(local, names).and_then(|near| {
            self.terms
                .iter()
                .find(|term| local_name(&term.name) == near)
        });
        let declare = format!(
            "declare it under `classes` in a reference data file, as `{local}: {{subclassOf: \
             …}}`, and pass that file with --refdata"
        );
        let help = near.map_or(declare.clone(), |near| {
            format!("did you mean `{}`? If not, {declare}", near.name)
        });
        Diagnostic::new(
            Code::UnknownClass,
            format!(
                "the reference data has no class or individual {}",
                quoted(name)
            ),
            help,
        )
    }

    /// The term and all that it descends from.
    pub fn ancestry(&self, term: TermId) -> impl Iterator<Item = TermId> {
        let (mut seen, mut pending) = (HashSet::default(), vec![term]);
        std::iter::from_fn(move || {
            let next = pending.pop()?;
            pending.extend(
                self[next]
                    .parents
                    .iter()
                    .filter(|&&parent| seen.insert(parent)),
            );
            Some(next)
        })
    }

    /// Whether a term, taken as an individual, is the other or a member of it.
    pub fn is_member(&self, term: TermId, class: TermId) -> bool {
        match &self[term].types {
            Some(types) => term == class || types.iter().any(|&own| self.descends(own, class)),
            None => self.descends(term, class),
        }
    }

    pub fn descends(&self, term: TermId, ancestor: TermId) -> bool {
        self.ancestry(term).any(|found| found == ancestor)
    }
}
