//! A record's nodes to a pending instance.

use super::accept::Scalar;
use super::{Machine, Record, Setting};
use crate::compile::template::{Member, Slot, TemplateId, Type};
use crate::data::columns::{DIRECTIVES, directive, find_property};
use crate::diagnostic::{Code, Diagnostic, Position, quoted, suggest};
use crate::store::{Cell, InstanceId, Origin, State};
use crate::text::{Entry, Kind, Node};

/// Where nodes come from.
#[derive(Clone, Copy)]
pub(super) enum Place<'p> {
    /// A data file that starts at this position, and the settings that will fill its gaps.
    Data(Position, &'p [Setting]),
    /// A spec's default, used for the data at this position.
    Default(Position),
}

impl Place<'_> {
    fn may_set(self, slot: Slot) -> bool {
        matches!(self, Place::Data(_, settings) if settings.iter().any(|setting| setting.path.contains(&slot)))
    }

    pub(super) fn of(self, offset: u32) -> Position {
        match self {
            Place::Data(start, _) => start + offset,
            Place::Default(position) => position,
        }
    }
}

impl<'m> Machine<'m> {
    /// Adds a record. With `excused`, a value that it lacks may be in a column that has been reported as unknown.
    pub fn add_record(
        &mut self,
        node: &Node,
        template: TemplateId,
        start: Position,
        number: u32,
        settings: &[Setting],
        excused: bool,
    ) {
        let (place, position) = (Place::Data(start, settings), start + node.start);
        if self.is_full(position) {
            return;
        }
        let Some(template) = self.named_template(node, Some(template), place) else {
            self.run.refused.push(position.max(self.run.refused.last().copied().unwrap_or(0)));
            self.run.incomplete = true;
            return;
        };
        let instance = self.new_instance(template, Origin::Record, position);
        // A YAML alias stands where its anchor does, and the records must stay in order.
        let position = position.max(self.run.records.last().map_or(0, |last| last.position));
        self.run.records.push(Record { instance, position, number, id: Cell::NULL, key: Cell::NULL });
        let (template, mut id) = (&self.library[template], Cell::NULL);
        match (&node.kind, template.primary) {
            (Kind::Map(entries), _) => id = self.fill(instance, entries, place),
            (Kind::Scalar(..), Some(primary)) => {
                let value = self.property(&template.members[primary], node, place);
                self.run.store.set_slot(instance, primary, value);
            }
            _ => {
                self.report(
                    position,
                    Diagnostic::new(
                        Code::BadValue,
                        format!("expected a record, found {}", node.sort()),
                        "write a map of properties",
                    ),
                );
                self.run.store[instance].state = State::Failed;
            }
        }
        for setting in
            settings.iter().filter(|setting| setting.template == self.run.store[instance].template).collect::<Vec<_>>()
        {
            self.apply(instance.into(), &setting.path, &setting.value, position);
        }
        for slot in (0..template.public_count).filter(|&slot| excused && template.needs(slot)) {
            self.excuse(instance, slot);
        }
        let key = self.register(instance, id, false);
        self.run.records.last_mut().into_iter().for_each(|record| (record.id, record.key) = (id, key));
    }

    pub(super) fn new_instance(&mut self, template: TemplateId, origin: Origin, position: Position) -> InstanceId {
        self.run.store.add_instance(template, self.library[template].members.len(), origin, position)
    }

