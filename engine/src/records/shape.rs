//! Headers to properties: how the flat columns of a table make a nested record.

use crate::library::Library;
use crate::library::spec::Role;
use crate::library::template::{Member, Slot, Template, TemplateId, Type};
use crate::support::limits;
use crate::support::text::{Entry, Kind, Node, loosely, trim};
use indexmap::IndexMap;

/// The public property that a key or a header means, whatever its case, spaces and underscores.
pub fn find_property(template: &Template, key: &str) -> Option<Slot> {
    template.property(key).or_else(|| {
        let key = loosely(key);
        template
            .public()
            .iter()
            .position(|member| loosely(&member.name) == key)
    })
}

/// The template that a map makes when it is given for a property and names none itself.
pub fn template_for(library: &Library, member: &Member) -> Option<TemplateId> {
    member.create.or(library.template_of(member.content))
}

/// The keys that say what a record is, rather than give a property.
pub const DIRECTIVES: [&str; 10] = [
    "$id",
    "$template",
    "$block",
    "$ref",
    "$port",
    "$exact",
    "$in",
    "$as",
    "$of",
    HEADER,
];
/// The key of the record that gives the header of the exchange file.
pub const HEADER: &str = "$header";

#[inline]
pub fn directive(key: &str) -> Option<&'static str> {
    match key {
        "$id" => Some("$id"),
        "$template" => Some("$template"),
        _ if key.starts_with(|c: char| c.is_ascii_alphabetic()) => None,
        _ => DIRECTIVES
            .into_iter()
            .find(|known| known.eq_ignore_ascii_case(trim(key))),
    }
}

/// Whether a header is a path of the template. If not: the segment that fails, and the template that lacks it.
pub fn check_header<'h>(
    library: &Library,
    template: TemplateId,
    header: &'h str,
) -> Result<(), (&'h str, Option<TemplateId>)> {
    let mut at = Some(template);
    for segment in header
        .split('.')
        .take_while(|&segment| segment != HEADER)
        .filter(|segment| directive(segment).is_none())
    {
        let slot = at
            .and_then(|at| find_property(&library[at], segment))
            .ok_or((segment, at))?;
        let member = &library[at.unwrap_or(template)].members[slot];
        at = template_for(library, member);
        // Each row may name another template or block here, so only the row can tell.
        if let Type::Object(block) = member.content
            && (member.role == Role::Reference || library.model[block].primary.is_none())
        {
            break;
        }
    }
    Ok(())
}

/// The slots of a path of properties, and then those of the primary properties for which a bare value there stands.
pub fn full_path(library: &Library, template: TemplateId, path: &str) -> Option<Vec<Slot>> {
    let (mut at, mut slots, mut segments) = (Some(template), Vec::new(), path.split('.'));
    loop {
        let own = at.map(|at| &library[at]);
        let slot = match segments.next() {
            Some(segment) => find_property(own?, segment)?,
            None => match own
                .and_then(|own| own.primary)
                .filter(|_| slots.len() < limits::NESTING)
            {
                Some(primary) => primary,
                None => return Some(slots),
            },
        };
        slots.push(slot);
        at = template_for(library, &own?.members[slot]);
    }
}

/// The property at the end of some slots.
pub fn member_at<'l>(
    library: &'l Library,
    template: TemplateId,
    path: &[Slot],
) -> Option<&'l Member> {
    let (first, rest) = path.split_first()?;
    rest.iter()
        .try_fold(library[template].members.get(*first)?, |member, &slot| {
            library[template_for(library, member)?].members.get(slot)
        })
}

/// Whether a path leads to the text by which a record is known.
pub fn is_key_path(library: &Library, template: TemplateId, path: &str) -> bool {
    let key = &library[template].key;
    !key.is_empty()
        && full_path(library, template, path).is_some_and(|slots| slots.starts_with(key))
}

/// A column and what is left of its header.
type Column = (usize, Vec<String>);

/// Where the values of a record, or of one part of it, come from.
#[derive(Debug)]
pub enum Shape {
    Cell(usize),
    Map(Vec<(String, Vec<Shape>)>),
}

impl Shape {
    pub fn new<'h>(
        library: &Library,
        template: TemplateId,
        headers: impl IntoIterator<Item = (usize, &'h str)>,
    ) -> Shape {
        let path = |header: &str| {
            header
                .splitn(limits::NESTING, '.')
                .map(|segment| segment.trim().to_owned())
                .collect()
        };
        Shape::map(
            library,
            Some(template),
            headers
                .into_iter()
                .map(|(column, header)| (column, path(header)))
                .collect(),
        )
    }

