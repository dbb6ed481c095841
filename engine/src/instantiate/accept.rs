//! One scalar to what its property wants: text, a number, a date, a flag, a part's primary value or a name.

use super::Machine;
use crate::compile::template::{Member, TemplateId, Type};
use crate::data::columns::template_for;
use crate::data::dates::{self, Fault};
use crate::data::{scalars, trim};
use crate::diagnostic::{Code, Diagnostic, Position, quoted};
use crate::library::Library;
use crate::model::{Base, BlockId, ValueTypeId};
use crate::spec::Role;
use crate::store::{Cell, Number, Origin, Sameness};
use crate::text::Style;
use crate::{limits, rules};

#[derive(Clone, Copy)]
pub(super) struct Scalar<'t> {
    pub text: &'t str,
    pub style: Style,
    pub position: Position,
    /// Whether a user typed it as data, rather than a spec giving it.
    pub is_data: bool,
}

/// Whether `yes` and `no` say if a part is there, rather than being its text.
pub fn wants_flag(library: &Library, member: &Member) -> bool {
    member.role == Role::Part
        && match library.primary_path(member.create.map_or(member.content, Type::Template)).1 {
            Type::Object(block) => library.model.takes_terms(block),
            Type::Template(_) => true,
            Type::Value(_) | Type::Unknown => false,
        }
}

impl<'m> Machine<'m> {
    pub(super) fn accept(&mut self, member: &'m Member, scalar: Scalar) -> Cell {
        if scalar.text.len() > limits::CELL_SIZE {
            let message = format!(
                "`{}` has {} bytes, past the cell size limit of {}",
                member.name,
                scalar.text.len(),
                limits::CELL_SIZE
            );
            return self.report(
                scalar.position,
                Diagnostic::new(Code::Limit, message, "put long text in a document, and refer to that"),
            );
        }
        if scalar.text.is_empty() {
            return Cell::NULL;
        }
        self.accept_as(member, &member.name, scalar, 0)
    }

    /// `name` is the property that the user wrote, of which `member` may be the primary property.
    fn accept_as(&mut self, member: &'m Member, name: &str, scalar: Scalar, depth: usize) -> Cell {
        let (library, Scalar { text, style, position, .. }) = (self.library, scalar);
        if let Type::Value(value_type) = member.content {
            return self.value(value_type, name, scalar);
        }
        let is_null = style == Style::Plain && matches!(text, "null" | "Null" | "NULL");
        if member.role == Role::Part {
            let flag = scalars::flag(text).filter(|_| {
                style == Style::Boolean || (wants_flag(library, member) && library.terms.exact(text).is_none())
            });
            match flag {
                Some(true) => return self.part_with_defaults(member, position),
                Some(false) => return Cell::NULL,
                None if is_null && wants_flag(library, member) => return Cell::NULL,
                None => {}
            }
            let inner = template_for(library, member)
                .filter(|_| !matches!(member.content, Type::Object(block) if library.model.takes_terms(block)));
            match inner.and_then(|inner| Some((inner, library[inner].primary.filter(|_| depth < limits::NESTING)?))) {
                Some((inner, primary)) => {
                    let value = self.accept_as(&library[inner].members[primary], name, scalar, depth + 1);
                    return self.wrap(inner, value, Origin::Part, position);
                }
                None if matches!(member.content, Type::Template(_)) => {
                    let message = format!(
                        "`{name}` takes the properties of {}, not the single value {}",
                        library.type_name(member.content),
                        quoted(text)
                    );
                    return self.report(
                        position,
                        Diagnostic::new(Code::BadValue, message, "write a map of properties, or `true`"),
                    );
                }
                None => {}
            }
        }
        if style == Style::Boolean {
            return self.report(
                position,
                Diagnostic::new(
                    Code::BadValue,
                    format!("`{name}` takes a name, not {text}"),
                    "write the name in quotes, or leave it out",
                ),
            );
        }
        let name = self.run.store.add_text(text, position);
        self.run.names.mentioned.extend(scalar.is_data.then_some(name));
        if is_null { self.run.names.link(name, Cell::NULL, true) } else { name }
    }

    /// An instance, or for a block an object, that has just its primary value.
    pub(super) fn wrap(&mut self, template: TemplateId, value: Cell, origin: Origin, position: Position) -> Cell {
        let Some(primary) = self.library[template].primary.filter(|_| !value.is_null() && value != Cell::FAULT) else {
            return value;
        };
        if let Some(block) = self.library.block_of(template) {
            return self.wrap_in_block(block, primary, value, position);
        }
        let instance = self.new_instance(template, origin, position);
        self.run.store.set_slot(instance, primary, value);
        instance.into()
    }

    fn wrap_in_block(&mut self, block: BlockId, primary: usize, mut value: Cell, position: Position) -> Cell {
        if let Type::Object(wanted) = self.library[TemplateId(block.0)].members[primary].content {
            value = self.term(value, wanted).unwrap_or_else(|| self.undeclared(value, position));
        }
        if value == Cell::FAULT {
            return value;
        }
        let object = self.run.store.add_object(block, Sameness::Part, position);
        self.run.store.add_value(object, primary as u8, value);
        object.into()
    }

