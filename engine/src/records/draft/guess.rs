//! Drafts one table.

use super::drafted::{Drafted, Line, yaml, yaml_list};
use super::sample::{Column, Sample};
use super::wanted::{Property, Wanted, plain, rank};
use crate::library::Library;
use crate::records::mapping::{LINK, NumberRange};
use crate::records::shape::is_key_path;
use crate::records::values::numbers;
use crate::records::values::numbers::{Decimal, Evidence};
use crate::support::dates;
use crate::support::dates::DateOrder;
use indexmap::IndexSet;

pub fn guess<'d>(library: &Library, sample: &'d Sample, wanted: &'d Wanted) -> Drafted<'d> {
    let mut table = Drafted::new(sample, wanted);
    for at in table.free(|column| wanted.is_path(library, &column.name)) {
        table.columns.push(Line::new(
            &sample.columns[at].name,
            table.name(at),
            "its header is a property",
        ));
        table.used.insert(at);
    }
    let ids = table.find_id_and_parent();
    if wanted.link.is_some() {
        table.find_announced_tree();
        let mut quantities = table.find_quantity(table.has_key("tree"));
        if !table.has_key("tree") {
            table.find_shown_tree(table.has_quantity() || !quantities.is_empty());
            if table.has_key("tree") && !table.has_quantity() {
                quantities = table.find_quantity(true);
            }
        }
        if let Some(quantity) = wanted.quantity.filter(|_| !quantities.is_empty()) {
            table.leave_undecided(
                quantity,
                &quantities,
                ": how many there are in one parent; delete this line if no column says",
            );
        }
    }
    if let Some(key) = wanted.key.filter(|&key| {
        table.id.is_none()
            && !table.has_path
            && !table
                .columns
                .iter()
                .any(|line| is_key_path(library, wanted.template, &line.key))
            && (wanted.properties[key].is_needed || !ids.is_empty())
    }) {
        table.leave_undecided(key, &ids, "");
    }
    table.find_columns_of_parent();
    table.find_other_columns(library);
    table.find_conventions();
    table
}

