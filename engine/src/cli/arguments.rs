//! The commands and their options.

use crate::records::Format;
use crate::records::values::numbers::Decimal;
use crate::support::dates::DateOrder;
use crate::support::text::Encoding;
use clap::{Args, Parser, Subcommand, ValueEnum};
use std::path::PathBuf;

/// Runs PLCSlib templates: records in, a PLCS (ISO 10303-239) exchange file out.
#[derive(Parser)]
#[command(
    name = "engine",
    version,
    after_help = "Exit codes: 0 done, 1 a spec or the data is at fault, 2 the command line or the \
                  file system is."
)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,
    /// Add a folder of specs, or one file, to the library
    #[arg(
        long,
        global = true,
        value_name = "DIR",
        help_heading = "Common options"
    )]
    pub specs: Vec<PathBuf>,
    /// Add reference data, as YAML, RDF/XML or Turtle
    #[arg(
        long,
        global = true,
        value_name = "FILE",
        help_heading = "Common options"
    )]
    pub refdata: Vec<PathBuf>,
    /// The model: psm, ap239, or a folder from `engine import`; a file that is read shows its own
    #[arg(
        long,
        global = true,
        value_name = "NAME|DIR",
        help_heading = "Common options"
    )]
    pub model: Option<PathBuf>,
    /// Fail on a warning as on an error
    #[arg(long, global = true, help_heading = "Common options")]
    pub deny_warnings: bool,
    /// How to print findings on standard error; JSON lists every one
    #[arg(
        long,
        global = true,
        value_name = "FORMAT",
        default_value = "text",
        help_heading = "Common options"
    )]
    pub error_format: Findings,
}

#[derive(Subcommand)]
pub enum Command {
    /// Turn records into an exchange file
    Run(Run),
    /// Draft a mapping for tables as they are
    Map(Map),
    /// Find the mistakes in specs, mappings and reference data
    Lint {
        /// Files or folders; with none, the built-in library
        paths: Vec<PathBuf>,
        /// With `json`, print the findings on standard output
        #[arg(long, default_value = "text")]
        format: Findings,
    },
    /// Run the examples of specs, and the cases that stand beside them
    Test {
        /// Files or folders; with none, the built-in library
        paths: Vec<PathBuf>,
    },
    /// Evaluate an OCL expression
    Ocl(Ocl),
    /// Check an exchange file, whoever wrote it
    Check {
        /// The XML file, or `-` for standard input
        file: PathBuf,
        /// With `json`, print the findings on standard output
        #[arg(long, default_value = "text")]
        format: Findings,
    },
    /// Turn an exchange file back into records
    #[command(
        override_usage = "engine extract [OPTIONS] <SPEC> <FILE>\n       engine extract [OPTIONS] \
                          --all [SPEC] <FILE>"
    )]
    Extract(Extract),
    /// Show what an exchange file holds, as trees or as a page
    View {
        /// The XML file, or `-` for standard input
        file: PathBuf,
        /// Write to an .html or .txt file instead of standard output
        #[arg(short, long, value_name = "FILE")]
        output: Option<PathBuf>,
        /// The format to write, whatever the extension
        #[arg(long)]
        format: Option<Viewed>,
    },
    /// Say what has changed between two exchange files
    #[command(after_help = "Exit codes: 0 no difference, 1 some, 2 trouble.")]
    Diff {
        /// The earlier file
        old: PathBuf,
        /// The later file
        new: PathBuf,
        /// How to print the differences
        #[arg(long, default_value = "text")]
        format: Findings,
    },
    /// Draft reference data for the classes of an exchange file that the library lacks
    Refdata {
        /// The XML file, or `-` for standard input
        file: PathBuf,
        /// Write to a file instead of standard output
        #[arg(short, long, value_name = "FILE")]
        output: Option<PathBuf>,
    },
    /// Make a model of XML schemas, for --model
    Import {
        /// The model's .xsd file, those that it imports, and perhaps its .exp file
        #[arg(required = true, value_name = "SCHEMA")]
        schemas: Vec<PathBuf>,
        /// The folder to write
        #[arg(short, long, value_name = "DIR")]
        output: PathBuf,
        /// What specs call the model; left out, the name of its schema's file
        #[arg(long)]
        name: Option<String>,
    },
    /// List the templates by subject, with the models that each is for
    List,
    /// Show the properties, ports and rules of a template or a block, and a sample record
    Show {
        /// A template, a spec file or a block
        name: PathBuf,
        /// With `csv`, print a header row to fill in
        #[arg(long, default_value = "text")]
        format: Shown,
    },
    /// Print a spec to start from
    New {
        /// The name of the template, as Context:Name
        name: String,
    },
    /// Print the JSON Schema of spec files, or of a template's data
    Schema {
        /// A template, a spec file or a block
        name: Option<PathBuf>,
    },
    /// Write the library as a static site, with diagrams
    Doc {
        /// The folder to write
        #[arg(short, long, value_name = "DIR")]
        output: PathBuf,
    },
    /// Print a completion script for a shell
    Completions {
        /// The shell that will load it
        shell: clap_complete::Shell,
    },
}

