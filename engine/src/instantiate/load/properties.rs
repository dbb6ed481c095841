//! A record's nodes to a pending instance.

use super::exact::{Exact, is_exact};
use super::loader::{Loader, Place};
use super::names::Standing;
use super::notices::Scalar;
use crate::instantiate::run::Stage;
use crate::library::template::{Member, Slot, TemplateId, Type};
use crate::records::Stream;
use crate::records::shape::HEADER;
use crate::records::shape::{DIRECTIVES, directive, find_property};
use crate::store::{Cell, InstanceId, Origin, Record, State};
use crate::support::diagnostic::{Code, Diagnostic, Position, quoted, suggest};
use crate::support::text::{Entry, FAULTY_CELL_HELP, Kind, Node, trim};

impl<'m> Loader<'m, '_> {
    /// Loads a record of a stream. With `excused`, a value that it lacks may be in a column that is unknown.
    pub fn record(
        &mut self,
        node: &Node,
        stream: &Stream,
        standing: Standing,
        excused: bool,
    ) -> Option<Record> {
        let (place, position) = (
            Place::Data(stream.start, &stream.settings),
            stream.start + node.start,
        );
        if self.is_full(position) {
            return None;
        }
        if let Some(fields) = node.get(HEADER).filter(|fields| !fields.items().is_empty()) {
            Exact {
                loader: self,
                place,
            }
            .header(node, fields);
            return None;
        }
        let Some(template_id) = self.named_template(node, Some(stream.template), place) else {
            self.run
                .refused
                .push(position.max(self.run.refused.last().copied().unwrap_or(0)));
            self.run.incomplete = true;
            return None;
        };
        if let Some(block) = self
            .library
            .block_of(template_id)
            .filter(|_| is_exact(node))
        {
            return Some(
                Exact {
                    loader: self,
                    place,
                }
                .record(block, node, stream.count),
            );
        }
        let origin = if standing == Standing::Line {
            Origin::Line
        } else {
            Origin::Record
        };
        let (instance, template) = (
            self.new_instance(template_id, origin, position),
            &self.library[template_id],
        );
        let mut id = Cell::NULL;
        match (&node.kind, template.primary) {
            (Kind::Map(entries), _) => id = self.fill(instance, entries, place),
            (Kind::Scalar(..) | Kind::Formatted(_), Some(primary)) => {
                let value = self.property(&template.members[primary], node, place);
                self.run.store.set_slot(instance, primary, value);
            }
            _ => {
                let message = format!("expected a record, found {}", node.sort());
                self.report(
                    position,
                    Diagnostic::new(Code::BadValue, message, "write a map of properties"),
                );
                self.run.store[instance].state = State::Failed;
            }
        }
        for setting in &stream.settings {
            self.apply(
                instance.into(),
                setting.template,
                &setting.path,
                &setting.value,
                position,
            );
        }
        for slot in (0..template.public_count).filter(|&slot| excused && template.needs(slot)) {
            self.excuse(instance, slot);
        }
        let key = self.register(instance, id, standing);
        Some(Record {
            instance,
            position,
            number: stream.count,
            id,
            key,
            is_repeat: false,
        })
    }

    /// The template that a map names with `$template` or `$block`, or else the usual one. `None` has been reported.
    pub fn named_template(
        &mut self,
        node: &Node,
        usual: Option<TemplateId>,
        place: Place,
    ) -> Option<TemplateId> {
        let (library, model) = (self.library, &self.library.model);
        let is_naming = |entry: &&Entry| {
            entry.key.starts_with('$')
                && matches!(directive(&entry.key), Some("$template" | "$block"))
        };
        let mut named = node
            .entries()
            .iter()
            .filter(is_naming)
            .filter(|entry| !entry.value.is_null() && entry.value.text() != Some(""));
        let (finding, offset) = match (named.next(), named.next(), usual) {
            (None, _, Some(usual)) => return Some(usual).filter(|&usual| !library[usual].broken),
            (None, ..) => (
                Diagnostic::new(
                    Code::BadValue,
                    "several kinds of record would fit here",
                    "add `$template` or `$block`, or give the `$id` of a record",
                ),
                node.start,
            ),
            (Some(_), Some(second), _) => (
                Diagnostic::new(
                    Code::RepeatedKey,
                    "the record says twice what it is",
                    "keep one `$template` or `$block`",
                ),
                second.start,
            ),
            (Some(entry), None, _) => {
                let name = trim(entry.value.text().unwrap_or_default());
                let finding = match (directive(&entry.key), model.block(name)) {
                    // Whoever loads the templates has reported one that is unknown or broken.
                    (Some("$template"), _) if !name.is_empty() => {
                        return library
                            .loaded(name)
                            .filter(|&template| !library[template].broken);
                    }
                    (_, Some(block)) if !model[block].is_abstract => {
                        return Some(TemplateId(block.0));
                    }
                    (_, Some(_)) => Diagnostic::new(
                        Code::UnknownBlock,
                        format!("{name} is abstract"),
                        "name one of its concrete blocks",
                    ),
                    _ => {
                        let names = model
                            .blocks()
                            .filter(|_| !self.has_many_findings())
                            .map(|block| &model[block].name);
                        Diagnostic::new(
                            Code::UnknownBlock,
                            format!("the model has no block {}", quoted(name)),
                            suggest(name, names, "name a block of the model"),
                        )
                    }
                };
                (finding, entry.value.start)
            }
        };
        self.report(place.of(offset), finding);
        None
    }

    /// Gives an instance the properties of a map, and returns the map's `$id`.
    pub fn fill(&mut self, instance: InstanceId, entries: &[Entry], place: Place) -> Cell {
        let (template_id, mut id) = (self.run.store[instance].template, Cell::NULL);
        let template = &self.library[template_id];
        let (mut given, mut quantities) = (self.buffer(), Vec::new());
        given.resize(template.public_count + 1, Cell::FALSE);
        for entry in entries {
            let (position, special) = (
                place.of(entry.start),
                entry
                    .key
                    .starts_with('$')
                    .then(|| directive(&entry.key))
                    .flatten(),
            );
            let slot = match special {
                Some("$id") => template.public_count,
                Some("$template" | "$block") => continue,
                Some(_) if entry.value.items().is_empty() => continue,
                _ => match find_property(template, &entry.key) {
                    Some(slot) => slot,
                    None => {
                        self.unknown_property(instance, &entry.key, position, place);
                        continue;
                    }
                },
            };
            if std::mem::replace(&mut given[slot], Cell::TRUE) == Cell::TRUE {
                self.report(
                    position,
                    Diagnostic::new(
                        Code::RepeatedKey,
                        format!("{} is given twice", quoted(&entry.key)),
                        "keep one, or put both values in a list",
                    ),
                );
                self.run.store[instance].state = State::Tainted;
            } else if special.is_some() {
                id = self.name(&entry.value, "$id", place);
            } else if let Some(scalar) = template.members[slot]
                .unit
                .and_then(|_| Scalar::of(&entry.value, place))
            {
                quantities.push((slot, scalar));
            } else {
                let mut value = self.property(&template.members[slot], &entry.value, place);
                if value.is_null() && !place.may_set(slot) && template.needs(slot) {
                    value =
                        self.wrong_count(&template.members[slot], &[], place.of(entry.value.start));
                }
                self.run.store.set_slot(instance, slot, value);
            }
        }
        // A unit may be given beside its number as well as after it, so the numbers come last.
        for (slot, scalar) in quantities {
            self.set_quantity(instance, slot, &template.members[slot].name, scalar);
        }
        self.recycle(given);
        id
    }

    #[cold]
    fn unknown_property(
        &mut self,
        instance: InstanceId,
        key: &str,
        position: Position,
        place: Place,
    ) {
        let template = &self.library[self.run.store[instance].template];
        if self.loaded.conventions.ignore_unknown && matches!(place, Place::Data(..)) {
            return self.loaded.names.skip(key);
        }
        let names = template.public().iter().map(|member| member.name.as_str());
        let meant = plcs_ocl::nearest(key, names.clone()).and_then(|name| template.property(name));
        let help = suggest(
            key,
            names.chain(
                DIRECTIVES
                    .into_iter()
                    .take(3)
                    .filter(|_| key.starts_with('$')),
            ),
            "`engine show` lists its properties",
        );
        let help = format!(
            "{help} (--map renames a key, --ignore-unknown skips it, and `engine map` drafts a \
             mapping)"
        );
        self.report(
            position,
            Diagnostic::new(
                Code::UnknownProperty,
                format!("{} has no property {}", template.name, quoted(key)),
                help,
            ),
        );
        meant
            .into_iter()
            .for_each(|slot| self.excuse(instance, slot));
        self.run.store[instance].state = State::Tainted;
    }

    /// Keeps a property from being reported as missing too.
    fn excuse(&mut self, instance: InstanceId, slot: Slot) {
        if self.run.store.slot(instance, slot).is_null() {
            self.run.store.set_slot(instance, slot, Cell::FAULT);
        }
    }

    /// The text of `$id`, `$ref` or `$port`.
    pub fn name(&mut self, node: &Node, key: &str, place: Place) -> Cell {
        match node.items() {
            [] => Cell::NULL,
            [only] if only.text() == Some("") => Cell::NULL,
            [only] if let Some(text) = only.text() => {
                self.run.store.add_text(text, place.of(only.start))
            }
            [
                Node {
                    kind: Kind::Faulty(reason),
                    start,
                    ..
                },
            ] => self.report(
                place.of(*start),
                Diagnostic::new(
                    Code::BadValue,
                    format!("the cell for `{key}` {reason}"),
                    FAULTY_CELL_HELP,
                ),
            ),
            _ => self.report(
                place.of(node.start),
                Diagnostic::new(
                    Code::BadValue,
                    format!("`{key}` is {}", node.sort()),
                    "write one name",
                ),
            ),
        }
    }

    /// All the values of one property.
    pub fn property(&mut self, member: &'m Member, node: &Node, place: Place) -> Cell {
        let Kind::List(items) = &node.kind else {
            return self.item(member, node, place);
        };
        let mut values = self.buffer();
        values.extend(
            items
                .iter()
                .map(|item| self.item(member, item, place))
                .filter(|value| !value.is_null()),
        );
        let packed = self.pack(member, &values, place.of(node.start));
        self.recycle(values);
        packed
    }

    fn item(&mut self, member: &'m Member, node: &Node, place: Place) -> Cell {
        if let Some(scalar) = Scalar::of(node, place) {
            return self.read_scalar(member, scalar);
        }
        let position = place.of(node.start);
        match &node.kind {
            Kind::Null => Cell::NULL,
            Kind::Faulty(reason) => {
                let help = FAULTY_CELL_HELP;
                self.report(
                    position,
                    Diagnostic::new(
                        Code::BadValue,
                        format!("the cell for `{}` {reason}", member.name),
                        help,
                    ),
                )
            }
            Kind::Map(entries) if !matches!(member.content, Type::Value(_)) => {
                match entries
                    .iter()
                    .any(|entry| directive(&entry.key) == Some("$ref"))
                {
                    true => self.link(entries, position, place),
                    false => self.nested(member, node, place),
                }
            }
            _ => {
                let message = format!(
                    "`{}` takes {}, not {}",
                    member.name,
                    self.library.type_name(member.content),
                    node.sort()
                );
                self.report(
                    position,
                    Diagnostic::new(Code::BadValue, message, "write the value itself"),
                )
            }
        }
    }
}
