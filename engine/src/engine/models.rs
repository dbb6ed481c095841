//! Finds the files of the model that is asked for, or that an exchange file is written in.

use crate::library::model::{self, Model};
use crate::library::spec::Files;
use crate::support::diagnostic::{Code, Diagnostic, Report, quoted};
use crate::support::input::Input;
use indexmap::IndexSet;
use std::path::Path;

/// How far into an exchange file its namespaces are looked for.
const HEAD: usize = 1 << 16;

pub struct Chosen {
    pub model: Model,
    /// Whether some of its files are not built in, and so have not been checked.
    pub is_users: bool,
}

/// `layers` end with the library's own. A name that they have wins over a folder of that name.
pub fn choose(
    asked: Option<&Path>,
    layers: &[Files],
    findings: &mut Vec<Diagnostic>,
) -> Result<Chosen, Report> {
    let asked = asked.unwrap_or(Path::new(model::DEFAULT));
    let known: IndexSet<_> = layers.iter().rev().flat_map(Files::model_names).collect();
    let name = asked.to_string_lossy();
    if let Some(name) = known.iter().find(|known| known.eq_ignore_ascii_case(&name)) {
        return build(name, layers.iter().rev());
    }
    let folder = asked
        .is_dir()
        .then(|| Files::at(asked, false, findings))
        .transpose()?
        .unwrap_or_default();
    let names: Vec<_> = folder
        .model_names()
        .collect::<IndexSet<_>>()
        .into_iter()
        .collect();
    let [own] = names[..] else {
        let message = match names.len() {
            0 => format!(
                "no model is named {}, and no folder of that name holds one",
                quoted(&name)
            ),
            _ => format!("{name} holds several models: {}", names.join(", ")),
        };
        let help = format!(
            "name one of {}, or a folder that `engine import` has written",
            Vec::from_iter(known).join(", ")
        );
        return Err(Diagnostic::new(Code::Usage, message, help).into());
    };
    // The library's additions fit its own edition of a model, and no other.
    let (built_in, users) = layers
        .split_last()
        .map_or((None, layers), |(last, rest)| (Some(last), rest));
    let is_same_edition =
        |files: &&Files| own == model::DEFAULT || namespace(files, own) == namespace(&folder, own);
    build(
        own,
        built_in
            .filter(is_same_edition)
            .into_iter()
            .chain([&folder])
            .chain(users.iter().rev()),
    )
}

fn build<'f>(name: &str, layers: impl Iterator<Item = &'f Files>) -> Result<Chosen, Report> {
    let sources: Vec<_> = layers.flat_map(|files| files.model(name)).collect();
    let is_users = sources
        .iter()
        .any(|source| matches!(source.text, std::borrow::Cow::Owned(_)));
    Ok(Chosen {
        model: model::build(name, &sources).map_err(Report)?,
        is_users,
    })
}

/// The namespace of a model's blocks, by a look at its files that does not parse them.
fn namespace(files: &Files, name: &str) -> Option<String> {
    files.model(name).find_map(|source| {
        let section =
            &source.text[memchr::memmem::find(source.text.as_bytes(), b"\nnamespaces:")?..];
        let written = section.split_once("blocks:")?.1.split_whitespace().next()?;
        Some(written.trim_matches(['"', '\'', ',', '}']).to_owned())
    })
}

/// The model that has the first of the namespaces that a file declares.
pub fn recognise(layers: &[Files], file: &Input) -> Option<String> {
    // Without its zero bytes, UTF-16 reads as ASCII does.
    let head: Vec<_> = file
        .bytes
        .iter()
        .copied()
        .take(HEAD)
        .filter(|&byte| byte != 0)
        .collect();
    let head = String::from_utf8_lossy(&head);
    let declared = head
        .split("xmlns")
        .skip(1)
        .filter_map(|rest| rest.split(['"', '\'']).nth(1));
    let models: Vec<_> = layers
        .iter()
        .flat_map(|files| {
            let names: IndexSet<_> = files.model_names().collect();
            names
                .into_iter()
                .filter_map(move |name| Some((name, namespace(files, name)?)))
        })
        .collect();
    declared
        .into_iter()
        .find_map(|own| models.iter().find(|model| model.1 == own))
        .map(|model| model.0.to_owned())
}