    /// The template that a map names with `$template` or `$block`, or else the usual one. `None` has been reported.
    pub(super) fn named_template(
        &mut self,
        node: &Node,
        usual: Option<TemplateId>,
        place: Place,
    ) -> Option<TemplateId> {
        let (library, model) = (self.library, &self.library.model);
        let is_naming = |entry: &&Entry| {
            entry.key.starts_with('$') && matches!(directive(&entry.key), Some("$template" | "$block"))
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
                let name = entry.value.text().unwrap_or_default().trim();
                let finding = match (directive(&entry.key), model.block(name)) {
                    // Whoever loads the templates has reported one that is unknown or broken.
                    (Some("$template"), _) if !name.is_empty() => {
                        return library.loaded(name).filter(|&template| !library[template].broken);
                    }
                    (_, Some(block)) if !model[block].is_abstract => return Some(TemplateId(block.0)),
                    (_, Some(_)) => Diagnostic::new(
                        Code::UnknownBlock,
                        format!("{name} is abstract"),
                        "name one of its concrete blocks",
                    ),
                    _ => {
                        let names = model.blocks().filter(|_| !self.is_swamped()).map(|block| &model[block].name);
                        Diagnostic::new(
                            Code::UnknownBlock,
                            format!("the model has no block {}", quoted(name)),
                            suggest(name, names, "name a block of the PSM"),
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
    pub(super) fn fill(&mut self, instance: InstanceId, entries: &[Entry], place: Place) -> Cell {
        let (template_id, mut id) = (self.run.store[instance].template, Cell::NULL);
        let template = &self.library[template_id];
        let mut given = self.buffer();
        given.resize(template.public_count + 1, Cell::FALSE);
        for entry in entries {
            let (position, special) =
                (place.of(entry.start), entry.key.starts_with('$').then(|| directive(&entry.key)).flatten());
            let slot = match special {
                Some("$id") => template.public_count,
                Some("$template" | "$block") => continue,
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
            } else {
                let mut value = self.property(&template.members[slot], &entry.value, place);
                if value.is_null() && !place.may_set(slot) && template.needs(slot) {
                    value = self.wrong_count(&template.members[slot], &[], place.of(entry.value.start));
                }
                self.run.store.set_slot(instance, slot, value);
            }
        }
        self.recycle(given);
        id
    }

    #[cold]
    fn unknown_property(&mut self, instance: InstanceId, key: &str, position: Position, place: Place) {
        let template = &self.library[self.run.store[instance].template];
        if self.run.options.ignore_unknown && matches!(place, Place::Data(..)) {
            return self.run.names.skip(key);
        }
        let names = template.public().iter().map(|member| member.name.as_str());
        let meant = plcs_ocl::nearest(key, names.clone()).and_then(|name| template.property(name));
        let help = suggest(
            key,
            names.chain(DIRECTIVES.into_iter().take(3).filter(|_| key.starts_with('$'))),
            "`engine show` lists its properties",
        );
        let help = format!("{help} (--map renames a key, and --ignore-unknown skips it)");
        self.report(
            position,
            Diagnostic::new(Code::UnknownProperty, format!("{} has no property {}", template.name, quoted(key)), help),
        );
        meant.into_iter().for_each(|slot| self.excuse(instance, slot));
        self.run.store[instance].state = State::Tainted;
    }

    /// Keeps a property from being reported as missing too.
    fn excuse(&mut self, instance: InstanceId, slot: Slot) {
        if self.run.store.slot(instance, slot).is_null() {
            self.run.store.set_slot(instance, slot, Cell::FAULT);
        }
    }

    /// The text of `$id`, `$ref` or `$port`.
    pub(super) fn name(&mut self, node: &Node, key: &str, place: Place) -> Cell {
        match node.items() {
            [] => Cell::NULL,
            [Node { kind: Kind::Scalar(text, _), .. }] if text.is_empty() => Cell::NULL,
            [Node { kind: Kind::Scalar(text, _), start, .. }] => self.run.store.add_text(text, place.of(*start)),
            _ => self.report(
                place.of(node.start),
                Diagnostic::new(Code::BadValue, format!("`{key}` is {}", node.sort()), "write one name"),
            ),
        }
    }

    /// All the values of one property.
    pub(super) fn property(&mut self, member: &'m Member, node: &Node, place: Place) -> Cell {
        let Kind::List(items) = &node.kind else { return self.item(member, node, place) };
        let mut values = self.buffer();
        values.extend(items.iter().map(|item| self.item(member, item, place)).filter(|value| !value.is_null()));
        let packed = self.pack(member, &values, place.of(node.start));
        self.recycle(values);
        packed
    }

    /// One cell for the values of a property, if it may have that many.
    pub(super) fn pack(&mut self, member: &Member, values: &[Cell], position: Position) -> Cell {
        if values.contains(&Cell::FAULT) {
            Cell::FAULT
        } else if values.len() > member.multiplicity.max as usize {
            self.wrong_count(member, values, position)
        } else {
            self.run.store.pack(values)
        }
    }

    #[cold]
    pub(super) fn wrong_count(&mut self, member: &Member, values: &[Cell], position: Position) -> Cell {
        let (name, multiplicity) = (&member.name, member.multiplicity);
        let (found, help) = match values.len() {
            0 => ("is missing".to_owned(), format!("give `{name}` a value")),
            count => (
                format!("has {count}: {}", self.view().describe_all(values)),
                format!("give `{name}` {}", multiplicity.in_words()),
            ),
        };
        let plural = if multiplicity.min.max(if multiplicity.max == u32::MAX { 0 } else { multiplicity.max }) == 1 {
            ""
        } else {
            "s"
        };
        let message = format!("`{name}` [{multiplicity}] takes {} value{plural}, but {found}", multiplicity.in_words());
        self.report(position, Diagnostic::new(Code::Multiplicity, message, help))
    }

    fn item(&mut self, member: &'m Member, node: &Node, place: Place) -> Cell {
        let position = place.of(node.start);
        match &node.kind {
            Kind::Null => Cell::NULL,
            Kind::Scalar(text, style) => {
                self.accept(member, Scalar { text, style: *style, position, is_data: matches!(place, Place::Data(..)) })
            }
            Kind::Faulty(reason) => {
                let help = "correct the cell, let the spreadsheet program calculate, and save again";
                self.report(
                    position,
                    Diagnostic::new(Code::BadValue, format!("the cell for `{}` {reason}", member.name), help),
                )
            }
            Kind::Map(entries) if !matches!(member.content, Type::Value(_)) => {
                match entries.iter().any(|entry| directive(&entry.key) == Some("$ref")) {
                    true => self.link(entries, position, place),
                    false => self.nested(member, node, place),
                }
            }
            _ => {
                let message =
                    format!("`{}` takes {}, not {}", member.name, self.library.type_name(member.content), node.sort());
                self.report(position, Diagnostic::new(Code::BadValue, message, "write the value itself"))
            }
        }
    }
}
