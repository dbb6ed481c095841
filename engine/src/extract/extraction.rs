//! The stages of an extraction, in order.

use super::account;
use super::attempt::{Matcher, Wanted};
use super::defaults;
use super::graph::Graph;
use super::pattern::Pattern;
use super::records::Records;
use super::reverse;
use super::select;
use super::table;
use crate::compile::Templates;
use crate::exchange::read::Received;
use crate::instantiate;
use crate::library::Library;
use crate::library::template::{Member, TemplateId, Type};
use crate::records::{Options, Subject};
use crate::store::{Cell, Store, View};
use crate::support::diagnostic::{Code, Diagnostic, Severity, counted, quoted};
use crate::support::input::Input;
use foldhash::{HashMap, HashSet};

/// A reference that no record meets is left out of the next round of matching, which may unseat other records.
const ROUNDS: usize = 8;

/// The format in which records are extracted.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, clap::ValueEnum)]
#[non_exhaustive]
pub enum Format {
    /// One record a line
    #[default]
    Json,
    /// One table
    Csv,
    /// A sheet for each template
    Xlsx,
}

/// Which records are wanted.
#[derive(Clone, Copy)]
pub struct Request {
    /// It wins over other templates that fit, unless `all` is set; then it only wins ties.
    pub template: Option<TemplateId>,
    pub all: bool,
    pub format: Format,
}

/// The bytes of a data file, and what there is to say about them.
pub fn extract(
    engine: &mut Templates,
    mut templates: Vec<TemplateId>,
    mut file: Received,
    request: Request,
) -> Result<(Vec<u8>, Vec<Diagnostic>), Diagnostic> {
    let library = &engine.library;
    // Among equals, the template that was asked for wins, and then a user's over a built-in one.
    templates.sort_by_key(|&template| {
        (
            Some(template) != request.template,
            engine.catalog.is_built_in(&library[template].name),
        )
    });
    let Found {
        bytes,
        claimed,
        mut findings,
    } = find(library, &mut file.store, &templates, request)?;

    let format = match request.format {
        Format::Json => crate::records::Format::Json,
        Format::Csv => crate::records::Format::Csv,
        Format::Xlsx => crate::records::Format::Xlsx,
    };
    let main = request
        .template
        .or(templates.first().copied())
        .unwrap_or(TemplateId(0));
    let options = Options {
        format: Some(format),
        ..Options::default()
    };
    let (run, mut faults) = instantiate::convert(
        engine,
        &Subject::Template(main),
        [Input::new("the records", bytes.clone())],
        &options,
        &|_| (),
    );
    faults.retain(Diagnostic::is_error);
    if let Some(first) = faults.first() {
        let message = format!(
            "`engine run` will find {} in the records, first: {}",
            counted(faults.len(), "error"),
            first.message()
        );
        findings.push(
            Diagnostic::new(
                Code::Unaccounted,
                message,
                "run them to see all, and correct them or ask the sender to",
            )
            .warning(),
        );
    }
    let view = |store| View {
        library: &engine.library,
        store,
    };
    findings.extend(account::compare(
        view(&file.store),
        &claimed,
        &file.source,
        view(&run.store),
    ));
    Ok((bytes, findings))
}

struct Found {
    bytes: Vec<u8>,
    claimed: Vec<bool>,
    findings: Vec<Diagnostic>,
}

fn find(
    library: &Library,
    store: &mut Store,
    templates: &[TemplateId],
    request: Request,
) -> Result<Found, Diagnostic> {
    let patterns: HashMap<_, _> = templates
        .iter()
        .map(|&template| (template, reverse::pattern(library, template)))
        .collect();
    let only = request.template.filter(|_| !request.all);
    let (graph, preferred) = (Graph::new(library, store), with_referred(library, only));
    let (mut unavailable, mut round) = (HashSet::<Wanted>::default(), 0);
    loop {
        round += 1;
        store.truncate_instances(0);
        let marks = vec![false; store.objects().len()];
        let matcher = Matcher {
            library,
            patterns: &patterns,
            graph: &graph,
            store,
            unavailable: &unavailable,
            links: Default::default(),
            claimed: marks.clone(),
            covered: Vec::new(),
            is_covered: marks,
            fit: Default::default(),
            depth: 0,
        };
        let is_in_play = |pattern: &&Pattern| {
            Some(pattern.template) == only
                || (only.is_none() && select::may_occur(&matcher, pattern))
        };
        let in_play = templates
            .iter()
            .map(|template| &patterns[template])
            .filter(is_in_play);
        let findings = in_play
            .flat_map(|pattern| irreversible(library, pattern))
            .collect();
        let selection = select::select(matcher, templates, &preferred);
        selection
            .records
            .iter()
            .for_each(|&record| defaults::sort_key(library, store, record));
        let mut records = Records::new(
            View { library, store },
            &selection,
            request.format == Format::Json,
        );
        let list = records.list(only);
        let known = unavailable.len();
        unavailable.extend(selection.unmet.iter().chain(&records.unmet));
        if unavailable.len() == known || round == ROUNDS {
            let bytes = write(library, &mut records, &list, only, request.format)?;
            return Ok(Found {
                bytes,
                claimed: selection.claimed,
                findings,
            });
        }
    }
}

