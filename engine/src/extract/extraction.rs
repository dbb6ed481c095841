//! The stages of an extraction, in order.

use super::account;
use super::cover::Coverer;
use super::graph::Graph;
use super::irreversible::irreversible;
use super::listing::Listing;
use super::matching::{self, Matching};
use super::output::{self, Format};
use super::records::Records;
use super::repair::Repairs;
use super::residue::Residue;
use super::self_check::{Data, SelfCheck, Trial};
use crate::compile::Templates;
use crate::exchange::read::Received;
use crate::library::Library;
use crate::library::template::TemplateId;
use crate::store::pairing::{Detail, compare};
use crate::store::{Cell, ObjectId, Store, View};
use crate::support::diagnostic::{Diagnostic, Severity, has_errors};
use crate::support::parallel;

/// How many times the records are mended, before all the objects are kept as they are.
const REPAIRS: usize = 12;

/// Which records are wanted.
#[derive(Clone, Copy)]
pub struct Request {
    /// It wins over other templates that fit, unless `all` is set; then it only wins ties.
    pub template: Option<TemplateId>,
    pub all: bool,
    pub format: Format,
}

/// Records that have not been tried yet.
struct Draft {
    data: Data,
    /// For each object, whether the record of a template has it.
    claimed: Vec<bool>,
    /// The records of the data, in their order.
    records: Vec<Cell>,
    /// The objects of templates that something needs a name for, and that have none.
    nameless: Vec<ObjectId>,
    findings: Vec<Diagnostic>,
    /// A store that matching is done with.
    spare: Store,
}

/// The bytes of a data file, and what there is to say about them. With `is_faulty`, the file is known to fail `check`.
pub fn extract(
    engine: &mut Templates,
    templates: Vec<TemplateId>,
    (mut file, mut is_faulty): (Received, bool),
    request: Request,
) -> Result<(Vec<u8>, Vec<Diagnostic>), Diagnostic> {
    let templates = matching::ranked(engine, templates, request.template.as_slice());
    let main = request
        .template
        .or(templates.first().copied())
        .unwrap_or(TemplateId(0));
    let detail = if request.all && request.format == Format::Json {
        Detail::Markup
    } else {
        Detail::Blocks
    };
    let (mut repairs, mut best) = (Repairs::new(&file.store), None::<(usize, Data, _)>);
    let self_check = SelfCheck { main, detail };
    for round in 0.. {
        let mut draft = draft(
            &engine.library,
            &mut file.store,
            &templates,
            request,
            &repairs,
        )?;
        if round < REPAIRS && repairs.bar(draft.nameless.iter().copied()) {
            continue;
        }
        let starts: Vec<_> = draft
            .records
            .iter()
            .map(|&record| file.store.position(record))
            .collect();
        let memory = draft.spare.recycled(&mut file.store);
        let Trial {
            run,
            faults,
            is_same,
        } = self_check.run(engine, &draft.data, &file.store, memory);
        if !faults.is_empty() && !is_faulty {
            file.check(&engine.library);
            is_faulty = has_errors(&file.findings);
        }
        let views = [&file.store, &run.store].map(|store| View {
            library: &engine.library,
            store,
        });
        let comparison = if is_same {
            None
        } else {
            compare(views, detail)
        };
        draft.findings.extend(account::of_faults(&faults));
        let Some(comparison) =
            comparison.filter(|found| !found.differences.is_empty() || !faults.is_empty())
        else {
            drop(run.sources);
            parallel::discard((file, run.store, run.records));
            return Ok((draft.data.into_bytes(), draft.findings));
        };
        draft.findings.extend(account::of_differences(
            &comparison,
            &file.source,
            account::remedy(request.all, request.format),
        ));
        // The object from which a record was found.
        let seed_at = |position| {
            file.store
                .object_at((*starts.get(run.record_at(position)?)?)?)
        };
        let is_mended = request.all
            && round < REPAIRS
            && match &faults[..] {
                [] => repairs.mend(&comparison, &draft.claimed, seed_at),
                _ => {
                    !is_faulty
                        && repairs.bar(faults.iter().filter_map(|fault| {
                            seed_at(run.sources.position(fault.0.span.as_ref()?)?)
                        }))
                }
            };
        let count = comparison.differences.len() + faults.len();
        if best.as_ref().is_none_or(|best| count < best.0) {
            best = Some((count, draft.data, draft.findings));
        }
        if !is_mended && (!request.all || is_faulty || !repairs.bar(file.store.objects())) {
            break;
        }
    }
    Ok(best
        .map(|(_, data, findings)| (data.into_bytes(), findings))
        .unwrap_or_default())
}

fn draft(
    library: &Library,
    store: &mut Store,
    templates: &[TemplateId],
    request: Request,
    repairs: &Repairs,
) -> Result<Draft, Diagnostic> {
    let only = request.template.filter(|_| !request.all);
    let (graph, coverer) =
        parallel::both(|| Graph::new(library, store), || Coverer::ready_for(store));
    let mut matching = Matching::new(library, &graph, templates, only.as_slice());
    matching.coverer = coverer;
    loop {
        let selection = matching.select(store, &repairs.barred);
        let view = View { library, store };
        let residue = Residue::new(
            view,
            &selection,
            &graph,
            repairs,
            request.format == Format::Json,
            request.all,
        );
        let mut records = Records::new(view, &selection, &residue);
        let listing = Listing::new(&mut records, only);
        let unmet: Vec<_> = selection
            .unmet
            .iter()
            .chain(&records.unmet)
            .copied()
            .collect();
        if matching.rules_out(unmet) {
            continue;
        }
        let mut findings: Vec<_> = match only {
            Some(only) => irreversible(library, &matching.patterns[&only]),
            None => matching
                .in_play()
                .flat_map(|pattern| irreversible(library, pattern))
                .collect(),
        };
        if request.all {
            // Whatever a template cannot say is kept in another way.
            findings.retain(|finding| finding.severity() == Severity::Warning);
            findings = findings
                .into_iter()
                .map(Diagnostic::note)
                .chain(residue.note())
                .collect();
        }

        let bytes = output::write(view, &mut records, &listing, request.format)?;
        return Ok(Draft {
            data: Data::new(bytes, request.format)?,
            records: listing.records,
            nameless: std::mem::take(&mut records.nameless),
            claimed: selection.claimed,
            findings,
            spare: matching.coverer.into_store(),
        });
    }
}
