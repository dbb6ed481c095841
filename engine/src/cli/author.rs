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

use super::streams::read;
use crate::engine::{Engine, Listing};
use crate::library::model;
use crate::support::diagnostic::Diagnostic;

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

/// A line for each template: its name, its subject, its models and its purpose.
pub fn list(invocation: &mut Invocation) -> Outcome {
    let mut all = invocation.take(invocation.builder.build()?.list())?;
    all.sort_by_key(|template| template.subject.clone());
    let columns = |template: &Listing| {
        let models = [model::DEFAULT]
            .into_iter()
            .chain(template.models.iter().map(String::as_str));
        [
            template.name.clone(),
            template.subject.clone(),
            models.collect::<Vec<_>>().join(","),
            template.purpose.clone(),
        ]
    };
    let rows: Vec<_> = all.iter().map(columns).collect();
    let [first, second, third] = [0, 1, 2].map(|at| {
        rows.iter()
            .map(|row| row[at].chars().count())
            .max()
            .unwrap_or(0)
    });
    let line = |[name, subject, models, purpose]: &[String; 4]| {
        format!("{name:first$}  {subject:second$}  {models:third$}  {purpose}")
            .trim_end()
            .to_owned()
            + "\n"
    };
    print(&rows.iter().map(line).collect::<String>())
}

pub fn import(
    invocation: &mut Invocation,
    schemas: &[PathBuf],
    folder: &Path,
    name: Option<&str>,
) -> Outcome {
    let inputs = schemas
        .iter()
        .map(|path| read(path))
        .collect::<Outcome<Vec<_>>>()?;
    let files = invocation.take(Engine::import(inputs, name))?;
    std::fs::create_dir_all(folder)
        .map_err(|error| Diagnostic::io("create", folder.display(), &error))?;
    for (file, text) in &files {
        Destination::new(Some(folder.join(file)), schemas)?
            .write(|out| out.write_all(text.as_bytes()))?;
    }
    print(&format!(
        "{} written; use them with --model {}\n",
        counted(files.len(), "model file"),
        folder.display()
    ))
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
