//! The stages of a run, in order.

use super::defaults::check_defaults;
use super::execute::Executor;
use super::intake::{Intake, Taken};
use super::place::Placer;
use super::resolve::Resolutions;
use super::run::Run;
use super::tree::{self, Listings, Parents};
use super::unify::Unifier;
use crate::compile::Templates;
use crate::library::Library;
use crate::records;
use crate::records::{Conventions, Options, Sink, Subject};
use crate::rules;
use crate::store::{Cell, Store, View};
use crate::support::diagnostic::{Code, Diagnostic, Span, has_errors};
use crate::support::input::Input;
use foldhash::HashSet;

use super::attach::Attacher;
use crate::library::model::Header;

/// The stages of a run that take time.
#[derive(Debug, Clone, Copy)]
pub enum Progress {
    Read(usize),
    Instantiated(usize, usize),
    Checking,
}

/// The run as far as it got, and everything that was found on the way, in the specs too.
pub fn convert(
    templates: &mut Templates,
    subject: &Subject,
    inputs: impl IntoIterator<Item = Input>,
    options: &Options,
    progress: &dyn Fn(Progress),
) -> (Run, Vec<Diagnostic>) {
    let (model, mut faults) = (&templates.library.model, Vec::new());
    let (mut header, mut given) = (Header::default(), Header::default());
    if let Subject::Mapping(mapping) = subject {
        header = mapping.header(model, &mut faults);
    }
    for (key, value) in &options.header {
        let usage = |fault: Diagnostic| {
            Diagnostic::new(
                Code::Usage,
                format!("--header: {}", fault.message()),
                fault.help(),
            )
        };
        faults.extend(given.add(&model.header, key, value).err().map(usage));
    }
    if !faults.is_empty() {
        return (Run::default(), faults);
    }
    let read = |sink: &mut dyn Sink| records::read(sink, subject, inputs, options);
    let (mut run, findings) = convert_from(templates, read, options.conventions, progress);
    run.store.header.overlay(header);
    run.store.header.overlay(given);
    run.store.header.sign();
    (run, findings)
}

/// The same, for the records that `read` gives.
pub fn convert_from(
    templates: &mut Templates,
    read: impl FnOnce(&mut dyn Sink),
    conventions: Conventions,
    progress: &dyn Fn(Progress),
) -> (Run, Vec<Diagnostic>) {
    let Some(taken) = take_records(templates, Store::default(), read, progress) else {
        return (Run::default(), templates.findings.clone());
    };
    let (run, findings) = make_objects(&templates.library, taken, conventions, progress);
    progress(Progress::Checking);
    let findings = check_run(templates, &run, findings);
    (run, findings)
}

/// Loads the records that `read` gives into an empty store, and compiles the templates that they name. `None` if a
/// spec had errors before that.
pub fn take_records(
    templates: &mut Templates,
    store: Store,
    read: impl FnOnce(&mut dyn Sink),
    progress: &dyn Fn(Progress),
) -> Option<Taken> {
    check_defaults(templates);
    if has_errors(&templates.findings) {
        return None;
    }
    let reading = |count| progress(Progress::Read(count));
    let mut intake = Intake::new(templates, store, &reading);
    read(&mut intake);
    let taken = intake.finish();
    check_defaults(templates);
    Some(taken)
}

/// The objects of the records, which no rule has seen yet, and what has been found so far.
pub fn make_objects(
    library: &Library,
    taken: Taken,
    conventions: Conventions,
    progress: &dyn Fn(Progress),
) -> (Run, Vec<Diagnostic>) {
    let Taken {
        mut run,
        mut loaded,
        mut forest,
        mut findings,
    } = taken;
    tree::find_rows_by_id(&mut forest, &loaded.names, &run.store);
    let survivors = Unifier::unify(library, &mut run, &mut loaded.names);
    let lines = Parents::find(library, &mut run, &mut loaded, &mut forest, &survivors);
    Listings::drop_repeats(library, &mut run, &forest, lines);
    drop((forest, survivors));

    loaded.conventions = conventions;
    let (resolutions, total) = (
        Resolutions::new(&mut loaded.names, &run.store),
        run.records.len(),
    );
    let mut loaded = Executor::new(library, &mut run, loaded, resolutions)
        .run_all(&|done| progress(Progress::Instantiated(done, total)));
    Attacher {
        library,
        run: &mut run,
        loaded: &mut loaded,
    }
    .attach_all();
    run.store.header = std::mem::take(&mut loaded.header);
    drop(loaded);
    Placer {
        library,
        run: &mut run,
    }
    .place_all();
    findings.extend(run.take_findings(library));
    (run, findings)
}

/// Adds what the rules find, and puts all in the order of the data, after what was found in the specs.
pub fn check_run(
    templates: &Templates,
    run: &Run,
    mut findings: Vec<Diagnostic>,
) -> Vec<Diagnostic> {
    check_rules(&templates.library, run, &mut findings);
    findings.sort_by_cached_key(|finding| {
        finding
            .0
            .span
            .as_ref()
            .and_then(|span| run.sources.position(span))
    });
    findings.splice(0..0, templates.findings.iter().cloned());
    findings
}

fn check_rules(library: &Library, run: &Run, findings: &mut Vec<Diagnostic>) {
    let broken = rules::check(
        View {
            library,
            store: &run.store,
        },
        &Records { library, run },
    );
    // Where a rule explains why a part has no place, saying that it has none would be a second error for one cause.
    let explained: HashSet<_> = broken
        .iter()
        .filter(|rule| rule.is_error())
        .flat_map(|rule| &rule.0.record)
        .collect();
    findings.retain(|own| {
        own.0.code != Code::Ownership
            || own
                .0
                .record
                .as_ref()
                .is_none_or(|record| !explained.contains(record))
    });
    findings.extend(broken);
}

/// In a run, an object is known by the record that made it.
struct Records<'r> {
    library: &'r Library,
    run: &'r Run,
}

impl rules::Places for Records<'_> {
    fn span(&self, cell: Cell) -> Span {
        self.run
            .sources
            .span(self.run.store.position(cell).unwrap_or(0))
    }

    fn name(&self, cell: Cell) -> String {
        self.run
            .name_record(self.library, self.run.store.position(cell).unwrap_or(0))
            .unwrap_or_default()
    }
}
