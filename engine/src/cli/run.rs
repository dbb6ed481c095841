//! `engine run`.

use super::arguments::{Output, Run};
use super::{Destination, Invocation, Outcome, read};
use crate::data::Options;
use crate::engine::Progress;
use crate::exchange::Exchange;
use crate::parallel;
use indicatif::{ProgressBar, ProgressStyle};
use std::mem::ManuallyDrop;
use std::time::Duration;

/// A run that is over sooner shows no progress.
const PATIENCE: Duration = Duration::from_millis(500);

impl Invocation {
    pub(super) fn run(&mut self, arguments: Run) -> Outcome {
        let destination = Destination::new(arguments.output, arguments.data.iter().chain([&arguments.spec]))?;
        let format = destination.format(arguments.format, Output::Json)?;
        let read_all = || arguments.data.iter().map(|path| read(path)).collect::<Outcome<Vec<_>>>();
        // Files are read while the library loads. A pipe may never end, so it is read only once the spec is found.
        let (opened, ahead) = std::thread::scope(|scope| {
            let reader =
                arguments.data.iter().all(|path| path.is_file()).then(|| parallel::spawn(scope, read_all)).flatten();
            (self.open(&arguments.spec), reader.map(parallel::join))
        });
        let ((mut engine, template), inputs) = (opened?, ahead.unwrap_or_else(read_all)?);
        let options = Options {
            format: arguments.input_format,
            encoding: arguments.encoding,
            renames: arguments.map,
            settings: arguments.set,
            ignore_unknown: arguments.ignore_unknown,
            date_order: arguments.date_order,
            strict_dates: arguments.strict_dates,
        };
        // The bar draws only on a terminal, and clears itself when it is dropped.
        let bar = ProgressBar::new_spinner().with_style(ProgressStyle::default_spinner());
        let show = |message: String| {
            if bar.elapsed() > PATIENCE && !bar.is_hidden() {
                bar.set_message(message);
                bar.enable_steady_tick(Duration::from_millis(100));
            }
        };
        let (run, findings) = engine.execute(template, inputs, options, &|progress| {
            show(match progress {
                Progress::Read(count) => format!("reading: {count} records"),
                Progress::Instantiated(done, total) => format!("instantiating: {done} of {total} records"),
                Progress::Checking => "checking the rules".into(),
            })
        });
        // The process is about to end, and freeing all this piece by piece would only delay that.
        let engine = ManuallyDrop::new(engine);
        let exchange = ManuallyDrop::new(Exchange { library: &engine.library, run, findings: Vec::new() });
        self.note(findings)?;
        if destination.0.is_some() {
            show("writing".into())
        } else {
            bar.finish_and_clear()
        }
        destination.write(|out| if format == Output::Xml { exchange.write_xml(out) } else { exchange.write_json(out) })
    }
}
