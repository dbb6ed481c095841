//! The tables of the store, and its texts, numbers and lists.

use super::cell::{Cell, Tag};
use super::rows::{Field, Instance, Object};
use crate::support::diagnostic::Position;

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Number {
    Integer(i64),
    Real(f64),
}

impl std::fmt::Display for Number {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        match self {
            Number::Integer(integer) => integer.fmt(f),
            // As XML Schema writes it.
            Number::Real(real) if real.is_infinite() => {
                f.write_str(if *real < 0.0 { "-INF" } else { "INF" })
            }
            Number::Real(real) => write!(f, "{real:?}"),
        }
    }
}

/// A text ends where the next one starts.
#[derive(Debug, Clone, Copy)]
pub(super) struct Text {
    pub start: u32,
    pub position: Position,
}

#[derive(Debug, Default, Clone)]
pub struct Store {
    pub header: crate::library::model::Header,
    pub(super) objects: Vec<Object>,
    pub(super) fields: Vec<Field>,
    pub(super) instances: Vec<Instance>,
    pub(super) slots: Vec<Cell>,
    /// Each list is its length and then its items, with room up to the next power of two.
    pub(super) lists: Vec<Cell>,
    pub(super) texts: Vec<Text>,
    pub(super) characters: String,
    pub(super) numbers: Vec<(Number, Position)>,
}

impl Store {
    /// Whether a table is so near the end of its numbers that the run must stop.
    pub fn is_full(&self) -> bool {
        let longest = [
            self.objects.len(),
            self.instances.len(),
            self.lists.len(),
            self.texts.len(),
            self.numbers.len(),
        ];
        longest
            .into_iter()
            .chain([
                self.characters.len() / 8,
                self.slots.len() / 8,
                self.fields.len() / 8,
            ])
            .any(|length| length > Cell::CAPACITY / 4 * 3)
    }

    pub fn add_text(&mut self, text: &str, position: Position) -> Cell {
        self.texts.push(Text {
            start: self.characters.len() as u32,
            position,
        });
        self.characters.push_str(text);
        Cell::new(Tag::Text, self.texts.len() - 1)
    }

    #[inline]
    pub fn text(&self, cell: Cell) -> Option<&str> {
        self.characters.get(self.text_range(cell)?)
    }

    /// The bytes of a text, which are quicker to get where they are only compared or copied.
    #[inline]
    pub fn bytes(&self, cell: Cell) -> Option<&[u8]> {
        self.characters.as_bytes().get(self.text_range(cell)?)
    }

    #[inline]
    fn text_range(&self, cell: Cell) -> Option<std::ops::Range<usize>> {
        let start = self
            .texts
            .get(cell.index())
            .filter(|_| cell.is(Tag::Text))?
            .start as usize;
        Some(
            start
                ..self
                    .texts
                    .get(cell.index() + 1)
                    .map_or(self.characters.len(), |next| next.start as usize),
        )
    }

    pub fn add_number(&mut self, number: Number, position: Position) -> Cell {
        self.numbers.push((number, position));
        Cell::new(Tag::Number, self.numbers.len() - 1)
    }

    pub fn number(&self, cell: Cell) -> Option<Number> {
        cell.is(Tag::Number).then(|| self.numbers[cell.index()].0)
    }

    /// Text, a number or a flag, as text.
    pub fn scalar(&self, cell: Cell) -> Option<std::borrow::Cow<'_, str>> {
        match cell {
            Cell::TRUE => Some("true".into()),
            Cell::FALSE => Some("false".into()),
            _ => self
                .text(cell)
                .map(Into::into)
                .or_else(|| Some(self.number(cell)?.to_string().into())),
        }
    }

    /// Where a value was written, if it remembers.
    pub fn position(&self, cell: Cell) -> Option<Position> {
        match cell.tag() {
            Tag::Object => Some(self.objects[cell.index()].position),
            Tag::Instance => Some(self.instances[cell.index()].position),
            Tag::Text => Some(self.texts[cell.index()].position),
            Tag::Number => Some(self.numbers[cell.index()].1),
            _ => None,
        }
    }

    /// The values that a cell stands for: none, itself, or the items of its list.
    #[inline]
    pub fn items<'s>(&'s self, cell: &'s Cell) -> &'s [Cell] {
        if cell.is(Tag::List) {
            &self.lists[cell.index() + 1..][..self.lists[cell.index()].0 as usize]
        } else if cell.is_null() {
            &[]
        } else {
            std::slice::from_ref(cell)
        }
    }

    /// One cell that stands for all these values.
    #[inline]
    pub fn pack(&mut self, items: &[Cell]) -> Cell {
        if items.len() < 2 {
            return items.first().copied().unwrap_or_default();
        }
        let start = self.lists.len();
        self.lists.push(Cell(items.len() as u32));
        self.lists.extend_from_slice(items);
        self.lists
            .resize(start + 1 + items.len().next_power_of_two(), Cell::NULL);
        Cell::new(Tag::List, start)
    }

    pub(super) fn appended(&mut self, list: Cell, item: Cell) -> Cell {
        if !list.is(Tag::List) {
            // A property that is there with no values is a wrapper that stands empty.
            return if list.is_null() {
                item
            } else {
                self.pack(&[list, item])
            };
        }
        let (mut start, length) = (list.index(), self.lists[list.index()].0 as usize);
        if length.is_power_of_two() {
            self.lists.extend_from_within(start..=start + length);
            start = self.lists.len() - length - 1;
            self.lists.resize(start + 1 + 2 * length, Cell::NULL);
        }
        (self.lists[start], self.lists[start + 1 + length]) = (Cell(length as u32 + 1), item);
        Cell::new(Tag::List, start)
    }

    /// Replaces every value of every object and instance.
    pub fn rewrite(&mut self, change: impl Fn(&Store, Cell) -> Cell) {
        for at in 0..self.fields.len() {
            self.fields[at].value = change(self, self.fields[at].value);
        }
        for at in 0..self.slots.len() {
            self.slots[at] = change(self, self.slots[at]);
        }
        // The length of a list has the tag of a constant, so it is left alone.
        for at in 0..self.lists.len() {
            if self.lists[at].tag() != Tag::Constant {
                self.lists[at] = change(self, self.lists[at]);
            }
        }
    }
}
