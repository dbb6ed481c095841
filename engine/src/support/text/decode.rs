//! Bytes to text, in whatever encoding they were saved.

use super::encoding::Encoding;
use crate::support::diagnostic::{Code, Diagnostic, Severity, Source, quoted};
use crate::support::limits;
use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{UTF_16BE, UTF_16LE, WINDOWS_1252};
use std::path::Path;
use std::sync::Arc;

/// Reads a spec or a reference data file.
pub fn read(path: &Path, diagnostics: &mut Vec<Diagnostic>) -> Result<Arc<Source>, Diagnostic> {
    let bytes =
        std::fs::read(path).map_err(|error| Diagnostic::io("read", path.display(), &error))?;
    decode(&path.display().to_string(), bytes, None, diagnostics)
}

/// Decodes XML by its byte order mark, else as its declaration says, else as UTF-8.
pub fn xml(
    name: &str,
    bytes: Vec<u8>,
    diagnostics: &mut Vec<Diagnostic>,
) -> Result<Arc<Source>, Diagnostic> {
    let start = String::from_utf8_lossy(&bytes[..bytes.len().min(200)]).into_owned();
    let declaration = start
        .trim_start_matches('\u{feff}')
        .strip_prefix("<?xml")
        .and_then(|rest| rest.split("?>").next());
    let Some(label) =
        declaration.and_then(|text| text.split("encoding").nth(1)?.split(['"', '\'']).nth(1))
    else {
        // UTF-16 shows in its first bytes.
        let told = (!bytes.iter().take(4).any(|&byte| byte == 0)).then_some(Encoding::UTF_8);
        return decode(name, bytes, told, diagnostics);
    };
    let refusal = |message: String, help: &str| {
        let at = start.find(label).unwrap_or(0);
        Diagnostic::new(Code::Encoding, message, help)
            .at(&Source::new(name, start.clone()).span(at..at + label.len()))
    };
    // The web takes these names for windows-1252, but XML does not.
    match (
        label.to_lowercase().replace(['-', '_'], "").as_str(),
        Encoding::named(label),
    ) {
        _ if start.starts_with('\u{feff}') => decode(name, bytes, None, diagnostics),
        ("iso88591" | "latin1" | "l1", _) => Ok(Source::new(
            name,
            encoding_rs::mem::decode_latin1(&bytes).into_owned(),
        )),
        ("usascii" | "ascii", _) if !bytes.is_ascii() => {
            let at = bytes.iter().take_while(|byte| byte.is_ascii()).count();
            let source = Source::new(name, String::from_utf8_lossy(&bytes).into_owned());
            let help =
                "declare the encoding that the file has, or write the character as a reference";
            Err(Diagnostic::new(
                Code::Encoding,
                "the file says that it is ASCII, and this is not",
                help,
            )
            .at(&source.span(at..at)))
        }
        (_, Some(Encoding::Web(web)))
            if !web.is_ascii_compatible() && web != encoding_rs::ISO_2022_JP =>
        {
            Err(refusal(
                format!("the file says that it is {label}, and is not"),
                "declare the encoding that it has, which is likely UTF-8",
            ))
        }
        (_, Some(encoding)) => decode(name, bytes, Some(encoding), diagnostics),
        (_, None) => Err(refusal(
            format!("{} is no known encoding", quoted(label)),
            "ask for the file as UTF-8",
        )),
    }
}

