//! Comparisons and constraints whose result no data can change.

use crate::compile::compiler::Compiler;
use crate::library::formula::{Access, Formula, Hop};
use crate::library::model::Base;
use crate::library::spec::Test;
use crate::library::template::{Expression, Type};
use crate::library::types::Types;
use crate::support::dates;
use crate::support::diagnostic::{Code, Diagnostic, quoted};
use plcs_ocl::tree::{Form, Literal, Node};
use plcs_ocl::{Iteration, Operation, Type as OclType};
use std::ops::Range;

pub fn check(compiler: &mut Compiler) {
    let (template, types) = (compiler.template(), compiler.types());
    let mut found = Vec::new();
    let constraints = template
        .constraints
        .iter()
        .filter(|rule| !rule.is_left_to_base);
    for expression in compiler
        .expressions()
        .chain(constraints.clone().flat_map(|rule| rule.test.expressions()))
    {
        let lint = Lint {
            types: &types,
            expression,
        };
        found.extend(
            expression
                .ocl
                .root()
                .descendants()
                .filter_map(|node| Some(lint.fault(node)?.at(&expression.locate(node)))),
        );
    }
    let whens = template.parts.iter().flat_map(|part| &part.when);
    for condition in constraints
        .filter_map(|rule| {
            if let Test::Holds(condition) = &rule.test {
                Some(condition)
            } else {
                None
            }
        })
        .chain(whens)
    {
        let is_reported = found
            .iter()
            .flat_map(|finding| &finding.0.span)
            .any(|span| condition.span.range.contains(&span.range.start));
        let fault = Lint {
            types: &types,
            expression: condition,
        }
        .fixed_condition()
        .filter(|_| !is_reported);
        found.extend(fault.map(|finding| finding.at(&condition.locate(condition.ocl.root()))));
    }
    compiler
        .findings
        .extend(found.into_iter().map(Diagnostic::warning));
}

struct Lint<'l> {
    types: &'l Types<'l>,
    expression: &'l Expression,
}

fn reads_local(node: &Node, locals: &Range<usize>) -> bool {
    node.descendants().any(|inner| {
        matches!(inner.form, Form::Local(local) | Form::Take(local)
            if locals.contains(&local))
    })
}

fn number(node: &Node) -> Option<f64> {
    match node.plain().form {
        Form::Literal(Literal::Integer(integer)) => Some(integer as f64),
        Form::Literal(Literal::Real(real)) => Some(real),
        _ => None,
    }
}

