//! A map where a value is wanted: a link to a record, a part in full, or a record in place.

use super::loader::{Loader, Place};
use super::names::{Key, Standing};
use crate::instantiate::run::Stage;
use crate::library::spec::Role;
use crate::library::template::{Member, Slot, TemplateId, Type};
use crate::records::shape::{directive, find_property, template_for};
use crate::store::{Cell, InstanceId, Origin, Tag, spread};
use crate::support::diagnostic::{Code, Diagnostic, Position, quoted};
use crate::support::limits;
use crate::support::text::{Entry, Node};

impl<'m> Loader<'m, '_> {
    /// `{"$ref": name, "$port": port}`.
    pub fn link(&mut self, entries: &[Entry], position: Position, place: Place) -> Cell {
        let (mut name, mut port) = (Cell::NULL, Cell::NULL);
        for entry in entries
            .iter()
            .filter(|entry| !entry.value.items().is_empty())
        {
            match directive(&entry.key) {
                Some(key @ "$ref") if name.is_null() => name = self.name(&entry.value, key, place),
                Some(key @ "$port") if port.is_null() => port = self.name(&entry.value, key, place),
                _ => {
                    let message = format!("{} cannot stand beside `$ref`", quoted(&entry.key));
                    return self.report(
                        place.of(entry.start),
                        Diagnostic::new(
                            Code::UnknownProperty,
                            message,
                            "a reference has one `$ref` and at most one `$port`",
                        ),
                    );
                }
            }
        }
        match (name, port) {
            (Cell::FAULT, _) | (_, Cell::FAULT) => Cell::FAULT,
            (Cell::NULL, Cell::NULL) => Cell::NULL,
            (Cell::NULL, _) => self.report(
                position,
                Diagnostic::new(
                    Code::BadValue,
                    "`$port` has no `$ref`",
                    "name the record too",
                ),
            ),
            _ => self.loaded.names.link(name, port, false),
        }
    }

    /// A part written in full, or a record in place of a reference.
    pub fn nested(&mut self, member: &'m Member, node: &Node, place: Place) -> Cell {
        let (library, position) = (self.library, place.of(node.start));
        let Some(template) = self.named_template(node, template_for(library, member), place) else {
            return Cell::FAULT;
        };
        if !library.fits(template, member.content) {
            let message = format!(
                "`{}` takes {}, not {}",
                member.name,
                library.type_name(member.content),
                library[template].name
            );
            return self.report(
                position,
                Diagnostic::new(
                    Code::WrongReference,
                    message,
                    "change or remove `$template` or `$block`",
                ),
            );
        }
        let is_record = member.role == Role::Reference
            || library
                .block_of(template)
                .is_some_and(|block| library.model[block].root);
        let signature = is_record.then(|| self.signature(template, node));
        if let Some(known) = signature
            .as_ref()
            .and_then(|signature| self.loaded.names.in_place.get(signature))
        {
            return (*known).into();
        }
        let origin = match place {
            _ if !is_record => Origin::Part,
            Place::Data(..) | Place::Setting(_) => Origin::Record,
            Place::Default(_) => Origin::Created,
        };
        let instance = self.new_instance(template, origin, position);
        let id = self.fill(instance, node.entries(), place);
        if origin == Origin::Record || !id.is_null() {
            self.register(instance, id, Standing::InPlace);
        }
        self.loaded
            .names
            .in_place
            .extend(signature.map(|signature| (signature, instance)));
        instance.into()
    }

    /// Lets other records name this one, and returns its first key.
    pub fn register(&mut self, instance: InstanceId, id: Cell, standing: Standing) -> Cell {
        let (store, names) = (&self.run.store, &mut self.loaded.names);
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
                names
                    .ids
                    .insert_unique(spread(hash), (hash, id, instance), |entry| spread(entry.0));
            }
        }
        let (first, template) = (
            self.loaded.names.keys.len(),
            self.run.store[instance].template,
        );
        if !self.library[template].key.is_empty() {
            self.collect_keys(
                instance.into(),
                template,
                &self.library[template].key,
                Key {
                    text: Cell::NULL,
                    instance,
                    standing,
                },
            );
        }
        self.loaded
            .names
            .keys
            .get(first)
            .map_or(Cell::NULL, |key| key.text)
    }

    /// `path` starts from an instance of `declared`.
    fn collect_keys(&mut self, cell: Cell, declared: TemplateId, path: &[Slot], key: Key) {
        if let Some((instance, (&slot, rest))) = cell.instance().zip(path.split_first()) {
            let inner = self.library.declared_template(declared, slot);
            let Some(slot) =
                self.library
                    .slot_in(self.run.store[instance].template, declared, slot)
            else {
                return;
            };
            for at in 0..self.run.store.slot_items(instance, slot).len() {
                self.collect_keys(
                    self.run.store.slot_items(instance, slot)[at],
                    inner,
                    rest,
                    key,
                );
            }
        } else if cell.is(Tag::Text) {
            self.loaded.names.keys.push(Key { text: cell, ..key });
        } else if let Some(caption) = self.view().caption(cell).map(String::from) {
            let text = self.run.store.add_text(&caption, 0);
            self.loaded.names.keys.push(Key { text, ..key });
        }
    }

    /// Text that equal records share, whatever the order of their keys and whichever short forms they use.
    fn signature(&self, template: TemplateId, node: &Node) -> String {
        let (library, own) = (self.library, &self.library[template]);
        let value = |member: Option<&Member>, node: &Node| {
            let inner = member
                .filter(|member| member.role == Role::Part || node.text().is_none())
                .and_then(|member| template_for(library, member));
            let item = |item: &Node| match (inner, item.text()) {
                (None, Some(text)) => format!("{text:?}"),
                _ => self.signature(inner.unwrap_or(TemplateId(0)), item),
            };
            node.items()
                .iter()
                .filter(|item| !item.is_null() && item.text() != Some(""))
                .map(item)
                .collect::<Vec<_>>()
                .join(",")
        };
        let field = |entry: &Entry| {
            let member = find_property(own, &entry.key).map(|slot| &own.members[slot]);
            (
                member.map_or(entry.key.to_string(), |member| member.name.clone()),
                value(member, &entry.value),
            )
        };
        let mut fields: Vec<_> = node
            .entries()
            .iter()
            .map(field)
            .filter(|(key, value)| {
                !value.is_empty() && *value != format!("{:?}", own.name)
                    || !key.starts_with('$') && !value.is_empty()
            })
            .collect();
        if let Some(text) = node.text() {
            let primary = own.primary.map(|slot| &own.members[slot]).filter(|_| {
                library.primary_path(Type::Template(template)).0.len() < limits::NESTING
            });
            fields.push(
                primary.map_or((String::new(), format!("{text:?}")), |member| {
                    (member.name.clone(), value(Some(member), node))
                }),
            );
        }
        fields.sort();
        fields
            .iter()
            .fold(format!("{}(", template.0), |text, (key, value)| {
                format!("{text}{key:?}={value};")
            })
            + ")"
    }
}
