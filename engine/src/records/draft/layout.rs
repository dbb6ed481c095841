//! Finds how a table lays out its tree: by its headers where the cells bear them out, and else by the cells alone.

use super::drafted::{Drafted, Line, yaml, yaml_list};
use super::sample::Column;
use super::wanted::{plain, rank};
use crate::records::mapping::tree::{self, Addresses, Levels, Placed};
use foldhash::HashSet;
use indexmap::IndexSet;

/// Words for a level, an outline number and a path, in English, Swedish and German. A header may have more around them.
const LEVELS: [&str; 12] = [
    "level", "lvl", "lev", "lv", "depth", "indent", "tier", "nivå", "niva", "djup", "ebene",
    "stufe",
];
const OUTLINES: [&str; 12] = [
    "outline",
    "wbs",
    "psp",
    "gliederung",
    "struktur",
    "structure",
    "pos",
    "item",
    "no",
    "nr",
    "index",
    "line",
];
const PATHS: [&str; 9] = [
    "path",
    "location",
    "hierarch",
    "breadcrumb",
    "sökväg",
    "plats",
    "placering",
    "pfad",
    "standort",
];
const PATH_SEPARATORS: [&str; 8] = ["/", "\\", "->", ">", "|", "::", "»", "›"];

fn mentions(header: &str, words: &[&str]) -> bool {
    let header = plain(header);
    words.iter().any(|word| {
        if word.len() <= 3 {
            header == *word
        } else {
            header.contains(word)
        }
    })
}

/// Whether depths, read from the top, make a tree with no jump in it.
fn make_tree(mut levels: Levels, depths: impl Iterator<Item = Option<usize>>) -> bool {
    let mut links = 0;
    for depth in depths {
        let Some((depth, Ok(parent))) = depth.map(|depth| (depth, levels.parent(depth))) else {
            return false;
        };
        links += usize::from(parent.is_some());
        levels.enter(depth, Placed::Skipped);
    }
    links > 0
}

/// Of the rows below the top, the share that has a parent if the cells are outline numbers.
fn outline_share(column: &Column, separator: &str) -> f64 {
    let (mut addresses, mut all) = (Addresses::default(), Vec::new());
    for value in column.values() {
        let steps = addresses.outline(value, separator);
        addresses.enter(steps.join(separator), steps.len(), Placed::Skipped);
        all.push(steps);
    }
    all.retain(|steps| Some(steps.len()) != addresses.fewest);
    all.iter()
        .filter(|steps| {
            addresses
                .get(&steps[..steps.len() - 1].join(separator))
                .is_some()
        })
        .count() as f64
        / all.len().max(1) as f64
}

/// Whether a column names, in other rows, what another column identifies.
pub fn refers_to(column: &Column, ids: &Column) -> f64 {
    let (known, named) = (ids.distinct(), column.distinct());
    let same = column
        .cells
        .iter()
        .zip(&ids.cells)
        .filter(|(own, id)| own.is_some() && own == id)
        .count();
    if 2 * same > column.values().count() {
        0.0
    } else {
        named.intersection(&known).count() as f64 / named.len().max(1) as f64
    }
}

