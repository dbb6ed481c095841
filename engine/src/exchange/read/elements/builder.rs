//! Follows the envelope, and what each open element is.

use super::header::{HEADER_FIELDS, HeaderPart, Holds};
use crate::exchange::read::events::Start;
use crate::library::Library;
use crate::library::model::{BlockId, Content, Index, Model, NameId, Property, Xml};
use crate::store::{Cell, ObjectId, Store};
use crate::support::diagnostic::{Code, Diagnostic, Source, quoted, suggest};
use crate::support::text::xml::{self, Name};
use foldhash::HashMap;

use std::sync::Arc;

/// The envelope of ISO 10303-3000, which is the same for every model.
const ROOT: &str = "Uos";
const HEADER: &str = "Header";
const CONTAINER: &str = "DataContainer";
const SCHEMA: &str = "http://www.w3.org/2001/XMLSchema";

/// A reference by uid, which is resolved when the whole file has been read.
pub(super) struct Reference {
    pub from: Place,
    pub uid: Cell,
    pub wanted: BlockId,
}

/// One property of one object.
#[derive(Clone, Copy)]
pub(super) struct Place {
    pub(super) object: ObjectId,
    pub(super) index: Index,
}

/// What an open element is.
#[derive(Clone, Copy)]
pub(super) enum Open {
    /// With how many children it has had.
    Root(usize, u32),
    Header(HeaderPart),
    Container,
    /// With the property of its last child, and how many children that property has had.
    Object(ObjectId, Index, u32),
    /// With how many children it has had.
    Wrapper(Place, u32),
    Value(Place, u32),
    Reference,
    /// Something that is not looked into.
    Skipped,
}

pub struct Builder<'b> {
    pub(super) library: &'b Library,
    pub(super) model: &'b Model,
    pub(super) source: &'b Arc<Source>,
    pub(super) store: Store,
    pub(super) findings: Vec<Diagnostic>,
    pub(super) element_names: HashMap<&'b str, NameId>,
    open: Vec<Open>,

    pub(super) text: String,
    /// The text of uids, kept apart so that it can be dropped.
    pub(super) names: Store,
    pub(super) uids: Vec<(Cell, ObjectId)>,
    pub(super) references: Vec<Reference>,
    /// The uids inside elements that were skipped, to which a reference is no new error.
    pub(super) lost: foldhash::HashSet<String>,
}

impl<'b> Builder<'b> {
    pub fn new(library: &'b Library, source: &'b Arc<Source>, findings: Vec<Diagnostic>) -> Self {
        let model = &library.model;
        let own = model
            .blocks()
            .flat_map(|block| model.properties(block).skip(model[block].inherited));
        let element_names = own
            .filter(|(_, property)| !matches!(property.xml, Xml::Attribute | Xml::Text))
            .map(|(_, property)| (property.xml_name.as_str(), property.id))
            .collect();
        let (store, open, text, names, uids, references, lost) = Default::default();
        Builder {
            library,
            model,
            source,
            store,
            findings,
            element_names,
            open,
            text,
            names,
            uids,
            references,
            lost,
        }
    }

    pub(super) fn fail(
        &mut self,
        code: Code,
        offset: u32,
        message: String,
        help: impl Into<String>,
    ) -> Open {
        self.findings.push(
            Diagnostic::new(code, message, help)
                .at(&self.source.span(offset as usize..offset as usize)),
        );
        Open::Skipped
    }

