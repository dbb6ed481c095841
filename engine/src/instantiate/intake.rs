//! Takes records from the readers as they come, and loads them.

use super::load::{Loaded, Loader, Standing};
use super::run::Run;
use super::tree::Forest;
use super::unify::Things;
use crate::compile::Templates;
use crate::library::Library;
use crate::library::template::TemplateId;
use crate::records::shape::directive;
use crate::records::{Conventions, Parent, RowId, Sink, Stream, Tree};
use crate::store::{InstanceId, Record, Store};
use crate::support::diagnostic::{Code, Diagnostic, Position, Source, has_errors, quoted};
use crate::support::text::{Kind, Node, decode, trim};
use foldhash::{HashMap, HashSet};
use std::hash::{BuildHasher, Hash, Hasher};
use std::sync::Arc;

/// How many records are read between two reports of progress.
const STRETCH: u32 = 4096;

pub struct Intake<'i> {
    templates: &'i mut Templates,
    progress: &'i dyn Fn(usize),
    run: Run,
    loaded: Loaded,
    forest: Forest,
    findings: Vec<Diagnostic>,
    unknown_templates: HashMap<String, Diagnostic>,
    last_template: String,
    /// The rows that have been loaded, by their fingerprints. One that is repeated exactly is loaded only once.
    rows: HashMap<[u64; 2], InstanceId>,
    hashers: [foldhash::quality::RandomState; 2],
    things: Things,
    /// The links of the table at hand, whose positions come after those of all its rows.
    links: Vec<Record>,
}

/// All the records of a run, as pending instances.
pub struct Taken {
    pub run: Run,
    pub loaded: Loaded,
    pub forest: Forest,
    /// What was found about the files as such.
    pub findings: Vec<Diagnostic>,
}

impl<'i> Intake<'i> {
    pub fn new(templates: &'i mut Templates, store: Store, progress: &'i dyn Fn(usize)) -> Self {
        let (loaded, forest, findings, unknown_templates, rows, hashers, things, links) =
            Default::default();
        Intake {
            templates,
            progress,
            last_template: String::new(),
            run: Run::new(store),
            loaded,
            forest,
            findings,
            unknown_templates,
            rows,
            hashers,
            things,
            links,
        }
    }

    pub fn finish(self) -> Taken {
        // Several tables of a mapping may read one sheet, and each says the same about its rows.
        let (
            Intake {
                run,
                loaded,
                forest,
                mut findings,
                ..
            },
            mut seen,
        ) = (self, HashSet::default());
        findings.retain(|finding| seen.insert(finding.to_string()));
        Taken {
            run,
            loaded,
            forest,
            findings,
        }
    }

    fn load(
        &mut self,
        stream: &Stream,
        node: &Node,
        standing: Standing,
        excused: bool,
    ) -> Option<Record> {
        self.load_named_templates(stream, node);
        Loader {
            library: &self.templates.library,
            run: &mut self.run,
            loaded: &mut self.loaded,
        }
        .record(node, stream, standing, excused)
    }

    fn count(&self, stream: &mut Stream) {
        stream.count += 1;
        if stream.count.is_multiple_of(STRETCH) {
            (self.progress)(self.run.records.len());
        }
    }

    fn list(&mut self, mut record: Record) {
        // A YAML alias stands where its anchor does, and the records must stay in order.
        record.position = record
            .position
            .max(self.run.records.last().map_or(0, |last| last.position));
        self.run.records.push(record);
    }

    fn load_named_templates(&mut self, stream: &Stream, node: &Node) {
        match &node.kind {
            Kind::List(items) => items
                .iter()
                .for_each(|item| self.load_named_templates(stream, item)),
            Kind::Map(entries) => {
                for entry in entries {
                    match entry.value.text() {
                        None => self.load_named_templates(stream, &entry.value),
                        Some(name)
                            if entry.key.starts_with('$')
                                && name != self.last_template
                                && directive(&entry.key) == Some("$template") =>
                        {
                            self.load_template(trim(name), stream.start + entry.value.start);
                        }
                        Some(_) => {}
                    }
                }
            }
            _ => {}
        }
    }

    fn load_template(&mut self, name: &str, position: Position) {
        if name.is_empty() || self.templates.load(name).is_some() {
            name.clone_into(&mut self.last_template);
            return;
        }
        // Looking for a near name takes time, and helps nobody among hundreds.
        let is_one_of_many = self.unknown_templates.len() > 100;
        let describe = || match is_one_of_many {
            true => Diagnostic::new(
                Code::UnknownTemplate,
                format!("no template is named {}", quoted(name)),
                "see `engine list`",
            ),
            false => self.templates.catalog.unknown(name),
        };
        let finding = self
            .unknown_templates
            .entry(name.to_owned())
            .or_insert_with(describe)
            .clone();
        self.findings
            .push(finding.at(&self.run.sources.span(position)));
    }

