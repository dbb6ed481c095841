//! What another core has made in a store of its own, added to this one.

use super::cell::{Cell, Tag};
use super::objects::END;
use super::rows::{Field, Instance, Object};
use super::tables::{Store, Text};

/// How long the tables of a store are.
#[derive(Debug, Clone, Copy, Default)]
pub struct Extent {
    objects: usize,
    fields: usize,
    instances: usize,
    slots: usize,
    lists: usize,
    texts: usize,
    characters: usize,
    numbers: usize,
}

/// Where the rows that were added have come to stand.
#[derive(Clone, Copy)]
pub struct Shift {
    from: Extent,
    to: Extent,
}

impl Shift {
    /// The cell that says here what this one said in the other store.
    pub fn cell(&self, cell: Cell) -> Cell {
        let (from, to) = match cell.tag() {
            Tag::Object => (self.from.objects, self.to.objects),
            Tag::Instance => (self.from.instances, self.to.instances),
            Tag::Text => (self.from.texts, self.to.texts),
            Tag::Number => (self.from.numbers, self.to.numbers),
            Tag::List => (self.from.lists, self.to.lists),
            Tag::Constant | Tag::Link => return cell,
        };
        let added = cell.index().checked_sub(from);
        added.map_or(cell, |added| Cell::new(cell.tag(), to + added))
    }

    fn field(&self, field: u32) -> u32 {
        if field == END {
            return END;
        }
        (field as usize - self.from.fields + self.to.fields) as u32
    }
}

impl Store {
    pub fn extent(&self) -> Extent {
        Extent {
            objects: self.objects.len(),
            fields: self.fields.len(),
            instances: self.instances.len(),
            slots: self.slots.len(),
            lists: self.lists.len(),
            texts: self.texts.len(),
            characters: self.characters.len(),
            numbers: self.numbers.len(),
        }
    }

    /// Adds the rows that another store has past `from`. The earlier rows that those point to must be the same in both.
    /// Links point outside the store, so `relink` gives each one's new cell.
    pub fn append(&mut self, other: &Store, from: Extent, relink: impl Fn(Cell) -> Cell) -> Shift {
        let to = self.extent();
        let shift = Shift { from, to };
        let moved = |&cell: &Cell| match cell.tag() {
            Tag::Link => relink(cell),
            _ => shift.cell(cell),
        };
        let object = |object: &Object| Object {
            owner: moved(&object.owner),
            fields: shift.field(object.fields),
            ..*object
        };
        let field = |field: &Field| Field {
            value: moved(&field.value),
            next: shift.field(field.next),
            ..*field
        };
        let instance = |instance: &Instance| Instance {
            slots: (instance.slots as usize - from.slots + to.slots) as u32,
            ..*instance
        };
        let text = |text: &Text| Text {
            start: (text.start as usize - from.characters + to.characters) as u32,
            ..*text
        };
        add(&mut self.objects, &other.objects[from.objects..], object);
        add(&mut self.fields, &other.fields[from.fields..], field);
        add(
            &mut self.instances,
            &other.instances[from.instances..],
            instance,
        );
        add(&mut self.slots, &other.slots[from.slots..], moved);
        add(&mut self.lists, &other.lists[from.lists..], moved);
        add(&mut self.texts, &other.texts[from.texts..], text);
        self.characters
            .push_str(&other.characters[from.characters..]);
        self.numbers.extend(&other.numbers[from.numbers..]);
        shift
    }
}

fn add<T>(table: &mut Vec<T>, rows: &[T], moved: impl Fn(&T) -> T) {
    table.extend(rows.iter().map(moved));
}
