//! Replaces a file in one step, so that no error, full disk or kill leaves it half written.

use std::fs::{self, File};
use std::io::{self, Write};
#[cfg(unix)]
use std::os::unix::fs::MetadataExt;
use std::path::{Path, PathBuf};

/// How many symbolic links may lead to a file, as in Linux.
const LINKS: usize = 40;

/// Whether an output would replace an input, which may be `-` for standard input.
pub fn is_same(output: &Path, input: &Path) -> bool {
    let input = if input == Path::new("-") {
        Path::new("/dev/stdin")
    } else {
        input
    };
    let Some((one, other)) = fs::metadata(output)
        .ok()
        .zip(fs::metadata(input).ok())
        .filter(|(one, _)| one.is_file())
    else {
        return false;
    };
    #[cfg(unix)]
    return (one.dev(), one.ino()) == (other.dev(), other.ino());
    #[cfg(not(unix))]
    return one.len() == other.len() && output.canonicalize().ok() == input.canonicalize().ok();
}

/// The file that a path means, through any symbolic links, whether or not it exists. `None` if the path leads to a
/// file that the process has open, as `/dev/stdout` does.
fn target(path: &Path) -> io::Result<Option<PathBuf>> {
    let mut path = path.to_owned();
    for _ in 0..LINKS {
        let folder = folder_of(&path).canonicalize()?;
        if folder.ends_with("fd") && (folder.starts_with("/proc") || folder.starts_with("/dev")) {
            return Ok(None);
        }
        match fs::read_link(&path) {
            Ok(next) => path = folder.join(next),
            Err(_) => return Ok(Some(path)),
        }
    }
    Err(io::Error::other("its symbolic links make a loop"))
}

fn folder_of(path: &Path) -> &Path {
    path.parent()
        .filter(|folder| !folder.as_os_str().is_empty())
        .unwrap_or(Path::new("."))
}

pub fn replace(
    path: &Path,
    write: impl FnOnce(&mut dyn Write) -> io::Result<()>,
) -> io::Result<()> {
    let existing = fs::metadata(path).ok();
    // A pipe or a device cannot be replaced, and a log that the shell has opened must not be.
    let Some(path) = target(path)?.filter(|_| existing.as_ref().is_none_or(fs::Metadata::is_file))
    else {
        return write(&mut File::options().append(true).open(path)?);
    };
    if existing
        .as_ref()
        .is_some_and(|existing| existing.permissions().readonly())
    {
        return Err(io::ErrorKind::PermissionDenied.into());
    }
    let folder = folder_of(&path);
    let fill = |file: &mut File| {
        let Some(existing) = &existing else {
            return write(file);
        };
        keep_access(&path, existing, file)?;
        write(file)?;
        // Otherwise a crash could leave neither the old content nor the new.
        file.sync_all()
    };
    let names = tempfile::Builder::new();
    let written = match unnamed::create(folder) {
        Some(mut file) => {
            fill(&mut file)?;
            names
                .make_in(folder, |name| unnamed::link(&file, name))?
                .into_temp_path()
        }
        None => {
            let mut file = names.make_in(folder, |name| File::create_new(name))?;
            fill(file.as_file_mut())?;
            file.into_temp_path()
        }
    };
    Ok(written.persist(path)?)
}

/// Gives a new file the owner, the permissions and the access control list of the one that it replaces.
fn keep_access(old: &Path, existing: &fs::Metadata, file: &File) -> io::Result<()> {
    #[cfg(unix)]
    {
        use std::os::unix::fs::fchown;
        let own = file.metadata()?;
        if (own.uid(), own.gid()) != (existing.uid(), existing.gid()) {
            let refusal = |_| {
                io::Error::other(
                    "its owner could not be kept; remove it first, or write to another file",
                )
            };
            fchown(file, Some(existing.uid()), Some(existing.gid())).map_err(refusal)?;
        }
    }
    file.set_permissions(existing.permissions())?;
    copy_attributes(old, file)
}

/// An access control list is an extended attribute.
#[cfg(target_os = "linux")]
fn copy_attributes(old: &Path, file: &File) -> io::Result<()> {
    use rustix::fs::{XattrFlags, fremovexattr, fsetxattr, getxattr, listxattr};
    const ACCESS_LIST: &[u8] = b"system.posix_acl_access";
    let (mut names, mut value) = (vec![0; 1 << 16], vec![0; 1 << 16]);
    // The new file may have got a list from its folder.
    _ = fremovexattr(file, ACCESS_LIST);
    let length = listxattr(old, &mut names[..]).unwrap_or(0);
    for name in names[..length]
        .split(|&byte| byte == 0)
        .filter(|name| !name.is_empty())
    {
        let copied = getxattr(old, name, &mut value[..])
            .and_then(|length| fsetxattr(file, name, &value[..length], XattrFlags::empty()));
        if name == ACCESS_LIST {
            copied?;
        }
    }
    Ok(())
}

#[cfg(not(target_os = "linux"))]
fn copy_attributes(_: &Path, _: &File) -> io::Result<()> {
    Ok(())
}

/// Linux can give a file its name after it is written, so a killed run leaves not even a temporary file.
#[cfg(target_os = "linux")]
mod unnamed {
    use rustix::fs::{AtFlags, CWD, Mode, OFlags};
    use std::fs::File;
    use std::io;
    use std::os::fd::AsRawFd;
    use std::path::Path;

    pub fn create(folder: &Path) -> Option<File> {
        let flags = OFlags::TMPFILE | OFlags::WRONLY | OFlags::CLOEXEC;
        Path::new("/proc/self/fd").is_dir().then(|| {
            rustix::fs::open(folder, flags, Mode::from(0o666))
                .ok()
                .map(File::from)
        })?
    }

    pub fn link(file: &File, name: &Path) -> io::Result<()> {
        Ok(rustix::fs::linkat(
            CWD,
            format!("/proc/self/fd/{}", file.as_raw_fd()),
            CWD,
            name,
            AtFlags::SYMLINK_FOLLOW,
        )?)
    }
}

#[cfg(not(target_os = "linux"))]
mod unnamed {
    use std::fs::File;
    use std::io;
    use std::path::Path;

    pub fn create(_: &Path) -> Option<File> {
        None
    }

    pub fn link(_: &File, _: &Path) -> io::Result<()> {
        Err(io::ErrorKind::Unsupported.into())
    }
}
