//! From the files that are given to the model files that are written.

use super::choices::Properties;
use super::envelope;
use super::express::Express;
use super::keys::Keys;
use super::print;
use super::schema::{self, Schemas};
use super::targets::Targets;
use crate::library::model;
use crate::support::diagnostic::{
    Code, Diagnostic, Report, Source, counted, has_errors, listed, quoted,
};
use crate::support::input::Input;
use crate::support::text::decode;
use serde_json::{Value, json};
use std::path::Path;

/// What the models of this family call things.
fn reading() -> Value {
    serde_json::from_str(include_str!("reading.json")).unwrap_or_default()
}

/// The name and the text of each model file. Without a name, the model gets that of the schema of its blocks.
pub fn import(
    inputs: Vec<Input>,
    name: Option<&str>,
    findings: &mut Vec<Diagnostic>,
) -> Result<Vec<(String, String)>, Report> {
    let (mut roots, mut express, mut origins) = (Vec::new(), Express::default(), Vec::new());
    for Input { name, bytes } in inputs {
        let file = Path::new(&name)
            .file_name()
            .unwrap_or_default()
            .to_string_lossy()
            .into_owned();
        if name.to_lowercase().ends_with(".exp") {
            let before = express.entities.len();
            express.read(&String::from_utf8_lossy(&bytes));
            if express.entities.len() == before {
                return Err(Diagnostic::new(
                    Code::Syntax,
                    format!("{name} declares no entity"),
                    "give the model's EXPRESS file, or none",
                )
                .into());
            }
            origins.push(file);
        } else {
            let root = schema::parse(&decode::xml(&name, bytes, findings)?)?;
            origins.push(root.get("version").map_or(file.clone(), |version| {
                format!("{file} (version {version})")
            }));
            roots.push(root);
        }
    }
    let schemas = Schemas::new(&roots, findings);
    if has_errors(findings) {
        return Err(Report(std::mem::take(findings)));
    }
    let envelope = envelope::read(&schemas, findings)?;
    let own = roots.iter().find(|root| {
        envelope.namespaces["blocks"] == root.get("targetNamespace").unwrap_or_default()
    });
    let stem = own
        .and_then(|root| Path::new(&root.span.source.name).file_stem())
        .unwrap_or_default()
        .to_string_lossy();
    let name = name.map_or(
        stem.replace(|c: char| !c.is_alphanumeric(), "_"),
        str::to_owned,
    );
    if name.is_empty()
        || name == model::DEFAULT
        || !name
            .chars()
            .all(|c| c.is_alphanumeric() || "_-".contains(c))
    {
        let help = "give --name another, of letters and digits";
        return Err(Diagnostic::new(
            Code::Usage,
            format!("a model cannot be named {}", quoted(&name)),
            help,
        )
        .into());
    }
    let targets = Targets::new(&schemas, &express, Keys::new(&roots, &schemas));
    let (value_types, choices, plain) = Default::default();
    let mut properties = Properties {
        schemas: &schemas,
        targets,
        value_types,
        choices,
        plain,
        findings,
    };
    let blocks = properties.blocks(&envelope.roots);
    let Properties {
        targets,
        value_types,
        choices,
        ..
    } = properties;
    findings.extend(untyped(&targets));
    let parts = [
        (
            "envelope",
            json!({
                "namespaces": envelope.namespaces, "header": envelope.header, "needsUids": envelope.needs_uids,
                "untypedReferences": !targets.are_known(), "reading": reading(), "valueTypes": value_types.0,
            }),
        ),
        (
            "choices",
            json!({"selects": targets.selects, "choices": choices}),
        ),
        ("blocks", json!({"blocks": blocks})),
    ];
    let description = format!("Restated by engine import from {}.", origins.join(", "));
    let files = parts.map(|(part, content)| {
        let mut text = String::new();
        print::block(
            &json!({"model": format!("{name}/{part}"), "partOf": name, "description": description}),
            0,
            &mut text,
        );
        print::block(&content, 0, &mut text);
        (format!("{part}.yaml"), text)
    });
    // What is written must load.
    model::build(
        &name,
        &files.clone().map(|(file, text)| Source::new(file, text)),
    )
    .map_err(Report)?;
    Ok(files.into())
}

fn untyped(targets: &Targets) -> Option<Diagnostic> {
    let message = match targets.are_known() {
        _ if targets.untyped.is_empty() => return None,
        true => format!(
            "nothing gives a type to {}, so any target is allowed there: {}",
            counted(targets.untyped.len(), "reference"),
            listed(targets.untyped.iter().take(20))
        ),
        false => "the schemas have no `keyref` and no EXPRESS file is given, so a reference may \
                  have any target"
            .into(),
    };
    Some(
        Diagnostic::new(
            Code::NotCarried,
            message,
            "give the model's .exp file beside the schemas",
        )
        .note(),
    )
}
