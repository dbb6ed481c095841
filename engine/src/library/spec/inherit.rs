//! `basedOn` and `rename`: a spec that is another one with some words and entries changed.

use super::definition::{Author, Variant};
use crate::support::diagnostic::{Code, suggest};
use crate::support::text::fields::Reader;
use crate::support::text::{Entry, Kind, Node};
use foldhash::HashMap;

use super::models;

type Yaml = Node<'static>;

/// These say something about the base itself, so they are not passed on.
const OWN_KEYS: [&str; 5] = ["template", "source", "basedOn", "rename", "since"];
/// The sections whose entries merge key by key, rather than whole.
const MERGED_ENTRIES: [&str; 4] = ["references", "parts", "values", "private"];

/// A template's document with its bases merged in, and what is left to know of them.
pub(super) struct Merged {
    pub document: Yaml,
    pub variant_of: Option<Variant>,
    /// Whether it, or a base of it, is built in.
    pub has_built_in: bool,
    /// By the name of each inherited rule.
    pub authors: HashMap<String, Author>,
}

fn names(document: &Yaml, section: &str) -> impl Iterator<Item = String> {
    document
        .get(section)
        .into_iter()
        .flat_map(Node::entries)
        .map(|entry| entry.key.to_string())
}

/// Lays the document of the template `own` over that of its base.
pub(super) fn merge(
    base: Merged,
    document: &Yaml,
    own: &str,
    based_on: &Yaml,
    reader: &mut Reader,
) -> Merged {
    let base_name = based_on.text().unwrap_or_default();
    let written = document.get("rename").map_or(&[][..], Node::entries).iter();
    let mut renames: Vec<_> = written
        .filter_map(|entry| Some((entry.key.to_string(), entry.value.text()?.to_owned(), false)))
        .collect();
    renames.sort_by_key(|rename| std::cmp::Reverse(rename.0.len()));
    let mut renamed = |text: &str| rename(text, &mut renames);

    let parts = base
        .document
        .get("private")
        .map_or(&[][..], Node::entries)
        .iter();
    let is_moved = parts
        .filter_map(|part| part.value.get("type")?.text())
        .any(|block| renamed(block) != block);
    // A template that is based on its own name takes the place of that one.
    let variant_of = if base_name == own {
        base.variant_of
    } else {
        Some(Variant {
            base: base_name.to_owned(),
            renamed: Vec::new(),
        })
    };
    let variant_of = variant_of.filter(|_| !is_moved).map(|mut variant| {
        variant
            .renamed
            .iter_mut()
            .for_each(|pair| pair.1 = renamed(&pair.1));
        let members = MERGED_ENTRIES
            .into_iter()
            .chain(["ports"])
            .flat_map(|section| names(&base.document, section));
        variant.renamed.extend(
            members
                .map(|name| (name.clone(), renamed(&name)))
                .filter(|pair| pair.0 != pair.1),
        );
        variant
    });

    let mut authors = HashMap::default();
    for rule in names(&base.document, "constraints") {
        let first = || Author {
            template: base_name.to_owned(),
            name: base_name.rsplit(':').next().unwrap_or_default().to_owned(),
        };
        let Author { template, name } = base.authors.get(&rule).cloned().unwrap_or_else(first);
        let (rule, new_name) = (renamed(&rule), renamed(&name));
        let over = document
            .get("constraints")
            .and_then(|rules| rules.get(&rule));
        if !over.is_some_and(|over| {
            over.text().is_some()
                || ["ocl", "acyclic", "consistent"]
                    .iter()
                    .any(|test| over.get(test).is_some())
        }) {
            authors.insert(
                rule,
                Author {
                    template: if new_name == name {
                        template
                    } else {
                        own.to_owned()
                    },
                    name: new_name,
                },
            );
        }
    }
    let mut merged = merge_documents(base.document, document, based_on, reader);
    // What a base says for another model is about the base's blocks.
    if is_moved && document.get(models::KEY).is_none() {
        models::take(&mut merged, models::KEY);
    }
    Merged {
        document: merged,
        has_built_in: base.has_built_in,
        variant_of,
        authors,
    }
}

/// The document with all that it inherits. Inherited text is placed at `basedOn`, where its author can act on it.
fn merge_documents(mut base: Yaml, document: &Yaml, based_on: &Yaml, reader: &mut Reader) -> Yaml {
    let written = reader.entries(document.get("rename"));
    let mut renames: Vec<_> = written
        .iter()
        .filter_map(|(from, to)| Some((from.text.clone(), reader.text(Some(to))?, false)))
        .collect();
    renames.sort_by_key(|rename| std::cmp::Reverse(rename.0.len()));
    let mut others = models::take(&mut base, models::KEY)
        .unwrap_or(Node::at(based_on.start, Kind::Map(Vec::new())));
    adopt_sections(&mut base, based_on, &mut renames);
    if let Kind::Map(entries) = &mut others.kind {
        for entry in entries {
            (entry.start, entry.end) = (based_on.start, based_on.end);
            adopt_sections(&mut entry.value, based_on, &mut renames);
            models::yield_to(&mut entry.value, document, 3);
        }
    }
    for (from, _) in written.iter().filter(|(from, _)| {
        renames
            .iter()
            .any(|rename| rename.0 == from.text && !rename.2)
    }) {
        reader.fail(
            Code::BadSpec,
            &from.span,
            format!("the base never says `{}`", from.text),
            "correct the word, or remove this line",
        );
    }
    overlay(&mut base, document, 0, reader);
    match models::take(&mut base, models::KEY) {
        Some(own) if matches!(own.kind, Kind::Map(_)) => models::lay(&mut others, &own, 4, true),
        Some(own) => others = own,
        None => {}
    }
    if let Kind::Map(sections) = &mut base.kind {
        sections.push(Entry::new(models::KEY, others));
    }
    base
}

