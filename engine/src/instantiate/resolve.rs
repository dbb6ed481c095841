//! Names to records: by `$id`, then by key, then by `create`.

use super::Machine;
use super::accept::Scalar;
use super::names::{Fitting, Key, Link, spread};
use crate::compile::template::{Member, Slot, TemplateId, Type};
use crate::diagnostic::{Code, Diagnostic, Position, quoted, suggest};
use crate::store::{Cell, InstanceId, Origin, State, Tag};
use crate::text::Style;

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
        } else if cell.is(Tag::Text) {
            self.run.names.keys.push(Key { text: cell, ..key });
        } else if let Some(caption) = self.view().caption(cell).map(String::from) {
            let text = self.run.store.add_text(&caption, 0);
            self.run.names.keys.push(Key { text, ..key });
        }
    }

    /// The record, class or individual that a name means. A link to a port gives the record; `take` goes on.
    pub(super) fn resolve(&mut self, cell: Cell, member: &'m Member) -> Cell {
        let link = if cell.is(Tag::Link) {
            self.run.names.links[cell.index()]
        } else {
            Link { name: cell, port: Cell::NULL, optional: false }
        };
        let term_type = match member.content {
            Type::Object(block) if cell.is(Tag::Text) && self.library.model.takes_terms(block) => Some(block),
            _ => None,
        };
        if let Some(term) = term_type.and_then(|block| self.term(link.name, block)) {
            return term;
        }
        let (store, names) = (&self.run.store, &self.run.names);
        let known = names.known.get(link.name.index()).and_then(|record| record.instance());
        let named = known.or_else(|| names.by_id(store, store.text(link.name).unwrap_or_default()));
        // A template's reference may be met by an instance at a port, which only the port can tell.
        match named {
            Some(instance) if !link.port.is_null() || self.fitting(instance, member.content) != Fitting::Never => {
                instance.into()
            }
            _ => self.resolve_by_key(cell, link, named, member),
        }
    }

    #[inline]
    fn fitting(&mut self, instance: InstanceId, wanted: Type) -> Fitting {
        let (library, id) = (self.library, self.run.store[instance].template);
        *self.run.names.fitting.entry((id, wanted)).or_insert_with(|| {
            let pair = |slot: Slot| match (library[id].members[slot].content, wanted) {
                (Type::Object(given), Type::Object(wanted)) => Some((given, wanted)),
                _ => None,
            };
            let may_fit = |&slot: &Slot| pair(slot).is_none_or(|(given, wanted)| library.model.overlaps(given, wanted));
            match library[id].port_slots().find(may_fit) {
                _ if !library.fits(id, wanted) => Fitting::Never,
                Some(slot) if pair(slot).is_some_and(|(given, wanted)| library.model.conforms(given, wanted)) => {
                    Fitting::AtPort(slot)
                }
                _ => Fitting::Sometimes,
            }
        })
    }

    /// `named` has the name as its `$id`, but does not fit.
    #[inline(never)]
    fn resolve_by_key(&mut self, cell: Cell, link: Link, named: Option<InstanceId>, member: &'m Member) -> Cell {
        let position = self.run.store.position(link.name).unwrap_or(0);
        let takes_terms = cell.is(Tag::Text)
            && matches!(member.content, Type::Object(block) if self.library.model.takes_terms(block));
        if self.run.names.key_index.is_none() {
            self.run.names.index_keys(&self.run.store);
        }
        match (self.by_key(link, member, position), named, member.create) {
            (Some(found), ..) => found,
            _ if link.optional => Cell::NULL,
            (_, Some(misfit), _) => self.misfit(misfit, member, position),
            _ if takes_terms => self.undeclared(link.name, position),
            (_, _, Some(template)) if cell.is(Tag::Text) => self.create(template, link.name, position),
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

    #[cold]
    fn misfit(&mut self, instance: InstanceId, member: &Member, position: Position) -> Cell {
        let (wanted, other) = (self.library.type_name(member.content), self.run.store[instance].position);
        let message = format!("`{}` takes {wanted}, and {} gives none", member.name, self.name_record(other));
        let finding = Diagnostic::new(Code::WrongReference, message, format!("name a record that gives {wanted}"));
        self.report(position, self.beside(finding, other))
    }

    #[cold]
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

    /// What a property gets of what was named. Of an instance that has run: itself, the port that `written` names, or
    /// the first that fits.
    #[inline(always)]
    pub(super) fn take(&mut self, named: Cell, written: Cell, member: &Member, position: Position) -> Cell {
        let Some(instance) = named.instance() else { return named };
        match self.run.store[instance] {
            own if own.state != State::Done => Cell::FAULT,
            own if member.content == Type::Template(own.template)
                && self.run.names.port(&self.run.store, written).is_none() =>
            {
                named
            }
            _ => self.take_port(instance, written, member, position),
        }
    }

    fn take_port(&mut self, instance: InstanceId, written: Cell, member: &Member, position: Position) -> Cell {
        let (fitting, library, store) = (self.fitting(instance, member.content), self.library, &self.run.store);
        let port = self.run.names.port(store, written);
        if let (Fitting::AtPort(slot), None) = (fitting, port)
            && !store.slot(instance, slot).is_null()
        {
            return store.slot(instance, slot);
        }
        let template = &library[store[instance].template];
        let fits = |cell: &Cell| match (cell.object(), member.content) {
            (Some(object), Type::Object(wanted)) => library.model.is(store[object].block, wanted),
            _ => self.view().type_of(*cell) == member.content,
        };
        let slots = template.port_slots().filter(|&slot| port.is_none_or(|port| template.members[slot].name == port));
        let found = slots
            .map(|slot| store.slot(instance, slot))
            .find(|value| !value.is_null() && store.items(value).iter().all(fits));
        found.unwrap_or_else(|| self.no_port(instance, written, member, position))
    }

    #[cold]
    fn no_port(&mut self, instance: InstanceId, written: Cell, member: &Member, position: Position) -> Cell {
        let (library, store, position) = (self.library, &self.run.store, self.written_at(written).unwrap_or(position));
        let port = self.run.names.port(store, written);
        let (template, Some(port)) = (&library[store[instance].template], port) else {
            return self.misfit(instance, member, position);
        };
        let finding = match template.port(port) {
            None => {
                let help =
                    suggest(port, template.port_slots().map(|slot| &template.members[slot].name), "leave `$port` out");
                Diagnostic::new(Code::UnknownPort, format!("{} has no port {}", template.name, quoted(port)), help)
            }
            Some(slot) => {
                let (record, wanted) = (self.name_record(store[instance].position), library.type_name(member.content));
                let given = self.view().describe_all(store.slot_items(instance, slot));
                let message = format!("`{}` takes {wanted}, but port `{port}` of {record} gives {given}", member.name);
                Diagnostic::new(Code::WrongReference, message, "name another port, or leave `$port` out")
            }
        };
        self.report(position, finding)
    }

    /// Where a name or a part was written.
    pub(super) fn written_at(&self, cell: Cell) -> Option<Position> {
        let cell = if cell.is(Tag::Link) { self.run.names.links[cell.index()].name } else { cell };
        let is_own = cell.is(Tag::Text)
            || cell.instance().is_some_and(|instance| self.run.store[instance].origin == Origin::Part);
        self.run.store.position(cell).filter(|_| is_own)
    }
}
