//! A document of tests, as it is written.

use crate::library::spec::{Ocl, TESTS};
use crate::support::diagnostic::{Code, Diagnostic, Source};
use crate::support::text::Node;
use crate::support::text::fields::{Reader, Word};
use std::sync::Arc;

pub const KEYS: &[&str] = &[TESTS, "description", "given", "cases"];
pub const CASE_KEYS: &[&str] = &[
    "description",
    "records",
    "holds",
    "error",
    "rule",
    "warnings",
    "objects",
];

pub struct Case {
    pub name: Word,
    pub template: Word,
    /// `None` stands for the template's example.
    pub records: Option<Vec<Node<'static>>>,
    pub conditions: Vec<Ocl>,
    /// The code of the error that must come, and the name of the rule that it or a warning must be of.
    pub error: Option<Word>,
    pub rule: Option<Word>,
    /// The codes of all the warnings that must come, if the case says.
    pub warnings: Option<Vec<Word>>,
    pub objects: Option<Word>,
}

impl Case {
    /// The case that a template's example runs.
    pub fn of_example(template: &Word) -> Case {
        let name = Word {
            text: "example".into(),
            span: template.span.clone(),
        };
        Case {
            name,
            template: template.clone(),
            records: None,
            conditions: Vec::new(),
            error: None,
            rule: None,
            warnings: None,
            objects: None,
        }
    }

    pub fn read_all(
        source: &Arc<Source>,
        document: &Node<'static>,
        findings: &mut Vec<Diagnostic>,
    ) -> Vec<Case> {
        let mut reader = Reader { source, findings };
        let fields = reader.fields(document, KEYS);
        let Some(template) = reader.required(&fields, TESTS, &document.span(source)) else {
            return Vec::new();
        };
        let (given, mut cases) = (fields.get("given").map_or(&[][..], Node::items), Vec::new());
        if fields.get("cases").is_none() {
            reader.fail(
                Code::MissingKey,
                &template.span,
                "`cases` is missing".into(),
                "add `cases:`, and under it each case by its name",
            );
        }
        for (name, node) in reader.entries(fields.get("cases")) {
            let fields = reader.fields(node, CASE_KEYS);
            let conditions = reader
                .words(fields.get("holds"))
                .into_iter()
                .map(|text| Ocl::parse(text, 0, reader.findings))
                .collect();
            let case = Case {
                name,
                template: template.clone(),
                records: fields
                    .get("records")
                    .map(|records| [given, records.items()].concat()),
                conditions,
                error: reader.word(fields.get("error")),
                rule: reader.word(fields.get("rule")),
                warnings: node.get("warnings").map(|codes| reader.words(Some(codes))),
                objects: reader.word(fields.get("objects")),
            };
            if case.error.is_some() && (!case.conditions.is_empty() || case.objects.is_some()) {
                reader.fail(
                    Code::BadSpec,
                    &case.name.span,
                    "a run that fails has no objects to look at".into(),
                    "keep either `error`, or `holds` and `objects`",
                );
            }
            cases.push(case);
        }
        cases
    }
}
