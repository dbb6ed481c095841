//! A record as data, before it takes a format.

use crate::store::{Cell, Number, Store};
use serde::ser::{Serialize, SerializeMap, Serializer};
use smallvec::SmallVec;
use std::borrow::Cow;

#[derive(Debug, Clone, PartialEq)]
pub enum Datum<'l> {
    Text(Cow<'l, str>),
    Number(Number),
    Flag(bool),
    Map(Vec<Field<'l>>),
}

#[derive(Debug, Clone, PartialEq)]
pub struct Field<'l> {
    pub key: &'l str,
    /// Whether a bare value stands for it.
    pub is_primary: bool,
    pub values: Values<'l>,
}

/// Those of one property, which mostly has one.
pub type Values<'l> = SmallVec<[Datum<'l>; 1]>;

impl<'l> Field<'l> {
    fn borrowed(&self) -> Field<'_> {
        Field {
            key: self.key,
            is_primary: self.is_primary,
            values: self.values.iter().map(Datum::borrowed).collect(),
        }
    }
    pub fn text(key: &'l str, text: impl Into<Cow<'l, str>>) -> Self {
        Field {
            key,
            is_primary: false,
            values: [Datum::Text(text.into())].into(),
        }
    }
}

impl<'l> Datum<'l> {
    pub fn text(text: impl Into<Cow<'l, str>>) -> Self {
        Datum::Text(text.into())
    }

    /// Text, a number or a flag.
    pub fn of(store: &'l Store, cell: Cell) -> Option<Self> {
        match cell {
            Cell::TRUE | Cell::FALSE => Some(Datum::Flag(cell == Cell::TRUE)),
            _ => store
                .number(cell)
                .map(Datum::Number)
                .or_else(|| Some(Datum::Text(store.text(cell)?.into()))),
        }
    }

    /// The name of a record, and perhaps of one of its ports.
    pub fn link(name: Cow<'l, str>, port: Option<&'l str>) -> Self {
        let name = Field {
            is_primary: port.is_some(),
            ..Field::text("$ref", name)
        };
        Datum::Map(
            [name]
                .into_iter()
                .chain(port.map(|port| Field::text("$port", port)))
                .collect(),
        )
    }
    /// The same, with no text copied.
    pub fn borrowed(&self) -> Datum<'_> {
        match self {
            Datum::Text(text) => Datum::text(&**text),
            Datum::Number(number) => Datum::Number(*number),
            Datum::Flag(flag) => Datum::Flag(*flag),
            Datum::Map(fields) => Datum::Map(fields.iter().map(Field::borrowed).collect()),
        }
    }

    /// A single value as it is written in a cell.
    pub fn scalar(&self) -> Option<String> {
        match self {
            Datum::Text(text) => Some(text.to_string()),
            Datum::Number(number) => Some(number.to_string()),
            Datum::Flag(flag) => Some(flag.to_string()),
            Datum::Map(_) => None,
        }
    }
}

impl Serialize for Datum<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self {
            Datum::Text(text) => serializer.serialize_str(text),
            Datum::Number(Number::Integer(integer)) => serializer.serialize_i64(*integer),
            Datum::Number(Number::Real(real)) if real.is_finite() => {
                serializer.serialize_f64(*real)
            }
            Datum::Number(number) => serializer.collect_str(number),
            Datum::Flag(flag) => serializer.serialize_bool(*flag),
            Datum::Map(fields) => {
                let mut map = serializer.serialize_map(Some(fields.len()))?;
                for field in fields {
                    match &field.values[..] {
                        [only] => map.serialize_entry(field.key, only)?,
                        several => map.serialize_entry(field.key, several)?,
                    }
                }
                map.end()
            }
        }
    }
}
