//! Data files to records: picks the reader, loads the templates that records name, and hands each record on.

mod rows;

use crate::compile::template::TemplateId;
use crate::data::columns::{Shape, directive};
use crate::data::{Format, workbook};
use crate::diagnostic::{Code, Diagnostic, Position, Severity, Source, quoted};
use crate::engine::{Engine, Input};
use crate::instantiate::{Machine, Run, Setting};
use crate::parallel;
use crate::text::{Kind, Node, decode, json, yaml};
use foldhash::HashMap;
use indexmap::IndexSet;
use std::sync::{Arc, mpsc};

/// A file of this many bytes is parsed on a second core.
const LARGE_FILE: usize = 1 << 18;
/// Waking the parser costs as much as loading some dozens of records, so they are handed over in large batches.
const BATCH: usize = 512;

pub struct Feed<'f> {
    engine: &'f mut Engine,
    run: &'f mut Run,
    main: TemplateId,
    settings: Vec<Setting>,
    progress: &'f dyn Fn(usize),
    findings: Vec<Diagnostic>,
    unknown_templates: HashMap<String, Diagnostic>,
    renames_used: Vec<bool>,
    /// The columns of the current file that were passed over.
    skipped: IndexSet<String>,
}

/// The file, or the sheet, that records are coming from.
struct Origin<'o> {
    source: &'o Arc<Source>,
    start: Position,
    count: u32,
}

impl<'f> Feed<'f> {
    pub fn new(
        engine: &'f mut Engine,
        run: &'f mut Run,
        main: TemplateId,
        progress: &'f dyn Fn(usize),
    ) -> Result<Self, Diagnostic> {
        let settings = run
            .options
            .settings
            .iter()
            .map(|(path, value)| Setting::new(&engine.library, main, path, value))
            .collect::<Result<_, _>>()?;
        let (findings, unknown_templates, skipped) = Default::default();
        Ok(Feed {
            engine,
            main,
            settings,
            progress,
            findings,
            unknown_templates,
            renames_used: vec![false; run.options.renames.len()],
            skipped,
            run,
        })
    }

    pub fn add(&mut self, input: Input) {
        let (name, records, findings) = (input.name.clone(), self.run.records.len(), self.findings.len());
        if let Err(finding) = self.read(input) {
            self.findings.push(finding);
            self.run.incomplete = true;
        }
        if self.run.records.len() == records
            && !self.run.incomplete
            && !crate::diagnostic::has_errors(&self.findings[findings..])
        {
            self.findings.push(
                Diagnostic::new(Code::Skipped, format!("{name} holds no records"), "check that it is the right file")
                    .warning(),
            );
        }
        self.skipped.extend(self.run.take_skipped());
        if !self.skipped.is_empty() {
            let names: Vec<_> = self.skipped.drain(..).map(|name| quoted(&name)).collect();
            let message = format!("{name}: ignored the unknown {}", names.join(", "));
            self.findings.push(
                Diagnostic::new(Code::Skipped, message, "--map gives a column its property")
                    .with_severity(Severity::Note),
            );
        }
    }

    /// What was found about the files as such.
    pub fn finish(mut self) -> Vec<Diagnostic> {
        for ((from, to), _) in
            self.run.options.renames.iter().zip(self.renames_used).filter(|(_, used)| !used && !self.run.incomplete)
        {
            let message = format!("--map {from}={to}: no column or key is named {}", quoted(from));
            self.findings.push(Diagnostic::new(Code::Skipped, message, "write it as the file does").warning());
        }
        self.findings
    }

    fn read(&mut self, Input { name, bytes }: Input) -> Result<(), Diagnostic> {
        let format = self.run.options.format.or(Format::of_name(name.as_ref()));
        if format == Some(Format::Xlsx) || bytes.starts_with(b"PK\x03\x04") {
            return self.workbook(&name, workbook::read(&name, &bytes)?);
        }
        let source = decode::decode(&name, bytes, self.run.options.encoding, &mut self.findings)?;
        if source.text.trim().is_empty() {
            return Err(Diagnostic::new(
                Code::Syntax,
                format!("{name} is empty"),
                "check that it was saved, or that the command before the pipe worked",
            ));
        }
        let origin = &mut self.origin(&source, source.text.len())?;
        match format.unwrap_or_else(|| Format::of_text(&source.text)) {
            Format::Json => self.stream(origin, |emit| json::read(&source, emit)),
            Format::Yaml => self.stream(origin, |emit| yaml::read(&source, true, emit)),
            other => self.delimited(origin, if other == Format::Tsv { b'\t' } else { b',' }),
        }
    }