    fn part_with_defaults(&mut self, member: &Member, position: Position) -> Cell {
        match (member.own_class(), template_for(self.library, member)) {
            (Some(class), _) => self.term_object(class, position),
            (_, Some(template)) if self.library.block_of(template).is_none() => {
                self.new_instance(template, Origin::Part, position).into()
            }
            _ => self.report(
                position,
                Diagnostic::new(
                    Code::BadValue,
                    format!("`{}` has no default for `true` to stand for", member.name),
                    "give its value",
                ),
            ),
        }
    }

    fn value(&mut self, value_type: ValueTypeId, name: &str, scalar: Scalar) -> Cell {
        let (Scalar { text, style, position, .. }, base) = (scalar, self.library.model[value_type].base);
        let is_text = matches!(base, Base::String | Base::Name);
        if !is_text && (trim(text).is_empty() || (style == Style::Plain && text.eq_ignore_ascii_case("null"))) {
            return Cell::NULL;
        }
        let number = |number: Result<Number, &'static str>| {
            number.map_err(|reason| (reason, "write it with a decimal point and no separator of thousands"))
        };
        let parsed = match base {
            Base::Boolean => {
                scalars::flag(text).map(Cell::from).ok_or(("is not a flag", "write yes or no, true or false, 1 or 0"))
            }
            Base::Integer => number(scalars::integer(text, style).map(Number::Integer))
                .map(|number| self.run.store.add_number(number)),
            Base::Real => {
                number(scalars::real(text, style).map(Number::Real)).map(|number| self.run.store.add_number(number))
            }
            Base::DateTime => Ok(self.date(value_type, name, scalar)),
            _ if style == Style::Boolean => Err(("is a flag, not text", "put it in quotes")),
            Base::String | Base::Name => {
                self.warn_if_misread(name, base, scalar);
                Ok(self.run.store.add_text(text, position))
            }
        };
        match parsed {
            Ok(value) => self.checked(value, value_type, name, position),
            Err((reason, help)) => self.report(
                position,
                Diagnostic::new(Code::BadValue, format!("`{name}`: {} {reason}", quoted(text)), help),
            ),
        }
    }

    /// Text is taken as it stands, but some text may have been meant as something else.
    fn warn_if_misread(&mut self, name: &str, base: Base, Scalar { text, style, position, is_data }: Scalar) {
        let is_padded = |text: &str| {
            (text.starts_with(char::is_whitespace) || text.ends_with(char::is_whitespace)) && !trim(text).is_empty()
        };
        let (what, help) = match style {
            Style::Plain if text == "null" && is_data => {
                ("as text", "for no value, write nothing or `~`; for the text, put it in quotes")
            }
            Style::Date => (
                "from a date cell",
                "if the spreadsheet turned text into a date, format the column as text and type it again",
            ),
            Style::Number if text.len() > 15 && text.ends_with('0') && !text.contains('.') => {
                ("from a long number", "a spreadsheet keeps only 15 digits of a number; enter it as text")
            }
            Style::Quoted if is_data && base == Base::Name && is_padded(text) => {
                ("with its padding", "remove the spaces, unless they belong to it")
            }
            _ => return,
        };
        self.report(
            position,
            Diagnostic::new(Code::Interpreted, format!("`{name}` was read {what}: {}", quoted(text)), help).warning(),
        );
    }

    fn date(&mut self, value_type: ValueTypeId, name: &str, Scalar { text, position, is_data, .. }: Scalar) -> Cell {
        let strict = self.run.options.strict_dates && is_data;
        if strict || dates::is_standard(text) {
            return self.run.store.add_text(text, position);
        }
        let (reason, help) = match dates::parse(text, self.run.options.date_order) {
            Ok(date) => {
                if date.dropped_fraction {
                    let message =
                        format!("`{name}`: {} loses its fraction of a second, and becomes {}", quoted(text), date.text);
                    self.report(
                        position,
                        Diagnostic::new(
                            Code::Interpreted,
                            message,
                            "the standard counts whole seconds; round the value",
                        )
                        .warning(),
                    );
                }
                return self.run.store.add_text(&date.text, position);
            }
            Err(Fault::Ambiguous) => (
                "is ambiguous: the day or the month may come first",
                "say which with --date-order dmy or --date-order mdy",
            ),
            Err(Fault::ShortYear) => (
                "has no year of four digits",
                "write the whole year, as in 2024-03-01; --date-order settles only day and month",
            ),
            Err(Fault::NotInCalendar) => ("does not exist in the calendar", "correct the day, the month or the time"),
            Err(Fault::Unrecognised) if text.parse::<f64>().is_ok() => (
                "is a number, not a date",
                "if it is a spreadsheet's count of days, format the cell as a date; otherwise write it as 2024-03-01",
            ),
            Err(Fault::Unrecognised) => ("is not a date", rules::DATE_HELP),
        };
        self.report(position, rules::bad_date(self.library, value_type, name, text, reason, help))
    }

    /// The value, if it keeps the rules of its type.
    pub(super) fn checked(&mut self, value: Cell, value_type: ValueTypeId, name: &str, position: Position) -> Cell {
        let mut value = value;
        if let (Base::Real, Some(Number::Integer(integer))) =
            (self.library.model[value_type].base, self.run.store.number(value))
        {
            value = self.run.store.add_number(Number::Real(integer as f64));
        }
        match rules::check_value(self.view(), value, value_type, name) {
            None => value,
            Some(finding) => self.report(position, finding),
        }
    }
}
