//! The schemas, as trees of their elements.

use crate::support::diagnostic::{Code, Diagnostic, Source, Span, quoted};
use crate::support::text::xml;
use indexmap::IndexMap;
use std::sync::Arc;

const XML_SCHEMA: &str = "http://www.w3.org/2001/XMLSchema";
/// What stands before the name of one of XML Schema's own types, whatever its prefix in the file.
pub const BUILT_IN: &str = "xs:";
/// How deep elements, and the groups and types that they name, are followed.
pub const DEPTH: usize = 40;

#[derive(Debug)]
pub struct Tag {
    pub name: String,
    attributes: Vec<(String, String)>,
    pub children: Vec<Tag>,
    pub span: Span,
}

impl Tag {
    pub fn get(&self, key: &str) -> Option<&str> {
        self.attributes
            .iter()
            .find(|own| own.0 == key)
            .map(|own| own.1.as_str())
    }

    pub fn is_true(&self, key: &str) -> bool {
        matches!(self.get(key), Some("true" | "1"))
    }

    pub fn child(&self, name: &str) -> Option<&Tag> {
        self.children.iter().find(|child| child.name == name)
    }

    /// The tag under which the content of a complex type stands: itself, or its extension.
    pub fn body(&self) -> &Tag {
        let content = self.child("complexContent").or(self.child("simpleContent"));
        content
            .and_then(|content| content.children.first())
            .unwrap_or(self)
    }

    /// It and all below it.
    pub fn all(&self) -> Vec<&Tag> {
        let (mut all, mut next) = (vec![self], 0);
        while let Some(&tag) = all.get(next) {
            all.extend(&tag.children);
            next += 1;
        }
        all
    }

    /// The warning that a model file has no way to say what this tag does.
    pub fn not_carried(&self, what: &str, effect: &str) -> Diagnostic {
        let message = format!("a model cannot carry {what}");
        Diagnostic::new(Code::NotCarried, message, effect)
            .at(&self.span)
            .warning()
    }

    pub fn unsupported(&self) -> Diagnostic {
        let named = self
            .get("name")
            .or(self.get("ref"))
            .map_or(String::new(), |name| format!(" {}", quoted(name)));
        self.not_carried(
            &format!("`xsd:{}`{named} here", self.name),
            "it is left out, so `check` refuses a file that uses it",
        )
    }
}

struct TreeBuilder<'b> {
    source: &'b Arc<Source>,
    open: Vec<Tag>,
    /// How many of the open elements are annotations, lie in one, or lie too deep.
    skipped: usize,
    root: Option<Tag>,
}

impl xml::Handler for TreeBuilder<'_> {
    fn start(&mut self, element: &xml::Start) {
        let name = element.name;
        if self.skipped > 0
            || name.namespace != XML_SCHEMA
            || name.local == "annotation"
            || self.open.len() > DEPTH
        {
            self.skipped += 1;
            return;
        }
        let attribute = |own: &xml::Attribute| {
            let (prefix, local) = own
                .value
                .trim()
                .split_once(':')
                .unwrap_or(("", own.value.trim()));
            let value = match own.local {
                "type" | "base" if element.scope.namespace(prefix) == Some(XML_SCHEMA) => {
                    [BUILT_IN, local].concat()
                }
                "type" | "base" | "ref" | "refer" => local.to_owned(),
                _ => own.value.to_string(),
            };
            (own.local.to_owned(), value)
        };
        self.open.push(Tag {
            name: name.local.to_owned(),
            attributes: element
                .attributes
                .iter()
                .filter(|own| own.prefix.is_empty())
                .map(attribute)
                .collect(),
            children: Vec::new(),
            span: self
                .source
                .span(element.offset as usize..element.offset as usize),
        });
    }

    fn text(&mut self, _: &str, _: u32) {}

    fn end(&mut self) {
        if self.skipped > 0 {
            self.skipped -= 1;
        } else if let Some(tag) = self.open.pop() {
            match self.open.last_mut() {
                Some(parent) => parent.children.push(tag),
                None => self.root = Some(tag),
            }
        }
    }
}

pub fn parse(source: &Arc<Source>) -> Result<Tag, Diagnostic> {
    let mut builder = TreeBuilder {
        source,
        open: Vec::new(),
        skipped: 0,
        root: None,
    };
    xml::read(source, &mut builder)?;
    builder
        .root
        .filter(|root| root.name == "schema")
        .ok_or_else(|| {
            let help =
                "give the model's .xsd file, those that it imports, and perhaps its .exp file";
            Diagnostic::new(
                Code::Syntax,
                format!("{} is no XML schema", source.name),
                help,
            )
        })
}

