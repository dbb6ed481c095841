//! What a cell holds, and what its number format shows.

use crate::support::diagnostic::quoted;
use crate::support::text::{Formatted, Kind, Style, trim};
use ssfmt::ast::{DatePart, FormatPart};
use ssfmt::{DateSystem, FormatOptions, NumberFormat};

/// The first day that no spreadsheet has, 1 January 10000.
const LAST_DAY: f64 = 2_958_466.0;
/// A spreadsheet shows this many digits of a number.
const DIGITS: usize = 15;
/// Excel takes no longer code.
const CODE_LENGTH: usize = 255;

#[derive(Debug, Clone, Copy, Default, PartialEq)]
enum Meaning {
    #[default]
    Number,
    Date,
    Time,
}

#[derive(Debug, Clone, Default)]
pub struct CellFormat {
    /// `None` where the value shows as it is, or as the reader's own country writes it.
    code: Option<NumberFormat>,
    meaning: Meaning,
    pub indent: usize,
}

impl CellFormat {
    /// The format with a number that every workbook knows.
    pub fn built_in(id: u32) -> CellFormat {
        match id {
            14 | 22 | 27..=31 | 34..=36 | 50..=58 => CellFormat {
                meaning: Meaning::Date,
                ..CellFormat::default()
            },
            32 | 33 => CellFormat::new("h:mm:ss"),
            _ => CellFormat::new(ssfmt::format_code_from_id(id).unwrap_or_default()),
        }
    }

    pub fn new(code: &str) -> CellFormat {
        let is_plain = code.is_empty()
            || code == "@"
            || code.eq_ignore_ascii_case("general")
            || code.len() > CODE_LENGTH;
        let Some(code) = (!is_plain)
            .then(|| NumberFormat::parse(code).ok())
            .flatten()
        else {
            return CellFormat::default();
        };
        let parts = code
            .sections()
            .first()
            .map_or(&[][..], |section| &section.parts);
        let is_clock = |part: &FormatPart| {
            use DatePart::{Hour, Hour2, Minute, Minute2, Second, Second2, SubSecond};
            !matches!(part, FormatPart::DatePart(part)
                if !matches!(part, Hour | Hour2 | Minute | Minute2 | Second | Second2 | SubSecond(_)))
        };
        let meaning = match parts.iter().any(FormatPart::is_date_part) {
            false => Meaning::Number,
            true if parts.iter().all(is_clock)
                || parts
                    .iter()
                    .any(|part| matches!(part, FormatPart::Elapsed(_))) =>
            {
                Meaning::Time
            }
            true => Meaning::Date,
        };
        CellFormat {
            code: Some(code),
            meaning,
            indent: 0,
        }
    }

    /// A cell of text.
    pub fn text(&self, content: &str) -> Kind<'static> {
        match self.code.as_ref().filter(|code| {
            code.sections()
                .iter()
                .any(|section| section.has_text_placeholder())
        }) {
            Some(code) if !trim(content).is_empty() => formatted(
                &code.format_text(trim(content), &FormatOptions::default()),
                trim(content).to_owned(),
                Style::Cell,
            ),
            _ => text(content),
        }
    }

    /// A cell that holds a number, given as it is stored.
    pub fn number(&self, stored: &str, from_1904: bool) -> Kind<'static> {
        let Some(number) = stored
            .trim()
            .parse::<f64>()
            .ok()
            .filter(|number| number.is_finite())
        else {
            return Kind::Faulty(format!("holds {}, which is no number", quoted(stored)));
        };
        let (value, date_system) = (
            digits(stored.trim(), number),
            if from_1904 {
                DateSystem::Date1904
            } else {
                DateSystem::Date1900
            },
        );
        let is_shown = match self.meaning {
            // No format can show more digits than a double has.
            Meaning::Number => number.abs() < 1e15 && (number == 0.0 || number.abs() > 1e-15),
            Meaning::Date | Meaning::Time => (0.0..LAST_DAY).contains(&number),
        };
        let options = FormatOptions {
            date_system,
            ..FormatOptions::default()
        };
        let shown = self
            .code
            .as_ref()
            .filter(|_| is_shown)
            .and_then(|code| code.try_format(number, &options).ok())
            .unwrap_or_default();
        match (self.meaning, date(number, from_1904)) {
            (Meaning::Number, _) => formatted(&shown, value, Style::CellNumber),
            (Meaning::Date, Some(date)) => formatted(&shown, date, Style::Date),
            (Meaning::Date, None) if !(0.0..1.0).contains(&number) => {
                Kind::Faulty("is formatted as a date, but holds no calendar date".into())
            }
            _ => formatted(&shown, value, Style::Duration),
        }
    }
}

pub fn text(content: &str) -> Kind<'static> {
    match trim(content) {
        "" => Kind::Null,
        content => Kind::Scalar(content.to_owned().into(), Style::Cell),
    }
}

pub fn flag(is_true: bool) -> Kind<'static> {
    text(if is_true { "TRUE" } else { "FALSE" })
}

pub fn error(value: &str) -> Kind<'static> {
    Kind::Faulty(format!("holds the error {value}"))
}

pub fn uncalculated() -> Kind<'static> {
    Kind::Faulty("has a formula that was never calculated".into())
}

/// A value and what is shown of it. A format that shows nothing hides no value.
pub fn formatted(shown: &str, value: String, style: Style) -> Kind<'static> {
    match trim(shown) {
        shown if shown.is_empty() || shown == value => Kind::Scalar(value.into(), style),
        shown => Kind::Formatted(Box::new(Formatted {
            shown: shown.to_owned(),
            value,
            style,
        })),
    }
}

/// A number as its user knows it: a whole one with the digits in the file, and 0.1 + 0.2 as 0.3.
pub fn digits(stored: &str, number: f64) -> String {
    if stored.len() > DIGITS
        && stored
            .trim_start_matches('-')
            .bytes()
            .all(|byte| byte.is_ascii_digit())
    {
        stored.to_owned()
    } else if number.fract() == 0.0 {
        number.to_string()
    } else {
        format!("{number:.*e}", DIGITS - 1)
            .parse()
            .unwrap_or(number)
            .to_string()
    }
}

/// A count of days as ISO 8601 text.
fn date(days: f64, from_1904: bool) -> Option<String> {
    // Spreadsheets count a 29 February 1900, which there was not.
    let epoch = match days {
        _ if !(1.0..LAST_DAY).contains(&days) => return None,
        _ if from_1904 => jiff::civil::date(1904, 1, 1),
        ..60.0 => jiff::civil::date(1899, 12, 31),
        ..61.0 => return None,
        _ => jiff::civil::date(1899, 12, 30),
    };
    let moment = epoch
        .at(0, 0, 0, 0)
        .checked_add(jiff::SignedDuration::from_millis(
            (days * 86_400_000.0).round() as i64,
        ))
        .ok()?;
    Some(moment.to_string().trim_end_matches("T00:00:00").to_owned())
}
