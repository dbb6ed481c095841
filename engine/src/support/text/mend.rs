//! Finds the one line that, quoted or indented otherwise, makes a file YAML.

use indexmap::IndexSet;

/// A larger file is data that a program wrote, and too dear to parse again and again.
const LARGEST: usize = 1 << 18;
/// How many lines above its error a slip may be.
const REACH: usize = 4;

fn parses(text: &str) -> bool {
    saphyr_parser::Parser::new_from_str(text).all(|event| event.is_ok())
}

fn indentation(line: &str) -> usize {
    line.len() - line.trim_start_matches([' ', '\t']).len()
}

/// The ways in which a line may have been meant.
fn variants(lines: &[&str], at: usize) -> Vec<String> {
    let (line, mut all) = (lines[at], Vec::new());
    let (head, body) = line.split_at(indentation(line));
    let neighbours = lines[..at]
        .iter()
        .rev()
        .take(20)
        .chain(lines[at + 1..].iter().take(1))
        .filter(|other| !other.trim().is_empty());
    let depths: IndexSet<_> = neighbours
        .flat_map(|other| [indentation(other), indentation(other) + 2])
        .collect();
    let mut depths = Vec::from_iter(depths);
    depths.sort_by_key(|depth| depth.abs_diff(head.replace('\t', "  ").len()));
    all.extend(
        depths
            .into_iter()
            .map(|depth| " ".repeat(depth) + body)
            .filter(|other| other != line),
    );
    let reindented = std::mem::take(&mut all);
    if let Some((key, value)) = body
        .split_once(": ")
        .map(|(key, value)| (key, value.trim()))
    {
        let closers = [('"', '"'), ('\'', '\''), ('{', '}'), ('[', ']')]
            .into_iter()
            .filter(|&(open, close)| {
                value.starts_with(open)
                    && !value[1..].ends_with(close)
                    && (open != close || value.matches(open).count() % 2 == 1)
            });
        all.extend(closers.map(|(_, close)| format!("{head}{key}: {value}{close}")));
        all.push(format!("{head}{key}: {}", serde_json::Value::from(value)));
    } else if let Some((key, value)) = body
        .split_once(':')
        .or_else(|| body.split_once(' '))
        .filter(|parts| !parts.1.is_empty())
    {
        all.push(format!("{head}{key}: {value}"));
    }
    all.extend(reindented);
    all
}

/// Help that shows the mended line, for an error in a line, counted from 1.
pub fn help(text: &str, line: usize) -> Option<String> {
    let lines: Vec<_> = text.lines().filter(|_| text.len() < LARGEST).collect();
    let near = (0..line.min(lines.len()))
        .rev()
        .filter(|&at| !lines[at].trim().is_empty() && !lines[at].trim().starts_with('#'))
        .take(REACH);
    near.into_iter().find_map(|at| {
        let mended = variants(&lines, at).into_iter().find(|variant| {
            parses(
                &[&lines[..at], &[variant], &lines[at + 1..]]
                    .concat()
                    .join("\n"),
            )
        })?;
        let what = if mended.trim() == lines[at].trim() {
            format!("with an indentation of {} spaces", indentation(&mended))
        } else {
            "so".to_owned()
        };
        Some(format!(
            "it is YAML if line {} is written {what}:\n{mended}",
            at + 1
        ))
    })
}
