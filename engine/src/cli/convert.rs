//! `engine run` and `engine map`.

use super::arguments::{self, Output};
use super::invocation::Invocation;
use super::streams::{Outcome, read};
use crate::engine::RunOptions;
use crate::instantiate::Progress;
use crate::support::input::Input;
use crate::support::parallel;
use indicatif::{ProgressBar, ProgressStyle};
use std::mem::ManuallyDrop;
use std::path::PathBuf;
use std::time::Duration;

/// A run that is over sooner shows no progress.
const PATIENCE: Duration = Duration::from_millis(500);

fn read_all(paths: &[PathBuf]) -> Outcome<Vec<Input>> {
    paths.iter().map(|path| read(path)).collect()
}

fn file_options(files: &arguments::Files) -> Outcome<RunOptions> {
    let options = files
        .sheet
        .iter()
        .fold(RunOptions::default(), RunOptions::sheet);
    let options = files
        .input_format
        .into_iter()
        .fold(options, RunOptions::input_format);
    files
        .encoding
        .iter()
        .try_fold(options, |options, name| options.encoding(name))
}

fn run_options(arguments: &arguments::Run) -> Outcome<RunOptions> {
    let mut options = file_options(&arguments.files)?
        .ignore_unknown(arguments.ignore_unknown)
        .strict_dates(arguments.strict_dates);
    options = arguments
        .map
        .iter()
        .fold(options, |options, (column, path)| options.map(column, path));
    options = arguments
        .set
        .iter()
        .fold(options, |options, (path, value)| options.set(path, value));
    options = arguments
        .header
        .iter()
        .fold(options, |options, (key, value)| options.header(key, value));
    options = arguments.tree.iter().fold(options, RunOptions::tree);
    options = arguments.root.iter().fold(options, RunOptions::root);
    options = arguments
        .date_order
        .into_iter()
        .fold(options, RunOptions::date_order);
    Ok(arguments
        .decimal
        .into_iter()
        .fold(options, RunOptions::decimal))
}

pub fn run(invocation: &mut Invocation, arguments: arguments::Run) -> Outcome {
    let (options, data) = (run_options(&arguments)?, &arguments.files.data);
    let destination =
        invocation.destination(arguments.output, data.iter().chain([&arguments.spec]))?;
    let format = destination.format(arguments.format, Output::Json)?;
    // Files are read while the library loads. A pipe may never end, so it is read only once the spec is found.
    let (spec, ahead) = std::thread::scope(|scope| {
        let reader = data
            .iter()
            .all(|path| path.is_file())
            .then(|| parallel::spawn(scope, || read_all(data)))
            .flatten();
        (
            invocation.builder.open(&arguments.spec),
            reader.map(parallel::join),
        )
    });
    // The process is about to end, and freeing all this piece by piece would only delay that.
    let (mut spec, inputs) = (
        ManuallyDrop::new(spec?),
        ahead.unwrap_or_else(|| read_all(data))?,
    );
    // The bar draws only on a terminal, and clears itself when it is dropped.
    let bar = ProgressBar::new_spinner().with_style(ProgressStyle::default_spinner());
    let show = |message: String| {
        if bar.elapsed() > PATIENCE && !bar.is_hidden() {
            bar.set_message(message);
            bar.enable_steady_tick(Duration::from_millis(100));
        }
    };
    let exchange = ManuallyDrop::new(spec.run_with_progress(inputs, &options, &|progress| {
        show(match progress {
            Progress::Read(count) => format!("reading: {count} records"),
            Progress::Instantiated(done, total) => {
                format!("instantiating: {done} of {total} records")
            }
            Progress::Checking => "checking the rules".into(),
        });
    })?);
    invocation.note(exchange.diagnostics().iter().cloned())?;
    if destination.0.is_some() {
        show("writing".into())
    } else {
        bar.finish_and_clear()
    }
    destination.write(|out| {
        if format == Output::Xml {
            exchange.write_xml(out)
        } else {
            exchange.write_json(out)
        }
    })
}

pub fn map(invocation: &mut Invocation, arguments: arguments::Map) -> Outcome {
    let destination = invocation.destination(
        arguments.output,
        arguments.files.data.iter().chain([&arguments.spec]),
    )?;
    let mut spec = invocation.builder.open(&arguments.spec)?;
    let text = invocation.take(spec.draft_mapping(
        read_all(&arguments.files.data)?,
        &file_options(&arguments.files)?,
    ))?;
    destination.write(|out| out.write_all(text.as_bytes()))
}
