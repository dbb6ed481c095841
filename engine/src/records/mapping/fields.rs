//! Finds the columns that a plan reads among those that a file has, and sees that none is left over.

use super::definition::{Column, Reads};
use super::plan::Plan;
use crate::library::Library;
use crate::records::shape::check_header;
use crate::support::diagnostic::{Code, Diagnostic, Span, column_letters, quoted, suggest};
use crate::support::text::fields::Word;
use crate::support::text::loosely;
use foldhash::HashSet;

/// Where an input is.
#[derive(Debug, Clone)]
pub enum Field {
    /// All the columns that have its header.
    Columns(Vec<usize>),
    File,
    Sheet,
    Row,
}

/// The headers of a table, or the keys and paths of JSON or YAML.
pub struct Fields<'f> {
    pub names: Vec<String>,
    /// The place of a header.
    pub span: &'f dyn Fn(usize) -> Span,
    /// Whether a name also stands for the paths below it.
    pub are_paths: bool,
}

fn built_in(name: &str) -> Option<Field> {
    match name {
        "$file" => Some(Field::File),
        "$sheet" => Some(Field::Sheet),
        "$row" => Some(Field::Row),
        _ => None,
    }
}

impl Plan {
    /// Whether a header is one that the table names, or is the path of a property.
    pub fn knows(&self, library: &Library, header: &str) -> bool {
        let named = self
            .inputs
            .0
            .iter()
            .map(|input| &input.text)
            .chain(&self.table.ignored);
        named
            .into_iter()
            .any(|name| loosely(name) == loosely(header))
            || self.is_property(library, header)
    }

    fn is_property(&self, library: &Library, header: &str) -> bool {
        self.owner(library, header)
            .is_ok_and(|(_, template, path)| check_header(library, template, path).is_ok())
    }
}

impl Fields<'_> {
    /// The columns that a name means: those with just that header, or else with one that differs only in form.
    pub fn find(&self, name: &str) -> Vec<usize> {
        let all = |fits: &dyn Fn(usize, &str) -> bool| -> Vec<usize> {
            (0..self.names.len())
                .filter(|&at| fits(at, &self.names[at]))
                .collect()
        };
        let loose = loosely(name);
        // A path that picks one item of a list reads that list.
        let list = name
            .split_once('.')
            .filter(|(_, rest)| rest.split('.').any(|step| step.parse::<usize>().is_ok()))
            .map(|parts| parts.0);
        let is_below = |path: &str, top: &str| {
            self.are_paths
                && path
                    .strip_prefix(top)
                    .is_some_and(|rest| rest.is_empty() || rest.starts_with('.'))
        };
        type Way<'w> = &'w dyn Fn(usize, &str) -> bool;
        let ways: [Way; 4] = [
            &|_, header| header == name || is_below(header, name),
            &|_, header| loosely(header) == loose,
            &|at, _| !self.are_paths && name.strip_prefix("column ") == Some(&column_letters(at)),
            &|_, header| list.is_some_and(|list| is_below(header, list)),
        ];
        ways.into_iter()
            .map(all)
            .find(|found| !found.is_empty())
            .unwrap_or_default()
    }

    /// Whether the file has anything that the plan reads.
    pub fn concern(&self, library: &Library, plan: &Plan) -> bool {
        plan.inputs
            .0
            .iter()
            .any(|input| !self.find(&input.text).is_empty())
            || self
                .names
                .iter()
                .any(|name| plan.is_property(library, name))
    }

    /// The plan, which now also reads each column whose header is a property that no other column gives.
    pub fn complete(&self, library: &Library, plan: &Plan, is_short_form: bool) -> Plan {
        let (mut complete, table) = (plan.clone(), &plan.table);
        if table.ignores_rest && !table.columns.is_empty() {
            return complete;
        }
        let named = table.columns.iter().filter_map(|(_, column)| {
            if let Reads::Column(name) = &column.reads {
                Some(&name.text)
            } else {
                None
            }
        });
        let taken: Vec<_> = named
            .chain(&table.ignored)
            .flat_map(|name| self.find(name))
            .collect();
        let is_given = |path: &str| {
            !is_short_form
                && table
                    .columns
                    .iter()
                    .any(|(given, _)| loosely(&given.text) == loosely(path))
        };
        let mut seen = HashSet::default();
        for (at, name) in self
            .names
            .iter()
            .enumerate()
            .filter(|(at, _)| !taken.contains(at))
        {
            // The map under a key goes to its property whole.
            let top = name.split('.').next().filter(|top| {
                self.are_paths && plan.is_property(library, top) && !self.is_flat(name)
            });
            let path = top.unwrap_or(name);
            if !is_given(path) && (!self.are_paths || seen.insert(path)) {
                let is_repeated = self
                    .names
                    .iter()
                    .filter(|other| loosely(other) == loosely(name))
                    .count()
                    > 1;
                let text = if is_repeated && !self.are_paths {
                    format!("column {}", column_letters(at))
                } else {
                    path.to_owned()
                };
                let column = Column::new(Reads::Column(Word {
                    text,
                    span: (self.span)(at),
                }));
                // A header that is no property is left to be reported with the others.
                _ = complete.add_target(library, path, &column, &mut Vec::new());
            }
        }
        complete
    }

    fn is_flat(&self, name: &str) -> bool {
        name.split_once('.')
            .is_some_and(|(top, _)| self.names.iter().any(|other| other == top))
    }

    /// Where each input of a plan is. `what` is the file or the sheet.
    pub fn locate(&self, plan: &Plan, what: &str) -> Result<Vec<Field>, Vec<Diagnostic>> {
        let (mut fields, mut missing) = (Vec::new(), Vec::new());
        for input in &plan.inputs.0 {
            let columns = self.find(&input.text);
            match built_in(&input.text) {
                Some(field) => fields.push(field),

                None if columns.is_empty() => {
                    let near = suggest(
                        &input.text,
                        self.names.iter().filter(|name| !name.is_empty()),
                        "write it as the file does",
                    );
                    let help = format!(
                        "{near} (if this is not the table that is meant, say which is with `file` \
                         or `sheet`)"
                    );
                    missing.push(
                        Diagnostic::new(
                            Code::UnknownColumn,
                            format!("{what} has no column {}", quoted(&input.text)),
                            help,
                        )
                        .at(&input.span),
                    );
                }
                None => fields.push(Field::Columns(columns)),
            }
        }
        if missing.is_empty() {
            Ok(fields)
        } else {
            Err(missing)
        }
    }

    /// The columns that none of the plans reads or ignores.
    pub fn unread(&self, plans: &[&Plan]) -> Vec<usize> {
        let names = plans.iter().flat_map(|plan| {
            plan.inputs
                .0
                .iter()
                .map(|input| &input.text)
                .chain(&plan.table.ignored)
        });
        let accounted: HashSet<_> = names.flat_map(|name| self.find(name)).collect();
        let ignores_rest = plans.iter().any(|plan| plan.table.ignores_rest);
        (0..self.names.len())
            .filter(|column| !ignores_rest && !accounted.contains(column))
            .collect()
    }
}
