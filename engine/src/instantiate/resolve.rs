//! Names to records: by `$id`, then by key, then by `create`.

use super::Machine;
use super::accept::Scalar;
use crate::compile::template::{Member, Slot, TemplateId, Type};
use crate::diagnostic::{Code, Diagnostic, Position, quoted, suggest};
use crate::store::{Cell, InstanceId, Origin, State, Store, Tag};
use crate::text::Style;
use foldhash::HashMap;
use foldhash::fast::RandomState;
use hashbrown::HashTable;
use indexmap::IndexSet;
use std::hash::BuildHasher;

/// What the records of a run are called.
#[derive(Debug, Default)]
pub(super) struct Names {
    hasher: RandomState,
    /// With half of the hash, so that growing the table reads no text.
    ids: HashTable<(u32, Cell, InstanceId)>,
    keys: Vec<Key>,
    /// The keys by their text. Many runs name records only by `$id`, so this is built when first needed.
    key_index: Option<HashTable<(u32, Vec<u32>)>>,
    created: HashMap<TemplateId, HashMap<String, InstanceId>>,
    /// Records that stand in place of a reference, by their signature.
    pub in_place: HashMap<String, InstanceId>,
    links: Vec<Link>,
    skipped: IndexSet<String>,
}

#[derive(Debug, Clone, Copy)]
struct Key {
    text: Cell,
    instance: InstanceId,
    in_place: bool,
}

#[derive(Debug, Clone, Copy)]
struct Link {
    name: Cell,
    port: Cell,
    /// YAML's bare `null` is a name if a record has it, and otherwise no value.
    optional: bool,
}

/// Spreads half a hash over a whole one.
pub(super) fn spread(half: u32) -> u64 {
    u64::from(half) * 0x1_0000_0001
}

impl Names {
    pub fn link(&mut self, name: Cell, port: Cell, optional: bool) -> Cell {
        self.links.push(Link { name, port, optional });
        Cell::new(Tag::Link, self.links.len() - 1)
    }

    pub fn skip(&mut self, key: &str) {
        if !self.skipped.contains(key) {
            self.skipped.insert(key.to_owned());
        }
    }

    fn hash(&self, text: &str) -> u32 {
        self.hasher.hash_one(text) as u32
    }

    fn by_id(&self, store: &Store, name: &str) -> Option<InstanceId> {
        let hash = self.hash(name);
        self.ids.find(spread(hash), |entry| entry.0 == hash && store.text(entry.1) == Some(name)).map(|entry| entry.2)
    }

    fn index_keys(&mut self, store: &Store) {
        let mut index = HashTable::<(u32, Vec<u32>)>::with_capacity(self.keys.len());
        for (at, key) in (0..).zip(&self.keys) {
            let hash = self.hash(store.text(key.text).unwrap_or_default());
            let same = |entry: &(u32, Vec<u32>)| {
                entry.0 == hash && store.text(self.keys[entry.1[0] as usize].text) == store.text(key.text)
            };
            index
                .entry(spread(hash), same, |entry| spread(entry.0))
                .or_insert((hash, Vec::with_capacity(1)))
                .get_mut()
                .1
                .push(at);
        }
        self.key_index = Some(index);
    }

    fn by_key(&self, store: &Store, name: &str) -> impl Iterator<Item = Key> + use<'_> {
        let hash = self.hash(name);
        let same =
            |entry: &(u32, Vec<u32>)| entry.0 == hash && store.text(self.keys[entry.1[0] as usize].text) == Some(name);
        let found = self.key_index.as_ref().and_then(|index| index.find(spread(hash), same));
        found.map_or(&[][..], |entry| &entry.1).iter().map(|&at| self.keys[at as usize])
    }
}

impl super::Run {
    /// The keys that were passed over as unknown since the last call.
    pub fn take_skipped(&mut self) -> IndexSet<String> {
        std::mem::take(&mut self.names.skipped)
    }
}

impl<'m> Machine<'m> {
    /// Lets other records name this one, and returns its first key.
    pub(super) fn register(&mut self, instance: InstanceId, id: Cell, in_place: bool) -> Cell {
        let (store, names) = (&self.run.store, &mut self.run.names);
        if let Some(name) = store.text(id) {
            if let Some(first) = names.by_id(store, name) {
                let finding = Diagnostic::new(
                    Code::RepeatedId,
                    format!("the `$id` {} is used twice", quoted(name)),
                    "give each record its own",
                );
                self.report(
                    self.run.store.position(id).unwrap_or(0),
                    self.beside(finding, self.run.store[first].position),
                );
            } else {
                let hash = names.hash(name);
                names.ids.insert_unique(spread(hash), (hash, id, instance), |entry| spread(entry.0));
            }
        }
        let (first, path) = (self.run.names.keys.len(), &self.library[self.run.store[instance].template].key);
        if !path.is_empty() {
            self.collect_keys(instance.into(), path, Key { text: Cell::NULL, instance, in_place });
        }
        self.run.names.keys.get(first).map_or(Cell::NULL, |key| key.text)
    }

