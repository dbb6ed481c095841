//! Simple types to the value types of a model.

use super::schema::{BUILT_IN, DEPTH, Schemas, Tag};
use crate::support::diagnostic::{Diagnostic, quoted};
use serde_json::{Map, Value, json};

const ZONE: &str = "(Z|[+-][0-9]{2}:[0-9]{2})?";

/// The name and the entry of the value type that stands for one of XML Schema's.
fn built_in(name: &str) -> Option<(String, Value)> {
    let capitalised = name.get(..1)?.to_uppercase() + name.get(1..)?;
    let matching = |description: &str, pattern: &str| {
        let rule = format!(
            "self.matches({})",
            literal(&format!(r"\s*(?:{pattern})\s*"))
        );
        (
            format!("{capitalised}String"),
            json!({"base": "string", "description": description, "constraints": {name: rule}}),
        )
    };
    let integer = |rule: &str| {
        (
            capitalised.clone(),
            json!({"base": "integer", "constraints": {name: rule}}),
        )
    };
    let time =
        r"(T([0-9]+H([0-9]+M)?(S)?|[0-9]+M(S)?|S))".replace('S', r"([0-9]+(\.[0-9]*)?|\.[0-9]+)S");
    let day = "([0-9]+Y([0-9]+M)?([0-9]+D)?|[0-9]+M([0-9]+D)?|[0-9]+D)";
    Some(match name {
        "string" | "normalizedString" | "token" | "anyURI" | "IDREF" => {
            ("String".into(), json!({"base": "string"}))
        }
        "integer" | "long" => ("Integer".into(), json!({"base": "integer"})),
        "double" | "float" => ("Real".into(), json!({"base": "real"})),
        "boolean" => ("Boolean".into(), json!({"base": "boolean"})),
        "dateTime" => (
            "DateTimeString".into(),
            json!({"base": "dateTime", "anyForm": true}),
        ),
        "int" => integer("self >= -2147483648 and self <= 2147483647"),
        "nonNegativeInteger" => integer("self >= 0"),
        "positiveInteger" => integer("self > 0"),
        "decimal" => matching(
            "a number with no exponent",
            r"[+-]?([0-9]+(\.[0-9]*)?|\.[0-9]+)",
        ),
        "language" => matching(
            "a language tag such as en or sv-SE",
            "[a-zA-Z]{1,8}(-[a-zA-Z0-9]{1,8})*",
        ),
        "duration" => matching(
            "a duration such as P1DT12H",
            &format!("-?P({day}{time}?|{time})"),
        ),
        "date" => matching(
            "a date such as 2024-03-01",
            &format!("-?[0-9]{{4,}}-(0[1-9]|1[0-2])-(0[1-9]|[12][0-9]|3[01]){ZONE}"),
        ),
        "time" => matching(
            "a time such as 12:00:00",
            &format!(r"([01][0-9]|2[0-4])(:[0-5][0-9]){{2}}(\.[0-9]+)?{ZONE}"),
        ),
        "hexBinary" => matching("pairs of hexadecimal digits", "([0-9a-fA-F]{2})*"),
        _ => return None,
    })
}

/// Text as OCL writes it.
fn literal(text: &str) -> String {
    format!("'{}'", text.replace('\\', "\\\\").replace('\'', "\\'"))
}

/// The value types that have been asked for.
pub struct ValueTypes(pub Map<String, Value>);

impl Default for ValueTypes {
    /// Specs name these in any model.
    fn default() -> Self {
        let usual = ["string", "integer", "double", "boolean", "dateTime"]
            .into_iter()
            .filter_map(built_in);
        ValueTypes(
            usual
                .chain([("IdentifierString".to_owned(), json!({"base": "name"}))])
                .collect(),
        )
    }
}

