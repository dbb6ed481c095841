//! What there is to say about a template, a block, a select or a value type.

use super::example;
use crate::library::Library;
use crate::library::model::BlockId;
use crate::library::spec::{Role, Test};
use crate::library::template::{
    Constraint, Member, Restriction, Target, Template, TemplateId, Type,
};
use serde::Serialize;

/// The name of a type, and its page. A select without a name has a link for each alternative.
#[derive(Debug, Clone, Serialize)]
pub struct Link {
    pub name: String,
    pub page: Option<String>,
}

#[derive(Debug, Serialize)]
pub struct Row {
    pub name: String,
    pub kind: &'static str,
    pub types: Vec<Link>,
    pub multiplicity: String,
    pub description: String,
    /// Defaults, restrictions, conditions and expressions, a phrase for each.
    pub details: Vec<String>,
}

#[derive(Debug, Serialize)]
pub struct Rule {
    pub name: String,
    pub severity: &'static str,
    pub test: String,
    pub description: String,
}

#[derive(Debug, Default, Serialize)]
pub struct Entry {
    pub name: String,
    pub page: String,
    pub kind: &'static str,
    pub description: String,
    /// How much of its source was seen, in words.
    pub coverage: Option<&'static str>,
    pub source: Option<String>,
    pub notes: Option<String>,
    /// Types that it stands in some relation to, under the name of that relation.
    pub relatives: Vec<(&'static str, Vec<Link>)>,
    pub properties: Vec<Row>,
    pub parts: Vec<Row>,
    pub ports: Vec<Row>,
    pub bindings: Vec<(String, String)>,
    pub rules: Vec<Rule>,
}

/// The file of a type's page. A select may have the name of a block, so each kind has its prefix.
pub fn page(library: &Library, of: Type) -> Option<String> {
    let (name, model) = (library.type_name(of), &library.model);
    let stem = match of {
        Type::Template(_) => name.replace(':', "."),
        Type::Object(block) if !model.is_select(block) => format!("block-{name}"),
        Type::Object(select) if model.object_type(name) == Some(select) => format!("select-{name}"),
        Type::Value(_) => format!("value-{name}"),
        Type::Object(_) | Type::Unknown => return None,
    };
    Some(
        stem.replace(
            |c: char| !c.is_alphanumeric() && !matches!(c, '.' | '-' | '_'),
            "_",
        ) + ".html",
    )
}

pub fn links(library: &Library, of: Type) -> Vec<Link> {
    match (page(library, of), of) {
        (None, Type::Object(select)) if !library.model[select].members.is_empty() => {
            block_links(library, library.model[select].members.iter().copied())
        }
        (page, _) => vec![Link {
            name: library.type_name(of).to_owned(),
            page,
        }],
    }
}

fn block_links(library: &Library, blocks: impl Iterator<Item = BlockId>) -> Vec<Link> {
    blocks
        .flat_map(|block| links(library, Type::Object(block)))
        .collect()
}

impl Entry {
    pub fn new(library: &Library, of: Type) -> Entry {
        let (name, page) = (
            library.type_name(of).to_owned(),
            page(library, of).unwrap_or_default(),
        );
        let mut entry = Entry {
            name,
            page,
            ..Entry::default()
        };
        match of {
            Type::Template(template) => entry.add_template(library, &library[template]),
            Type::Object(block) => entry.add_block(library, block),
            Type::Value(value) => {
                (entry.kind, entry.description) = (
                    "value type",
                    library.model[value].description.clone().unwrap_or_default(),
                );
                entry.rules.extend(library.constraints(of).iter().map(rule));
            }
            Type::Unknown => {}
        }
        entry.relatives.retain(|relation| !relation.1.is_empty());
        entry
    }

    fn add_template(&mut self, library: &Library, template: &Template) {
        let Some(spec) = &template.spec else { return };
        (self.kind, self.description) = ("template", spec.description.trim().to_owned());
        (self.source, self.notes) = (spec.origin.page.clone(), spec.origin.notes.clone());
        self.coverage = spec.origin.coverage.map(|coverage| match coverage {
            "whole page" => "follows its whole PLCSlib page",
            "properties" => "has the properties of its PLCSlib page; the rest is reconstructed",
            "some properties" => {
                "has those properties of its PLCSlib page that were seen; the rest is reconstructed"
            }
            _ => "reconstructed, without a PLCSlib page",
        });
        let base = spec
            .based_on
            .as_ref()
            .and_then(|base| library.loaded(&base.text));
        self.relatives.push((
            "Based on",
            base.map_or(Vec::new(), |base| links(library, Type::Template(base))),
        ));
        self.add_properties(library, template);
        for (row, written) in self.properties.iter_mut().zip(&spec.properties) {
            row.description = written.description.trim().to_owned();
        }
        for (part, written) in template.parts.iter().zip(&spec.parts) {
            let each = part.each.iter().map(|(item, all)| {
                format!("for each {} in {}", template.members[*item].name, all.text)
            });
            let identity: Vec<_> = part
                .identity
                .iter()
                .map(|value| value.text.as_str())
                .collect();
            let identity =
                (!identity.is_empty()).then(|| format!("one for each {}", identity.join(", ")));
            let details = each
                .chain(part.when.iter().map(|when| format!("when {}", when.text)))
                .chain(identity)
                .collect();
            let description = written.description.trim().to_owned();
            self.parts.push(Row {
                description,
                ..row(library, &template.members[part.slot], details)
            });
        }
        for (slot, port) in template.port_slots().zip(&template.ports) {
            // A port that only shows a member has as many values as that.
            let shown = port
                .formula
                .as_path()
                .filter(|path| path.1.is_empty())
                .map_or(slot, |path| path.0);
            let multiplicity = template.members[shown].multiplicity.to_string();
            self.ports.push(Row {
                multiplicity,
                ..row(library, &template.members[slot], vec![port.text.clone()])
            });
        }
        for binding in &template.bindings {
            let values: Vec<_> = binding
                .values
                .iter()
                .map(|value| value.text.as_str())
                .collect();
            self.bindings
                .push((binding.text.clone(), values.join(", ")));
        }
        for constraint in &template.constraints {
            let written = spec
                .constraints
                .iter()
                .find(|written| written.name.text == constraint.name);
            let described = written
                .map(|written| written.description.trim())
                .filter(|text| !text.is_empty());
            let rule = rule(constraint);
            self.rules.push(Rule {
                description: described.map_or(rule.description.clone(), str::to_owned),
                ..rule
            });
        }
    }

