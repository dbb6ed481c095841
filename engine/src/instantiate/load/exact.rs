//! Exact records, whose objects are made just as they are written, and the record of the header.
//!
//! Nothing in them is merged or given a default. Their names are followed last, so they may form loops, and may lead
//! into what templates make.

use super::loader::{Loader, LooseEnd, Place, Tie};
use super::names::Standing;
use crate::instantiate::run::Stage;
use crate::library::model::{Base, BlockId, Content, Header, Index, Xml};
use crate::library::template::TemplateId;
use crate::records::shape::{HEADER, directive, find_property};
use crate::store::{Cell, InstanceId, ObjectId, Origin, Record, Sameness, State, Status};
use crate::support::dates;
use crate::support::diagnostic::{Code, Diagnostic, quoted, suggest};
use crate::support::text::{Entry, Kind, Node};

fn given<'n>(node: &'n Node<'n>, key: &str) -> Option<&'n Node<'n>> {
    let entry = node
        .entries()
        .iter()
        .find(|entry| directive(&entry.key) == Some(key));
    entry
        .map(|entry| &entry.value)
        .filter(|value| !value.items().is_empty())
}

/// Whether a `$block` record is an exact one.
pub fn is_exact(node: &Node) -> bool {
    let is_on =
        |flag: &Node| flag.text().and_then(crate::records::values::scalars::flag) != Some(false);
    given(node, "$exact").is_some_and(is_on) || given(node, "$in").or(given(node, "$of")).is_some()
}

pub struct Exact<'e, 'l, 'r> {
    pub loader: &'e mut Loader<'l, 'r>,
    pub place: Place<'e>,
}

