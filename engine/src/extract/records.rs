//! Matches to data for `run`, in the short forms where they mean the same.

use super::attempt::Wanted;
use super::datum::{Datum, Field, Values};
use super::defaults;
use super::defaults::{Assumed, PathDefault, Supplied};
use super::names::Names;
use super::select::Selection;
use crate::library::reference::is_iri;
use crate::library::spec::Role;
use crate::library::template::{Member, Slot, TemplateId, Type};
use crate::records::shape::template_for;
use crate::records::values::scalars::wants_flag;
use crate::store::{Cell, InstanceId, ObjectId, Origin, View};
use crate::support::limits;
use crate::support::text::Node;
use foldhash::HashSet;
use smallvec::SmallVec;

use super::residue::Residue;
use crate::library::model::Content;

/// How deep values nest in a record. Each level may take a list and a map.
const DEPTH: usize = limits::NESTING / 2 - 2;

pub struct Records<'r> {
    pub(super) view: View<'r>,
    pub(super) selection: &'r Selection,
    pub(super) names: Names<'r>,
    pub(super) residue: &'r Residue<'r>,
    /// The records that have been named since this was last emptied.
    pub(super) named: Vec<Cell>,
    /// The records that have been written in place, or left out as defaults.
    pub(super) in_place: HashSet<Cell>,
    /// The objects that are referred to, and that no record has at a port.
    pub unmet: Vec<Wanted>,
    /// The objects of templates that a `$block` record needs a name for, and that have none.
    pub nameless: Vec<ObjectId>,
    /// The name of each class and individual that has been used, and whether it needs no record.
    pub(super) terms: foldhash::HashMap<ObjectId, Option<(&'r str, bool)>>,

    depth: usize,
}

impl<'r> Records<'r> {
    pub fn new(view: View<'r>, selection: &'r Selection, residue: &'r Residue<'r>) -> Self {
        Self::with_names(
            view,
            selection,
            residue,
            Names::new(view, &selection.records),
        )
    }

    fn with_names(
        view: View<'r>,
        selection: &'r Selection,
        residue: &'r Residue<'r>,
        names: Names<'r>,
    ) -> Self {
        Records {
            view,
            selection,
            names,
            residue,
            named: Vec::new(),
            in_place: HashSet::default(),
            unmet: Vec::new(),
            nameless: Vec::new(),
            terms: Default::default(),
            depth: 0,
        }
    }

    /// The same records, of which none has been tried yet.
    pub(super) fn apart(&self) -> Self {
        Self::with_names(
            self.view,
            self.selection,
            self.residue,
            self.names.without_ids(),
        )
    }

    /// Adds what was found of the records that were tried apart.
    pub(super) fn absorb(&mut self, apart: Self) {
        self.named.extend(apart.named);
        self.in_place.extend(apart.in_place);
        self.unmet.extend(apart.unmet);
        self.nameless.extend(apart.nameless);
    }

