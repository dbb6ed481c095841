//! Each table of a mapping as a grid, the grids as a file, and what they cannot hold.

use super::cells;
use super::rows::{self, Row};
use crate::compile::Templates;
use crate::exchange::read::Received;
use crate::extract::account;
use crate::extract::datum::{Datum, Field, Values};
use crate::extract::matching::{self, Matching};
use crate::extract::output::{self, Format, misfit};
use crate::extract::self_check::as_input;
use crate::extract::table;
use crate::instantiate;
use crate::library::template::{Slot, TemplateId};
use crate::records::Subject;
use crate::records::mapping::{Column, LINK, Layout, Mapping, Owner, Plan, Reads};
use crate::records::shape::{full_path, member_at};
use crate::store::pairing::{Detail, compare};
use crate::store::{InstanceId, View};
use crate::support::diagnostic::{Code, Diagnostic, Report, column_letters, has_errors, listed};
use crate::support::limits;
use indexmap::{IndexMap, IndexSet};
use std::sync::Arc;

/// The columns that give one path.
struct Source<'p> {
    owner: Owner,
    template: TemplateId,
    path: Vec<Slot>,
    has_unit: bool,
    columns: Vec<(usize, Option<&'p Column>)>,
}

struct Grid {
    name: String,
    /// How many empty rows stand above the header.
    margin: usize,
    headers: Vec<String>,
    /// Each with its depth in the tree.
    rows: Vec<(usize, Vec<Option<Datum<'static>>>)>,
}

pub fn extract_mapped(
    engine: &mut Templates,
    templates: Vec<TemplateId>,
    mut file: Received,
    mapping: &Mapping,
    format: Format,
) -> Result<(Vec<u8>, Vec<Diagnostic>), Report> {
    let mut findings = Vec::new();
    let plans: Vec<_> = mapping
        .tables
        .iter()
        .filter_map(|table| Plan::new(engine, table, &mut findings))
        .collect();
    if has_errors(&findings) {
        return Err(Report(findings));
    }
    let wanted: Vec<_> = plans
        .iter()
        .flat_map(|plan| {
            [plan.template]
                .into_iter()
                .chain(plan.link.map(|link| link.template))
        })
        .collect();
    let (templates, library) = (
        matching::ranked(engine, templates, &wanted),
        &engine.library,
    );
    let graph = crate::extract::graph::Graph::new(library, &file.store);
    let (mut matching, barred) = (
        Matching::new(library, &graph, &templates, &wanted),
        vec![false; file.store.objects().len()],
    );
    let mut selection = matching.select(&mut file.store, &barred);
    while matching.rules_out(std::mem::take(&mut selection.unmet)) {
        selection = matching.select(&mut file.store, &barred);
    }
    let (view, mut lacking) = (
        View {
            library,
            store: &file.store,
        },
        IndexSet::new(),
    );
    let grids: Vec<_> = plans
        .iter()
        .map(|plan| {
            grid(
                view,
                plan,
                &rows::rows(view, &selection, plan),
                &mut lacking,
            )
        })
        .collect();
    if !lacking.is_empty() {
        let help = "give each a column that is not computed, or use `extract --all`, which keeps \
                    everything";
        findings.push(
            Diagnostic::new(
                Code::Unaccounted,
                format!("the mapping cannot hold {}", listed(lacking)),
                help,
            )
            .warning(),
        );
    }
    let bytes = write(&plans, grids, format)?;
    // The file may get any name.
    let mut mapping = mapping.clone();
    mapping
        .tables
        .iter_mut()
        .for_each(|table| (table.files, table.last_row, table.encoding) = (Vec::new(), None, None));
    let subject = Subject::Mapping(Arc::new(mapping));
    let (input, options) = as_input(&bytes, format);
    let (run, mut faults) = instantiate::convert(engine, &subject, [input], &options, &|_| ());
    faults.retain(Diagnostic::is_error);
    findings.extend(account::of_faults(&faults));
    if let Some(comparison) = compare(
        [&file.store, &run.store].map(|store| View {
            library: &engine.library,
            store,
        }),
        Detail::Blocks,
    ) {
        findings.extend(account::of_differences(
            &comparison,
            &file.source,
            "the mapping has no place for these, and `extract --all` keeps everything",
        ));
    }
    Ok((bytes, findings))
}

fn header(column: &Column) -> Option<&str> {
    if let Reads::Column(name) = &column.reads {
        Some(name.text.as_str()).filter(|name| !name.starts_with('$'))
    } else {
        None
    }
}

/// Where each value of a table goes. `headers` gets the columns.
fn sources<'p>(view: View, plan: &'p Plan, headers: &mut IndexSet<String>) -> Vec<Source<'p>> {
    let (library, mut sources) = (view.library, IndexMap::<_, Source>::new());
    let resolve = |path: &str| {
        let (owner, template, rest) = plan.owner(library, path).ok()?;
        Some((owner, template, full_path(library, template, rest)?))
    };
    let template = &library[plan.template];
    let named = plan
        .table
        .columns
        .iter()
        .filter_map(|(path, column)| Some((&*path.text, header(column)?, Some(column))));
    let given: Vec<_> = plan
        .table
        .columns
        .iter()
        .map(|own| &own.0)
        .chain(plan.table.settings.iter().map(|own| &own.0))
        .filter_map(|path| resolve(&path.text))
        .collect();
    // A header that is the name of a property needs no entry.
    let is_missing = |&slot: &Slot| {
        let is_path = matches!(plan.table.tree, Some(Layout::Path(..)))
            && template.key.first() == Some(&slot);
        template.needs(slot)
            && !is_path
            && !given.iter().any(|own| {
                own.0 == Owner::Record
                    && own.2.starts_with(&[slot])
                    && (template.key.first() != Some(&slot) || own.2.starts_with(&template.key))
            })
    };
    let implied = (0..template.public_count).filter(is_missing).map(|slot| {
        (
            &*template.members[slot].name,
            &*template.members[slot].name,
            None,
        )
    });
    for (path, name, column) in implied.chain(named) {
        let Some((owner, template, path)) = resolve(path) else {
            continue;
        };
        let unit = member_at(library, template, &path)
            .and_then(|member| member.unit)
            .map(|unit| [&path[..path.len() - 1], &[unit]].concat());
        let has_unit = given
            .iter()
            .any(|own| own.0 == owner && Some(&own.2) == unit.as_ref());
        let source = sources
            .entry((owner as u8, path.clone()))
            .or_insert(Source {
                owner,
                template,
                path,
                has_unit,
                columns: Vec::new(),
            });
        source
            .columns
            .push((headers.insert_full(name.to_owned()).0, column));
    }
    sources.into_values().collect()
}