    fn origin<'o>(&mut self, source: &'o Arc<Source>, length: usize) -> Result<Origin<'o>, Diagnostic> {
        Ok(Origin {
            source,
            start: self.run.sources.add(source, length).ok_or_else(|| decode::too_large(&source.name))?,
            count: 0,
        })
    }

    /// Takes records from a parser, which runs ahead on its own thread if the file is large.
    fn stream<'a>(
        &mut self,
        origin: &mut Origin,
        parse: impl Fn(&mut dyn FnMut(Node<'a>)) -> Result<(), Diagnostic> + Sync,
    ) -> Result<(), Diagnostic> {
        let ((send, batches), (give_back, spent)) = (mpsc::sync_channel::<Vec<Node>>(4), mpsc::channel::<Vec<Node>>());
        let parse = &parse;
        let ahead = move || {
            let mut batch = Vec::new();
            let outcome = parse(&mut |node| {
                batch.push(node);
                if batch.len() == BATCH {
                    // Memory is freed quickest by the thread that allocated it.
                    let mut next = spent.try_iter().last().unwrap_or_default();
                    next.clear();
                    _ = send.send(std::mem::replace(&mut batch, next));
                }
            });
            _ = send.send(batch);
            outcome
        };
        std::thread::scope(|scope| {
            let Some(parser) = (origin.source.text.len() > LARGE_FILE).then(|| parallel::spawn(scope, ahead)).flatten()
            else {
                return parse(&mut |node| self.document(origin, &node));
            };
            for batch in batches {
                batch.iter().for_each(|node| self.document(origin, node));
                _ = give_back.send(batch);
            }
            parallel::join(parser)
        })
    }

    /// A record of JSON or YAML. Keys that are renamed, or are paths, are read as the columns of a table are.
    fn document(&mut self, origin: &mut Origin, node: &Node) {
        self.load_named_templates(origin, node);
        let (entries, options) = (node.entries(), &self.run.options);
        let is_column = |key: &str| {
            key.bytes().any(|byte| byte == b'.') || (!options.renames.is_empty() && options.rename(key).is_some())
        };
        let repeats = || entries.iter().map(|entry| &entry.key).collect::<foldhash::HashSet<_>>().len() < entries.len();
        if !entries.iter().any(|entry| is_column(&entry.key)) || repeats() {
            return self.record(origin, node, self.main, false);
        }
        entries.iter().filter_map(|entry| options.rename(&entry.key)).for_each(|at| self.renames_used[at] = true);
        let headers: Vec<_> = entries.iter().map(|entry| options.path(&entry.key).to_owned()).collect();
        let template = self
            .template_of(headers.iter().map(String::as_str).zip(entries.iter().map(|entry| &entry.value)), self.main);
        let shape = Shape::new(&self.engine.library, template, headers.iter().map(String::as_str).enumerate());
        let record = Node { start: node.start, ..shape.fill(&mut |column| entries[column].value.clone()) };
        self.record(origin, &record, self.main, false);
    }

    /// The template that the `$template` or `$block` among some columns names, or else the usual one.
    fn template_of<'n>(
        &mut self,
        mut columns: impl Iterator<Item = (&'n str, &'n Node<'n>)>,
        usual: TemplateId,
    ) -> TemplateId {
        let named = columns.find_map(|(header, cell)| match directive(header)? {
            "$template" => self.engine.load(cell.text()?.trim()),
            "$block" => self.engine.library.model.block(cell.text()?.trim()).map(|block| TemplateId(block.0)),
            _ => None,
        });
        named.unwrap_or(usual)
    }

    fn load_named_templates(&mut self, origin: &Origin, record: &Node) {
        record.walk(&mut |node| {
            for entry in node
                .entries()
                .iter()
                .filter(|entry| entry.key.starts_with('$') && directive(&entry.key) == Some("$template"))
            {
                let Some(name) = entry
                    .value
                    .text()
                    .map(str::trim)
                    .filter(|name| !name.is_empty() && self.engine.load(name).is_none())
                else {
                    continue;
                };
                let many = self.unknown_templates.len() > 100;
                let describe = || {
                    if many {
                        Diagnostic::new(
                            Code::UnknownTemplate,
                            format!("no template is named {}", quoted(name)),
                            "see `engine list`",
                        )
                    } else {
                        self.engine.catalog.unknown(name)
                    }
                };
                let finding = self.unknown_templates.entry(name.to_owned()).or_insert_with(describe).clone();
                self.findings.push(finding.at(&self.run.sources.span(origin.start + entry.value.start)));
            }
        });
    }

    fn record(&mut self, origin: &mut Origin, node: &Node, template: TemplateId, excused: bool) {
        origin.count += 1;
        if origin.count.is_multiple_of(4096) {
            (self.progress)(self.run.records.len());
        }
        if !matches!(node.kind, Kind::Null) {
            Machine::new(&self.engine.library, self.run).add_record(
                node,
                template,
                origin.start,
                origin.count,
                &self.settings,
                excused,
            );
        }
    }
}
