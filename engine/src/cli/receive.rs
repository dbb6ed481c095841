//! The commands that read an exchange file.

use super::arguments;
use super::arguments::{Findings, Viewed};
use super::invocation::Invocation;
use super::streams::{Destination, Outcome, print, read, usage};
use crate::engine::{ExtractOptions, Query};
use crate::extract::Format;
use crate::support::diagnostic::Diagnostic;
use std::io::BufRead;
use std::path::{Path, PathBuf};

pub fn check(invocation: &mut Invocation, file: &Path, quiet: bool) -> Outcome {
    let file = invocation.receive(file)?;
    let census = invocation.take(invocation.builder.build()?.check(file))?;
    if quiet {
        Ok(())
    } else {
        print(
            &census
                .iter()
                .map(|(block, count)| format!("{count:9} {block}\n"))
                .collect::<String>(),
        )
    }
}

pub fn extract(invocation: &mut Invocation, arguments: arguments::Extract) -> Outcome {
    let (spec, file) = match &arguments.paths[..] {
        [spec, file] => (Some(spec), file),
        [file] if arguments.all => (None, file),
        _ => {
            return Err(usage(
                "`extract` takes a SPEC and a file",
                "name the template before the file, or give --all",
            ));
        }
    };
    let destination = invocation.destination(arguments.output, &arguments.paths)?;
    let file = invocation.receive(file)?;
    let spec = spec.map(|spec| invocation.builder.open(spec)).transpose()?;
    let is_mapping = !arguments.all && spec.as_ref().is_some_and(|spec| spec.template().is_err());
    let format = destination.format(
        arguments.format,
        if is_mapping {
            Format::Csv
        } else {
            Format::Json
        },
    )?;
    let options = ExtractOptions::default().all(arguments.all).format(format);
    let bytes = invocation.take(match spec {
        Some(mut spec) => spec.extract(file, options),
        None => invocation.builder.build()?.extract(file, options),
    })?;
    destination.write(|out| out.write_all(&bytes))
}

pub fn refdata(invocation: &mut Invocation, file: PathBuf, output: Option<PathBuf>) -> Outcome {
    let (destination, file) = (
        invocation.destination(output, [&file])?,
        invocation.receive(&file)?,
    );
    let text = invocation.take(invocation.builder.build()?.draft_reference_data(file))?;
    destination.write(|out| out.write_all(text.as_bytes()))
}

pub fn view(
    invocation: &mut Invocation,
    file: PathBuf,
    output: Option<PathBuf>,
    format: Option<Viewed>,
) -> Outcome {
    let (destination, file) = (
        invocation.destination(output, [&file])?,
        invocation.receive(&file)?,
    );
    let (format, mut engine) = (
        destination.format(format, Viewed::Text)?,
        invocation.builder.build()?,
    );
    let overview = invocation.take(engine.view(file))?;
    destination.write(|out| {
        if format == Viewed::Html {
            overview.write_html(out)
        } else {
            overview.write_text(out)
        }
    })
}

pub fn diff(invocation: &mut Invocation, [old, new]: [&Path; 2], format: Findings) -> Outcome {
    let (old, new) = (invocation.receive(old)?, read(new)?);
    let found = invocation.take(invocation.builder.build()?.diff(old, new))?;
    invocation.differs = !found.changes.is_empty();
    Destination::STANDARD.write(|out| {
        if format == Findings::Json {
            found.write_json(out)
        } else {
            found.write_text(out)
        }
    })
}

pub fn ocl(invocation: &mut Invocation, arguments: arguments::Ocl) -> Outcome {
    let Some(file) = &arguments.file else {
        return answer(arguments.expression, &Query::default());
    };
    let file = invocation.receive(file)?;
    let engine = invocation.builder.build()?;
    answer(arguments.expression, &invocation.take(engine.query(file))?)
}

/// Prints the value of one expression, or without one of each on standard input.
fn answer(expression: Option<String>, query: &Query) -> Outcome {
    if let Some(expression) = expression {
        return print(&(query.evaluate(&expression)? + "\n"));
    }
    Destination::STANDARD.write(|out| {
        for line in std::io::stdin().lock().split(b'\n') {
            match serde_json::from_slice::<String>(&line?)
                .map(|expression| query.evaluate(&expression))
            {
                Ok(Ok(value)) => writeln!(out, "{value}"),
                Ok(Err(report)) => writeln!(
                    out,
                    "error: {}",
                    report
                        .0
                        .first()
                        .map_or("", Diagnostic::message)
                        .replace(['\n', '\r'], " ")
                ),
                Err(error) => writeln!(out, "error: the line is not a JSON string: {error}"),
            }?;
            out.flush()?;
        }
        Ok(())
    })
}
