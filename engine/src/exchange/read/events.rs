//! The start of an element, as XML Schema sees it.

use crate::exchange::write::SCHEMA_INSTANCE;
use crate::support::text::xml::{self, Attribute, Name};

pub struct Start<'s> {
    pub offset: u32,
    pub name: Name<'s>,
    /// What `xsi:type` names. A prefix that is not declared is left in the name.
    pub declared: Option<Name<'s>>,
    element: &'s xml::Start<'s>,
}

impl<'s> Start<'s> {
    pub fn new(element: &'s xml::Start<'s>) -> Self {
        let mut start = Start {
            offset: element.offset,
            name: element.name,
            declared: None,
            element,
        };
        let declared = element
            .attributes
            .iter()
            .find(|own| own.local == "type" && start.is_for_the_schema(own));
        start.declared = declared.map(|attribute| {
            let written = attribute.value.trim_matches(xml::is_space);
            let (prefix, local) = written
                .split_once(':')
                .filter(|parts| !parts.0.is_empty())
                .unwrap_or(("", written));
            let namespace = element.scope.namespace(prefix);
            namespace.map_or(
                Name {
                    namespace: "",
                    local: written,
                },
                |namespace| Name { namespace, local },
            )
        });
        start
    }

    /// `xsi:nil` is not among these, since no element of an exchange file may be nil.
    fn is_for_the_schema(&self, attribute: &Attribute) -> bool {
        !attribute.prefix.is_empty()
            && matches!(
                attribute.local,
                "type" | "schemaLocation" | "noNamespaceSchemaLocation"
            )
            && self.element.scope.namespace(attribute.prefix) == Some(SCHEMA_INSTANCE)
    }

    /// The attributes that carry data, by name. The model's have no prefix.
    pub fn attributes(&self) -> impl Iterator<Item = (&'s str, &'s str)> {
        let plain = self
            .element
            .attributes
            .iter()
            .filter(|attribute| attribute.prefix.is_empty());
        plain.map(|attribute| (attribute.local, &*attribute.value))
    }

    /// The names of the attributes that belong to neither the model nor XML Schema.
    pub fn foreign_attributes(&self) -> impl Iterator<Item = String> {
        let foreign = self
            .element
            .attributes
            .iter()
            .filter(|own| !own.prefix.is_empty() && !self.is_for_the_schema(own));
        foreign.map(|attribute| format!("{}:{}", attribute.prefix, attribute.local))
    }
}