/// Decodes by the byte order mark, else as told, else as UTF-8, else by a guess, which is announced.
pub fn decode(
    name: &str,
    mut bytes: Vec<u8>,
    told: Option<Encoding>,
    diagnostics: &mut Vec<Diagnostic>,
) -> Result<Arc<Source>, Diagnostic> {
    if bytes.len() > limits::INPUT_SIZE {
        return Err(too_large(name));
    }
    if let Some(text) = utf32(&bytes) {
        return Ok(Source::new(name, text));
    }
    let marked = encoding_rs::Encoding::for_bom(&bytes).map(|(encoding, length)| {
        bytes.drain(..length);
        Encoding::Web(encoding)
    });
    let known = marked.or(told).or_else(|| unmarked_utf16(&bytes));
    if known.is_none_or(|encoding| encoding == Encoding::UTF_8) {
        match String::from_utf8(bytes) {
            Ok(text) => return Ok(Source::new(name, text)),
            Err(error) => bytes = error.into_bytes(),
        }
    }
    let encoding = known.unwrap_or_else(|| guess(&bytes));
    let (text, is_whole) = encoding.decode(&bytes);
    let source = Source::new(name, text);
    if !is_whole {
        let end = source.text.len();
        let help =
            "save the whole file as UTF-8, or name its encoding, as in --encoding windows-1252";
        let message = format!("the bytes here are not {} text", encoding.name());
        return Err(Diagnostic::new(Code::Encoding, message, help).at(&source.span(end..end)));
    }
    if known.is_some() && marked.or(told).is_none() {
        let message = format!(
            "{name} has no byte order mark; its encoding was guessed to be {}",
            encoding.name()
        );
        let help = format!(
            "confirm with --encoding {}, or name another",
            encoding.name()
        );
        diagnostics
            .push(Diagnostic::new(Code::Encoding, message, help).with_severity(Severity::Note));
    } else if known.is_none() {
        let first = source
            .text
            .char_indices()
            .find(|(_, c)| !c.is_ascii())
            .map_or(0..0, |(at, c)| at..at + c.len_utf8());
        let (letter, name) = (quoted(&source.text[first.clone()]), encoding.name());
        let message = format!(
            "the file is not UTF-8; its encoding was guessed to be {name}, which gives {letter} \
             here"
        );
        let help = format!(
            "if this letter looks right, confirm with --encoding {}; if not, name another, such \
             as cp850 for a file from DOS or windows-1250 for Central Europe",
            encoding.name()
        );
        diagnostics.push(
            Diagnostic::new(Code::Encoding, message, help)
                .at(&source.span(first))
                .warning(),
        );
    }
    Ok(source)
}

pub fn too_large(name: &str) -> Diagnostic {
    let message = format!(
        "{name} takes the run past the input size limit of {} bytes",
        limits::INPUT_SIZE
    );
    Diagnostic::new(Code::Limit, message, "split the data over several runs")
}

fn guess(bytes: &[u8]) -> Encoding {
    // Mostly good UTF-8 is damaged or mixed, and a code page would garble the good part.
    let (mut good, mut bad) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        good += chunk.valid().chars().filter(|c| !c.is_ascii()).count();
        bad += usize::from(!chunk.invalid().is_empty());
    }
    if good >= bad {
        return Encoding::UTF_8;
    }
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    let lines = bytes
        .split_inclusive(|&byte| byte == b'\n')
        .filter(|line| !line.is_ascii());
    lines
        .take(10_000)
        .for_each(|line| _ = detector.feed(line, false));
    detector.feed(b"", true);
    let guess = detector.guess(None, Utf8Detection::Deny);
    // A few accented letters are too little to go by, and the Western code page is by far the most common.
    let western = |c: char| {
        c.is_ascii() || "àáâäåæçèéêëíîïñóôöøúûüßÀÁÂÄÅÆÇÈÉÑÓÖØÚÜ°µ±²³–—‘’“”€\u{a0}".contains(c)
    };
    let is_western = |encoding: Encoding| encoding.decode(bytes).0.chars().all(western);
    if bad < 20 && is_western(Encoding::Web(WINDOWS_1252)) {
        Encoding::Web(WINDOWS_1252)
    } else if bytes.iter().all(|&byte| byte < 0xa6 || byte == 0xe1)
        && !is_western(Encoding::Web(WINDOWS_1252))
        && guess == WINDOWS_1252
        && is_western(Encoding::Dos(850))
    {
        // DOS has its letters where Windows has punctuation.
        Encoding::Dos(850)
    } else {
        Encoding::Web(guess)
    }
}

/// Text that is mostly ASCII has a zero in every other byte as UTF-16, and no other encoding has zeros.
fn unmarked_utf16(bytes: &[u8]) -> Option<Encoding> {
    let start = &bytes[..bytes.len().min(1024)];
    let zeros = |offset: usize| {
        start
            .iter()
            .skip(offset)
            .step_by(2)
            .filter(|&&byte| byte == 0)
            .count()
    };
    match (zeros(0), zeros(1)) {
        (even, odd) if odd > start.len() / 8 && odd > 4 * even => Some(Encoding::Web(UTF_16LE)),
        (even, odd) if even > start.len() / 8 && even > 4 * odd => Some(Encoding::Web(UTF_16BE)),
        _ => None,
    }
}

fn utf32(bytes: &[u8]) -> Option<String> {
    let (units, []) = bytes.as_chunks::<4>() else {
        return None;
    };
    let number = match units.first()? {
        [0xFF, 0xFE, 0, 0] => u32::from_le_bytes,
        [0, 0, 0xFE, 0xFF] => u32::from_be_bytes,
        _ => return None,
    };
    units[1..]
        .iter()
        .map(|&unit| char::from_u32(number(unit)))
        .collect()
}