impl Drafted<'_> {
    fn has_quantity(&self) -> bool {
        self.wanted
            .quantity
            .is_some_and(|quantity| self.given.contains_key(&quantity))
    }

    /// Whether the table has lines, though no tree says whose they are.
    pub fn needs_root(&self) -> bool {
        !self.has_key("tree") && self.columns.iter().any(|line| line.key.starts_with(LINK))
    }

    /// The assembly that the rows above the header name, as in `Assembly: LAMP-1`.
    pub fn root_in_title(&self) -> Option<&str> {
        let key = self
            .wanted
            .key
            .map_or(&[][..], |key| &self.wanted.properties[key].headers);
        let is_label = |label: &str| {
            rank(&self.wanted.parent_headers, label)
                .or(rank(key, label))
                .is_some()
        };
        let title = &self.sample.title;
        title.iter().enumerate().find_map(|(at, text)| {
            match text
                .split_once(':')
                .map_or((text.as_str(), ""), |(label, rest)| (label, rest.trim()))
            {
                (label, "") if is_label(label) => title.get(at + 1).map(String::as_str),
                (label, rest) => is_label(label).then_some(rest),
            }
        })
    }

    /// Columns such as `Parent name` say more of the parent.
    fn find_columns_of_parent(&mut self) {
        let Some(parent) = self
            .parent
            .filter(|_| !self.columns.iter().any(|line| line.key == "$id"))
        else {
            return;
        };
        let own = plain(&self.column(parent).name);
        let is_filled_down = self.has_key("fillDown");
        for (at, property) in self
            .wanted
            .properties
            .iter()
            .enumerate()
            .filter(|(at, property)| !property.is_link() && Some(*at) != self.wanted.key)
        {
            let is_it = |column: &Column| {
                let name = plain(&column.name);
                let is_named =
                    [&own]
                        .into_iter()
                        .chain(&self.wanted.parent_headers)
                        .any(|prefix| {
                            name.strip_prefix(prefix)
                                .is_some_and(|rest| rank(&property.headers, rest).is_some())
                        });
                is_named
                    && column
                        .cells
                        .iter()
                        .zip(&self.column(parent).cells)
                        .all(|(own, parent)| own.is_none() || parent.is_some())
            };
            let Some(&column) = self
                .free(is_it)
                .first()
                .filter(|_| !self.given.contains_key(&at))
            else {
                continue;
            };
            let (name, is_sparse) = (
                self.name(column),
                is_filled_down
                    && self.column(column).values().count() == self.column(parent).values().count(),
            );
            self.columns.push(Line::new(
                &format!("{LINK}{}.{}", self.wanted.parent_property, property.path),
                name.clone(),
                "its header starts as the parent's does",
            ));
            self.used.insert(column);
            for line in self
                .keys
                .iter_mut()
                .filter(|line| line.key == "fillDown" && is_sparse)
            {
                line.value = line
                    .value
                    .take()
                    .map(|list| format!("{}, {name}]", list.trim_end_matches(']')));
            }
            // The parent is now a record by itself, and needs no root to say that it is meant.
            self.keys.retain(|line| line.key != "root");
        }
    }

    fn find_other_columns(&mut self, library: &Library) {
        let (wanted, has_links) = (self.wanted, self.has_key("tree") || self.needs_root());
        let prefixes = wanted
            .key
            .map_or(&[][..], |key| &wanted.properties[key].headers);
        for (at, property) in wanted.properties.iter().enumerate() {
            let number = wanted
                .properties
                .iter()
                .position(|other| other.unit.as_ref() == Some(&property.path));
            let is_settled = self.columns.iter().any(|line| line.key == property.path)
                || Some(at) == wanted.key
                || Some(at) == wanted.quantity;
            let lacks_number = number.is_some_and(|number| {
                !self
                    .columns
                    .iter()
                    .any(|line| line.key == wanted.properties[number].path)
            });
            if is_settled || lacks_number || (property.is_link() && !has_links && !property.is_many)
            {
                continue;
            }
            // `Component description` is a description, if `Component` could be the id.
            let ranked = |column: &Column| {
                let after_id = || {
                    prefixes
                        .iter()
                        .find_map(|prefix| {
                            rank(&property.headers, plain(&column.name).strip_prefix(prefix)?)
                        })
                        .filter(|_| !property.is_link())
                };
                rank(&property.headers, &column.name).or_else(after_id)
            };
            // The last step of a path is the name, so a description stays one.
            let is_for_other = |column: &Column| {
                self.has_path
                    && Some(at) == wanted.name
                    && wanted.properties[at + 1..]
                        .iter()
                        .any(|other| rank(&other.headers, &column.name).is_some())
            };
            let found = self
                .free(|column| ranked(column).is_some() && !is_for_other(column))
                .into_iter()
                .min_by_key(|&column| ranked(self.column(column)));
            match (found, number) {
                (Some(column), _) if property.is_link() && property.is_many => self.give(
                    at,
                    column,
                    &splitting(self.column(column)),
                    "a usual header for it",
                ),
                (Some(column), _) => self.give(at, column, "", "a usual header for it"),
                (None, Some(number)) => self.find_unit(library, at, number),
                (None, _) if property.is_needed && (has_links || !property.is_link()) => {
                    self.settings.push(Line::undecided(
                        &property.path,
                        "every record needs it; write its value, or give it a column",
                    ));
                }
                _ => {}
            }
        }
    }

    /// A unit whose column has no usual header: in the header of its number, or in a column of nothing but units.
    fn find_unit(&mut self, library: &Library, unit: usize, number: usize) {
        let is_unit = |text: &str| library.terms.labelled(text).is_some();
        let in_header = self
            .given
            .get(&number)
            .and_then(|&at| self.column(at).name.split(['(', '[', ')', ']']).nth(1))
            .filter(|text| is_unit(text));
        // A single letter is more likely a revision.
        let columns = self
            .free(|column| column.share(is_unit) > 0.5 && !column.all(|value| value.len() == 1));
        match (in_header, &columns[..]) {
            (Some(text), _) => self.settings.push(Line::new(
                &self.wanted.properties[unit].path,
                yaml(text),
                "the header of the quantity says so",
            )),
            (_, []) => {}
            (_, &[only]) => self.give(unit, only, "", "its cells are units"),
            _ => self.leave_undecided(unit, &columns, ""),
        }
    }

    fn find_conventions(&mut self) {
        // A dash is how some mark the first issue of a version.
        let is_version = |&at: &usize| {
            self.columns.iter().any(|line| {
                line.value == Some(self.name(at)) && plain(&line.key).contains("version")
            })
        };
        let (versions, others): (Vec<_>, Vec<_>) = self.used.iter().copied().partition(is_version);
        let has_dash = versions
            .iter()
            .any(|&at| self.column(at).placeholders.contains("-"));
        let nulls: IndexSet<_> = self
            .used
            .iter()
            .flat_map(|&at| &self.sample.columns[at].placeholders)
            .filter(|null| !has_dash || *null != "-")
            .collect();
        for at in others
            .into_iter()
            .filter(|&at| has_dash && self.sample.columns[at].placeholders.contains("-"))
        {
            let name = self.name(at);
            let dashless = format!("{{column: {name}, values: {{\"-\": ~}}}}");
            for line in self.columns.iter_mut().chain(&mut self.keys) {
                line.value = line.value.take().map(|value| {
                    if value == name {
                        dashless.clone()
                    } else {
                        value.replace(
                            &format!("{{parent: {name}}}"),
                            &format!("{{parent: {dashless}}}"),
                        )
                    }
                });
            }
        }
        self.keys.extend((!nulls.is_empty()).then(|| {
            Line::new(
                "nulls",
                yaml_list(nulls.iter().map(|null| yaml(null))),
                "these stand for an empty cell",
            )
        }));

        let (sample, wanted) = (self.sample, self.wanted);
        let of = |test: fn(&Property) -> bool| -> Vec<_> {
            self.given
                .iter()
                .filter(|given| test(&wanted.properties[*given.0]))
                .map(|given| &sample.columns[*given.1])
                .collect()
        };
        let (numeric, dated) = (
            of(|property| property.is_number),
            of(|property| property.is_date),
        );
        let own = marks(numeric.iter().copied());
        let is_plain_number = |column: &&Column| {
            column.all(|value| numbers::real(value, Some(Decimal::Point)).is_ok())
                && !column.is_numbering()
        };
        let all = if own.iter().all(|evidence| *evidence == Evidence::Ambiguous) {
            marks(sample.columns.iter().filter(is_plain_number))
        } else {
            own.clone()
        };
        let has = |mark| all.contains(&Evidence::Mark(mark));
        self.keys.extend(
            match (
                own.contains(&Evidence::Ambiguous),
                has(Decimal::Comma),
                has(Decimal::Point),
            ) {
                (_, true, false) if !own.is_empty() => Some(Line::new(
                    "decimal",
                    "comma".into(),
                    "some numbers can only be read so",
                )),
                (true, false, true) => Some(Line::new(
                    "decimal",
                    "point".into(),
                    "some numbers can only be read so",
                )),
                (true, ..)
                    if has(Decimal::Comma)
                        || numeric
                            .iter()
                            .any(|column| column.values().any(|value| value.contains(','))) =>
                {
                    Some(Line::undecided(
                        "decimal",
                        "comma or point: a number such as 1,250 may have decimals or thousands",
                    ))
                }
                _ => None,
            },
        );
        let orders: Vec<_> = dated
            .iter()
            .flat_map(|column| column.values())
            .filter_map(|text| dates::parse(text, None).ok()?.order)
            .collect();
        if let Some(&order) = orders
            .first()
            .filter(|&first| orders.iter().all(|order| order == first))
        {
            self.keys.push(Line::new(
                "dateOrder",
                if order == DateOrder::Dmy {
                    "dmy"
                } else {
                    "mdy"
                }
                .into(),
                "some dates can only be read so",
            ));
        }
    }
}

