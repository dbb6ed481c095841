//! Dates as people type them, to the one form that the standard allows: `2024-03-01T00:00:00Z`.

use jiff::civil::DateTime;
use jiff::{SignedDuration, civil};
use regex::{Captures, Regex};
use std::sync::LazyLock;

/// How to read a date such as `03/04/2024`.
#[derive(Debug, Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
#[non_exhaustive]
pub enum DateOrder {
    /// Day, month, year
    Dmy,
    /// Month, day, year
    Mdy,
    /// Year, month, day
    Ymd,
}

#[derive(Debug, PartialEq, Eq)]
pub enum Fault {
    Unrecognised,
    NotInCalendar,
    Ambiguous,
    ShortYear,
}

pub struct Date {
    pub text: String,
    pub dropped_fraction: bool,
    /// The order that it must have, if it is written in digits with the year last.
    pub order: Option<DateOrder>,
}

/// Whether text has the standard's form and is a moment that exists.
pub fn is_standard(text: &str) -> bool {
    let shaped = text.len() == 20
        && text
            .bytes()
            .zip("0000-00-00T00:00:00Z".bytes())
            .all(|(byte, form)| {
                if form == b'0' {
                    byte.is_ascii_digit()
                } else {
                    byte == form
                }
            });
    let two = |at: usize| text[at..at + 2].parse().unwrap_or(-1);
    shaped
        && text[..4].parse().is_ok_and(|year| {
            year > 0 && DateTime::new(year, two(5), two(8), two(11), two(14), two(17), 0).is_ok()
        })
}

/// Whether text is an `xs:dateTime`, which may have a fraction and any offset or none.
pub fn is_schema_date_time(text: &str) -> bool {
    static REST: LazyLock<Option<Regex>> = LazyLock::new(|| {
        Regex::new(r"^(\.[0-9]+)?(Z|[+-]((0[0-9]|1[0-3]):[0-5][0-9]|14:00))?$").ok()
    });
    text.split_at_checked(19).is_some_and(|(moment, rest)| {
        is_standard(&format!("{}Z", moment.replace("T24:00:00", "T00:00:00")))
            && REST.as_ref().is_some_and(|form| form.is_match(rest))
    })
}

static FORM: LazyLock<Option<Regex>> = LazyLock::new(|| {
    let weekday = r"(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? +)?";
    let field = r"([0-9]{1,4}(?:st|nd|rd|th)?|[a-zä]{3,9})";
    let date = format!(
        r"(?:([0-9]{{4}})([0-9]{{2}})([0-9]{{2}})|{field}[-/., ]+{field}[-/., ]+([0-9]{{1,4}}))"
    );
    let clock =
        r"(?<h>[0-9]{1,2})(?::(?<m>[0-9]{2})(?::(?<s>[0-9]{2}))?|(?<bm>[0-9]{2})(?<bs>[0-9]{2})?)";
    let time = format!(r"(?:(?:t|,? +){clock}(?:[.,](?<f>[0-9]+))? *(?<half>am|pm)?)?");
    let zone = r" *(?:z|utc|gmt)?(?:(?<sign>[-+])(?<zh>[0-9]{2}):?(?<zm>[0-5][0-9])?)?";
    Regex::new(&format!("^{weekday}{date}{time}{zone}$")).ok()
});

const MONTHS: [&str; 12] = [
    "january januari januar",
    "february februari februar",
    "march mars märz",
    "april",
    "may maj mai",
    "june juni",
    "july juli",
    "august augusti",
    "september",
    "october oktober",
    "november",
    "december dezember",
];

