//! The static site: an index, and a page for each template, block, select and value type.

use super::block_diagram;
use super::entry::Entry;
use super::example;
use super::parametric;
use crate::compile::Templates;
use crate::exchange::write;
use crate::instantiate;
use crate::library::model::ValueTypeId;
use crate::library::template::{TemplateId, Type};
use crate::records::{Options, Subject};
use crate::store::View;
use crate::support::diagnostic::{Code, Diagnostic, has_errors};
use crate::support::file;
use crate::support::input::Input;
use crate::support::text::yaml;
use minijinja::value::Serde;
use minijinja::{Environment, Value, context};
use std::fs;
use std::path::Path;

/// The file that lists the others, each with its checksum.
const MANIFEST: &str = ".engine-doc.txt";
const LAYOUTS: [(&str, &str); 3] = [
    ("base.html", include_str!("base.html")),
    ("index.html", include_str!("index.html")),
    ("entry.html", include_str!("entry.html")),
];

/// The name and the text of each file. An example that does not run is a warning, and its page has no XML.
pub fn build(
    engine: &mut Templates,
    templates: &[TemplateId],
    findings: &mut Vec<Diagnostic>,
) -> Result<Vec<(String, String)>, Diagnostic> {
    let outputs: Vec<_> = templates
        .iter()
        .map(|&template| run_example(engine, template, findings))
        .collect();
    pages(engine, templates, outputs).map_err(|error| {
        Diagnostic::new(
            Code::Io,
            format!("cannot lay out a page: {error}"),
            "report this as a bug",
        )
    })
}

fn pages(
    engine: &Templates,
    templates: &[TemplateId],
    outputs: Vec<Option<String>>,
) -> Result<Vec<(String, String)>, minijinja::Error> {
    let (library, model, mut layouts) =
        (&engine.library, &engine.library.model, Environment::new());
    LAYOUTS
        .into_iter()
        .try_for_each(|(name, text)| layouts.add_template(name, text))?;
    let (layout, mut entries) = (layouts.get_template("entry.html")?, Vec::new());
    let mut files = vec![("style.css".to_owned(), include_str!("style.css").to_owned())];
    for (&id, xml) in templates.iter().zip(outputs) {
        let (entry, template) = (Entry::new(library, Type::Template(id)), &library[id]);
        let (block, parametric) = (
            block_diagram::draw(library, template),
            parametric::draw(library, template),
        );
        let stem = entry.page.trim_end_matches(".html");
        files.extend([
            (format!("{stem}.block.svg"), block.clone()),
            (format!("{stem}.parametric.svg"), parametric.clone()),
        ]);
        let records = Some(example::records(template)).filter(|records| !records.is_empty());
        let page = layout.render(context! {
            entry => Serde(&entry),
            stem => stem,
            is_web_source => entry.source.as_deref().is_some_and(is_web_address),
            block => Value::from_safe_string(block),
            parametric => Value::from_safe_string(parametric),
            example => yaml::serialize(&records.unwrap_or_else(|| vec![example::sample(library, template)])),
            xml => xml,
        })?;
        files.push((entry.page.clone(), page));
        entries.push(entry);
    }
    let mut others: Vec<_> = model
        .blocks()
        .chain(model.selects())
        .map(Type::Object)
        .collect();
    others.extend((0..model.value_types.len()).map(|at| Type::Value(ValueTypeId(at as u16))));
    others.retain(|&of| super::entry::page(library, of).is_some());
    others.sort_by_key(|&of| library.type_name(of));
    for entry in others.into_iter().map(|of| Entry::new(library, of)) {
        files.push((
            entry.page.clone(),
            layout.render(context! { entry => Serde(&entry) })?,
        ));
        entries.push(entry);
    }
    let row = |entry: &Entry| {
        let words: Vec<_> = entry
            .properties
            .iter()
            .filter(|_| entry.kind == "template")
            .map(|row| row.name.as_str())
            .collect();
        let Entry {
            name,
            page,
            kind,
            description,
            ..
        } = entry;
        let spec = library
            .loaded(name)
            .filter(|_| *kind == "template")
            .and_then(|id| library[id].spec.as_ref());
        let subject = spec
            .map(|spec| spec.subject.as_str())
            .filter(|subject| !subject.is_empty());
        context! {
            name => &**name,
            subject => subject.unwrap_or("other"),
            page => &**page,
            kind => *kind,
            purpose => &**description,
            words => words.join(" "),
        }
    };
    let index = layouts
        .get_template("index.html")?
        .render(context! { entries => entries.iter().map(row).collect::<Vec<_>>() })?;
    files.push(("index.html".to_owned(), index));
    Ok(files)
}

