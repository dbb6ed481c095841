//! Numbers with either decimal mark, groups of thousands, fractions and units.

/// The mark between the whole number and its decimals.
#[derive(Debug, Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
#[non_exhaustive]
pub enum Decimal {
    /// As in 1.234,5
    Comma,
    /// As in 1,234.5
    Point,
}

impl Decimal {
    fn of(mark: char) -> Decimal {
        if mark == ',' {
            Decimal::Comma
        } else {
            Decimal::Point
        }
    }
}

/// What the way that a number is written says about the decimal mark of its file.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Evidence {
    None,
    Mark(Decimal),
    /// As in `1.250`, whose one mark may stand before decimals or thousands.
    Ambiguous,
}

pub const NOT_A_NUMBER: &str = "is not a number";
const GROUP_MARKS: [char; 8] = ['.', ',', '\'', '’', ' ', '\u{a0}', '\u{202f}', '\u{2009}'];

fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

fn could_start_groups(digits: &str) -> bool {
    digits.len() <= 3 && is_digits(digits) && !digits.starts_with('0')
}

pub fn evidence(text: &str) -> Evidence {
    let text = text.trim().trim_start_matches(['-', '+', '\u{2212}']);
    let Some((at, mark)) = text
        .char_indices()
        .rfind(|found| matches!(found.1, '.' | ','))
    else {
        return Evidence::None;
    };
    let (whole, fraction) = (&text[..at], &text[at + 1..]);
    if whole.contains(mark) {
        Evidence::Mark(Decimal::of(if mark == ',' { '.' } else { ',' }))
    } else if could_start_groups(whole) && fraction.len() == 3 && is_digits(fraction) {
        Evidence::Ambiguous
    } else {
        Evidence::Mark(Decimal::of(mark))
    }
}

/// Rewrites a number with a decimal point and no grouping, or says why it cannot be done safely.
fn plain(text: &str, decimal: Option<Decimal>) -> Result<String, &'static str> {
    let text = text.trim().replace('\u{2212}', "-");
    let mark = match (evidence(&text), decimal) {
        (Evidence::Mark(mark), _) | (Evidence::Ambiguous, Some(mark)) => mark,
        (Evidence::Ambiguous, None) if text.contains(',') => {
            return Err("is ambiguous: its comma may mark decimals or thousands");
        }
        _ => Decimal::Point,
    };
    let halves = text.rsplit_once(if mark == Decimal::Comma { ',' } else { '.' });
    let (whole, fraction) = halves.unwrap_or((&text, ""));
    let digits = whole.trim_start_matches(['-', '+']);
    let groups: Vec<_> = digits.split(GROUP_MARKS).collect();
    if groups.len() > 1
        && !(could_start_groups(groups[0]) && groups[1..].iter().all(|group| group.len() == 3))
    {
        return Err(NOT_A_NUMBER);
    }
    let sign = &whole[..whole.len() - digits.len()];
    Ok([
        sign,
        &groups.concat(),
        if halves.is_some() { "." } else { "" },
        fraction,
    ]
    .concat())
}

pub fn real(text: &str, decimal: Option<Decimal>) -> Result<f64, &'static str> {
    // These are the words of XML Schema, which an exchange file may hold.
    let parsed = match text {
        "INF" | "-INF" | "NaN" => return text.parse().map_err(|_| NOT_A_NUMBER),
        _ if is_digits(text) => text.parse(),
        _ => plain(text, decimal)?.parse(),
    };
    parsed
        .ok()
        .filter(|real: &f64| real.is_finite())
        .ok_or(NOT_A_NUMBER)
}

pub fn integer(text: &str, decimal: Option<Decimal>) -> Result<i64, &'static str> {
    if decimal.is_none() && evidence(text) == Evidence::Ambiguous && text.contains('.') {
        return Err("is ambiguous: its point may mark decimals or thousands");
    }
    let plain = plain(text, decimal)?;
    let (whole, fraction) = plain.split_once('.').unwrap_or((&plain, ""));
    let exact = whole
        .parse()
        .ok()
        .filter(|_| fraction.bytes().all(|digit| digit == b'0'));
    let scientific = || {
        plain.parse().ok().filter(|real: &f64| {
            plain.contains(['e', 'E']) && real.fract() == 0.0 && real.abs() < 9e15
        })
    };
    exact
        .or_else(|| scientific().map(|real| real as i64))
        .ok_or("is not a whole number of at most 18 digits")
}

/// The value of `1/6`, `1 1/2` or `2½`.
pub fn fraction(text: &str) -> Option<f64> {
    let text = text.trim();
    let (sign, text) = text
        .strip_prefix('-')
        .map_or((1.0, text), |rest| (-1.0, rest));
    let number = |text: &str| {
        text.trim()
            .parse::<f64>()
            .ok()
            .filter(|_| is_digits(text.trim()))
    };
    let (whole, part) = match text.split_once(['/', '\u{2044}']) {
        Some((above, below)) => {
            let (whole, above) = above.trim().rsplit_once(' ').unwrap_or(("", above));
            (whole, number(above)? / number(below)?)
        }
        None => {
            let (at, last) = text.char_indices().next_back()?;
            (&text[..at], vulgar_fraction(last)?)
        }
    };
    let whole = if whole.is_empty() {
        0.0
    } else {
        number(whole)?
    };
    Some(sign * (whole + part)).filter(|value| value.is_finite())
}

fn vulgar_fraction(character: char) -> Option<f64> {
    const FRACTIONS: [(char, f64); 6] = [
        ('½', 0.5),
        ('¼', 0.25),
        ('¾', 0.75),
        ('⅓', 1.0 / 3.0),
        ('⅔', 2.0 / 3.0),
        ('⅛', 0.125),
    ];
    FRACTIONS
        .iter()
        .find(|known| known.0 == character)
        .map(|known| known.1)
}

/// The number and the unit of `0.25 m` or `4pcs`.
pub fn split_unit(text: &str) -> Option<(&str, &str)> {
    let is_exponent = |at: usize| {
        let after = text[at..]
            .strip_prefix(['e', 'E'])
            .map(|rest| rest.trim_start_matches(['-', '+']));
        after.is_some_and(|rest| rest.starts_with(|c: char| c.is_ascii_digit()))
    };
    let starts_unit = |&(at, c): &(usize, char)| {
        (c.is_alphabetic() || matches!(c, '%' | '°' | '"')) && !is_exponent(at)
    };
    let (at, _) = text.char_indices().find(starts_unit)?;
    Some((text[..at].trim(), text[at..].trim()))
        .filter(|(number, _)| number.contains(char::is_numeric))
}