    pub(super) fn property(&self, place: Place) -> &'b Property {
        self.model
            .property(self.store[place.object].block, place.index)
    }

    fn enter(&mut self, element: &Start) {
        let (Name { namespace, local }, offset) = (element.name, element.offset);
        let open = match self.open.last().copied() {
            None if namespace == self.model.namespaces.envelope && local == ROOT => {
                Open::Root(0, offset)
            }
            None => self.fail(
                Code::UnknownElement,
                offset,
                format!(
                    "the root element is {} in {}",
                    quoted(local),
                    quoted(namespace)
                ),
                format!(
                    "an exchange file is a `{ROOT}` in {}",
                    self.model.namespaces.envelope
                ),
            ),
            Some(Open::Skipped) => Open::Skipped,
            Some(_) if !namespace.is_empty() => self.fail(
                Code::UnknownElement,
                offset,
                format!("{} is in the namespace {namespace}", quoted(local)),
                "elements below the root have no namespace",
            ),
            Some(Open::Root(count, at)) => {
                self.update(Open::Root(
                    count + 1 + usize::from(count == 0 && local == CONTAINER),
                    at,
                ));
                self.in_root(element, count)
            }
            Some(Open::Header(part)) => self.in_header(element, part),
            Some(Open::Container) => match self
                .model
                .block(local)
                .filter(|&block| self.model[block].root)
            {
                Some(block) => self.object(element, block, None),
                None => self.unknown(
                    element,
                    CONTAINER,
                    self.model
                        .blocks()
                        .filter(|&block| self.model[block].root)
                        .map(|block| self.model[block].name.as_str())
                        .collect::<Vec<_>>(),
                ),
            },
            Some(Open::Object(object, last, count)) => self.in_object(element, object, last, count),
            Some(Open::Wrapper(place, count)) => {
                self.update(Open::Wrapper(place, count + 1));
                self.in_wrapper(element, place, count + 1)
            }
            Some(Open::Value(..) | Open::Reference) => self.fail(
                Code::MisplacedElement,
                offset,
                format!("{} stands inside a value or a reference", quoted(local)),
                "remove it",
            ),
        };
        match open {
            Open::Skipped => self.lost.extend(
                element
                    .attributes()
                    .filter(|own| own.0 == "uid")
                    .map(|own| own.1.to_owned()),
            ),
            _ => self.check_attributes(element, open),
        }
        self.open.push(open);
    }

    /// Reports the attributes that nothing has read.
    fn check_attributes(&mut self, element: &Start, open: Open) {
        element
            .foreign_attributes()
            .for_each(|name| self.unknown_attribute(element, &name));
        if !matches!(open, Open::Object(..) | Open::Reference) {
            element
                .attributes()
                .for_each(|(name, _)| self.unknown_attribute(element, name));
        }
        let Some(Name { namespace, local }) = element.declared else {
            return;
        };
        let namespaces = &self.model.namespaces;
        let fits = match open {
            Open::Object(..) | Open::Container => true,
            Open::Reference => namespace == namespaces.envelope && local == "Reference",
            Open::Header(HeaderPart {
                holds: Holds::Text, ..
            }) => (namespace, local) == (SCHEMA, "string"),
            Open::Header(HeaderPart {
                holds: Holds::DateTime,
                ..
            }) => (namespace, local) == (SCHEMA, "dateTime"),
            Open::Header(_) => {
                namespace == namespaces.envelope
                    && [element.name.local, "NameAndAddress"].contains(&local)
            }
            Open::Value(place, _) => matches!(self.property(place).content, Content::Value(own)
                if (namespace == SCHEMA || namespace == namespaces.blocks) && self.model[own].name.eq_ignore_ascii_case(local)),
            _ => false,
        };
        if !fits {
            let message = format!(
                "{} cannot have the xsi:type {}",
                quoted(element.name.local),
                quoted(local)
            );
            self.fail(
                Code::UnknownBlock,
                element.offset,
                message,
                "remove the xsi:type",
            );
        }
    }

    pub(super) fn update(&mut self, open: Open) {
        self.open
            .last_mut()
            .into_iter()
            .for_each(|last| *last = open);
    }

    pub(super) fn unknown<'n>(
        &mut self,
        element: &Start,
        within: &str,
        known: impl IntoIterator<Item = &'n str>,
    ) -> Open {
        let (name, offset) = (element.name.local, element.offset);
        if self.element_names.contains_key(name) || self.model.block(name).is_some() {
            return self.fail(
                Code::MisplacedElement,
                offset,
                format!("{} cannot stand in {within}", quoted(name)),
                "move it into the object that it belongs to",
            );
        }
        let help = suggest(
            name,
            known.into_iter().filter(|_| self.findings.len() < 200),
            "remove it",
        );
        self.fail(
            Code::UnknownElement,
            offset,
            format!("{within} has no element {}", quoted(name)),
            help,
        )
    }

    pub(super) fn unknown_attribute(&mut self, element: &Start, key: &str) {
        self.fail(
            Code::UnknownElement,
            element.offset,
            format!("{} has no attribute {}", element.name.local, quoted(key)),
            "correct its name, or remove it",
        );
    }

    fn in_root(&mut self, element: &Start, before: usize) -> Open {
        let (name, namespaces) = (element.name.local, &self.model.namespaces);
        if name != HEADER && name != CONTAINER {
            return self.unknown(element, ROOT, [HEADER, CONTAINER]);
        } else if (name == HEADER) != (before == 0) {
            self.fail(
                Code::MisplacedElement,
                element.offset,
                format!("`{name}` is out of place"),
                format!("`{ROOT}` has one `{HEADER}`, and then its data containers"),
            );
        }
        if name == CONTAINER
            && element.declared.is_none_or(|declared| {
                declared.namespace != namespaces.blocks || declared.local != namespaces.container
            })
        {
            let help = format!(
                "give it the xsi:type {} of {}",
                namespaces.container, namespaces.blocks
            );
            self.fail(
                Code::BadValue,
                element.offset,
                format!("the data container is not a {}", namespaces.container),
                help,
            );
        }
        match name {
            HEADER => Open::Header(HeaderPart {
                holds: HEADER_FIELDS,
                next: 0,
                offset: element.offset,
            }),
            _ => Open::Container,
        }
    }

    /// The property that an object's own text is.
    fn text_property(&self, object: ObjectId) -> Option<Place> {
        let (index, first) = self.model.properties(self.store[object].block).next()?;
        (first.xml == Xml::Text).then_some(Place { object, index })
    }
}

