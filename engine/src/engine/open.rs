//! Finds what a SPEC argument names.

use super::builder::Builder;
use super::library::Engine;
use super::spec::Spec;
use crate::compile::Templates;
use crate::library::model::DEFAULT;
use crate::library::template::Type;
use crate::records::mapping::Mapping;
use crate::records::{Subject, mapping};
use crate::support::diagnostic::{Code, Diagnostic, Report, has_errors};
use std::path::Path;
use std::sync::Arc;

pub fn is_file(spec: &Path) -> bool {
    let name = spec.to_string_lossy().to_lowercase();
    spec.is_file()
        || name.contains(['/', '\\'])
        || [".yaml", ".yml"]
            .iter()
            .any(|ending| name.ends_with(ending))
}

impl Builder {
    /// Opens a spec file, a mapping, or a template of the library, whose context may be left out where only one has its name.
    pub fn open(&self, spec: impl AsRef<Path>) -> Result<Spec, Report> {
        let spec = spec.as_ref();
        if is_file(spec) {
            self.open_file(spec)
        } else {
            open_named(self.templates(None)?, &spec.to_string_lossy())
        }
    }

    fn open_file(&self, path: &Path) -> Result<Spec, Report> {
        let name = path.display().to_string();
        if path.is_dir() {
            return Err(Diagnostic::new(
                Code::Usage,
                format!("{name} is a folder"),
                "name one spec file, or pass the folder with --specs",
            )
            .into());
        }
        let mut templates = self.templates(Some(path))?;
        let mut own = templates.load_first_layer(true).into_iter();
        let subject = match templates
            .catalog
            .first_documents(mapping::KEY, &mut templates.findings)
            .first()
        {
            Some((source, document)) => Mapping::read(source, document, &mut templates.findings)
                .map(Arc::new)
                .map(Subject::Mapping),
            None => own.next().map(Subject::Template),
        };
        match subject {
            Some(subject) => Ok(Spec {
                engine: Engine { templates },
                subject,
                name,
                others: own.collect(),
            }),
            None if has_errors(&templates.findings) => Err(Report(templates.findings)),
            None => Err(Diagnostic::new(
                Code::MissingKey,
                format!("{name} holds no template"),
                "start it with `template: Context:Name`",
            )
            .into()),
        }
    }
}

pub fn open_named(mut templates: Templates, name: &str) -> Result<Spec, Report> {
    let found = templates.find(name);
    // An imported model may have no templates at all, so its records are those of blocks.
    let library = &templates.library;
    let block = library
        .model
        .block(name)
        .filter(|_| templates.catalog.model != DEFAULT)
        .and_then(|block| library.template_of(Type::Object(block)));
    let template = found
        .or_else(|unknown| block.ok_or(unknown))
        .map_err(|unknown| Diagnostic::new(Code::Usage, unknown.message(), unknown.help()))?;
    Ok(Spec {
        engine: Engine { templates },
        subject: Subject::Template(template),
        name: name.to_owned(),
        others: Vec::new(),
    })
}
