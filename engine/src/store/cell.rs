//! A value in four bytes: a tag, and an index into one of the store's tables.

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord, Default)]
pub struct Cell(pub(super) u32);

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct ObjectId(pub u32);

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct InstanceId(pub u32);

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Tag {
    Constant,
    Object,
    Instance,
    Text,
    Number,
    List,
    /// A reference that is more than a name, and has not been resolved yet.
    Link,
}

const INDEX_BITS: u32 = 29;

impl Cell {
    pub const NULL: Cell = Cell(0);
    pub const FALSE: Cell = Cell(1);
    pub const TRUE: Cell = Cell(2);
    /// Stands for a value whose error has been reported, so that what depends on it stays silent.
    pub const FAULT: Cell = Cell(3);
    /// How many entries a table can have.
    pub(super) const CAPACITY: usize = 1 << INDEX_BITS;

    #[inline]
    pub fn new(tag: Tag, index: usize) -> Cell {
        Cell((tag as u32) << INDEX_BITS | index as u32)
    }

    #[inline]
    pub fn tag(self) -> Tag {
        match self.0 >> INDEX_BITS {
            0 => Tag::Constant,
            1 => Tag::Object,
            2 => Tag::Instance,
            3 => Tag::Text,
            4 => Tag::Number,
            5 => Tag::List,
            _ => Tag::Link,
        }
    }

    #[inline]
    pub fn is(self, tag: Tag) -> bool {
        self.0 >> INDEX_BITS == tag as u32
    }

    #[inline]
    pub fn index(self) -> usize {
        self.0 as usize % Cell::CAPACITY
    }

    #[inline]
    pub fn is_null(self) -> bool {
        self == Cell::NULL
    }

    #[inline]
    pub fn object(self) -> Option<ObjectId> {
        self.is(Tag::Object).then(|| ObjectId(self.index() as u32))
    }

    #[inline]
    pub fn instance(self) -> Option<InstanceId> {
        self.is(Tag::Instance)
            .then(|| InstanceId(self.index() as u32))
    }
}

impl From<bool> for Cell {
    fn from(flag: bool) -> Self {
        if flag { Cell::TRUE } else { Cell::FALSE }
    }
}

impl From<ObjectId> for Cell {
    fn from(object: ObjectId) -> Self {
        Cell::new(Tag::Object, object.0 as usize)
    }
}

impl From<InstanceId> for Cell {
    fn from(instance: InstanceId) -> Self {
        Cell::new(Tag::Instance, instance.0 as usize)
    }
}

impl From<Cell> for plcs_ocl::ObjectId {
    fn from(cell: Cell) -> Self {
        plcs_ocl::ObjectId(cell.0)
    }
}

impl From<plcs_ocl::ObjectId> for Cell {
    fn from(object: plcs_ocl::ObjectId) -> Self {
        Cell(object.0)
    }
}
