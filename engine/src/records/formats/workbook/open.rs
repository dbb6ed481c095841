//! Tells the formats of workbook apart by their bytes, whatever the file is called.

use super::builder::{Budget, Fault};
use super::ods;
use super::package::Package;
use super::xls;
use super::xlsx;
use crate::records::formats::row::Sheet;
use crate::support::diagnostic::{Code, Diagnostic};
use crate::support::limits;

const ZIP: &[u8] = b"PK\x03\x04";
const COMPOUND_FILE: &[u8] = b"\xD0\xCF\x11\xE0\xA1\xB1\x1A\xE1";

pub fn is_workbook(bytes: &[u8]) -> bool {
    bytes.starts_with(ZIP) || bytes.starts_with(COMPOUND_FILE)
}

pub fn read(file: &str, bytes: &[u8]) -> Result<Vec<Sheet>, Diagnostic> {
    let limit = limits::WORKBOOK_EXPANSION + 100 * bytes.len() as u64;
    sheets(bytes, limit).map_err(|fault| match fault {
        Fault::Damaged(reason) => {
            let help = "open it in a spreadsheet program and save it as .xlsx; if it is text, \
                        call it .csv";
            Diagnostic::new(
                Code::Syntax,
                format!("{file} is not an XLSX, XLS or ODS workbook: {reason}"),
                help,
            )
        }
        Fault::Encrypted => {
            let help = "open it in a spreadsheet program and save a copy with no password";
            Diagnostic::new(
                Code::Syntax,
                format!("{file} is encrypted with a password"),
                help,
            )
        }
        Fault::TooLarge => {
            let message =
                format!("{file} expands past the workbook expansion limit of {limit} bytes");
            Diagnostic::new(
                Code::Limit,
                message,
                "delete unused rows and columns, or save the sheets as CSV",
            )
        }
    })
}

fn sheets(bytes: &[u8], limit: u64) -> Result<Vec<Sheet>, Fault> {
    let mut cells = Budget(limit);
    if bytes.starts_with(COMPOUND_FILE) {
        return xls::read(bytes, &mut cells);
    } else if !bytes.starts_with(ZIP) {
        return Err("it does not start as one".into());
    }
    let mut package = Package::open(bytes, Budget(limit))?;
    if package.has("content.xml") {
        ods::read(&mut package, &mut cells)
    } else {
        xlsx::read(&mut package, &mut cells)
    }
}