    fn collect_keys(&mut self, cell: Cell, path: &[Slot], key: Key) {
        if let Some((instance, (&slot, rest))) = cell.instance().zip(path.split_first()) {
            for at in 0..self.run.store.slot_items(instance, slot).len() {
                self.collect_keys(self.run.store.slot_items(instance, slot)[at], rest, key);
            }
        } else if cell.tag() == Tag::Text {
            self.run.names.keys.push(Key { text: cell, ..key });
        } else if let Some(caption) = self.view().caption(cell).map(String::from) {
            let text = self.run.store.add_text(&caption, 0);
            self.run.names.keys.push(Key { text, ..key });
        }
    }

    /// The record, class or individual that a name means. A link to a port gives the record; `object_of` goes on.
    pub(super) fn resolve(&mut self, cell: Cell, member: &'m Member) -> Cell {
        let link = if cell.tag() == Tag::Link {
            self.run.names.links[cell.index()]
        } else {
            Link { name: cell, port: Cell::NULL, optional: false }
        };
        let term_type = match member.content {
            Type::Object(block) if cell.tag() == Tag::Text && self.library.model.takes_terms(block) => Some(block),
            _ => None,
        };
        if let Some(term) = term_type.and_then(|block| self.term(link.name, block)) {
            return term;
        }
        let (store, position) = (&self.run.store, self.run.store.position(link.name).unwrap_or(0));
        let named = self.run.names.by_id(store, store.text(link.name).unwrap_or_default());
        // A template's reference may be met by an instance at a port, which only the port can tell.
        let fits = |instance: &InstanceId| {
            !link.port.is_null() || self.library.fits(store[*instance].template, member.content)
        };
        if let Some(instance) = named.filter(fits) {
            return instance.into();
        }
        if self.run.names.key_index.is_none() {
            self.run.names.index_keys(&self.run.store);
        }
        match (self.by_key(link, member, position), named, member.create) {
            (Some(found), ..) => found,
            _ if link.optional => Cell::NULL,
            (_, Some(misfit), _) => self.misfit(misfit, member, position),
            _ if term_type.is_some() => self.undeclared(link.name, position),
            (_, _, Some(template)) if cell.tag() == Tag::Text => self.create(template, link.name, position),
            _ if self.run.incomplete => Cell::FAULT,
            _ => self.not_found(link.name, member, position),
        }
    }

    /// The one fitting record with the key. A record in place counts only if none at the top has it.
    fn by_key(&mut self, link: Link, member: &Member, position: Position) -> Option<Cell> {
        let (library, store) = (self.library, &self.run.store);
        let (name, port) = (store.text(link.name)?, store.text(link.port));
        let fits = |key: &Key| {
            let template = store[key.instance].template;
            library.fits(template, member.content) && port.is_none_or(|port| library[template].port(port).is_some())
        };
        let all = || self.run.names.by_key(store, name);
        let first = all()
            .filter(fits)
            .find(|key| !key.in_place)
            .or_else(|| all().find(fits))
            .or_else(|| all().find(|_| port.is_some()))?;
        let second = all().filter(fits).find(|key| key.in_place == first.in_place && key.instance != first.instance);
        let Some(second) = second else { return Some(first.instance.into()) };
        let [one, other] = [first, second].map(|key| store[key.instance].position);
        let message = format!(
            "`{}`: {} could be {} or {}",
            member.name,
            quoted(name),
            self.name_record(one),
            self.name_record(other)
        );
        let finding =
            Diagnostic::new(Code::AmbiguousReference, message, "give the one that is meant a `$id`, and name that");
        Some(self.report(position, self.beside(self.beside(finding, one), other)))
    }

    fn create(&mut self, template: TemplateId, name: Cell, position: Position) -> Cell {
        let text = self.run.store.text(name).unwrap_or_default();
        if let Some(&known) = self.run.names.created.get(&template).and_then(|created| created.get(text)) {
            return known.into();
        }
        let (text, own) = (text.to_owned(), &self.library[template]);
        let Some(primary) = own.primary else { return Cell::FAULT };
        let value =
            self.accept(&own.members[primary], Scalar { text: &text, style: Style::Quoted, position, is_data: false });
        let made = self.wrap(template, value, Origin::Created, position);
        self.run.names.created.entry(template).or_default().extend(made.instance().map(|instance| (text, instance)));
        made
    }

