//! Reference data: the classes and individuals that data may name, and how they descend from each other.

mod owl;
mod yaml;

pub use owl::has_owl_name;
pub use yaml::KEY;

use crate::library::model::{Model, TermKind};
use crate::support::diagnostic::{Code, Diagnostic, Source, Span, quoted, spell_loop};
use crate::support::loops;
use crate::support::text::fields::Word;
use crate::support::text::{decode, loosely, trim};
use foldhash::{HashMap, HashSet};
use std::path::Path;
use std::sync::Arc;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct TermId(u32);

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
    pub inferred: bool,
    /// Other texts that stand for it in data, such as the symbols of a unit.
    pub labels: Vec<String>,
    /// Whether a file of the user's declared it first.
    pub is_added: bool,
    pub span: Span,
}

#[derive(Debug, Default)]
pub struct ReferenceData {
    terms: Vec<Term>,
    /// By IRI and by `prefix:Name`.
    by_name: HashMap<String, TermId>,
}

impl std::ops::Index<TermId> for ReferenceData {
    type Output = Term;

    fn index(&self, term: TermId) -> &Term {
        &self.terms[term.0 as usize]
    }
}

pub fn read(path: &Path, findings: &mut Vec<Diagnostic>) -> Result<Arc<Source>, Diagnostic> {
    decode::read(path, findings)
}

/// Whether text is a full IRI rather than `prefix:Name`.
pub fn is_iri(text: &str) -> bool {
    (text.contains("://") || text.starts_with("urn:")) && oxrdf::NamedNodeRef::new(text).is_ok()
}

fn local_name(name: &str) -> &str {
    name.rsplit(['#', '/', ':']).next().unwrap_or(name)
}

impl ReferenceData {
    /// Reads the files, built-in ones first. They may name each other's classes in any order.
    pub fn load(
        built_in: &[Arc<Source>],
        added: &[Arc<Source>],
        model: &Model,
        findings: &mut Vec<Diagnostic>,
    ) -> Self {
        let mut loader = Loader { data: ReferenceData::default(), parents: Vec::new(), is_added: false, findings };
        let (owl, added): (Vec<_>, Vec<_>) = added.iter().cloned().partition(|source| owl::is_owl(source));
        yaml::load(built_in, &added, model, &mut loader);
        loader.is_added = true;
        owl::load(&owl, &mut loader);
        loader.finish()
    }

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
            None if name.contains(':') => Vec::new(),
            None => self.preferred(|term| local_name(&term.name) == name),
        }
    }

    /// The terms that pass a test. The user's hide the built-in ones, so that a new release takes no name from them.
    fn preferred(&self, test: impl Fn(&Term) -> bool) -> Vec<TermId> {
        let mut all: Vec<_> = self.terms().filter(|(_, term)| test(term)).map(|(id, _)| id).collect();
        if all.iter().any(|&term| self[term].is_added) {
            all.retain(|&term| self[term].is_added);
        }
        all
    }

    /// The one term that has a label: as it is written, or else whatever its case and a full stop after it.
    pub fn labelled(&self, text: &str) -> Option<TermId> {
        let loose = |label: &str| loosely(label.trim_end_matches('.'));
        let (exact, wanted) =
            (self.preferred(|term| term.labels.iter().any(|label| label == trim(text))), loose(trim(text)));
        let found = if exact.is_empty() {
            self.preferred(|term| term.labels.iter().any(|label| loose(label) == wanted))
        } else {
            exact
        };
        found.first().copied().filter(|_| found.len() == 1)
    }

    /// Help that can be followed to the letter.
    pub fn how_to_declare_individual(&self, text: &str, class: Option<TermId>, with_nearest: bool) -> String {
        let name: String = trim(text).chars().map(|c| if c.is_alphanumeric() { c } else { '_' }).collect();
        let member = class.map_or(String::new(), |class| format!("memberOf: \"{}\", ", self[class].name));
        let fitting = self.terms().filter(|&(id, term)| {
            with_nearest && term.kind == TermKind::Individual && class.is_none_or(|class| self.descends(id, class))
        });
        let known =
            fitting.flat_map(|(_, term)| term.labels.iter().map(String::as_str).chain([local_name(&term.name)]));
        let near = plcs_ocl::nearest(text, known)
            .filter(|_| text.len() > 3)
            .map_or(String::new(), |near| format!("did you mean {}? If not, ", quoted(near)));
        let label = serde_json::Value::from(trim(text));
        format!(
            "{near}save `{{referenceData: own, namespace: \"https://example.org/own#\", individuals: {{\"{name}\": {{{member}labels: [{label}]}}}}}}` \
         as own.yaml, and add `--refdata own.yaml`"
        )
    }

    pub fn find(&self, name: &str) -> Result<TermId, Diagnostic> {
        match self.candidates(name)[..] {
            [term] => Ok(term),
            [] => self.labelled(name).ok_or_else(|| self.undeclared(name, true)),
            ref several => {
                let names: Vec<_> = several.iter().map(|&term| self[term].name.as_str()).collect();
                let message = format!("{} could be any of {}", quoted(name), names.join(", "));
                Err(Diagnostic::new(Code::UnknownClass, message, "write it with its prefix"))
            }
        }
    }

    /// Looking for a near name takes a millisecond, so a caller with very many errors may do without.
    pub fn undeclared(&self, name: &str, with_nearest: bool) -> Diagnostic {
        let local = local_name(name);
        let names = self.terms.iter().filter(|_| with_nearest).map(|term| local_name(&term.name));
        let near = plcs_ocl::nearest(local, names)
            .and_then(|near| self.terms.iter().find(|term| local_name(&term.name) == near));
        let declare = format!(
            "declare it under `classes` in a reference data file, as `{local}: {{subclassOf: …}}`, \
             and pass that file with --refdata"
        );
        let help = near.map_or(declare.clone(), |near| format!("did you mean `{}`? If not, {declare}", near.name));
        Diagnostic::new(
            Code::UnknownClass,
            format!("the reference data has no class or individual {}", quoted(name)),
            help,
        )
    }

    /// The term and all that it descends from.
    pub fn ancestry(&self, term: TermId) -> impl Iterator<Item = TermId> {
        let (mut seen, mut pending) = (HashSet::default(), vec![term]);
        std::iter::from_fn(move || {
            let next = pending.pop()?;
            pending.extend(self[next].parents.iter().filter(|&&parent| seen.insert(parent)));
            Some(next)
        })
    }

    pub fn descends(&self, term: TermId, ancestor: TermId) -> bool {
        self.ancestry(term).any(|found| found == ancestor)
    }
}

