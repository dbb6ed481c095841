//! Text to [`Syntax`].

use crate::syntax::{Definition, Form, Name, Syntax, TypeName, Variable};
use crate::tree::Literal;
use crate::{Error, ErrorKind, Kind, Limits, Operation};
use grammar::{Grammar, Rule};
use pest::Parser;
use pest::error::{ErrorVariant, InputLocation};
use pest::pratt_parser::{Assoc, Op, PrattParser};
use std::ops::Range;
use std::sync::LazyLock;

mod grammar {
    #[derive(pest_derive::Parser)]
    #[grammar = "grammar.pest"]
    pub struct Grammar;
}

type Pair<'a> = pest::iterators::Pair<'a, Rule>;
type Result<T> = std::result::Result<T, Error>;

/// The binary operators of OCL 2.4, clause 7.4.9, from the loosest to the tightest.
const LEVELS: [&[(Rule, &str, Operation)]; 8] = [
    &[(Rule::implies, "implies", Operation::Implies)],
    &[(Rule::xor, "xor", Operation::Xor)],
    &[(Rule::or, "or", Operation::Or)],
    &[(Rule::and, "and", Operation::And)],
    &[
        (Rule::equal, "=", Operation::Equal),
        (Rule::unequal, "<>", Operation::Unequal),
    ],
    &[
        (Rule::less, "<", Operation::Less),
        (Rule::greater, ">", Operation::Greater),
        (Rule::at_most, "<=", Operation::AtMost),
        (Rule::at_least, ">=", Operation::AtLeast),
    ],
    &[
        (Rule::plus, "+", Operation::Add),
        (Rule::minus, "-", Operation::Subtract),
    ],
    &[
        (Rule::times, "*", Operation::Multiply),
        (Rule::divide, "/", Operation::Divide),
    ],
];

static PRECEDENCE: LazyLock<PrattParser<Rule>> = LazyLock::new(|| {
    LEVELS
        .iter()
        .filter_map(|level| {
            level
                .iter()
                .map(|operator| Op::infix(operator.0, Assoc::Left))
                .reduce(|a, b| a | b)
        })
        .fold(PrattParser::new(), PrattParser::op)
        .op(Op::prefix(Rule::not) | Op::prefix(Rule::negate))
        .op(Op::postfix(Rule::dot) | Op::postfix(Rule::arrow) | Op::postfix(Rule::iterate))
});

/// Parses one expression.
pub fn parse(text: &str) -> Result<Syntax> {
    let mut pairs =
        Grammar::parse(Rule::source, text).map_err(|error| syntax_error(text, &error))?;
    let root = pairs.next().ok_or_else(|| malformed(0..text.len()))?;
    check_nesting(&root)?;
    expression(root)
}

/// Refuses deep brackets and long runs of prefix operators before anything recurses into them.
fn check_nesting(root: &Pair) -> Result<()> {
    let (mut open, mut prefixes) = (Vec::new(), 0);
    for pair in root.clone().into_inner().flatten() {
        let place = span(&pair);
        while open.pop_if(|end: &mut usize| *end <= place.start).is_some() {}
        prefixes = if matches!(pair.as_rule(), Rule::not | Rule::negate) {
            prefixes + 1
        } else {
            0
        };
        if matches!(
            pair.as_rule(),
            Rule::expression | Rule::collection_type | Rule::tuple_type
        ) {
            open.push(place.end);
        }
        if open.len() + prefixes > Limits::NESTING {
            return Err(too_deep(place.start..place.start));
        }
    }
    Ok(())
}

fn expression(pair: Pair) -> Result<Syntax> {
    PRECEDENCE
        .map_primary(primary)
        .map_prefix(|operator, operand: Result<Syntax>| {
            let operand = operand?;
            let place = span(&operator).start..operand.span.end;
            let (operation, symbol) = if operator.as_rule() == Rule::not {
                (Operation::Not, "not")
            } else {
                (Operation::Negate, "-")
            };
            node(Form::Operator(operation, symbol, vec![operand]), place)
        })
        .map_infix(|left, operator, right| {
            let (left, right) = (left?, right?);
            let place = left.span.start..right.span.end;
            let known = LEVELS
                .iter()
                .copied()
                .flatten()
                .find(|known| known.0 == operator.as_rule());
            let (_, symbol, operation) = known.ok_or_else(|| malformed(place.clone()))?;
            node(Form::Operator(*operation, symbol, vec![left, right]), place)
        })
        .map_postfix(|source, call| postfix(source?, call))
        .parse(pair.into_inner())
}

