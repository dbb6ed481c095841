//! Checks the OCL of private parts, ports and constraints.

use super::compiler::Compiler;
use crate::library::expression::require_boolean;
use crate::library::spec::{ConstraintSpec, Ocl, PartSpec, Role, Test};
use crate::library::template::{
    Constraint, Expression, Member, Part, Slot, Template, TemplateId, Type,
};
use crate::library::types::Types;
use crate::library::{Library, expression};
use crate::support::diagnostic::{Code, Diagnostic};
use crate::support::limits;
use plcs_ocl::Scope;
use plcs_ocl::tree::Form;

/// Each round settles the ports of one more level of templates, and only ports that feed on each other never settle.
const MOST_ROUNDS: usize = 2 * limits::TEMPLATE_NESTING;

/// Ports and `each` variables declare no type, and may read each other's, so they are inferred until nothing changes.
pub(super) fn infer_types(library: &mut Library, batch: &[TemplateId]) {
    for _ in 0..MOST_ROUNDS {
        let mut changed = false;
        for &id in batch.iter().rev() {
            let Some(spec) = library[id].spec.clone() else {
                continue;
            };
            let items = (0..library[id].first_port)
                .filter(|&slot| library[id].members[slot].role == Role::Item);
            let items = items.zip(spec.parts.iter().flat_map(|part| &part.each));
            let inferred: Vec<_> = items
                .chain(library[id].port_slots().zip(&spec.ports))
                .collect();
            for (slot, (_, ocl)) in inferred {
                let types = Types {
                    unsettled: true,
                    ..Types::new(library)
                };
                let checked = ocl.syntax.iter().find_map(|syntax| {
                    plcs_ocl::check(syntax, &types, &scope(&types, &library[id], None)).ok()
                });
                let Some((content, multiplicity)) =
                    checked.map(|checked| types.stored(&checked.root().result))
                else {
                    continue;
                };
                let member = &mut library.template_mut(id).members[slot];
                changed |= std::mem::replace(&mut member.content, content) != content;
                if member.role == Role::Port {
                    member.multiplicity = multiplicity;
                }
            }
        }
        if !changed {
            break;
        }
    }
}

/// The members as variables. Within the pair of an `each` part, the part and its variable are single.
fn scope(types: &Types, template: &Template, pair: Option<Slot>) -> Scope {
    let paired_name = pair.map(|part| &template.members[part + 1].name);
    let variables = template.members[..template.first_port]
        .iter()
        .enumerate()
        .map(|(slot, member)| {
            let in_pair = pair.is_some_and(|part| slot == part || slot == part + 1);
            let name = if !in_pair && Some(&member.name) == paired_name {
                String::new()
            } else {
                member.name.clone()
            };
            (
                name,
                types.ocl_type(member.content, member.multiplicity.is_many() && !in_pair),
            )
        });
    let mut scope = Scope::default();
    (scope.variables, scope.null_safe, scope.check_patterns) = (variables.collect(), true, true);
    scope
}

pub(super) fn compile(compiler: &mut Compiler) {
    let spec = compiler.spec;
    let slots: Vec<_> = (0..compiler.template().first_port)
        .filter(|&slot| compiler.template().members[slot].role == Role::Private)
        .collect();
    let mut parts: Vec<_> = slots
        .into_iter()
        .zip(&spec.parts)
        .map(|(slot, part)| compiler.part(slot, part))
        .collect();
    // An object that identifies another must be told apart from its like, even while it is still empty.
    let identifying: Vec<_> = parts
        .iter()
        .flat_map(|part| &part.identity)
        .flat_map(|expression| expression.reads.clone())
        .collect();
    parts
        .iter_mut()
        .for_each(|part| part.entity |= identifying.contains(&part.slot));
    let ports = spec
        .ports
        .iter()
        .filter_map(|(_, ocl)| compiler.value(ocl, None))
        .collect();
    let constraints = spec
        .constraints
        .iter()
        .filter_map(|constraint| compiler.constraint(constraint))
        .collect();
    let template = compiler.template_mut();
    (template.parts, template.ports, template.constraints) = (parts, ports, constraints);
}

