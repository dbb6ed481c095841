//! The library as people and editors read it.

use super::builder::Builder;
use super::library::Engine;
use super::open::{is_file, open_named};
use super::success::Success;
use crate::library::template::{Template, TemplateId, Type};
use crate::present::{schema, site, terminal};
use crate::support::diagnostic::{Code, Diagnostic, Report, quoted};
use std::path::Path;

/// A template's name and its purpose.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Listing {
    /// As `Context:Name`.
    pub name: String,
    /// The first line of its description.
    pub purpose: String,
    /// The heading under which it is listed, which may be empty.
    pub subject: String,
    /// The other models that it has bindings for.
    pub models: Vec<String>,
}

/// A template, a block, a select or a value type.
#[derive(Debug)]
pub struct Description {
    engine: Engine,
    of: Type,
}

impl Builder {
    /// Finds what `engine show NAME` shows. A block that shares its name with a template is written with the model's context.
    pub fn describe(&self, name: impl AsRef<Path>) -> Result<Description, Report> {
        let (path, name) = (name.as_ref(), name.as_ref().to_string_lossy());
        let mut spec = if is_file(path) {
            self.open(path)?
        } else {
            let mut engine = self.build()?;
            let (model, is_template) = (
                &engine.templates.library.model,
                !engine.templates.first_names_like(&name, None).is_empty(),
            );
            let block = model
                .block(&name)
                .or(model.object_type(&name))
                .map(Type::Object);
            if let Some(of) = block
                .or(model.value_type(&name).map(Type::Value))
                .filter(|_| !is_template)
            {
                engine.load_all()?;
                return Ok(Description { engine, of });
            }
            if let Some(near) = plcs_ocl::nearest(&name, model.type_names()).filter(|_| {
                engine.templates.names_like(&name, None).is_empty() && !name.contains([':', '.'])
            }) {
                let message = format!("no template or block is named {}", quoted(&name));
                return Err(Diagnostic::new(
                    Code::Usage,
                    message,
                    format!("did you mean `{near}`?"),
                )
                .into());
            }
            open_named(engine.templates, &name)?
        };
        spec.engine.without_errors()?;
        Ok(Description {
            of: Type::Template(spec.template()?),
            engine: spec.engine,
        })
    }
}

impl Description {
    /// Its properties, ports and rules, and a sample record.
    pub fn text(&self) -> String {
        terminal::show(&self.engine.templates.library, self.of)
    }

    /// A header row to fill in. It fails for a type that no record can make.
    pub fn header_row(&self) -> Result<String, Report> {
        Ok(terminal::header(
            &self.engine.templates.library,
            self.template()?,
        ))
    }

    /// The JSON Schema of its data. It fails for a type that no record can make.
    pub fn data_schema(&self) -> Result<String, Report> {
        Ok(format!(
            "{:#}\n",
            schema::of_data(&self.engine.templates.library, self.template()?)
        ))
    }

    fn template(&self) -> Result<TemplateId, Diagnostic> {
        let library = &self.engine.templates.library;
        let refusal = || {
            Diagnostic::new(
                Code::Usage,
                format!("no record can make {}", library.type_name(self.of)),
                "name a template or a concrete block",
            )
        };
        library.template_of(self.of).ok_or_else(refusal)
    }
}

impl Engine {
    /// Every template, sorted by name.
    pub fn list(&mut self) -> Result<Success<Vec<Listing>>, Report> {
        let (all, library) = (self.load_all()?, &self.templates.library);
        let listing = |template: &Template| {
            let purpose = template
                .spec
                .as_ref()
                .and_then(|spec| spec.description.lines().next())
                .unwrap_or_default();
            Listing {
                name: template.name.clone(),
                purpose: purpose.to_owned(),
                subject: template
                    .spec
                    .as_ref()
                    .map(|spec| spec.subject.clone())
                    .unwrap_or_default(),
                models: template
                    .spec
                    .as_ref()
                    .map(|spec| spec.models.clone())
                    .unwrap_or_default(),
            }
        };
        Success::unless_failed(
            all.iter().map(|&id| listing(&library[id])).collect(),
            self.templates.findings.clone(),
        )
    }

    /// The JSON Schema of spec files and mappings.
    pub fn spec_schema(&mut self) -> String {
        // An editor needs the schema most while a spec still has errors.
        self.templates.load_all();
        format!("{:#}\n", schema::of_specs(&self.templates.library))
    }

    /// The name and the text of each file of the static site.
    pub fn site(&mut self) -> Result<Success<Vec<(String, String)>>, Report> {
        let all = self.load_all()?;
        let mut findings = std::mem::take(&mut self.templates.findings);
        Success::unless_failed(
            site::build(&mut self.templates, &all, &mut findings)?,
            findings,
        )
    }
}
