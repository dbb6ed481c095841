//! Embeds every YAML file under `specs/` in the binary, and each model file as JSON too, which is quicker to read.

use std::error::Error;
use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::{env, fs, io};

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed=specs");
    let root = PathBuf::from(env::var("CARGO_MANIFEST_DIR")?);
    let mut files = Vec::new();
    collect(&root.join("specs"), &mut files)?;
    files.sort();
    let (mut specs, mut models) = (String::new(), String::new());
    for path in &files {
        let name = path
            .strip_prefix(&root)?
            .to_string_lossy()
            .replace('\\', "/");
        writeln!(specs, "({name:?}, include_str!({path:?})),")?;
        // A file with a slip is left to the engine, which shows the place.
        if name.starts_with("specs/model/")
            && let Ok(json) = as_json(path)
        {
            writeln!(models, "({name:?}, {json:?}),")?;
        }
    }
    let out = PathBuf::from(env::var("OUT_DIR")?);
    fs::write(out.join("specs.rs"), format!("&[\n{specs}]"))?;
    Ok(fs::write(out.join("models.rs"), format!("&[\n{models}]"))?)
}

fn as_json(path: &Path) -> Result<String, Box<dyn Error>> {
    let document: serde_yaml::Value = serde_yaml::from_str(&fs::read_to_string(path)?)?;
    Ok(serde_json::to_string(&document)?)
}

fn collect(folder: &Path, files: &mut Vec<PathBuf>) -> io::Result<()> {
    for entry in fs::read_dir(folder)? {
        let path = entry?.path();
        if path.is_dir() {
            collect(&path, files)?;
        } else if path
            .extension()
            .is_some_and(|extension| extension == "yaml")
        {
            files.push(path);
        }
    }
    Ok(())
}
