//! Checks the public properties, and compiles `primary`, `key` and restrictions.

use super::compiler::Compiler;
use crate::library::formula::Hop;
use crate::library::model::TermKind;
use crate::library::spec::{PropertySpec, RestrictionSpec, Role};
use crate::library::template::{Restriction, Slot, Type};
use crate::support::diagnostic::{Code, suggest};
use crate::support::text::fields::Word;

pub(super) fn compile(compiler: &mut Compiler) {
    let spec = compiler.spec;
    for (slot, property) in spec.properties.iter().enumerate() {
        compiler.check_property(slot, property);
    }
    let primary = spec
        .primary
        .as_ref()
        .and_then(|name| compiler.public_path(name, Type::Template(compiler.id)));
    if let Some(name) = spec
        .primary
        .as_ref()
        .filter(|_| primary.as_ref().is_some_and(|path| path.0.len() > 1))
    {
        compiler.fail(
            Code::BadSpec,
            &name.span,
            "`primary` is a path".into(),
            "name one property of this template",
        );
    }
    compiler.template_mut().primary = primary.and_then(|(path, _)| path.first().copied());
}

/// Runs once every template has its `primary`, which these paths follow.
pub(super) fn compile_paths(compiler: &mut Compiler) {
    let spec = compiler.spec;
    if let Some((mut path, last)) = spec
        .key
        .as_ref()
        .and_then(|key| compiler.public_path(key, Type::Template(compiler.id)))
    {
        path.extend(compiler.library.primary_path(last).0);
        compiler.template_mut().key = path;
    }
    for (slot, property) in spec.properties.iter().enumerate() {
        let restrictions = (1..)
            .zip(&property.restrictions)
            .filter_map(|(number, written)| compiler.restriction(slot, property, written, number))
            .collect();
        compiler.template_mut().members[slot].restrictions = restrictions;
    }
}

