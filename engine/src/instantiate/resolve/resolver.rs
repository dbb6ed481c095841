//! Names to records: by `$id`, then by key, then by `create`.

use crate::instantiate::load::{Key, Link, Loaded, Loader, Names, Scalar};
use crate::instantiate::run::{Run, Stage, stage};
use crate::library::Library;
use crate::library::template::{Member, Slot, TemplateId, Type};
use crate::store::{Cell, InstanceId, Origin, Store, Tag};
use crate::support::diagnostic::{Code, Diagnostic, Position, quoted};
use crate::support::memo::Memo;
use crate::support::parallel;
use crate::support::text::Style;
use foldhash::HashMap;

/// How many names one core looks up at a time.
const BATCH: usize = 1 << 14;

/// What has been found out about names.
#[derive(Debug, Default)]
pub struct Resolutions {
    /// By the number of a text, the record that has it as its `$id`.
    known: Vec<Cell>,
    /// The same for a text that is no `$id`: the only record that has it as its key.
    keyed: Vec<Cell>,
    /// How many keys and `$id`s there were then. A record that is created may add to them.
    counts: (usize, usize),
    is_indexed_ahead: bool,
    created: HashMap<TemplateId, HashMap<String, InstanceId>>,
    fitting: Memo<Fitting>,
}

/// How the records of a template stand for a type.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Fitting {
    Never,
    /// The first port that may fit, which always does if it has a value.
    AtPort(Slot),
    Sometimes,
}

impl Resolutions {
    /// A cell that two written values share only if they name the same thing in the same way.
    #[inline(always)]
    pub fn token(&self, written: Cell) -> Option<Cell> {
        match written.tag() {
            Tag::Object | Tag::Instance => Some(written),
            Tag::Text => Some(Cell::new(
                Tag::Link,
                self.known.get(written.index())?.instance()?.0 as usize,
            )),
            _ => None,
        }
    }
    /// The record that a token names, if it names one.
    #[inline(always)]
    pub fn record_of(token: Cell) -> Option<InstanceId> {
        matches!(token.tag(), Tag::Link | Tag::Instance).then(|| InstanceId(token.index() as u32))
    }

    /// Looks all mentioned names up at once. One after another, each would wait for memory by itself.
    pub fn new(names: &mut Names, store: &Store) -> Self {
        let mut mentioned = std::mem::take(&mut names.mentioned);
        let (mut known, mut keyed) = (Vec::new(), Vec::new());
        if !names.ids.is_empty() {
            known = look_up(&mentioned, store, |name| names.by_id(store, name));
            mentioned.retain(|name| known[name.index()].is_null());
        }
        let is_indexed_ahead = mentioned.len() > BATCH;
        if is_indexed_ahead {
            names.index_keys(store);
            keyed = look_up(&mentioned, store, |name| {
                let mut keys = names.by_key(store, name);
                Some(keys.next().filter(|_| keys.len() == 0)?.instance)
            });
        }
        Resolutions {
            known,
            keyed,
            counts: (names.keys.len(), names.ids.len()),
            is_indexed_ahead,
            ..Resolutions::default()
        }
    }
}

/// By the number of each text, the record that it names. The texts are in the order of their numbers.
fn look_up(
    texts: &[Cell],
    store: &Store,
    find: impl Fn(&str) -> Option<InstanceId> + Sync,
) -> Vec<Cell> {
    let record = |&text: &Cell| {
        store
            .text(text)
            .and_then(&find)
            .map_or(Cell::NULL, Cell::from)
    };
    let found: Vec<Vec<_>> =
        parallel::map_batches(texts, BATCH, |_, batch| batch.iter().map(record).collect());
    let mut records = vec![Cell::NULL; texts.last().map_or(0, |last| last.index() + 1)];
    for (text, &record) in texts.iter().zip(found.iter().flatten()) {
        records[text.index()] = record;
    }
    records
}

pub struct Resolver<'l, 'r> {
    pub library: &'l Library,
    pub run: &'r mut Run,
    pub loaded: &'r mut Loaded,
    pub resolutions: &'r mut Resolutions,
}

stage!(Resolver);

