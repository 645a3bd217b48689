"""Writes a file whole or not at all, so that a full disk or Ctrl+C never costs the file that was there."""

import errno
import os
import secrets
import stat
from contextlib import suppress
from pathlib import Path


def write_whole(path: Path, content: bytes) -> None:
    """Write a draft beside the file, and then put it in the file's place. After an `OSError` the old file is intact.

    A link is followed, and the file keeps its permissions. A device or a pipe has nothing to lose, and is written to.
    """
    old = path.stat() if path.exists() else None
    if old and not stat.S_ISREG(old.st_mode):
        path.write_bytes(content)
        return
    if old and not os.access(path, os.W_OK):  # Renaming asks only for the folder's permission.
        raise PermissionError(errno.EACCES, os.strerror(errno.EACCES))
    target = Path(os.path.realpath(path))
    draft = target.with_name(f".shaftcalc-{secrets.token_hex(8)}.tmp")
    try:
        with draft.open("xb") as file:
            if old:
                _copy_access(old, draft)
            file.write(content)
            file.flush()
            os.fsync(file.fileno())  # A network drive may tell of a full disk only now.
        draft.replace(target)
    finally:
        with suppress(OSError):
            draft.unlink()


def _copy_access(old: os.stat_result, draft: Path) -> None:
    """As far as the user and the file system allow."""
    if hasattr(os, "chown"):
        for owner, group in ((-1, old.st_gid), (old.st_uid, -1)):
            with suppress(OSError):
                os.chown(draft, owner, group)
    with suppress(OSError):
        draft.chmod(stat.S_IMODE(old.st_mode))
