//! `engine lint`, `engine check` and `engine ocl`.

use super::arguments::Ocl as Query;
use super::{Destination, Invocation, Outcome, print, read};
use crate::compile::types::Types;
use crate::diagnostic::{Code, Diagnostic, Source, counted};
use crate::engine::{Builder, Engine};
use crate::receive::{self, Received};
use crate::spec::Ocl;
use crate::store::View;
use crate::text::fields::Word;
use indexmap::IndexMap;
use plcs_ocl::{Evaluator, Limits, Model, NoModel, Objects, Scope};
use std::io::BufRead;
use std::path::{Path, PathBuf};

impl Invocation {
    pub(super) fn lint(&mut self, paths: &[PathBuf], quiet: bool) -> Outcome {
        let (mut findings, mut count) = (Vec::new(), 0);
        if paths.is_empty() {
            let mut engine = self.builder.build_for(None)?;
            engine.check_model();
            count = engine.load_all().len();
            findings = engine.findings;
        }
        // Each path is linted as `run` would load it, with the others as its library.
        let (ontologies, paths): (Vec<_>, Vec<_>) =
            paths.iter().partition(|path| crate::reference::has_owl_name(&path.to_string_lossy()));
        let builder = ontologies.into_iter().fold(self.builder.clone(), Builder::reference_data);
        if paths.is_empty() && count == 0 {
            findings = builder.build_for(None)?.findings;
        }
        for &path in &paths {
            let others = paths
                .iter()
                .filter(|&&other| other != path)
                .fold(builder.clone(), |builder, other| builder.specs(other));
            match others.build_for(Some(path)) {
                Ok(mut engine) => {
                    count += engine.load_first_layer(!path.is_dir()).len();
                    findings.append(&mut engine.findings);
                }
                Err(report) => findings.extend(report.0),
            }
        }
        let place =
            |finding: &Diagnostic| finding.0.span.as_ref().map(|span| (span.source.name.clone(), span.range.start));
        let mut distinct: IndexMap<_, _> =
            findings.into_iter().map(|finding| ((place(&finding), finding.0.message.clone()), finding)).collect();
        distinct.sort_by(|one, _, other, _| one.0.cmp(&other.0));
        self.note(distinct.into_values())?;
        if quiet { Ok(()) } else { print(&format!("{} checked, no errors\n", counted(count, "template"))) }
    }

    pub(super) fn check(&mut self, file: &Path, quiet: bool) -> Outcome {
        let engine = self.builder.build()?;
        let mut received = receive::read(&engine.library, read(file)?)?;
        received.check(&engine.library);
        self.note(engine.findings.iter().cloned().chain(received.findings))?;
        let census = View { library: &engine.library, store: &received.store }.census();
        if quiet {
            Ok(())
        } else {
            print(&census.iter().map(|(block, count)| format!("{count:9} {block}\n")).collect::<String>())
        }
    }

    /// A file whose structure is sound. It may break rules, and its dates may have any form.
    pub(super) fn receive(&mut self, engine: &Engine, file: &Path) -> Outcome<Received> {
        let mut received = receive::read(&engine.library, read(file)?)?;
        self.note(
            received
                .findings
                .drain(..)
                .map(|finding| if finding.0.code == Code::BadDate { finding.warning() } else { finding }),
        )?;
        Ok(received)
    }

    pub(super) fn ocl(&mut self, query: Query) -> Outcome {
        let Some(file) = &query.file else { return answer(query.expression, &NoModel, &NoModel, Limits::default()) };
        let engine = self.builder.build()?;
        let (received, library) = (self.receive(&engine, file)?, &engine.library);
        let (types, limits) =
            (Types { library, own: None, unsettled: false }, Limits::for_objects(received.store.objects().len()));
        answer(query.expression, &types, &View { library, store: &received.store }, limits)
    }
}

/// Prints the value of one expression, or without one of each on standard input.
fn answer(expression: Option<String>, model: &dyn Model, objects: &dyn Objects, limits: Limits) -> Outcome {
    let evaluate = |text: String| -> Result<String, Vec<Diagnostic>> {
        let (span, mut findings) = (Source::new("expression", text.clone()).span(0..text.len()), Vec::new());
        let ocl = Ocl::parse(Word { text, span }, 0, &mut findings);
        let checked = plcs_ocl::check(ocl.syntax.as_ref().ok_or(findings)?, model, &Scope::default());
        let checked = checked.map_err(|errors| errors.iter().map(|error| ocl.finding(error)).collect::<Vec<_>>())?;
        let value = Evaluator::new(&checked, objects, limits).evaluate(&[]);
        let value = value.map_err(|exceeded| {
            vec![Diagnostic::new(Code::Limit, exceeded.to_string(), "make its ranges and loops smaller")]
        })?;
        Ok(value.display(objects).to_string())
    };
    if let Some(expression) = expression {
        return print(&(evaluate(expression).map_err(crate::Report)? + "\n"));
    }
    Destination::STANDARD.write(|out| {
        std::io::stdin().lock().split(b'\n').try_for_each(|line| {
            match serde_json::from_slice(&line?).map(evaluate) {
                Ok(Ok(value)) => writeln!(out, "{value}"),
                Ok(Err(findings)) => writeln!(
                    out,
                    "error: {}",
                    findings.first().map_or("", Diagnostic::message).replace(['\n', '\r'], " ")
                ),
                Err(error) => writeln!(out, "error: the line is not a JSON string: {error}"),
            }?;
            out.flush()
        })
    })
}
