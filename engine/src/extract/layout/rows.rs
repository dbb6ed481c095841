//! The records of a table and their links, in the order of its rows.

use crate::extract::select::Selection;
use crate::library::template::TemplateId;
use crate::records::mapping::{Layout, Plan};
use crate::store::{InstanceId, View};
use foldhash::{HashMap, HashSet};

/// A shared subassembly is listed under each of its uses, until the table has this many rows for each link.
const GROWTH: usize = 50;

#[derive(Clone, Copy)]
pub struct Row {
    pub record: InstanceId,
    /// The link to its parent, and that parent.
    pub link: Option<(InstanceId, InstanceId)>,
    /// How many rows stand above it in the tree.
    pub depth: usize,
}

pub fn key(view: View, record: InstanceId) -> String {
    view.caption(record.into())
        .map(String::from)
        .unwrap_or_default()
}

pub fn rows(view: View, selection: &Selection, plan: &Plan) -> Vec<Row> {
    let (store, library) = (view.store, view.library);
    let of = |template: TemplateId| {
        let mut all: Vec<_> = selection
            .records
            .iter()
            .copied()
            .filter(|&record| library.is_kind_of(store[record].template, template))
            .collect();
        all.sort_by_key(|&record| store[record].position);
        all
    };
    let (records, mut lines) = (
        of(plan.template),
        HashMap::<InstanceId, Vec<(InstanceId, InstanceId)>>::default(),
    );
    let (mut children, mut count) = (HashSet::default(), 0);
    for (link, ends) in plan
        .link
        .into_iter()
        .flat_map(|ends| of(ends.template).into_iter().map(move |link| (link, ends)))
    {
        let end = |slot| {
            let value = *store
                .slot_items(
                    link,
                    library.slot_in(store[link].template, ends.template, slot)?,
                )
                .first()?;
            value
                .instance()
                .or_else(|| Some(selection.offering(value.object()?).next()?.0))
        };
        let child = end(ends.child)
            .filter(|&child| library.is_kind_of(store[child].template, plan.template));
        if let Some((parent, child)) = end(ends.parent).zip(child) {
            lines.entry(parent).or_default().push((link, child));
            children.insert(child);
            count += 1;
        }
    }
    let root = plan.table.root.as_ref().and_then(|root| {
        let first = library[plan.template]
            .key
            .first()
            .map(|&slot| &library[plan.template].members[slot].name);
        let id = root.text().or_else(|| root.get(first?)?.text())?;
        selection.records.iter().copied().find(|&record| {
            !children.contains(&record) && lines.contains_key(&record) && key(view, record) == id
        })
    });
    let lists_again = !matches!(plan.table.tree, Some(Layout::Parent(_)) | None);
    let (mut rows, mut listed) = (Vec::new(), HashSet::default());
    let (mut path, mut on_path) = (Vec::new(), HashSet::default());
    // What is in a loop has no top, and comes last.
    let tops = records
        .iter()
        .filter(|record| !children.contains(record))
        .chain(&records)
        .copied();
    for top in root.into_iter().chain(tops) {
        let mut pending = Vec::from_iter((!listed.contains(&top)).then_some(Row {
            record: top,
            link: None,
            depth: 0,
        }));
        while let Some(row) = pending.pop() {
            let is_root = Some(row.record) == root;
            path.drain(row.depth.min(path.len())..)
                .for_each(|left| _ = on_path.remove(&left));
            rows.extend((!is_root).then_some(row));
            let has_room = lists_again
                && rows.len() < (GROWTH * count).min(crate::extract::table::SHEET_ROWS / 2);
            if (listed.insert(row.record) || has_room) && on_path.insert(row.record) {
                path.extend((!is_root).then_some(row.record));
                let below = lines.get(&row.record).into_iter().flatten().rev();
                pending.extend(below.map(|&(link, record)| Row {
                    record,
                    link: Some((link, row.record)),
                    depth: path.len(),
                }));
            }
        }
    }
    rows
}