#[derive(Args)]
pub struct Extract {
    /// A spec file, a mapping or a name from the library, and then the XML file or `-`
    #[arg(required = true, num_args = 1..=2, value_names = ["SPEC", "FILE"])]
    pub paths: Vec<PathBuf>,
    /// Extract the records of every template
    #[arg(long)]
    pub all: bool,
    /// Write to a .json, .csv or .xlsx file instead of standard output
    #[arg(short, long, value_name = "FILE")]
    pub output: Option<PathBuf>,
    /// The format to write, whatever the extension
    #[arg(long)]
    pub format: Option<crate::extract::Format>,
}

#[derive(Args)]
pub struct Run {
    /// A spec file, a mapping, or a name from the library such as OASIS:FunctionalElement
    pub spec: PathBuf,
    #[command(flatten)]
    pub files: Files,
    /// Write to a .xml or .json file instead of standard output
    #[arg(short, long, value_name = "FILE")]
    pub output: Option<PathBuf>,
    /// The format to write, whatever the extension
    #[arg(long)]
    pub format: Option<Output>,
    /// Link the rows as a tree; KIND is parent, level, outline, path or nested
    #[arg(long, value_name = "KIND:COLUMN")]
    pub tree: Option<String>,
    /// Put the rows that have no parent under one more record
    #[arg(long, value_name = "ID")]
    pub root: Option<String>,
    /// How to read a number such as 1.250
    #[arg(long, value_name = "MARK", ignore_case = true)]
    pub decimal: Option<Decimal>,
    /// Read a column or a key as a property
    #[arg(long, value_name = "COLUMN=PATH", value_parser = rename)]
    pub map: Vec<(String, String)>,
    /// Give a value to every record of SPEC that lacks it
    #[arg(long, value_name = "PATH=VALUE", value_parser = setting)]
    pub set: Vec<(String, String)>,
    /// Fill a field of the header: name, author, organization, timeStamp (a date, or `now`), authorization,
    /// documentation, originatingSystem, preprocessorVersion, author.address or organization.address
    #[arg(long, value_name = "KEY=VALUE", value_parser = setting)]
    pub header: Vec<(String, String)>,
    /// Skip unknown columns and keys, and say which
    #[arg(long)]
    pub ignore_unknown: bool,
    /// How to read a date such as 03/04/2024
    #[arg(long, value_name = "ORDER", ignore_case = true)]
    pub date_order: Option<DateOrder>,
    /// Take dates only in the standard's form, 2024-03-01T00:00:00Z
    #[arg(long, conflicts_with = "date_order")]
    pub strict_dates: bool,
}

#[derive(Args)]
pub struct Map {
    /// What each row is: a spec file, or a name from the library such as OASIS:Part
    pub spec: PathBuf,
    #[command(flatten)]
    pub files: Files,
    /// Write to a file instead of standard output
    #[arg(short, long, value_name = "FILE")]
    pub output: Option<PathBuf>,
}

#[derive(Args)]
pub struct Files {
    /// JSON, JSON Lines, YAML, CSV, TSV, XLSX, XLS or ODS files; `-` is standard input
    #[arg(required = true)]
    pub data: Vec<PathBuf>,
    /// The format to read, whatever the extension
    #[arg(long, value_name = "FORMAT")]
    pub input_format: Option<Format>,
    /// The encoding of text files that have no byte order mark, such as windows-1252
    #[arg(long, value_parser = encoding)]
    pub encoding: Option<String>,
    /// Read only this sheet of a workbook; `*` is any text
    #[arg(long, value_name = "NAME")]
    pub sheet: Vec<String>,
}

#[derive(Args)]
pub struct Ocl {
    /// The expression
    #[arg(
        required_unless_present = "batch",
        conflicts_with = "batch",
        allow_hyphen_values = true
    )]
    pub expression: Option<String>,
    /// Query an exchange file
    #[arg(long = "in", value_name = "FILE")]
    pub file: Option<PathBuf>,
    /// Read one JSON string a line from standard input, and print one line for each
    #[arg(long)]
    pub batch: bool,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Findings {
    #[value(alias = "human")]
    Text,
    Json,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Shown {
    Text,
    Csv,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Output {
    Xml,
    Json,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Viewed {
    #[value(alias = "txt")]
    Text,
    #[value(alias = "htm")]
    Html,
}

fn encoding(label: &str) -> Result<String, &'static str> {
    Encoding::named(label)
        .map(|_| label.to_owned())
        .ok_or(Encoding::HELP)
}

fn pair(parts: Option<(&str, &str)>) -> Result<(String, String), &'static str> {
    let parts = parts.map(|(left, right)| (left.trim().to_owned(), right.trim().to_owned()));
    parts
        .filter(|(left, right)| !left.is_empty() && !right.is_empty())
        .ok_or("write something on both sides of `=`")
}

/// A header may hold `=`, and a path does not.
fn rename(text: &str) -> Result<(String, String), &'static str> {
    pair(text.rsplit_once('='))
}

fn setting(text: &str) -> Result<(String, String), &'static str> {
    pair(text.split_once('='))
}
