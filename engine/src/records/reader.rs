//! Reads the files of a run: as they are, or as a mapping says.

use super::formats::{Content, DataFile};
use super::mapping::{MappedFiles, Mapping};
use super::options::{Format, Options};
use super::plain::Plain;
use super::sink::Sink;
use crate::library::template::TemplateId;
use crate::support::diagnostic::{Code, Diagnostic, Source, quoted};
use crate::support::input::Input;
use crate::support::text::Node;
use std::sync::Arc;

/// What says what the records are.
#[derive(Debug, Clone)]
pub enum Subject {
    Template(TemplateId),
    Mapping(Arc<Mapping>),
}

pub fn read(
    sink: &mut dyn Sink,
    subject: &Subject,
    inputs: impl IntoIterator<Item = Input>,
    options: &Options,
) {
    let outcome = match subject {
        Subject::Template(main) if options.tree.is_none() && options.root.is_none() => {
            read_plain(sink, *main, inputs, options)
        }
        Subject::Template(main) => {
            let mapping = Mapping::of_template(&sink.library()[*main].name);
            MappedFiles::read(sink, mapping, inputs, options)
        }
        Subject::Mapping(mapping) => {
            MappedFiles::read(sink, Mapping::clone(mapping), inputs, options)
        }
    };
    if let Err(finding) = outcome {
        sink.report(finding);
        sink.lose_data();
    }
}

/// Reads records that stand in a spec, or in a file of tests.
pub fn read_nodes(sink: &mut dyn Sink, main: TemplateId, source: &Arc<Source>, nodes: &[Node]) {
    let options = Options::default();
    if let Err(finding) =
        Plain::new(sink, &options, main).and_then(|mut plain| plain.some_documents(source, nodes))
    {
        sink.report(finding);
    }
}

/// Reads JSON that is in memory as text, which the caller can keep without a copy.
pub fn read_json(sink: &mut dyn Sink, main: TemplateId, source: &Arc<Source>) {
    let options = Options::default();
    let file = DataFile {
        name: source.name.clone(),
        content: Content::Documents(source.clone(), Format::Json),
        findings: Vec::new(),
    };
    if let Err(finding) = Plain::new(sink, &options, main).and_then(|mut plain| plain.file(&file)) {
        sink.report(finding);
        sink.lose_data();
    }
}

fn read_plain(
    sink: &mut dyn Sink,
    main: TemplateId,
    inputs: impl IntoIterator<Item = Input>,
    options: &Options,
) -> Result<(), Diagnostic> {
    let mut plain = Plain::new(sink, options, main)?;
    for input in inputs {
        let (name, before) = (input.name.clone(), plain.count);
        if let Err(finding) = DataFile::open(input, options.format, options.encoding)
            .and_then(|file| plain.file(&file))
        {
            plain.sink.report(finding);
            plain.sink.lose_data();
        } else if plain.count == before && !plain.sink.has_failed() {
            let finding = Diagnostic::new(
                Code::Skipped,
                format!("{name} holds no records"),
                "check that it is the right file",
            );
            plain.sink.report(finding.warning());
        }
    }
    for ((from, to), is_used) in options.renames.iter().zip(&plain.renames_used) {
        if !is_used && !plain.sink.has_lost_data() {
            let message = format!(
                "--map {from}={to}: no column or key is named {}",
                quoted(from)
            );
            plain.sink.report(
                Diagnostic::new(Code::Skipped, message, "write it as the file does").warning(),
            );
        }
    }
    Ok(())
}
