//! Uids, and the references to them, which are resolved when the whole file has been read.

use super::builder::{Builder, Reference};
use super::open::Place;
use super::uids::UidIndex;
use crate::library::model::BlockId;
use crate::store::View;
use crate::store::{ObjectId, Status, Store};
use crate::support::diagnostic::{Code, Diagnostic, quoted};
use crate::support::parallel;
use crate::support::text::xml;

impl Builder<'_> {
    pub(super) fn refer(&mut self, from: Place, uid: &str, wanted: BlockId, offset: u32) {
        self.references.push(Reference {
            from,
            uid: self.names.add_text(uid.trim_ascii(), offset),
            wanted,
        });
    }

    pub(super) fn add_uid(&mut self, uid: &str, object: ObjectId, offset: u32) {
        // XML Schema 1.0 has the older names of XML, which start with a letter and hold no symbols.
        let is_word = || {
            uid.starts_with(|first: char| first.is_alphabetic() || first == '_')
                && uid.chars().all(|c| {
                    c.is_ascii()
                        || c.is_alphanumeric()
                        || c == '·'
                        || unicode_normalization::char::is_combining_mark(c)
                })
        };
        if !xml::is_local_name(uid) || !(uid.is_ascii() || is_word()) {
            self.fail(
                Code::BadValue,
                offset,
                format!("{} is not a valid uid", quoted(uid)),
                "start it with a letter or `_`, and use no spaces or colons",
            );
        }
        self.uids.push((self.names.add_text(uid, offset), object));
    }

    /// Resolves the references. An object with a bad one is left out of the rules, which would only repeat the error.
    pub fn finish(mut self) -> (Store, Vec<Diagnostic>) {
        let (names, model) = (std::mem::take(&mut self.names), self.model);
        let read = |cell| {
            (
                names.text(cell).unwrap_or_default(),
                names.position(cell).unwrap_or(0),
            )
        };
        let uids = std::mem::take(&mut self.uids);
        let (index, repeats) = UidIndex::new(&names, &uids);
        for (first, repeat) in repeats {
            let (uid, offset) = read(repeat);
            let [first, own] = [self.store[first].position, offset]
                .map(|at| self.source.span(at as usize..at as usize));
            let finding = Diagnostic::new(
                Code::RepeatedUid,
                format!("the uid {} is used twice", quoted(uid)),
                "give each object its own",
            );
            self.findings
                .push(finding.at(&own).related(&first, "first used here"));
        }
        let references = std::mem::take(&mut self.references);
        let target = |reference: &Reference| {
            let (library, store, target) = (self.library, &self.store, index.find(reference.uid)?);
            Some((target, View { library, store }.block_as_target(target)))
        };
        let targets: Vec<Vec<_>> = parallel::map_batches(&references, 1 << 14, |_, batch| {
            batch.iter().map(target).collect()
        });
        for (Reference { from, uid, wanted }, target) in
            references.into_iter().zip(targets.into_iter().flatten())
        {
            if let Some((target, _)) = target.filter(|target| model.is(target.1, wanted)) {
                self.store.add_value(from.object, from.index, target.into());
                continue;
            }
            let ((uid, offset), name) = (read(uid), &self.property(from).xml_name);
            match target {
                Some((_, block)) => {
                    let message = format!(
                        "`{name}` takes {}, but {} is {}",
                        model[wanted].name,
                        quoted(uid),
                        model[block].name
                    );
                    self.fail(
                        Code::WrongReference,
                        offset,
                        message,
                        format!("refer to an object that is {}", model[wanted].name),
                    );
                }
                None if self.lost.contains(uid) => {}
                None => {
                    _ = self.fail(
                        Code::DanglingReference,
                        offset,
                        format!("`{name}`: no object has the uid {}", quoted(uid)),
                        "correct the uid, or add the object",
                    )
                }
            }
            self.store[from.object].status = Status::Dropped;
        }
        (self.store, self.findings)
    }
}