    fn add_properties(&mut self, library: &Library, template: &Template) {
        for (slot, member) in template.public().iter().enumerate() {
            let mut details = Vec::new();
            details.extend(
                (template.primary == Some(slot)).then(|| "a bare value stands for it".to_owned()),
            );
            details.extend(
                (template.key.first() == Some(&slot))
                    .then(|| "other records name this one by it".to_owned()),
            );
            details.extend(
                member
                    .default
                    .iter()
                    .map(|default| format!("default: {}", example::json(default))),
            );
            for binding in &template.bindings {
                if let (Target::Member(path), [value]) = (&binding.target, &binding.values[..])
                    && path[0] == slot
                {
                    details.push(format!("default of {}: {}", binding.text, value.text));
                }
            }
            details.extend(
                member
                    .create
                    .map(|made| format!("a new value makes {}", library[made].name)),
            );
            details.extend(
                member
                    .restrictions
                    .iter()
                    .map(|restriction| restricted(library, restriction)),
            );
            self.properties.push(row(library, member, details));
        }
    }

    fn add_block(&mut self, library: &Library, block: BlockId) {
        let (model, own) = (&library.model, &library.model[block]);
        if model.is_select(block) {
            (self.kind, self.description) = ("select", "A choice of blocks.".into());
            return self
                .relatives
                .push(("One of", block_links(library, own.members.iter().copied())));
        }
        self.kind = "block";
        self.description = match (own.is_abstract, own.root) {
            (true, _) => "An abstract block.",
            (_, true) => "A block that stands by itself in an exchange file.",
            _ => "A block that stands inside another.",
        }
        .into();
        let makes = |template: &TemplateId| {
            library[*template]
                .parts
                .iter()
                .any(|part| library[*template].members[part.slot].content == Type::Object(block))
        };
        self.relatives = vec![
            (
                "Extends",
                block_links(library, model.lineage(block).skip(1)),
            ),
            (
                "Extended by",
                block_links(
                    library,
                    model
                        .blocks()
                        .filter(|&other| model[other].parent == Some(block)),
                ),
            ),
            (
                "Made by",
                library
                    .templates()
                    .filter(makes)
                    .flat_map(|id| links(library, Type::Template(id)))
                    .collect(),
            ),
        ];
        self.add_properties(library, &library[TemplateId(block.0)]);
        self.rules.extend(
            model
                .lineage(block)
                .flat_map(|block| library.constraints(Type::Object(block)))
                .map(rule),
        );
    }
}

fn row(library: &Library, member: &Member, details: Vec<String>) -> Row {
    let kind = match member.role {
        Role::Reference => "reference",
        Role::Part => "part",
        Role::Value => "value",
        Role::Private | Role::Item => "private",
        Role::Port => "port",
    };
    let (types, multiplicity) = (
        links(library, member.content),
        member.multiplicity.to_string(),
    );
    Row {
        name: member.name.clone(),
        kind,
        types,
        multiplicity,
        description: String::new(),
        details,
    }
}

fn restricted(library: &Library, restriction: &Restriction) -> String {
    let names: Vec<_> = restriction
        .to
        .iter()
        .map(|&class| library.terms[class].name.as_str())
        .collect();
    let (names, which) = (
        names.join(" or "),
        if restriction.some {
            "at least one"
        } else {
            "each"
        },
    );
    let wanted = if restriction.strict {
        format!("a proper subclass of {names}")
    } else {
        format!("{names} or a subclass")
    };
    format!(
        "RDL constraint {}: {which} {} is {wanted}",
        restriction.number, restriction.text
    )
}

fn rule(constraint: &Constraint) -> Rule {
    let test = match &constraint.test {
        Test::Holds(expression) => expression.text.clone(),
        Test::Acyclic([from, to]) => {
            format!("the links from {} to {} make no loop", from.text, to.text)
        }
        Test::Consistent([group, value]) => {
            format!(
                "records with the same {} have the same {}",
                group.text, value.text
            )
        }
    };
    let description = constraint.message.clone().unwrap_or_default();
    Rule {
        name: constraint.name.clone(),
        severity: constraint.severity.as_str(),
        test,
        description,
    }
}
