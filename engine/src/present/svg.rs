//! Boxes, lines and text as SVG. All text is monospaced, so its width is known without a font at hand.

use super::entry;
use crate::library::Library;
use crate::library::template::Type;
use unicode_width::UnicodeWidthStr;

/// The height of one row of a diagram.
pub const ROW: i32 = 24;
pub const PADDING: i32 = 8;
const LONGEST_LABEL: usize = 64;

const STYLE: &str = ".diagram text{font:12px 'DejaVu Sans Mono',Menlo,Consolas,monospace;fill:#1b1b1b}.diagram \
     .name{font-weight:bold}.diagram .label{fill:#3c3c3c}.diagram \
     .aside{fill:#666;font-style:italic}.diagram rect{stroke:#555}.diagram \
     .line{fill:none;stroke-width:1.3}.diagram a:hover text{text-decoration:underline}";

pub const INK: &str = "#444";

/// The width of text as it is drawn.
pub fn width(text: &str) -> i32 {
    (shortened(text).width() * 29)
        .div_ceil(4)
        .try_into()
        .unwrap_or(i32::MAX / 8)
}

/// Text that is short enough for a label.
fn shortened(text: &str) -> String {
    let more = if text.chars().nth(LONGEST_LABEL).is_some() {
        "…"
    } else {
        ""
    };
    text.chars()
        .take(LONGEST_LABEL)
        .chain(more.chars())
        .collect()
}

/// PSM objects are khaki and templates light green, as on PLCSlib's pages.
pub fn fill(of: Type) -> &'static str {
    match of {
        Type::Object(_) => "khaki",
        Type::Template(_) => "lightgreen",
        Type::Value(_) | Type::Unknown => "white",
    }
}

fn escaped(text: &str) -> String {
    let legal = text.replace(
        |c: char| c.is_control() || matches!(c, '\u{fffe}' | '\u{ffff}'),
        " ",
    );
    quick_xml::escape::escape(legal).into_owned()
}

#[derive(Default)]
pub struct Drawing {
    elements: String,
}

impl Drawing {
    pub fn rectangle(&mut self, (x, y): (i32, i32), (width, height): (i32, i32), fill: &str) {
        self.elements +=
            &format!(r#"<rect x="{x}" y="{y}" width="{width}" height="{height}" fill="{fill}"/>"#);
        self.elements.push('\n');
    }

    /// Text that starts at `x`, and is centred on `y`.
    pub fn text(&mut self, (x, y): (i32, i32), class: &str, text: &str) {
        let (y, shown) = (y + 4, shortened(text));
        let title = if shown == text {
            String::new()
        } else {
            format!("<title>{}</title>", escaped(text))
        };
        self.elements += &format!(
            r#"<text x="{x}" y="{y}" class="{class}">{}{title}</text>"#,
            escaped(&shown)
        );
        self.elements.push('\n');
    }

    /// Text that links to the page of a type.
    pub fn link(&mut self, at: (i32, i32), class: &str, text: &str, library: &Library, to: Type) {
        let Some(page) = entry::page(library, to) else {
            return self.text(at, class, text);
        };
        self.elements += &format!(r#"<a href="{}">"#, escaped(&page));
        self.text(at, class, text);
        self.elements += "</a>";
    }

    pub fn line(&mut self, points: &[(i32, i32)], colour: &str) {
        self.elements += &format!(
            r#"<polyline class="line" stroke="{colour}" points="{}"/>"#,
            listed(points)
        );
        self.elements.push('\n');
    }

    pub fn shape(&mut self, points: &[(i32, i32)], colour: &str) {
        self.elements += &format!(r#"<polygon fill="{colour}" points="{}"/>"#, listed(points));
    }

    /// An arrowhead at a point. `direction` is 1 to the right and -1 to the left.
    pub fn arrow(&mut self, (x, y): (i32, i32), direction: i32, colour: &str) {
        self.shape(
            &[
                (x, y),
                (x - 8 * direction, y - 4),
                (x - 8 * direction, y + 4),
            ],
            colour,
        );
    }

    /// Marks lines as joined, rather than crossing.
    pub fn junction(&mut self, (x, y): (i32, i32), colour: &str) {
        self.elements += &format!(r#"<circle cx="{x}" cy="{y}" r="3" fill="{colour}"/>"#);
    }

    pub fn finish(self, title: &str, (width, height): (i32, i32)) -> String {
        format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" class=\"diagram\" width=\"{width}\" \
             height=\"{height}\" viewBox=\"0 0 {width} \
             {height}\">\n<title>{}</title>\n<style>{STYLE}</style>\n<path d=\"M0 \
             0H{width}V{height}H0z\" fill=\"white\"/>\n{}</svg>\n",
            escaped(title),
            self.elements
        )
    }
}

fn listed(points: &[(i32, i32)]) -> String {
    points
        .iter()
        .map(|(x, y)| format!("{x},{y}"))
        .collect::<Vec<_>>()
        .join(" ")
}