fn grid(view: View, plan: &Plan, rows: &[Row], lacking: &mut IndexSet<String>) -> Grid {
    let (table, mut headers) = (&plan.table, IndexSet::new());
    let tree: Vec<_> = table
        .tree
        .iter()
        .flat_map(Layout::columns)
        .filter_map(header)
        .map(|name| headers.insert_full(name.to_owned()).0)
        .collect();
    let sources = sources(view, plan, &mut headers);
    let is_shared = |column: usize| {
        sources
            .iter()
            .any(|source| source.columns.iter().any(|own| own.0 == column))
    };
    let has_key = sources.iter().any(|source| {
        source.owner == Owner::Record && source.path.starts_with(&view.library[plan.template].key)
    });
    let (mut steps, mut numbers, mut grid) = (Vec::new(), Vec::<usize>::new(), Vec::new());
    for row in rows {
        let mut cells = vec![None; headers.len()];
        for source in &sources {
            let from = match source.owner {
                Owner::Record => Some(row.record),
                Owner::Link => row.link.map(|link| link.0),
                Owner::Parent => row.link.map(|link| link.1),
            };
            let values = from.map_or(Vec::new(), |from| {
                cells::values(
                    view,
                    from.into(),
                    (source.template, &source.path),
                    source.has_unit,
                )
            });
            for (at, &(place, column)) in source.columns.iter().enumerate().take(values.len()) {
                let end = if at + 1 == source.columns.len() {
                    values.len()
                } else {
                    at + 1
                };
                cells[place] = cells[place]
                    .take()
                    .or_else(|| cells::cell(view, column, &values[at..end]));
            }
        }
        let (key, depth) = (rows::key(view, row.record), row.depth);
        steps.truncate(depth);
        steps.push(key.clone());
        numbers.resize(depth + 1, 0);
        numbers[depth] += 1;
        let text = |text: String| Some(Datum::text(text));
        match (&table.tree, &tree[..]) {
            (Some(Layout::Level(_)), &[column]) if is_shared(column) => {
                cells[column] = text(
                    "..".repeat(depth)
                        + &cells[column]
                            .as_ref()
                            .and_then(Datum::scalar)
                            .unwrap_or_default(),
                )
            }
            (_, &[column]) if is_shared(column) => {}
            (Some(Layout::Level(_)), &[column]) => {
                cells[column] = Some(Datum::Number(crate::store::Number::Integer(
                    (depth + usize::from(table.root.is_some())) as i64,
                )))
            }
            (Some(Layout::Parent(_)), &[column]) => {
                cells[column] = row.link.and_then(|link| text(rows::key(view, link.1)))
            }
            (Some(Layout::Outline(_, separator)), &[column]) => {
                cells[column] = text(
                    numbers
                        .iter()
                        .map(usize::to_string)
                        .collect::<Vec<_>>()
                        .join(separator),
                )
            }
            (Some(Layout::Path(_, separator)), &[column]) => {
                cells[column] = text(if has_key { steps.join(separator) } else { key })
            }
            (Some(Layout::Path(_, separator)), columns) => {
                let own: Vec<_> = if has_key {
                    steps.clone()
                } else {
                    key.split(separator).map(str::to_owned).collect()
                };
                columns.iter().zip(own).for_each(|(&column, step)| {
                    cells[column] = cells[column].take().or(text(step))
                });
            }
            _ => {}
        }
        grid.push((depth, cells));
    }
    note_lacking(view, plan, rows, &sources, lacking);
    let local = view.library[plan.template].local_name();
    let name = table
        .sheets
        .first()
        .map(|pattern| pattern.replace('*', ""))
        .filter(|name| !name.is_empty());
    let margin = table.header_row.map_or(0, |row| row as usize - 1).min(1000);
    let mut grid = Grid {
        name: name.unwrap_or(local.to_owned()),
        margin,
        headers: headers.into_iter().collect(),
        rows: grid,
    };
    grid.place_lettered_columns();
    grid
}

