//! From the cells of a row to one value: a column or an expression, and then `split`, `ranges` and `values`.

use super::definition::{Column, Reads};
use crate::library::spec::Ocl;
use crate::support::diagnostic::{Code, Diagnostic, quoted};
use crate::support::text::fields::Word;
use crate::support::text::{FAULTY_CELL_HELP, Kind, Node, Style, trim};
use indexmap::IndexSet;
use plcs_ocl::tree::Form;
use plcs_ocl::{Evaluator, Limits, NoModel, Scope, Value};

/// A range stands for no more values than this.
const LONGEST_RANGE: u64 = 10_000;
/// The names that OCL has for its own types.
const TYPE_NAMES: [&str; 8] = [
    "String",
    "Integer",
    "Real",
    "Boolean",
    "UnlimitedNatural",
    "OclAny",
    "OclVoid",
    "OclInvalid",
];

/// The columns that a table reads, each once. A row's cells are gathered in this order.
#[derive(Debug, Clone, Default)]
pub struct Inputs(pub Vec<Word>);

impl Inputs {
    pub fn add(&mut self, name: &Word) -> usize {
        self.0
            .iter()
            .position(|known| known.text == name.text)
            .unwrap_or_else(|| {
                self.0.push(name.clone());
                self.0.len() - 1
            })
    }
}

/// OCL over the columns of a row.
#[derive(Debug, Clone)]
pub struct Computation {
    expression: plcs_ocl::Expression,
    written: Ocl,
    /// For each variable, its input, if the expression reads it.
    inputs: Vec<Option<usize>>,
}

/// A fault of one row, at the offset of a cell.
pub type Fault = (u32, Diagnostic);

impl Computation {
    /// `None` has been reported.
    pub fn new(
        ocl: &Ocl,
        inputs: &mut Inputs,
        findings: &mut Vec<Diagnostic>,
    ) -> Option<Computation> {
        let syntax = ocl.syntax.as_ref()?;
        let names: IndexSet<_> = syntax
            .names()
            .into_iter()
            .filter(|name| !TYPE_NAMES.contains(name))
            .collect();
        let mut scope = Scope::default();
        scope.variables = names
            .iter()
            .map(|&name| (name.to_owned(), plcs_ocl::Type::String))
            .collect();
        scope.check_patterns = true;
        let checked = plcs_ocl::check(syntax, &NoModel, &scope);
        let expression = checked
            .map_err(|errors| findings.extend(errors.iter().map(|error| ocl.finding(error))))
            .ok()?;
        let mut read = vec![None; names.len()];
        for node in expression.root().descendants() {
            if let Form::Variable(variable) = node.form {
                read[variable] = Some(inputs.add(&Word {
                    text: names[variable].to_owned(),
                    span: ocl.locate(&node.span),
                }));
            }
        }
        Some(Computation {
            expression,
            written: ocl.clone(),
            inputs: read,
        })
    }

    pub fn result(&self) -> &plcs_ocl::Type {
        &self.expression.root().result
    }

    pub fn inputs(&self) -> impl Iterator<Item = usize> {
        self.inputs.iter().flatten().copied()
    }

