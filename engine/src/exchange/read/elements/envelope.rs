//! Follows the envelope, and hands each element to what reads its kind.

use super::builder::Builder;
use super::open::{HeaderPart, Holds, Open, Place, Wrapper};
use crate::exchange::read::events::Start;
use crate::library::model::{Content, Index};
use crate::store::ObjectId;
use crate::support::diagnostic::{Code, Diagnostic, quoted};
use crate::support::text::xml::{self, Name};

/// The envelope of ISO 10303-3000, which is the same for every model.
const ROOT: &str = "Uos";
const HEADER: &str = "Header";
const CONTAINER: &str = "DataContainer";
const SCHEMA: &str = "http://www.w3.org/2001/XMLSchema";

impl Builder<'_> {
    /// Reads the whole file, as far as it is XML.
    pub fn read(&mut self) -> Result<(), Diagnostic> {
        let (library, source) = (self.library, self.source);
        let second = || Builder::new(library, source, Vec::new());
        let is_sound = |half: &Builder| half.findings.is_empty();
        if let Some(rest) = xml::read_in_halves(source, CONTAINER, self, second, is_sound)? {
            self.append(rest);
        }
        Ok(())
    }

    fn enter(&mut self, element: &Start) {
        let (Name { namespace, local }, offset) = (element.name, element.offset);
        let open = match self.open.last().copied() {
            None if namespace == self.model.root_namespace() && local == ROOT => {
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
                if local == ROOT {
                    format!(
                        "the model `{}` has the namespace {}; for another, make a model of its \
                         schema with `engine import`, and pass that with --model",
                        self.model.name,
                        self.model.root_namespace()
                    )
                } else {
                    format!(
                        "an exchange file is a `{ROOT}` in {}",
                        self.model.root_namespace()
                    )
                },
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
                .filter(|&block| self.model[block].root && self.model[block].element.is_none())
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
            Some(Open::Wrapper(wrapper)) => {
                let count = wrapper.count + 1;
                self.update(Open::Wrapper(Wrapper { count, ..wrapper }));
                self.in_wrapper(element, wrapper.place, count)
            }
            Some(Open::Choice(choosing)) => self.in_choice(element, choosing),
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
        if !matches!(open, Open::Object(..) | Open::Reference | Open::Choice(_)) {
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
                holds: Holds::Text | Holds::Line,
                ..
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
                "give it the xsi:type {} of {}; for a file of another model, see `engine import`",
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
                holds: Holds::Fields,
                field: 0,
                next: 0,
                offset: element.offset,
            }),
            _ => Open::Container,
        }
    }

    /// The property that an object's own text is.
    fn text_property(&self, object: ObjectId) -> Option<Place> {
        self.model[self.store[object].block]
            .text
            .map(|index| Place { object, index })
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
                    holds: Holds::Text | Holds::Line | Holds::DateTime | Holds::Uuid,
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
            Some(Open::Wrapper(wrapper)) => {
                self.end_wrapper(wrapper);
                None
            }
            Some(Open::Choice(choosing)) => {
                self.end_choice(choosing);
                None
            }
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