    fn misfit(&mut self, instance: InstanceId, member: &Member, position: Position) -> Cell {
        let (wanted, other) = (self.library.type_name(member.content), self.run.store[instance].position);
        let message = format!("`{}` takes {wanted}, and {} gives none", member.name, self.name_record(other));
        let finding = Diagnostic::new(Code::WrongReference, message, format!("name a record that gives {wanted}"));
        self.report(position, self.beside(finding, other))
    }

    fn not_found(&mut self, name: Cell, member: &Member, position: Position) -> Cell {
        let (store, names) = (&self.run.store, &self.run.names);
        let (name, wanted) = (store.text(name).unwrap_or_default(), self.library.type_name(member.content));
        let other = names.by_key(store, name).next();
        if let Some(other) = other {
            return self.misfit(other.instance, member, position);
        }
        let ids = self.run.records.iter().map(|record| (record.id, record.instance));
        let known = ids.chain(names.keys.iter().map(|key| (key.text, key.instance))).take(if self.is_swamped() {
            0
        } else {
            20_000
        });
        let fitting = known
            .filter(|known| self.library.fits(store[known.1].template, member.content))
            .filter_map(|known| store.text(known.0));
        let add = format!("add a record of {wanted} with that `$id` or key");
        let help = plcs_ocl::nearest(name, fitting)
            .map_or(add.clone(), |near| format!("did you mean {}? If not, {add}", quoted(near)));
        self.report(
            position,
            Diagnostic::new(
                Code::UnknownReference,
                format!("`{}`: no record is named {}", member.name, quoted(name)),
                help,
            ),
        )
    }

    /// What a property gets from an instance that has run: itself, the port that `written` names, or the first that fits.
    pub(super) fn take_from(
        &mut self,
        instance: InstanceId,
        written: Cell,
        member: &Member,
        position: Position,
        out: &mut Vec<Cell>,
    ) {
        let (library, store) = (self.library, &self.run.store);
        let template = &library[store[instance].template];
        let port = (written.tag() == Tag::Link)
            .then(|| self.run.names.links[written.index()].port)
            .and_then(|port| store.text(port));
        if store[instance].state != State::Done {
            return out.push(Cell::FAULT);
        } else if port.is_none() && member.content == Type::Template(store[instance].template) {
            return out.push(instance.into());
        }
        let fits = |cell: &Cell| match (cell.object(), member.content) {
            (Some(object), Type::Object(wanted)) => library.model.is(store[object].block, wanted),
            _ => self.view().type_of(*cell) == member.content,
        };
        let slots = template.port_slots().filter(|&slot| port.is_none_or(|port| template.members[slot].name == port));
        if let Some(values) = slots
            .map(|slot| store.slot_items(instance, slot))
            .find(|values| !values.is_empty() && values.iter().all(fits))
        {
            return out.extend_from_slice(values);
        }
        let (record, wanted) = (self.name_record(store[instance].position), library.type_name(member.content));
        let finding = match port.map(|port| (port, template.port(port))) {
            None => return out.push(self.misfit(instance, member, self.written_at(written).unwrap_or(position))),
            Some((port, None)) => {
                let help =
                    suggest(port, template.port_slots().map(|slot| &template.members[slot].name), "leave `$port` out");
                Diagnostic::new(Code::UnknownPort, format!("{} has no port {}", template.name, quoted(port)), help)
            }
            Some((port, Some(slot))) => {
                let message = format!(
                    "`{}` takes {wanted}, but port `{port}` of {record} gives {}",
                    member.name,
                    self.view().describe_all(store.slot_items(instance, slot))
                );
                Diagnostic::new(Code::WrongReference, message, "name another port, or leave `$port` out")
            }
        };
        out.push(self.report(self.written_at(written).unwrap_or(position), finding));
    }

    /// Where a name or a part was written.
    pub(super) fn written_at(&self, cell: Cell) -> Option<Position> {
        let cell = if cell.tag() == Tag::Link { self.run.names.links[cell.index()].name } else { cell };
        let is_own = cell.tag() == Tag::Text
            || cell.instance().is_some_and(|instance| self.run.store[instance].origin == Origin::Part);
        self.run.store.position(cell).filter(|_| is_own)
    }
}
