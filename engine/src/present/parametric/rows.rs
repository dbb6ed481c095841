//! Gives each box and each line of a parametric diagram its rows.
//!
//! Public properties, private parts and ports stand in three columns. Every line ends on a row that no other line on
//! that side has, and carries its label there, so lines can cross but never overlap each other, a label or a box.

use crate::library::spec::Role;
use crate::library::template::{Expression, Slot, Template};

/// The rows that the name and the type of a private part take.
pub const HEADER: i32 = 2;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Column {
    Public,
    Private,
    Port,
}

#[derive(Debug)]
pub struct Node {
    pub slot: Slot,
    pub column: Column,
    pub top: i32,
    pub rows: i32,
}

/// One binding, from one of the members that it reads.
#[derive(Debug)]
pub struct Wire {
    /// `None` if it reads no member.
    pub source: Option<Slot>,
    pub target: Slot,
    /// The property of the target that is bound.
    pub pin: String,
    pub label: String,
    pub row: i32,
}

pub struct Layout<'t> {
    template: &'t Template,
    pub nodes: Vec<Node>,
    pub wires: Vec<Wire>,
    pub rows: i32,
    pending: Vec<Wire>,
}

impl<'t> Layout<'t> {
    pub fn new(template: &'t Template) -> Self {
        let mut layout = Layout {
            template,
            nodes: Vec::new(),
            wires: Vec::new(),
            rows: 0,
            pending: Vec::new(),
        };
        layout.collect_wires();
        template
            .parts
            .iter()
            .for_each(|part| layout.place_part(part.slot));
        for slot in 0..template.public_count {
            if layout.node(slot).is_none() {
                layout.rows += layout.place_public(slot, layout.rows);
            }
        }
        template
            .port_slots()
            .for_each(|slot| layout.place_port(slot));
        layout
    }

    pub fn column(&self, slot: Slot) -> Column {
        match self.template.members[slot].role {
            Role::Private | Role::Item => Column::Private,
            Role::Port => Column::Port,
            Role::Reference | Role::Part | Role::Value => Column::Public,
        }
    }

    pub fn node(&self, slot: Slot) -> Option<&Node> {
        self.nodes.iter().find(|node| node.slot == slot)
    }

    /// The variable of an `each` is drawn as its collection, or else as its part.
    fn drawn_as(&self, slot: Slot) -> Slot {
        let each = self
            .template
            .parts
            .iter()
            .flat_map(|part| &part.each)
            .find(|each| each.0 == slot);
        let collection = |expression: &Expression| {
            expression
                .reads
                .iter()
                .copied()
                .find(|&read| self.template.members[read].role != Role::Item)
        };
        each.map_or(slot, |each| collection(&each.1).unwrap_or(slot - 1))
    }

    fn collect_wires(&mut self) {
        let template = self.template;
        for part in &template.parts {
            if let Some((item, collection)) = &part.each {
                self.add(
                    part.slot,
                    &format!("each {}", template.members[*item].name),
                    collection,
                );
            }
        }
        for binding in &template.bindings {
            let (root, pin) = (
                binding.target.root(),
                binding
                    .text
                    .split_once('.')
                    .map_or("default", |parts| parts.1),
            );
            let pin = if self.drawn_as(root) == root {
                pin
            } else {
                &binding.text
            };
            binding
                .values
                .iter()
                .for_each(|value| self.add(self.drawn_as(root), pin, value));
        }
        template
            .port_slots()
            .zip(&template.ports)
            .for_each(|(slot, value)| self.add(slot, "", value));
    }

    fn add(&mut self, target: Slot, pin: &str, value: &Expression) {
        let mut sources: Vec<_> = value
            .reads
            .iter()
            .map(|&slot| Some(self.drawn_as(slot)))
            .collect();
        sources.sort_unstable();
        sources.dedup();
        sources.extend(sources.is_empty().then_some(None));
        let wire = |source| Wire {
            source,
            target,
            pin: pin.to_owned(),
            label: value.text.clone(),
            row: 0,
        };
        self.pending.extend(sources.into_iter().map(wire));
    }

    fn take_wires(&mut self, target: Slot) -> Vec<Wire> {
        self.pending
            .extract_if(.., |wire| wire.target == target)
            .collect()
    }

    /// A public property stands level with the first pin that it feeds, so that most lines are straight.
    fn place_part(&mut self, slot: Slot) {
        let (top, mut row) = (self.rows, self.rows + HEADER);
        // The first row on which the left side is free, and the last that has been used on it.
        let mut free = row;
        for wire in self.take_wires(slot) {
            let is_from_left = wire
                .source
                .is_none_or(|source| self.column(source) == Column::Public);
            row = if is_from_left { row.max(free) } else { row };
            if let Some(source) = wire
                .source
                .filter(|&source| is_from_left && self.node(source).is_none())
            {
                free = row + self.place_public(source, row);
            }
            self.wires.push(Wire { row, ..wire });
            row += 1;
        }
        self.nodes.push(Node {
            slot,
            column: Column::Private,
            top,
            rows: row - top,
        });
        self.rows = free.max(row + 1);
    }

    /// Returns how many rows it takes.
    fn place_public(&mut self, slot: Slot, top: i32) -> i32 {
        let wires = self.take_wires(slot);
        let rows = 1 + wires.len() as i32;
        self.wires.extend(
            wires
                .into_iter()
                .zip(top + 1..)
                .map(|(wire, row)| Wire { row, ..wire }),
        );
        self.nodes.push(Node {
            slot,
            column: Column::Public,
            top,
            rows,
        });
        rows
    }

    /// A port stands level with the private part that it shows, or else below everything.
    fn place_port(&mut self, slot: Slot) {
        let wires = self.take_wires(slot);
        let level = match &wires[..] {
            [
                Wire {
                    source: Some(source),
                    ..
                },
            ] => self
                .node(*source)
                .filter(|node| node.column == Column::Private)
                .map(|node| node.top),
            _ => None,
        };
        let is_free = |&row: &i32| {
            !self
                .nodes
                .iter()
                .any(|node| node.column == Column::Port && node.top == row)
        };
        let (top, rows) = (
            level.filter(is_free).unwrap_or(self.rows),
            wires.len() as i32,
        );
        self.rows = self.rows.max(top + rows);
        self.wires.extend(
            wires
                .into_iter()
                .zip(top..)
                .map(|(wire, row)| Wire { row, ..wire }),
        );
        self.nodes.push(Node {
            slot,
            column: Column::Port,
            top,
            rows,
        });
    }
}
