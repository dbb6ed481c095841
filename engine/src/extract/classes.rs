//! A draft of reference data for the classes that a file has and the library lacks.

use super::matching::{self, Matching};
use crate::compile::Templates;
use crate::exchange::read::Received;
use crate::library::model::{Meaning, TermKind};
use crate::library::reference::{TermId, is_iri};
use crate::library::template::TemplateId;
use crate::rules;
use crate::store::{Captions, Cell, InstanceId, ObjectId, Origin, View};
use crate::support::diagnostic::{Code, Diagnostic, quoted};
use indexmap::IndexMap;
use serde_json::Value;

/// The classes that a term falls under, each with the reason.
type Parents = IndexMap<TermId, String>;

struct Uses<'v> {
    captions: Captions<'v>,
    unknown: IndexMap<ObjectId, Parents>,
}

pub fn draft_reference_data(
    engine: &Templates,
    templates: Vec<TemplateId>,
    mut file: Received,
) -> (String, Vec<Diagnostic>) {
    let (library, templates) = (&engine.library, matching::ranked(engine, templates, &[]));
    let graph = super::graph::Graph::new(library, &file.store);
    let mut matching = Matching::new(library, &graph, &templates, &[]);
    matching.is_lenient = true;
    let barred = vec![false; file.store.objects().len()];
    let selection = matching.select(&mut file.store, &barred);
    let view = View {
        library,
        store: &file.store,
    };
    let is_unknown = |&object: &ObjectId| {
        view.iri(object.into()).is_some() && view.term(object.into()).is_none()
    };
    let unknown = view
        .store
        .kept()
        .filter(is_unknown)
        .map(|object| (object, Parents::new()))
        .collect();
    let mut uses = Uses {
        captions: Captions::new(view),
        unknown,
    };
    selection
        .records
        .iter()
        .for_each(|&record| uses.add_restrictions(record));
    for at in 0..uses.unknown.len() {
        let Some((&term, _)) = uses.unknown.get_index(at) else {
            break;
        };
        uses.add_holders(term, graph.users(term));
    }
    let mut findings = Vec::new();
    uses.unknown.retain(|&term, _| {
        let (iri, at) = (
            view.iri(term.into()).unwrap_or_default().trim_ascii(),
            view.store[term].position as usize,
        );
        let help =
            "`extract --all` keeps what uses it as `$block` records; ask the sender for IRIs";
        let finding = || {
            Diagnostic::new(
                Code::UnknownClass,
                format!("{} is no IRI, so it cannot be declared", quoted(iri)),
                help,
            )
        };
        findings.extend((!is_iri(iri)).then(|| finding().at(&file.source.span(at..at)).warning()));
        is_iri(iri)
    });
    (uses.print(&file.source.name), findings)
}