/// A template and those whose records it names, directly or not.
fn with_referred(library: &Library, template: Option<TemplateId>) -> Vec<TemplateId> {
    let (mut all, mut next) = (indexmap::IndexSet::<TemplateId>::from_iter(template), 0);
    while let Some(&template) = all.get_index(next) {
        let referred = |member: &Member| {
            if let Type::Template(id) = member.content {
                Some(id)
            } else {
                None
            }
        };
        all.extend(library[template].public().iter().filter_map(referred));
        next += 1;
    }
    all.into_iter().collect()
}

/// Names what cannot be read backwards. It is a warning only if a property's value is lost by it.
fn irreversible(library: &Library, pattern: &Pattern) -> Vec<Diagnostic> {
    let template = &library[pattern.template];
    let lost: Vec<_> = (0..template.public_count)
        .filter(|&slot| pattern.uses(slot) == 0)
        .collect();
    let names: Vec<_> = lost
        .iter()
        .map(|&slot| quoted(&template.members[slot].name))
        .collect();
    let (severity, help) = match &names[..] {
        [] => (
            Severity::Note,
            "other bindings give all the properties, so nothing need change".to_owned(),
        ),
        _ => (
            Severity::Warning,
            format!(
                "the records lack {}; bind each somewhere as it is, too",
                names.join(", ")
            ),
        ),
    };
    let conditions = template
        .parts
        .iter()
        .flat_map(|part| &part.when)
        .filter(|when| when.reads.iter().any(|slot| lost.contains(slot)));
    let all = pattern
        .computed
        .iter()
        .cloned()
        .chain(conditions.map(|when| (format!("when: {}", when.text), &when.span)));
    let finding = |(text, span): (String, _)| {
        let message = format!("{}: {} cannot be reversed", template.name, quoted(&text));
        Diagnostic::new(Code::Irreversible, message, &help)
            .at(span)
            .with_severity(severity)
    };
    all.map(finding).collect()
}

fn write(
    library: &Library,
    records: &mut Records,
    list: &[Cell],
    usual: Option<TemplateId>,
    format: Format,
) -> Result<Vec<u8>, Diagnostic> {
    let failed = |error: &dyn std::fmt::Display| {
        Diagnostic::new(
            Code::Limit,
            format!("the records do not fit the format: {error}"),
            "write JSON instead",
        )
    };
    match format {
        Format::Json => {
            let mut bytes = b"[".to_vec();
            for (at, &record) in list.iter().enumerate() {
                bytes.extend(if at == 0 { &b"\n  "[..] } else { b",\n  " });
                serde_json::to_writer(&mut bytes, &records.record(record, usual))
                    .map_err(|error| failed(&error))?;
            }
            bytes.extend(b"\n]\n");
            Ok(bytes)
        }
        Format::Csv => table::csv(list.len(), |at| records.record(list[at], usual))
            .map_err(|error| failed(&error)),
        Format::Xlsx => {
            let mut workbook = table::workbook();
            let kinds: Vec<_> = list
                .chunk_by(|&one, &other| records.template(one) == records.template(other))
                .collect();
            for rows in kinds
                .into_iter()
                .flat_map(|kind| kind.chunks(table::SHEET_ROWS))
            {
                let name = library[records.template(rows[0])].local_name();
                table::sheet(&mut workbook, name, rows.len(), |at| {
                    records.record(rows[at], None)
                })
                .map_err(|error| failed(&error))?;
            }
            workbook.save_to_buffer().map_err(|error| failed(&error))
        }
    }
}