/// Names the properties that have values in the file, and neither a column nor a default.
fn note_lacking(
    view: View,
    plan: &Plan,
    rows: &[Row],
    sources: &[Source],
    lacking: &mut IndexSet<String>,
) {
    let (library, store) = (view.library, view.store);
    let records: Vec<InstanceId> = rows.iter().map(|row| row.record).collect();
    let links: Vec<_> = rows.iter().filter_map(|row| Some(row.link?.0)).collect();
    let owners = [(Owner::Record, plan.template, "", records)]
        .into_iter()
        .chain(
            plan.link
                .map(|link| (Owner::Link, link.template, LINK, links)),
        );
    for (owner, template, prefix, instances) in owners {
        let tree_name = library[template]
            .spec
            .as_ref()
            .and_then(|spec| spec.tree.as_ref()?.name.as_ref());
        for (slot, member) in library[template].public().iter().enumerate() {
            let name = format!("{prefix}{}", member.name);
            let is_by_tree = match owner {
                Owner::Link => plan
                    .link
                    .is_some_and(|link| [link.parent, link.child].contains(&slot)),
                _ => {
                    matches!(plan.table.tree, Some(Layout::Path(..)))
                        && (library[template].key.first() == Some(&slot)
                            || tree_name.is_some_and(|own| own.text == name))
                }
            };
            let is_set = plan.table.settings.iter().any(|own| own.0.text == name)
                || member.default.is_some();
            let has_value = |&own: &InstanceId| {
                library
                    .slot_in(store[own].template, template, slot)
                    .is_some_and(|slot| !store.slot(own, slot).is_null())
            };
            if !is_by_tree
                && !is_set
                && !sources
                    .iter()
                    .any(|source| source.owner == owner && source.path[0] == slot)
                && instances.iter().any(has_value)
            {
                lacking.insert(name);
            }
        }
    }
}

