//! A YAML document to a [`Spec`].

use super::definition::{
    ConstraintSpec, Ocl, Origin, PartSpec, PropertySpec, RestrictionSpec, Role, Spec, Test,
    TreeSpec,
};
use crate::library::model::Multiplicity;
use crate::support::diagnostic::{Code, Diagnostic, Severity, quoted};
use crate::support::text::fields::{Reader, Word};
use crate::support::text::{Kind, Node, fields};
use plcs_ocl::ErrorKind;

pub const KEYS: &[&str] = &[
    "template",
    "description",
    "source",
    "basedOn",
    "rename",
    "primary",
    "key",
    "tree",
    "references",
    "parts",
    "values",
    "private",
    "bindings",
    "ports",
    "constraints",
    "example",
    "subject",
    "since",
    "models",
];
pub const SOURCE_KEYS: &[&str] = &["page", "coverage", "notes"];
pub const PROPERTY_KEYS: &[&str] = &[
    "type",
    "multiplicity",
    "description",
    "default",
    "restrict",
    "create",
    "unit",
    "headers",
];
pub const TREE_KEYS: &[&str] = &["link", "parent", "child", "name"];
pub const RESTRICTION_KEYS: &[&str] = &["path", "to", "strict", "applies"];
pub const PART_KEYS: &[&str] = &[
    "type",
    "multiplicity",
    "description",
    "when",
    "each",
    "identity",
    "distinct",
];
pub const CONSTRAINT_KEYS: &[&str] = &[
    "ocl",
    "acyclic",
    "consistent",
    "message",
    "severity",
    "description",
];
pub const COVERAGES: [&str; 4] = [
    "whole page",
    "properties",
    "some properties",
    "reconstructed",
];

type Yaml = Node<'static>;

pub fn is_template_name(name: &str) -> bool {
    let is_word = |word: &str| {
        !word.is_empty()
            && word
                .chars()
                .all(|c| c.is_alphanumeric() || matches!(c, '_' | '-'))
    };
    name.contains(':') && name.split(':').all(is_word)
}

impl Ocl {
    pub fn parse(scalar: Word, offset: usize, findings: &mut Vec<Diagnostic>) -> Ocl {
        let mut ocl = Ocl {
            scalar,
            offset,
            syntax: None,
        };
        match plcs_ocl::parse(&ocl.scalar.text[offset..]) {
            Ok(syntax) => ocl.syntax = Some(syntax),
            Err(error) => findings.push(ocl.finding(&error)),
        }
        ocl
    }

    pub fn finding(&self, error: &plcs_ocl::Error) -> Diagnostic {
        let code = match error.kind {
            ErrorKind::Syntax => Code::OclSyntax,
            ErrorKind::TooDeep => Code::Limit,
            ErrorKind::UnknownName if error.message.contains("has no property") => {
                Code::UnknownProperty
            }
            ErrorKind::UnknownName => Code::UnknownName,
            ErrorKind::UnknownOperation => Code::UnknownOperation,
            ErrorKind::UnknownType => Code::UnknownBlock,
            ErrorKind::Pattern => Code::BadRegex,
            _ => Code::OclType,
        };
        let help = self
            .as_text()
            .filter(|_| matches!(code, Code::OclSyntax | Code::UnknownName));
        let help = help.map_or(error.help.clone(), |line| {
            format!(
                "{}; if it is meant as text, it takes OCL's quotes inside YAML's: `{line}`",
                error.help.trim_end_matches(['?', '.'])
            )
        });
        Diagnostic::new(code, &error.message, help).at(&self.locate(&error.span))
    }

    /// The line of the expression with it written as a literal, if it may be text that has lost its quotes to YAML.
    fn as_text(&self) -> Option<String> {
        let (Word { text, span }, source) = (&self.scalar, &self.scalar.span.source);
        let (written, line) = (
            source.text.get(span.range.clone())?,
            source.line_of(span.range.start).1,
        );
        let is_words = text
            .chars()
            .all(|c| c.is_alphanumeric() || " :_-/#".contains(c))
            && self.offset == 0
            && line < span.range.start;
        let is_likely = written.starts_with(['\'', '"']) || text.contains([':', ' ']);
        (is_words && is_likely && written.contains(text.as_str())).then(|| {
            format!(
                "{}\"'{text}'\"",
                source.text[line..span.range.start].trim_start()
            )
        })
    }
}