/// What the numbers of some columns say about their decimal mark.
fn marks<'c>(columns: impl Iterator<Item = &'c Column>) -> Vec<Evidence> {
    let values = columns
        .filter(|column| column.is_typed)
        .flat_map(Column::values);
    let mut found = Vec::new();
    for evidence in values
        .map(|text| numbers::evidence(numbers::split_unit(text).map_or(text, |parts| parts.0)))
    {
        found.extend(
            Some(evidence)
                .filter(|evidence| *evidence != Evidence::None && !found.contains(evidence)),
        );
    }
    found
}

/// The `split` and `ranges` of a column whose cells hold several values.
fn splitting(column: &Column) -> String {
    let separators: Vec<_> = [",", ";", " "]
        .into_iter()
        .filter(|separator| {
            column.values().any(|value| {
                value
                    .replace(", ", ",")
                    .replace("; ", ";")
                    .contains(separator)
            })
        })
        .collect();
    let has_ranges = column
        .values()
        .flat_map(|value| value.split([',', ';', ' ']))
        .any(|piece| NumberRange::parse(piece).is_some_and(|range| range.repeats_its_prefix()));
    let split = match separators[..] {
        [] => None,
        [only] => Some(format!("split: {}", yaml(only))),
        _ => Some(format!(
            "split: {}",
            yaml_list(separators.into_iter().map(yaml))
        )),
    };
    split
        .into_iter()
        .chain(has_ranges.then(|| "ranges: true".to_owned()))
        .collect::<Vec<_>>()
        .join(", ")
}