impl Compiler<'_> {
    fn check_property(&mut self, slot: Slot, property: &PropertySpec) {
        let (content, create) = (
            self.template().members[slot].content,
            self.template().members[slot].create,
        );
        let Some(type_name) = &property.type_name else {
            return;
        };
        if let Some(name) = &property.unit {
            let (unit, is_number) = (
                self.template().property(&name.text),
                self.library.is_number(content),
            );
            // A spec that is based on another may remove the unit, or give the property another type.
            if unit.is_none() && !self.spec.is_inherited(&name.span) {
                self.no_property::<()>(Type::Template(self.id), name, true);
            } else if !is_number && content != Type::Unknown && !self.spec.is_inherited(&name.span)
            {
                self.fail(
                    Code::BadSpec,
                    &name.span,
                    format!("`{}` is no number, so it has no unit", property.name.text),
                    "remove `unit`",
                );
            }
            self.template_mut().members[slot].unit = unit.filter(|_| is_number);
        }
        match (property.role, content) {
            (Role::Value, Type::Object(_) | Type::Template(_)) => {
                self.fail(
                    Code::BadSpec,
                    &type_name.span,
                    format!("{} is not a value type", type_name.text),
                    "move the property to `parts` or `references`",
                );
            }
            (Role::Reference, Type::Value(_)) => {
                self.fail(
                    Code::BadSpec,
                    &type_name.span,
                    format!("{} is a value type", type_name.text),
                    "move the property to `values`",
                );
            }
            _ => {}
        }
        if let (Some(name), Some(create)) = (&property.create, create)
            && content != Type::Unknown
            && self.library[create].spec.is_some()
        {
            if !self.library.fits(create, content) && !self.types().unsettled {
                self.fail(
                    Code::BindingType,
                    &name.span,
                    format!("{} gives no {}", name.text, type_name.text),
                    "name a template with a port of that type",
                );
            } else if property.role == Role::Reference
                && self.library[create]
                    .spec
                    .as_ref()
                    .is_some_and(|spec| spec.primary.is_none())
            {
                self.fail(
                    Code::BadSpec,
                    &name.span,
                    format!("{} cannot be made from a name", name.text),
                    "give it a `primary` property",
                );
            }
        }
    }

    /// A path of public properties, and the type at its end.
    pub(super) fn public_path(&mut self, path: &Word, mut at: Type) -> Option<(Vec<Slot>, Type)> {
        let mut slots = Vec::new();
        for segment in path.segments() {
            let found = if let Type::Template(template) = at {
                self.library[template]
                    .property(&segment.text)
                    .map(|slot| (slot, template))
            } else {
                None
            };
            let Some((slot, template)) = found else {
                return self.no_property(at, &segment, true);
            };
            slots.push(slot);
            at = self.library[template].members[slot].content;
        }
        Some((slots, at))
    }

    /// Reports a name that a type lacks, unless the type itself was wrong.
    pub(super) fn no_property<T>(&mut self, of: Type, name: &Word, only_public: bool) -> Option<T> {
        let names = match of {
            Type::Unknown => return None,
            Type::Template(template) if self.library[template].spec.is_none() => return None,
            Type::Template(template) if only_public => self.library[template]
                .public()
                .iter()
                .map(|member| member.name.clone())
                .collect(),
            _ => self.types().names(of),
        };
        let message = format!(
            "{} has no property `{}`",
            self.library.type_name(of),
            name.text
        );
        self.fail(
            Code::UnknownProperty,
            &name.span,
            message,
            suggest(
                &name.text,
                names,
                "`engine show` lists the properties of a template or a block",
            ),
        );
        None
    }

    /// The hops from a value of the property to its class, and the class's type.
    fn class_path(&mut self, mut at: Type, path: Option<&Word>) -> Option<(Vec<Hop>, Type)> {
        let mut hops = Vec::new();
        for segment in path.map(Word::segments).unwrap_or_default() {
            let public = if let Type::Template(id) = at {
                self.library[id].property(&segment.text).map(|slot| {
                    (
                        Hop::slot(id, slot, true),
                        self.library[id].members[slot].content,
                    )
                })
            } else {
                None
            };
            let Some((hop, next)) = public.or_else(|| self.types().hop(at, &segment.text)) else {
                return self.no_property(at, &segment, true);
            };
            hops.push(hop);
            at = next;
        }
        for slot in self.library.primary_path(at).0 {
            let Type::Template(id) = at else { break };
            hops.push(Hop::slot(id, slot, true));
            at = self.library[id].members[slot].content;
        }
        Some((hops, at))
    }

    fn restriction(
        &mut self,
        slot: Slot,
        property: &PropertySpec,
        written: &RestrictionSpec,
        number: usize,
    ) -> Option<Restriction> {
        let find = |name: &Word| {
            self.library
                .terms
                .find(&name.text)
                .map_err(|finding| self.findings.push(finding.at(&name.span)))
                .ok()
        };
        let to: Vec<_> = written.to.iter().map(find).collect();
        let (path, end) =
            self.class_path(self.template().members[slot].content, written.path.as_ref())?;
        let (to, model) = (
            to.into_iter().collect::<Option<Vec<_>>>()?,
            &self.library.model,
        );
        let text = written
            .path
            .iter()
            .fold(property.name.text.clone(), |text, path| {
                format!("{text}.{}", path.text)
            });
        let block = match end {
            Type::Object(block) if model.takes_terms(block) => block,
            Type::Unknown => return None,
            _ => {
                let message = format!("`{text}` is {}, not a class", self.library.type_name(end));
                self.fail(
                    Code::BadSpec,
                    &written.path.as_ref().unwrap_or(&property.name).span,
                    message,
                    "give the `path` to a class, such as `role`",
                );
                return None;
            }
        };
        let takes = |kind: TermKind| model.term_block(block, kind).is_some();
        let default = Some(&to[..]).and_then(|to| if let [only] = to { Some(*only) } else { None });
        let default =
            default.filter(|&term| !written.strict && takes(self.library.terms[term].kind));
        Some(Restriction {
            id: self.library.next_restriction(),
            number,
            path,
            text,
            to,
            strict: written.strict,
            some: written.some,
            default,
        })
    }
}
