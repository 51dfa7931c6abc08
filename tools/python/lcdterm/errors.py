# SPDX-License-Identifier: GPL-2.0
"""An exception for each cause. Where Python has one of the same meaning, that catches it too."""

import errno
from collections.abc import Iterator
from contextlib import contextmanager


class Error(Exception):
    """The base of this package's exceptions."""


class NoDisplay(Error):
    """There is no such display, or it has gone away."""


class NotADisplay(NoDisplay):
    """The path is some other file, which has been left alone."""


class NoPermission(Error, PermissionError):
    """The user is not in the group lcdterm."""


class Unreachable(Error):
    """The bus to the panel is failing."""


class OutOfRange(Error, IndexError):
    """There is no such row or column."""


class BadValue(Error, ValueError):
    """The message says what is taken instead."""


class NotWired(Error, AttributeError):
    """The display lacks this attribute, such as a contrast that software can set."""


class WindowRefused(Error):
    """All of the display's windows are in use."""


class NoKeys(Error):
    """The display lacks the keys that this needs, or they have gone away."""


class NoLcdctl(Error):
    """The program lcdctl cannot be run."""


class Timeout(Error, TimeoutError):
    """No key came in time."""


_CAUSES = {
    errno.ENOENT: (NoDisplay, "there is no such display; lcdctl doctor says why"),
    errno.ENODEV: (NoDisplay, "the display has gone away"),
    errno.ENOTTY: (NotADisplay, "not a display; see lcdctl list"),
    errno.EACCES: (NoPermission, "permission denied; join the group lcdterm, and log in again"),
    errno.EIO: (Unreachable, "the panel is unreachable; see lcdctl doctor"),
    errno.ENOSPC: (WindowRefused, "all 16 windows are in use"),
}


@contextmanager
def explained(path: str) -> Iterator[None]:
    """Turn the failure of a system call on one of a display's files into its cause."""
    try:
        yield
    except OSError as error:
        # A signal handler of the program's may raise TimeoutError, which is an OSError too.
        if error.errno is None:
            raise
        kind, cause = _CAUSES.get(error.errno, (Error, error.strerror))
        raise kind(f"{path}: {cause}") from None
