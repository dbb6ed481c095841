//! Model files as YAML that reads as the built-in ones do: a property on a line.

use serde_json::Value;

const WIDTH: usize = 120;

fn scalar(text: &str) -> String {
    let is_word = text.starts_with(|c: char| c.is_ascii_alphabetic())
        && text
            .chars()
            .all(|c| c.is_ascii_alphanumeric() || "_ |./-".contains(c))
        && !text.ends_with(' ')
        && !text.contains("  ")
        && !text.contains(" -")
        && !["null", "true", "false"].contains(&&*text.to_lowercase());
    let is_bounds = text.split_once("..").is_some_and(|(min, max)| {
        min.parse::<u32>().is_ok() && (max == "*" || max.parse::<u32>().is_ok())
    });
    if is_word || is_bounds {
        text.to_owned()
    } else {
        Value::from(text).to_string()
    }
}

fn inline(value: &Value) -> String {
    match value {
        Value::String(text) => scalar(text),
        Value::Array(items) => format!(
            "[{}]",
            items.iter().map(inline).collect::<Vec<_>>().join(", ")
        ),
        Value::Object(entries) => {
            let entries = entries
                .iter()
                .map(|(key, value)| format!("{}: {}", scalar(key), inline(value)));
            format!("{{{}}}", entries.collect::<Vec<_>>().join(", "))
        }
        other => other.to_string(),
    }
}

/// Adds the entries of a map.
pub fn block(map: &Value, depth: usize, out: &mut String) {
    for (key, value) in map.as_object().into_iter().flatten() {
        let (mut line, short) = (
            format!("{}{}:", "  ".repeat(depth), scalar(key)),
            inline(value),
        );
        let is_flat = value.as_object().is_none_or(|entries| {
            entries.is_empty()
                || (depth > 0
                    && !entries.values().any(Value::is_object)
                    && line.len() + short.len() < WIDTH)
        });
        if !is_flat {
            *out += &(line + "\n");
            block(value, depth + 1, out);
            continue;
        }
        // YAML joins the lines of a plain scalar with spaces.
        for word in short.split(|c| c == ' ' && value.is_string() && !short.starts_with('"')) {
            if line.len() + word.len() >= WIDTH && !line.ends_with(':') && word != "|" {
                *out += &(std::mem::replace(&mut line, "  ".repeat(depth) + " ") + "\n");
            }
            line += &format!(" {word}");
        }
        *out += &(line + "\n");
    }
}