fn primary(pair: Pair) -> Result<Syntax> {
    let (rule, text, mut place) = (pair.as_rule(), pair.as_str(), span(&pair));
    if matches!(rule, Rule::collection_type | Rule::tuple_type) {
        return node(Form::Type(type_name(pair)?), place);
    }
    let mut parts = Parts::of(pair);
    let form = match rule {
        Rule::number => Form::Literal(number(text, &place)?),
        Rule::string => Form::Literal(Literal::String(
            parts
                .all(Rule::quoted, |part| unquote(part.as_str(), span(&part)))?
                .concat(),
        )),
        Rule::unlimited => Form::Literal(Literal::Unlimited),
        Rule::constant => Form::Literal(match text {
            "null" => Literal::Null,
            "invalid" => Literal::Invalid,
            word => Literal::Boolean(word == "true"),
        }),
        Rule::group => {
            return Ok(Syntax {
                span: place,
                ..parts.expression()?
            });
        }
        Rule::conditional => Form::If(Box::new([
            parts.expression()?,
            parts.expression()?,
            parts.expression()?,
        ])),
        Rule::let_in => {
            let definitions = parts.all(Rule::definition, definition)?;
            return definitions.into_iter().rev().try_fold(
                parts.expression()?,
                |body, definition| {
                    let place = place.start..body.span.end;
                    node(Form::Let(Box::new(definition), Box::new(body)), place)
                },
            );
        }
        Rule::collection => {
            let kind = kind(&parts.next()?);
            Form::Collection(kind, parts.type_name()?, parts.all(Rule::item, item)?)
        }
        Rule::tuple => Form::Tuple(parts.all(Rule::definition, definition)?),
        _ => {
            let mut path = Parts::of(parts.next()?).all(Rule::name, name)?;
            match parts.optional(Rule::arguments) {
                None => {
                    let name = qualified(&path);
                    place = name.span.clone();
                    Form::Name(name)
                }
                Some(list) => {
                    let operation = path.pop().ok_or_else(|| malformed(place.clone()))?;
                    let owner = (!path.is_empty()).then(|| qualified(&path));
                    let source = owner
                        .map(|owner| node(Form::Name(owner.clone()), owner.span).map(Box::new));
                    Form::Call(
                        source.transpose()?,
                        operation,
                        Parts::of(list).all(Rule::expression, expression)?,
                    )
                }
            }
        }
    };
    node(form, place)
}

fn postfix(source: Syntax, call: Pair) -> Result<Syntax> {
    let (rule, mut place) = (call.as_rule(), source.span.start..span(&call).end);
    let (source, mut parts) = (Box::new(source), Parts::of(call));
    let form = if rule == Rule::iterate {
        let item = parts.optional(Rule::variable).map(variable).transpose()?;
        Form::Iterate(
            source,
            item,
            Box::new(definition(parts.next()?)?),
            Box::new(parts.expression()?),
        )
    } else {
        let name = name(parts.next()?)?;
        if rule == Rule::arrow {
            let variables = parts
                .optional(Rule::variables)
                .map(|list| Parts::of(list).all(Rule::variable, variable));
            let variables = variables.transpose()?.unwrap_or_default();
            Form::Arrow(
                source,
                name,
                variables,
                parts.all(Rule::expression, expression)?,
            )
        } else if let Some(list) = parts.optional(Rule::arguments) {
            Form::Call(
                Some(source),
                name,
                Parts::of(list).all(Rule::expression, expression)?,
            )
        } else {
            place.end = name.span.end;
            Form::Property(source, name)
        }
    };
    node(form, place)
}

fn item(pair: Pair) -> Result<(Syntax, Option<Syntax>)> {
    let mut parts = Parts::of(pair);
    Ok((
        parts.expression()?,
        parts
            .optional(Rule::expression)
            .map(expression)
            .transpose()?,
    ))
}

fn definition(pair: Pair) -> Result<Definition> {
    let mut parts = Parts::of(pair);
    Ok(Definition {
        variable: variable(parts.next()?)?,
        value: parts.expression()?,
    })
}

