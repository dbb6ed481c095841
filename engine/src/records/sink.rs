//! Where records go as they are read.

use super::options::Conventions;
use super::setting::Setting;
use crate::compile::Templates;
use crate::library::Library;
use crate::library::template::{Slot, TemplateId};
use crate::support::diagnostic::{Diagnostic, Position, Source};
use crate::support::text::Node;
use std::sync::Arc;

/// Records of one template that come from one file or table.
#[derive(Debug, Clone)]
pub struct Stream {
    pub template: TemplateId,
    /// The position of its first offset.
    pub start: Position,
    pub settings: Vec<Setting>,
    pub conventions: Conventions,
    /// How many records it has had.
    pub count: u32,
}

/// A table whose rows are linked.
#[derive(Debug, Clone)]
pub struct Tree {
    pub records: Stream,
    /// It has the offsets of the records once more, so that a finding about a link names the link.
    pub links: Stream,
    /// The link's references to its two ends.
    pub parent: Slot,
    pub child: Slot,
}

/// One place where a record stands. A record that is given in several rows has as many.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct RowId(pub u32);

#[derive(Debug, Clone)]
pub enum Parent<'a> {
    /// The line belongs to what is listed under this very row.
    Row(RowId),
    /// The record that this row gives, wherever else it stands.
    Record(RowId),
    /// The record that has this `$id` or key.
    Named(Node<'a>),
}

pub trait Sink {
    fn templates(&mut self) -> &mut Templates;
    fn library(&self) -> &Library;
    fn report(&mut self, finding: Diagnostic);
    /// Says that some data could not be read, so that a name which is not found is no new error.
    fn lose_data(&mut self);
    fn has_lost_data(&self) -> bool;
    /// Whether an error has been reported, or data lost.
    fn has_failed(&self) -> bool;
    /// Starts on a source that has `size` offsets.
    fn open(
        &mut self,
        source: &Arc<Source>,
        size: usize,
        template: TemplateId,
        conventions: Conventions,
    ) -> Result<Stream, Diagnostic>;
    /// Ends a source, and gives the keys that were passed over as unknown.
    fn close(&mut self) -> Vec<String>;
    /// A record that stands for itself. With `excused`, a value that it lacks may be in a column that is unknown.
    fn record(&mut self, stream: &mut Stream, record: &Node, excused: bool);
    /// A row of a mapping, which is one record with all others that give the same thing.
    fn row(&mut self, stream: &mut Stream, record: &Node) -> Option<RowId>;
    /// A record that a row implies, such as an ancestor on its path.
    fn implied(&mut self, stream: &Stream, record: &Node) -> Option<RowId>;
    /// Starts the lines of a tree.
    fn begin_tree(&mut self, tree: &Tree);
    /// A line of the tree that was last begun. Without `link`, it is only implied, and counts if no row gives it.
    fn line(&mut self, parent: Parent, child: RowId, link: Option<&Node>, offset: u32);
}
