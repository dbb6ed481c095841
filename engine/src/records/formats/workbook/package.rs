//! The zip file of an XLSX or ODS workbook, and the XML of its parts.

use super::builder::{Budget, Fault};
use quick_xml::XmlVersion;
use quick_xml::events::{BytesStart, Event};
use std::borrow::Cow;
use std::io::{Cursor, Read};

pub struct Package<'b> {
    archive: zip::ZipArchive<Cursor<&'b [u8]>>,
    budget: Budget,
}

impl<'b> Package<'b> {
    pub fn open(bytes: &'b [u8], budget: Budget) -> Result<Self, Fault> {
        let archive =
            zip::ZipArchive::new(Cursor::new(bytes)).map_err(|_| "it is cut off or damaged")?;
        if archive
            .decompressed_size()
            .is_some_and(|size| size > budget.0.into())
        {
            return Err(Fault::TooLarge);
        }
        Ok(Package { archive, budget })
    }

    fn index(&self, name: &str) -> Option<usize> {
        let is_it = |&index: &usize| {
            let known = self.archive.name_for_index(index).and_then(Result::ok);
            known.is_some_and(|known| known.replace('\\', "/").eq_ignore_ascii_case(name))
        };
        self.archive
            .index_for_name(name)
            .or_else(|| (0..self.archive.len()).find(is_it))
    }

    pub fn has(&self, name: &str) -> bool {
        self.index(name).is_some()
    }

    /// The text of a part. The size that the zip file declares can be false, so it is not trusted.
    pub fn part(&mut self, name: &str) -> Result<String, Fault> {
        let (index, mut bytes) = (
            self.index(name).ok_or(format!("it has no part {name}"))?,
            Vec::new(),
        );
        self.archive
            .by_index(index)?
            .take(self.budget.0 + 1)
            .read_to_end(&mut bytes)?;
        self.budget.spend(bytes.len())?;
        Ok(match encoding_rs::Encoding::for_bom(&bytes) {
            Some((encoding, _)) => encoding.decode(&bytes).0.into_owned(),
            None => String::from_utf8(bytes)?,
        })
    }
}

/// A step through XML. Names come without their prefixes.
pub enum Step<'s> {
    Start(&'s str, Element<'s>),
    Text(&'s str),
    End(&'s str),
}

pub struct Element<'e>(&'e BytesStart<'e>);

impl Element<'_> {
    pub fn get(&self, name: &str) -> Option<Cow<'_, str>> {
        let mut attributes = self.0.attributes();
        let found = attributes
            .with_checks(false)
            .flatten()
            .find(|attribute| attribute.key.local_name().into_inner() == name)?;
        found.normalized_value(XmlVersion::Explicit1_0).ok()
    }

    pub fn number<N: std::str::FromStr>(&self, name: &str) -> Option<N> {
        self.get(name)?.trim().parse().ok()
    }

    pub fn is_set(&self, name: &str) -> bool {
        matches!(self.get(name).as_deref(), Some("1" | "true"))
    }
}

pub fn walk(xml: &str, mut visit: impl FnMut(Step) -> Result<(), Fault>) -> Result<(), Fault> {
    let (mut reader, mut depth) = (quick_xml::Reader::from_str(xml), 0_usize);
    reader.config_mut().expand_empty_elements = true;
    loop {
        match reader.read_event()? {
            Event::Start(element) => {
                depth += 1;
                visit(Step::Start(
                    element.local_name().into_inner(),
                    Element(&element),
                ))?;
            }
            Event::End(element) => {
                depth = depth.saturating_sub(1);
                visit(Step::End(element.local_name().into_inner()))?;
            }
            Event::Text(text) => visit(Step::Text(&text.xml10_content()))?,
            Event::CData(text) => visit(Step::Text(&text.xml10_content()))?,
            Event::GeneralRef(name) => visit(Step::Text(&quick_xml::escape::unescape(&format!(
                "&{};",
                &*name
            ))?))?,
            Event::Eof if depth == 0 => return Ok(()),
            Event::Eof => return Err("one of its parts is cut off".into()),
            _ => {}
        }
    }
}