    fn map(library: &Library, template: Option<TemplateId>, columns: Vec<Column>) -> Shape {
        let template = template.map(|template| &library[template]);
        let is_link = columns.iter().any(|(_, path)| {
            path.first()
                .is_some_and(|key| directive(key) == Some("$port"))
        });
        let mut groups = IndexMap::<String, (Option<&Member>, Vec<Column>)>::new();
        for (column, mut path) in columns {
            // A bare value beside longer headers is the primary property.
            let key = (!path.is_empty()).then(|| path.remove(0));
            let member = template.and_then(|template| {
                Some(
                    &template.members[key
                        .as_ref()
                        .map_or(template.primary, |key| find_property(template, key))?],
                )
            });
            let member = member.filter(|_| key.is_some() || !is_link);
            let name = member
                .map(|member| member.name.clone())
                .or(key)
                .unwrap_or_else(|| "$ref".into());
            groups
                .entry(name)
                .or_insert((member, Vec::new()))
                .1
                .push((column, path));
        }
        // The order of the columns does not show in the output, not even in its uids.
        groups.sort_by_cached_key(|name, _| template.and_then(|template| template.property(name)));
        let field = |(name, (member, columns)): (String, (Option<&Member>, Vec<Column>))| {
            let inner = member.and_then(|member| template_for(library, member));
            let item = |columns: Vec<Column>| match &columns[..] {
                [(column, path)] if path.is_empty() => Shape::Cell(*column),
                _ => Shape::map(library, inner, columns),
            };
            (
                name,
                split_items(library, inner, columns)
                    .into_iter()
                    .map(item)
                    .collect(),
            )
        };
        Shape::Map(groups.into_iter().map(field).collect())
    }

    /// The record of a row that starts at an offset.
    pub fn record<'a>(&'a self, start: u32, cell: &mut impl FnMut(usize) -> Node<'a>) -> Node<'a> {
        match self.fill(cell).kind {
            Kind::Null => Node::at(start, Kind::Map(Vec::new())),
            kind => Node::at(start, kind),
        }
    }

    /// The value for one row. A record keeps its empty cells, to say where a value is missing.
    pub fn fill<'a>(&'a self, cell: &mut impl FnMut(usize) -> Node<'a>) -> Node<'a> {
        let fields = match self {
            Shape::Cell(column) => return cell(*column),
            Shape::Map(fields) => fields,
        };
        let entry = |(name, items): &'a (String, Vec<Shape>)| {
            if let [only] = &items[..] {
                return Entry::new(name.as_str(), only.fill(cell));
            }
            let values: Vec<_> = items.iter().map(|item| item.fill(cell)).collect();
            let start = values.first().map_or(0, |first| first.start);
            let flat = values.into_iter().flat_map(|value| {
                if let Kind::List(items) = value.kind {
                    items
                } else {
                    vec![value]
                }
            });
            Entry::new(
                name.as_str(),
                Node::at(
                    start,
                    Kind::List(flat.filter(|value| !value.is_null()).collect()),
                ),
            )
        };
        let entries: Vec<_> = fields.iter().map(entry).collect();
        let start = entries.iter().map(|entry| entry.start).min().unwrap_or(0);
        Node::at(
            start,
            if entries.iter().all(|entry| entry.value.items().is_empty()) {
                Kind::Null
            } else {
                Kind::Map(entries)
            },
        )
    }
}

/// Shares the columns under one property among its values. Side by side (`a, a.b, a, a.b`) a value ends where a
/// single-valued header comes again. In runs (`a, a, a.b, a.b`) the n-th of each header belongs to the n-th value.
fn split_items(
    library: &Library,
    template: Option<TemplateId>,
    columns: Vec<Column>,
) -> Vec<Vec<Column>> {
    let single = |path: &[String]| {
        let mut at = template;
        let (primaries, _) = template.map_or((Vec::new(), Type::Unknown), |template| {
            library.primary_path(Type::Template(template))
        });
        let mut slots = Vec::new();
        for segment in path {
            let Some((slot, member)) = at.and_then(|at| {
                find_property(&library[at], segment).map(|slot| (slot, &library[at].members[slot]))
            }) else {
                return Some(loosely(&path.join(".")));
            };
            if member.multiplicity.is_many() {
                return None;
            }
            slots.push(slot);
            at = template_for(library, member);
        }
        Some(
            if primaries.starts_with(&slots) && at.is_none_or(|at| library[at].primary.is_some())
                || path.is_empty()
            {
                String::new()
            } else {
                format!("{slots:?}")
            },
        )
    };
    let (mut adjacent, mut in_runs) = (vec![Vec::new()], Vec::<Vec<Column>>::new());
    let (mut seen, mut counts) = (Vec::new(), IndexMap::<String, usize>::new());
    for column in columns {
        let key = single(&column.1);
        if key.as_ref().is_some_and(|key| seen.contains(key)) {
            adjacent.push(Vec::new());
            seen.clear();
        }
        let count = counts
            .entry(key.clone().unwrap_or_else(|| loosely(&column.1.join("."))))
            .or_default();
        *count += 1;
        in_runs.resize_with(in_runs.len().max(*count), Vec::new);
        in_runs[*count - 1].push(column.clone());
        seen.extend(key);
        adjacent
            .last_mut()
            .into_iter()
            .for_each(|item| item.push(column.clone()));
    }
    if adjacent.len() > in_runs.len() {
        in_runs
    } else {
        adjacent
    }
}
