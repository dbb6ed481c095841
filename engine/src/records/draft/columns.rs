//! Picks the columns of the id, the parent and the quantity, on which every total depends.

use super::drafted::{Drafted, Line};
use super::layout::refers_to;
use super::sample::Column;
use super::wanted::{plain, rank};
use crate::records::values::numbers;
use crate::records::values::numbers::Decimal;

/// How a header ends that says its column holds an identifier.
const NUMBER_WORDS: [&str; 9] = [
    "no", "nr", "number", "nummer", "num", "code", "kod", "id", "pn",
];
/// Words that make a quantity one for the whole product, and one for a single parent.
const TOTAL_WORDS: [&str; 12] = [
    "total", "ext", "sum", "gesamt", "kum", "cum", "stock", "hand", "lager", "bestand", "build",
    "order",
];
const PER_WORDS: [&str; 3] = ["per", "pro", "je"];

fn is_quantity(text: &str) -> bool {
    let number = numbers::split_unit(text).map_or(text, |parts| parts.0);
    numbers::real(number, Some(Decimal::Point)).is_ok() || numbers::fraction(number).is_some()
}

fn is_numeric(column: &Column) -> bool {
    column.share(is_quantity) > 0.6
}

impl Drafted<'_> {
    /// Finds the id's column and the parent's. Where several could be the id, it gives them.
    pub fn find_id_and_parent(&mut self) -> Vec<usize> {
        let Some(key) = self.wanted.key.map(|key| &self.wanted.properties[key]) else {
            return Vec::new();
        };
        let mut parents =
            self.free(|column| rank(&self.wanted.parent_headers, &column.name).is_some());
        let mut ids = self.free(|column| rank(&key.headers, &column.name).is_some());
        ids.retain(|at| !parents.contains(at));
        if ids.is_empty()
            && parents.len() == 1
            && self.column(parents[0]).cells.iter().all(Option::is_some)
            && self.column(parents[0]).distinct().len() == self.sample.row_count()
        {
            // `Assembly` is the id in a list of assemblies.
            ids = std::mem::take(&mut parents);
        }
        if parents.is_empty() && self.wanted.link.is_some() {
            // Exports of lines often call the parent by the same word as the child, and put it first.
            let is_above = |&one: &usize, &other: &usize| {
                let (above, below) = (self.column(one), self.column(other));
                let is_once = above.cells[0].is_some()
                    && 2 * above.values().count() <= above.cells.len()
                    && !below.cells.contains(&None);
                one < other
                    && !(above.is_numbering() && below.is_numbering())
                    && !above.is_numbering()
                    && (refers_to(above, below) > 0.0 || is_once)
                    && above.distinct().len() < below.distinct().len()
            };
            parents.extend(
                ids.iter()
                    .find(|one| ids.iter().any(|other| is_above(one, other))),
            );
            ids.retain(|at| !parents.contains(at));
        }
        let tests: [&dyn Fn(&Column) -> bool; 5] = [
            &|column| plain(&column.name) == key.headers[0],
            &|column| !column.is_numbering(),
            &|column| 10 * column.values().count() >= 7 * column.cells.len(),
            &|column| {
                NUMBER_WORDS.iter().any(|word| {
                    rank(&key.headers, &column.name)
                        .is_some_and(|at| key.headers[at].ends_with(word))
                })
            },
            &|column| {
                parents
                    .iter()
                    .any(|&parent| refers_to(self.column(parent), column) > 0.0)
            },
        ];
        for test in tests {
            if ids.iter().any(|&at| test(self.column(at))) {
                ids.retain(|&at| test(self.column(at)));
            }
        }
        ids.dedup_by(|one, other| self.column(*one).cells == self.column(*other).cells);
        // A column that counts the lines is no part number, unless something refers to it.
        let is_counter = |at: usize| {
            self.wanted.quantity.is_some()
                && parents.is_empty()
                && self.column(at).is_numbering()
                && self
                    .column(at)
                    .values()
                    .all(|value| value.len() < 3 || value.contains('.') || value.ends_with('0'))
                && plain(&self.column(at).name) != key.headers[0]
        };
        self.id = ids
            .first()
            .copied()
            .filter(|&only| ids.len() == 1 && !is_counter(only));
        let fit = |&at: &usize| {
            (
                self.id.map_or(0, |id| {
                    (100.0 * refers_to(self.column(at), self.column(id))) as u32
                }),
                std::cmp::Reverse(rank(&self.wanted.parent_headers, &self.column(at).name)),
            )
        };
        self.parent = parents.iter().copied().max_by_key(fit);
        if let Some((property, id)) = self.wanted.key.zip(self.id) {
            self.give(property, id, "", "a usual header for it");
        }
        ids
    }

    /// Gives the link its quantity if a header says which column that is. Otherwise it gives those that may be.
    pub fn find_quantity(&mut self, has_tree: bool) -> Vec<usize> {
        let Some(property) = self.wanted.quantity else {
            return Vec::new();
        };
        let headers = &self.wanted.properties[property].headers;
        // A path of JSON ends in what the header would be.
        let is_usual = |column: &Column| {
            [
                &column.name,
                column.name.rsplit([':', '.']).next().unwrap_or_default(),
            ]
            .iter()
            .any(|name| rank(headers, name).is_some())
        };
        let is_similar = |column: &Column| {
            let name = plain(&column.name);
            is_numeric(column)
                && headers.iter().any(|word| {
                    if has_tree || TOTAL_WORDS.iter().any(|total| name.contains(total)) {
                        name.contains(word)
                    } else {
                        name.starts_with(word)
                    }
                })
        };
        let has_word = |at: &usize, words: &[&str]| {
            words
                .iter()
                .any(|word| plain(&self.column(*at).name).contains(word))
        };
        let (mut found, similar) = (self.free(is_usual), self.free(is_similar));
        if found.is_empty() {
            found = similar
                .iter()
                .copied()
                .filter(|at| {
                    !has_word(at, &TOTAL_WORDS)
                        && headers.iter().any(|word| {
                            word.len() > 2 && plain(&self.column(*at).name).starts_with(word)
                        })
                })
                .collect();
        }
        let is_per = |at: &usize| {
            self.column(*at)
                .name
                .to_lowercase()
                .split(|c: char| !c.is_alphabetic())
                .any(|word| PER_WORDS.contains(&word))
                || plain(&self.column(*at).name).ends_with("per")
        };
        if found.iter().any(is_per) {
            found.retain(is_per);
        }
        found.dedup_by(|one, other| self.column(*one).cells == self.column(*other).cells);
        match found[..] {
            [only] => {
                self.give(property, only, "", "a usual header for it");
                Vec::new()
            }
            [] if similar.is_empty() && has_tree => self.free(is_numeric),
            [] => similar,
            _ => found,
        }
    }

    pub fn leave_undecided(&mut self, property: usize, candidates: &[usize], otherwise: &str) {
        let reason = if candidates.is_empty() {
            "write the header of its column".to_owned()
        } else {
            format!("perhaps {}", self.names(candidates))
        };
        self.columns.push(Line::undecided(
            &self.wanted.properties[property].path,
            format!("{reason}{otherwise}"),
        ));
    }
}
