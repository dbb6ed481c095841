//! Bytes to text, in whatever encoding they were saved.

use crate::diagnostic::{Code, Diagnostic, Severity, Source};
use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{DecoderResult, Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};
use std::path::Path;
use std::sync::Arc;

/// Reads a spec or a reference data file.
pub fn read(path: &Path, diagnostics: &mut Vec<Diagnostic>) -> Result<Arc<Source>, Diagnostic> {
    let bytes = std::fs::read(path).map_err(|error| Diagnostic::io("read", path.display(), &error))?;
    decode(&path.display().to_string(), bytes, None, diagnostics)
}

/// Decodes by the byte order mark, else as told, else as UTF-8, else by a guess, which is announced.
pub fn decode(
    name: &str,
    mut bytes: Vec<u8>,
    told: Option<&'static Encoding>,
    diagnostics: &mut Vec<Diagnostic>,
) -> Result<Arc<Source>, Diagnostic> {
    if bytes.len() > crate::limits::INPUT_SIZE {
        return Err(too_large(name));
    }
    if let Some(text) = utf32(&bytes) {
        return Ok(Source::new(name, text));
    }
    let marked = Encoding::for_bom(&bytes).map(|(encoding, length)| {
        bytes.drain(..length);
        encoding
    });
    let known = marked.or(told).or_else(|| unmarked_utf16(&bytes));
    if known.is_none_or(|encoding| encoding == UTF_8) {
        match String::from_utf8(bytes) {
            Ok(text) => return Ok(Source::new(name, text)),
            Err(error) => bytes = error.into_bytes(),
        }
    }
    let encoding = known.unwrap_or_else(|| guess(&bytes));
    let mut decoder = encoding.new_decoder_without_bom_handling();
    let mut text = String::with_capacity(decoder.max_utf8_buffer_length_without_replacement(bytes.len()).unwrap_or(0));
    let (result, _) = decoder.decode_to_string_without_replacement(&bytes, &mut text, true);
    let source = Source::new(name, text);
    if result != DecoderResult::InputEmpty {
        let end = source.text.len();
        let help = "save the whole file as UTF-8, or name its encoding, as in --encoding windows-1252";
        let message = format!("the bytes here are not {} text", encoding.name());
        return Err(Diagnostic::new(Code::Encoding, message, help).at(&source.span(end..end)));
    }
    if known.is_some() && marked.or(told).is_none() {
        let message = format!("{name} has no byte order mark; its encoding was guessed to be {}", encoding.name());
        let help = format!("confirm with --encoding {}, or name another", encoding.name());
        diagnostics.push(Diagnostic::new(Code::Encoding, message, help).with_severity(Severity::Note));
    } else if known.is_none() {
        let first =
            source.text.char_indices().find(|(_, c)| !c.is_ascii()).map_or(0..0, |(at, c)| at..at + c.len_utf8());
        let message = format!("the file is not UTF-8; its encoding was guessed to be {}", encoding.name());
        let help =
            format!("if this letter looks right, confirm with --encoding {}; if not, name another", encoding.name());
        diagnostics.push(Diagnostic::new(Code::Encoding, message, help).at(&source.span(first)).warning());
    }
    Ok(source)
}

pub fn too_large(name: &str) -> Diagnostic {
    let message = format!("{name} takes the run past the input size limit of {} bytes", crate::limits::INPUT_SIZE);
    Diagnostic::new(Code::Limit, message, "split the data over several runs")
}

fn guess(bytes: &[u8]) -> &'static Encoding {
    // Mostly good UTF-8 is damaged or mixed, and a code page would garble the good part.
    let (mut good, mut bad) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        good += chunk.valid().chars().filter(|c| !c.is_ascii()).count();
        bad += usize::from(!chunk.invalid().is_empty());
    }
    if good >= bad {
        return UTF_8;
    }
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    let lines = bytes.split_inclusive(|&byte| byte == b'\n').filter(|line| !line.is_ascii());
    lines.take(10_000).for_each(|line| _ = detector.feed(line, false));
    detector.feed(b"", true);
    let guess = detector.guess(None, Utf8Detection::Deny);
    // A few accented letters are too little to go by, and the Western code page is by far the most common.
    let western = |c: char| c.is_ascii() || "àáâäåæçèéêëíîïñóôöøúûüßÀÁÂÄÅÆÇÈÉÑÓÖØÚÜ°µ±²³–—‘’“”€\u{a0}".contains(c);
    if bad < 20 && WINDOWS_1252.decode_without_bom_handling(bytes).0.chars().all(western) {
        WINDOWS_1252
    } else {
        guess
    }
}

/// Text that is mostly ASCII has a zero in every other byte as UTF-16, and no other encoding has zeros.
fn unmarked_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    let start = &bytes[..bytes.len().min(1024)];
    let zeros = |offset: usize| start.iter().skip(offset).step_by(2).filter(|&&byte| byte == 0).count();
    match (zeros(0), zeros(1)) {
        (even, odd) if odd > start.len() / 8 && odd > 4 * even => Some(UTF_16LE),
        (even, odd) if even > start.len() / 8 && even > 4 * odd => Some(UTF_16BE),
        _ => None,
    }
}

fn utf32(bytes: &[u8]) -> Option<String> {
    let (units, []) = bytes.as_chunks::<4>() else { return None };
    let number = match units.first()? {
        [0xFF, 0xFE, 0, 0] => u32::from_le_bytes,
        [0, 0, 0xFE, 0xFF] => u32::from_be_bytes,
        _ => return None,
    };
    units[1..].iter().map(|&unit| char::from_u32(number(unit))).collect()
}
