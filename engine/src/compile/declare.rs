//! The first stage: finds every template that is needed, and gives each member its slot and declared type.

use crate::library::Library;
use crate::library::model::Multiplicity;
use crate::library::spec::{Catalog, Role, Spec};
use crate::library::template::{Member, Template, TemplateId, Type};
use crate::support::diagnostic::{Code, Diagnostic, quoted, suggest};
use crate::support::text::fields::Word;
use std::sync::Arc;

/// Slots are numbered in 16 bits.
const MOST_MEMBERS: usize = 10_000;

pub(super) fn all(
    library: &mut Library,
    catalog: &Catalog,
    name: &str,
    findings: &mut Vec<Diagnostic>,
) -> Vec<TemplateId> {
    let mut declarer = Declarer {
        library,
        catalog,
        findings,
        batch: Vec::new(),
    };
    declarer.template(name);
    let mut next = 0;
    while let Some(&id) = declarer.batch.get(next) {
        next += 1;
        if let Some(spec) = catalog.spec(&declarer.library[id].name, declarer.findings) {
            let template = declarer.declare(spec);
            *declarer.library.template_mut(id) = template;
        }
    }
    for &id in &declarer.batch {
        inherit_slots(declarer.library, id);
    }
    declarer.batch
}

/// Finds where a variant has each member of its base.
fn inherit_slots(library: &mut Library, id: TemplateId) {
    // A user's template may hide a built-in one, and be based on a variant of that.
    if library.lineage(id).skip(1).any(|base| base == id) {
        library.template_mut(id).base = None;
    }
    let template = &library[id];
    let Some((base, variant)) = template.base.zip(
        template
            .spec
            .as_ref()
            .and_then(|spec| spec.variant_of.as_ref()),
    ) else {
        return;
    };
    let own = |member: &Member| {
        let name = variant
            .renamed
            .iter()
            .find(|pair| pair.0 == member.name)
            .map_or(&member.name, |pair| &pair.1);
        template.members.iter().position(|own| {
            own.name == *name && (own.role == Role::Port) == (member.role == Role::Port)
        })
    };
    library.template_mut(id).inherited = library[base].members.iter().map(own).collect();
}

struct Declarer<'d> {
    library: &'d mut Library,
    catalog: &'d Catalog,
    findings: &'d mut Vec<Diagnostic>,
    batch: Vec<TemplateId>,
}

impl Declarer<'_> {
    fn template(&mut self, name: &str) -> Option<TemplateId> {
        self.library.loaded(name).or_else(|| {
            let id = self
                .catalog
                .has(name)
                .then(|| self.library.reserve(name))??;
            self.batch.push(id);
            Some(id)
        })
    }

    fn named_template(&mut self, name: &Word) -> Option<TemplateId> {
        // A page writes a constraint block after the template that owns it: `Context:Owner:Name`.
        let ends = name
            .text
            .split_once(':')
            .zip(name.text.rsplit_once(':'))
            .map(|(first, last)| format!("{}:{}", first.0, last.1));
        let found = self.template(&name.text).or_else(|| self.template(&ends?));
        if found.is_none() {
            self.findings
                .push(self.catalog.unknown(&name.text).at(&name.span));
        }
        found
    }

    fn content(&mut self, name: Option<&Word>) -> Type {
        let Some(name) = name else {
            return Type::Unknown;
        };
        let model = &self.library.model;
        if model.local(&name.text).contains(':') {
            return self
                .named_template(name)
                .map_or(Type::Unknown, Type::Template);
        }
        let found = model
            .object_type(&name.text)
            .map(Type::Object)
            .or(model.value_type(&name.text).map(Type::Value));
        found.unwrap_or_else(|| {
            let local = model.local(&name.text);
            let help = match self
                .catalog
                .names()
                .iter()
                .find(|known| known.rsplit(':').next() == Some(local))
            {
                Some(template) => {
                    format!("did you mean `{template}`? A template is written with its context")
                }
                None => suggest(
                    local,
                    model.type_names(),
                    "name a block, a select, a value type, or a template as `Context:Name`",
                ),
            };
            self.findings.push(
                Diagnostic::new(
                    Code::UnknownBlock,
                    format!("the model has no block or type {}", quoted(local)),
                    help,
                )
                .at(&name.span),
            );
            Type::Unknown
        })
    }

    fn declare(&mut self, mut spec: Spec) -> Template {
        if spec.properties.len() + 2 * spec.parts.len() + spec.ports.len() > MOST_MEMBERS {
            let message = format!("the template has more than {MOST_MEMBERS} members");
            self.findings.push(
                Diagnostic::new(Code::Limit, message, "split it into several").at(&spec.name.span),
            );
            return Template {
                name: spec.name.text,
                ..Template::default()
            };
        }
        self.drop_repeated_names(&mut spec);
        let mut members = Vec::new();
        for property in &spec.properties {
            let content = self.content(property.type_name.as_ref());
            let content = if property.multiplicity.is_some() {
                content
            } else {
                Type::Unknown
            };
            let member = Member::new(
                &property.name.text,
                property.role,
                content,
                property.multiplicity.unwrap_or(Multiplicity::OPTIONAL),
            );
            let create = property
                .create
                .as_ref()
                .and_then(|name| self.named_template(name));
            members.push(Member {
                default: property.default.clone(),
                create,
                ..member
            });
            property.default.iter().for_each(|default| {
                default.walk(&mut |node| {
                    _ = node
                        .get("$template")
                        .and_then(|name| self.template(name.text()?))
                })
            });
        }
        for part in &spec.parts {
            members.push(Member::new(
                &part.name.text,
                Role::Private,
                self.content(part.type_name.as_ref()),
                part.multiplicity,
            ));
            members.extend(part.each.iter().map(|(variable, _)| {
                Member::new(&variable.text, Role::Item, Type::Unknown, Multiplicity::ANY)
            }));
        }
        let first_port = members.len();
        members.extend(spec.ports.iter().map(|(name, _)| {
            Member::new(
                &name.text,
                Role::Port,
                Type::Unknown,
                Multiplicity::OPTIONAL,
            )
        }));
        for name in spec
            .expressions()
            .flat_map(|ocl| &ocl.syntax)
            .flat_map(|syntax| syntax.names())
            .filter(|name| name.contains(':'))
        {
            self.template(&name.replace("::", ":"));
        }
        Template {
            name: spec.name.text.clone(),
            public_count: spec.properties.len(),
            first_port,
            members,
            base: spec
                .variant_of
                .as_ref()
                .and_then(|variant| self.template(&variant.base)),
            spec: Some(Arc::new(spec)),
            ..Template::default()
        }
    }

    /// Properties, private parts and `each` variables share one scope. Two `each` may use the same variable.
    fn drop_repeated_names(&mut self, spec: &mut Spec) {
        let mut seen = std::collections::HashMap::<String, Word>::new();
        let mut is_new = |name: &Word, keep: bool| {
            let Some(first) = seen.get(&name.text) else {
                seen.extend(keep.then(|| (name.text.clone(), name.clone())));
                return true;
            };
            let finding = Diagnostic::new(
                Code::RepeatedName,
                format!("the name `{}` is used twice", name.text),
                "rename one",
            );
            self.findings.push(
                finding
                    .at(&name.span)
                    .related(&first.span, "first used here"),
            );
            false
        };
        spec.properties
            .retain(|property| is_new(&property.name, true));
        spec.parts.retain(|part| is_new(&part.name, true));
        spec.parts
            .iter()
            .flat_map(|part| &part.each)
            .for_each(|(variable, _)| _ = is_new(variable, false));
    }
}
