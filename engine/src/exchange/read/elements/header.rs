//! The header of the envelope. It is checked, and nothing of it is kept.

use super::builder::{Builder, Open};
use crate::exchange::read::events::Start;
use crate::support::dates;
use crate::support::diagnostic::{Code, quoted};

/// What an element of the header holds.
#[derive(Clone, Copy)]
pub enum Holds {
    Text,
    DateTime,
    /// These, in this order.
    Elements(&'static [Field]),
}

pub struct Field {
    name: &'static str,
    holds: Holds,
    is_required: bool,
    repeats: bool,
}

const fn optional(name: &'static str, holds: Holds) -> Field {
    Field {
        name,
        holds,
        is_required: false,
        repeats: false,
    }
}

const NAME_AND_ADDRESS: Holds = Holds::Elements(&[
    Field {
        is_required: true,
        ..optional("Name", Holds::Text)
    },
    optional(
        "Address",
        Holds::Elements(&[Field {
            repeats: true,
            ..optional("AddressLine", Holds::Text)
        }]),
    ),
]);

pub const HEADER_FIELDS: Holds = Holds::Elements(&[
    optional("Name", Holds::Text),
    optional("TimeStamp", Holds::DateTime),
    optional("Author", NAME_AND_ADDRESS),
    optional("Organization", NAME_AND_ADDRESS),
    optional("PreprocessorVersion", Holds::Text),
    optional("OriginatingSystem", Holds::Text),
    optional("Authorization", Holds::Text),
    optional("Documentation", Holds::Text),
]);

/// An open element of the header.
#[derive(Clone, Copy)]
pub struct HeaderPart {
    pub holds: Holds,
    /// The first of its fields that may still come.
    pub next: u8,
    pub offset: u32,
}

impl Builder<'_> {
    pub(super) fn in_header(&mut self, element: &Start, part: HeaderPart) -> Open {
        let (fields, name) = (
            if let Holds::Elements(fields) = part.holds {
                fields
            } else {
                &[]
            },
            element.name.local,
        );
        let Some(index) = fields.iter().position(|field| field.name == name) else {
            return self.unknown(
                element,
                "this part of the header",
                fields.iter().map(|field| field.name),
            );
        };
        let passed = fields.get(usize::from(part.next)..index);
        if passed.is_none_or(|passed| passed.iter().any(|field| field.is_required)) {
            let order: Vec<_> = fields.iter().map(|field| field.name).collect();
            let help = format!("write them once each, in the order {}", order.join(", "));
            self.fail(
                Code::MisplacedElement,
                element.offset,
                format!("`{name}` is out of place in the header"),
                help,
            );
        }
        self.update(Open::Header(HeaderPart {
            next: index as u8 + u8::from(!fields[index].repeats),
            ..part
        }));
        self.text.clear();
        Open::Header(HeaderPart {
            holds: fields[index].holds,
            next: 0,
            offset: element.offset,
        })
    }

    pub(super) fn end_header(&mut self, part: HeaderPart) {
        match part.holds {
            Holds::DateTime if !dates::is_schema_date_time(self.text.trim_ascii()) => {
                let message = format!("the time stamp {} is no date and time", quoted(&self.text));
                self.fail(
                    Code::BadValue,
                    part.offset,
                    message,
                    "write it as 2025-05-01T12:00:00Z",
                );
            }
            Holds::Elements(fields) => {
                for field in fields
                    .iter()
                    .skip(part.next.into())
                    .filter(|field| field.is_required)
                {
                    self.fail(
                        Code::Multiplicity,
                        part.offset,
                        format!("this part of the header has no `{}`", field.name),
                        "add it",
                    );
                }
            }
            _ => {}
        }
    }
}
