//! The block diagram: a template, and a line to the type of each reference, part and private part.

use super::svg;
use super::svg::{Drawing, INK, PADDING, ROW};
use crate::library::Library;
use crate::library::spec::Role;
use crate::library::template::{Member, Template, Type};
use indexmap::IndexMap;

const MARGIN: i32 = 12;
/// The room on a line for its diamond and its arrowhead.
const ENDS: i32 = 24;

pub fn draw(library: &Library, template: &Template) -> String {
    let mut by_type = IndexMap::<Type, Vec<&Member>>::new();
    for member in template
        .members
        .iter()
        .filter(|member| matches!(member.role, Role::Reference | Role::Part | Role::Private))
    {
        by_type.entry(member.content).or_default().push(member);
    }
    let label = |member: &Member| {
        format!(
            "{} {} [{}]",
            if member.role == Role::Private {
                "-"
            } else {
                "+"
            },
            member.name,
            member.multiplicity
        )
    };
    let widest = |texts: &mut dyn Iterator<Item = String>| {
        texts.map(|text| svg::width(&text)).max().unwrap_or(0)
    };
    let compartments = compartments(library, template);
    let own = widest(
        &mut compartments
            .iter()
            .flat_map(|all| all.1.clone())
            .chain([template.name.clone()]),
    ) + 2 * PADDING;
    let span = widest(&mut by_type.values().flatten().map(|member| label(member))) + 2 * ENDS;
    let other =
        widest(&mut by_type.keys().map(|&of| library.type_name(of).to_owned())) + 2 * PADDING;

    let (mut drawing, (from, to), mut y) = (
        Drawing::default(),
        (MARGIN + own, MARGIN + own + span),
        MARGIN + PADDING,
    );
    for (&of, members) in &by_type {
        let height = ROW * members.len() as i32;
        drawing.rectangle((to, y), (other, height), svg::fill(of));
        drawing.link(
            (to + PADDING, y + height / 2),
            "name",
            library.type_name(of),
            library,
            of,
        );
        for (member, y) in members.iter().zip((y + ROW / 2..).step_by(ROW as usize)) {
            drawing.line(&[(from, y), (to, y)], INK);
            drawing.arrow((to, y), 1, INK);
            drawing.text((from + ENDS, y - 9), "label", &label(member));
            if member.role != Role::Reference {
                drawing.shape(
                    &[
                        (from, y),
                        (from + 8, y - 5),
                        (from + 16, y),
                        (from + 8, y + 5),
                    ],
                    INK,
                );
            }
        }
        y += height + PADDING;
    }
    let rows = 1 + compartments
        .iter()
        .map(|all| 1 + all.1.len() as i32)
        .sum::<i32>();
    let bottom = y.max(MARGIN + rows * ROW);
    drawing.rectangle((MARGIN, MARGIN), (own, bottom - MARGIN), "lightgreen");
    drawing.text((MARGIN + PADDING, MARGIN + ROW / 2), "name", &template.name);
    let mut y = MARGIN + ROW;
    for (title, lines) in &compartments {
        drawing.line(&[(MARGIN, y), (from, y)], INK);
        for (class, text) in [("aside", *title)]
            .into_iter()
            .chain(lines.iter().map(|line| ("", line.as_str())))
        {
            drawing.text((MARGIN + PADDING, y + ROW / 2), class, text);
            y += ROW;
        }
    }
    drawing.finish(
        &format!("Block diagram of {}", template.name),
        (to + other + MARGIN, bottom + MARGIN),
    )
}

/// What stands inside the template's own box.
fn compartments(library: &Library, template: &Template) -> Vec<(&'static str, Vec<String>)> {
    let typed = |member: &Member| {
        format!(
            "{}: {} [{}]",
            member.name,
            library.type_name(member.content),
            member.multiplicity
        )
    };
    let values = template
        .public()
        .iter()
        .filter(|member| member.role == Role::Value)
        .map(typed)
        .collect();
    let ports = template
        .port_slots()
        .map(|slot| template.members[slot].name.clone())
        .collect();
    let rules = template
        .constraints
        .iter()
        .map(|constraint| constraint.name.clone())
        .collect();
    let all: [(_, Vec<_>); 3] = [("values", values), ("ports", ports), ("constraints", rules)];
    all.into_iter()
        .filter(|compartment| !compartment.1.is_empty())
        .collect()
}
