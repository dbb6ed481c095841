//! From the differences between objects to what a user would say has changed.

use super::changes::{Change, ChangeKind, Changes};
use crate::exchange::read::Received;
use crate::library::Library;
use crate::library::model::{Index, Meaning, Property, Purpose};
use crate::store::pairing::{self, Comparison, Detail, Difference, Side};
use crate::store::{Captions, Cell, ObjectId, View};
use foldhash::HashMap;
use indexmap::IndexSet;

/// How many owners are climbed in search of a subject.
const CLIMBED: usize = 64;

pub fn diff(library: &Library, files: [&Received; 2]) -> Changes {
    let [old, new] = files.map(|file| &file.store.header);
    let keys: IndexSet<_> = old
        .0
        .keys()
        .chain(new.0.keys())
        .filter(|key| old.get(key) != new.get(key))
        .collect();
    let header = keys.into_iter().map(|key| {
        let values = [old, new].map(|header| header.0.get(key).map(|values| values.join(", ")));
        of_values(("header".into(), "Header"), key.clone(), values, [None; 2])
    });
    let mut changes = Changes {
        changes: Vec::new(),
        header: header.collect(),
    };
    if let Some(comparison) = pairing::compare(
        files.map(|file| View {
            library,
            store: &file.store,
        }),
        Detail::Meaning,
    ) {
        changes.changes = Wording {
            comparison: &comparison,
            files,
        }
        .all();
    }
    changes
}

fn of_values(
    (subject, block): (String, &str),
    property: String,
    [from, to]: [Option<String>; 2],
    [old_line, new_line]: [Option<usize>; 2],
) -> Change {
    let (kind, words) = match (&from, &to) {
        (Some(from), Some(to)) => (
            ChangeKind::Changed,
            format!("changed from \"{from}\" to \"{to}\""),
        ),
        (Some(from), None) => (ChangeKind::Removed, format!("\"{from}\" removed")),
        (None, Some(to)) => (ChangeKind::Added, format!("\"{to}\" added")),
        (None, None) => (ChangeKind::Changed, "put in another order".to_owned()),
    };
    let text = format!("{subject}: {property} {words}");
    Change {
        kind,
        subject,
        block: block.to_owned(),
        property: Some(property),
        from,
        to,
        old_line,
        new_line,
        text,
    }
}

/// The nearest object around another that a user knows by itself.
fn subject(captions: &Captions, object: ObjectId) -> ObjectId {
    let owners = std::iter::successors(Some(object), |&object| captions.view.store.owner(object))
        .take(CLIMBED);
    owners
        .clone()
        .find(|&own| captions.is_thing(own) || captions.ends(own).is_some())
        .or(owners.last())
        .unwrap_or(object)
}

/// What a property is called on the way from a subject to a change, unless that goes without saying.
fn word(
    captions: &Captions,
    holder: ObjectId,
    property: &Property,
    value: Option<ObjectId>,
) -> Option<String> {
    let block = &captions.view.library.model[captions.view.store[holder].block];
    let is_primary = block
        .primary
        .is_some_and(|index| captions.property(holder, index).id == property.id);
    let is_part = captions.view.store[holder].has_owner();
    Some(
        match property.meaning {
            Meaning::Content | Meaning::Unit if is_part => return None,
            Meaning::Id if captions.stands_in(holder) == Meaning::Id => return None,
            _ if is_primary && is_part => return None,
            Meaning::Id => "id",
            Meaning::Name if property.xml_name == "Name" => "name",
            Meaning::Description if value.is_some_and(|own| captions.is_name(own)) => "name",
            Meaning::Description => "description",
            Meaning::Classes => "class",
            Meaning::Versions => "version",
            Meaning::Views => "view",
            Meaning::Child if captions.ends(holder).is_some() => "child",
            _ => &property.name,
        }
        .to_owned(),
    )
}

struct Wording<'w> {
    comparison: &'w Comparison<'w>,
    files: [&'w Received; 2],
}