fn adopt_sections(document: &mut Yaml, based_on: &Yaml, renames: &mut [(String, String, bool)]) {
    let Kind::Map(sections) = &mut document.kind else {
        return;
    };
    sections.retain(|section| !OWN_KEYS.contains(&&*section.key));
    for section in sections {
        (section.start, section.end) = (based_on.start, based_on.end);
        let named_levels = match &*section.key {
            "tree" => 0,
            key if key == "constraints" || MERGED_ENTRIES.contains(&key) => 1,
            _ => usize::MAX,
        };
        let renames = if section.key == "subject" {
            &mut []
        } else {
            &mut *renames
        };
        adopt(&mut section.value, based_on, renames, named_levels);
    }
}

/// Renames text, and keys down to `named_levels`; below that, keys belong to the spec language.
fn adopt(
    node: &mut Yaml,
    place: &Yaml,
    renames: &mut [(String, String, bool)],
    named_levels: usize,
) {
    (node.start, node.end) = (place.start, place.end);
    match &mut node.kind {
        Kind::Scalar(text, _) => *text = rename(text, renames).into(),
        Kind::List(items) => items
            .iter_mut()
            .for_each(|item| adopt(item, place, renames, named_levels)),
        Kind::Map(entries) => {
            for entry in entries {
                (entry.start, entry.end) = (place.start, place.end);
                if named_levels > 0 {
                    entry.key = rename(&entry.key, renames).into();
                }
                // Headers are what other people's files say, whatever the template is called.
                let renames = if named_levels == 0 && entry.key == "headers" {
                    &mut []
                } else {
                    &mut *renames
                };
                adopt(
                    &mut entry.value,
                    place,
                    renames,
                    named_levels.saturating_sub(1),
                );
            }
        }
        Kind::Null | Kind::Faulty(_) | Kind::Formatted(_) => {}
    }
}

/// Replaces whole words, and whole humps of camelCase words: `Part` in `hasPartId`, but not in `Party`.
fn rename(text: &str, renames: &mut [(String, String, bool)]) -> String {
    let (mut result, mut rest, mut in_word) = (String::new(), text, false);
    while let Some(next) = rest.chars().next() {
        let ends = |after: &str| !after.starts_with(char::is_lowercase);
        let starts = !in_word || !next.is_lowercase();
        let found = renames.iter_mut().find(|(from, ..)| {
            starts && !from.is_empty() && rest.strip_prefix(from.as_str()).is_some_and(ends)
        });
        let (taken, given) = rest.split_at(
            found
                .as_ref()
                .map_or(next.len_utf8(), |found| found.0.len()),
        );
        result += found.map_or(taken, |(_, to, used)| {
            *used = true;
            to
        });
        (rest, in_word) = (given, taken.ends_with(char::is_alphabetic));
    }
    result
}

/// Lays a map over another: a new key is added, an empty one is removed, and any other takes the old one's place.
fn overlay(base: &mut Yaml, own: &Yaml, depth: usize, reader: &mut Reader) {
    let Kind::Map(entries) = &mut base.kind else {
        return;
    };
    for (key, value) in reader.entries(Some(own)) {
        let placed = |value| Entry {
            key: key.text.clone().into(),
            start: key.span.range.start as u32,
            end: key.span.range.end as u32,
            value,
        };
        let Some(at) = entries.iter().position(|entry| entry.key == key.text) else {
            if value.is_nothing() && depth > 0 {
                let help = suggest(
                    &key.text,
                    entries.iter().map(|entry| &*entry.key),
                    "remove this line",
                );
                reader.fail(
                    Code::UnknownKey,
                    &key.span,
                    format!("the base has no `{}` to remove", key.text),
                    help,
                );
            } else {
                entries.push(placed(value.clone()));
            }
            continue;
        };
        let maps = matches!(
            (&value.kind, &entries[at].value.kind),
            (Kind::Map(_), Kind::Map(_))
        );
        if value.is_nothing() {
            entries.remove(at);
        } else if maps && depth < 2 && key.text != "example" {
            let mut merged = std::mem::take(&mut entries[at].value);
            overlay(&mut merged, value, depth + 1, reader);
            entries[at] = placed(merged);
        } else {
            entries[at] = placed(value.clone());
        }
    }
}
