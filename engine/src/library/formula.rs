//! The common shapes of OCL, compiled to slot reads.
//!
//! Nearly every binding is a path, a union of paths or a test for presence. A [`Formula`] computes those without
//! building an OCL value. Whenever it meets anything else, the OCL evaluator computes the whole expression instead.

use super::slots::{ALWAYS, Slot, TemplateId, bit};
use crate::library::model::{BlockId, NameId};
use plcs_ocl::tree::{Form, Literal, Node};
use plcs_ocl::{Iteration, Kind, Operation, PropertyId, Type};

/// One step of navigation.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Access {
    Slot(u16),
    Property(NameId),
    /// To the containing object, if it is of this type.
    Owner(BlockId),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Hop {
    pub access: Access,
    pub many: bool,
    /// For a slot, the template that has it there. An instance of a variant may have it elsewhere.
    pub of: TemplateId,
}

impl Hop {
    pub fn slot(of: TemplateId, slot: Slot, many: bool) -> Hop {
        Hop {
            access: Access::Slot(slot as u16),
            many,
            of,
        }
    }

    pub fn from_object(access: Access, many: bool) -> Hop {
        Hop {
            access,
            many,
            of: TemplateId(0),
        }
    }
}

// As a property of OCL, a hop is two bits for its kind, one for `many`, and then a number. That of a slot has 15 bits
// for the template and 14 for the slot.
impl From<Hop> for PropertyId {
    fn from(hop: Hop) -> Self {
        let (kind, number) = match hop.access {
            Access::Slot(slot) => (0, u32::from(hop.of.0) << 14 | u32::from(slot)),
            Access::Property(name) => (1, name.0.into()),
            Access::Owner(block) => (2, block.0.into()),
        };
        PropertyId(kind << 30 | u32::from(hop.many) << 29 | number)
    }
}

impl From<PropertyId> for Hop {
    fn from(PropertyId(bits): PropertyId) -> Self {
        let many = bits >> 29 & 1 == 1;
        match bits >> 30 {
            0 => Hop::slot(
                TemplateId((bits >> 14 & 0x7FFF) as u16),
                (bits & 0x3FFF) as Slot,
                many,
            ),
            1 => Hop::from_object(Access::Property(NameId(bits as u16)), many),
            _ => Hop::from_object(Access::Owner(BlockId(bits as u16)), many),
        }
    }
}

#[derive(Debug, Clone)]
pub enum Formula {
    /// From the instance or object at hand. A template's member is the first hop.
    Path(Vec<Hop>),
    Navigate(Box<Formula>, Hop),
    First(Box<Formula>),
    /// The values of each, one after the other.
    Join(Vec<Formula>),
    Text(String),
    Boolean(bool),
    Null,
    /// Whether it has a value: for a collection, any item; otherwise, one that is not null.
    Present(Box<Formula>, bool),
    Not(Box<Formula>),
    /// `or` if the flag is set, otherwise `and`.
    Logic(bool, Box<[Formula; 2]>),
    If(Box<[Formula; 3]>),
    /// Left to the OCL evaluator.
    General,
}

/// Which variable of an expression is the thing at hand.
#[derive(Clone, Copy)]
pub enum Subject {
    /// The variable at this index is `self`, and those before it are the members of this template.
    Variable(usize, TemplateId),
    /// An iterator's variable.
    Local(usize),
}

impl Formula {
    /// The formula of an expression whose nested collections may be flattened.
    pub fn of(node: &Node, subject: Subject) -> Formula {
        match &node.plain().form {
            Form::Collection(Kind::Sequence, items)
                if items.iter().all(|item| item.1.is_none()) =>
            {
                Formula::Join(
                    items
                        .iter()
                        .map(|item| Formula::of(&item.0, subject))
                        .collect(),
                )
            }
            _ => Formula::exact(node, subject),
        }
    }

