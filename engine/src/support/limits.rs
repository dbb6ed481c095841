//! The bounds on input. Each is far above real use, and docs/data.md lists them.

/// How deep lists and maps may nest in JSON and YAML.
pub const NESTING: usize = 128;
/// How many YAML nodes aliases may add, beyond one for each byte of the file.
pub const ALIAS_EXPANSION: usize = 1_000_000;
/// How many bytes XML entities may add beyond ten times the file's own size.
pub const ENTITY_EXPANSION: usize = 10_000_000;
/// The attributes of one XML element, and the prefixes in force at it.
pub const XML_ATTRIBUTES: usize = 1000;
/// How many bytes a workbook may unpack to, or hold in its cells, beyond a hundred times its own size.
pub const WORKBOOK_EXPANSION: u64 = 100_000_000;
/// The bytes in one value.
pub const CELL_SIZE: usize = 1 << 20;
/// The columns of one table, as in Excel.
pub const COLUMNS: usize = 16_384;
/// The bytes of all the data of one run, which are numbered in 32 bits.
pub const INPUT_SIZE: usize = 4_000_000_000;
/// How deep templates may nest, and be based on each other, within one record.
pub const TEMPLATE_NESTING: usize = 256;
/// The template instances that the specs, rather than the data, may make for one record.
pub const INSTANCES_PER_RECORD: usize = 5_000_000;
/// The steps that turning one template, with all that it nests, into a pattern for `extract` may take.
pub const PATTERN_STEPS: usize = 20_000;