    /// A record at the top. It names its template unless that is the usual one.
    pub fn record(&mut self, record: Cell, usual: Option<TemplateId>) -> Datum<'r> {
        let datum = self.top(record, usual);
        self.named.clear();
        datum
    }

    /// The same, and what it names is added to `named`.
    pub(super) fn top(&mut self, record: Cell, usual: Option<TemplateId>) -> Datum<'r> {
        let mut fields = Vec::with_capacity(8);
        fields.extend(self.kind(record, usual));
        let is_addition = record
            .object()
            .is_some_and(|object| self.residue.is_claimed(object));
        fields.extend(
            self.names
                .id(record)
                .filter(|_| !is_addition)
                .map(|id| Field::text("$id", id)),
        );
        fields.append(&mut self.fields(record));
        fields.iter_mut().for_each(|field| field.is_primary = false);
        Datum::Map(fields)
    }

    /// The template with whose records a record stands. Objects whose order counts stay together, whatever their blocks.
    pub fn group(&self, record: Cell) -> TemplateId {
        let (store, model) = (self.view.store, &self.view.library.model);
        let ordered = record.object().and_then(|object| {
            let mut places = model
                .properties(store[store.owner(object)?].block)
                .filter(|own| own.1.repeats);
            places.find_map(|(_, property)| match property.content {
                Content::Contains(block)
                    if model.is(store[object].block, block) && !model.is_select(block) =>
                {
                    Some(TemplateId(block.0))
                }
                _ => None,
            })
        });
        ordered.unwrap_or(self.template(record))
    }

    /// The template of an instance, or of an object's block.
    pub fn template(&self, cell: Cell) -> TemplateId {
        match self.view.type_of(cell) {
            Type::Template(template) => template,
            Type::Object(block) => TemplateId(block.0),
            Type::Value(_) | Type::Unknown => TemplateId(0),
        }
    }

    pub(super) fn kind(&self, cell: Cell, usual: Option<TemplateId>) -> Option<Field<'r>> {
        let (template, key) = (
            self.template(cell),
            if cell.object().is_some() {
                "$block"
            } else {
                "$template"
            },
        );
        (Some(template) != usual).then(|| Field::text(key, &self.view.library[template].name))
    }

    fn fields(&mut self, record: Cell) -> Vec<Field<'r>> {
        match record.object() {
            Some(object) => self.exact_record(object),
            None => self.properties(record, &[]),
        }
    }

    /// The properties of an instance or an object, without those that say what would be assumed.
    fn properties(&mut self, holder: Cell, outer: &[Assumed]) -> Vec<Field<'r>> {
        let (view, template) = (self.view, &self.view.library[self.template(holder)]);
        let own = holder
            .instance()
            .map_or_else(Vec::new, |instance| defaults::of(view, instance));
        let mut assumed = SmallVec::<[Assumed; 8]>::new();
        for &default in outer {
            assumed.push(Assumed {
                is_own: false,
                ..default
            });
        }
        for PathDefault { path, value } in &own {
            assumed.push(Assumed {
                path,
                value,
                is_own: true,
            });
        }
        let mut fields = Vec::new();
        self.depth += 1;
        for (slot, member) in template
            .public()
            .iter()
            .enumerate()
            .take(if self.depth > DEPTH { 0 } else { usize::MAX })
        {
            let cells = match (holder.instance(), holder.object()) {
                (Some(instance), _) => view.store.slot_items(instance, slot),
                (_, object) => {
                    object.map_or(&[][..], |object| view.store.values(object, slot as u8))
                }
            };
            if cells.is_empty() {
                continue;
            }
            let mut values = Values::new();
            if self.property(member, slot, cells, &assumed, &mut values) {
                fields.push(Field {
                    key: &member.name,
                    is_primary: template.primary == Some(slot),
                    values,
                });
            }
        }
        self.depth -= 1;
        fields.sort_by_key(|field| !field.is_primary);
        fields
    }

    /// Fills `values`, and says whether the record must have them.
    fn property(
        &mut self,
        member: &'r Member,
        slot: Slot,
        cells: &[Cell],
        assumed: &[Assumed],
        values: &mut Values<'r>,
    ) -> bool {
        let library = self.view.library;
        let mut below = SmallVec::<[Assumed; 4]>::new();
        for &own in assumed.iter().filter(|own| own.path[0] == slot) {
            let path = &own.path[1..];
            below.push(Assumed { path, ..own });
        }
        let is_primary_path = |path: &[Slot]| {
            library
                .primary_slots(member.content)
                .eq(path.iter().copied())
        };
        // A class makes the part around it only when it comes from a template further out.
        let is_whole = |own: &&Assumed| {
            own.path.is_empty()
                || (matches!(own.value, Supplied::Class(_))
                    && !own.is_own
                    && is_primary_path(own.path))
        };
        let default = below.iter().find(is_whole).map(|own| own.value);
        if matches!(default, Some(Supplied::Cells(supplied))
            if self.view.all_same(supplied, cells))
        {
            return false;
        }
        // Among several values, a bare `true` would say less than the class's name.
        let may_be_bare = !member.multiplicity.is_many() && default.is_none();
        below.retain(|own| !own.path.is_empty() && (may_be_bare || !is_primary_path(own.path)));
        let is_default_record = member
            .default
            .as_ref()
            .is_some_and(|default| default.text().is_none() && default.entries().is_empty());
        for &cell in cells {
            if let Some(value) = self.value(member, cell, &below, is_default_record) {
                values.push(value);
            }
        }
        let is_assumed = match (default, &member.default, &values[..]) {
            (Some(Supplied::Text(text)), _, [only]) => self.says(only, text),
            (Some(Supplied::Class(class)), _, [only]) => {
                self.says(only, &library.terms[*class].name)
            }
            (Some(_), ..) => false,
            (None, Some(default), _) => self.is_written(values, default),
            (None, None, [only]) => {
                let class = member.own_class().filter(|_| member.multiplicity.min > 0);
                class.is_some_and(|class| self.says(only, &library.terms[class].name))
            }
            _ => false,
        };
        !is_assumed && !values.is_empty()
    }

    fn says(&self, value: &Datum, text: &str) -> bool {
        let terms = &self.view.library.terms;
        let is_it = |own: &str| {
            own == text
                || terms
                    .exact(own)
                    .is_some_and(|term| terms.candidates(text) == [term])
        };
        match value {
            Datum::Text(own) => is_it(own),
            _ => value.scalar().is_some_and(|own| is_it(&own)),
        }
    }

    /// Whether values are what a spec's default has.
    fn is_written(&self, values: &[Datum], default: &Node) -> bool {
        let same = |(value, node): (&Datum, &Node)| match (value, node.text()) {
            (Datum::Map(fields), None) => {
                fields.len() == node.entries().len()
                    && fields.iter().all(|field| {
                        node.get(field.key)
                            .is_some_and(|node| self.is_written(&field.values, node))
                    })
            }
            (_, text) => text.is_some_and(|text| self.says(value, text)),
        };
        values.len() == default.items().len() && values.iter().zip(default.items()).all(same)
    }

    fn value(
        &mut self,
        member: &'r Member,
        cell: Cell,
        assumed: &[Assumed],
        has_default: bool,
    ) -> Option<Datum<'r>> {
        let (view, store) = (self.view, self.view.store);
        let takes_terms = !matches!(member.content, Type::Object(block)
            if !view.library.model.takes_terms(block));
        if let Some(object) = cell.object().filter(|_| view.iri(cell).is_some()) {
            return self
                .term(object)
                .filter(|_| takes_terms)
                .or_else(|| self.reference(member, object));
        }
        match (cell.instance(), cell.object()) {
            (Some(part), _) if store[part].origin == Origin::Part => {
                Some(self.part(member, cell, assumed))
            }
            (Some(record), _) => Some(
                self.in_place(member, record, has_default)
                    .unwrap_or_else(|| self.name(member, cell, None)),
            ),
            (_, Some(object))
                if member.role == Role::Part && !view.library.model[store[object].block].root =>
            {
                Some(self.part(member, cell, &[]))
            }
            (_, Some(object)) => self.reference(member, object),
            _ => Datum::of(store, cell),
        }
    }

    fn part(&mut self, member: &Member, part: Cell, assumed: &[Assumed]) -> Datum<'r> {
        let library = self.view.library;
        let mut fields = self.properties(part, assumed);
        let id = self.names.id(part).map(|id| Field::text("$id", id));
        for mark in [id, self.kind(part, template_for(library, member))]
            .into_iter()
            .flatten()
        {
            fields.insert(0, mark);
        }
        match &mut fields[..] {
            [] if part.instance().is_some()
                && (self.residue.nests || wants_flag(library, member)) =>
            {
                Datum::Flag(true)
            }
            [
                Field {
                    is_primary: true,
                    values,
                    ..
                },
            ] if matches!(values[..], [Datum::Text(_) | Datum::Number(_)]) => values.remove(0),
            _ => Datum::Map(fields),
        }
    }

    /// A record with no key, and whose objects any record may share, is clearer in place than under a made-up name.
    fn in_place(
        &mut self,
        member: &Member,
        record: InstanceId,
        has_default: bool,
    ) -> Option<Datum<'r>> {
        let template = &self.view.library[self.view.store[record].template];
        let is_shared =
            template.key.is_empty() && template.parts.iter().all(|part| !part.identity.is_empty());
        if !is_shared
            || template_for(self.view.library, member) != Some(self.view.store[record].template)
        {
            return None;
        }
        let fields = Some(self.properties(record.into(), &[]))
            // In a table, a record in place would take the columns of a name.
            .filter(|fields| self.residue.nests || (fields.is_empty() && has_default))?;
        self.in_place.insert(record.into());
        Some(Datum::Map(fields))
    }

    /// Names the record that has an object at a port, or else makes the object a record of its own.
    fn reference(&mut self, member: &Member, object: ObjectId) -> Option<Datum<'r>> {
        let (store, model) = (self.view.store, &self.view.library.model);
        if let Some((record, port)) = self.selection.offering(object).next() {
            let template = &self.view.library[store[record].template];
            let fits = |value: &Cell| match (value.object(), member.content) {
                (Some(object), Type::Object(wanted)) => model.is(store[object].block, wanted),
                (object, _) => object.is_some(),
            };
            let first = template
                .port_slots()
                .map(|slot| store.slot_items(record, slot))
                .find(|values| values.first().is_some_and(fits));
            let is_usual =
                first == Some(&[object.into()]) || matches!(member.content, Type::Value(_));
            return Some(self.name(
                member,
                record.into(),
                (!is_usual).then(|| &*template.members[port].name),
            ));
        }
        if !self.residue.is_claimed(object)
            && (self.residue.is_whole || self.residue.record_of(object).is_some())
        {
            return Some(self.name(member, object.into(), None));
        }
        self.unmet.push(Wanted { object, port: None });
        None
    }

    fn name(&mut self, member: &Member, record: Cell, port: Option<&'r str>) -> Datum<'r> {
        let (library, name) = (self.view.library, self.names.name(record));
        self.named
            .extend(record.object().map_or(Some(record), |object| {
                self.residue.record_of(object).map(Cell::from)
            }));
        let takes_terms =
            matches!(member.content, Type::Object(block) if library.model.takes_terms(block));
        let is_misread = member.role == Role::Part
            || (takes_terms && (is_iri(&name) || !library.terms.candidates(&name).is_empty()));
        if port.is_none() && !is_misread {
            return Datum::Text(name);
        }
        Datum::link(name, port)
    }
}