    /// The formula of an expression whose value must keep its shape.
    pub fn exact(node: &Node, subject: Subject) -> Formula {
        let lower = |node| Formula::exact(node, subject);
        let is_sequence = |node: &Node| matches!(node.result, Type::Collection(Kind::Sequence, _));
        match (&node.plain().form, subject) {
            (Form::Variable(index), Subject::Variable(own, template)) if *index < own => {
                Formula::Path(vec![Hop::slot(
                    template,
                    *index,
                    node.result.is_collection(),
                )])
            }
            (Form::Variable(_), Subject::Variable(..)) => Formula::Path(Vec::new()),
            (Form::Local(index), Subject::Local(own)) if *index == own => Formula::Path(Vec::new()),
            (Form::Literal(Literal::String(text)), _) => Formula::Text(text.clone()),
            (Form::Literal(Literal::Boolean(flag)), _) => Formula::Boolean(*flag),
            (Form::Literal(Literal::Null), _) => Formula::Null,
            (Form::Property(source, property), _) => lower(source).then((*property).into()),
            (Form::Loop(Iteration::Collect, locals, parts), _) => {
                match Formula::exact(&parts[1], Subject::Local(locals.start)) {
                    Formula::Path(hops) => hops.into_iter().fold(lower(&parts[0]), Formula::then),
                    _ => Formula::General,
                }
            }
            (Form::If(parts), _) => Formula::If(Box::new(parts.each_ref().map(lower))),
            (Form::Call(operation, operands), _) => match (operation, &operands[..]) {
                (Operation::First, [source]) => Formula::First(Box::new(lower(source))),
                (Operation::Union, [one, other]) if is_sequence(node) => {
                    Formula::Join(vec![lower(one), lower(other)])
                }
                (Operation::Not, [operand]) => Formula::Not(Box::new(lower(operand))),
                (Operation::And | Operation::Or, [one, other]) => Formula::Logic(
                    *operation == Operation::Or,
                    Box::new([lower(one), lower(other)]),
                ),
                (Operation::Implies, [one, other]) => Formula::Logic(
                    true,
                    Box::new([Formula::Not(Box::new(lower(one))), lower(other)]),
                ),
                (Operation::IsEmpty | Operation::NotEmpty, [source]) => {
                    let present = match &source.form {
                        Form::Call(Operation::ToSet, single)
                            if !single[0].result.is_collection() =>
                        {
                            Formula::Present(Box::new(lower(&single[0])), false)
                        }
                        _ => Formula::Present(Box::new(lower(source)), true),
                    };
                    if *operation == Operation::IsEmpty {
                        Formula::Not(Box::new(present))
                    } else {
                        present
                    }
                }
                _ => Formula::General,
            },
            _ => Formula::General,
        }
    }

    fn then(self, hop: Hop) -> Formula {
        match self {
            Formula::Path(hops) => Formula::Path([&hops[..], &[hop]].concat()),
            other => Formula::Navigate(Box::new(other), hop),
        }
    }

    /// For a path from a member: the member and the hops after it.
    #[inline]
    pub fn as_path(&self) -> Option<(Slot, &[Hop])> {
        match self {
            Formula::Path(hops) => match hops.split_first()? {
                (
                    Hop {
                        access: Access::Slot(slot),
                        ..
                    },
                    rest,
                ) => Some((Slot::from(*slot), rest)),
                _ => None,
            },
            _ => None,
        }
    }

    /// The slots of which one must hold a value for the formula to give anything but null, empty or false.
    pub fn guard(&self) -> u64 {
        match self {
            Formula::Navigate(source, _) => source.guard(),
            Formula::Present(source, _) => source.as_path().map_or(ALWAYS, |(slot, _)| bit(slot)),
            Formula::Join(all) => all.iter().fold(0, |guard, one| guard | one.guard()),
            Formula::Logic(true, pair) if pair.iter().all(Formula::is_test) => {
                pair[0].guard() | pair[1].guard()
            }
            Formula::Logic(false, pair) if pair[0].is_test() => pair[0].guard(),
            other => other.as_path().map_or(ALWAYS, |(slot, _)| bit(slot)),
        }
    }

    /// Whether it is true just when its guard is met.
    pub fn is_guard(&self) -> bool {
        match self {
            Formula::Present(source, _) => {
                matches!(source.as_path(), Some((slot, [])) if bit(slot) != ALWAYS)
            }
            Formula::Logic(true, pair) => pair.iter().all(Formula::is_guard),
            _ => false,
        }
    }

    /// Whether it is a Boolean that is never null.
    pub fn is_test(&self) -> bool {
        match self {
            Formula::Logic(_, pair) => pair.iter().all(Formula::is_test),
            other => matches!(other, Formula::Present(..)),
        }
    }

    /// The guard of a value that is bound: `false` is a value too.
    pub fn value_guard(&self) -> u64 {
        match self {
            Formula::Join(all) => all.iter().fold(0, |guard, one| guard | one.value_guard()),
            Formula::Present(..) | Formula::Logic(..) => ALWAYS,
            other => other.guard(),
        }
    }
}