struct Loader<'f> {
    data: ReferenceData,
    /// Parents by name, each with the prefix of the file that names it, to resolve once all files are in.
    parents: Vec<(TermId, Word, String)>,
    /// Whether the file at hand is the user's.
    is_added: bool,
    findings: &'f mut Vec<Diagnostic>,
}

impl Loader<'_> {
    /// Declaring a term again adds to it.
    fn declare(&mut self, name: String, iri: String, kind: TermKind, span: &Span) -> TermId {
        let next = TermId(self.data.terms.len() as u32);
        let id = self.data.exact(&name).or(self.data.exact(&iri)).unwrap_or(next);
        self.data.by_name.extend([(name.clone(), id), (iri.clone(), id)]);
        if id == next {
            let (parents, labels, is_added) = (Vec::new(), Vec::new(), self.is_added);
            self.data.terms.push(Term {
                name,
                iri,
                kind,
                parents,
                inferred: false,
                labels,
                is_added,
                span: span.clone(),
            });
        }
        id
    }

    fn term(&mut self, term: TermId) -> &mut Term {
        &mut self.data.terms[term.0 as usize]
    }

    fn finish(mut self) -> ReferenceData {
        for (term, Word { text, span }, prefix) in std::mem::take(&mut self.parents) {
            let found = self.data.exact(&text).or_else(|| self.data.exact(&format!("{prefix}:{text}")));
            match found.map_or_else(|| self.data.find(&text), Ok) {
                Ok(parent) => self.term(term).parents.push(parent),
                Err(_) if is_iri(&text) => {
                    let parent = self.declare(text.clone(), text, TermKind::Class, &span);
                    self.term(term).parents.push(parent);
                }
                Err(finding) => self.findings.push(finding.at(&span)),
            }
        }
        let terms = &self.data.terms;
        for members in loops::find(
            self.data.terms().flat_map(|(id, term)| term.parents.iter().map(move |parent| (id.0, parent.0))),
        ) {
            let message =
                format!("classes are subclasses of each other: {}", spell_loop(&members, |&at| terms[at].name.clone()));
            let latest = members.iter().max().map_or(members[0], |&at| at);
            self.findings
                .push(Diagnostic::new(Code::ClassCycle, message, "remove one of these links").at(&terms[latest].span));
        }
        self.data
    }
}
