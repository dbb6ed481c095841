//! Where a command's input comes from, and where its result goes.

use crate::support::diagnostic::{Code, Diagnostic, Report};
use crate::support::file;
use crate::support::input::{Input, STANDARD_INPUT};
use clap::ValueEnum;
use std::io::{self, BufWriter, Read, Write};
use std::path::{Path, PathBuf};

pub type Outcome<T = ()> = Result<T, Report>;

pub fn usage(message: impl Into<String>, help: &str) -> Report {
    Diagnostic::new(Code::Usage, message, help).into()
}

pub fn read(path: &Path) -> Outcome<Input> {
    if path != Path::new("-") {
        return Input::read(path);
    }
    let mut bytes = Vec::new();
    io::stdin()
        .read_to_end(&mut bytes)
        .map_err(|error| Diagnostic::io("read", "standard input", &error))?;
    Ok(Input::new(STANDARD_INPUT, bytes))
}

/// Where a command's result goes.
pub struct Destination(pub Option<PathBuf>);

impl Destination {
    pub const STANDARD: Destination = Destination(None);

    /// Refuses a file that the command also reads, under whichever name.
    pub fn new<'p>(
        output: Option<PathBuf>,
        inputs: impl IntoIterator<Item = &'p PathBuf>,
    ) -> Outcome<Self> {
        let output = output.filter(|path| path != Path::new("-"));
        let is_output = |input: &&PathBuf| {
            output
                .as_ref()
                .is_some_and(|output| file::is_same(output, input))
        };
        match inputs.into_iter().find(is_output) {
            Some(input) => Err(usage(
                format!("{} is both an input and the output", input.display()),
                "write to another file",
            )),
            None => Ok(Destination(output)),
        }
    }

    /// The format that was asked for, or that the file's extension names, or the usual one for standard output.
    pub fn format<F: ValueEnum>(&self, asked: Option<F>, usual: F) -> Outcome<F> {
        let Some(path) = self.0.as_ref().filter(|_| asked.is_none()) else {
            return Ok(asked.unwrap_or(usual));
        };
        F::from_str(
            &path.extension().unwrap_or_default().to_string_lossy(),
            true,
        )
        .map_err(|_| {
            let endings: Vec<_> = F::value_variants()
                .iter()
                .filter_map(F::to_possible_value)
                .map(|value| format!(".{}", value.get_name()))
                .collect();
            usage(
                format!(
                    "the name {} does not say which format to write",
                    path.display()
                ),
                &format!("end it with {}, or give --format", endings.join(" or ")),
            )
        })
    }

    pub fn write(&self, write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Outcome {
        let buffered = |out: &mut dyn Write| {
            let mut out = BufWriter::new(out);
            write(&mut out).and_then(|()| out.flush())
        };
        match &self.0 {
            Some(path) => file::replace(path, buffered)
                .map_err(|error| Diagnostic::io("write", path.display(), &error).into()),
            None => buffered(&mut io::stdout().lock()).map_err(|error| match error.kind() {
                io::ErrorKind::BrokenPipe => Report(Vec::new()),
                _ => Diagnostic::io("write to", "standard output", &error).into(),
            }),
        }
    }
}

pub fn print(text: &str) -> Outcome {
    Destination::STANDARD.write(|out| out.write_all(text.as_bytes()))
}