impl Lint<'_> {
    fn text(&self, node: &Node) -> &str {
        self.expression
            .source
            .get(node.span.clone())
            .unwrap_or_default()
    }

    fn fixed(&self, node: &Node, reason: &str, help: impl Into<String>) -> Option<Diagnostic> {
        Some(Diagnostic::new(
            Code::FixedResult,
            format!(
                "no data can change the result of {}: {reason}",
                quoted(self.text(node))
            ),
            help,
        ))
    }

    fn fault(&self, node: &Node) -> Option<Diagnostic> {
        use Operation::{
            AtLeast, AtMost, Count, Equal, Excludes, ExcludesAll, Greater, Includes, IncludesAll,
            Less, Unequal,
        };
        match &node.form {
            Form::Call(
                operation @ (Equal | Unequal | Less | Greater | AtMost | AtLeast),
                operands,
            ) if operands.len() == 2 => {
                self.comparison(node, *operation, &operands[0], &operands[1])
            }
            Form::Call(
                operation @ (Includes | Excludes | Count | IncludesAll | ExcludesAll),
                operands,
            ) => {
                let [
                    Node {
                        result: OclType::Collection(_, item),
                        ..
                    },
                    sought,
                ] = &operands[..]
                else {
                    return None;
                };
                let wanted = match &sought.result {
                    OclType::Collection(_, wanted)
                        if matches!(operation, IncludesAll | ExcludesAll) =>
                    {
                        wanted
                    }
                    other => other,
                };
                let help = match wanted.is_collection() {
                    true => {
                        "use `includesAll`, `excludesAll` or `exists`, or take one value with \
                         `->first()`"
                    }
                    false => {
                        "look for a value of the same type, or navigate to the values to look among"
                    }
                };
                let reason = format!(
                    "it looks for {} among {}",
                    wanted.name(self.types),
                    item.name(self.types)
                );
                if self.can_equal(item, wanted) {
                    self.date_against_text(node, Equal, &operands[0], sought)
                } else {
                    self.fixed(node, &reason, help)
                }
            }
            Form::Loop(Iteration::IsUnique, locals, parts) if !reads_local(&parts[1], locals) => {
                let help = "its names are read from the record at hand; name a property of the \
                            items, and see that they are instances of the template and not of a \
                            block";
                self.fixed(
                    node,
                    "its key ignores the item, so it fails as soon as there are two",
                    help,
                )
            }
            _ => None,
        }
    }

    fn comparison(
        &self,
        node: &Node,
        operation: Operation,
        one: &Node,
        other: &Node,
    ) -> Option<Diagnostic> {
        if !self.can_equal(&one.result, &other.result) {
            let reason = format!(
                "it compares {} with {}",
                one.result.name(self.types),
                other.result.name(self.types)
            );
            let help = match (&one.result, &other.result) {
                (OclType::Collection(..), OclType::Collection(..)) => {
                    "make them the same kind, as with `->asSet()`, of the same type"
                }
                (OclType::Collection(..), _) | (_, OclType::Collection(..)) => {
                    "use `->includes(…)`, `->forAll(…)` or `->first()`"
                }
                (OclType::Class(_), _) | (_, OclType::Class(_)) => {
                    "navigate to the value to compare, as in `title.name.value`"
                }
                (OclType::Boolean, _) | (_, OclType::Boolean) => {
                    "compare a flag with true or false"
                }
                _ => {
                    "write both as numbers or both as text, with `toString()`, `toInteger()` or \
                     `toReal()`"
                }
            };
            return self.fixed(node, &reason, help);
        }
        if self.text(one) == self.text(other)
            && !self.text(one).is_empty()
            && one.span != other.span
        {
            return self.fixed(node, "both sides are the same", "change one of them");
        }
        let mirrored = match operation {
            Operation::Less => Operation::Greater,
            Operation::Greater => Operation::Less,
            Operation::AtMost => Operation::AtLeast,
            Operation::AtLeast => Operation::AtMost,
            same => same,
        };
        let mut sides = [(operation, one, other), (mirrored, other, one)].into_iter();
        sides.find_map(|(operation, value, literal)| {
            self.size(node, operation, value, literal)
                .or_else(|| self.date_against_text(node, operation, value, literal))
        })
    }

    /// A size against a number that every size, or none, satisfies.
    fn size(
        &self,
        node: &Node,
        operation: Operation,
        value: &Node,
        literal: &Node,
    ) -> Option<Diagnostic> {
        let (Form::Call(Operation::Size, operands), bound) =
            (&value.plain().form, number(literal)?)
        else {
            return None;
        };
        let is_single = matches!(&operands[0].plain().form, Form::Call(Operation::ToSet, single)
            if !single[0].result.is_collection());
        let sizes = if is_single {
            vec![0.0, 1.0]
        } else {
            vec![0.0, bound.floor().max(0.0), bound.floor().max(0.0) + 1.0]
        };
        let holds = |size: &f64| match operation {
            Operation::Less => *size < bound,
            Operation::Greater => *size > bound,
            Operation::AtMost => *size <= bound,
            Operation::AtLeast => *size >= bound,
            _ => *size == bound,
        };
        match (
            sizes.iter().all(holds) || !sizes.iter().any(holds),
            is_single,
        ) {
            (false, _) => None,
            (true, true) => self.fixed(
                node,
                "`->size()` of a single value is 0 or 1",
                "for the length of a text, write `.size()`",
            ),
            (true, false) => self.fixed(
                node,
                "a size is a whole number, and never negative",
                "compare it with another number",
            ),
        }
    }

    /// Dates are compared as text, in the standard's form.
    fn date_against_text(
        &self,
        node: &Node,
        operation: Operation,
        value: &Node,
        literal: &Node,
    ) -> Option<Diagnostic> {
        let Form::Literal(Literal::String(text)) = &literal.plain().form else {
            return None;
        };
        let is_date = matches!(self.content(value)?, Type::Value(own)
            if self.types.library.model[own].base == Base::DateTime);
        // Every moment of a day or a year comes after the text that it starts with, which is right for `<` and `>=`.
        let rest = "0001-01-01T00:00:00Z"
            .get(text.len()..)
            .filter(|_| text.len() >= 4)
            .unwrap_or("?");
        let is_start = dates::is_standard(&format!("{text}{rest}"));
        if !is_date
            || dates::is_standard(text)
            || (is_start && matches!(operation, Operation::Less | Operation::AtLeast))
        {
            return None;
        }
        let full =
            dates::parse(text, None).map_or("2024-03-01T00:00:00Z".to_owned(), |date| date.text);
        let end = full
            .strip_suffix("T00:00:00Z")
            .map_or(String::new(), |day| {
                format!(", or '{day}T23:59:59Z' for the end of that day")
            });
        let message = format!(
            "{} compares a date with {} as text, which is not the form that dates have",
            quoted(self.text(node)),
            quoted(text)
        );
        Some(Diagnostic::new(
            Code::FixedResult,
            message,
            format!("write '{full}'{end}"),
        ))
    }

    /// The declared type of the property that a node reads.
    fn content(&self, node: &Node) -> Option<Type> {
        let library = self.types.library;
        match &node.plain().form {
            Form::Variable(slot) => library[self.expression.template].members
                [..library[self.expression.template].first_port]
                .get(*slot)
                .map(|member| member.content),
            Form::Property(source, property) => match (Hop::from(*property), &source.result) {
                (
                    Hop {
                        access: Access::Slot(slot),
                        of,
                        ..
                    },
                    _,
                ) => Some(library[of].members.get(usize::from(slot))?.content),
                (_, OclType::Class(class)) => {
                    let name = self.text(node).rsplit('.').next()?.trim();
                    Some(self.types.hop((*class).into(), name)?.1)
                }
                _ => None,
            },
            Form::Loop(Iteration::Collect, _, parts) => self.content(&parts[1]),
            Form::Call(
                Operation::First
                | Operation::Last
                | Operation::ToSet
                | Operation::Max
                | Operation::Min,
                operands,
            ) => self.content(operands.first()?),
            _ => None,
        }
    }

    /// Whether some value of one type equals one of the other.
    fn can_equal(&self, one: &OclType, other: &OclType) -> bool {
        let library = self.types.library;
        let is_open = |own: &OclType| {
            matches!(
                own,
                OclType::Any | OclType::Void | OclType::Invalid | OclType::Unknown
            )
        };
        let is_number = |own: &OclType| {
            matches!(
                own,
                OclType::Integer | OclType::Real | OclType::UnlimitedNatural
            )
        };
        match (one, other) {
            _ if is_open(one) || is_open(other) || (is_number(one) && is_number(other)) => true,
            (OclType::Collection(kind, one), OclType::Collection(other_kind, other)) => {
                (kind == other_kind || [kind, other_kind].contains(&&plcs_ocl::Kind::Collection))
                    && self.can_equal(one, other)
            }
            (OclType::Class(one), OclType::Class(other)) => {
                match ((*one).into(), (*other).into()) {
                    (Type::Object(one), Type::Object(other)) => library.model.overlaps(one, other),
                    (Type::Template(one), Type::Template(other)) => {
                        library.is_kind_of(one, other) || library.is_kind_of(other, one)
                    }
                    _ => false,
                }
            }
            _ => std::mem::discriminant(one) == std::mem::discriminant(other),
        }
    }

    /// A whole condition that reads nothing, or that asks only whether a required property is there.
    fn fixed_condition(&self) -> Option<Diagnostic> {
        let (root, template) = (
            self.expression.ocl.root(),
            &self.types.library[self.expression.template],
        );
        if !root
            .descendants()
            .any(|node| matches!(node.form, Form::Variable(_) | Form::AllInstances(_)))
        {
            return self.fixed(
                root,
                "it reads no property",
                "name the property that it is about, or remove it",
            );
        }
        let tested = match &self.expression.formula {
            Formula::Not(inner) => &**inner,
            other => other,
        };
        let Formula::Present(source, _) = tested else {
            return None;
        };
        let member = source
            .as_path()
            .filter(|path| path.1.is_empty())
            .and_then(|path| template.public().get(path.0))?;
        // A variant may require what is optional in its base.
        let is_own = template
            .spec
            .as_ref()
            .is_some_and(|spec| !spec.is_inherited(&self.expression.span));
        self.fixed(
            root,
            &format!("`{}` is required", member.name),
            "make it optional with `multiplicity: 0..1`, or remove the test",
        )
        .filter(|_| member.multiplicity.min > 0 && is_own)
    }
}