impl Drafted<'_> {
    fn tree(&mut self, kind: &str, column: usize, separator: &str, reason: &str) {
        let separator = if separator.is_empty() {
            String::new()
        } else {
            format!(", separator: {}", yaml(separator))
        };
        self.keys.push(Line::new(
            "tree",
            format!("{{{kind}: {}{separator}}}", self.name(column)),
            reason,
        ));
        self.used.insert(column);
    }

    /// The layouts that headers announce.
    pub fn find_announced_tree(&mut self) {
        if let Some(key) = &self.sample.nested {
            return self.keys.push(Line::new(
                "tree",
                format!("{{nested: {}}}", yaml(key)),
                "records stand under this key of others",
            ));
        }
        let named = self.free(|column| mentions(&column.name, &LEVELS));
        let is_step =
            |&at: &usize| plain(&self.column(at).name).ends_with(|c: char| c.is_ascii_digit());
        let levels: Vec<_> = named
            .iter()
            .copied()
            .filter(|&at| {
                self.column(at).all(|value| tree::level(value).is_some()) && !is_step(&at)
            })
            .collect();
        let is_sound = |&at: &usize| {
            make_tree(
                Levels::numbered(),
                self.column(at)
                    .cells
                    .iter()
                    .map(|cell| tree::level(cell.as_deref()?)),
            )
        };
        let bare = |&at: &usize| {
            LEVELS.iter().any(|word| {
                ["", "bom", "struktur"]
                    .iter()
                    .any(|prefix| plain(&self.column(at).name) == format!("{prefix}{word}"))
            })
        };
        // A level column with a jump in it is still the level column, and the run will point at the jump.
        let level = levels
            .iter()
            .copied()
            .filter(is_sound)
            .max_by_key(bare)
            .or(levels.iter().copied().find(|at| {
                bare(at) && self.parent.is_none() && self.column(*at).distinct().len() > 1
            }));
        let steps: Vec<_> = named.iter().copied().filter(is_step).collect();
        let is_parent_whole = self
            .parent
            .is_some_and(|parent| level.is_none_or(|level| self.names_missing_top(parent, level)));
        if let Some(parent) = self.parent.filter(|_| is_parent_whole) {
            self.by_parent(parent);
        } else if let Some(level) = level {
            self.parent = None;
            self.tree("level", level, "", "each row is one level below its parent");
        } else if steps.len() > 1
            && steps.iter().all(|&at| {
                self.column(at).distinct().len() > 1
                    || at == steps[0]
                    || !self.column(at).all(|mark| mark.len() < 3)
            })
        {
            self.by_columns(&steps);
        }
    }

    /// Whether the rows at the top level name a parent, which the levels alone would lose.
    fn names_missing_top(&self, parent: usize, level: usize) -> bool {
        let ids = self
            .id
            .map(|id| self.column(id).distinct())
            .unwrap_or_default();
        !self.column(level).cells.is_empty()
            && self
                .column(parent)
                .values()
                .next()
                .is_some_and(|first| !ids.contains(first) && first.parse::<i8>().is_err())
    }

    fn by_parent(&mut self, parent: usize) {
        let (column, ids) = (
            self.column(parent),
            self.line_ids(parent).or(self.id).map(|id| self.column(id)),
        );
        let known = ids.map(Column::distinct).unwrap_or_default();
        let missing: IndexSet<_> = column
            .values()
            .filter(|value| !known.contains(value))
            .collect();
        let (name, is_top_mark) = (self.name(parent), |value: &&&str| {
            matches!(**value, "0" | "-1")
        });
        let written = missing
            .iter()
            .find(is_top_mark)
            .map_or(name.clone(), |mark| {
                format!("{{column: {name}, values: {{\"{mark}\": ~}}}}")
            });
        self.keys.push(Line::new(
            "tree",
            format!("{{parent: {written}}}"),
            "this column names each row's parent",
        ));
        self.used.insert(parent);
        let missing: Vec<_> = missing.iter().filter(|value| !is_top_mark(value)).collect();
        let blank_ids = || {
            column
                .cells
                .iter()
                .zip(ids.iter().flat_map(|ids| &ids.cells))
                .filter(|(own, _)| own.is_none())
        };
        let lacks_id = ids.is_some_and(|ids| {
            column
                .cells
                .iter()
                .zip(&ids.cells)
                .any(|(own, id)| own.is_some() && id.is_none())
        });
        let has_blanks = column.placeholders.is_empty() && blank_ids().next().is_some();
        // An empty parent is the top where the first row has one. Where the first row names a parent that no row gives, it is the one above.
        let is_filled_down = has_blanks
            && column.cells[0]
                .as_deref()
                .is_some_and(|first| missing.contains(&&first));
        if is_filled_down {
            self.keys.push(Line::new(
                "fillDown",
                format!("[{name}]"),
                "a parent is written only in the first of its rows",
            ));
        } else if has_blanks
            && column.cells[0].is_some()
            && blank_ids().any(|(_, id)| {
                id.as_deref()
                    .is_some_and(|id| !column.distinct().contains(id))
            })
        {
            self.keys.push(Line::undecided(
                "fillDown",
                format!(
                    "write [{name}] if an empty cell means the one above; delete this line if it \
                     means no parent"
                ),
            ));
        }
        if let Some(id) = self.id.filter(|_| lacks_id && is_filled_down) {
            let condition = format!(
                "not _'{}'.oclIsUndefined()",
                self.column(id)
                    .name
                    .replace('\\', r"\\")
                    .replace('\'', r"\'")
            );
            self.keys.push(Line::new(
                "where",
                yaml(&condition),
                "some rows only name a parent",
            ));
        }
        if let [top] = missing[..]
            && (is_filled_down || !has_blanks)
            && column.placeholders.is_empty()
        {
            self.keys.push(Line::new(
                "root",
                yaml(top),
                "it is a parent, and no row gives it",
            ));
        }
    }

    /// The column of line numbers that a parent column refers to, if it does not refer to the ids.
    fn line_ids(&mut self, parent: usize) -> Option<usize> {
        let (column, by_id) = (
            self.column(parent),
            self.id
                .map_or(0.0, |id| refers_to(self.column(parent), self.column(id))),
        );
        let found = self
            .free(|lines| {
                lines.distinct().len() == lines.cells.len() && refers_to(column, lines) >= 0.5
            })
            .into_iter()
            .find(|&at| at != parent && by_id == 0.0)?;
        self.columns.push(Line::new(
            "$id",
            self.name(found),
            "the parent column refers to it",
        ));
        self.used.insert(found);
        Some(found)
    }

    fn by_columns(&mut self, steps: &[usize]) {
        let (names, columns) = (yaml_list(steps.iter().map(|&at| self.name(at))), || {
            steps.iter().map(|&at| &self.sample.columns[at])
        });
        let has_gaps = (0..self.sample.row_count()).any(|row| {
            columns()
                .skip_while(|column| column.cells[row].is_some())
                .any(|column| column.cells[row].is_some())
        });
        self.keys.push(Line::new(
            "tree",
            format!("{{path: {names}}}"),
            "there is a column for each level",
        ));
        self.keys.extend(has_gaps.then(|| {
            Line::new(
                "fillDown",
                names,
                "a step is written only in the first of its rows",
            )
        }));
        self.used.extend(steps);
        self.has_path = true;
    }

    /// The layouts that only the cells show.
    pub fn find_shown_tree(&mut self, has_quantity: bool) {
        let mut doubts = Vec::new();
        let name = self.wanted.name.and_then(|name| {
            self.free(|column| rank(&self.wanted.properties[name].headers, &column.name).is_some())
                .first()
                .copied()
        });
        for at in self.id.into_iter().chain(name).chain(self.free(|_| true)) {
            let column = self.column(at);
            if column.indents.first() == column.indents.iter().min()
                && column.cells.iter().all(Option::is_some)
                && make_tree(Levels::default(), column.indents.iter().copied().map(Some))
            {
                let is_named = Some(at) == self.id
                    || Some(at) == name
                    || column.all(|value| tree::level(value).is_some());
                if is_named {
                    self.tree("level", at, "", "its cells are indented");
                    self.used.retain(|&used| used != at || Some(at) != name);
                    return;
                }
                doubts.push(format!("{{level: {}}}", self.name(at)));
            }
        }
        for at in self.free(|_| true).into_iter().chain(self.id) {
            let (column, is_id) = (self.column(at), Some(at) == self.id);
            let is_whole = column.cells.iter().all(Option::is_some)
                && 2 * column.distinct().len() > column.cells.len();
            for separator in [".", "_", "-", "/"].into_iter().filter(|_| is_whole) {
                let (share, is_named) = (
                    outline_share(column, separator),
                    mentions(&column.name, &LEVELS) || mentions(&column.name, &OUTLINES),
                );
                // Parts have dash numbers, and prices decimals, without being in a tree.
                let is_likely = if is_id {
                    self.wanted.quantity.is_none() || (has_quantity && column.is_numbering())
                } else {
                    column.is_numbering() && (is_named || share == 1.0)
                };
                if is_likely && (share == 1.0 || (share > 0.5 && is_named && !is_id)) {
                    return self.tree(
                        "outline",
                        at,
                        if separator == "." { "" } else { separator },
                        "each number is its parent's with one more step",
                    );
                } else if share > 0.7 && (is_likely || has_quantity) && separator != "/" {
                    doubts.push(format!(
                        "{{outline: {}, separator: {}}}",
                        self.name(at),
                        yaml(separator)
                    ));
                }
            }
        }
        for at in self.free(|_| true).into_iter().chain(self.id) {
            let (column, is_named) = (self.column(at), mentions(&self.column(at).name, &PATHS));
            let Some(separator) = PATH_SEPARATORS
                .into_iter()
                .find(|separator| column.share(|value| value.contains(separator)) >= 0.5)
            else {
                continue;
            };
            let firsts: HashSet<_> = column
                .values()
                .map(|value| tree::steps(value, separator)[0])
                .collect();
            let is_date_or_address = column
                .share(|value| value.contains("://") || value.chars().all(|c| !c.is_alphabetic()))
                > 0.5;
            if 2 * firsts.len() > column.cells.len()
                || is_date_or_address
                || column.cells.contains(&None)
            {
                continue;
            }
            let ends_in_id = self.id.is_some_and(|id| {
                column
                    .values()
                    .zip(self.column(id).values())
                    .all(|(path, id)| tree::steps(path, separator).last() == Some(&id))
            });
            if (self.id.is_none() && is_named)
                || ends_in_id
                || (Some(at) == self.id && self.wanted.quantity.is_none())
            {
                self.has_path = true;
                return self.tree(
                    "path",
                    at,
                    if separator == "/" { "" } else { separator },
                    "its cells are paths",
                );
            } else if is_named || self.id.is_none() {
                doubts.push(format!(
                    "{{path: {}, separator: {}}}",
                    self.name(at),
                    yaml(separator)
                ));
            }
        }
        doubts.extend(self.unnamed_candidates(has_quantity));
        if !doubts.is_empty() {
            self.keys.push(Line::undecided(
                "tree",
                format!(
                    "perhaps {}; delete this line if the table has no tree",
                    doubts.join(" or ")
                ),
            ));
        }
    }

    /// Columns whose cells could give a tree, though their headers do not say so.
    fn unnamed_candidates(&self, has_quantity: bool) -> Vec<String> {
        let could_be_level = |column: &Column| {
            let is_counter = column.distinct().len() == column.cells.len();
            (!is_counter || mentions(&column.name, &LEVELS))
                && make_tree(
                    Levels::numbered(),
                    column
                        .cells
                        .iter()
                        .map(|cell| tree::level(cell.as_deref()?)),
                )
                && column.values().map(tree::level).min() == column.values().next().map(tree::level)
                && (has_quantity || self.wanted.quantity.is_none() || column.distinct().len() > 2)
        };
        let could_be_parent = |column: &Column| {
            let is_mentioned = self
                .wanted
                .parent_headers
                .iter()
                .any(|header| header.len() > 5 && plain(&column.name).contains(header));
            is_mentioned
                || self.id.is_some_and(|id| {
                    refers_to(column, self.column(id)) >= 0.5
                        && !(column.is_numbering()
                            && self.column(id).is_numbering()
                            && column.distinct().len() < 3)
                })
        };
        let has_level_header = |column: &Column| {
            rank(
                &LEVELS,
                &column.name.replace(|c: char| c.is_ascii_digit(), ""),
            )
            .is_some()
                && column.distinct().len() + usize::from(column.cells.contains(&None)) > 1
        };
        let levels = self
            .free(|column| could_be_level(column) || has_level_header(column))
            .into_iter()
            .map(|at| format!("{{level: {}}}", self.name(at)));
        levels
            .chain(
                self.free(could_be_parent)
                    .into_iter()
                    .map(|at| format!("{{parent: {}}}", self.name(at))),
            )
            .collect()
    }
}
