//! Routes the wires between the rows, and draws the whole.

use super::rows::{Column, HEADER, Layout, Node, Wire};
use crate::library::Library;
use crate::library::template::{Slot, Template};
use crate::present::svg;
use crate::present::svg::{Drawing, INK, PADDING, ROW};
use indexmap::IndexMap;

const MARGIN: i32 = 12;
/// The distance between vertical lines.
const TRACK: i32 = 12;
/// Lines that run up or down are coloured by their source, to be told apart where they cross.
const COLOURS: [&str; 6] = [
    "#1f5fb4", "#b3261e", "#1b7a3d", "#7b3fb0", "#b05a00", "#00798c",
];

/// Where a line runs up or down, between the columns of boxes and of labels.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
enum Channel {
    /// Right of the public properties, for lines that leave them.
    Outward,
    /// Left of the private parts, for lines back to the public properties.
    Back,
    /// Left of the ports, for lines from one private part to another or to a port.
    Right,
}

/// The channel of a line, its source, and the row on which it leaves that.
type Route<'n> = (Channel, &'n Node, i32);

/// The lines of one source in one channel, which share a track.
#[derive(Debug, Default)]
struct Net {
    /// The row on which they leave their source.
    start: i32,
    ends: Vec<i32>,
    track: i32,
    colour: &'static str,
}

impl Net {
    fn span(&self) -> (i32, i32) {
        self.ends
            .iter()
            .fold((self.start, self.start), |(top, bottom), &row| {
                (top.min(row), bottom.max(row))
            })
    }
}

struct Diagram<'d> {
    library: &'d Library,
    template: &'d Template,
    layout: Layout<'d>,
    nets: IndexMap<(Channel, Slot), Net>,
}

/// The left and right edges of each column, from left to right.
struct Edges {
    public: (i32, i32),
    left_labels: (i32, i32),
    private: (i32, i32),
    right_labels: (i32, i32),
    port: (i32, i32),
}

pub fn draw(library: &Library, template: &Template) -> String {
    let mut diagram = Diagram {
        library,
        template,
        layout: Layout::new(template),
        nets: IndexMap::new(),
    };
    diagram.lay_tracks();
    let (edges, mut drawing) = (diagram.edges(), Drawing::default());
    diagram
        .layout
        .nodes
        .iter()
        .for_each(|node| diagram.draw_node(&mut drawing, node, &edges));
    diagram
        .layout
        .wires
        .iter()
        .for_each(|wire| diagram.draw_wire(&mut drawing, wire, &edges));
    let size = (
        edges.port.1 + MARGIN,
        2 * MARGIN + diagram.layout.rows * ROW,
    );
    drawing.finish(&format!("Parametric diagram of {}", template.name), size)
}

fn middle(row: i32) -> i32 {
    MARGIN + row * ROW + ROW / 2
}

