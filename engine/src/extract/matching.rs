//! The patterns of some templates, and their matches in a file.

use super::attempt::{Matcher, Wanted};
use super::cover::Coverer;
use super::defaults;
use super::graph::Graph;
use super::pattern::Pattern;
use super::reverse;
use super::select::{self, Selection};
use crate::compile::Templates;
use crate::library::Library;
use crate::library::template::{Member, TemplateId, Type};
use crate::store::Store;
use foldhash::{HashMap, HashSet};

/// A reference that no record meets is left out of the next round of matching, which may unseat other records.
const ROUNDS: usize = 8;

pub struct Matching<'l> {
    library: &'l Library,
    templates: &'l [TemplateId],
    pub patterns: HashMap<TemplateId, Pattern<'l>>,
    graph: &'l Graph,
    /// The templates whose matches win over those of others.
    preferred: Vec<TemplateId>,
    unavailable: HashSet<Wanted>,
    round: usize,
    pub coverer: Coverer,
    /// Whether a class that the reference data lacks keeps every restriction.
    pub is_lenient: bool,
}

/// Among equal matches, a template that was asked for wins, and then a user's over a built-in one.
pub fn ranked(
    engine: &Templates,
    mut templates: Vec<TemplateId>,
    asked: &[TemplateId],
) -> Vec<TemplateId> {
    templates.sort_by_cached_key(|template| {
        let name = &engine.library[*template].name;
        (
            !asked.contains(template),
            engine.catalog.is_built_in(name),
            engine.catalog.edition(name),
        )
    });
    templates
}

impl<'l> Matching<'l> {
    /// `wanted` are preferred, with the templates that they refer to.
    pub fn new(
        library: &'l Library,
        graph: &'l Graph,
        templates: &'l [TemplateId],
        wanted: &[TemplateId],
    ) -> Self {
        let (mut preferred, mut next) = (
            indexmap::IndexSet::<TemplateId>::from_iter(wanted.iter().copied()),
            0,
        );
        while let Some(&template) = preferred.get_index(next) {
            let referred = |member: &Member| {
                if let Type::Template(id) = member.content {
                    Some(id)
                } else {
                    None
                }
            };
            preferred.extend(library[template].public().iter().filter_map(referred));
            next += 1;
        }
        Matching {
            library,
            templates,
            patterns: templates
                .iter()
                .map(|&template| (template, reverse::pattern(library, template)))
                .collect(),
            graph,
            preferred: preferred.into_iter().collect(),
            unavailable: HashSet::default(),
            round: 0,
            coverer: Coverer::default(),
            is_lenient: false,
        }
    }

    /// The records of a file, none of which has an object that is `barred`.
    pub fn select(&mut self, store: &mut Store, barred: &[bool]) -> Selection {
        self.round += 1;
        store.truncate_instances(0);
        let marks = vec![false; store.objects().len()];
        let matcher = Matcher {
            library: self.library,
            patterns: &self.patterns,
            graph: self.graph,
            store,
            unavailable: &self.unavailable,
            barred,
            is_lenient: self.is_lenient,
            links: Default::default(),
            claimed: marks.clone(),
            is_exclusive: marks.clone(),
            covered: Vec::new(),
            is_covered: marks,
            fit: Default::default(),
            depth: 0,
            recalled: Default::default(),
        };
        let selection = select::select(matcher, &mut self.coverer, self.templates, &self.preferred);
        selection
            .records
            .iter()
            .for_each(|&record| defaults::sort_key(self.library, store, record));
        selection
    }

    /// Notes the references that no record has met, and says whether another round would find other records.
    pub fn rules_out(&mut self, unmet: impl IntoIterator<Item = Wanted>) -> bool {
        let known = self.unavailable.len();
        self.unavailable.extend(unmet);
        self.unavailable.len() > known && self.round < ROUNDS
    }

    /// The patterns that may have a match in the file.
    pub fn in_play(&self) -> impl Iterator<Item = &Pattern<'l>> {
        let patterns = self
            .templates
            .iter()
            .map(|template| &self.patterns[template]);
        patterns.filter(|pattern| select::may_occur(self.library, self.graph, pattern))
    }
}