    /// The value stands at the first cell that it reads.
    pub fn evaluate(
        &self,
        cells: &[Node],
        names: &Inputs,
        row: u32,
    ) -> Result<Node<'static>, Fault> {
        let start = self.inputs().next().map_or(row, |input| cells[input].start);
        let mut variables = vec![Value::Null; self.inputs.len()];
        for (variable, input) in self
            .inputs
            .iter()
            .enumerate()
            .filter_map(|(variable, input)| Some((variable, (*input)?)))
        {
            variables[variable] = match (&cells[input].kind, cells[input].text()) {
                (_, Some(text)) => Value::from(text),
                (Kind::Null, _) => Value::Null,
                (Kind::Faulty(reason), _) => return Err(faulty_cell(&cells[input], reason)),
                _ => {
                    let message = format!(
                        "{} holds {}, and in OCL a column is one text",
                        quoted(&names.0[input].text),
                        cells[input].sort()
                    );
                    return Err((
                        cells[input].start,
                        Diagnostic::new(
                            Code::BadValue,
                            message,
                            "name one of its values, as in `_'tags.0'`",
                        ),
                    ));
                }
            };
        }
        let (text, span) = (|| quoted(&self.written.text()), &self.written.scalar.span);
        let value =
            Evaluator::new(&self.expression, &NoModel, Limits::default()).evaluate(&variables);
        let value = value.map_err(|exceeded| {
            (
                start,
                Diagnostic::new(
                    Code::Limit,
                    format!("{}: {exceeded}", text()),
                    "simplify the expression",
                ),
            )
        })?;
        node(&value, start).ok_or_else(|| {
            let state = |input: usize| {
                format!(
                    "{} is {}",
                    names.0[input].text,
                    cells[input].text().map_or("empty".into(), quoted)
                )
            };
            let message = format!(
                "{} is invalid, where {}",
                text(),
                self.inputs().map(state).collect::<Vec<_>>().join(" and ")
            );
            let help = "correct the cell, or guard the expression with `if \
                        COLUMN.oclIsUndefined() then … else … endif`";
            (
                start,
                Diagnostic::new(Code::InvalidBinding, message, help)
                    .related(span, "the expression"),
            )
        })
    }
}

pub fn faulty_cell(cell: &Node, reason: &str) -> Fault {
    (
        cell.start,
        Diagnostic::new(
            Code::BadValue,
            format!("the cell {reason}"),
            FAULTY_CELL_HELP,
        ),
    )
}

/// `None` if the value is invalid, or is nothing that a record can hold.
fn node(value: &Value, start: u32) -> Option<Node<'static>> {
    let scalar = |text: String, style| {
        if text.is_empty() {
            Kind::Null
        } else {
            Kind::Scalar(text.into(), style)
        }
    };
    let kind = match value {
        Value::Null => Kind::Null,
        Value::Boolean(flag) => scalar(flag.to_string(), Style::Boolean),
        Value::Integer(integer) => scalar(integer.to_string(), Style::Number),
        Value::Real(real) => scalar(real.to_string(), Style::Number),
        Value::String(text) => scalar(text.to_string(), Style::Cell),
        Value::Collection(all) => Kind::List(
            all.items()
                .iter()
                .map(|item| node(item, start))
                .collect::<Option<_>>()?,
        ),
        _ => return None,
    };
    Some(Node::at(start, kind))
}

#[derive(Debug, Clone)]
enum Supply {
    Input(usize),
    Computed(Box<Computation>),
}

/// A [`Column`] that is ready to read rows.
#[derive(Debug, Clone)]
pub struct Getter {
    supply: Option<Supply>,
    column: Column,
}

impl Getter {
    pub fn new(column: &Column, inputs: &mut Inputs, findings: &mut Vec<Diagnostic>) -> Getter {
        let supply = match &column.reads {
            Reads::Column(name) => Some(Supply::Input(inputs.add(name))),
            Reads::Ocl(ocl) => Computation::new(ocl, inputs, findings)
                .map(Box::new)
                .map(Supply::Computed),
        };
        Getter {
            supply,
            column: column.clone(),
        }
    }

    /// The input that it takes without computing.
    pub fn input(&self) -> Option<usize> {
        if let Some(Supply::Input(input)) = self.supply {
            Some(input)
        } else {
            None
        }
    }

    pub fn is_plain(&self) -> bool {
        self.column.values.is_empty() && self.column.separators.is_empty() && !self.column.ranges
    }