pub fn parse(text: &str, order: Option<DateOrder>) -> Result<Date, Fault> {
    let text = text.trim().to_lowercase().replace(char::is_whitespace, " ");
    let found = FORM
        .as_ref()
        .and_then(|form| form.captures(&text))
        .ok_or(Fault::Unrecognised)?;
    let fields = [1, 2, 3].map(|at| {
        found
            .get(at)
            .or(found.get(at + 3))
            .map_or("", |field| field.as_str())
    });
    let day = day(fields, order)?;
    let is_zero = |name| {
        found
            .name(name)
            .is_none_or(|digits| digits.as_str().bytes().all(|digit| digit == b'0'))
    };
    let is_end_of_day = found.name("h").is_some_and(|hour| hour.as_str() == "24")
        && found.name("half").is_none()
        && ["m", "s", "bm", "bs", "f"].into_iter().all(is_zero);
    let local = match is_end_of_day {
        true => day.tomorrow().map_err(|_| Fault::NotInCalendar)?.into(),
        false => day.to_datetime(time(&found)?),
    };
    let number = |name| {
        found
            .name(name)
            .and_then(|digits| digits.as_str().parse::<i64>().ok())
            .unwrap_or(0)
    };
    let sign = if found.name("sign").is_some_and(|sign| sign.as_str() == "-") {
        -1
    } else {
        1
    };
    // `9:30-10:30` is a range of times, and `2024-03-01-0001` a serial number. An offset follows a time with seconds, a
    // `T`, a space or the name of a zone; after a date alone, it has a colon, as in XML Schema.
    let offset = found.name("sign").map(|sign| text.split_at(sign.start()));
    let is_doubtful = offset.is_some_and(|(before, offset)| match found.name("h") {
        None => !offset.contains(':'),
        Some(hour) => {
            let is_marked =
                text[..hour.start()].ends_with('t') || before.ends_with([' ', 'z', 'c', 't']);
            offset.starts_with('-') && !is_marked && found.name("s").is_none()
        }
    });
    if number("zh") > 14 || number("zm") % 15 != 0 || is_doubtful {
        return Err(Fault::Unrecognised);
    }
    let utc = local
        .checked_sub(SignedDuration::from_mins(
            sign * (60 * number("zh") + number("zm")),
        ))
        .ok()
        .filter(|utc| utc.year() > 0);
    let dropped_fraction = found
        .name("f")
        .is_some_and(|digits| digits.as_str().bytes().any(|digit| digit != b'0'));
    let order = match fields.map(|field| field.parse::<u16>().ok().filter(|_| field.len() <= 2)) {
        [Some(13..), Some(_), None] => Some(DateOrder::Dmy),
        [Some(_), Some(13..), None] => Some(DateOrder::Mdy),
        _ => None,
    };
    Ok(Date {
        text: format!("{}Z", utc.ok_or(Fault::NotInCalendar)?),
        dropped_fraction,
        order,
    })
}

fn day([first, second, third]: [&str; 3], order: Option<DateOrder>) -> Result<civil::Date, Fault> {
    let named = |field: &str| {
        MONTHS
            .iter()
            .position(|names| names.split(' ').any(|name| name.starts_with(field)))
    };
    let number = |field: &str| {
        field
            .trim_end_matches(char::is_alphabetic)
            .parse::<i16>()
            .map_err(|_| Fault::Unrecognised)
    };
    let [year, month, day] = match order {
        _ if first.len() == 4 && first.parse::<i16>().is_ok() => [first, second, third],
        _ if third.len() != 4 => return Err(Fault::ShortYear),
        _ if named(first).is_some() => [third, first, second],
        _ if named(second).is_some() => [third, second, first],
        Some(DateOrder::Dmy) => [third, second, first],
        Some(DateOrder::Mdy) => [third, first, second],
        _ if number(first)? > 12 || number(first)? == number(second)? => [third, second, first],
        _ if number(second)? > 12 => [third, first, second],
        _ => return Err(Fault::Ambiguous),
    };
    let month = named(month).map_or_else(|| number(month), |index| Ok(index as i16 + 1))?;
    let small = |number: i16| i8::try_from(number).map_err(|_| Fault::NotInCalendar);
    civil::Date::new(number(year)?, small(month)?, small(number(day)?)?)
        .map_err(|_| Fault::NotInCalendar)
}

fn time(found: &Captures) -> Result<civil::Time, Fault> {
    let number = |names: &[&str]| {
        names
            .iter()
            .find_map(|name| found.name(name))
            .and_then(|digits| digits.as_str().parse::<i8>().ok())
    };
    let (hour, second) = (number(&["h"]).unwrap_or(0), number(&["s", "bs"]));
    let hour = match found.name("half").map(|half| half.as_str()) {
        _ if found.name("f").is_some() && second.is_none() => return Err(Fault::Unrecognised),
        Some(_) if !(1..=12).contains(&hour) => return Err(Fault::NotInCalendar),
        Some(half) => hour % 12 + if half == "pm" { 12 } else { 0 },
        None => hour,
    };
    civil::Time::new(
        hour,
        number(&["m", "bm"]).unwrap_or(0),
        second.unwrap_or(0),
        0,
    )
    .map_err(|_| Fault::NotInCalendar)
}
