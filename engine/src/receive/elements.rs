//! Elements to objects.

use super::events::{Name, Start};
use crate::diagnostic::{Code, Diagnostic, Source, quoted, suggest};
use crate::library::Library;
use crate::model::{Base, BlockId, Content, Index, Model, NameId, Property, Xml};
use crate::rules;
use crate::store::{Cell, Fate, Number, ObjectId, Sameness, Store, View};
use foldhash::HashMap;
use std::sync::Arc;

/// The envelope of ISO 10303-3000, which is the same for every model.
const ROOT: &str = "Uos";
const HEADER: &str = "Header";
const CONTAINER: &str = "DataContainer";
const HEADER_FIELDS: [&str; 8] = [
    "Name",
    "TimeStamp",
    "Author",
    "Organization",
    "PreprocessorVersion",
    "OriginatingSystem",
    "Authorization",
    "Documentation",
];

/// One property of one object.
#[derive(Clone, Copy)]
struct Place {
    object: ObjectId,
    index: Index,
}

/// What an open element is.
#[derive(Clone, Copy)]
enum Open {
    /// With how many children it has had.
    Root(usize, u32),
    Header,
    Container,
    /// With the property of its last child, and how many children that property has had.
    Object(ObjectId, Index, u32),
    /// With how many children it has had.
    Wrapper(Place, u32),
    Value(Place, u32),
    Reference,
    /// Something that is not looked into.
    Skipped,
}

struct Reference {
    from: Place,
    uid: Cell,
    wanted: BlockId,
}

pub(super) struct Builder<'b> {
    library: &'b Library,
    model: &'b Model,
    source: &'b Arc<Source>,
    store: Store,
    findings: Vec<Diagnostic>,
    element_names: HashMap<&'b str, NameId>,
    open: Vec<Open>,
    has_root: bool,
    text: String,
    /// The text of uids, kept apart so that it can be dropped.
    names: Store,
    uids: Vec<(Cell, ObjectId)>,
    references: Vec<Reference>,
    /// The uids inside elements that were skipped, to which a reference is no new error.
    lost: foldhash::HashSet<String>,
}

impl<'b> Builder<'b> {
    pub fn new(library: &'b Library, source: &'b Arc<Source>, findings: Vec<Diagnostic>) -> Self {
        let model = &library.model;
        let own = model.blocks().flat_map(|block| model.properties(block).skip(model[block].inherited));
        let element_names = own
            .filter(|(_, property)| !matches!(property.xml, Xml::Attribute | Xml::Text))
            .map(|(_, property)| (property.xml_name.as_str(), property.id))
            .collect();
        let (store, open, text, names, uids, references, lost) = Default::default();
        Builder {
            library,
            model,
            source,
            store,
            findings,
            element_names,
            open,
            has_root: false,
            text,
            names,
            uids,
            references,
            lost,
        }
    }

    pub fn has_root(&self) -> bool {
        self.has_root
    }

    fn fail(&mut self, code: Code, offset: u32, message: String, help: impl Into<String>) -> Open {
        self.findings
            .push(Diagnostic::new(code, message, help).at(&self.source.span(offset as usize..offset as usize)));
        Open::Skipped
    }