    /// The instance of a row or of an implied record, and the record if it is new.
    fn load_once(
        &mut self,
        stream: &Stream,
        node: &Node,
        standing: Standing,
    ) -> Option<(InstanceId, Option<Record>)> {
        let is_thing = self
            .things
            .identifying(&self.templates.library, stream.template)
            .is_some();
        let fingerprint = self.hashers.each_ref().map(|state| {
            let mut hasher = state.build_hasher();
            stream.start.hash(&mut hasher);
            hash_node(node, &mut hasher);
            hasher.finish()
        });
        if let Some(&known) = self.rows.get(&fingerprint) {
            return Some((known, None));
        }
        let record = self.load(stream, node, standing, false)?;
        if is_thing
            && !record.key.is_null()
            && self.run.store[record.instance].template == stream.template
        {
            self.rows.insert(fingerprint, record.instance);
        }
        Some((record.instance, Some(record)))
    }
}

fn hash_node(node: &Node, hasher: &mut impl Hasher) {
    match &node.kind {
        Kind::Null => hasher.write_u8(0),
        Kind::Scalar(text, _) => (1_u8, text).hash(hasher),
        Kind::Formatted(cell) => (2_u8, &cell.shown, &cell.value).hash(hasher),
        Kind::Faulty(_) => (3_u8, node.start).hash(hasher),
        Kind::List(items) => {
            (4_u8, items.len()).hash(hasher);
            items.iter().for_each(|item| hash_node(item, hasher));
        }
        Kind::Map(entries) => {
            (5_u8, entries.len()).hash(hasher);
            for entry in entries {
                entry.key.hash(hasher);
                hash_node(&entry.value, hasher);
            }
        }
    }
}

impl Sink for Intake<'_> {
    fn templates(&mut self) -> &mut Templates {
        self.templates
    }

    fn library(&self) -> &Library {
        &self.templates.library
    }

    fn report(&mut self, finding: Diagnostic) {
        self.findings.push(finding);
    }

    fn lose_data(&mut self) {
        self.run.incomplete = true;
    }

    fn has_lost_data(&self) -> bool {
        self.run.incomplete
    }

    fn has_failed(&self) -> bool {
        self.run.incomplete || has_errors(&self.findings)
    }

    fn open(
        &mut self,
        source: &Arc<Source>,
        size: usize,
        template: TemplateId,
        conventions: Conventions,
    ) -> Result<Stream, Diagnostic> {
        let start = self
            .run
            .sources
            .add(source, size)
            .ok_or_else(|| decode::too_large(&source.name))?;
        self.loaded.conventions = conventions;
        Ok(Stream {
            template,
            start,
            settings: Vec::new(),
            conventions,
            count: 0,
        })
    }

    fn close(&mut self) -> Vec<String> {
        self.rows = HashMap::default();
        self.links.sort_by_key(|link| link.position);
        self.run.records.append(&mut self.links);
        self.links.shrink_to_fit();
        let doubts = self.loaded.habits.close(self.loaded.conventions);
        Loader {
            library: &self.templates.library,
            run: &mut self.run,
            loaded: &mut self.loaded,
        }
        .doubt(doubts);
        self.loaded.names.skipped.drain(..).collect()
    }

    fn record(&mut self, stream: &mut Stream, node: &Node, excused: bool) {
        self.count(stream);
        if !node.is_null()
            && let Some(record) = self.load(stream, node, Standing::Listed, excused)
        {
            self.list(record);
        }
    }

    fn row(&mut self, stream: &mut Stream, node: &Node) -> Option<RowId> {
        self.count(stream);
        let (instance, record) = self.load_once(stream, node, Standing::Row)?;
        if let Some(record) = record {
            self.list(record);
        }
        Some(self.forest.add_row(instance, stream.start + node.start))
    }

    fn implied(&mut self, stream: &Stream, node: &Node) -> Option<RowId> {
        let (instance, _) = self.load_once(stream, node, Standing::InPlace)?;
        Some(self.forest.add_row(instance, stream.start + node.start))
    }

    fn begin_tree(&mut self, tree: &Tree) {
        self.forest.begin(tree);
    }

    fn line(&mut self, parent: Parent, child: RowId, link: Option<&Node>, offset: u32) {
        let Some(stream) = self.forest.next_link() else {
            return;
        };
        let bare = Node::at(offset, Kind::Map(Vec::new()));
        let mut loader = Loader {
            library: &self.templates.library,
            run: &mut self.run,
            loaded: &mut self.loaded,
        };
        if let Some(record) = loader.record(link.unwrap_or(&bare), stream, Standing::Line, false) {
            self.links.push(record);
            self.forest.add_line(
                &mut self.run.store,
                record.instance,
                parent,
                child,
                link.is_none(),
            );
        }
    }
}
