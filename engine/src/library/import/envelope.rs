//! The root element, the header and the data container of a schema.

use super::content::Holds;
use super::schema::Schemas;
use crate::support::diagnostic::{Code, Diagnostic, quoted};
use serde_json::{Map, Value, json};

pub struct Envelope<'s> {
    pub namespaces: Value,
    pub header: Map<String, Value>,
    /// The blocks that may stand in the container under their own names.
    pub roots: Vec<&'s str>,
    pub needs_uids: bool,
}

pub fn read<'s>(
    schemas: &Schemas<'s>,
    findings: &mut Vec<Diagnostic>,
) -> Result<Envelope<'s>, Diagnostic> {
    let lacks = |what: &str| {
        let help = "give a schema in the style of ISO 10303-15, as those of AP239 and AP242 are, \
                    with all that it imports";
        Diagnostic::new(
            Code::NotCarried,
            format!("the schemas declare no {what}"),
            help,
        )
    };
    let root = schemas
        .find("element", "Uos")
        .ok_or_else(|| lacks("root element `Uos`"))?;
    let base = schemas
        .find("complexType", "DataContainer")
        .ok_or_else(|| lacks("type `DataContainer`"))?;
    let mut containers = schemas
        .all("complexType")
        .filter(|own| own.1.tag.body().get("base") == Some("DataContainer"));
    let (name, container) = containers
        .next()
        .ok_or_else(|| lacks("type that extends `DataContainer`"))?;
    for (other, declared) in containers {
        findings.push(declared.tag.not_carried(
            &format!("a second data container, {}", quoted(other)),
            "import its schema by itself",
        ));
    }
    let mut namespaces =
        json!({"envelope": base.namespace, "blocks": container.namespace, "container": name});
    if root.namespace != base.namespace {
        namespaces["root"] = root.namespace.into();
    }
    let mut roots = Vec::new();
    for element in schemas
        .alternatives(container.tag.body())
        .ok_or_else(|| lacks("choice of objects in the data container"))?
        .elements
    {
        match element.holds {
            Holds::Block(block) if block == element.name => roots.push(block),
            _ => findings.push(element.tag.unsupported()),
        }
    }
    let mut header = Map::new();
    for element in schemas.row(
        schemas
            .tag("complexType", "Header")
            .ok_or_else(|| lacks("type `Header`"))?
            .body(),
        findings,
    ) {
        let kind = match element.holds {
            Holds::Value("xs:dateTime", _) => "dateTime",
            Holds::Value("UUID", _) => "uuid",
            Holds::Value(..) if element.occurs.is_many() => "texts",
            Holds::Value(..) => "text",
            Holds::Wrapper(tag) if tag.get("name") == Some("NameAndAddress") => "party",
            _ => {
                findings.push(element.tag.unsupported());
                continue;
            }
        };
        if element.occurs.min > 0 || (element.occurs.is_many() && kind != "texts") {
            findings.push(element.tag.not_carried(
                &format!("the bounds of {} in the header", quoted(element.name)),
                "it is taken as optional",
            ));
        }
        header.insert(element.name.to_owned(), kind.into());
    }
    let bodies = schemas
        .all("complexType")
        .flat_map(|own| &own.1.tag.body().children);
    let mut uids = bodies.filter(|tag| tag.name == "attribute" && tag.get("name") == Some("uid"));
    Ok(Envelope {
        namespaces,
        header,
        roots,
        needs_uids: uids.all(|tag| tag.get("use") == Some("required")),
    })
}
