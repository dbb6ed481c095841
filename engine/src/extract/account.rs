//! What the records fail to give back, in words.

use super::census::census;
use super::output::Format;
use crate::store::pairing::{Comparison, Difference};

use crate::support::diagnostic::{Code, Diagnostic, Source, counted};
use std::collections::BTreeSet;
use std::sync::Arc;

pub fn remedy(all: bool, format: Format) -> &'static str {
    match (all, format) {
        (false, _) => "--all keeps everything, and `engine refdata` drafts the sender's classes",
        (true, Format::Json) => "`engine check` says what is wrong with the file",
        (true, _) => {
            "a cell cannot hold every text, so write JSON instead; and see that `engine check` \
             passes the file"
        }
    }
}

pub fn of_faults(faults: &[Diagnostic]) -> Option<Diagnostic> {
    let (count, first) = (counted(faults.len(), "error"), faults.first()?.message());
    let message = format!("`engine run` will find {count} in the records, first: {first}");
    Some(
        Diagnostic::new(
            Code::Unaccounted,
            message,
            "run them to see all, and correct them or ask the sender to",
        )
        .warning(),
    )
}

/// Warns of the objects that only the file has, and of those that only its records make. One that differs is both.
pub fn of_differences(
    comparison: &Comparison,
    source: &Arc<Source>,
    remedy: &str,
) -> Vec<Diagnostic> {
    let [mut lost, mut added] = comparison
        .sides
        .each_ref()
        .map(|side| side.alone().collect::<BTreeSet<_>>());
    for difference in &comparison.differences {
        match difference {
            Difference::Alone(..) => {}
            Difference::Changed([own, other], _, [missing, more]) => {
                lost.extend((more.is_empty() || !missing.is_empty()).then_some(own));
                added.extend((!more.is_empty()).then_some(other));
            }
            Difference::Moved([own, _])
            | Difference::Recast([own, _])
            | Difference::Reordered([own, _], _) => _ = lost.insert(*own),
        }
    }
    let ([file, made], mut findings) = (
        comparison.sides.each_ref().map(|side| side.captions.view),
        Vec::new(),
    );
    if let Some(&first) = lost.first() {
        let (at, message) = (
            file.store[first].position as usize,
            format!("no record accounts for {}", census(file, lost)),
        );
        findings.push(
            Diagnostic::new(
                Code::Unaccounted,
                message,
                format!("the first is shown; {remedy}"),
            )
            .at(&source.span(at..at))
            .warning(),
        );
    }
    if !added.is_empty() {
        let message = format!(
            "the records make what {} does not hold in that form, {}",
            source.name,
            census(made, added)
        );
        let help = format!("a template gives these a default or a form of its own; {remedy}");
        findings.push(Diagnostic::new(Code::Unaccounted, message, help).warning());
    }
    findings
}