impl Wording<'_> {
    fn side(&self, number: usize) -> &Side<'_> {
        &self.comparison.sides[number]
    }

    fn line(&self, number: usize, object: ObjectId) -> Option<usize> {
        let file = self.files[number];
        Some(file.source.line_of(file.store[object].position as usize).0)
    }

    fn all(&self) -> Vec<Change> {
        let (mut changes, mut implied) = (Vec::new(), Vec::new());
        let parents = [0, 1].map(|number| self.lone_links(number, &mut changes));
        let links = std::mem::take(&mut changes);
        for difference in &self.comparison.differences {
            match difference {
                &Difference::Alone(number, object)
                    if self.side(number).captions.ends(object).is_none() =>
                {
                    let (side, change) = (
                        self.side(number),
                        self.alone(number, object, &parents[number]),
                    );
                    // A class, a unit or a context that has come or gone shows in what refers to it.
                    let is_implied = side.owner(object).is_none()
                        && side.is_referred_to(object)
                        && !side.captions.is_thing(side.captions.thing(object));
                    if is_implied {
                        implied.push(change)
                    } else {
                        changes.push(change)
                    }
                }
                Difference::Moved(pair) => changes.push(self.moved(*pair)),
                Difference::Changed(pair, index, values) => {
                    changes.push(self.changed(*pair, *index, values))
                }
                Difference::Reordered(pair, index) => {
                    changes.push(self.changed(*pair, *index, &Default::default()))
                }
                Difference::Alone(..) | Difference::Recast(_) => {}
            }
        }
        // The number and the unit of a quantity are one change.
        changes.dedup_by(|one, other| one.kind == ChangeKind::Changed && one == other);
        changes.extend(links);
        if changes.is_empty() { implied } else { changes }
    }

    /// Adds the links that only one side has. Where that is so of the child too, its parents are given instead.
    fn lone_links(
        &self,
        number: usize,
        changes: &mut Vec<Change>,
    ) -> HashMap<ObjectId, Vec<(Purpose, String)>> {
        let (side, mut parents) = (self.side(number), HashMap::<_, Vec<_>>::default());
        for (link, (parent, child)) in side
            .alone()
            .filter_map(|link| Some((link, side.captions.ends(link)?)))
        {
            let (captions, thing) = (&side.captions, side.captions.thing(child));
            let amount = captions
                .first(link, Meaning::Quantity)
                .map_or(String::new(), |own| format!(" ({})", captions.title(own)));
            if side.is_alone(thing) {
                parents
                    .entry(thing)
                    .or_default()
                    .push((captions.purpose(link), captions.title(parent) + &amount));
                continue;
            }
            let mut change = self.whole(number, link, captions.title(child));
            change.text += &format!(
                " {} {}{amount}",
                ["from", "to"][number],
                captions.title(parent)
            );
            *[&mut change.from, &mut change.to][number] = Some(captions.title(parent));
            changes.push(change);
        }
        parents
    }

    /// That all of an object has come or gone.
    fn whole(&self, number: usize, object: ObjectId, subject: String) -> Change {
        let (kind, word) = [
            (ChangeKind::Removed, "removed"),
            (ChangeKind::Added, "added"),
        ][number];
        let [old_line, new_line] =
            [0, 1].map(|own| self.line(number, object).filter(|_| own == number));
        let (text, block) = (
            format!("{subject}: {word}"),
            self.side(number).captions.block_name(object).to_owned(),
        );
        Change {
            kind,
            subject,
            block,
            property: None,
            from: None,
            to: None,
            old_line,
            new_line,
            text,
        }
    }

    fn alone(
        &self,
        number: usize,
        object: ObjectId,
        parents: &HashMap<ObjectId, Vec<(Purpose, String)>>,
    ) -> Change {
        let captions = &self.side(number).captions;
        if let Some((owner, place)) = captions
            .view
            .store
            .owner(object)
            .zip(captions.place(object))
            .filter(|_| subject(captions, object) != object)
        {
            let (about, path) = self.path(number, owner, place, Some(object));
            let is_version = matches!(place.meaning, Meaning::Versions | Meaning::Views);
            let value = if is_version {
                captions
                    .ids(object)
                    .next()
                    .unwrap_or("with no id")
                    .to_owned()
            } else {
                captions.title(object)
            };
            let own = |own: usize| own == number;
            let path = if path.is_empty() {
                place.name.clone()
            } else {
                path
            };
            return of_values(
                about,
                path,
                [0, 1].map(|at| own(at).then(|| value.clone())),
                [0, 1].map(|at| self.line(number, object).filter(|_| own(at))),
            );
        }
        let thing = captions.thing(object);
        let mut change = self.whole(number, thing, captions.title(thing));
        let name = captions
            .name(thing)
            .filter(|name| *name != change.subject)
            .map_or(String::new(), |name| format!(" \"{name}\""));
        change.text += &format!(" ({}{name})", change.block);
        let all = parents.get(&thing).map_or(&[][..], Vec::as_slice);
        let has_link = all.iter().any(|own| own.0 == Purpose::Link);
        let under: Vec<_> = all
            .iter()
            .filter(|own| !has_link || own.0 == Purpose::Link)
            .map(|own| own.1.as_str())
            .collect();
        if !under.is_empty() {
            change.text += &format!(" {} {}", ["from", "under"][number], under.join(", "));
            *[&mut change.from, &mut change.to][number] = Some(under.join(", "));
        }
        change
    }

    fn moved(&self, pair: [ObjectId; 2]) -> Change {
        let title = |number: usize, object: Option<ObjectId>| {
            object.map(|object| self.side(number).captions.title(object))
        };
        let [from, to] = [0, 1]
            .map(|number| title(number, self.side(number).owner(pair[number])).unwrap_or_default());
        let subject =
            title(0, self.side(0).captions.ends(pair[0]).map(|ends| ends.1)).unwrap_or_default();
        let text = format!("{subject}: moved from {from} to {to}");
        Change {
            kind: ChangeKind::Moved,
            from: Some(from),
            to: Some(to),
            new_line: self.line(1, pair[1]),
            text,
            ..self.whole(0, pair[0], subject)
        }
    }

    /// The title and the block of the subject around a property, and the words that lead from there to it.
    fn path(
        &self,
        number: usize,
        holder: ObjectId,
        property: &Property,
        value: Option<ObjectId>,
    ) -> ((String, &str), String) {
        let (captions, store) = (&self.side(number).captions, &self.files[number].store);
        let (about, mut words, mut titled) = (
            subject(captions, holder),
            Vec::from_iter(word(captions, holder, property, value)),
            None,
        );
        let mut at = holder;
        while let Some((owner, place)) = store
            .owner(at)
            .zip(captions.place(at))
            .filter(|_| at != about)
        {
            // A version that holds a view is passed in silence, and so is the view.
            let is_silent = place.meaning == Meaning::Views
                || (place.meaning == Meaning::Versions && titled.is_some());
            titled = titled
                .or(matches!(place.meaning, Meaning::Versions | Meaning::Views).then_some(at));
            words.extend(word(captions, owner, place, Some(at)).filter(|_| !is_silent));
            at = owner;
        }
        words.reverse();
        let titled = titled
            .filter(|&own| captions.thing(own) == about)
            .unwrap_or(about);
        (
            (captions.title(titled), captions.block_name(about)),
            words.join(" "),
        )
    }

    fn changed(&self, pair: [ObjectId; 2], index: Index, values: &[Vec<Cell>; 2]) -> Change {
        let number = usize::from(self.files[0].store.values(pair[0], index).is_empty());
        let property = self.side(number).captions.property(pair[number], index);
        let (about, path) = self.path(0, pair[0], property, None);
        let shown = |is_full: bool| {
            [0, 1].map(|number| {
                let (captions, holder) = (&self.side(number).captions, pair[number]);
                let text = |&value: &Cell| match value.object() {
                    _ if !is_full
                        && matches!(property.meaning, Meaning::Content | Meaning::Unit)
                        && captions.amount(holder).is_some() =>
                    {
                        captions.title(holder)
                    }
                    Some(target) if is_full => captions.view.iri(value).map_or_else(
                        || {
                            format!(
                                "{} {} on line {}",
                                captions.block_name(target),
                                captions.title(target),
                                self.line(number, target).unwrap_or(0)
                            )
                        },
                        str::to_owned,
                    ),
                    Some(target) => captions.title(target),
                    None => captions.text(value).unwrap_or_default().into_owned(),
                };
                values[number]
                    .iter()
                    .map(text)
                    .reduce(|all, next| format!("{all}, {next}"))
            })
        };
        let texts = Some(shown(false))
            .filter(|[from, to]| from != to)
            .unwrap_or_else(|| shown(true));
        of_values(
            about,
            if path.is_empty() {
                property.name.clone()
            } else {
                path
            },
            texts,
            [0, 1].map(|number| self.line(number, pair[number])),
        )
    }
}