impl Reader<'_> {
    pub(super) fn spec(&mut self, document: &Yaml) -> Option<Spec> {
        let fields = self.fields(document, KEYS);
        let name = self.required(&fields, "template", &document.span(self.source))?;
        if !is_template_name(&name.text) {
            self.fail(
                Code::BadSpec,
                &name.span,
                format!("{} is not a template name", quoted(&name.text)),
                "write `Context:Name`, as in `Acme:Pump`",
            );
        }
        let mut properties = Vec::new();
        for (section, role) in [
            ("references", Role::Reference),
            ("parts", Role::Part),
            ("values", Role::Value),
        ] {
            properties.extend(
                self.each(fields.get(section), PROPERTY_KEYS, |this, name, node| {
                    Some(this.property(name, role, node))
                }),
            );
        }
        Some(Spec {
            name,
            description: self.text(fields.get("description")).unwrap_or_default(),
            origin: fields
                .get("source")
                .map(|node| self.origin(node))
                .unwrap_or_default(),
            based_on: self.word(fields.get("basedOn")),
            variant_of: None,
            models: Vec::new(),
            subject: self.text(fields.get("subject")).unwrap_or_default(),
            primary: self.word(fields.get("primary")),
            key: self.word(fields.get("key")),
            tree: fields.get("tree").and_then(|node| self.tree(node)),
            properties,
            parts: self.each(fields.get("private"), PART_KEYS, |this, name, node| {
                Some(this.part(name, node))
            }),
            bindings: self.each(fields.get("bindings"), &[], |this, target, node| {
                Some((target, this.expressions(node)))
            }),
            ports: self.each(fields.get("ports"), &[], |this, name, node| {
                Some((name, this.expression(node)))
            }),
            constraints: self.each(fields.get("constraints"), CONSTRAINT_KEYS, Self::constraint),
            example: fields.get("example").cloned().unwrap_or_default(),
        })
    }

    /// Reads each entry of a section. `inner` are the keys that its entries have.
    fn each<T>(
        &mut self,
        section: Option<&Yaml>,
        inner: &[&str],
        read: impl Fn(&mut Self, Word, &Yaml) -> Option<T>,
    ) -> Vec<T> {
        let (mut all, mut above) = (Vec::new(), None::<(Word, &Yaml)>);
        for (name, node) in self.entries(section) {
            let before = self.findings.len();
            let item = read(self, name.clone(), node);
            // An entry that is wrong, and is named as a key is, most likely belongs to the one above.
            let is_stray = self.findings.len() > before && inner.contains(&name.text.as_str());
            let Some((owner, entry)) = above.as_ref().filter(|(_, entry)| {
                is_stray && entry.text().is_none() && entry.get(&name.text).is_none()
            }) else {
                all.extend(item);
                above = Some((name, node));
                continue;
            };
            let column = entry
                .entries()
                .first()
                .map_or(owner.span.line_and_column().1 + 2, |first| {
                    first.key_span(self.source).line_and_column().1
                });
            let help = format!(
                "indent it under `{}`:\n{}{}",
                owner.text,
                " ".repeat(column - 1),
                name.span.line().trim()
            );
            self.findings.truncate(before);
            self.fail(
                Code::BadSpec,
                &name.span,
                format!(
                    "`{}` stands beside `{}`, and not inside it",
                    name.text, owner.text
                ),
                help,
            );
        }
        all
    }

    fn tree(&mut self, node: &Yaml) -> Option<TreeSpec> {
        let fields = self.fields(node, TREE_KEYS);
        let link = self.required(&fields, "link", &node.span(self.source))?;
        let [parent, child] = ["parent", "child"].map(|end| {
            self.word(fields.get(end)).unwrap_or(Word {
                text: end.to_owned(),
                span: link.span.clone(),
            })
        });
        Some(TreeSpec {
            link,
            parent,
            child,
            name: self.word(fields.get("name")),
        })
    }

    fn origin(&mut self, node: &Yaml) -> Origin {
        let fields = self.fields(node, SOURCE_KEYS);
        let coverage = self.choice(
            fields.get("coverage"),
            &COVERAGES.map(|coverage| (coverage, coverage)),
        );
        Origin {
            page: self.text(fields.get("page")),
            coverage,
            notes: self.text(fields.get("notes")),
        }
    }

    fn expression(&mut self, node: &Yaml) -> Ocl {
        let Some(scalar) = self.word(Some(node)) else {
            return Ocl {
                scalar: Word {
                    text: String::new(),
                    span: node.span(self.source),
                },
                offset: 0,
                syntax: None,
            };
        };
        Ocl::parse(scalar, 0, self.findings)
    }

    fn expressions(&mut self, node: &Yaml) -> Vec<Ocl> {
        match &node.kind {
            Kind::List(items) if !items.is_empty() => {
                items.iter().map(|item| self.expression(item)).collect()
            }
            _ => vec![self.expression(node)],
        }
    }

    fn multiplicity(&mut self, node: &Yaml) -> Option<Multiplicity> {
        let parsed = node.text().map_or(
            Err(format!("{} is not a multiplicity", node.sort())),
            str::parse,
        );
        let help =
            "write 1, 0..1, 0..*, 1..* or other bounds with the lower first, and no brackets";
        parsed
            .map_err(|message| {
                self.fail(
                    Code::BadMultiplicity,
                    &node.span(self.source),
                    message,
                    help,
                )
            })
            .ok()
    }

    /// The fields of a property or a private part, and its type.
    fn typed<'n>(
        &mut self,
        name: &Word,
        node: &'n Yaml,
        keys: &[&'static str],
    ) -> (fields::Fields<'n>, Option<Word>) {
        let fields = self.fields(node, keys);
        let is_map = matches!(node.kind, Kind::Map(_) | Kind::Null);
        let type_name = is_map
            .then(|| self.required(&fields, "type", &name.span))
            .flatten();
        (fields, type_name)
    }

    fn property(&mut self, name: Word, role: Role, node: &Yaml) -> PropertySpec {
        let (fields, type_name) = self.typed(&name, node, PROPERTY_KEYS);
        PropertySpec {
            name,
            role,
            type_name,
            description: self.text(fields.get("description")).unwrap_or_default(),
            multiplicity: fields
                .get("multiplicity")
                .map_or(Some(Multiplicity::ONE), |node| self.multiplicity(node)),
            default: fields.get("default").cloned(),
            create: self.word(fields.get("create")),
            unit: self.word(fields.get("unit")),
            headers: self
                .words(fields.get("headers"))
                .into_iter()
                .map(|header| header.text)
                .collect(),
            restrictions: fields
                .get("restrict")
                .map_or(&[][..], Node::items)
                .iter()
                .map(|node| self.restriction(node))
                .collect(),
        }
    }

    fn restriction(&mut self, node: &Yaml) -> RestrictionSpec {
        let fields = self.fields(node, RESTRICTION_KEYS);
        if fields.get("to").is_none_or(|to| to.items().is_empty())
            && matches!(node.kind, Kind::Map(_))
        {
            self.fail(
                Code::MissingKey,
                &node.span(self.source),
                "`to` is missing".into(),
                "add `to:` and the class that is allowed",
            );
        }
        RestrictionSpec {
            path: self.word(fields.get("path")),
            to: self.words(fields.get("to")),
            strict: self.flag(fields.get("strict")),
            some: self
                .choice(fields.get("applies"), &[("all", false), ("some", true)])
                .unwrap_or(false),
        }
    }

    fn part(&mut self, name: Word, node: &Yaml) -> PartSpec {
        let (fields, type_name) = self.typed(&name, node, PART_KEYS);
        let (when, each) = (
            fields.get("when").map(|node| self.expression(node)),
            self.word(fields.get("each"))
                .map(|word| self.each_item(word)),
        );
        let (implied, reason) = match (&each, &when) {
            (Some(_), _) => (
                Multiplicity::ANY,
                "a part with `each` is made any number of times",
            ),
            (_, Some(_)) => (
                Multiplicity::OPTIONAL,
                "a part with `when` is made at most once, and may be absent",
            ),
            _ => (Multiplicity::ONE, "a part without `each` is made once"),
        };
        let mut multiplicity = implied;
        if let Some((node, written)) = fields
            .get("multiplicity")
            .and_then(|node| Some((node, self.multiplicity(node)?)))
        {
            if written.is_many() != implied.is_many()
                || (implied == Multiplicity::OPTIONAL && written.min > 0)
            {
                self.fail(
                    Code::BadMultiplicity,
                    &node.span(self.source),
                    format!("{written} does not fit: {reason}"),
                    format!("write {implied}"),
                );
            } else {
                multiplicity = written;
            }
        }
        let identity = fields
            .get("identity")
            .map(|node| self.expressions(node))
            .unwrap_or_default();
        PartSpec {
            name,
            description: self.text(fields.get("description")).unwrap_or_default(),
            type_name,
            multiplicity,
            when,
            each,
            identity,
            distinct: fields.get("distinct").map(|node| self.expression(node)),
        }
    }

    /// `x in collection`.
    fn each_item(&mut self, scalar: Word) -> (Word, Ocl) {
        let mut words = scalar.text.split_whitespace();
        let variable = Word {
            text: words.next().unwrap_or_default().to_owned(),
            span: scalar.span.clone(),
        };
        match words.next().filter(|&word| word == "in") {
            Some(word) => {
                let offset = word.as_ptr().addr() - scalar.text.as_ptr().addr() + word.len();
                (
                    Word {
                        span: scalar.narrow(0..offset - word.len()),
                        ..variable
                    },
                    Ocl::parse(scalar, offset, self.findings),
                )
            }
            None => {
                self.fail(
                    Code::BadSpec,
                    &scalar.span,
                    "`each` needs a variable and a collection".into(),
                    "write `each: item in items`",
                );
                (
                    variable,
                    Ocl {
                        scalar,
                        offset: 0,
                        syntax: None,
                    },
                )
            }
        }
    }

    fn constraint(&mut self, name: Word, node: &Yaml) -> Option<ConstraintSpec> {
        if !matches!(node.kind, Kind::Map(_)) {
            let test = Test::Holds(self.expression(node));
            return Some(ConstraintSpec {
                name,
                description: String::new(),
                message: None,
                severity: Severity::Error,
                test,
                author: None,
            });
        }
        let fields = self.fields(node, CONSTRAINT_KEYS);
        let test = match (
            fields.get("ocl"),
            fields.get("acyclic"),
            fields.get("consistent"),
        ) {
            (Some(node), None, None) => Test::Holds(self.expression(node)),
            (None, Some(node), None) => Test::Acyclic(self.pair(node)?),
            (None, None, Some(node)) => Test::Consistent(self.pair(node)?),
            _ => {
                self.fail(
                    Code::MissingKey,
                    &name.span,
                    format!("`{}` needs one test", name.text),
                    "give one of `ocl`, `acyclic` and `consistent`",
                );
                return None;
            }
        };
        let severity = self.choice(
            fields.get("severity"),
            &[("error", Severity::Error), ("warning", Severity::Warning)],
        );
        let (description, message) = (
            self.text(fields.get("description")).unwrap_or_default(),
            self.text(fields.get("message")),
        );
        Some(ConstraintSpec {
            name,
            description,
            message,
            severity: severity.unwrap_or(Severity::Error),
            test,
            author: None,
        })
    }

    fn pair(&mut self, node: &Yaml) -> Option<[Ocl; 2]> {
        let [first, second] = node.items() else {
            self.fail(
                Code::BadSpec,
                &node.span(self.source),
                "expected two expressions".into(),
                "write a list of two, as in `[parent, child]`",
            );
            return None;
        };
        Some([self.expression(first), self.expression(second)])
    }
}
