//! A file as text: its header, its trees, and the rest by kind.

use super::structure::{Line, Structure};
use crate::store::ObjectId;
use foldhash::HashSet;
use std::io::{self, Write};

/// Deeper lines are indented no further, and say their level instead.
const INDENTED: usize = 40;

/// Text from a file, with nothing in it that a terminal would act on.
pub fn printable(text: &str) -> String {
    let is_harmless = |c: char| {
        !c.is_control() && !matches!(c, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
    };
    if text.chars().all(is_harmless) {
        return text.to_owned();
    }
    text.chars()
        .map(|c| {
            if is_harmless(c) {
                c.to_string()
            } else {
                c.escape_default().to_string()
            }
        })
        .collect()
}

fn line(structure: &Structure, object: ObjectId) -> String {
    let [id, name, version] = structure.label(object);
    let version = if version.is_empty() {
        String::new()
    } else {
        format!("version {version}")
    };
    printable(
        &[&*id, &name, &version]
            .into_iter()
            .filter(|part| !part.is_empty())
            .collect::<Vec<_>>()
            .join("  "),
    )
}

pub fn write(structure: &Structure, out: &mut dyn Write) -> io::Result<()> {
    let (captions, mut gap) = (&structure.captions, "");
    for (key, values) in &captions.view.store.header.0 {
        writeln!(out, "{key}: {}", printable(&values.join(", ")))?;
        gap = "\n";
    }
    let mut listed = HashSet::default();
    for &top in &structure.tops {
        writeln!(
            out,
            "{}{}  [{}]",
            std::mem::replace(&mut gap, "\n"),
            line(structure, top),
            captions.block_name(captions.thing(top))
        )?;
        listed.insert(top);
        // At each level, the lines that are still to come.
        let mut open = vec![&structure.lines[&top][..]];
        while let Some(lines) = open.pop() {
            let Some((Line { child, amount, .. }, rest)) = lines.split_first() else {
                continue;
            };
            for level in open.iter().take(INDENTED) {
                out.write_all(if level.is_empty() { "   " } else { "│  " }.as_bytes())?;
            }
            out.write_all(
                if rest.is_empty() {
                    "└─ "
                } else {
                    "├─ "
                }
                .as_bytes(),
            )?;
            if open.len() > INDENTED {
                write!(out, "(level {}) ", open.len() + 1)?;
            }
            write!(out, "{}", line(structure, *child))?;
            if let Some((number, unit)) = amount {
                write!(
                    out,
                    "  × {}",
                    printable(format!("{number} {unit}").trim_end())
                )?;
            }
            let (below, is_new) = (&structure.lines[child], listed.insert(*child));
            writeln!(
                out,
                "{}",
                if is_new || below.is_empty() {
                    ""
                } else {
                    "  (listed above)"
                }
            )?;
            open.extend([rest].into_iter().chain(is_new.then_some(&below[..])));
        }
    }
    for (block, objects) in &structure.rest {
        writeln!(
            out,
            "{}{block} ({})",
            std::mem::replace(&mut gap, "\n"),
            objects.len()
        )?;
        objects
            .iter()
            .try_for_each(|&object| writeln!(out, "  {}", line(structure, object)))?;
    }
    Ok(())
}