impl Uses<'_> {
    /// What the restrictions of a record and of its parts ask of the classes there.
    fn add_restrictions(&mut self, record: InstanceId) {
        let (view, mut pending) = (self.captions.view, vec![record]);
        while let Some(instance) = pending.pop() {
            let template = &view.library[view.store[instance].template];
            for (slot, member) in template.public().iter().enumerate() {
                let values = view.store.slot_items(instance, slot);
                pending.extend(
                    values
                        .iter()
                        .filter_map(|value| value.instance())
                        .filter(|&part| view.store[part].origin == Origin::Part),
                );
                for restriction in &member.restrictions {
                    let mut classes = Vec::new();
                    values.iter().for_each(|&value| {
                        _ = view.follow(value, &restriction.path, false, &mut classes)
                    });
                    let is_met = restriction.some
                        && classes
                            .iter()
                            .any(|&class| rules::satisfies(view, class, restriction));
                    for (class, &parent) in classes.iter().filter_map(|class| class.object()).zip(
                        restriction
                            .to
                            .first()
                            .filter(|_| !is_met)
                            .into_iter()
                            .cycle(),
                    ) {
                        let Some(parents) = self.unknown.get_mut(&class) else {
                            continue;
                        };
                        parents.entry(parent).or_insert_with(|| {
                            let example = view
                                .caption(record.into())
                                .map_or(String::new(), |key| format!(", as for {}", quoted(&key)));
                            format!("it is `{}` of {}{example}", restriction.text, template.name)
                        });
                    }
                }
            }
        }
    }

    /// The library's own class of a name, if it has just one.
    fn built_in(&self, name: &str) -> Option<TermId> {
        let terms = &self.captions.view.library.terms;
        let mut named = terms.terms().filter(|(_, term)| {
            term.kind == TermKind::Class
                && !term.is_added
                && term
                    .name
                    .rsplit(':')
                    .next()
                    .is_some_and(|own| own.eq_ignore_ascii_case(name))
        });
        named.next().map(|own| own.0)
    }

    /// What follows from the objects that refer to a term, and from its name.
    fn add_holders(&mut self, term: ObjectId, users: impl Iterator<Item = ObjectId>) {
        let (captions, view) = (&self.captions, self.captions.view);
        let (model, terms) = (&view.library.model, &view.library.terms);
        let classed = |user| {
            view.store
                .owner(user)
                .filter(|_| captions.stands_in(user) == Meaning::Classes)
                .unwrap_or(user)
        };
        let holders: IndexMap<_, _> = users
            .map(classed)
            .map(|holder| (view.store[holder].block, holder))
            .collect();
        let (mut parents, local) = (
            self.unknown[&term].clone(),
            captions.text(term.into()).unwrap_or_default(),
        );
        for (block, holder) in holders {
            let is_text = matches!(
                captions.stands_in(holder),
                Meaning::Name | Meaning::Description
            );
            let name = model.name_classes.first().filter(|_| {
                is_text && (captions.is_name(holder) || captions.stands_in(holder) == Meaning::Name)
            });
            let example = quoted(&captions.title(holder));
            if let Some(class) = name.and_then(|name| self.built_in(name)) {
                parents.insert(
                    class,
                    format!(
                        "it is the class of a text, and seems to mean a name, as for {example}"
                    ),
                );
            } else if let Some(class) = model
                .lineage(block)
                .find_map(|own| self.built_in(&model[own].name))
            {
                parents
                    .entry(class)
                    .or_insert(format!("{} uses it, as {example} does", model[block].name));
            }
        }
        let is_class = model[view.store[term].block].stands_for == Some(TermKind::Class);
        if let Some(namesake) = self
            .built_in(&local)
            .filter(|&own| is_class && parents.keys().all(|&parent| terms.descends(own, parent)))
        {
            parents
                .entry(namesake)
                .or_insert("it has the same name, and is used as that is".into());
        }
        let all: Vec<_> = parents.keys().copied().collect();
        parents.retain(|&parent, _| {
            all.iter()
                .all(|&other| other == parent || !terms.descends(other, parent))
        });
        self.unknown.insert(term, parents);
    }

    /// A document for each namespace.
    fn print(&self, file: &str) -> String {
        let (view, mut namespaces) = (
            self.captions.view,
            IndexMap::<&str, [IndexMap<&str, &Parents>; 2]>::new(),
        );
        for (&term, parents) in &self.unknown {
            let iri = view.iri(Cell::from(term)).unwrap_or_default().trim_ascii();
            let cuts = iri
                .match_indices(['#', '/', ':'])
                .map(|own| own.0 + 1)
                .rev();
            let (namespace, name) = cuts
                .map(|at| iri.split_at(at))
                .find(|(namespace, name)| is_iri(namespace) && !name.is_empty())
                .unwrap_or((iri, ""));
            let kind = view.library.model[view.store[term].block]
                .stands_for
                .unwrap_or(TermKind::Class);
            namespaces.entry(namespace).or_default()[kind as usize].insert(name, parents);
        }
        let mut text = format!(
            "# The classes of {} that the library lacks. Each place is inferred from its use \
             there: check it.\n",
            quoted(file)
        );
        if namespaces.is_empty() {
            return text + "# There are none.\n";
        }
        // A prefix that some reference data has already would move that data to this namespace.
        let is_free = |prefix: &String| {
            view.library
                .terms
                .terms()
                .all(|(_, term)| term.name.split(':').next() != Some(prefix))
        };
        let prefixes = (1..)
            .map(|number| {
                if number == 1 {
                    "sender".to_owned()
                } else {
                    format!("sender{number}")
                }
            })
            .filter(is_free);
        for (prefix, (namespace, sections)) in prefixes.zip(namespaces) {
            text += &format!(
                "---\nreferenceData: {prefix}\nnamespace: {}\n",
                Value::from(namespace)
            );
            for ((section, link), terms) in [("classes", "subclassOf"), ("individuals", "memberOf")]
                .into_iter()
                .zip(sections)
            {
                text += &if terms.is_empty() {
                    String::new()
                } else {
                    format!("{section}:\n")
                };
                for (name, parents) in terms {
                    let is_plain = name.starts_with(char::is_alphabetic)
                        && name
                            .chars()
                            .all(|c| c.is_alphanumeric() || "_-".contains(c));
                    text += &format!(
                        "  {}:",
                        if is_plain {
                            name.to_owned()
                        } else {
                            Value::from(name).to_string()
                        }
                    );
                    text += &if parents.is_empty() {
                        " {} # its use says nothing of it\n".into()
                    } else {
                        format!("\n    {link}:\n")
                    };
                    for (&parent, reason) in parents {
                        text +=
                            &format!("      - {} # {reason}\n", view.library.terms[parent].name);
                    }
                }
            }
        }
        text
    }
}