impl Grid {
    /// Moves each column that the mapping knows as `column C` to that place.
    fn place_lettered_columns(&mut self) {
        let wanted = |name: &str| {
            (0..1000).find(|&at| name.strip_prefix("column ") == Some(&column_letters(at)))
        };
        let mut places: Vec<_> = self
            .headers
            .iter()
            .filter_map(|name| Some((wanted(name)?, name.clone())))
            .collect();
        places.sort();
        for (place, name) in places {
            let (width, from) = (
                self.headers.len().max(place + 1),
                self.headers
                    .iter()
                    .position(|own| *own == name)
                    .unwrap_or(place),
            );
            self.headers.resize(width, String::new());
            self.headers.swap(from, place);
            for (_, cells) in &mut self.rows {
                cells.resize(width, None);
                cells.swap(from, place);
            }
        }
    }

    fn emit<E>(self, emit: table::Emit<'_, 'static, E>) -> Result<(), E> {
        (0..self.margin).try_for_each(|_| emit(vec![None; self.headers.len()]))?;
        emit(
            self.headers
                .into_iter()
                .map(|name| Some(Datum::text(name)))
                .collect(),
        )?;
        self.rows.into_iter().try_for_each(|row| emit(row.1))
    }

    /// The rows as records, each with those below it under `key` if there is one.
    fn records<'g>(&'g self, key: Option<&'g str>) -> Vec<Datum<'g>> {
        let mut levels = vec![Vec::new()];
        for (depth, cells) in self.rows.iter().rev() {
            let depth = key.map_or(0, |_| *depth);
            levels.resize(levels.len().max(depth + 2), Vec::new());
            let field = |key, values| Field {
                key,
                is_primary: false,
                values,
            };
            let mut fields: Vec<_> = self
                .headers
                .iter()
                .zip(cells)
                .filter_map(|(name, cell)| {
                    Some(field(name.as_str(), [cell.as_ref()?.borrowed()].into()))
                })
                .collect();
            let below: Values = levels[depth + 1].drain(..).rev().collect();
            fields.extend(
                key.filter(|_| !below.is_empty())
                    .map(|key| field(key, below)),
            );
            levels[depth].push(Datum::Map(fields));
        }
        levels.swap_remove(0).into_iter().rev().collect()
    }
}

fn write(plans: &[Plan], mut grids: Vec<Grid>, format: Format) -> Result<Vec<u8>, Diagnostic> {
    let refusal = |message: &str, help| Err(Diagnostic::new(Code::Usage, message, help));
    let nested = plans.iter().find_map(|plan| {
        if let Some(Layout::Nested(key)) = &plan.table.tree {
            Some(key.as_str())
        } else {
            None
        }
    });
    match format {
        Format::Csv | Format::Xlsx if nested.is_some() => {
            refusal("a table cannot hold a `nested` tree", "write a .json file")
        }
        Format::Xlsx => {
            let mut workbook = table::workbook();
            for grid in grids {
                table::sheet(
                    &mut workbook,
                    &grid.name.replace(['[', ']', ':', '?', '/', '\\'], " "),
                    |emit| grid.emit(emit),
                )
                .map_err(misfit)?;
            }
            workbook.save_to_buffer().map_err(misfit)
        }
        _ if grids.len() != 1 => refusal(
            "the mapping has several tables, and only a workbook holds those",
            "write an .xlsx file",
        ),
        Format::Csv => table::csv(|emit| grids.remove(0).emit(emit)).map_err(misfit),
        Format::Json
            if nested.is_some()
                && grids[0]
                    .rows
                    .iter()
                    .any(|row| row.0 > limits::NESTING / 2 - 4) =>
        {
            Err(Diagnostic::new(
                Code::Limit,
                "the tree is too deep to be nested",
                "use a mapping with a parent column",
            ))
        }
        Format::Json => {
            let (mut bytes, path) = (
                output::json(grids[0].records(nested).into_iter())?,
                plans[0].table.records.as_ref(),
            );
            for key in path.iter().flat_map(|path| path.text.rsplit('.')) {
                bytes = [
                    format!("{{{}: ", serde_json::Value::from(key)).as_bytes(),
                    bytes.trim_ascii_end(),
                    b"}\n",
                ]
                .concat();
            }
            Ok(bytes)
        }
    }
}
