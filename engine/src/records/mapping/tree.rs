//! Where a row stands, in each of the layouts that give a row's parent by the rows around it.

use crate::records::sink::RowId;
use crate::support::text::trim;
use foldhash::HashMap;

/// The marks with which exports draw a level or an indentation.
const LEADERS: [char; 7] = ['.', '…', '_', '-', '*', '+', '>'];

/// What became of a row.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Placed {
    Given(RowId),
    /// By `where`.
    Skipped,
    /// It has an error, which has been reported.
    Failed,
}

/// The level that `2`, `..2` or `2.0` says. A spreadsheet makes `0.1` of `.1`.
pub fn level(text: &str) -> Option<usize> {
    let text = text
        .strip_suffix(".0")
        .filter(|rest| !rest.is_empty() && !rest.ends_with('.'))
        .unwrap_or(text);
    let marked = text
        .strip_prefix('0')
        .filter(|rest| rest.starts_with(['.', ',']))
        .unwrap_or(text);
    match marked.trim_start_matches(|c: char| LEADERS.contains(&c) || c == ',' || c.is_whitespace())
    {
        "" => Some(marked.chars().filter(|c| !c.is_whitespace()).count()),
        digits => digits.parse().ok(),
    }
}

/// The dots that indent a text, and the text after them.
pub fn leaders(text: &str) -> (usize, &str) {
    let rest = text.trim_start_matches(|c: char| c == '.' || c.is_whitespace());
    if rest.is_empty() {
        (0, text)
    } else {
        (text[..text.len() - rest.len()].chars().count(), rest)
    }
}

/// The rows that are open above the one at hand, by their levels or by the depths to which they are indented.
#[derive(Default)]
pub struct Levels {
    open: Vec<(usize, Placed)>,
    /// How much deeper a child is than its parent. An indentation's is that of the first child.
    step: Option<usize>,
}

impl Levels {
    pub fn numbered() -> Levels {
        Levels {
            open: Vec::new(),
            step: Some(1),
        }
    }

    /// The parent of a row at a depth, or else the depth of the row that it is too far below.
    pub fn parent(&mut self, depth: usize) -> Result<Option<Placed>, usize> {
        while self.open.last().is_some_and(|last| last.0 >= depth) {
            self.open.pop();
        }
        match self.open.last() {
            None => Ok(None),
            Some(&(above, parent))
                if depth - above == *self.step.get_or_insert(depth - above)
                    || parent == Placed::Failed =>
            {
                Ok(Some(parent))
            }
            Some(&(above, _)) => Err(above),
        }
    }

    pub fn enter(&mut self, depth: usize, row: Placed) {
        self.open.push((depth, row));
    }
}

/// The steps of a path or of an outline number, without the space around them.
pub fn steps<'t>(text: &'t str, separator: &str) -> Vec<&'t str> {
    let separator = Some(separator.trim())
        .filter(|bare| !bare.is_empty() && *bare != "-")
        .unwrap_or(separator);
    let text = text.strip_prefix(separator).unwrap_or(text);
    text.strip_suffix(separator)
        .unwrap_or(text)
        .split(separator)
        .map(trim)
        .collect()
}

/// The rows of a table by their outline numbers or their paths. Of rows that share one, the nearest above counts.
#[derive(Default)]
pub struct Addresses {
    rows: HashMap<String, Placed>,
    /// The fewest steps that any has.
    pub fewest: Option<usize>,
}

impl Addresses {
    pub fn get(&self, address: &str) -> Option<Placed> {
        self.rows.get(address).copied()
    }

    pub fn enter(&mut self, address: String, steps: usize, row: Placed) {
        self.fewest = Some(self.fewest.map_or(steps, |fewest| fewest.min(steps)));
        self.rows.insert(address, row);
    }

    /// The steps of an outline number. Where no row is `1`, the row `1.0` stands for it.
    pub fn outline<'t>(&self, text: &'t str, separator: &str) -> Vec<&'t str> {
        let mut steps = steps(text, separator);
        if separator == "." && matches!(steps[..], [first, "0"] if self.get(first).is_none()) {
            steps.pop();
        }
        steps
    }
}