impl Diagram<'_> {
    fn route(&self, wire: &Wire) -> Option<Route<'_>> {
        let source = self.layout.node(wire.source?)?;
        Some(match (source.column, self.layout.column(wire.target)) {
            (_, Column::Public) => (Channel::Back, source, source.top),
            (Column::Public, _) => (Channel::Outward, source, source.top),
            (_, Column::Port) if wire.row == source.top => (Channel::Right, source, source.top),
            _ => (Channel::Right, source, source.top + HEADER - 1),
        })
    }

    /// Gives each net the innermost track that is free along its span, short ones first.
    fn lay_tracks(&mut self) {
        let mut nets = IndexMap::<_, Net>::new();
        for wire in &self.layout.wires {
            if let Some((channel, source, start)) =
                self.route(wire).filter(|route| route.2 != wire.row)
            {
                nets.entry((channel, source.slot))
                    .or_insert(Net {
                        start,
                        ..Net::default()
                    })
                    .ends
                    .push(wire.row);
            }
        }
        nets.sort_by_cached_key(|_, net| net.span().1 - net.span().0);
        let mut taken = Vec::<(Channel, i32, (i32, i32))>::new();
        for (((channel, _), net), colour) in nets.iter_mut().zip(COLOURS.into_iter().cycle()) {
            let (top, bottom) = net.span();
            let is_free = |&track: &i32| {
                !taken.iter().any(|other| {
                    (other.0, other.1) == (*channel, track)
                        && other.2.0 <= bottom
                        && top <= other.2.1
                })
            };
            (net.track, net.colour) = ((0..).find(is_free).unwrap_or(0), colour);
            taken.push((*channel, net.track, (top, bottom)));
        }
        self.nets = nets;
    }

    /// The lines of text at the top of a box.
    fn heading(&self, node: &Node) -> Vec<String> {
        let member = &self.template.members[node.slot];
        let kind = self.library.type_name(member.content);
        match node.column {
            Column::Public => vec![format!("{} [{}]", member.name, member.multiplicity)],
            Column::Private => vec![member.name.clone(), format!(": {kind}")],
            Column::Port => vec![member.name.clone()],
        }
    }

    fn is_labelled_right(&self, wire: &Wire) -> bool {
        self.layout.column(wire.target) == Column::Port
            || self
                .route(wire)
                .is_some_and(|route| route.0 == Channel::Right)
    }

    fn edges(&self) -> Edges {
        let boxes = |column| {
            let headings = self
                .layout
                .nodes
                .iter()
                .filter(|node| node.column == column)
                .flat_map(|node| self.heading(node));
            let pins = self
                .layout
                .wires
                .iter()
                .filter(|wire| self.layout.column(wire.target) == column)
                .map(|wire| wire.pin.clone());
            headings
                .chain(pins)
                .map(|text| svg::width(&text) + 2 * PADDING)
                .max()
                .unwrap_or(0)
        };
        let labels = |right| {
            let wires = self
                .layout
                .wires
                .iter()
                .filter(|wire| self.is_labelled_right(wire) == right);
            wires
                .map(|wire| svg::width(&wire.label) + 3 * PADDING)
                .max()
                .unwrap_or(0)
        };
        let tracks = |channel| {
            self.nets
                .iter()
                .filter(|net| net.0.0 == channel)
                .map(|net| (net.1.track + 2) * TRACK)
                .max()
                .unwrap_or(TRACK)
        };
        let mut x = MARGIN;
        let mut next = |gap: i32, width: i32| {
            x += gap + width;
            (x - width, x)
        };
        Edges {
            public: next(0, boxes(Column::Public)),
            left_labels: next(tracks(Channel::Outward), labels(false)),
            private: next(tracks(Channel::Back) + PADDING, boxes(Column::Private)),
            right_labels: next(0, labels(true)),
            port: next(tracks(Channel::Right) + PADDING, boxes(Column::Port)),
        }
    }

    fn draw_node(&self, drawing: &mut Drawing, node: &Node, edges: &Edges) {
        let (left, right) = match node.column {
            Column::Public => edges.public,
            Column::Private => edges.private,
            Column::Port => edges.port,
        };
        let (content, top, heading) = (
            self.template.members[node.slot].content,
            MARGIN + node.top * ROW,
            self.heading(node),
        );
        drawing.rectangle(
            (left, top + 2),
            (right - left, node.rows * ROW - 4),
            svg::fill(content),
        );
        for ((text, row), class) in heading.iter().zip(node.top..).zip(["name", ""]) {
            drawing.link(
                (left + PADDING, middle(row)),
                class,
                text,
                self.library,
                content,
            );
        }
        if node.column != Column::Port && node.rows > heading.len() as i32 {
            let y = top + heading.len() as i32 * ROW;
            drawing.line(&[(left, y), (right, y)], "#888");
        }
        for wire in self
            .layout
            .wires
            .iter()
            .filter(|wire| wire.target == node.slot && !wire.pin.is_empty())
        {
            let is_right = node.column == Column::Public || self.is_labelled_right(wire);
            let x = if is_right {
                right - PADDING - svg::width(&wire.pin)
            } else {
                left + PADDING
            };
            drawing.text((x, middle(wire.row)), "", &wire.pin);
        }
    }

    fn draw_wire(&self, drawing: &mut Drawing, wire: &Wire, edges: &Edges) {
        let (y, is_right) = (middle(wire.row), self.is_labelled_right(wire));
        let labels = if is_right {
            edges.right_labels
        } else {
            edges.left_labels
        };
        let (end, direction) = match self.layout.column(wire.target) {
            Column::Public => (edges.public.1, -1),
            Column::Private if is_right => (edges.private.1, -1),
            Column::Private => (edges.private.0, 1),
            Column::Port => (edges.port.0, 1),
        };
        let colour = match self.route(wire) {
            Some(route) => self.draw_route(drawing, wire, route, end, edges),
            // A constant has no box, and its line starts at a small square.
            None => {
                let x = if direction == 1 {
                    labels.0 + 4
                } else {
                    labels.1 - 4
                };
                drawing.line(&[(x, y), (end, y)], INK);
                drawing.shape(
                    &[
                        (x - 3, y - 3),
                        (x + 3, y - 3),
                        (x + 3, y + 3),
                        (x - 3, y + 3),
                    ],
                    INK,
                );
                INK
            }
        };
        drawing.arrow((end, y), direction, colour);
        drawing.text((labels.0 + PADDING + 4, y - 9), "label", &wire.label);
    }

    /// Draws a line from its source, by way of its track, to `end`. Returns its colour.
    fn draw_route(
        &self,
        drawing: &mut Drawing,
        wire: &Wire,
        (channel, source, row): Route,
        end: i32,
        edges: &Edges,
    ) -> &str {
        let net = self
            .nets
            .get(&(channel, source.slot))
            .filter(|net| net.start == row);
        let start = match (source.column, channel) {
            (Column::Public, _) => edges.public.1,
            (_, Channel::Back) => edges.private.0,
            _ => edges.private.1,
        };
        let beside = match channel {
            Channel::Outward => edges.public.1,
            Channel::Back => edges.left_labels.1,
            Channel::Right => edges.right_labels.1,
        };
        let (x, colour) = net.map_or((beside, INK), |net| {
            (beside + TRACK * (1 + net.track), net.colour)
        });
        drawing.line(
            &[
                (start, middle(row)),
                (x, middle(row)),
                (x, middle(wire.row)),
                (end, middle(wire.row)),
            ],
            colour,
        );
        let Some((top, bottom)) = net.filter(|_| wire.row != row).map(Net::span) else {
            return colour;
        };
        let is_straight = |other: &Wire| other.source == wire.source && other.row == row;
        let runs_on = source.column == Column::Public && self.layout.wires.iter().any(is_straight);
        for fork in [wire.row, row]
            .into_iter()
            .filter(|&fork| (top < fork && fork < bottom) || (fork == row && runs_on))
        {
            drawing.junction((x, middle(fork)), colour);
        }
        colour
    }
}
