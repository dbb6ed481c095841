//! The properties that a table may give, and the headers by which their columns are known.

use crate::compile::Templates;
use crate::library::Library;
use crate::library::model::Base;
use crate::library::spec::Role;
use crate::library::template::{Slot, Template, TemplateId, Type};
use crate::records::mapping::{LINK, Link};
use crate::records::shape::{directive, full_path, member_at, template_for};

pub struct Property {
    /// As a mapping writes it.
    pub path: String,
    /// In their plain forms, the likeliest first.
    pub headers: Vec<String>,
    pub is_many: bool,
    pub is_needed: bool,
    pub is_date: bool,
    pub is_number: bool,
    /// The path of its unit, if it is a number that has one.
    pub unit: Option<String>,
}

pub struct Wanted {
    pub template: TemplateId,
    pub properties: Vec<Property>,
    /// Indexes among the properties.
    pub key: Option<usize>,
    pub name: Option<usize>,
    pub quantity: Option<usize>,
    pub link: Option<Link>,
    /// The link's reference to the parent, and its usual headers.
    pub parent_property: String,
    pub parent_headers: Vec<String>,
}

/// A header without its case, its spaces and its punctuation.
pub fn plain(header: &str) -> String {
    header
        .replace('#', "no")
        .chars()
        .filter(|c| c.is_alphanumeric())
        .flat_map(char::to_lowercase)
        .collect()
}

/// The place of a header among some, whether or not it ends in a remark in brackets.
pub fn rank(headers: &[impl AsRef<str>], header: &str) -> Option<usize> {
    let forms = [header, header.split(['(', '[']).next().unwrap_or(header)].map(plain);
    forms
        .iter()
        .find_map(|form| headers.iter().position(|known| known.as_ref() == form))
}

impl Property {
    pub fn is_link(&self) -> bool {
        self.path.starts_with(LINK)
    }
}

fn headers(template: &Template, slot: Slot) -> Vec<String> {
    let written = template
        .spec
        .iter()
        .flat_map(|spec| &spec.properties[slot].headers);
    [&template.members[slot].name]
        .into_iter()
        .chain(written)
        .map(|header| plain(header))
        .collect()
}

impl Wanted {
    pub fn new(templates: &mut Templates, id: TemplateId) -> Wanted {
        let link = Link::of(templates, id).ok();
        let (library, template) = (&templates.library, &templates.library[id]);
        let mut wanted = Wanted {
            template: id,
            properties: Vec::new(),
            key: None,
            name: None,
            quantity: None,
            link,
            parent_property: String::new(),
            parent_headers: Vec::new(),
        };
        let name = template
            .spec
            .as_ref()
            .and_then(|spec| template.property(&spec.tree.as_ref()?.name.as_ref()?.text));
        for slot in 0..template.public_count {
            let at = wanted.add(library, id, slot, "");
            wanted.key = wanted
                .key
                .or((template.key.first() == Some(&slot)).then_some(at));
            wanted.name = wanted.name.or((name == Some(slot)).then_some(at));
        }
        let Some(Link {
            template: link,
            parent,
            child,
        }) = link
        else {
            return wanted;
        };
        for slot in (0..library[link].public_count).filter(|&slot| slot != parent && slot != child)
        {
            let at = wanted.add(library, link, slot, LINK);
            wanted.quantity = wanted
                .quantity
                .or(wanted.properties[at].is_number.then_some(at));
        }
        wanted
            .parent_property
            .clone_from(&library[link].members[parent].name);
        wanted.parent_headers = headers(&library[link], parent);
        if let Some(key) = wanted.key {
            wanted.properties[key]
                .headers
                .extend(headers(&library[link], child));
        }
        wanted
    }

    fn add(&mut self, library: &Library, id: TemplateId, slot: Slot, prefix: &str) -> usize {
        let (template, member) = (&library[id], &library[id].members[slot]);
        let slots = full_path(library, id, &member.name)
            .filter(|_| member.role != Role::Reference)
            .unwrap_or(vec![slot]);
        let end = member_at(library, id, &slots).unwrap_or(member);
        // The slots before the last lead to the template that has the number and its unit.
        let owner = member_at(library, id, &slots[..slots.len() - 1])
            .and_then(|part| template_for(library, part));
        let unit = end
            .unit
            .zip(owner.filter(|_| slots.len() == 2))
            .map(|(unit, owner)| {
                (
                    format!(
                        "{prefix}{}.{}",
                        member.name, library[owner].members[unit].name
                    ),
                    headers(&library[owner], unit),
                )
            });
        self.properties.push(Property {
            path: format!("{prefix}{}", member.name),
            headers: headers(template, slot),
            is_many: member.multiplicity.is_many(),
            is_needed: template.needs(slot),
            is_date: matches!(end.content, Type::Value(value)
                if library.model[value].base == Base::DateTime),
            is_number: library.is_number(end.content),
            unit: unit.as_ref().map(|unit| unit.0.clone()),
        });
        let at = self.properties.len() - 1;
        self.properties.extend(unit.map(|(path, headers)| Property {
            path,
            headers,
            is_many: false,
            is_needed: false,
            is_date: false,
            is_number: false,
            unit: None,
        }));
        at
    }

    /// Whether a header is the path of a property, with more than one step, or is `$id`.
    pub fn is_path(&self, library: &Library, header: &str) -> bool {
        let (template, path) = header
            .strip_prefix(LINK)
            .zip(self.link)
            .map_or((self.template, header), |(path, link)| {
                (link.template, path)
            });
        (header.contains('.') && full_path(library, template, path).is_some())
            || matches!(directive(header), Some("$id" | "$template"))
    }

    pub fn knows(&self, header: &str) -> bool {
        self.properties
            .iter()
            .map(|property| &property.headers)
            .chain([&self.parent_headers])
            .any(|headers| rank(headers, header).is_some())
    }
}
