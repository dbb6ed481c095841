//! Template specs as they are written: found in files, merged with their bases, and read into plain data.

mod catalog;
mod definition;
mod files;
mod inherit;
mod models;
mod read;

pub use catalog::Catalog;
pub use definition::{
    ConstraintSpec, Ocl, PartSpec, PropertySpec, RestrictionSpec, Role, Spec, Test,
};
pub use files::{Files, TESTS, yaml_files};
pub use read::{
    CONSTRAINT_KEYS, COVERAGES, KEYS, PART_KEYS, PROPERTY_KEYS, RESTRICTION_KEYS, SOURCE_KEYS,
    TREE_KEYS, is_template_name,
};