/// A declaration at the top of a schema.
#[derive(Clone, Copy)]
pub struct Declared<'s> {
    pub tag: &'s Tag,
    pub namespace: &'s str,
}

/// The declarations of all the schemas, by their kinds and names.
pub struct Schemas<'s>(IndexMap<(&'s str, &'s str), Declared<'s>>);

impl<'s> Schemas<'s> {
    /// Fails for each schema that one imports or includes, and that is not among them.
    pub fn new(roots: &'s [Tag], findings: &mut Vec<Diagnostic>) -> Self {
        let (mut all, file) = (IndexMap::new(), |path: &'s str| {
            path.rsplit(['/', '\\']).next().unwrap_or(path)
        });
        for root in roots {
            let namespace = root.get("targetNamespace").unwrap_or_default();
            if root.get("elementFormDefault") == Some("qualified") {
                findings.push(root.not_carried(
                    "`elementFormDefault=\"qualified\"`",
                    "elements below the root are taken to have no namespace",
                ));
            }
            for tag in &root.children {
                let location = tag
                    .get("schemaLocation")
                    .or(tag.get("namespace"))
                    .unwrap_or_default();
                let is_given = |other: &'s Tag| match tag.name.as_str() {
                    "import" => other.get("targetNamespace") == tag.get("namespace"),
                    _ => file(&other.span.source.name) == file(location),
                };
                match (tag.name.as_str(), tag.get("name")) {
                    ("import" | "include", _) if roots.iter().any(is_given) => {}
                    ("import" | "include", _) => {
                        let message = format!(
                            "the schema needs {}, which is not among the files",
                            quoted(file(location))
                        );
                        let help = format!(
                            "nothing is fetched; save {location}, and give it as one more file"
                        );
                        findings.push(
                            Diagnostic::new(Code::MissingImport, message, help).at(&tag.span),
                        );
                    }
                    (
                        kind @ ("complexType" | "simpleType" | "group" | "attributeGroup"
                        | "element" | "attribute"),
                        Some(name),
                    ) => {
                        // A model's schema may declare the root element again, with its own keys.
                        let declared = Declared { tag, namespace };
                        let known = all.entry((kind, name)).or_insert(declared);
                        if kind == "element" && root.child("import").is_some() {
                            *known = declared;
                        } else if kind != "element" && !std::ptr::eq(known.tag, tag) {
                            findings.push(tag.not_carried(
                                &format!("two things named {}", quoted(name)),
                                "the first is kept",
                            ));
                        }
                    }
                    _ => findings.push(tag.unsupported()),
                }
            }
        }
        Schemas(all)
    }

    pub fn find(&self, kind: &str, name: &str) -> Option<Declared<'s>> {
        let all: &IndexMap<(&str, &str), Declared<'s>> = &self.0;
        all.get(&(kind, name)).copied()
    }

    pub fn tag(&self, kind: &str, name: &str) -> Option<&'s Tag> {
        self.find(kind, name).map(|declared| declared.tag)
    }

    pub fn all(&self, kind: &str) -> impl Iterator<Item = (&'s str, Declared<'s>)> {
        self.0
            .iter()
            .filter(move |own| own.0.0 == kind)
            .map(|(key, &declared)| (key.1, declared))
    }

    /// A complex type, the one that it extends, and so on.
    pub fn lineage(&self, name: &'s str) -> impl Iterator<Item = &'s str> {
        let base = |name: &&'s str| self.tag("complexType", name)?.body().get("base");
        std::iter::successors(Some(name), base)
            .take_while(|name| self.tag("complexType", name).is_some())
            .take(DEPTH)
    }

    /// Whether a complex type, or one that it extends, has an attribute.
    pub fn has_attribute(&self, name: &'s str, attribute: &str) -> bool {
        let bodies = self
            .lineage(name)
            .filter_map(|name| self.tag("complexType", name))
            .map(Tag::body);
        bodies
            .flat_map(|body| &body.children)
            .any(|own| own.name == "attribute" && own.get("name") == Some(attribute))
    }

    pub fn is_block(&self, name: &'s str) -> bool {
        self.has_attribute(name, "uid")
    }
}