impl Exact<'_, '_, '_> {
    fn fail(&mut self, offset: u32, code: Code, message: String, help: impl Into<String>) {
        self.loader
            .report(self.place.of(offset), Diagnostic::new(code, message, help));
    }

    pub fn record(&mut self, block: BlockId, node: &Node, number: u32) -> Record {
        let (before, position) = (self.loader.run.findings.len(), self.place.of(node.start));
        let object = self.object(block, node, true);
        let (instance, id) = self.instance(object, node, Standing::Listed);
        let property =
            given(node, "$as").map_or(Cell::NULL, |name| self.loader.name(name, "$as", self.place));
        match (given(node, "$of"), given(node, "$in")) {
            (Some(name), None) if id.is_null() => self.tie(object, name, Tie::Of),
            (Some(name), _) => {
                let message =
                    "a record with `$of` makes no object, so it has no `$id` and no `$in`";
                self.fail(
                    name.start,
                    Code::BadValue,
                    message.into(),
                    "remove one of them",
                );
            }
            (None, Some(name)) => self.tie(object, name, Tie::In(property)),
            (None, None) => {}
        }
        if self.loader.run.findings[before..]
            .iter()
            .any(|finding| finding.0.is_error())
        {
            self.loader.run.store[instance].state = State::Failed;
        }
        Record {
            instance,
            position,
            number,
            id,
            key: Cell::NULL,
            is_repeat: false,
        }
    }

    /// An instance that has the object at its port, as if it had run, and its `$id`.
    fn instance(
        &mut self,
        object: ObjectId,
        node: &Node,
        standing: Standing,
    ) -> (InstanceId, Cell) {
        let (loader, place) = (&mut *self.loader, self.place);
        let template = TemplateId(loader.run.store[object].block.0);
        let instance = loader.new_instance(template, Origin::Record, place.of(node.start));
        loader
            .run
            .store
            .set_slot(instance, loader.library[template].first_port, object.into());
        loader.run.store[instance].state = State::Done;
        let id = given(node, "$id").map_or(Cell::NULL, |name| loader.name(name, "$id", place));
        loader.register(instance, id, standing);
        (instance, id)
    }

    fn object(&mut self, block: BlockId, node: &Node, is_top: bool) -> ObjectId {
        let (library, position) = (self.loader.library, self.place.of(node.start));
        let (own, template) = (&library.model[block], &library[TemplateId(block.0)]);
        let is_primary = |entry: &&Entry| find_property(template, &entry.key) == template.primary;
        let iri = node
            .entries()
            .iter()
            .find(is_primary)
            .and_then(|entry| entry.value.text());
        let is_addition = given(node, "$of").is_some();
        let term = own
            .stands_for
            .zip(iri)
            .filter(|_| !is_addition && given(node, "$in").is_none() && is_top);
        let shared = term.and_then(|(kind, iri)| self.loader.shared_term(kind, iri, position));
        let object = shared.unwrap_or_else(|| {
            self.loader
                .run
                .store
                .add_object(block, Sameness::Entity, position)
        });
        if own.owner_becomes.is_some() {
            self.loader.loaded.exact_parts.push(object);
        }
        let mut seen = Vec::new();
        for entry in node.entries() {
            match (directive(&entry.key), find_property(template, &entry.key)) {
                (Some("$id" | "$block"), _) => {}
                (Some("$exact" | "$in" | "$as" | "$of"), _) if is_top => {}
                (_, Some(slot)) if seen.contains(&slot) => self.fail(
                    entry.start,
                    Code::RepeatedKey,
                    format!("{} is given twice", quoted(&entry.key)),
                    "keep one",
                ),
                (_, Some(slot)) if shared.is_some() && template.primary == Some(slot) => {}
                (_, Some(slot)) => {
                    seen.push(slot);
                    self.property(object, slot as Index, &entry.value);
                }
                _ if entry.value.is_null() => {}
                _ => {
                    let help = suggest(
                        &entry.key,
                        template.public().iter().map(|member| &member.name),
                        "`engine show` lists its properties",
                    );
                    self.fail(
                        entry.start,
                        Code::UnknownProperty,
                        format!("{} has no property {}", own.name, quoted(&entry.key)),
                        help,
                    );
                }
            }
        }
        if let Some((primary, _)) = own.primary.zip(node.text()) {
            self.property(object, primary, node);
        }
        // A table has no way to write empty text, and an element without text has it.
        let store = &mut self.loader.run.store;
        if let Some(index) = own
            .text
            .filter(|&index| !is_addition && store.packed(object, index).is_null())
        {
            let empty = store.add_text("", position);
            store.add_value(object, index, empty);
        }
        object
    }

    fn property(&mut self, object: ObjectId, index: Index, node: &Node) {
        let (library, block) = (self.loader.library, self.loader.run.store[object].block);
        let (model, property) = (&library.model, library.model.property(block, index));
        let may_stand_empty = match property.choice {
            Some(part) => part.part == 0 && model.choice(part).may_be_empty,
            None => property.xml == Xml::Wrapped && property.least == 0,
        };
        // In a table, the list of repeated columns is empty whenever its cells are.
        if may_stand_empty
            && matches!(&node.kind, Kind::List(items) if items.is_empty())
            && self.is_document(node)
        {
            self.loader
                .run
                .store
                .add_first_value(object, index, Cell::NULL);
        }
        for item in node.items().iter().filter(|item| !item.is_null()) {
            let value = match property.content {
                Content::Refers(_) => {
                    self.tie(object, item, Tie::Refers(index));
                    continue;
                }
                Content::Contains(wanted) => self.part(wanted, item, object, &property.name),
                Content::Value(of) => {
                    let is_kept = |text: &&str| match model[of].base {
                        Base::String | Base::Name => true,
                        Base::DateTime => model[of].any_form && dates::is_schema_date_time(text),
                        _ => false,
                    };
                    let position = self.place.of(item.start);
                    match (item.text().filter(is_kept), item.text()) {
                        (Some(text), _) => {
                            let text = self.loader.run.store.add_text(text, position);
                            self.loader.checked(text, of, &property.name, position)
                        }
                        (_, Some(text @ ("INF" | "-INF" | "NaN")))
                            if model[of].base == Base::Real =>
                        {
                            let real = crate::store::Number::Real(text.parse().unwrap_or(f64::NAN));
                            self.loader.run.store.add_number(real, position)
                        }
                        _ => self.loader.property(
                            &library[TemplateId(block.0)].members[usize::from(index)],
                            item,
                            self.place,
                        ),
                    }
                }
            };
            if !value.is_null() && value != Cell::FAULT {
                self.loader.run.store.add_value(object, index, value);
            }
        }
    }

    fn is_document(&self, node: &Node) -> bool {
        !self
            .loader
            .run
            .sources
            .span(self.place.of(node.start))
            .source
            .text
            .is_empty()
    }

    fn part(&mut self, wanted: BlockId, node: &Node, owner: ObjectId, name: &str) -> Cell {
        let library = self.loader.library;
        let usual = library.template_of(crate::library::template::Type::Object(wanted));
        let Some(template) = self.loader.named_template(node, usual, self.place) else {
            return Cell::FAULT;
        };
        let is_given = |&block: &BlockId| {
            matches!(node.kind, Kind::Map(_))
                || (node.text().is_some() && library.model[block].primary.is_some())
        };
        let Some(block) = library
            .block_of(template)
            .filter(|&block| library.model.is(block, wanted))
            .filter(is_given)
        else {
            let message = format!(
                "`{name}` of an exact record takes the properties of {}",
                library.model[wanted].name
            );
            self.fail(
                node.start,
                Code::BadValue,
                message,
                "write a map of them, with `$block` if it is of a subtype",
            );
            return Cell::FAULT;
        };
        let object = self.object(block, node, false);
        self.loader.run.store.set_owner(object, owner);
        if given(node, "$id").is_some() {
            self.instance(object, node, Standing::InPlace);
        }
        object.into()
    }

    fn tie(&mut self, object: ObjectId, node: &Node, tie: Tie) {
        let name = match &node.kind {
            Kind::Map(entries) => self
                .loader
                .link(entries, self.place.of(node.start), self.place),
            _ => self.loader.name(node, "$ref", self.place),
        };
        if name.is_null() || name == Cell::FAULT {
            if !matches!(tie, Tie::Refers(_)) {
                self.fail(
                    node.start,
                    Code::BadValue,
                    "the record names no object".into(),
                    "write the `$id` or the key of a record",
                );
                self.loader.run.store[object].status = Status::Dropped;
            }
        } else {
            self.loader
                .loaded
                .loose_ends
                .push(LooseEnd { object, name, tie });
        }
    }

    /// A record that has nothing but `$header`.
    pub fn header(&mut self, record: &Node, fields: &Node) {
        if let Some(other) = record
            .entries()
            .iter()
            .find(|entry| entry.key != HEADER && !entry.value.items().is_empty())
        {
            let message = format!("{} cannot stand beside `{HEADER}`", quoted(&other.key));
            self.fail(
                other.start,
                Code::UnknownProperty,
                message,
                "give the header a record of its own",
            );
        } else if fields.items().iter().any(|map| map.entries().is_empty()) {
            self.fail(
                fields.start,
                Code::BadValue,
                format!("`{HEADER}` has no fields"),
                "write a map, as in {\"name\": \"Delivery 4\"}",
            );
        }
        let (mut header, mut pending) = (Header::default(), Vec::new());
        pending.extend(
            // In a table, a column that is repeated starts another map.
            fields
                .items()
                .iter()
                .flat_map(Node::entries)
                .rev()
                .map(|entry| (entry.key.to_string(), &entry.value)),
        );
        while let Some((key, node)) = pending.pop() {
            match (&node.kind, node.value()) {
                (Kind::Map(entries), _) => pending.extend(
                    entries
                        .iter()
                        .rev()
                        .map(|entry| (format!("{key}.{}", entry.key), &entry.value)),
                ),
                (Kind::List(items), _) => {
                    pending.extend(items.iter().rev().map(|item| (key.clone(), item)))
                }
                (_, Some(text)) => {
                    if let Err(fault) = header.add(&self.loader.library.model.header, &key, text) {
                        self.loader.report(self.place.of(node.start), fault);
                    }
                }
                _ => {}
            }
        }
        for (key, values) in header.0 {
            if *self
                .loader
                .loaded
                .header
                .0
                .entry(key.clone())
                .or_insert_with(|| values.clone())
                != values
            {
                let message = format!("an earlier `{HEADER}` has another `{key}`, which is kept");
                let finding =
                    Diagnostic::new(Code::Conflict, message, "remove one of the two records");
                self.loader
                    .report(self.place.of(record.start), finding.warning());
            }
        }
    }
}