impl xml::Handler for Builder<'_> {
    fn start(&mut self, element: &xml::Start) {
        self.enter(&Start::new(element));
    }

    fn text(&mut self, text: &str, offset: u32) {
        match self.open.last().copied() {
            Some(
                Open::Value(..)
                | Open::Header(HeaderPart {
                    holds: Holds::Text | Holds::DateTime,
                    ..
                }),
            ) => self.text.push_str(text),
            Some(Open::Reference) if !text.is_empty() => {
                self.fail(
                    Code::BadValue,
                    offset,
                    "a reference holds text or white space".into(),
                    "write it as an empty element",
                );
            }
            Some(Open::Object(object, ..)) if self.text_property(object).is_some() => {
                self.text.push_str(text)
            }
            _ if text.trim_ascii().is_empty() => {}
            None | Some(Open::Skipped) => {}
            Some(_) => {
                let offset = offset + (text.len() - text.trim_ascii_start().len()) as u32;
                self.fail(
                    Code::BadValue,
                    offset,
                    format!(
                        "the text {} stands where only elements may",
                        quoted(text.trim())
                    ),
                    "remove it",
                );
            }
        }
    }

    fn end(&mut self) {
        let place = match self.open.pop() {
            Some(Open::Header(part)) => {
                self.end_header(part);
                None
            }
            Some(Open::Value(place, offset)) => Some((place, offset)),
            Some(Open::Object(object, last, count)) => {
                self.check_wrappers(object, last + Index::from(count > 0)..Index::MAX);
                self.text_property(object)
                    .map(|place| (place, self.store[object].position))
            }
            Some(Open::Root(count, offset)) if count < 2 => {
                self.fail(
                    Code::Multiplicity,
                    offset,
                    format!("the file has no `{CONTAINER}`"),
                    "ask for the file again",
                );
                None
            }
            _ => None,
        };
        if let Some((place, offset)) = place {
            let text = std::mem::take(&mut self.text);
            self.value(place, &text, offset);
            self.text = text;
        }
    }
}
