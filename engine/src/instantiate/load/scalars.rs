//! One scalar to what its property wants: text, a number, a date, a flag, a part's primary value or a name.

use super::habits::DECIMAL_HELP;
use super::loader::Loader;
use super::notices::Scalar;
use crate::instantiate::run::Stage;
use crate::library::model::{Base, BlockId, ValueTypeId};
use crate::library::spec::Role;
use crate::library::template::{Member, Slot, TemplateId, Type};
use crate::records::shape::template_for;
use crate::records::values::numbers::Decimal;
use crate::records::values::scalars::wants_flag;
use crate::records::values::{numbers, scalars};
use crate::rules;
use crate::store::{Cell, InstanceId, Number, Origin, Sameness};
use crate::support::dates::Fault;
use crate::support::diagnostic::{Code, Diagnostic, Position, quoted};
use crate::support::text::{Style, trim};
use crate::support::{dates, limits};

impl<'m> Loader<'m, '_> {
    pub fn read_scalar(&mut self, member: &'m Member, scalar: Scalar) -> Cell {
        if scalar.text.len() > limits::CELL_SIZE {
            let message = format!(
                "`{}` has {} bytes, past the cell size limit of {}",
                member.name,
                scalar.text.len(),
                limits::CELL_SIZE
            );
            return self.report(
                scalar.position,
                Diagnostic::new(
                    Code::Limit,
                    message,
                    "put long text in a document, and refer to that",
                ),
            );
        }
        if scalar.text.is_empty() {
            return Cell::NULL;
        }
        self.plain_text(member, scalar)
            .unwrap_or_else(|| self.read_scalar_as(member, &member.name, scalar, 0))
    }

    /// The commonest scalar: text that is taken as it stands, as a value or as the name of a record.
    #[inline(always)]
    fn plain_text(&mut self, member: &Member, scalar: Scalar) -> Option<Cell> {
        let is_plain = match member.content {
            Type::Value(value_type) => {
                let own = &self.library.model[value_type];
                own.constraints.is_empty()
                    && match own.base {
                        Base::Name => scalar.is_plain_text(true),
                        Base::String => {
                            scalar.is_plain_text(false)
                                && scalars::unwritable(scalar.text).is_none()
                        }
                        _ => false,
                    }
            }
            _ => member.role == Role::Reference && scalar.is_plain_text(true),
        };
        let text = is_plain.then(|| self.run.store.add_text(scalar.text, scalar.position))?;
        if scalar.is_data && member.role == Role::Reference {
            self.loaded.names.mentioned.push(text);
        }
        Some(text)
    }

    /// `name` is the property that the user wrote, of which `member` may be the primary property.
    fn read_scalar_as(
        &mut self,
        member: &'m Member,
        name: &str,
        scalar: Scalar,
        depth: usize,
    ) -> Cell {
        let (
            library,
            Scalar {
                text,
                style,
                position,
                ..
            },
        ) = (self.library, scalar);
        if let Type::Value(value_type) = member.content {
            return self.value(member, value_type, name, scalar);
        }
        let is_null = scalar.is_null_word();
        if member.role == Role::Part {
            let flag = scalars::flag(text).filter(|_| {
                style == Style::Boolean
                    || (wants_flag(library, member) && library.terms.exact(text).is_none())
            });
            match flag {
                Some(true) => return self.part_with_defaults(member, position),
                Some(false) => return Cell::NULL,
                None if is_null && wants_flag(library, member) => return Cell::NULL,
                None => {}
            }
            let inner = template_for(library, member).filter(|_| {
                !matches!(member.content, Type::Object(block)
                    if library.model.takes_terms(block))
            });
            match inner.and_then(|inner| {
                Some((
                    inner,
                    library[inner].primary.filter(|_| depth < limits::NESTING)?,
                ))
            }) {
                Some((inner, primary)) if library[inner].members[primary].unit.is_some() => {
                    let instance = self.new_instance(inner, Origin::Part, position);
                    self.set_quantity(instance, primary, name, scalar);
                    return if self.run.store.slot(instance, primary).is_null() {
                        Cell::NULL
                    } else {
                        instance.into()
                    };
                }
                Some((inner, primary)) => {
                    let primary = &library[inner].members[primary];
                    let value = self
                        .plain_text(primary, scalar)
                        .unwrap_or_else(|| self.read_scalar_as(primary, name, scalar, depth + 1));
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
                        Diagnostic::new(
                            Code::BadValue,
                            message,
                            "write a map of properties, or `true`",
                        ),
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
        if !is_null {
            self.check_text(name, true, scalar);
        }
        let name = self.run.store.add_text(text, position);
        self.loaded
            .names
            .mentioned
            .extend(scalar.is_data.then_some(name));
        if is_null {
            self.loaded.names.link(name, Cell::NULL, true)
        } else {
            name
        }
    }

    /// Gives an instance a number, and the unit that is written after it.
    pub fn set_quantity(
        &mut self,
        instance: InstanceId,
        slot: Slot,
        name: &str,
        mut scalar: Scalar,
    ) {
        let (terms, template) = (
            &self.library.terms,
            &self.library[self.run.store[instance].template],
        );
        let (member, mut unit) = (&template.members[slot], None);
        if let Some((number, written)) =
            numbers::split_unit(scalar.value).filter(|_| scalar.style != Style::Date)
        {
            (scalar.value, unit) = (number, Some(written));
        } else if scalar.text != scalar.value {
            // A number format may show the unit.
            unit = numbers::split_unit(scalar.text)
                .map(|parts| parts.1)
                .filter(|shown| terms.labelled(shown).is_some());
        }
        let value = match (numbers::fraction(scalar.value), member.content) {
            (Some(real), Type::Value(value_type))
                if self.library.model[value_type].base == Base::Real =>
            {
                let number = self
                    .run
                    .store
                    .add_number(Number::Real(real), scalar.position);
                self.checked(number, value_type, name, scalar.position)
            }
            _ => self.read_scalar_as(member, name, scalar, 1),
        };
        self.run.store.set_slot(instance, slot, value);
        let Some((unit, unit_slot)) = unit.zip(member.unit).filter(|_| value != Cell::FAULT) else {
            return;
        };
        let unit = match self
            .run
            .store
            .text(self.run.store.slot(instance, unit_slot))
        {
            None => self.read_scalar(
                &template.members[unit_slot],
                Scalar {
                    text: unit,
                    value: unit,
                    ..scalar
                },
            ),
            Some(given)
                if given == unit
                    || terms
                        .find(given)
                        .is_ok_and(|given| terms.find(unit).is_ok_and(|own| own == given)) =>
            {
                return;
            }
            Some(given) => {
                let message = format!(
                    "`{name}`: {} has the unit {}, but {} is given beside it",
                    quoted(scalar.text),
                    quoted(unit),
                    quoted(given)
                );
                self.report(
                    scalar.position,
                    Diagnostic::new(Code::Conflict, message, "make the two agree"),
                )
            }
        };
        self.run.store.set_slot(instance, unit_slot, unit);
    }

    /// An instance, or for a block an object, that has just its primary value.
    pub fn wrap(
        &mut self,
        template: TemplateId,
        value: Cell,
        origin: Origin,
        position: Position,
    ) -> Cell {
        let Some(primary) = self.library[template]
            .primary
            .filter(|_| !value.is_null() && value != Cell::FAULT)
        else {
            return value;
        };
        if let Some(block) = self.library.block_of(template) {
            return self.wrap_in_block(block, primary, value, position);
        }
        let instance = self.new_instance(template, origin, position);
        self.run.store.set_slot(instance, primary, value);
        instance.into()
    }

    fn wrap_in_block(
        &mut self,
        block: BlockId,
        primary: usize,
        mut value: Cell,
        position: Position,
    ) -> Cell {
        let member = &self.library[TemplateId(block.0)].members[primary];
        if let Type::Object(wanted) = member.content {
            value = self
                .term(value, wanted)
                .unwrap_or_else(|| self.labelled(value, member, position));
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

    fn value(
        &mut self,
        member: &Member,
        value_type: ValueTypeId,
        name: &str,
        scalar: Scalar,
    ) -> Cell {
        let (
            Scalar {
                text,
                value,
                style,
                position,
                ..
            },
            base,
        ) = (scalar, self.library.model[value_type].base);
        let is_text = matches!(base, Base::String | Base::Name);
        if !is_text && (trim(text).is_empty() || scalar.is_null_word()) {
            return Cell::NULL;
        }
        let parsed = match base {
            Base::Boolean => scalars::flag(value).map(Cell::from).ok_or((
                "is not a flag",
                "write yes or no, true or false, 1 or 0".to_owned(),
            )),
            Base::Integer | Base::Real => self.number(base, name, scalar).map_err(|reason| {
                let help = match reason {
                    numbers::NOT_A_NUMBER if member.unit.is_some() => format!(
                        "write a number, such as 2, 0.25 m or 1/6; if it means that there is no \
                         fixed quantity, write `nulls: [{}]` in a mapping",
                        serde_json::Value::from(text)
                    ),
                    _ if reason.starts_with("is ambiguous") => DECIMAL_HELP.to_owned(),
                    _ => "write it with a decimal point and no separator of thousands".to_owned(),
                };
                (reason, help)
            }),
            Base::DateTime if style == Style::Duration => Err((
                "is a time, and holds no calendar date",
                rules::DATE_HELP.to_owned(),
            )),
            Base::DateTime => Ok(self.date(
                value_type,
                name,
                Scalar {
                    text: value,
                    ..scalar
                },
            )),
            _ if style == Style::Boolean => {
                Err(("is a flag, not text", "put it in quotes".to_owned()))
            }
            Base::String | Base::Name => {
                self.check_text(name, base == Base::Name, scalar);
                Ok(self.run.store.add_text(text, position))
            }
        };
        match parsed {
            Ok(value) => self.checked(value, value_type, name, position),
            Err((reason, help)) => self.report(
                position,
                Diagnostic::new(
                    Code::BadValue,
                    format!("`{name}`: {} {reason}", quoted(text)),
                    help,
                ),
            ),
        }
    }

    fn number(&mut self, base: Base, name: &str, scalar: Scalar) -> Result<Cell, &'static str> {
        let Scalar {
            text,
            value,
            style,
            position,
            is_data,
        } = scalar;
        let is_certain = matches!(style, Style::Number | Style::CellNumber | Style::Duration);
        let decimal = if is_certain {
            Some(Decimal::Point)
        } else {
            self.loaded.conventions.decimal
        };
        let number = match base {
            _ if style == Style::Date => return Err("is a date cell, not a number"),
            Base::Integer => Number::Integer(numbers::integer(value, decimal)?),
            _ => Number::Real(numbers::real(value, decimal)?),
        };
        if style == Style::Duration {
            let message = format!(
                "`{name}`: the time {} was read as {number} days",
                quoted(text)
            );
            self.report(
                position,
                Diagnostic::new(
                    Code::Interpreted,
                    message,
                    "for another unit, write a plain number",
                )
                .warning(),
            );
        } else if is_data && !is_certain {
            self.loaded.habits.note_number(value, position);
        }
        Ok(self.run.store.add_number(number, position))
    }

    fn date(
        &mut self,
        value_type: ValueTypeId,
        name: &str,
        Scalar {
            text,
            position,
            is_data,
            ..
        }: Scalar,
    ) -> Cell {
        let strict = self.loaded.conventions.strict_dates && is_data;
        if strict || dates::is_standard(text) {
            return self.run.store.add_text(text, position);
        }
        let (reason, help) = match dates::parse(text, self.loaded.conventions.date_order) {
            Ok(date) => {
                let doubt = date
                    .order
                    .filter(|_| is_data)
                    .and_then(|order| self.loaded.habits.note_date(name, order, position));
                self.doubt(doubt);
                if date.dropped_fraction {
                    let message = format!(
                        "`{name}`: {} loses its fraction of a second, and becomes {}",
                        quoted(text),
                        date.text
                    );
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
            Err(Fault::NotInCalendar) => (
                "does not exist in the calendar",
                "correct the day, the month or the time",
            ),
            Err(Fault::Unrecognised) if text.parse::<f64>().is_ok() => (
                "is a number, not a date",
                "if it is a spreadsheet's count of days, format the cell as a date; otherwise \
                 write it as 2024-03-01",
            ),
            Err(Fault::Unrecognised) => ("is not a date", rules::DATE_HELP),
        };
        self.report(
            position,
            rules::bad_date(self.library, value_type, name, text, reason, help),
        )
    }

    /// The value, if it keeps the rules of its type.
    pub fn checked(
        &mut self,
        value: Cell,
        value_type: ValueTypeId,
        name: &str,
        position: Position,
    ) -> Cell {
        let mut value = value;
        if let (Base::Real, Some(Number::Integer(integer))) = (
            self.library.model[value_type].base,
            self.run.store.number(value),
        ) {
            value = self
                .run
                .store
                .add_number(Number::Real(integer as f64), position);
        }
        match rules::check_value(self.view(), value, value_type, name) {
            None => value,
            Some(finding) => self.report(position, finding),
        }
    }
}
