//! The seeds of the fuzz targets, and the inputs on which they have found faults. None may panic or hang.

#[path = "../fuzz/src/lib.rs"]
mod targets;

use crate::sandbox::{files_under, project};

#[test]
fn the_kept_inputs_of_each_target_run() {
    let all = [
        ("ocl", targets::ocl as fn(&[u8])),
        ("tables", targets::tables),
        ("values", targets::values),
        ("number_formats", targets::number_formats),
        ("mappings", targets::mappings),
        ("xml", targets::xml),
    ];
    for (name, target) in all {
        let inputs = files_under(&project("tests/fuzz/inputs").join(name));
        assert!(!inputs.is_empty(), "{name}");
        inputs
            .iter()
            .for_each(|path| target(&std::fs::read(path).unwrap()));
    }
}
