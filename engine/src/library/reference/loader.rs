//! Gathers the terms that the files declare, and links them when all are in.

use super::terms::{ReferenceData, Term, TermId, is_iri};
use crate::library::model::TermKind;
use crate::support::diagnostic::{Code, Diagnostic, Span, spell_loop};
use crate::support::loops;
use crate::support::text::fields::Word;
use foldhash::HashMap;
use std::collections::BTreeSet;

pub struct Loader<'f> {
    pub data: ReferenceData,
    /// Parents by name, each with the prefix of the file that names it, to resolve once all files are in.
    pub parents: Vec<(TermId, Word, String)>,
    /// Parents for IRIs, which count only if some file declares those.
    pub adopted: Vec<(String, Word)>,
    /// Parents from OWL, where a loop is no fault but says that classes are the same.
    owl_parents: Vec<(TermId, TermId)>,
    /// The namespace of each prefix that a YAML file declares.
    pub namespaces: HashMap<String, String>,
    /// Whether the file at hand is the user's.
    pub is_added: bool,
    pub findings: &'f mut Vec<Diagnostic>,
}

impl<'f> Loader<'f> {
    pub fn new(findings: &'f mut Vec<Diagnostic>) -> Self {
        let (data, parents, owl_parents, namespaces) = Default::default();
        Loader {
            data,
            parents,
            owl_parents,
            namespaces,
            is_added: false,
            adopted: Vec::new(),
            findings,
        }
    }

    /// Declaring a term again adds to it.
    pub fn declare(&mut self, name: String, iri: String, kind: TermKind, span: &Span) -> TermId {
        let next = TermId(self.data.terms.len() as u32);
        let id = self
            .data
            .exact(&name)
            .or(self.data.exact(&iri))
            .unwrap_or(next);
        self.data
            .by_name
            .extend([(name.clone(), id), (iri.clone(), id)]);
        if id == next {
            let (parents, types, labels, inferred) = Default::default();
            self.data.terms.push(Term {
                name,
                iri,
                kind,
                parents,
                types,
                inferred,
                labels,
                is_added: self.is_added,
                span: span.clone(),
            });
        }
        id
    }

    pub fn term(&mut self, term: TermId) -> &mut Term {
        &mut self.data.terms[term.index()]
    }

    /// Gives a name to declared terms. If they are several, it is ambiguous.
    pub fn add_name(&mut self, name: String, iris: BTreeSet<&str>) {
        match &iris
            .into_iter()
            .filter_map(|iri| self.data.exact(iri))
            .collect::<Vec<_>>()[..]
        {
            [term] => _ = self.data.by_name.insert(name, *term),
            several => _ = self.data.ambiguous.insert(name, several.to_vec()),
        }
    }

    /// Adds what OWL says of a declared term: its superclasses, and its types if it is an individual.
    pub fn link(
        &mut self,
        iri: &str,
        superclasses: &BTreeSet<String>,
        types: Option<&BTreeSet<String>>,
    ) {
        let Some(term) = self.data.exact(iri) else {
            return;
        };
        let find = |iris: &BTreeSet<String>| {
            iris.iter()
                .filter_map(|iri| self.data.exact(iri))
                .collect::<Vec<_>>()
        };
        let (mut parents, types) = (find(superclasses), types.map(find));
        match self.data[term].kind {
            TermKind::Class => self.term(term).types = types,
            TermKind::Individual => parents.extend(types.into_iter().flatten()),
        }
        self.owl_parents
            .extend(parents.into_iter().map(|parent| (term, parent)));
    }

    pub fn finish(mut self) -> ReferenceData {
        let adopted = self
            .adopted
            .drain(..)
            .filter_map(|(iri, parent)| Some((self.data.exact(&iri)?, parent, String::new())));
        self.parents.extend(adopted);
        for (term, Word { text, span }, prefix) in std::mem::take(&mut self.parents) {
            let found = self
                .data
                .exact(&text)
                .or_else(|| self.data.exact(&format!("{prefix}:{text}")));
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
        let links = self
            .data
            .terms()
            .flat_map(|(id, term)| term.parents.iter().map(move |parent| (id.0, parent.0)));
        for members in loops::find(links) {
            let message = format!(
                "classes are subclasses of each other: {}",
                spell_loop(&members, |&at| terms[at].name.clone())
            );
            let latest = members.iter().max().map_or(members[0], |&at| at);
            self.findings.push(
                Diagnostic::new(Code::ClassCycle, message, "remove one of these links")
                    .at(&terms[latest].span),
            );
        }
        for (term, parent) in std::mem::take(&mut self.owl_parents) {
            self.term(term).parents.push(parent);
        }
        self.data
    }
}
