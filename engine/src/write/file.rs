//! Replaces a file in one step, so that no error, full disk or kill leaves it half written.

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::Path;

pub fn replace(path: &Path, write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> io::Result<()> {
    let existing = fs::metadata(path).ok();
    // A pipe or a device cannot be replaced, only written to.
    if existing.as_ref().is_some_and(|existing| !existing.is_file()) {
        return write(&mut File::options().write(true).open(path)?);
    }
    if existing.as_ref().is_some_and(|existing| existing.permissions().readonly()) {
        return Err(io::ErrorKind::PermissionDenied.into());
    }
    let path = fs::canonicalize(path).unwrap_or_else(|_| path.to_owned());
    let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
    let fill = |file: &mut File| {
        write(file)?;
        existing.map_or(Ok(()), |existing| file.set_permissions(existing.permissions()))
    };
    let names = tempfile::Builder::new();
    let written = match unnamed::create(folder) {
        Some(mut file) => {
            fill(&mut file)?;
            names.make_in(folder, |name| unnamed::link(&file, name))?.into_temp_path()
        }
        None => {
            let mut file = names.make_in(folder, |name| File::create_new(name))?;
            fill(file.as_file_mut())?;
            file.into_temp_path()
        }
    };
    Ok(written.persist(path)?)
}

/// Linux can give a file its name after it is written, so a killed run leaves not even a temporary file.
#[cfg(target_os = "linux")]
mod unnamed {
    use rustix::fs::{AtFlags, CWD, Mode, OFlags};
    use std::os::fd::AsRawFd;
    use std::{fs::File, io, path::Path};

    pub fn create(folder: &Path) -> Option<File> {
        let flags = OFlags::TMPFILE | OFlags::WRONLY | OFlags::CLOEXEC;
        Path::new("/proc/self/fd")
            .is_dir()
            .then(|| rustix::fs::open(folder, flags, Mode::from(0o666)).ok().map(File::from))?
    }

    pub fn link(file: &File, name: &Path) -> io::Result<()> {
        Ok(rustix::fs::linkat(CWD, format!("/proc/self/fd/{}", file.as_raw_fd()), CWD, name, AtFlags::SYMLINK_FOLLOW)?)
    }
}

#[cfg(not(target_os = "linux"))]
mod unnamed {
    use std::{fs::File, io, path::Path};

    pub fn create(_: &Path) -> Option<File> {
        None
    }

    pub fn link(_: &File, _: &Path) -> io::Result<()> {
        Err(io::ErrorKind::Unsupported.into())
    }
}
