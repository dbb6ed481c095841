//! The arena: PSM objects, template instances and their values, pointing at each other by index.

mod cell;
mod compare;
mod describe;
mod room;
mod view;

pub use cell::{Cell, InstanceId, ObjectId, Tag};
pub use compare::mix;
pub use room::Room;
pub use view::View;

use crate::compile::template::{Slot, TemplateId};
use crate::diagnostic::Position;
use crate::model::{BlockId, Index};

#[derive(Debug, Clone, Copy)]
pub struct Object {
    pub block: BlockId,
    pub sameness: Sameness,
    pub fate: Fate,
    /// The object that contains it; for a merged one, the object that took its place.
    owner: Cell,
    /// The first of its fields, or `END`.
    fields: u32,
    /// Where the data that made it stands.
    pub position: Position,
}

impl Object {
    pub fn has_owner(&self) -> bool {
        !self.owner.is_null()
    }
}

/// When two objects count as the same.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Sameness {
    /// Only as itself.
    Entity,
    /// By value, until it has an owner.
    Contained,
    /// Always by value: it is a part of a record.
    Part,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Fate {
    Kept,
    /// It was made only to be read, and is dropped if it gets no owner.
    Optional,
    /// An equal object was there already.
    Merged,
    Dropped,
}

/// An object sets few of its block's dozens of properties, so those are a linked list, in the block's order.
#[derive(Debug, Clone, Copy)]
struct Field {
    index: Index,
    value: Cell,
    next: u32,
}

const END: u32 = u32::MAX;

#[derive(Debug, Clone, Copy)]
pub struct Instance {
    pub template: TemplateId,
    pub origin: Origin,
    pub state: State,
    slots: u32,
    pub position: Position,
}

/// How an instance came to be.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Origin {
    /// A record of the data, at the top or in place of a reference.
    Record,
    /// Made for a reference by `create` or `default`.
    Created,
    Part,
    Private,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum State {
    Pending,
    /// It has an error already, but runs to find its others.
    Tainted,
    Running,
    Done,
    Failed,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Number {
    Integer(i64),
    Real(f64),
}

impl std::fmt::Display for Number {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        match self {
            Number::Integer(integer) => integer.fmt(f),
            Number::Real(real) => write!(f, "{real:?}"),
        }
    }
}

/// A text ends where the next one starts.
#[derive(Debug, Clone, Copy)]
struct Text {
    start: u32,
    position: Position,
}

#[derive(Debug, Default)]
pub struct Store {
    objects: Vec<Object>,
    fields: Vec<Field>,
    instances: Vec<Instance>,
    slots: Vec<Cell>,
    /// Each list is its length and then its items, with room up to the next power of two.
    lists: Vec<Cell>,
    texts: Vec<Text>,
    characters: String,
    numbers: Vec<Number>,
}

impl std::ops::Index<ObjectId> for Store {
    type Output = Object;

    #[inline]
    fn index(&self, object: ObjectId) -> &Object {
        &self.objects[object.0 as usize]
    }
}

impl std::ops::IndexMut<ObjectId> for Store {
    #[inline]
    fn index_mut(&mut self, object: ObjectId) -> &mut Object {
        &mut self.objects[object.0 as usize]
    }
}

impl std::ops::Index<InstanceId> for Store {
    type Output = Instance;

    #[inline]
    fn index(&self, instance: InstanceId) -> &Instance {
        &self.instances[instance.0 as usize]
    }
}

impl std::ops::IndexMut<InstanceId> for Store {
    #[inline]
    fn index_mut(&mut self, instance: InstanceId) -> &mut Instance {
        &mut self.instances[instance.0 as usize]
    }
}

impl Store {
    /// Whether a table is so near the end of its numbers that the run must stop.
    pub fn is_full(&self) -> bool {
        let longest =
            [self.objects.len(), self.instances.len(), self.lists.len(), self.texts.len(), self.numbers.len()];
        longest
            .into_iter()
            .chain([self.characters.len() / 8, self.slots.len() / 8, self.fields.len() / 8])
            .any(|length| length > Cell::CAPACITY / 4 * 3)
    }

