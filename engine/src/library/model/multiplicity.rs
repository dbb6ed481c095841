//! How many values a property takes.

use std::fmt;
use std::str::FromStr;

#[derive(Debug, Clone, Copy, PartialEq, Eq, serde::Deserialize)]
#[serde(try_from = "String")]
pub struct Multiplicity {
    pub min: u32,
    /// `u32::MAX` is `*`.
    pub max: u32,
}

impl Multiplicity {
    pub const ONE: Self = Multiplicity { min: 1, max: 1 };
    pub const OPTIONAL: Self = Multiplicity { min: 0, max: 1 };
    pub const ANY: Self = Multiplicity {
        min: 0,
        max: u32::MAX,
    };

    pub fn is_many(self) -> bool {
        self.max > 1
    }

    pub fn allows(self, count: usize) -> bool {
        (self.min as usize..=self.max as usize).contains(&count)
    }

    /// The bounds in words: `exactly 1`, `at least 1`.
    pub fn in_words(self) -> String {
        match (self.min, self.max) {
            (min, max) if min == max => format!("exactly {min}"),
            (min, u32::MAX) => format!("at least {min}"),
            (0, max) => format!("at most {max}"),
            (min, max) => format!("{min} to {max}"),
        }
    }
}

impl Default for Multiplicity {
    fn default() -> Self {
        Multiplicity::ONE
    }
}

impl FromStr for Multiplicity {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let (min, max) = text.split_once("..").unwrap_or(if text == "*" {
            ("0", text)
        } else {
            (text, text)
        });
        let max = if max.trim() == "*" {
            Ok(u32::MAX)
        } else {
            max.trim().parse()
        };
        match (min.trim().parse(), max) {
            (Ok(min), Ok(max)) if min <= max && max > 0 => Ok(Multiplicity { min, max }),
            _ => Err(format!("`{text}` is not a multiplicity")),
        }
    }
}

impl TryFrom<String> for Multiplicity {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        text.parse()
    }
}

impl fmt::Display for Multiplicity {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self.max {
            u32::MAX => write!(f, "{}..*", self.min),
            max if max == self.min => write!(f, "{max}"),
            max => write!(f, "{}..{max}", self.min),
        }
    }
}