fn variable(pair: Pair) -> Result<Variable> {
    let mut parts = Parts::of(pair);
    Ok(Variable {
        name: name(parts.next()?)?,
        declared: parts.type_name()?,
    })
}

fn type_name(pair: Pair) -> Result<TypeName> {
    let (rule, mut parts) = (pair.as_rule(), Parts::of(pair));
    Ok(match rule {
        Rule::collection_type => {
            TypeName::Collection(kind(&parts.next()?), Box::new(type_name(parts.next()?)?))
        }
        Rule::tuple_type => TypeName::Tuple(parts.all(Rule::field_type, |field| {
            let mut parts = Parts::of(field);
            Ok((name(parts.next()?)?, type_name(parts.next()?)?))
        })?),
        _ => TypeName::Named(qualified(&parts.all(Rule::name, name)?)),
    })
}

fn kind(pair: &Pair) -> Kind {
    match pair.as_str() {
        "Set" => Kind::Set,
        "OrderedSet" => Kind::OrderedSet,
        "Bag" => Kind::Bag,
        "Sequence" => Kind::Sequence,
        _ => Kind::Collection,
    }
}

fn name(pair: Pair) -> Result<Name> {
    let (text, span) = (pair.as_str(), span(&pair));
    let text = if text.starts_with("_'") {
        unquote(&text[1..], span.clone())?
    } else {
        text.to_owned()
    };
    Ok(Name { text, span })
}

fn qualified(path: &[Name]) -> Name {
    let segments: Vec<_> = path.iter().map(|name| name.text.as_str()).collect();
    let span =
        path.first().map_or(0, |name| name.span.start)..path.last().map_or(0, |name| name.span.end);
    Name {
        text: segments.join("::"),
        span,
    }
}

fn number(text: &str, place: &Range<usize>) -> Result<Literal> {
    let literal = if text.bytes().all(|byte| byte.is_ascii_digit()) {
        text.parse().ok().map(Literal::Integer)
    } else {
        text.parse()
            .ok()
            .filter(|real: &f64| real.is_finite())
            .map(Literal::Real)
    };
    let message = || format!("the number {text} is too large");
    literal.ok_or_else(|| {
        Error::new(
            ErrorKind::Syntax,
            place.clone(),
            message(),
            "numbers have 64 bits; use a smaller one",
        )
    })
}

fn unquote(quoted: &str, place: Range<usize>) -> Result<String> {
    let mut text = String::new();
    let mut rest = &quoted[1..quoted.len() - 1];
    while let Some((plain, escape)) = rest.split_once('\\') {
        text.push_str(plain);
        let letter = escape.chars().next().unwrap_or('\\');
        let code = |digits: usize| {
            let hex = escape
                .get(1..=digits)
                .filter(|hex| hex.bytes().all(|byte| byte.is_ascii_hexdigit()))?;
            Some((
                char::from_u32(u32::from_str_radix(hex, 16).ok()?)?,
                1 + digits,
            ))
        };
        let decoded = match letter {
            'x' => code(2),
            'u' => code(4),
            _ => "btnfr\"'\\"
                .find(letter)
                .and_then(|at| "\u{8}\t\n\u{c}\r\"'\\".chars().nth(at))
                .map(|c| (c, 1)),
        };
        let Some((character, length)) = decoded else {
            let start = place.end - escape.len() - 2;
            let message = format!("`\\{letter}` is not an escape in an OCL string");
            let help =
                format!("write `\\\\{letter}` for a backslash, as a regular expression needs");
            return Err(Error::new(
                ErrorKind::Syntax,
                start..start + 1 + letter.len_utf8(),
                message,
                help,
            ));
        };
        text.push(character);
        rest = &escape[length..];
    }
    Ok(text + rest)
}

fn node(form: Form, span: Range<usize>) -> Result<Syntax> {
    let depth = 1 + form
        .children()
        .iter()
        .map(|child| child.depth)
        .max()
        .unwrap_or(0);
    if depth > Limits::NESTING {
        Err(too_deep(span))
    } else {
        Ok(Syntax { form, span, depth })
    }
}

fn span(pair: &Pair) -> Range<usize> {
    pair.as_span().start()..pair.as_span().end()
}

