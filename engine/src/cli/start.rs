//! From the arguments to the command that they name, and from its findings to text and an exit code.

use super::arguments::{Arguments, Command, Findings};
use super::author;
use super::convert;
use super::invocation::Invocation;
use super::receive;
use super::streams::Outcome;
use crate::engine::{Builder, Engine};
use crate::support::diagnostic::{Code, SHOWN_OF_A_KIND, has_errors};
use crate::support::{diagnostic, parallel};
use clap::Parser;
use std::io::{self, BufWriter, IsTerminal, Write};
use std::process::ExitCode;

/// Runs the command that the process was started with.
pub fn main() -> ExitCode {
    // The main thread's stack is as small as the platform likes.
    std::thread::scope(|scope| parallel::spawn(scope, execute).map_or_else(execute, parallel::join))
}

fn execute() -> ExitCode {
    let arguments = Arguments::parse();
    let builder = arguments
        .specs
        .iter()
        .fold(Engine::builder(), Builder::specs);
    let builder = arguments
        .refdata
        .iter()
        .fold(builder, Builder::reference_data);
    let builder = arguments.model.iter().fold(builder, Builder::model);
    let is_diff = matches!(arguments.command, Command::Diff { .. });
    let mut invocation = Invocation {
        differs: false,
        builder,
        deny_warnings: arguments.deny_warnings,
        findings: Vec::new(),
    };
    let on_stdout = matches!(
        arguments.command,
        Command::Lint {
            format: Findings::Json,
            ..
        } | Command::Check {
            format: Findings::Json,
            ..
        }
    );
    let limit = (!matches!(arguments.command, Command::Lint { .. })).then_some(SHOWN_OF_A_KIND);
    let outcome = dispatch(&mut invocation, arguments.command, on_stdout);
    // A failure that has no finding is a pipe that its reader has closed, as `head` does.
    let is_cut_off = outcome
        .as_ref()
        .is_err_and(|report| report.0.is_empty() && !has_errors(&invocation.findings));
    _ = invocation.note(outcome.err().into_iter().flat_map(|report| report.0));
    let findings = invocation.findings;
    // There is nowhere left to report a failure to print.
    _ = match arguments.error_format {
        _ if on_stdout => {
            diagnostic::write_json(&mut BufWriter::new(io::stdout().lock()), &findings)
        }
        Findings::Json => {
            diagnostic::write_json(&mut BufWriter::new(io::stderr().lock()), &findings)
        }
        Findings::Text => {
            let (mut text, colour) = (
                String::new(),
                io::stderr().is_terminal() && std::env::var_os("NO_COLOR").is_none(),
            );
            _ = diagnostic::write_text(&mut text, &findings, colour, limit);
            io::stderr().write_all(text.as_bytes())
        }
    };
    let outside = findings
        .iter()
        .any(|finding| matches!(finding.0.code, Code::Io | Code::Usage));
    ExitCode::from(
        if outside || is_cut_off || (is_diff && has_errors(&findings)) {
            2
        } else {
            u8::from(has_errors(&findings) || invocation.differs)
        },
    )
}

/// With `quiet`, standard output is left to the findings.
fn dispatch(invocation: &mut Invocation, command: Command, quiet: bool) -> Outcome {
    match command {
        Command::Run(arguments) => convert::run(invocation, arguments),
        Command::Map(arguments) => convert::map(invocation, arguments),
        Command::Lint { paths, .. } => author::lint(invocation, &paths, quiet),
        Command::Test { paths } => author::test(invocation, &paths),
        Command::Ocl(arguments) => receive::ocl(invocation, arguments),
        Command::Check { file, .. } => receive::check(invocation, &file, quiet),
        Command::Extract(arguments) => receive::extract(invocation, arguments),
        Command::View {
            file,
            output,
            format,
        } => receive::view(invocation, file, output, format),
        Command::Diff { old, new, format } => receive::diff(invocation, [&old, &new], format),
        Command::Refdata { file, output } => receive::refdata(invocation, file, output),
        Command::Import {
            schemas,
            output,
            name,
        } => author::import(invocation, &schemas, &output, name.as_deref()),
        Command::List => author::list(invocation),
        Command::Show { name, format } => author::show(invocation, &name, format),
        Command::New { name } => author::new(&name),
        Command::Schema { name } => author::schema(invocation, name.as_deref()),
        Command::Doc { output } => author::doc(invocation, &output),
        Command::Completions { shell } => author::completions(shell),
    }
}