    pub fn add_text(&mut self, text: &str, position: Position) -> Cell {
        self.texts.push(Text { start: self.characters.len() as u32, position });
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
        let start = self.texts.get(cell.index()).filter(|_| cell.is(Tag::Text))?.start as usize;
        Some(start..self.texts.get(cell.index() + 1).map_or(self.characters.len(), |next| next.start as usize))
    }

    pub fn add_number(&mut self, number: Number) -> Cell {
        self.numbers.push(number);
        Cell::new(Tag::Number, self.numbers.len() - 1)
    }

    pub fn number(&self, cell: Cell) -> Option<Number> {
        cell.is(Tag::Number).then(|| self.numbers[cell.index()])
    }

    /// Text, a number or a flag, as text.
    pub fn scalar(&self, cell: Cell) -> Option<std::borrow::Cow<'_, str>> {
        match cell {
            Cell::TRUE => Some("true".into()),
            Cell::FALSE => Some("false".into()),
            _ => self.text(cell).map(Into::into).or_else(|| Some(self.number(cell)?.to_string().into())),
        }
    }

    /// Where a value was written, if it remembers.
    pub fn position(&self, cell: Cell) -> Option<Position> {
        match cell.tag() {
            Tag::Object => Some(self.objects[cell.index()].position),
            Tag::Instance => Some(self.instances[cell.index()].position),
            Tag::Text => Some(self.texts[cell.index()].position),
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
        self.lists.resize(start + 1 + items.len().next_power_of_two(), Cell::NULL);
        Cell::new(Tag::List, start)
    }

    fn appended(&mut self, list: Cell, item: Cell) -> Cell {
        if !list.is(Tag::List) {
            return self.pack(&[list, item]);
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

    pub fn add_instance(
        &mut self,
        template: TemplateId,
        size: usize,
        origin: Origin,
        position: Position,
    ) -> InstanceId {
        self.instances.push(Instance {
            template,
            origin,
            state: State::Pending,
            slots: self.slots.len() as u32,
            position,
        });
        self.slots.resize(self.slots.len() + size, Cell::NULL);
        InstanceId(self.instances.len() as u32 - 1)
    }

    /// Forgets the instances after the first `count`.
    pub fn truncate_instances(&mut self, count: usize) {
        self.instances.get(count).into_iter().for_each(|first| self.slots.truncate(first.slots as usize));
        self.instances.truncate(count);
    }

    pub fn instances(&self) -> impl ExactSizeIterator<Item = InstanceId> + use<> {
        (0..self.instances.len() as u32).map(InstanceId)
    }

    /// The first `count` slots of an instance.
    #[inline]
    pub fn slots(&self, instance: InstanceId, count: usize) -> &[Cell] {
        &self.slots[self[instance].slots as usize..][..count]
    }

    /// Where the slots of an instance start among those of all instances, for [`Store::cell`] and [`Store::set_cell`].
    #[inline]
    pub fn first_slot(&self, instance: InstanceId) -> usize {
        self[instance].slots as usize
    }

    #[inline]
    pub fn cell(&self, at: usize) -> Cell {
        self.slots[at]
    }

    #[inline]
    pub fn set_cell(&mut self, at: usize, value: Cell) {
        self.slots[at] = value;
    }

    #[inline]
    pub fn slot(&self, instance: InstanceId, slot: Slot) -> Cell {
        self.slots[self[instance].slots as usize + slot]
    }

    #[inline]
    pub fn slot_items(&self, instance: InstanceId, slot: Slot) -> &[Cell] {
        self.items(&self.slots[self[instance].slots as usize + slot])
    }

    #[inline]
    pub fn set_slot(&mut self, instance: InstanceId, slot: Slot, value: Cell) {
        let at = self[instance].slots as usize + slot;
        self.slots[at] = value;
    }

    #[inline]
    pub fn fill_slot(&mut self, instance: InstanceId, slot: Slot, values: &[Cell]) {
        let packed = self.pack(values);
        self.set_slot(instance, slot, packed);
    }

    pub fn add_object(&mut self, block: BlockId, sameness: Sameness, position: Position) -> ObjectId {
        self.objects.push(Object { block, sameness, fate: Fate::Kept, owner: Cell::NULL, fields: END, position });
        ObjectId(self.objects.len() as u32 - 1)
    }

    /// Every object, whatever its fate.
    pub fn objects(&self) -> impl ExactSizeIterator<Item = ObjectId> + use<> {
        (0..self.objects.len() as u32).map(ObjectId)
    }

    pub fn kept(&self) -> impl Iterator<Item = ObjectId> {
        self.objects().filter(|&object| self[object].fate == Fate::Kept)
    }

    /// The kept objects of some blocks.
    pub fn kept_where(&self, is_wanted: impl Fn(BlockId) -> bool) -> Vec<Cell> {
        let mut found = Vec::new();
        for (at, object) in self.objects.iter().enumerate() {
            if is_wanted(object.block) && object.fate == Fate::Kept {
                found.push(ObjectId(at as u32).into());
            }
        }
        found
    }

    #[inline]
    pub fn owner(&self, object: ObjectId) -> Option<ObjectId> {
        self[object].owner.object()
    }

    pub fn set_owner(&mut self, object: ObjectId, owner: ObjectId) {
        self[object].owner = owner.into();
    }

    /// The object itself, or the one that it was merged into.
    #[inline]
    pub fn current(&self, mut object: ObjectId) -> ObjectId {
        while let Object { fate: Fate::Merged, owner, .. } = self[object] {
            object = ObjectId(owner.index() as u32);
        }
        object
    }

    /// The properties that have values, in the block's order.
    #[inline]
    pub fn fields(&self, object: ObjectId) -> Fields<'_> {
        Fields { store: self, next: self[object].fields }
    }

    #[inline(always)]
    pub fn values(&self, object: ObjectId, index: Index) -> &[Cell] {
        match self.find_field(object, index) {
            Ok(at) => self.items(&self.fields[at as usize].value),
            Err(_) => &[],
        }
    }

    /// The field of a property if it has one, or else the field after which it would stand.
    #[inline]
    fn find_field(&self, object: ObjectId, index: Index) -> Result<u32, u32> {
        let (mut previous, mut next) = (END, self[object].fields);
        while let Some(field) = self.fields.get(next as usize).filter(|field| field.index <= index) {
            if field.index == index {
                return Ok(next);
            }
            (previous, next) = (next, field.next);
        }
        Err(previous)
    }

    #[inline]
    fn insert_field(&mut self, object: ObjectId, previous: u32, index: Index, value: Cell) {
        let new = self.fields.len() as u32;
        let link = self
            .fields
            .get_mut(previous as usize)
            .map_or(&mut self.objects[object.0 as usize].fields, |field| &mut field.next);
        let next = std::mem::replace(link, new);
        self.fields.push(Field { index, value, next });
    }

    /// Adds a value to a property.
    pub fn add_value(&mut self, object: ObjectId, index: Index, value: Cell) {
        match self.find_field(object, index) {
            Ok(at) => self.fields[at as usize].value = self.appended(self.fields[at as usize].value, value),
            Err(previous) => self.insert_field(object, previous, index, value),
        }
    }

    /// Adds a value to a property, unless it has one.
    #[inline]
    pub fn add_first_value(&mut self, object: ObjectId, index: Index, value: Cell) -> bool {
        self.find_field(object, index).map_err(|previous| self.insert_field(object, previous, index, value)).is_err()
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

#[derive(Clone)]
pub struct Fields<'s> {
    store: &'s Store,
    next: u32,
}

impl<'s> Iterator for Fields<'s> {
    type Item = (Index, &'s [Cell]);

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        let field = self.store.fields.get(self.next as usize)?;
        self.next = field.next;
        Some((field.index, self.store.items(&field.value)))
    }
}