/// The children of a rule, without its punctuation, taken in order.
struct Parts<'a> {
    reversed: Vec<Pair<'a>>,
    span: Range<usize>,
}

impl<'a> Parts<'a> {
    fn of(pair: Pair<'a>) -> Self {
        let span = span(&pair);
        Parts {
            reversed: pair
                .into_inner()
                .rev()
                .filter(|part| punctuation(part.as_rule()).is_none())
                .collect(),
            span,
        }
    }

    fn next(&mut self) -> Result<Pair<'a>> {
        self.reversed
            .pop()
            .ok_or_else(|| malformed(self.span.clone()))
    }

    fn optional(&mut self, rule: Rule) -> Option<Pair<'a>> {
        self.reversed.pop_if(|part| part.as_rule() == rule)
    }

    fn all<T>(&mut self, rule: Rule, convert: impl Fn(Pair<'a>) -> Result<T>) -> Result<Vec<T>> {
        std::iter::from_fn(|| self.optional(rule))
            .map(convert)
            .collect()
    }

    fn expression(&mut self) -> Result<Syntax> {
        expression(self.next()?)
    }

    fn type_name(&mut self) -> Result<Option<TypeName>> {
        let rules = [Rule::path, Rule::collection_type, Rule::tuple_type];
        rules
            .into_iter()
            .find_map(|rule| self.optional(rule))
            .map(type_name)
            .transpose()
    }
}

fn punctuation(rule: Rule) -> Option<&'static str> {
    Some(match rule {
        Rule::if_word => "`if`",
        Rule::let_word => "`let`",
        Rule::then_word => "`then`",
        Rule::else_word => "`else`",
        Rule::endif_word => "`endif`",
        Rule::in_word => "`in`",
        Rule::close => "`)`",
        Rule::close_brace => "`}`",
        Rule::bar => "`|`",
        _ => return None,
    })
}

fn syntax_error(text: &str, error: &pest::error::Error<Rule>) -> Error {
    let (InputLocation::Pos(at) | InputLocation::Span((at, _))) = error.location;
    let ErrorVariant::ParsingError {
        positives: rules, ..
    } = &error.variant
    else {
        return too_deep(at..at);
    };
    let rest = text.get(at..).unwrap_or("");
    let word = rest
        .find(|c: char| !c.is_alphanumeric())
        .unwrap_or(rest.len());
    let found = &rest[..word.max(rest.chars().next().map_or(0, char::len_utf8))];
    let expected = if rules.contains(&Rule::number) || rules.contains(&Rule::expression) {
        "a value".to_owned()
    } else if rules
        .iter()
        .any(|rule| matches!(rule, Rule::name | Rule::variable | Rule::definition))
    {
        "a name".to_owned()
    } else {
        rules
            .iter()
            .filter_map(|rule| punctuation(*rule))
            .chain(["an operator"])
            .collect::<Vec<_>>()
            .join(" or ")
    };
    let help = match found {
        "'" => "close the string with `'`".to_owned(),
        "\"" => "OCL strings stand in single quotes".to_owned(),
        "=" => "OCL compares with a single `=`".to_owned(),
        "!" => "OCL writes `<>` for unequal and `not` for negation".to_owned(),
        "&" | "|" => "OCL writes `and` and `or`".to_owned(),
        "@" | "^" => "`@pre` and messages are not supported; remove this".to_owned(),
        _ => format!("write {expected} here"),
    };
    let end = text
        .trim_end()
        .char_indices()
        .last()
        .map_or(0..0, |(start, c)| start..start + c.len_utf8());
    let (span, found) = if found.is_empty() {
        (end, "the end".to_owned())
    } else {
        (at..at + found.len(), format!("`{found}`"))
    };
    Error::new(
        ErrorKind::Syntax,
        span,
        format!("expected {expected}, found {found}"),
        help,
    )
}

fn malformed(span: Range<usize>) -> Error {
    Error::new(
        ErrorKind::Syntax,
        span,
        "this is not an OCL expression".into(),
        "rewrite it",
    )
}

pub(crate) fn too_deep(span: Range<usize>) -> Error {
    let message = format!(
        "the expression goes past the nesting limit of {}",
        Limits::NESTING
    );
    Error::new(
        ErrorKind::TooDeep,
        span,
        message,
        "split it up, or put a long chain of alternatives in a collection",
    )
}
