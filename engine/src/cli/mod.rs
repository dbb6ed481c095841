//! The command line. Findings become text and exit codes here, and nowhere else.

mod arguments;
mod author;
mod extract;
mod inspect;
mod run;

use crate::compile::template::TemplateId;
use crate::diagnostic::{self, Code, Diagnostic, Report, SHOWN_OF_A_KIND, Severity, has_errors};
use crate::engine::{Builder, Engine, Input};
use crate::parallel;
use arguments::{Arguments, Command, Findings};
use clap::{Parser, ValueEnum};
use std::io::{self, BufWriter, IsTerminal, Read, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

type Outcome<T = ()> = Result<T, Report>;

/// Runs the command that the process was started with.
pub fn main() -> ExitCode {
    // The main thread's stack is as small as the platform likes.
    std::thread::scope(|scope| parallel::spawn(scope, execute).map_or_else(execute, parallel::join))
}

fn execute() -> ExitCode {
    let arguments = Arguments::parse();
    let builder = arguments.specs.iter().fold(Engine::builder(), Builder::specs);
    let builder = arguments.refdata.iter().fold(builder, Builder::reference_data);
    let mut invocation = Invocation { builder, deny_warnings: arguments.deny_warnings, findings: Vec::new() };
    let (mut format, mut on_stdout, mut limit) = (arguments.error_format, false, Some(SHOWN_OF_A_KIND));
    if let Command::Lint { format: Findings::Json, .. } | Command::Check { format: Findings::Json, .. } =
        arguments.command
    {
        (format, on_stdout) = (Findings::Json, true);
    }
    let outcome = match arguments.command {
        Command::Run(options) => invocation.run(options),
        Command::Lint { paths, .. } => {
            limit = None;
            invocation.lint(&paths, on_stdout)
        }
        Command::Ocl(options) => invocation.ocl(options),
        Command::Check { file, .. } => invocation.check(&file, on_stdout),
        Command::Extract(options) => invocation.extract(options),
        Command::List => invocation.list(),
        Command::Show { name, format } => invocation.show(&name, format),
        Command::New { name } => author::new(&name),
        Command::Schema { name } => invocation.schema(name.as_deref()),
        Command::Doc { output } => invocation.doc(&output),
        Command::Completions { shell } => author::completions(shell),
    };
    let mut findings = invocation.findings;
    // A failure that has no finding is a pipe that its reader has closed, as `head` does.
    let is_cut_off = outcome.as_ref().is_err_and(|report| report.0.is_empty() && !has_errors(&findings));
    findings.extend(outcome.err().into_iter().flat_map(|report| report.0));
    // There is nowhere left to report a failure to print.
    _ = match (format, on_stdout) {
        (Findings::Json, true) => diagnostic::write_json(&mut BufWriter::new(io::stdout().lock()), &findings),
        (Findings::Json, false) => diagnostic::write_json(&mut BufWriter::new(io::stderr().lock()), &findings),
        (Findings::Text, _) => {
            let (mut text, colour) =
                (String::new(), io::stderr().is_terminal() && std::env::var_os("NO_COLOR").is_none());
            _ = diagnostic::write_text(&mut text, &findings, colour, limit);
            io::stderr().write_all(text.as_bytes())
        }
    };
    let outside = findings.iter().any(|finding| matches!(finding.0.code, Code::Io | Code::Usage));
    ExitCode::from(if outside || is_cut_off { 2 } else { u8::from(has_errors(&findings)) })
}

struct Invocation {
    builder: Builder,
    deny_warnings: bool,
    findings: Vec<Diagnostic>,
}

impl Invocation {
    /// Keeps findings to print at the end, and stops the command if any is an error.
    fn note(&mut self, findings: impl IntoIterator<Item = Diagnostic>) -> Outcome {
        let denied = |finding: Diagnostic| match finding.severity() {
            Severity::Warning if self.deny_warnings => finding.with_severity(Severity::Error),
            _ => finding,
        };
        self.findings.extend(findings.into_iter().map(denied));
        if has_errors(&self.findings) { Err(Report(Vec::new())) } else { Ok(()) }
    }

    /// The engine and the template that a SPEC argument names. A spec's findings stay with the engine.
    fn open(&self, spec: &Path) -> Outcome<(Engine, TemplateId)> {
        let name = spec.to_string_lossy();
        let is_file = spec.is_file()
            || name.contains(['/', '\\'])
            || [".yaml", ".yml"].iter().any(|ending| name.to_lowercase().ends_with(ending));
        if is_file && spec.is_dir() {
            return Err(usage(format!("{name} is a folder"), "name one spec file, or pass the folder with --specs"));
        }
        let mut engine = self.builder.build_for(is_file.then_some(spec))?;
        if is_file {
            return match engine.load_first_layer(true).first() {
                Some(&template) => Ok((engine, template)),
                None if has_errors(&engine.findings) => Err(Report(engine.findings)),
                None => Err(Diagnostic::new(
                    Code::MissingKey,
                    format!("{name} holds no template"),
                    "start it with `template: Context:Name`",
                )
                .into()),
            };
        }
        let names = if engine.catalog.has(&name) { vec![name.to_string()] } else { engine.names_like(&name, None) };
        match &names[..] {
            [_, _, ..] => Err(usage(format!("`{name}` could be {}", names.join(" or ")), "write it with its context")),
            _ => match names.first().and_then(|name| engine.load(name)) {
                Some(template) => Ok((engine, template)),
                None => {
                    let unknown = engine.catalog.unknown(&name);
                    Err(usage(unknown.message(), unknown.help()))
                }
            },
        }
    }
}

fn usage(message: impl Into<String>, help: &str) -> Report {
    Diagnostic::new(Code::Usage, message, help).into()
}

fn read(path: &Path) -> Outcome<Input> {
    if path != Path::new("-") {
        return Input::read(path);
    }
    let mut bytes = Vec::new();
    io::stdin().read_to_end(&mut bytes).map_err(|error| Diagnostic::io("read", "standard input", &error))?;
    Ok(Input::new("<stdin>", bytes))
}

/// Where a command's result goes.
struct Destination(Option<PathBuf>);

impl Destination {
    const STANDARD: Destination = Destination(None);

    /// Refuses a file that the command also reads.
    fn new<'p>(output: Option<PathBuf>, inputs: impl IntoIterator<Item = &'p PathBuf>) -> Outcome<Self> {
        let output = output.filter(|path| path != Path::new("-"));
        let real = output.as_ref().and_then(|path| path.canonicalize().ok()).filter(|path| path.is_file());
        match inputs.into_iter().find(|input| real.is_some() && input.canonicalize().ok() == real) {
            Some(input) => {
                Err(usage(format!("{} is both an input and the output", input.display()), "write to another file"))
            }
            None => Ok(Destination(output)),
        }
    }

    /// The format that was asked for, or that the file's extension names, or the usual one for standard output.
    fn format<F: ValueEnum>(&self, asked: Option<F>, usual: F) -> Outcome<F> {
        let Some(path) = self.0.as_ref().filter(|_| asked.is_none()) else { return Ok(asked.unwrap_or(usual)) };
        F::from_str(&path.extension().unwrap_or_default().to_string_lossy(), true).map_err(|_| {
            let endings: Vec<_> = F::value_variants()
                .iter()
                .filter_map(F::to_possible_value)
                .map(|value| format!(".{}", value.get_name()))
                .collect();
            usage(
                format!("the name {} does not say which format to write", path.display()),
                &format!("end it with {}, or give --format", endings.join(" or ")),
            )
        })
    }

    fn write(&self, write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Outcome {
        let buffered = |out: &mut dyn Write| {
            let mut out = BufWriter::new(out);
            write(&mut out).and_then(|()| out.flush())
        };
        match &self.0 {
            Some(path) => crate::write::file::replace(path, buffered)
                .map_err(|error| Diagnostic::io("write", path.display(), &error).into()),
            None => buffered(&mut io::stdout().lock()).map_err(|error| match error.kind() {
                io::ErrorKind::BrokenPipe => Report(Vec::new()),
                _ => Diagnostic::io("write to", "standard output", &error).into(),
            }),
        }
    }
}

fn print(text: &str) -> Outcome {
    Destination::STANDARD.write(|out| out.write_all(text.as_bytes()))
}
