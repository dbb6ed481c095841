//! JSON Schemas, for editors: that of spec files, and that of a template's data.

use super::entry::Entry;
use crate::library::model::Base;
use crate::library::spec::Role;
use crate::library::template::{Member, TemplateId, Type};
use crate::library::{Library, spec};
use crate::records::mapping;
use crate::records::shape::template_for;
use crate::testing;
use indexmap::IndexSet;
use serde_json::{Map, Value, json};

const DIALECT: &str = "http://json-schema.org/draft-07/schema#";

fn defined(name: &str) -> Value {
    json!({"$ref": format!("#/definitions/{name}")})
}

fn one_or_list(item: &Value) -> Value {
    json!({"anyOf": [item, {"type": "array", "items": item}]})
}

/// A map that has no other keys than these.
fn closed(properties: Value, required: &[&str]) -> Value {
    json!({"type": "object", "properties": properties, "required": required, "additionalProperties": false})
}

/// A map with the keys that the reader of specs takes. Any may be null, which removes it from a base.
fn keyed(keys: &[&str], schema: impl Fn(&str) -> (&'static str, Value)) -> Value {
    let described = |&key: &&str| {
        let (description, schema) = schema(key);
        (
            key.to_owned(),
            json!({"description": description, "anyOf": [schema, {"type": "null"}]}),
        )
    };
    closed(
        keys.iter().map(described).collect::<Map<_, _>>().into(),
        &[],
    )
}

fn named(item: Value) -> Value {
    json!({"type": "object", "additionalProperties": {"anyOf": [item, {"type": "null"}]}})
}

/// What a key means wherever it stands in a spec.
fn spec_key(key: &str) -> (&'static str, Value) {
    let (text, ocl, pair) = (
        defined("text"),
        defined("text"),
        json!({"type": "array", "items": defined("text"), "minItems": 2, "maxItems": 2}),
    );
    let short_or = |name: &str| json!({"anyOf": [defined("type"), defined(name)]});
    match key {
        "template" => (
            "The name, as Context:Name.",
            json!({"type": "string", "pattern": "^[^:\\s]+(:[^:\\s]+)+$"}),
        ),
        "source" => (
            "Where the spec comes from, and how much of that was seen.",
            keyed(spec::SOURCE_KEYS, spec_key),
        ),
        "page" => ("The address of the page.", text),
        "subject" => ("The heading under which it is listed.", text),
        "since" => (
            "The edition of the library in which it came.",
            json!({"type": "integer"}),
        ),
        "models" => (
            "For each other model, the entries that take the place of the spec's own.",
            named(json!({"type": "object"})),
        ),
        "coverage" => (
            "How much of the page was seen.",
            json!({"enum": spec::COVERAGES}),
        ),
        "basedOn" => (
            "The template that this one starts as a copy of.",
            defined("type"),
        ),
        "rename" => ("Words to replace in the copy.", named(text)),
        "primary" => ("The property that a bare value stands for.", text),
        "key" => (
            "A path to the text by which other records name this one.",
            text,
        ),
        "tree" => (
            "The template that links two records in a tree.",
            keyed(spec::TREE_KEYS, spec_key),
        ),
        "link" => ("The template of the link.", defined("type")),
        "parent" | "child" => ("The link's reference to that end.", text),
        "name" => (
            "The property for which the last step of a path is the default.",
            text,
        ),
        "unit" => (
            "The property that takes a unit which is written after the number.",
            text,
        ),
        "headers" => (
            "The headers that its column usually has, the likeliest first.",
            one_or_list(&text),
        ),
        "distinct" => (
            "When the object is one of its own, even if an equal one is there.",
            ocl,
        ),
        "references" => (
            "Properties that name other records.",
            named(short_or("property")),
        ),
        "parts" => (
            "Properties that belong to the record.",
            named(short_or("property")),
        ),
        "values" => (
            "Text, numbers, flags and dates.",
            named(short_or("property")),
        ),
        "private" => ("What the template makes.", named(short_or("part"))),
        "bindings" => (
            "Each target, and the OCL that gives its values.",
            named(one_or_list(&ocl)),
        ),
        "ports" => ("What other records may refer to, as OCL.", named(ocl)),
        "constraints" => (
            "Rules, which run when all records are in.",
            named(json!({"anyOf": [ocl, defined("constraint")]})),
        ),
        "example" => (
            "Records that show its use. The last is the sample.",
            json!({}),
        ),
        "type" => (
            "A template, a block, a select or a value type.",
            defined("type"),
        ),
        "multiplicity" => (
            "How many values: 1, 0..1, 0..*, 1..*.",
            json!({"type": ["string", "integer"], "minimum": 1, "pattern": "^(\\*|\\d+|\\d+ *\\.\\. *(\\d+|\\*))$"}),
        ),
        "default" => ("The data to use when a record gives none.", json!({})),
        "restrict" => (
            "The classes that are allowed.",
            one_or_list(&defined("restriction")),
        ),
        "create" => (
            "The template that makes a record for a name that none has.",
            defined("type"),
        ),
        "path" => ("From a value to its class.", text),
        "to" => ("The class, or several.", one_or_list(&text)),
        "strict" => (
            "Whether only a proper subclass will do.",
            json!({"type": "boolean"}),
        ),
        "applies" => (
            "Whether every value must keep it, or at least one.",
            json!({"enum": ["all", "some"]}),
        ),
        "when" => ("The part is made only if this OCL holds.", ocl),
        "each" => ("One part for each item, as `x in collection`.", text),
        "identity" => (
            "OCL values by which an earlier object is reused.",
            one_or_list(&ocl),
        ),
        "ocl" => ("What must hold.", ocl),
        "acyclic" => ("From and to: links that must make no loop.", pair),
        "consistent" => ("A group and a value on which its records must agree.", pair),
        "message" => ("What to say when the rule fails.", text),
        "severity" => (
            "Whether a failure stops the run.",
            json!({"enum": ["error", "warning"]}),
        ),
        _ => ("Free text.", text),
    }
}

/// What a key means wherever it stands in a mapping.
fn mapping_key(key: &str) -> (&'static str, Value) {
    let (text, texts, row) = (
        defined("text"),
        one_or_list(&defined("text")),
        json!({"type": "integer", "minimum": 1}),
    );
    let columns = one_or_list(&json!({"anyOf": [text, defined("column")]}));
    match key {
        "mapping" => ("The name of the mapping.", text),
        "header" => ("The fields of the exchange file's header.", named(texts)),
        "tables" => (
            "The tables that it reads.",
            one_or_list(
                &json!({"required": ["template"], "allOf": [keyed(mapping::TABLE_KEYS, mapping_key)]}),
            ),
        ),
        "template" => ("What each row becomes.", defined("type")),
        "file" | "sheet" => ("Its name, in which * is any text.", texts),
        "records" => ("In JSON or YAML, the path to the list of records.", text),
        "headerRow" | "lastRow" => ("The number of that row, from 1.", row),
        "columns" => (
            "Paths of properties, and where their values come from.",
            named(columns),
        ),
        "set" => (
            "Paths of properties, and values for the rows that lack them.",
            json!({"type": "object"}),
        ),
        "ignore" => ("The columns that are passed over, or `rest`.", texts),
        "nulls" => (
            "Texts that mean an empty cell.",
            one_or_list(&json!({"anyOf": [text, {"type": "null"}]})),
        ),
        "fillDown" => ("Columns in which an empty cell means the one above.", texts),
        "where" => ("OCL that a row must keep to be read.", text),
        "decimal" => ("The decimal mark.", json!({"enum": ["comma", "point"]})),
        "dateOrder" => (
            "How to read 03/04/2024.",
            json!({"enum": ["dmy", "mdy", "ymd"]}),
        ),
        "encoding" => ("The encoding of a text file, such as windows-1252.", text),
        "tree" => (
            "How a row's parent is given.",
            keyed(mapping::TREE_KEYS, mapping_key),
        ),
        "root" => (
            "One more record, the parent of all rows that have none.",
            json!({}),
        ),
        "parent" | "level" | "outline" | "path" => ("The column that has it.", columns),
        "nested" => ("The key under which a record's children stand.", text),
        "separator" => ("What stands between two steps.", text),
        "column" => ("Its header.", text),
        "ocl" => ("OCL over the columns, each of which is a String.", text),
        "split" => ("What stands between the values in a cell.", texts),
        "ranges" => ("Whether C1-C3 is three values.", json!({"type": "boolean"})),
        "values" => (
            "Texts and what replaces each; ~ is no value.",
            json!({"type": "object"}),
        ),
        _ => ("Free text.", text),
    }
}

/// What a key means wherever it stands in a document of tests.
fn test_key(key: &str) -> (&'static str, Value) {
    let (text, texts) = (defined("text"), one_or_list(&defined("text")));
    match key {
        "tests" => ("The template that is tested.", defined("type")),
        "given" => ("Records that come before those of each case.", json!({})),
        "cases" => (
            "Each case by its name.",
            named(keyed(testing::CASE_KEYS, test_key)),
        ),
        "records" => ("What to run. Without it, the spec's example.", json!({})),
        "holds" => ("OCL that must be true of the result.", texts),
        "error" => ("The code of an error that must come.", text),
        "rule" => ("The rule that must be broken.", text),
        "warnings" => ("The codes of all the warnings that must come.", texts),
        "objects" => ("All the objects, as a failing test prints them.", text),
        _ => ("Free text.", text),
    }
}

pub fn of_specs(library: &Library) -> Value {
    let templates = library
        .templates()
        .map(|template| library[template].name.as_str());
    let types: IndexSet<_> = templates.chain(library.model.type_names()).collect();
    json!({
        "$schema": DIALECT,
        "title": "A template spec, a mapping, or the tests of a template",
        "if": {"required": [mapping::KEY]},
        "then": {"required": ["tables"], "allOf": [keyed(mapping::KEYS, mapping_key)]},
        "else": {
            "if": {"required": [spec::TESTS]},
            "then": {"required": ["cases"], "allOf": [keyed(testing::KEYS, test_key)]},
            "else": {"required": ["template"], "allOf": [keyed(spec::KEYS, spec_key)]},
        },
        "definitions": {
            "column": keyed(mapping::COLUMN_KEYS, mapping_key),
            "text": {"type": ["string", "number", "boolean"]},
            "type": {"type": "string", "examples": types},
            "property": keyed(spec::PROPERTY_KEYS, spec_key),
            "restriction": keyed(spec::RESTRICTION_KEYS, spec_key),
            "part": keyed(spec::PART_KEYS, spec_key),
            "constraint": keyed(spec::CONSTRAINT_KEYS, spec_key),
        },
    })
}

/// Records of other templates, and of blocks below the top, are left open.
pub fn of_data(library: &Library, template: TemplateId) -> Value {
    let name = json!({"type": ["string", "number"]});
    let link = closed(
        json!({"$ref": name, "$port": {"type": "string"}}),
        &["$ref"],
    );
    let mut definitions = Map::from_iter([("link".to_owned(), link)]);
    let (mut used, mut next) = (IndexSet::from([template]), 0);
    while let Some(&template) = used.get_index(next) {
        definitions.insert(
            format!("record{next}"),
            record(library, template, &mut used),
        );
        next += 1;
    }
    let bare = library[template].primary.map(|_| name);
    let item = json!({"anyOf": bare.into_iter().chain([defined("record0")]).collect::<Vec<_>>()});
    let mut schema =
        json!({"$schema": DIALECT, "title": format!("Records of {}", library[template].name)});
    (schema["anyOf"], schema["definitions"]) =
        (one_or_list(&item)["anyOf"].take(), definitions.into());
    schema
}

fn record(library: &Library, id: TemplateId, used: &mut IndexSet<TemplateId>) -> Value {
    let (template, block) = (&library[id], library.block_of(id));
    let entry = Entry::new(library, block.map_or(Type::Template(id), Type::Object));
    let (own, other) = if block.is_some() {
        ("$block", "$template")
    } else {
        ("$template", "$block")
    };
    let mut properties = Map::from_iter([
        (
            "$id".to_owned(),
            json!({"type": ["string", "number", "null"]}),
        ),
        (own.to_owned(), json!({"type": "string"})),
    ]);
    for (member, row) in template.public().iter().zip(entry.properties) {
        let (item, multiplicity) = (value(library, member, used), member.multiplicity);
        let mut list = json!({"type": "array", "items": item});
        if multiplicity.max != u32::MAX {
            list["maxItems"] = multiplicity.max.into();
        }
        let notes = [
            format!("{} [{multiplicity}]", library.type_name(member.content)),
            row.description,
        ]
        .into_iter()
        .chain(row.details);
        let description = notes
            .filter(|note| !note.is_empty())
            .collect::<Vec<_>>()
            .join("\n");
        properties.insert(
            member.name.clone(),
            json!({"description": description, "anyOf": [item, list, {"type": "null"}]}),
        );
    }
    let needed: Vec<_> = (0..template.public_count)
        .filter(|&slot| template.needs(slot))
        .map(|slot| &*template.members[slot].name)
        .collect();
    let names_other =
        json!({"required": [own], "properties": {own: {"not": {"const": template.name}}}});
    let marks = [other, "$header", "$exact", "$in", "$of"].map(|key| json!({"required": [key]}));
    let is_other = json!({"anyOf": marks.into_iter().chain([names_other]).collect::<Vec<_>>()});
    json!({"title": template.name, "type": "object", "if": is_other, "else": closed(properties.into(), &needed)})
}

fn value(library: &Library, member: &Member, used: &mut IndexSet<TemplateId>) -> Value {
    if let Type::Value(value) = member.content {
        return match library.model[value].base {
            Base::Boolean => json!({"type": ["boolean", "string", "integer"]}),
            Base::DateTime => json!({"type": "string"}),
            _ => json!({"type": ["string", "number"]}),
        };
    }
    let bare = if member.role == Role::Part {
        json!({"type": ["string", "number", "boolean"]})
    } else {
        json!({"type": ["string", "number"]})
    };
    let is_spelt_out = |inner: &TemplateId| {
        library
            .block_of(*inner)
            .is_none_or(|block| library.model[block].primary.is_some() && member.role == Role::Part)
    };
    let map = match template_for(library, member).filter(is_spelt_out) {
        Some(inner) => defined(&format!("record{}", used.insert_full(inner).0)),
        None => json!({"type": "object"}),
    };
    json!({"anyOf": [bare, map, defined("link")]})
}
