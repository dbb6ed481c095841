//! The values of a record, as the cells of a mapping's columns.

use crate::extract::datum::Datum;
use crate::library::template::{Member, Slot, TemplateId};
use crate::records::mapping::Column;
use crate::records::shape::template_for;
use crate::store::{Cell, Number, View};

/// The values at the end of a path from a record. With `has_unit`, a number's unit has a column or a setting of its own.
pub fn values<'d>(
    view: View,
    from: Cell,
    (template, path): (TemplateId, &[Slot]),
    has_unit: bool,
) -> Vec<Datum<'d>> {
    let (store, library) = (view.store, view.library);
    let Some((&slot, rest)) = path.split_first().filter(|_| view.iri(from).is_none()) else {
        return Vec::from_iter(leaf(view, from));
    };
    let member = &library[template].members[slot];
    let own = |slot| match (from.instance(), from.object()) {
        (Some(instance), _) => library
            .slot_in(store[instance].template, template, slot)
            .map(|slot| store.slot_items(instance, slot)),
        (_, object) => object
            .filter(|&object| library.block_of(template) == Some(store[object].block))
            .map(|object| store.values(object, slot as u8)),
    };
    // The name of an object stands for the record that would make it.
    let Some(cells) = own(slot) else {
        return Vec::from_iter(
            leaf(view, from).filter(|_| library[template].primary == Some(slot)),
        );
    };
    let inner = template_for(library, member).unwrap_or(template);
    let unit = member
        .unit
        .filter(|_| !has_unit)
        .and_then(|unit| Some((*own(unit)?.first()?, &library[template].members[unit])));
    let unit = unit
        .filter(|&(unit, member)| !is_default(view, unit, member))
        .and_then(|own| leaf(view, own.0)?.scalar());
    let found = cells
        .iter()
        .flat_map(|&cell| values(view, cell, (inner, rest), has_unit));
    found
        .map(|value| {
            unit.as_ref()
                .zip(value.scalar())
                .map_or(value, |(unit, number)| {
                    Datum::text(format!("{number} {unit}"))
                })
        })
        .collect()
}

fn is_default(view: View, value: Cell, member: &Member) -> bool {
    let default = member
        .default
        .as_ref()
        .and_then(|default| view.library.terms.exact(default.text()?));
    default.is_some() && default == view.term(value)
}

/// A term is written as the first label that is no code, such as `kg`.
fn leaf<'d>(view: View, cell: Cell) -> Option<Datum<'d>> {
    let terms = &view.library.terms;
    let label = view.term(cell).and_then(|term| {
        let mut labels = terms[term]
            .labels
            .iter()
            .filter(|label| label.chars().any(char::is_lowercase));
        labels
            .next()
            .filter(|label| terms[term].labels.len() > 1 || terms.labelled(label) == Some(term))
    });
    match view.store.number(cell) {
        Some(Number::Real(real)) if real.abs() < 1e15 && real.fract() == 0.0 => {
            Some(Datum::Number(Number::Integer(real as i64)))
        }
        Some(number) => Some(Datum::Number(number)),
        None if matches!(cell, Cell::TRUE | Cell::FALSE) => Some(Datum::Flag(cell == Cell::TRUE)),
        None => {
            let text = view.store.text(cell).or(label.map(String::as_str));
            let text = text.map(Into::into).or_else(|| view.caption(cell));
            text.map(|text| Datum::text(text.into_owned()))
        }
    }
}

/// One cell for some values, in the words of the column.
pub fn cell<'d>(view: View, column: Option<&Column>, values: &[Datum<'d>]) -> Option<Datum<'d>> {
    let terms = &view.library.terms;
    let translated = |value: &Datum<'d>| {
        let text = value.scalar()?;
        let means_it = |to: &str| {
            to == text
                || terms
                    .exact(to)
                    .is_some_and(|to| terms.find(&text).is_ok_and(|own| own == to))
        };
        let from = column?
            .values
            .iter()
            .filter(|own| own.1.text().is_some_and(means_it))
            .map(|own| own.0);
        from.min().cloned().map(Datum::text)
    };
    let mut all = values
        .iter()
        .map(|value| translated(value).unwrap_or_else(|| value.clone()));
    match column
        .and_then(|column| column.separators.first())
        .filter(|_| values.len() > 1)
    {
        Some(separator) => Some(Datum::text(
            all.filter_map(|value| value.scalar())
                .collect::<Vec<_>>()
                .join(separator),
        )),
        None => all.next(),
    }
}