    pub fn get<'a>(
        &'a self,
        cells: &'a [Node],
        names: &Inputs,
        row: u32,
    ) -> Result<Node<'a>, Fault> {
        let cell = match &self.supply {
            Some(Supply::Input(input)) => cells[*input].borrowed(),
            Some(Supply::Computed(computation)) => computation.evaluate(cells, names, row)?,
            None => Node::at(row, Kind::Null),
        };
        if self.is_plain() {
            return Ok(cell);
        }
        let mut values = Vec::new();
        cell.items()
            .iter()
            .try_for_each(|item| self.add_values(item, &mut values))?;
        Ok(Node::list(cell.start, values))
    }

    fn replacement(&self, text: &str, start: u32) -> Option<Node<'static>> {
        let mut value = self.column.values.get(text)?.clone();
        value.move_to(start);
        Some(value)
    }

    fn add_values(&self, cell: &Node, values: &mut Vec<Node<'static>>) -> Result<(), Fault> {
        let (
            Column {
                separators, ranges, ..
            },
            start,
        ) = (&self.column, cell.start);
        if let Some(replacement) = cell
            .written()
            .and_then(|text| self.replacement(text, start))
        {
            values.extend_from_slice(replacement.items());
            return Ok(());
        }
        let Some(text) = cell.text().filter(|_| *ranges || !separators.is_empty()) else {
            values.push(cell.clone().into_owned());
            return Ok(());
        };
        let mut pieces = vec![if *ranges {
            text.replace(['–', '—'], "-").replace(" - ", "-")
        } else {
            text.to_owned()
        }];
        for separator in separators {
            let split = |piece: &String| -> Vec<String> {
                match separator.as_str() {
                    " " => piece.split_whitespace().map(str::to_owned).collect(),
                    _ => piece.split(separator.as_str()).map(str::to_owned).collect(),
                }
            };
            pieces = pieces.iter().flat_map(split).collect();
        }
        for piece in pieces
            .iter()
            .map(|piece| trim(piece))
            .filter(|piece| !piece.is_empty())
        {
            let members = NumberRange::parse(piece)
                .filter(|_| *ranges)
                .map(|range| range.members())
                .transpose();
            for member in members
                .map_err(|finding| (start, finding))?
                .unwrap_or_else(|| vec![piece.to_owned()])
            {
                let replacement = self.replacement(&member, start);
                values.push(
                    replacement.unwrap_or_else(|| {
                        Node::at(start, Kind::Scalar(member.into(), Style::Cell))
                    }),
                );
            }
        }
        Ok(())
    }
}

/// `C1-C3`, `C1-3` or `C01..C03`.
pub struct NumberRange<'t> {
    written: &'t str,
    prefix: &'t str,
    first: u64,
    last: u64,
    width: usize,
}

impl<'t> NumberRange<'t> {
    pub fn parse(written: &'t str) -> Option<Self> {
        let split = |text: &'t str| {
            text.split_at(text.trim_end_matches(|c: char| c.is_ascii_digit()).len())
        };
        let (before, last) = split(written);
        // The prefix may hold a hyphen too, as in `-K1--K3`, so each place is tried.
        before.match_indices(['-', '.', '~']).find_map(|(at, _)| {
            let again = before[at..]
                .strip_prefix("..")
                .or_else(|| before[at..].strip_prefix(['-', '~']))?;
            let (prefix, first) = split(&before[..at]);
            let width = if first.starts_with('0') {
                first.len()
            } else {
                0
            };
            (again.is_empty() || again == prefix).then_some(NumberRange {
                written,
                prefix,
                first: first.parse().ok()?,
                last: last.parse().ok()?,
                width,
            })
        })
    }

    /// Whether it can hardly be one value that has a hyphen, as `J1-2` may be.
    pub fn repeats_its_prefix(&self) -> bool {
        !self.prefix.is_empty() && self.written.matches(self.prefix).count() > 1
    }

    fn members(&self) -> Result<Vec<String>, Diagnostic> {
        let NumberRange { prefix, width, .. } = *self;
        if self.last < self.first || self.last - self.first >= LONGEST_RANGE {
            let message = format!(
                "the range {} runs backwards, or has over {LONGEST_RANGE} members",
                quoted(self.written)
            );
            return Err(Diagnostic::new(
                Code::BadValue,
                message,
                "correct it, or take `ranges` out of the mapping",
            ));
        }
        Ok((self.first..=self.last)
            .map(|number| format!("{prefix}{number:0width$}"))
            .collect())
    }
}
