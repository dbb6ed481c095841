//! `engine extract`.

use super::arguments::Extract;
use super::{Destination, Invocation, Outcome, usage};
use crate::extract::{self, Format, Request};

impl Invocation {
    pub(super) fn extract(&mut self, arguments: Extract) -> Outcome {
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
        let destination = Destination::new(arguments.output, &arguments.paths)?;
        let format = destination.format(arguments.format, Format::Json)?;
        let (engine, template) = match spec {
            Some(spec) => self.open(spec).map(|(engine, template)| (engine, Some(template)))?,
            None => (self.builder.build()?, None),
        };
        let (mut engine, templates) = self.whole_library(engine)?;
        let received = self.receive(&engine, file)?;
        let (bytes, findings) =
            extract::extract(&mut engine, templates, received, Request { template, all: arguments.all, format })?;
        self.note(findings)?;
        destination.write(|out| out.write_all(&bytes))
    }
}