impl ValueTypes {
    /// The value type of a simple type. `declared` is its tag if it has no name of its own, and `user` what names it.
    pub fn add(
        &mut self,
        schemas: &Schemas,
        (name, declared): (&str, Option<&Tag>),
        user: &Tag,
        findings: &mut Vec<Diagnostic>,
    ) -> String {
        let (mut at, mut base, mut facets) = (
            declared.or(schemas.tag("simpleType", name)),
            name,
            Vec::new(),
        );
        if declared.is_none()
            && at.is_some()
            && self
                .0
                .get(name)
                .is_some_and(|known| known["description"].is_string())
        {
            return name.to_owned();
        }
        let is_named = at.is_some();
        while let Some(tag) = at.filter(|_| facets.len() < DEPTH) {
            let Some(restriction) = tag.child("restriction") else {
                findings.extend(tag.children.first().map(|own| {
                    own.not_carried(
                        &format!("the `xsd:{}` of {}", own.name, quoted(name)),
                        "any text is allowed",
                    )
                }));
                return "String".into();
            };
            facets.push(&restriction.children);
            base = restriction.get("base").unwrap_or_default();
            at = restriction
                .child("simpleType")
                .or(schemas.tag("simpleType", base));
        }
        let Some((own, mut entry)) = base.strip_prefix(BUILT_IN).and_then(built_in) else {
            findings.push(
                user.not_carried(&format!("the type {}", quoted(base)), "any text is allowed"),
            );
            return "String".into();
        };
        if !is_named || facets.iter().all(|step| step.is_empty()) {
            self.0.entry(&own).or_insert(entry);
            return own;
        }
        entry["description"] = format!("a value of the type {name}").into();
        facets
            .into_iter()
            .rev()
            .for_each(|step| restrict(&mut entry, step, findings));
        let mut own = name.to_owned();
        while schemas.tag("complexType", &own).is_some()
            || self.0.get(&own).is_some_and(|known| *known != entry)
        {
            own += "Value";
        }
        self.0.insert(own.clone(), entry);
        own
    }
}

/// Adds the facets of one restriction.
fn restrict(entry: &mut Value, facets: &[Tag], findings: &mut Vec<Diagnostic>) {
    let (is_text, is_number) = (
        entry["base"] == "string",
        entry["base"] == "integer" || entry["base"] == "real",
    );
    let values = |name: &str| -> Vec<_> {
        facets
            .iter()
            .filter(|own| own.name == name)
            .filter_map(|own| own.get("value"))
            .collect()
    };
    // XML Schema has no anchors, so this sign stands for itself.
    let pattern = values("pattern").join("|").replace('$', r"\$");
    for facet in facets {
        let value = facet.get("value").unwrap_or_default();
        let is_numeral = value.parse::<f64>().is_ok_and(f64::is_finite);
        let rule = match facet.name.as_str() {
            "simpleType" => continue,
            "enumeration" if is_text => {
                entry["oneOf"] = values("enumeration").into();
                entry["description"] =
                    format!("one of {}", values("enumeration").join(", ")).into();
                continue;
            }

            "pattern"
                if is_text && regex::Regex::new(&pattern).is_ok() && !has_subtraction(&pattern) =>
            {
                format!("self.matches({})", literal(&pattern))
            }
            "length" if is_text && is_numeral => format!("self.size() = {value}"),
            "minLength" if is_text && is_numeral => format!("self.size() >= {value}"),
            "maxLength" if is_text && is_numeral => format!("self.size() <= {value}"),
            "minInclusive" if is_number && is_numeral => format!("self >= {value}"),
            "maxInclusive" if is_number && is_numeral => format!("self <= {value}"),
            "minExclusive" if is_number && is_numeral => format!("self > {value}"),
            "maxExclusive" if is_number && is_numeral => format!("self < {value}"),
            name => {
                findings.push(facet.not_carried(
                    &format!("this `xsd:{name}`"),
                    "`check` does not hold values to it",
                ));
                continue;
            }
        };
        let before = entry["constraints"][&facet.name]
            .as_str()
            .filter(|&before| before != rule);
        entry["constraints"][&facet.name] = before
            .map_or(rule.clone(), |before| format!("{before} and {rule}"))
            .into();
    }
}

/// Whether a class of characters has another taken from it, as in `[a-z-[aeiou]]`.
fn has_subtraction(pattern: &str) -> bool {
    pattern
        .split(']')
        .any(|piece| piece.matches('[').count() > 1)
}
