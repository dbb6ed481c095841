//! An exchange file that has been read to be looked at.

use super::page;
use super::structure::Structure;
use super::text;
use crate::exchange::read::Received;
use crate::library::Library;
use crate::library::model::BlockId;
use crate::store::{Captions, View};
use std::io::{self, Write};

/// An exchange file, ready to be shown. [`Engine::view`](crate::Engine::view) gives one.
pub struct Overview<'e> {
    pub(crate) library: &'e Library,
    pub(crate) file: Received,
    /// The blocks that a user's templates link records with.
    pub(crate) own_links: Vec<BlockId>,
}

impl std::fmt::Debug for Overview<'_> {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        f.debug_tuple("Overview")
            .field(&self.file.source.name)
            .finish()
    }
}

impl Overview<'_> {
    fn structure(&self) -> Structure<'_> {
        Structure::new(
            Captions::new(View {
                library: self.library,
                store: &self.file.store,
            }),
            &self.own_links,
        )
    }

    /// Writes its trees, and then the rest by kind.
    pub fn write_text(&self, mut out: impl Write) -> io::Result<()> {
        text::write(&self.structure(), &mut out)
    }

    /// Writes one page, which needs no network.
    pub fn write_html(&self, mut out: impl Write) -> io::Result<()> {
        page::write(&self.structure(), &self.file, &mut out)
    }
}
