//! Syntax and values back to OCL text.

use crate::syntax::{Definition, Form, Name, Syntax, TypeName, Variable};
use crate::{NoModel, Objects, Value};
use std::fmt::{self, Display, Formatter, Write};

impl Value<'_> {
    /// The value as an OCL literal on one line.
    pub fn display<'v>(&'v self, objects: &'v dyn Objects) -> impl Display + 'v {
        fmt::from_fn(move |f| match self {
            Value::Null => f.write_str("null"),
            Value::Invalid => f.write_str("invalid"),
            Value::Unlimited => f.write_str("*"),
            Value::Boolean(flag) => flag.fmt(f),
            Value::Integer(integer) => integer.fmt(f),
            Value::Real(real) => write!(f, "{real:?}"),
            Value::String(text) => quote(text, f),
            Value::Object(object) => f.write_str(&objects.label(*object)),
            Value::Type(named) => {
                f.write_str(&named.name_with(&|class| objects.class_label(class)))
            }
            Value::Collection(collection) => {
                write!(f, "{:?}{{", collection.kind())?;
                list(collection.items(), f, |item, f| {
                    (&item.display(objects) as &dyn Display).fmt(f)
                })?;
                f.write_char('}')
            }
            Value::Tuple(tuple) => {
                f.write_str("Tuple{")?;
                list(tuple.fields(), f, |(name, field), f| {
                    identifier(name, f)?;
                    write!(f, " = {}", &field.display(objects) as &dyn Display)
                })?;
                f.write_char('}')
            }
        })
    }
}

fn quote(text: &str, f: &mut Formatter) -> fmt::Result {
    f.write_char('\'')?;
    for character in text.chars() {
        match character {
            '\'' | '\\' | '\n' | '\r' | '\t' => write!(f, "{}", character.escape_default())?,
            _ if character.is_control() || matches!(character, '\u{2028}' | '\u{2029}') => {
                write!(f, "\\u{:04x}", u32::from(character))?
            }
            _ => f.write_char(character)?,
        }
    }
    f.write_char('\'')
}

fn identifier(name: &str, f: &mut Formatter) -> fmt::Result {
    if matches!(crate::parse(name), Ok(Syntax { form: Form::Name(parsed), .. })
        if parsed.text == name)
    {
        return f.write_str(name);
    }
    f.write_char('_')?;
    quote(name, f)
}

fn list<T>(
    items: impl IntoIterator<Item = T>,
    f: &mut Formatter,
    write: impl Fn(T, &mut Formatter) -> fmt::Result,
) -> fmt::Result {
    items.into_iter().enumerate().try_for_each(|(index, item)| {
        f.write_str(if index > 0 { ", " } else { "" })?;
        write(item, f)
    })
}

fn commas<T: Display>(items: &[T]) -> impl Display {
    fmt::from_fn(move |f| list(items, f, T::fmt))
}

impl Display for Syntax {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        match &self.form {
            Form::Literal(literal) => literal.value().display(&NoModel).fmt(f),
            Form::Name(name) => name.fmt(f),
            Form::Type(name) => name.fmt(f),
            Form::Collection(kind, declared, items) => {
                write!(f, "{kind:?}")?;
                declared.iter().try_for_each(|item| write!(f, "({item})"))?;
                f.write_char('{')?;
                list(items, f, |(first, last), f| {
                    first.fmt(f)?;
                    last.iter().try_for_each(|last| write!(f, "..{last}"))
                })?;
                f.write_char('}')
            }
            Form::Tuple(fields) => write!(f, "Tuple{{{}}}", commas(fields)),
            Form::If(parts) => write!(
                f,
                "if {} then {} else {} endif",
                parts[0], parts[1], parts[2]
            ),
            Form::Let(definition, body) => write!(f, "(let {definition} in {body})"),
            Form::Operator(_, symbol, operands) => match &operands[..] {
                [left, right] => write!(f, "({left} {symbol} {right})"),
                operand => write!(f, "({symbol} {})", commas(operand)),
            },
            Form::Property(source, name) => write!(f, "{source}.{name}"),
            Form::Call(source, name, arguments) => {
                source
                    .iter()
                    .try_for_each(|source| write!(f, "{source}."))?;
                write!(f, "{name}({})", commas(arguments))
            }
            Form::Arrow(source, name, variables, arguments) => {
                let bar = if variables.is_empty() { "" } else { " | " };
                write!(
                    f,
                    "{source}->{name}({}{bar}{})",
                    commas(variables),
                    commas(arguments)
                )
            }
            Form::Iterate(source, item, accumulator, body) => {
                write!(f, "{source}->iterate(")?;
                item.iter().try_for_each(|item| write!(f, "{item}; "))?;
                write!(f, "{accumulator} | {body})")
            }
        }
    }
}

impl Display for Name {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        identifier(&self.text, f)
    }
}

impl Display for TypeName {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        match self {
            TypeName::Named(name) => name.fmt(f),
            TypeName::Collection(kind, item) => write!(f, "{kind:?}({item})"),
            TypeName::Tuple(fields) => {
                f.write_str("Tuple(")?;
                list(fields, f, |(name, field), f| write!(f, "{name} : {field}"))?;
                f.write_char(')')
            }
        }
    }
}

impl Display for Variable {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        self.name.fmt(f)?;
        self.declared
            .iter()
            .try_for_each(|declared| write!(f, " : {declared}"))
    }
}

impl Display for Definition {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        write!(f, "{} = {}", self.variable, self.value)
    }
}
