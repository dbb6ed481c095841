//! The content of a complex type, as elements in a row or as a choice among them.

use super::schema::{DEPTH, Schemas, Tag};
use crate::library::model::Multiplicity;
use crate::support::diagnostic::Diagnostic;

/// What an element holds.
#[derive(Clone, Copy)]
pub enum Holds<'s> {
    Reference,
    Block(&'s str),
    /// A simple type by its name, or the tag that declares one without a name.
    Value(&'s str, Option<&'s Tag>),
    /// A complex type that is no block.
    Wrapper(&'s Tag),
}

#[derive(Clone, Copy)]
pub struct Element<'s> {
    pub name: &'s str,
    pub holds: Holds<'s>,
    pub occurs: Multiplicity,
    pub tag: &'s Tag,
}

/// A wrapper, as a choice that is made some number of times.
pub struct Alternatives<'s> {
    /// The name of its group or of its type, if that says all of it.
    pub name: Option<&'s str>,
    pub elements: Vec<Element<'s>>,
    pub attributes: Vec<&'s Tag>,
    pub picks: Multiplicity,
    pub may_be_empty: bool,
}

pub fn occurs(tag: &Tag) -> Multiplicity {
    let bound = |key| {
        tag.get(key)
            .map_or(1, |text| text.trim().parse().unwrap_or(u32::MAX))
    };
    Multiplicity {
        min: bound("minOccurs"),
        max: bound("maxOccurs"),
    }
}

fn times(one: Multiplicity, other: Multiplicity) -> Multiplicity {
    Multiplicity {
        min: one.min.saturating_mul(other.min),
        max: one.max.saturating_mul(other.max),
    }
}

fn particles(tag: &Tag) -> impl Iterator<Item = &Tag> {
    tag.children.iter().filter(|child| {
        !matches!(
            &*child.name,
            "attribute" | "attributeGroup" | "anyAttribute"
        )
    })
}

impl<'s> Schemas<'s> {
    pub fn element(&self, tag: &'s Tag) -> Option<Element<'s>> {
        let declared = tag
            .get("ref")
            .map_or(Some(tag), |name| self.tag("element", name))?;
        let holds = match (declared.get("type"), declared.child("complexType")) {
            (Some(name), _) if self.has_attribute(name, "uidRef") => Holds::Reference,
            (Some(name), _) if self.is_block(name) => Holds::Block(name),
            (Some(name), _) => self
                .tag("complexType", name)
                .map_or(Holds::Value(name, None), Holds::Wrapper),
            (None, Some(inner)) => Holds::Wrapper(inner),
            (None, None) => {
                Holds::Value(declared.get("name")?, Some(declared.child("simpleType")?))
            }
        };
        Some(Element {
            name: declared.get("name")?,
            holds,
            occurs: occurs(tag),
            tag,
        })
    }

    /// The attributes that a complex type declares itself, and the tags of those that cannot be followed.
    pub fn attributes(&self, body: &'s Tag) -> Vec<&'s Tag> {
        let (mut all, mut pending, mut steps) = (Vec::new(), vec![body], 0);
        while let Some(holder) = pending.pop() {
            for tag in &holder.children {
                steps += 1;
                match (
                    tag.name.as_str(),
                    tag.get("ref")
                        .and_then(|name| self.tag("attributeGroup", name)),
                ) {
                    ("attributeGroup", Some(group)) if steps < 10_000 => pending.push(group),
                    ("attribute" | "attributeGroup" | "anyAttribute", _) => all.push(tag),
                    _ => {}
                }
            }
        }
        all
    }

    /// What is inside a sequence, a choice, or the group that a tag names.
    fn inside(&self, tag: &'s Tag) -> Option<&'s Tag> {
        match tag.name.as_str() {
            "group" => self.tag("group", tag.get("ref")?)?.children.first(),
            "sequence" | "choice" => Some(tag),
            _ => None,
        }
    }

    /// The elements of a type, in the order in which they stand.
    pub fn row(&self, body: &'s Tag, findings: &mut Vec<Diagnostic>) -> Vec<Element<'s>> {
        let mut pending: Vec<_> = particles(body)
            .map(|tag| (tag, Multiplicity::ONE, 0))
            .collect();
        let mut row = Vec::new();
        pending.reverse();
        while let Some((tag, around, depth)) = pending.pop() {
            let own = times(around, occurs(tag));
            match self
                .inside(tag)
                .filter(|_| depth < DEPTH && row.len() < 1000)
            {
                _ if own.max == 0 => {}
                Some(inner) => {
                    let is_row = inner.children.len() < 2
                        || (inner.name == "sequence" && own == Multiplicity::ONE);
                    if !is_row {
                        let effect = "its elements are taken as optional, and in the order in \
                                      which they are declared";
                        findings.push(tag.not_carried(
                            &format!("an `xsd:{}` that has no element of its own", inner.name),
                            effect,
                        ));
                    }
                    let around = Multiplicity {
                        min: if is_row { own.min } else { 0 },
                        ..own
                    };
                    pending.extend(
                        inner
                            .children
                            .iter()
                            .rev()
                            .map(|child| (child, around, depth + 1)),
                    );
                }
                None => match self.element(tag).filter(|_| tag.name == "element") {
                    Some(element) => row.push(Element {
                        occurs: own,
                        ..element
                    }),
                    None => findings.push(tag.unsupported()),
                },
            }
        }
        row
    }

    /// `None` if the wrapper is no choice: if it has text, a base, or several elements in a row.
    pub fn alternatives(&self, wrapper: &'s Tag) -> Option<Alternatives<'s>> {
        let [mut top] = particles(wrapper).collect::<Vec<_>>()[..] else {
            return None;
        };
        let mut picks = occurs(top);
        while let ("sequence", [only]) = (top.name.as_str(), &top.children[..])
            && only.name != "element"
        {
            (top, picks) = (only, times(picks, occurs(only)));
        }
        let attributes = self.attributes(wrapper);
        let mut found = Alternatives {
            name: wrapper
                .get("name")
                .or(top.get("ref").filter(|_| attributes.is_empty())),
            elements: Vec::new(),
            attributes,
            picks: Multiplicity {
                min: picks.min.max(1),
                ..picks
            },
            may_be_empty: picks.min == 0,
        };
        let (mut pending, mut steps) = (vec![(top, Multiplicity::ONE)], 0);
        while let Some((tag, own)) = pending.pop() {
            steps += 1;
            if tag.name == "element" {
                let element = Element {
                    occurs: own,
                    ..self.element(tag)?
                };
                if found
                    .elements
                    .iter()
                    .all(|known| known.name != element.name)
                {
                    found.elements.push(element);
                }
                continue;
            }
            let inner = self
                .inside(tag)
                .filter(|_| steps < 100_000 && !wrapper.is_true("mixed"))?;
            if inner.children.len() > 1
                && (inner.name == "sequence" || (own.max > 1 && picks.max < u32::MAX))
            {
                return None;
            }
            found.may_be_empty |= own.min == 0 || inner.children.is_empty();
            let around = Multiplicity {
                min: own.min.max(1),
                ..own
            };
            pending.extend(
                inner
                    .children
                    .iter()
                    .rev()
                    .map(|child| (child, times(around, occurs(child)))),
            );
        }
        (!found.elements.is_empty() && picks.max > 0).then_some(found)
    }
}