impl<'m> Resolver<'m, '_> {
    /// What `create` makes is loaded as data is.
    fn loader(&mut self) -> Loader<'m, '_> {
        Loader {
            library: self.library,
            run: self.run,
            loaded: self.loaded,
        }
    }

    /// The record, class or individual that a name means. A link to a port gives the record; `take` goes on.
    pub fn resolve(&mut self, cell: Cell, member: &'m Member) -> Cell {
        let link = if cell.is(Tag::Link) {
            self.loaded.names.links[cell.index()]
        } else {
            Link {
                name: cell,
                port: Cell::NULL,
                optional: false,
            }
        };
        let term_type = match member.content {
            Type::Object(block) if cell.is(Tag::Text) && self.library.model.takes_terms(block) => {
                Some(block)
            }
            _ => None,
        };
        if let Some(term) = term_type.and_then(|block| self.loader().term(link.name, block)) {
            return term;
        }
        let (store, names) = (&self.run.store, &self.loaded.names);
        let known = self
            .resolutions
            .known
            .get(link.name.index())
            .and_then(|record| record.instance());
        let keyed = self.resolutions.keyed.get(link.name.index());
        if let Some(only) = keyed.and_then(|record| record.instance())
            && (names.keys.len(), names.ids.len()) == self.resolutions.counts
            && link.port.is_null()
            && member.create.is_none()
            && self.library.fits(store[only].template, member.content)
        {
            return only.into();
        }
        let named = known.or_else(|| names.by_id(store, store.text(link.name).unwrap_or_default()));
        // A template's reference may be met by an instance at a port, which only the port can tell.
        match named {
            Some(instance)
                if !link.port.is_null()
                    || self.fitting(instance, member.content) != Fitting::Never =>
            {
                instance.into()
            }
            _ => self.resolve_by_key(cell, link, named, member),
        }
    }

    #[inline]
    pub fn fitting(&mut self, instance: InstanceId, wanted: Type) -> Fitting {
        let (library, id) = (self.library, self.run.store[instance].template);
        let (kind, number) = match wanted {
            Type::Object(block) => (0, block.0),
            Type::Template(template) => (1, template.0),
            Type::Value(_) | Type::Unknown => return Fitting::Never,
        };
        self.resolutions.fitting.get(
            kind << 32 | u64::from(number) << 16 | u64::from(id.0),
            || {
                let pair = |slot: Slot| match (library[id].members[slot].content, wanted) {
                    (Type::Object(given), Type::Object(wanted)) => Some((given, wanted)),
                    _ => None,
                };
                let may_fit = |&slot: &Slot| {
                    pair(slot).is_none_or(|(given, wanted)| library.model.overlaps(given, wanted))
                };
                match library[id].port_slots().find(may_fit) {
                    _ if !library.fits(id, wanted) => Fitting::Never,
                    Some(slot)
                        if pair(slot).is_some_and(|(given, wanted)| {
                            library.model.conforms(given, wanted)
                        }) =>
                    {
                        Fitting::AtPort(slot)
                    }
                    _ => Fitting::Sometimes,
                }
            },
        )
    }

    /// `named` has the name as its `$id`, but does not fit.
    #[inline(never)]
    fn resolve_by_key(
        &mut self,
        cell: Cell,
        link: Link,
        named: Option<InstanceId>,
        member: &'m Member,
    ) -> Cell {
        let position = self.run.store.position(link.name).unwrap_or(0);
        let takes_terms = cell.is(Tag::Text)
            && matches!(member.content, Type::Object(block)
                if self.library.model.takes_terms(block));
        // The index holds the keys that there are when a name first needs it, whether or not it was made ahead.
        let is_stale = std::mem::take(&mut self.resolutions.is_indexed_ahead)
            && self.loaded.names.keys.len() != self.resolutions.counts.0;
        if is_stale || self.loaded.names.key_index.is_none() {
            self.loaded.names.index_keys(&self.run.store);
        }
        match (self.by_key(link, member, position), named, member.create) {
            (Some(found), ..) => found,
            _ if link.optional => Cell::NULL,
            (_, Some(misfit), _) => self.misfit(misfit, member, position),
            _ if takes_terms => self.loader().labelled(link.name, member, position),
            (_, _, Some(template)) if cell.is(Tag::Text) => {
                self.create(template, link.name, position)
            }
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
            library.fits(template, member.content)
                && port.is_none_or(|port| library[template].port(port).is_some())
        };
        // Where a name makes a record of some template, one that is there already is likelier than any other that fits,
        // and the record in which the name stands is not meant.
        let is_made = |key: &Key| {
            member
                .create
                .is_some_and(|made| library.is_kind_of(store[key.instance].template, made))
        };
        let keys = self.loaded.names.by_key(store, name);
        let has_made = member.create.is_some() && keys.clone().any(|key| is_made(&key));
        let is_around = |key: &Key| {
            self.run.record_at(store[key.instance].position) == self.run.record_at(position)
        };
        let is_likely =
            |key: &Key| member.create.is_none() || is_made(key) || !(has_made || is_around(key));
        let all = || keys.clone().filter(is_likely);
        let first = all()
            .filter(fits)
            .find(|key| !key.is_in_place())
            .or_else(|| all().find(fits))
            .or_else(|| all().find(|_| port.is_some()))?;
        let second = keys
            .clone()
            .filter(|key| {
                key.is_in_place() == first.is_in_place() && key.instance != first.instance
            })
            .find(|key| is_likely(key) && fits(key));
        let Some(second) = second else {
            return Some(first.instance.into());
        };
        let [one, other] = [first, second].map(|key| store[key.instance].position);
        let message = format!(
            "`{}`: {} could be {} or {}",
            member.name,
            quoted(name),
            self.name_record(one),
            self.name_record(other)
        );
        let finding = Diagnostic::new(
            Code::AmbiguousReference,
            message,
            "give the one that is meant a `$id`, and name that",
        );
        Some(self.report(position, self.beside(self.beside(finding, one), other)))
    }

    fn create(&mut self, template: TemplateId, name: Cell, position: Position) -> Cell {
        let text = self.run.store.text(name).unwrap_or_default();
        if let Some(&known) = self
            .resolutions
            .created
            .get(&template)
            .and_then(|created| created.get(text))
        {
            return known.into();
        }
        let (text, own) = (text.to_owned(), &self.library[template]);
        let Some(primary) = own.primary else {
            return Cell::FAULT;
        };
        let value = self.loader().read_scalar(
            &own.members[primary],
            Scalar::computed(&text, Style::Quoted, position),
        );
        let made = self
            .loader()
            .wrap(template, value, Origin::Created, position);
        self.resolutions
            .created
            .entry(template)
            .or_default()
            .extend(made.instance().map(|instance| (text, instance)));
        made
    }

    #[cold]
    pub fn misfit(&mut self, instance: InstanceId, member: &Member, position: Position) -> Cell {
        let (wanted, other) = (
            self.library.type_name(member.content),
            self.run.store[instance].position,
        );
        let message = format!(
            "`{}` takes {wanted}, and {} gives none",
            member.name,
            self.name_record(other)
        );
        let finding = Diagnostic::new(
            Code::WrongReference,
            message,
            format!("name a record that gives {wanted}"),
        );
        self.report(position, self.beside(finding, other))
    }

    #[cold]
    fn not_found(&mut self, name: Cell, member: &Member, position: Position) -> Cell {
        let (store, names) = (&self.run.store, &self.loaded.names);
        let (name, wanted) = (
            store.text(name).unwrap_or_default(),
            self.library.type_name(member.content),
        );
        let other = names.by_key(store, name).next();
        if let Some(other) = other {
            return self.misfit(other.instance, member, position);
        }
        let ids = self
            .run
            .records
            .iter()
            .map(|record| (record.id, record.instance));
        let known = ids
            .chain(names.keys.iter().map(|key| (key.text, key.instance)))
            .take(if self.has_many_findings() { 0 } else { 20_000 });
        let fitting = known
            .filter(|known| self.library.fits(store[known.1].template, member.content))
            .filter_map(|known| store.text(known.0));
        let add = format!("add a record of {wanted} with that `$id` or key");
        let help = plcs_ocl::nearest(name, fitting).map_or(add.clone(), |near| {
            format!("did you mean {}? If not, {add}", quoted(near))
        });
        self.report(
            position,
            Diagnostic::new(
                Code::UnknownReference,
                format!("`{}`: no record is named {}", member.name, quoted(name)),
                help,
            ),
        )
    }
}
