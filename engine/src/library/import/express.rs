//! What an EXPRESS schema says of the types of attributes. Its rules and functions are passed over.

use foldhash::HashMap;

/// The words that stand between an attribute's name and its type.
const AGGREGATES: [&str; 8] = [
    "optional",
    "set",
    "list",
    "bag",
    "array",
    "of",
    "unique",
    "extensible",
];

#[derive(Debug, Default)]
pub struct Attribute {
    /// Names are in lower case, since EXPRESS does not tell cases apart.
    pub name: String,
    pub of: String,
    /// Whether its values have an order, or may repeat.
    pub is_list: bool,
    pub is_redeclared: bool,
}

#[derive(Debug, Default)]
pub struct Express {
    pub entities: HashMap<String, Vec<Attribute>>,
    pub supertypes: HashMap<String, Vec<String>>,
    /// The members of each select; of another type, what it is made of.
    pub types: HashMap<String, Vec<String>>,
}

/// The text in lower case, without its remarks and its strings.
fn code(mut rest: &str) -> String {
    let (mut code, mut depth) = (String::new(), 0_usize);
    while let Some(next) = rest.chars().next() {
        let skipped = |end: char| rest[1..].find(end).map_or(rest.len(), |at| at + 2);
        let length = match next {
            '(' if rest.starts_with("(*") => {
                depth += 1;
                2
            }
            '*' if depth > 0 && rest.starts_with("*)") => {
                depth -= 1;
                2
            }
            _ if depth > 0 => next.len_utf8(),
            '-' if rest.starts_with("--") => skipped('\n'),
            '\'' => skipped('\''),
            _ => {
                code.push(next.to_ascii_lowercase());
                rest = &rest[next.len_utf8()..];
                continue;
            }
        };
        code.push(' ');
        rest = &rest[length..];
    }
    code
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| !c.is_alphanumeric() && c != '_')
        .filter(|word| word.starts_with(char::is_alphabetic))
}

impl Express {
    pub fn read(&mut self, text: &str) {
        // The entity whose explicit attributes come next.
        let (code, mut entity) = (code(text), None::<String>);
        for statement in code.split(';') {
            let all: Vec<_> = words(statement).collect();
            match all[..] {
                ["entity", name, ..] => {
                    let supertypes = all.iter().skip_while(|&&word| word != "subtype").skip(2);
                    self.supertypes.insert(
                        name.to_owned(),
                        supertypes.map(|&word| word.to_owned()).collect(),
                    );
                    self.entities.entry(name.to_owned()).or_default();
                    entity = Some(name.to_owned());
                }
                ["type", name, ..] if statement.contains('=') && entity.is_none() => {
                    let is_type = |word: &&&str| {
                        !AGGREGATES.contains(word)
                            && !["select", "generic_entity", "with"].contains(word)
                    };
                    let mut members: Vec<_> = all[2..]
                        .iter()
                        .filter(is_type)
                        .map(|&word| word.to_owned())
                        .collect();
                    // A select that is based on another adds its members to that one, and has all of that one's.
                    if members.first().is_some_and(|first| first == "based_on") && members.len() > 1
                    {
                        members.remove(0);
                        self.types
                            .entry(members[0].clone())
                            .or_default()
                            .push(name.to_owned());
                    }
                    self.types
                        .entry(name.to_owned())
                        .or_default()
                        .extend(members);
                }
                ["end_entity" | "derive" | "inverse" | "unique" | "where", ..] => entity = None,
                _ => {
                    let attributes = entity.as_ref().and_then(|name| self.entities.get_mut(name));
                    if let Some((attributes, (names, of))) =
                        attributes.zip(statement.split_once(':'))
                    {
                        attributes.extend(names.split(',').filter_map(|name| attribute(name, of)));
                    }
                }
            }
        }
    }

    /// The attribute of an entity, or of the nearest supertype that has one, whose name passes a test.
    pub fn attribute(&self, entity: &str, is_it: impl Fn(&str) -> bool) -> Option<&Attribute> {
        let (mut all, mut next) = (indexmap::IndexSet::from([entity.to_lowercase()]), 0);
        while let Some(entity) = all.get_index(next) {
            if let Some(found) = self
                .entities
                .get(entity)?
                .iter()
                .find(|own| is_it(&own.name))
            {
                return Some(found);
            }
            all.extend(self.supertypes.get(entity)?.iter().cloned());
            next += 1;
        }
        None
    }

    /// A type and all that it may be.
    pub fn members<'e>(&'e self, of: &'e str) -> impl Iterator<Item = &'e str> {
        let (mut all, mut next) = (indexmap::IndexSet::from([of]), 0);
        while let Some(&name) = all.get_index(next) {
            all.extend(
                self.types
                    .get(name)
                    .into_iter()
                    .flatten()
                    .map(String::as_str),
            );
            next += 1;
        }
        all.into_iter()
    }
}

fn attribute(name: &str, of: &str) -> Option<Attribute> {
    Some(Attribute {
        name: words(name)
            .take_while(|&word| word != "renamed")
            .last()?
            .to_owned(),
        of: words(of)
            .find(|word| !AGGREGATES.contains(word))?
            .to_owned(),
        is_list: words(of).any(|word| ["list", "array"].contains(&word)),
        is_redeclared: name.contains('\\'),
    })
}