    fn property(&self, place: Place) -> &'b Property {
        self.model.property(self.store[place.object].block, place.index)
    }

    pub fn start(&mut self, element: &Start) -> Result<(), String> {
        let (Name { namespace, local }, offset) = (element.name, element.offset);
        let open = match self.open.last().copied() {
            None if std::mem::replace(&mut self.has_root, true) => return Err("it has a second root element".into()),
            None if namespace == self.model.namespaces.envelope && local == ROOT => Open::Root(0, offset),
            None => self.fail(
                Code::UnknownElement,
                offset,
                format!("the root element is {} in {}", quoted(local), quoted(namespace)),
                format!("an exchange file is a `{ROOT}` in {}", self.model.namespaces.envelope),
            ),
            Some(Open::Skipped) => Open::Skipped,
            Some(_) if !namespace.is_empty() => self.fail(
                Code::UnknownElement,
                offset,
                format!("{} is in the namespace {namespace}", quoted(local)),
                "elements below the root have no namespace",
            ),
            Some(Open::Root(count, at)) => {
                self.update(Open::Root(count + 1 + usize::from(count == 0 && local == CONTAINER), at));
                self.in_root(element, count)
            }
            Some(Open::Header) if HEADER_FIELDS.contains(&local) => Open::Skipped,
            Some(Open::Header) => self.unknown(element, HEADER, HEADER_FIELDS),
            Some(Open::Container) => match self.model.block(local).filter(|&block| self.model[block].root) {
                Some(block) => self.object(element, block, None),
                None => self.unknown(
                    element,
                    CONTAINER,
                    self.model
                        .blocks()
                        .filter(|&block| self.model[block].root)
                        .map(|block| self.model[block].name.as_str())
                        .collect::<Vec<_>>(),
                ),
            },
            Some(Open::Object(object, last, count)) => self.in_object(element, object, last, count),
            Some(Open::Wrapper(place, count)) => {
                self.update(Open::Wrapper(place, count + 1));
                self.in_wrapper(element, place, count + 1)
            }
            Some(Open::Value(..) | Open::Reference) => self.fail(
                Code::MisplacedElement,
                offset,
                format!("{} stands inside a value or a reference", quoted(local)),
                "remove it",
            ),
        };
        if matches!(open, Open::Skipped) {
            self.lost.extend(
                element
                    .attributes
                    .iter()
                    .filter(|attribute| attribute.0 == "uid")
                    .map(|attribute| attribute.1.to_string()),
            );
        } else if !matches!(open, Open::Object(..) | Open::Reference) {
            element.attributes.iter().for_each(|attribute| self.unknown_attribute(element, attribute.0));
        }
        self.open.push(open);
        Ok(())
    }

    fn update(&mut self, open: Open) {
        self.open.last_mut().into_iter().for_each(|last| *last = open);
    }

    fn unknown<'n>(&mut self, element: &Start, within: &str, known: impl IntoIterator<Item = &'n str>) -> Open {
        let (name, offset) = (element.name.local, element.offset);
        if self.element_names.contains_key(name) || self.model.block(name).is_some() {
            return self.fail(
                Code::MisplacedElement,
                offset,
                format!("{} cannot stand in {within}", quoted(name)),
                "move it into the object that it belongs to",
            );
        }
        let help = suggest(name, known.into_iter().filter(|_| self.findings.len() < 200), "remove it");
        self.fail(Code::UnknownElement, offset, format!("{within} has no element {}", quoted(name)), help)
    }

    fn unknown_attribute(&mut self, element: &Start, key: &str) {
        self.fail(
            Code::UnknownElement,
            element.offset,
            format!("{} has no attribute {}", element.name.local, quoted(key)),
            "correct its name, or remove it",
        );
    }

    fn in_root(&mut self, element: &Start, before: usize) -> Open {
        let (name, namespaces) = (element.name.local, &self.model.namespaces);
        if name != HEADER && name != CONTAINER {
            return self.unknown(element, ROOT, [HEADER, CONTAINER]);
        } else if (name == HEADER) != (before == 0) {
            self.fail(
                Code::MisplacedElement,
                element.offset,
                format!("`{name}` is out of place"),
                format!("`{ROOT}` has one `{HEADER}`, and then its data containers"),
            );
        }
        if name == CONTAINER
            && element.declared.is_none_or(|declared| {
                declared.namespace != namespaces.blocks || declared.local != namespaces.container
            })
        {
            let help = format!("give it the xsi:type {} of {}", namespaces.container, namespaces.blocks);
            self.fail(
                Code::BadValue,
                element.offset,
                format!("the data container is not a {}", namespaces.container),
                help,
            );
        }
        if name == HEADER { Open::Header } else { Open::Container }
    }

    fn in_object(&mut self, element: &Start, object: ObjectId, last: Index, count: u32) -> Open {
        let (model, block, name) = (self.model, self.store[object].block, element.name.local);
        let is_element = |property: &Property| !matches!(property.xml, Xml::Attribute | Xml::Text);
        let Some(index) = self
            .element_names
            .get(name)
            .and_then(|&id| model.index_of(block, id))
            .filter(|&index| is_element(model.property(block, index)))
        else {
            return self.unknown(
                element,
                &model[block].name,
                model
                    .properties(block)
                    .map(|(_, property)| property)
                    .filter(|property| is_element(property))
                    .map(|property| property.xml_name.as_str()),
            );
        };
        let (place, property) = (Place { object, index }, model.property(block, index));
        if index < last {
            let later = &model.property(block, last).xml_name;
            self.fail(
                Code::MisplacedElement,
                element.offset,
                format!("`{name}` stands after `{later}` in {}", model[block].name),
                format!("move it before `{later}`"),
            );
        } else {
            self.check_wrappers(object, last + Index::from(count > 0)..index);
        }
        let count = if index == last { count + 1 } else { 1 };
        self.update(Open::Object(object, index, count));
        match property.xml {
            Xml::Element => self.item(element, place, count, None),
            _ if count > 1 => self.fail(
                Code::Multiplicity,
                element.offset,
                format!("`{name}` stands twice in {}", model[block].name),
                "put all its values in one",
            ),
            _ => Open::Wrapper(place, 0),
        }
    }

    /// Reports each wrapper that must stand even when empty, among properties that have been passed over.
    fn check_wrappers(&mut self, object: ObjectId, passed: std::ops::Range<Index>) {
        let (model, own) = (self.model, self.store[object]);
        for &index in model[own.block].always.iter().filter(|index| passed.contains(index)) {
            self.fail(
                Code::Multiplicity,
                own.position,
                format!("{} has no `{}`", model[own.block].name, model.property(own.block, index).xml_name),
                "add it",
            );
        }
    }

    fn in_wrapper(&mut self, element: &Start, place: Place, count: u32) -> Open {
        let (property, name) = (self.property(place), element.name.local);
        match (&property.item, property.content) {
            (Some(item), _) if item == name => self.item(element, place, count, None),
            (None, Content::Refers(select))
                if self.model.block(name).is_some_and(|block| self.model.is(block, select)) =>
            {
                self.item(element, place, count, self.model.block(name))
            }
            (item, _) => self.unknown(element, &property.xml_name, item.as_deref()),
        }
    }

    /// One value of a property. `named` is the block that the element's own name says a reference is to.
    fn item(&mut self, element: &Start, place: Place, count: u32, named: Option<BlockId>) -> Open {
        let property = self.property(place);
        if count > property.multiplicity.max {
            let (block, bounds) = (&self.model[self.store[place.object].block].name, property.multiplicity);
            let message = format!(
                "`{}` [{bounds}] of {block} takes {}, but this is number {count}",
                property.name,
                bounds.in_words()
            );
            return self.fail(Code::Multiplicity, element.offset, message, "remove it");
        }
        match property.content {
            Content::Contains(block) => self.object(element, block, Some(place)),
            Content::Value(_) => {
                self.text.clear();
                Open::Value(place, element.offset)
            }
            Content::Refers(wanted) => {
                for (key, value) in element.attributes {
                    if *key == "uidRef" {
                        self.refer(place, value, named.unwrap_or(wanted), element.offset)
                    } else {
                        self.unknown_attribute(element, key)
                    }
                }
                if !element.attributes.iter().any(|attribute| attribute.0 == "uidRef") {
                    self.fail(
                        Code::BadValue,
                        element.offset,
                        format!("`{}` has no `uidRef`", element.name.local),
                        "add the uid of the object that it refers to",
                    );
                    self.store[place.object].fate = Fate::Dropped;
                }
                Open::Reference
            }
        }
    }

    fn refer(&mut self, from: Place, uid: &str, wanted: BlockId, offset: u32) {
        self.references.push(Reference { from, uid: self.names.add_text(uid.trim(), offset), wanted });
    }

    fn object(&mut self, element: &Start, declared: BlockId, owner: Option<Place>) -> Open {
        let (model, offset) = (self.model, element.offset);
        let block = element.declared.map_or(Some(declared), |name| {
            model.block(name.local).filter(|_| name.namespace == model.namespaces.blocks)
        });
        let Some(block) = block.filter(|&block| model.is(block, declared) && !model[block].is_abstract) else {
            owner.iter().for_each(|owner| self.store[owner.object].fate = Fate::Dropped);
            let message = format!(
                "{} is not a concrete kind of {}",
                quoted(element.declared.unwrap_or(element.name).local),
                model[declared].name
            );
            return self.fail(
                Code::UnknownBlock,
                offset,
                message,
                format!("give it an xsi:type from {}", model.namespaces.blocks),
            );
        };
        let object = self.store.add_object(block, Sameness::Entity, offset);
        if let Some(Place { object: owner, index }) = owner {
            self.store.add_value(owner, index, object.into());
            self.store.set_owner(object, owner);
        }
        for (key, value) in element.attributes {
            if *key == "uid" {
                self.add_uid(value.trim(), object, offset);
                continue;
            }
            // Attributes are declared last in the model's largest blocks, so the search starts there.
            match (0..model.properties(block).len() as Index)
                .rev()
                .map(|index| (index, model.property(block, index)))
                .find(|(_, property)| property.xml == Xml::Attribute && property.xml_name == *key)
            {
                Some((index, Property { content: Content::Refers(wanted), .. })) => {
                    self.refer(Place { object, index }, value, *wanted, offset)
                }
                Some((index, _)) => self.value(Place { object, index }, value, offset),
                None => self.unknown_attribute(element, key),
            }
        }
        self.text.clear();
        Open::Object(object, 0, 0)
    }

    fn add_uid(&mut self, uid: &str, object: ObjectId, offset: u32) {
        let continues = |c: char| c.is_alphanumeric() || matches!(c, '_' | '-' | '.') || !c.is_ascii();
        if !uid.starts_with(|c: char| c.is_alphabetic() || c == '_') || !uid.chars().all(continues) {
            self.fail(
                Code::BadValue,
                offset,
                format!("{} is not a valid uid", quoted(uid)),
                "start it with a letter or `_`, and use no spaces or colons",
            );
        }
        self.uids.push((self.names.add_text(uid, offset), object));
    }

    /// The property that an object's own text is.
    fn text_property(&self, object: ObjectId) -> Option<Place> {
        let (index, first) = self.model.properties(self.store[object].block).next()?;
        (first.xml == Xml::Text).then_some(Place { object, index })
    }

    pub fn text(&mut self, text: &str, offset: u32) -> Result<(), String> {
        match self.open.last().copied() {
            Some(Open::Value(..)) => self.text.push_str(text),
            Some(Open::Object(object, ..)) if self.text_property(object).is_some() => self.text.push_str(text),
            _ if text.trim_ascii().is_empty() => {}
            None => return Err("it has text outside the root element".into()),
            Some(Open::Skipped) => {}
            Some(_) => {
                let offset = offset + (text.len() - text.trim_ascii_start().len()) as u32;
                self.fail(
                    Code::BadValue,
                    offset,
                    format!("the text {} stands where only elements may", quoted(text.trim())),
                    "remove it",
                );
            }
        }
        Ok(())
    }

    pub fn end(&mut self) {
        let place = match self.open.pop() {
            Some(Open::Value(place, offset)) => Some((place, offset)),
            Some(Open::Object(object, last, count)) => {
                self.check_wrappers(object, last + Index::from(count > 0)..Index::MAX);
                self.text_property(object).map(|place| (place, self.store[object].position))
            }
            Some(Open::Root(count, offset)) if count < 2 => {
                self.fail(
                    Code::Multiplicity,
                    offset,
                    format!("the file has no `{CONTAINER}`"),
                    "ask for the file again",
                );
                None
            }
            _ => None,
        };
        if let Some((place, offset)) = place {
            let text = std::mem::take(&mut self.text);
            self.value(place, &text, offset);
            self.text = text;
        }
    }

    fn value(&mut self, place: Place, text: &str, offset: u32) {
        let property = self.property(place);
        let Content::Value(value_type) = property.content else { return };
        let (own, trimmed) = (&self.model[value_type], text.trim_ascii());
        let is_double = matches!(trimmed, "INF" | "-INF" | "NaN")
            || trimmed.bytes().all(|byte| byte.is_ascii_digit() || b"+-.eE".contains(&byte));
        let value = match own.base {
            Base::String | Base::Name => Some(self.store.add_text(text, offset)),
            Base::DateTime => Some(self.store.add_text(trimmed, offset)),
            Base::Integer => trimmed.parse().ok().map(|integer| self.store.add_number(Number::Integer(integer))),
            Base::Real => {
                trimmed.parse().ok().filter(|_| is_double).map(|real| self.store.add_number(Number::Real(real)))
            }
            Base::Boolean => {
                matches!(trimmed, "true" | "1" | "false" | "0").then(|| matches!(trimmed, "true" | "1").into())
            }
        };
        let Some(value) = value else {
            self.fail(
                Code::BadValue,
                offset,
                format!("`{}`: {} is not of the type {}", property.name, quoted(text), own.name),
                "write it as XML Schema does",
            );
            self.store[place.object].fate = Fate::Dropped;
            return;
        };
        let finding =
            rules::check_value(View { library: self.library, store: &self.store }, value, value_type, &property.name);
        self.findings.extend(finding.map(|finding| finding.at(&self.source.span(offset as usize..offset as usize))));
        self.store.add_value(place.object, place.index, value);
    }

    /// Resolves the references. An object with a bad one is left out of the rules, which would only repeat the error.
    pub fn finish(mut self) -> (Store, Vec<Diagnostic>) {
        let (names, model) = (std::mem::take(&mut self.names), self.model);
        let read = |cell| (names.text(cell).unwrap_or_default(), names.position(cell).unwrap_or(0));
        let mut objects = HashMap::<&str, ObjectId>::with_capacity_and_hasher(self.uids.len(), Default::default());
        for (uid, object) in std::mem::take(&mut self.uids) {
            let (uid, offset) = read(uid);
            let first = *objects.entry(uid).or_insert(object);
            if first != object {
                let [first, own] =
                    [self.store[first].position, offset].map(|at| self.source.span(at as usize..at as usize));
                let finding = Diagnostic::new(
                    Code::RepeatedUid,
                    format!("the uid {} is used twice", quoted(uid)),
                    "give each object its own",
                );
                self.findings.push(finding.at(&own).related(&first, "first used here"));
            }
        }
        for Reference { from, uid, wanted } in std::mem::take(&mut self.references) {
            let ((uid, offset), name) = (read(uid), &self.property(from).xml_name);
            match objects.get(uid).map(|&target| (target, self.store[target].block)) {
                Some((target, block)) if model.is(block, wanted) => {
                    self.store.add_value(from.object, from.index, target.into());
                    continue;
                }
                Some((_, block)) => {
                    let message =
                        format!("`{name}` takes {}, but {} is {}", model[wanted].name, quoted(uid), model[block].name);
                    self.fail(
                        Code::WrongReference,
                        offset,
                        message,
                        format!("refer to an object that is {}", model[wanted].name),
                    );
                }
                None if self.lost.contains(uid) => {}
                None => {
                    _ = self.fail(
                        Code::DanglingReference,
                        offset,
                        format!("`{name}`: no object has the uid {}", quoted(uid)),
                        "correct the uid, or add the object",
                    )
                }
            }
            self.store[from.object].fate = Fate::Dropped;
        }
        (self.store, self.findings)
    }
}
