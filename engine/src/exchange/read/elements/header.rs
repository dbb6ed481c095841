//! The header of the envelope.

use super::builder::Builder;
use super::open::{HeaderPart, Holds, Open};
use crate::exchange::read::events::Start;
use crate::library::model::{ADDRESS, FieldKind, Model, header_key, is_uuid};
use crate::support::dates;
use crate::support::diagnostic::{Code, quoted};

/// An element that may stand in a part of the header.
struct Field<'m> {
    name: &'m str,
    holds: Holds,
    is_required: bool,
    repeats: bool,
}

/// The elements of a part, in order.
fn fields(model: &Model, holds: Holds) -> Vec<Field<'_>> {
    let field = |name, holds| Field {
        name,
        holds,
        is_required: false,
        repeats: false,
    };
    match holds {
        Holds::Fields => {
            let of_kind = |kind: FieldKind| match kind {
                FieldKind::Text | FieldKind::Texts => Holds::Text,
                FieldKind::DateTime => Holds::DateTime,
                FieldKind::Uuid => Holds::Uuid,
                FieldKind::Party => Holds::Party,
            };
            let all = model.header.0.iter();
            all.map(|(name, &kind)| Field {
                repeats: kind == FieldKind::Texts,
                ..field(name, of_kind(kind))
            })
            .collect()
        }
        Holds::Party => vec![
            Field {
                is_required: true,
                ..field("Name", Holds::Text)
            },
            field("Address", Holds::Address),
        ],
        Holds::Address => vec![Field {
            repeats: true,
            ..field("AddressLine", Holds::Line)
        }],
        Holds::Text | Holds::Line | Holds::DateTime | Holds::Uuid => Vec::new(),
    }
}

impl Builder<'_> {
    pub(super) fn in_header(&mut self, element: &Start, part: HeaderPart) -> Open {
        let (fields, name) = (fields(self.model, part.holds), element.name.local);
        let names = || fields.iter().map(|field| field.name);
        let Some(index) = names().position(|known| known == name) else {
            return self.unknown(element, "this part of the header", names());
        };
        let passed = fields.get(usize::from(part.next)..index);
        if passed.is_none_or(|passed| passed.iter().any(|field| field.is_required)) {
            let help = format!(
                "write them once each, in the order {}",
                names().collect::<Vec<_>>().join(", ")
            );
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
            field: if part.holds == Holds::Fields {
                index as u8
            } else {
                part.field
            },
            next: 0,
            offset: element.offset,
        })
    }

    pub(super) fn end_header(&mut self, part: HeaderPart) {
        let mut text = std::mem::take(&mut self.text);
        let fault = match part.holds {
            Holds::DateTime => {
                text = text.trim_ascii().to_owned();
                (!dates::is_schema_date_time(&text))
                    .then_some(("date and time", "write it as 2025-05-01T12:00:00Z"))
            }
            Holds::Uuid => (!is_uuid(&text)).then_some((
                "UUID",
                "write 32 hexadecimal digits, in groups of 8-4-4-4-12",
            )),
            Holds::Text | Holds::Line => None,
            Holds::Party if part.next == 0 => {
                self.fail(
                    Code::Multiplicity,
                    part.offset,
                    "this part of the header has no `Name`".into(),
                    "add it",
                );
                return;
            }
            Holds::Fields | Holds::Party | Holds::Address => return,
        };
        if let Some((wanted, help)) = fault {
            self.fail(
                Code::BadValue,
                part.offset,
                format!("{} in the header is no {wanted}", quoted(&text)),
                help,
            );
        }
        if let Some((name, _)) = self.model.header.0.get_index(part.field.into()) {
            let key = header_key(name)
                + if part.holds == Holds::Line {
                    ADDRESS
                } else {
                    ""
                };
            self.store.header.0.entry(key).or_default().push(text);
        }
    }
}
