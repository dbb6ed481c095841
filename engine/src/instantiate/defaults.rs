//! A default is data, so it is checked by loading it.

use super::execute::Executor;
use super::load::Loaded;
use super::resolve::Resolutions;
use super::run::Run;
use crate::compile::Templates;
use crate::support::diagnostic::Code;

/// Reports what is wrong with the defaults of the templates that have been compiled since the last call.
pub fn check_defaults(templates: &mut Templates) {
    for id in std::mem::take(&mut templates.unproven) {
        let Some(spec) = templates.library[id].spec.clone() else {
            continue;
        };
        for (slot, property) in spec.properties.iter().enumerate() {
            let Some(default) = &property.default else {
                continue;
            };
            let (mut run, library) = (Run::default(), &templates.library);
            Executor::new(library, &mut run, Loaded::default(), Resolutions::default())
                .try_default(&library[id].members[slot]);
            for (mut finding, _) in run.findings {
                if finding.0.code != Code::UnknownClass {
                    finding.0.code = Code::BadDefault;
                }
                templates
                    .findings
                    .push(finding.at(&default.span(&spec.name.span.source)));
            }
        }
    }
}
