//! How the values of a row make its record, its link and its parent.

use super::definition::Layout;
use super::plan::{Owner, Plan};
use crate::library::Library;
use crate::library::template::{Slot, TemplateId};
use crate::records::shape::{Shape, full_path, member_at};

/// The values of a row are those of the plan's targets, and then these, which no column need give.
#[derive(Clone, Copy)]
enum Extra {
    Id,
    Name,
    ParentKey,
}

pub struct Shapes {
    pub record: Shape,
    pub link: Shape,
    /// If columns say more of the parent than its key.
    pub parent: Option<Shape>,
    /// How many values a row has.
    pub count: usize,
    /// Which values are the record's id and name, for which a path gives defaults, and the parent's key.
    pub id: usize,
    pub name: usize,
    pub parent_key: usize,
    /// The values that are a number, each with the one that is its unit if a column gives that.
    pub quantities: Vec<(usize, Option<usize>)>,
}

impl Shapes {
    pub fn new(library: &Library, plan: &Plan) -> Shapes {
        let (template, targets) = (&library[plan.template], &plan.targets);
        let extra = |extra: Extra| targets.len() + extra as usize;
        let of = |owner: Owner| {
            targets
                .iter()
                .enumerate()
                .filter(move |(_, target)| target.owner == owner)
                .map(|(at, target)| (at, target.path.as_str()))
        };
        let key = key_path(library, plan.template);
        let name = template
            .spec
            .as_ref()
            .and_then(|spec| Some(spec.tree.as_ref()?.name.as_ref()?.text.as_str()));
        let is_name = |path: &str| {
            name.is_some_and(|name| {
                full_path(library, plan.template, path)
                    .is_some_and(|path| Some(path) == full_path(library, plan.template, name))
            })
        };
        let (given_id, given_name) = (
            plan.key(library),
            of(Owner::Record)
                .find(|target| is_name(target.1))
                .map(|target| target.0),
        );
        let mut record: Vec<_> = of(Owner::Record).collect();
        if let Some(Layout::Path(..)) = plan.layout {
            record.extend(
                (given_id.is_none() && !key.is_empty()).then_some((extra(Extra::Id), key.as_str())),
            );
            record.extend(
                name.filter(|name| given_name.is_none() && template.property(name).is_some())
                    .map(|name| (extra(Extra::Name), name)),
            );
        }
        let parent = of(Owner::Parent).next().map(|_| {
            Shape::new(
                library,
                plan.template,
                [(extra(Extra::ParentKey), key.as_str())]
                    .into_iter()
                    .chain(of(Owner::Parent)),
            )
        });
        let link = plan.link.map_or(plan.template, |link| link.template);
        Shapes {
            record: Shape::new(library, plan.template, record),
            link: Shape::new(library, link, of(Owner::Link)),
            parent,
            count: extra(Extra::ParentKey) + 1,
            id: given_id.unwrap_or(extra(Extra::Id)),
            name: given_name.unwrap_or(extra(Extra::Name)),
            parent_key: extra(Extra::ParentKey),
            quantities: quantities(library, link, &of(Owner::Link).collect::<Vec<_>>()),
        }
    }
}

/// The path of a template's key, as a mapping writes it.
pub fn key_path(library: &Library, template: TemplateId) -> String {
    library[template]
        .spec
        .as_ref()
        .and_then(|spec| spec.key.as_ref())
        .map_or(String::new(), |key| key.text.clone())
}

fn quantities(
    library: &Library,
    link: TemplateId,
    targets: &[(usize, &str)],
) -> Vec<(usize, Option<usize>)> {
    let paths: Vec<_> = targets
        .iter()
        .filter_map(|&(at, path)| Some((at, full_path(library, link, path)?)))
        .collect();
    let quantity = |(at, path): &(usize, Vec<Slot>)| {
        let member =
            member_at(library, link, path).filter(|member| library.is_number(member.content))?;
        let unit = member
            .unit
            .map(|unit| [&path[..path.len() - 1], &[unit]].concat());
        Some((
            *at,
            paths
                .iter()
                .find(|other| unit.as_ref().is_some_and(|unit| other.1.starts_with(unit)))
                .map(|other| other.0),
        ))
    };
    paths.iter().filter_map(quantity).collect()
}
