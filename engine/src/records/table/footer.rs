//! Tells totals and footers from records.

use crate::records::formats::Row;
use crate::records::values::numbers;
use crate::records::values::numbers::Decimal;
use crate::support::text::{Node, loosely};

/// In English, Swedish and German, without their spaces.
const TOTALS: [&str; 19] = [
    "total",
    "totals",
    "subtotal",
    "grandtotal",
    "sum",
    "totalsum",
    "summa",
    "totalt",
    "delsumma",
    "totalsumma",
    "summatotalt",
    "summe",
    "gesamt",
    "gesamtsumme",
    "zwischensumme",
    "insgesamt",
    "endsumme",
    "gesamtergebnis",
    "ergebnis",
];

/// What the records above a row have been like.
#[derive(Default)]
pub struct Records {
    pub count: usize,
    /// Whether one had a space in its key.
    pub has_spaced_key: bool,
}

fn is_figure(cell: &Node) -> bool {
    let digits = |text: &str| text.trim_matches(|c: char| !c.is_ascii_digit()).to_owned();
    cell.value().is_none_or(|text| {
        text.len() <= digits(text).len() + 5
            && numbers::real(&digits(text), Some(Decimal::Point)).is_ok()
    })
}

/// Whether a row has a word for a total, and otherwise only figures. Without a figure, the word may be a name.
pub fn is_total(row: &Row, key: Option<usize>) -> bool {
    let mut filled = row
        .cells
        .iter()
        .enumerate()
        .filter(|(_, cell)| !cell.is_null());
    let Some((column, label)) = filled
        .next()
        .and_then(|(column, cell)| Some((column, cell.text()?)))
    else {
        return false;
    };
    if !label.starts_with([
        'T', 't', 'S', 's', 'G', 'g', 'D', 'd', 'Z', 'z', 'I', 'i', 'E', 'e',
    ]) || label.len() > 40
    {
        return false;
    }
    let lacks_key = key.is_some_and(|key| row.is_empty_at(key));
    let is_word = |text: &str| {
        TOTALS
            .iter()
            .any(|total| total.len() <= text.len() && *total == loosely(text.trim_end_matches(':')))
    };
    // `Total cost` is a total only in a row that could be no record.
    let is_label = is_word(label) || (lacks_key && label.split_whitespace().any(is_word));
    let is_key_after = key.is_some_and(|key| key != column && !lacks_key);
    is_label
        && !is_key_after
        && (row.filled() > 1 || lacks_key)
        && filled.all(|(_, cell)| is_figure(cell))
}

/// Whether a row is no record, provided that no record comes after it.
pub fn may_be_footer(row: &Row, key: Option<usize>, after_gap: bool, above: &Records) -> bool {
    let Some(first) = row
        .cells
        .iter()
        .position(|cell| !cell.is_null())
        .filter(|_| above.count > 0)
    else {
        return false;
    };
    let (label, lacks_key) = (
        row.text(first).unwrap_or_default(),
        key.is_some_and(|key| row.is_empty_at(key)),
    );
    let is_remark = first == 0 && label.contains(' ') && !above.has_spaced_key;
    if !(after_gap || lacks_key || is_remark || label.ends_with(':')) {
        return false;
    }
    match row.filled() {
        1 | 2 if label.ends_with(':') => after_gap || lacks_key,
        1 if lacks_key => after_gap || is_remark,
        1 => {
            key.is_some()
                && is_remark
                && (after_gap || label.contains(": ") || label.split(' ').count() > 3)
        }
        2 => after_gap && first == 0 && label.contains(' ') && lacks_key,
        _ => false,
    }
}
