//! How a file has written its values so far. A value that could be read in two ways is judged by the others.

use crate::records::Conventions;
use crate::records::values::numbers;
use crate::records::values::numbers::{Decimal, Evidence};
use crate::support::dates::DateOrder;
use crate::support::diagnostic::{Code, Diagnostic, Position, quoted};
use foldhash::HashMap;
use unicode_normalization::UnicodeNormalization;

#[derive(Debug, Default)]
pub struct Habits {
    /// The first number whose decimal mark is certainly a comma, and the first whose is a point.
    comma: Option<Position>,
    point: Option<Position>,
    /// The numbers such as `1.250`.
    doubtful: Vec<(Position, String)>,
    /// For each property, the order of its first date that could have only one.
    date_orders: HashMap<String, (DateOrder, Position)>,
    /// The first spelling of each name that is not ASCII, by its composed form.
    spellings: HashMap<String, (String, Position)>,
}

/// A finding, its place, and another place that bears on it.
pub type Doubt = (Diagnostic, Position, Option<Position>);

impl Habits {
    pub fn note_number(&mut self, text: &str, position: Position) {
        match numbers::evidence(text) {
            Evidence::Mark(Decimal::Comma) => _ = self.comma.get_or_insert(position),
            Evidence::Mark(Decimal::Point) => _ = self.point.get_or_insert(position),
            Evidence::Ambiguous => self.doubtful.push((position, text.to_owned())),
            Evidence::None => {}
        }
    }

    pub fn note_date(
        &mut self,
        property: &str,
        order: DateOrder,
        position: Position,
    ) -> Option<Doubt> {
        let (first, at) = *self
            .date_orders
            .entry(property.to_owned())
            .or_insert((order, position));
        let words = |order| {
            if order == DateOrder::Dmy {
                "day"
            } else {
                "month"
            }
        };
        let message = || {
            format!(
                "`{property}` has the {} first here, and the {} first in another date",
                words(order),
                words(first)
            )
        };
        let help = "see that both are right, and write all in one form, such as 2024-03-01";
        (first != order).then(|| {
            (
                Diagnostic::new(Code::Interpreted, message(), help).warning(),
                position,
                Some(at),
            )
        })
    }

    pub fn note_name(&mut self, text: &str, position: Position) -> Option<Doubt> {
        let (first, at) = self
            .spellings
            .entry(text.nfc().collect())
            .or_insert_with(|| (text.to_owned(), position));
        let message = || {
            format!(
                "{} looks like another name, but has its accents composed otherwise, so the two \
                 are not one",
                quoted(text)
            )
        };
        (first != text).then(|| {
            (
                Diagnostic::new(
                    Code::Interpreted,
                    message(),
                    "copy one spelling over the other",
                )
                .warning(),
                position,
                Some(*at),
            )
        })
    }

    /// Ends a file, and gives what is to be said of its doubtful numbers.
    pub fn close(&mut self, conventions: Conventions) -> Vec<Doubt> {
        self.date_orders.clear();
        let (comma, point) = (self.comma.take(), self.point.take());
        let contrary = if conventions.decimal == Some(Decimal::Comma) {
            point
        } else {
            comma
        };
        let is_unsettled =
            conventions.decimal.is_none() && conventions.has_semicolons && point.is_none();
        let doubt = |(position, text): (Position, String)| {
            let text = quoted(&text);
            let finding = match (conventions.decimal, contrary) {
                (None, Some(_)) => Diagnostic::new(
                    Code::BadValue,
                    format!(
                        "{text} is ambiguous: another number has a decimal comma, so its point \
                         may mark thousands"
                    ),
                    DECIMAL_HELP,
                ),
                (None, None) => Diagnostic::new(
                    Code::Interpreted,
                    format!(
                        "{text} was read with a decimal point, though files with semicolons \
                         mostly have a comma"
                    ),
                    DECIMAL_HELP,
                )
                .warning(),
                (Some(_), _) => Diagnostic::new(
                    Code::Interpreted,
                    format!(
                        "{text} was read as the decimal mark says, but another number has the \
                         other mark"
                    ),
                    "see that it is right, and write all numbers alike",
                )
                .warning(),
            };
            (finding, position, contrary)
        };
        self.doubtful
            .drain(..)
            .filter(|_| contrary.is_some() || is_unsettled)
            .map(doubt)
            .collect()
    }
}

pub const DECIMAL_HELP: &str =
    "say which with --decimal comma or --decimal point, or with `decimal` in a mapping";
