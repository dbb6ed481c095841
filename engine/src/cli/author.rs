//! `engine list`, `show`, `new`, `schema`, `doc` and `completions`.

use super::arguments::{Arguments, Shown};
use super::{Destination, Invocation, Outcome, print, usage};
use crate::compile::template::{TemplateId, Type};
use crate::diagnostic::{Diagnostic, counted, quoted};
use crate::engine::Engine;
use crate::manual::{self, schema, site, terminal};
use crate::spec::is_template_name;
use clap::CommandFactory;
use std::path::Path;

impl Invocation {
    /// An engine with every template compiled. Warnings about specs are left to `lint`.
    pub(super) fn whole_library(&mut self, mut engine: Engine) -> Outcome<(Engine, Vec<TemplateId>)> {
        let templates = engine.load_all();
        self.note(std::mem::take(&mut engine.findings).into_iter().filter(Diagnostic::is_error))?;
        Ok((engine, templates))
    }

    pub(super) fn list(&mut self) -> Outcome {
        let (engine, templates) = self.whole_library(self.builder.build()?)?;
        print(&terminal::list(&engine.library, &templates))
    }

    /// What a NAME argument means. A block that shares its name with a template is written with the model's context.
    fn named(&mut self, name: &Path) -> Outcome<(Engine, Type)> {
        let (engine, text) = (self.builder.build()?, name.to_string_lossy());
        let model = &engine.library.model;
        let is_template = name.is_file() || !engine.names_like(&text, None).is_empty();
        let block = model.block(&text).or(model.object_type(&text)).map(Type::Object);
        if let Some(found) = block.or(model.value_type(&text).map(Type::Value)).filter(|_| !is_template) {
            return Ok((self.whole_library(engine)?.0, found));
        }
        let is_bare = !is_template && !text.contains([':', '.', '/']);
        if let Some(near) = plcs_ocl::nearest(&text, model.type_names()).filter(|_| is_bare) {
            let message = format!("no template or block is named {}", quoted(&text));
            return Err(usage(message, &format!("did you mean `{near}`?")));
        }
        let (engine, template) = self.open(name)?;
        self.note(engine.findings.iter().filter(|finding| finding.is_error()).cloned())?;
        Ok((engine, Type::Template(template)))
    }

    fn with_records(&mut self, name: &Path) -> Outcome<(Engine, TemplateId)> {
        let (engine, of) = self.named(name)?;
        match engine.library.template_of(of) {
            Some(template) => Ok((engine, template)),
            None => Err(usage(format!("no record can make {}", name.display()), "name a template or a concrete block")),
        }
    }

    pub(super) fn show(&mut self, name: &Path, format: Shown) -> Outcome {
        print(&match format {
            Shown::Text => self.named(name).map(|(engine, of)| terminal::show(&engine.library, of))?,
            Shown::Csv => {
                self.with_records(name).map(|(engine, template)| terminal::header(&engine.library, template))?
            }
        })
    }

    pub(super) fn schema(&mut self, name: Option<&Path>) -> Outcome {
        let schema = match name {
            Some(name) => {
                self.with_records(name).map(|(engine, template)| schema::of_data(&engine.library, template))?
            }
            // An editor needs the schema most while a spec still has errors.
            None => {
                let mut engine = self.builder.build()?;
                engine.load_all();
                schema::of_specs(&engine.library)
            }
        };
        print(&format!("{schema:#}\n"))
    }

    pub(super) fn doc(&mut self, folder: &Path) -> Outcome {
        let ((mut engine, templates), mut findings) = (self.whole_library(self.builder.build()?)?, Vec::new());
        let files = site::build(&mut engine, &templates, &mut findings)?;
        self.note(findings)?;
        std::fs::create_dir_all(folder).map_err(|error| Diagnostic::io("create", folder.display(), &error))?;
        for (name, text) in &files {
            Destination(Some(folder.join(name))).write(|out| out.write_all(text.as_bytes()))?;
        }
        print(&format!(
            "{} documented; open {}\n",
            counted(templates.len(), "template"),
            folder.join("index.html").display()
        ))
    }
}

pub(super) fn new(name: &str) -> Outcome {
    if !is_template_name(name) {
        return Err(usage(
            format!("{} is not a template name", quoted(name)),
            "write `Context:Name`, as in `Acme:Pump`",
        ));
    }
    print(&manual::starter(name))
}

pub(super) fn completions(shell: clap_complete::Shell) -> Outcome {
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Arguments::command(), "engine", &mut script);
    Destination::STANDARD.write(|out| out.write_all(&script))
}
