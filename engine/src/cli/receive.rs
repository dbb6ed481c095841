//! The commands that read an exchange file.

use super::arguments;
use super::invocation::Invocation;
use super::streams::{Destination, Outcome, print, read, usage};
use crate::engine::{ExtractOptions, Query};
use crate::extract::Format;
use crate::support::diagnostic::Diagnostic;
use std::io::BufRead;
use std::path::Path;

pub fn check(invocation: &mut Invocation, file: &Path, quiet: bool) -> Outcome {
    let census = invocation.take(invocation.builder.build()?.check(read(file)?))?;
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
    let options = ExtractOptions::default()
        .all(arguments.all)
        .format(destination.format(arguments.format, Format::Json)?);
    let bytes = invocation.take(match spec {
        Some(spec) => invocation.builder.open(spec)?.extract(read(file)?, options),
        None => invocation.builder.build()?.extract(read(file)?, options),
    })?;
    destination.write(|out| out.write_all(&bytes))
}

pub fn ocl(invocation: &mut Invocation, arguments: arguments::Ocl) -> Outcome {
    let Some(file) = &arguments.file else {
        return answer(arguments.expression, &Query::default());
    };
    let engine = invocation.builder.build()?;
    answer(
        arguments.expression,
        &invocation.take(engine.query(read(file)?))?,
    )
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