impl Compiler<'_> {
    fn keep(&mut self, checked: Result<Expression, Vec<Diagnostic>>) -> Option<Expression> {
        checked
            .map_err(|findings| self.findings.extend(findings))
            .ok()
    }

    /// An expression that is computed while records come in, and whose value is stored.
    pub(super) fn value(&mut self, ocl: &Ocl, pair: Option<Slot>) -> Option<Expression> {
        let (types, template) = (self.types(), self.template());
        let checked = expression::check(
            ocl,
            &types,
            &scope(&types, template, pair),
            self.id,
            template.first_port,
        );
        let expression = self.keep(checked)?;
        let root = expression.ocl.root();
        if let Some(node) = root
            .descendants()
            .find(|node| matches!(node.form, Form::AllInstances(_)))
        {
            let message = "`allInstances` would depend on the order of the records here".into();
            self.fail(
                Code::OclType,
                &ocl.locate(&node.span),
                message,
                "use it only in constraints; a reference finds another record",
            );
        } else if matches!(
            root.result.innermost(),
            plcs_ocl::Type::Tuple(_) | plcs_ocl::Type::Classifier
        ) {
            let message = format!("{} cannot be kept", root.result.name(&self.types()));
            self.fail(
                Code::OclType,
                &ocl.locate(&root.span),
                message,
                "give text, a number, a flag, an object or a collection of them",
            );
        } else {
            return Some(expression);
        }
        None
    }

    fn part(&mut self, slot: Slot, part: &PartSpec) -> Part {
        let (model, pair) = (&self.library.model, part.each.as_ref().map(|_| slot));
        let is_distinct = part
            .distinct
            .as_ref()
            .is_some_and(|ocl| !self.spec.is_inherited(&ocl.scalar.span));
        let fault = match self.template().members[slot].content {
            Type::Value(_) => Some((
                "is a value type",
                "a port or a binding can compute a value; a private part is a block or a template",
            )),
            Type::Object(block) if model.is_select(block) || model[block].is_abstract => {
                Some(("is abstract", "name one of its concrete blocks"))
            }
            Type::Template(_) if !part.identity.is_empty() => Some((
                "is a template, so it takes no `identity`",
                "put `identity` on the blocks inside it",
            )),
            Type::Template(_) if is_distinct => Some((
                "is a template, so it takes no `distinct`",
                "put `distinct` on the blocks inside it",
            )),
            _ if is_distinct && !part.identity.is_empty() => {
                Some(("has both `identity` and `distinct`", "keep one"))
            }
            _ => None,
        };
        if let (Some((fault, help)), Some(name)) = (fault, &part.type_name) {
            self.fail(
                Code::BadSpec,
                &name.span,
                format!("{} {fault}", name.text),
                help,
            );
            self.template_mut().members[slot].content = Type::Unknown;
        }
        let each = part
            .each
            .as_ref()
            .and_then(|(_, ocl)| Some((slot + 1, self.value(ocl, None)?)));
        let (when, before) = (
            part.when.as_ref().and_then(|ocl| self.condition(ocl, pair)),
            self.findings.len(),
        );
        let distinct = part
            .distinct
            .as_ref()
            .and_then(|ocl| self.condition(ocl, pair));
        // A variant that has removed what its base's condition reads makes the object distinct always.
        let is_always_distinct = part.distinct.is_some() && distinct.is_none() && !is_distinct;
        if is_always_distinct {
            self.findings.truncate(before);
        }
        let identity = part
            .identity
            .iter()
            .filter_map(|ocl| self.value(ocl, pair))
            .collect();
        Part {
            slot,
            when,
            each,
            identity,
            distinct,
            entity: !part.identity.is_empty() || is_always_distinct,
        }
    }

    /// Whether the base has the same rule, and the members that it names are here as they are there.
    fn is_left_to_base(&self, own: &ConstraintSpec) -> bool {
        let (library, template) = (&*self.library, self.template());
        let Some(base) = template
            .base
            .map(|base| &library[base])
            .filter(|_| own.author.is_some())
        else {
            return false;
        };
        let texts = |rule: &ConstraintSpec| -> Vec<_> {
            rule.test.expressions().iter().map(Ocl::text).collect()
        };
        let is_same = |rule: &ConstraintSpec| {
            (&rule.name.text, rule.severity, &rule.message, texts(rule))
                == (&own.name.text, own.severity, &own.message, texts(own))
        };
        let is_named = |name: &str| {
            texts(own).iter().any(|text| {
                text.split(|c: char| !c.is_alphanumeric() && c != '_')
                    .any(|word| word == name)
            })
        };
        let is_kept = |member: &Member, own: &Member| {
            let is_narrower = matches!((own.content, member.content), (Type::Template(own), Type::Template(base))
                if library.is_kind_of(own, base));
            (own.content == member.content || is_narrower)
                && own.multiplicity.is_many() == member.multiplicity.is_many()
        };
        let mut named = base
            .members
            .iter()
            .zip(&template.inherited)
            .filter(|(member, _)| is_named(&member.name));
        base.spec
            .iter()
            .flat_map(|spec| &spec.constraints)
            .any(is_same)
            && named
                .all(|(member, own)| own.is_some_and(|own| is_kept(member, &template.members[own])))
    }

    fn condition(&mut self, ocl: &Ocl, pair: Option<Slot>) -> Option<Expression> {
        let checked = require_boolean(self.value(ocl, pair)?, ocl, &self.types());
        self.keep(checked)
    }

    fn constraint(&mut self, constraint: &ConstraintSpec) -> Option<Constraint> {
        let (library, template) = (&*self.library, self.template());
        // An inherited rule means its author's instances, or those of the sibling that was made of the author.
        let named = constraint
            .author
            .as_ref()
            .map_or((template.local_name(), self.id), |author| {
                let author_or_sibling = library
                    .lineage(self.id)
                    .find(|&id| library[id].name == author.template || library[id].base.is_none());
                (author.name.as_str(), author_or_sibling.unwrap_or(self.id))
            });
        let types = Types {
            own: Some(self.id),
            named: Some(named),
            ..self.types()
        };
        let mut scope = scope(&types, template, None);
        scope.variables.push((
            "self".into(),
            types.ocl_type(Type::Template(self.id), false),
        ));
        scope.null_safe = false;
        let compile = |ocl| expression::check(ocl, &types, &scope, self.id, template.first_port);
        let mut checked = constraint
            .test
            .expressions()
            .iter()
            .map(compile)
            .collect::<Vec<_>>();
        if let Test::Holds(ocl) = &constraint.test {
            checked = checked
                .into_iter()
                .map(|one| require_boolean(one?, ocl, &types))
                .collect();
        }
        let mut kept = checked
            .into_iter()
            .map(|one| self.keep(one))
            .collect::<Vec<_>>()
            .into_iter();
        let mut next = || kept.next().flatten();
        let test = match &constraint.test {
            Test::Holds(_) => Test::Holds(next()?),
            Test::Acyclic(_) => Test::Acyclic([next()?, next()?]),
            Test::Consistent(_) => Test::Consistent([next()?, next()?]),
        };
        Some(Constraint {
            name: constraint.name.text.clone(),
            message: constraint.message.clone(),
            severity: constraint.severity,
            test,
            is_left_to_base: self.is_left_to_base(constraint),
        })
    }
}
