//! The encodings that a file may be in.

use oem_cp::code_table::DECODING_TABLE_CP_MAP;

/// An encoding of the web, or a code page of DOS, which the web's do not include.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Encoding {
    Web(&'static encoding_rs::Encoding),
    Dos(u16),
}

impl Encoding {
    pub const UTF_8: Encoding = Encoding::Web(encoding_rs::UTF_8);
    pub const HELP: &str = "use a name such as utf-8, utf-16le, windows-1252, cp850 or shift_jis";

    pub fn named(label: &str) -> Option<Encoding> {
        let label = label.trim().to_lowercase();
        let squeezed = label.replace(['-', '_', ' '], "");
        let alias = match squeezed.as_str() {
            "macroman" => "macintosh",
            "cp932" => "shift_jis",
            "cp936" => "gbk",
            "cp949" => "euc-kr",
            "cp950" => "big5",
            "utf8sig" | "utf8bom" => "utf-8",
            other => other,
        };
        let web = [&label, alias]
            .map(|label| encoding_rs::Encoding::for_label_no_replacement(label.as_bytes()));
        let page = ["cp", "ibm", "dos", "oem", ""]
            .iter()
            .find_map(|prefix| squeezed.strip_prefix(prefix)?.parse().ok());
        let dos = page.filter(|page| DECODING_TABLE_CP_MAP.contains_key(page));
        web.into_iter()
            .flatten()
            .next()
            .map(Encoding::Web)
            .or(dos.map(Encoding::Dos))
    }

    pub fn name(self) -> String {
        match self {
            Encoding::Web(encoding) => encoding.name().to_owned(),
            Encoding::Dos(page) => format!("cp{page}"),
        }
    }

    /// The text as far as the bytes fit the encoding, and whether they all do.
    pub fn decode(self, bytes: &[u8]) -> (String, bool) {
        match self {
            Encoding::Web(encoding) => {
                let mut decoder = encoding.new_decoder_without_bom_handling();
                let mut text = String::with_capacity(
                    decoder
                        .max_utf8_buffer_length_without_replacement(bytes.len())
                        .unwrap_or(0),
                );
                let (result, _) =
                    decoder.decode_to_string_without_replacement(bytes, &mut text, true);
                (text, result == encoding_rs::DecoderResult::InputEmpty)
            }
            Encoding::Dos(page) => {
                let text = DECODING_TABLE_CP_MAP
                    .get(&page)
                    .map(|table| table.decode_string_lossy(bytes))
                    .unwrap_or_default();
                text.split_once('\u{fffd}')
                    .map_or((text.clone(), true), |(good, _)| (good.to_owned(), false))
            }
        }
    }
}
