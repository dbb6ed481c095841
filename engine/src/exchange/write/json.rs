//! The same objects as JSON, flat, with the ports of each record.

use super::buffer::{Buffer, in_chunks};
use crate::store::{Cell, Number, ObjectId, Record, Status, View};
use std::io::{self, Write};

pub fn write(view: View, records: &[Record], out: &mut dyn Write) -> io::Result<()> {
    let (store, model) = (view.store, &view.library.model);
    let first = store.kept().next();
    out.write_all(b"{\"objects\":[")?;
    in_chunks(store.objects().len(), out, |range, out| {
        for object in range
            .map(|at| ObjectId(at as u32))
            .filter(|&object| store[object].status == Status::Kept)
        {
            let block = store[object].block;
            out.put([
                if Some(object) == first { "" } else { "," },
                "\n{\"uid\":\"_",
            ]);
            out.uid_digits(object);
            out.put(["\",\"block\":\"", &model[block].name, "\",\"properties\":{"]);
            for (at, (index, values)) in store.fields(object).enumerate() {
                let property = model.property(block, index);
                out.put([if at == 0 { "\"" } else { ",\"" }, &property.name, "\":"]);
                all(view, values, property.multiplicity.is_many(), out);
            }
            out.put(["}}"]);
        }
    })?;
    out.write_all(b"\n],\"records\":[")?;
    let first = records.iter().position(|record| !record.is_repeat);
    in_chunks(records.len(), out, |range, out| {
        for at in range.filter(|&at| !records[at].is_repeat) {
            record(view, &records[at], Some(at) == first, out);
        }
    })?;
    out.write_all(b"\n]")?;
    if !store.header.is_usual() {
        out.write_all(b",\"header\":")?;
        serde_json::to_writer(&mut *out, &store.header.0)?;
    }
    out.write_all(b"}\n")
}

fn record(view: View, record: &Record, is_first: bool, out: &mut Vec<u8>) {
    let template = &view.library[view.store[record.instance].template];
    out.put([if is_first { "" } else { "," }, "\n{\"template\":"]);
    string(&template.name, out);
    out.put([",\"$id\":"]);
    value(view, record.id, out);
    out.put([",\"ports\":{"]);
    for slot in template.port_slots() {
        out.put([if slot == template.first_port { "" } else { "," }]);
        string(&template.members[slot].name, out);
        out.put([":"]);
        all(
            view,
            view.store.slot_items(record.instance, slot),
            template.members[slot].multiplicity.is_many(),
            out,
        );
    }
    out.put(["}}"]);
}

#[inline]
fn all(view: View, values: &[Cell], many: bool, out: &mut Vec<u8>) {
    if !many {
        return value(view, values.first().copied().unwrap_or_default(), out);
    }
    out.push(b'[');
    for (at, &one) in values.iter().enumerate() {
        out.extend((at > 0).then_some(b','));
        value(view, one, out);
    }
    out.push(b']');
}

fn value(view: View, value: Cell, out: &mut Vec<u8>) {
    match (
        value
            .object()
            .filter(|&object| view.store[object].status == Status::Kept),
        view.store.text(value),
    ) {
        (Some(object), _) => {
            out.put(["\"_"]);
            out.uid_digits(object);
            out.push(b'"');
        }
        (_, Some(text)) => string(text, out),
        // JSON has no number for these.
        _ if matches!(view.store.number(value), Some(Number::Real(real)) if !real.is_finite()) => {
            string(&view.store.scalar(value).unwrap_or_default(), out)
        }
        _ => out.put([&view.store.scalar(value).unwrap_or("null".into())]),
    }
}

fn string(text: &str, out: &mut Vec<u8>) {
    // Writing to a vector cannot fail.
    _ = serde_json::to_writer(out, text);
}