/// Writes the files into a folder, and removes those of an earlier site there that this one lacks.
pub fn write(folder: &Path, files: &[(String, String)]) -> Result<(), Diagnostic> {
    fs::create_dir_all(folder)
        .map_err(|error| Diagnostic::io("create", folder.display(), &error))?;
    let earlier = fs::read_to_string(folder.join(MANIFEST)).unwrap_or_default();
    let manifest: String = files
        .iter()
        .map(|(name, text)| format!("{} {name}\n", checksum(text.as_bytes())))
        .collect();
    for (name, text) in files
        .iter()
        .map(|(name, text)| (name.as_str(), text))
        .chain([(MANIFEST, &manifest)])
    {
        let path = folder.join(name);
        if fs::read(&path).ok().as_deref() != Some(text.as_bytes()) {
            file::replace(&path, |out| out.write_all(text.as_bytes()))
                .map_err(|error| Diagnostic::io("write", path.display(), &error))?;
        }
    }
    for (sum, name) in earlier.lines().filter_map(|line| line.split_once(' ')) {
        let (path, is_stale) = (
            folder.join(name),
            !name.contains(['/', '\\']) && files.iter().all(|file| file.0 != name),
        );
        // A page that somebody has changed is theirs.
        if is_stale && fs::read(&path).is_ok_and(|bytes| checksum(&bytes) == sum) {
            fs::remove_file(&path)
                .map_err(|error| Diagnostic::io("remove", path.display(), &error))?;
        }
    }
    Ok(())
}

/// FNV-1a, which is the same in every release.
fn checksum(bytes: &[u8]) -> String {
    format!(
        "{:016x}",
        bytes
            .iter()
            .fold(0xcbf2_9ce4_8422_2325_u64, |hash, &byte| (hash
                ^ u64::from(byte))
            .wrapping_mul(0x100_0000_01b3))
    )
}

/// Any other link could run a script.
fn is_web_address(link: &str) -> bool {
    link.starts_with("http://") || link.starts_with("https://")
}

fn run_example(
    engine: &mut Templates,
    template: TemplateId,
    findings: &mut Vec<Diagnostic>,
) -> Option<String> {
    let (spec, records) = (
        engine.library[template].spec.clone()?,
        example::records(&engine.library[template]),
    );
    let data = Input::new(
        "example.json",
        serde_json::to_vec(records.first().map(|_| &records)?).ok()?,
    );
    let (run, found) = instantiate::convert(
        engine,
        &Subject::Template(template),
        [data],
        &Options::default(),
        &|_| (),
    );
    for fault in found.iter().filter(|finding| finding.is_error()) {
        let message = format!(
            "the example of {} does not run: {}",
            spec.name.text,
            fault.message()
        );
        findings.push(
            Diagnostic::new(fault.0.code, message, fault.help())
                .at(&spec.name.span)
                .warning(),
        );
    }
    let mut xml = Vec::new();
    if !has_errors(&found) {
        write::xml(
            View {
                library: &engine.library,
                store: &run.store,
            },
            &mut xml,
        )
        .ok()?;
    }
    String::from_utf8(xml)
        .ok()
        .filter(|xml| !xml.is_empty())
        .map(|xml| indented(&xml))
}

/// An exchange file with each element of its roots on a line. Only its tags have angle brackets.
fn indented(xml: &str) -> String {
    let mut text = String::new();
    for line in xml.lines() {
        let mut depth = 0_usize;
        for tag in line.replace("><", ">\n<").lines() {
            depth = depth.saturating_sub(usize::from(tag.starts_with("</")));
            text += &format!("{}{tag}\n", "  ".repeat(depth));
            depth += usize::from(!tag.contains("</") && !tag.ends_with("/>"));
        }
    }
    text
}
