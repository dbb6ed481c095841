//! The commands for those who write and read templates.

use super::arguments::{Arguments, Shown};
use super::invocation::Invocation;
use super::streams::{Destination, Outcome, print, usage};
use crate::library::spec::is_template_name;
use crate::present;
use crate::present::site;
use crate::support::diagnostic::{counted, quoted};
use clap::CommandFactory;
use std::path::{Path, PathBuf};

pub fn lint(invocation: &mut Invocation, paths: &[PathBuf], quiet: bool) -> Outcome {
    let count = invocation.take(invocation.builder.lint(paths))?;
    if quiet {
        Ok(())
    } else {
        print(&format!(
            "{} checked, no errors\n",
            counted(count, "template")
        ))
    }
}

pub fn test(invocation: &mut Invocation, paths: &[PathBuf]) -> Outcome {
    let count = invocation.take(invocation.builder.test(paths))?;
    print(&format!("{} passed\n", counted(count, "case")))
}

pub fn list(invocation: &mut Invocation) -> Outcome {
    let all = invocation.take(invocation.builder.build()?.list())?;
    let width = all
        .iter()
        .map(|template| template.name.chars().count())
        .max()
        .unwrap_or(0);
    print(
        &all.iter()
            .map(|template| {
                format!("{:width$}  {}", template.name, template.purpose)
                    .trim_end()
                    .to_owned()
                    + "\n"
            })
            .collect::<String>(),
    )
}

pub fn show(invocation: &Invocation, name: &Path, format: Shown) -> Outcome {
    let description = invocation.builder.describe(name)?;
    print(&if format == Shown::Csv {
        description.header_row()?
    } else {
        description.text()
    })
}

pub fn schema(invocation: &Invocation, name: Option<&Path>) -> Outcome {
    print(&match name {
        Some(name) => invocation.builder.describe(name)?.data_schema()?,
        None => invocation.builder.build()?.spec_schema(),
    })
}

pub fn doc(invocation: &mut Invocation, folder: &Path) -> Outcome {
    let files = invocation.take(invocation.builder.build()?.site())?;
    site::write(folder, &files)?;
    let count = files
        .iter()
        .filter(|file| file.0.ends_with(".parametric.svg"))
        .count();
    print(&format!(
        "{} documented; open {}\n",
        counted(count, "template"),
        folder.join("index.html").display()
    ))
}

pub fn new(name: &str) -> Outcome {
    if !is_template_name(name) {
        return Err(usage(
            format!("{} is not a template name", quoted(name)),
            "write `Context:Name`, as in `Acme:Pump`",
        ));
    }
    print(&present::starter(name))
}

pub fn completions(shell: clap_complete::Shell) -> Outcome {
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Arguments::command(), "engine", &mut script);
    Destination::STANDARD.write(|out| out.write_all(&script))
}
