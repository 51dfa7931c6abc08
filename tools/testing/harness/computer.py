# SPDX-License-Identifier: GPL-2.0
"""A computer on which a test makes system calls and runs commands: a guest, or a simulation."""

import errno
import os
import struct
from abc import ABC, abstractmethod
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass

AT_FDCWD = -100
BUFFER_SIZE = 1 << 20
# The length and the type in a struct linux_dirent64. The name follows them.
DIRENT = struct.Struct("<16xHB")
DT_REG = 8


class GuestError(Exception):
    """The computer hung, died or logged a warning, or a command failed there."""


@dataclass(frozen=True)
class Reply:
    """A system call's result, the computer's time before and after it, and the bytes it gave."""

    result: int
    began_ns: int
    ended_ns: int
    data: bytes


class Computer(ABC):
    # The layout of a struct timespec there.
    timespec = "<qq"

    @property
    @abstractmethod
    def alive(self) -> bool:
        """Whether it can still make calls."""

    @abstractmethod
    def call(self, name: str, *args: int | bytes, out: int = 0) -> Reply:
        """
        Make a system call, or with "spawn" start a shell command. A failure raises OSError.

        An argument of bytes is copied into a buffer and passed by its address; the first such
        argument lies at the buffer's start. The first `out` bytes of the buffer come back. If `out`
        is negative, the call's result says how many.
        """

    @contextmanager
    def open(self, path: str, flags: int = os.O_WRONLY) -> Iterator[int]:
        fd = self.call("openat", AT_FDCWD, path.encode() + b"\0", flags | os.O_CLOEXEC,
                       0o755).result
        try:
            yield fd
        finally:
            if self.alive:
                self.call("close", fd)

    def write(self, fd: int, data: str | bytes) -> Reply:
        raw = data.encode() if isinstance(data, str) else data
        return self.call("write", fd, raw, len(raw))

    def read(self, fd: int, length: int = BUFFER_SIZE) -> bytes:
        return self.call("read", fd, b"", length, out=-1).data

    def put(self, path: str, data: str | bytes, create: bool = False) -> None:
        with self.open(path, os.O_WRONLY | (os.O_CREAT | os.O_TRUNC if create else 0)) as fd:
            self.write(fd, data)

    def get(self, path: str) -> str:
        with self.open(path, os.O_RDONLY) as fd:
            return b"".join(iter(lambda: self.read(fd, 65536), b"")).decode(errors="replace")

    def files(self, folder: str) -> list[str]:
        """The names of the regular files in a folder. This is far quicker than a shell's ls."""
        with self.open(folder, os.O_RDONLY) as fd:
            entries = self.call("getdents64", fd, b"", BUFFER_SIZE, out=-1).data
        names = []
        while entries:
            length, kind = DIRENT.unpack_from(entries)
            if kind == DT_REG:
                names.append(entries[DIRENT.size:length].partition(b"\0")[0].decode())
            entries = entries[length:]
        return names

    def exists(self, path: str) -> bool:
        try:
            with self.open(path, os.O_PATH):
                return True
        except OSError as error:
            if error.errno != errno.ENOENT:
                raise
            return False

    def sleep(self, ms: float) -> int:
        """Let it run for this long. Returns its clock afterwards, in nanoseconds."""
        timespec = struct.pack(self.timespec, *divmod(int(ms * 1e6), 10**9))
        return self.call("nanosleep", timespec, 0).ended_ns

    def spawn(self, command: str) -> int:
        """Start a shell command, and return its process ID at once."""
        return self.call("spawn", command.encode() + b"\0").result

    def wait(self, pid: int) -> int:
        """The exit code, or minus the signal."""
        status = self.call("wait4", pid, b"", 0, 0, out=4).data
        return os.waitstatus_to_exitcode(int.from_bytes(status, "little"))

    def run(self, command: str) -> tuple[int, str]:
        """A shell command's exit code, and all that it printed."""
        code = self.wait(self.spawn(f"exec </dev/null >/tmp/output 2>&1\n{command}"))
        return code, self.get("/tmp/output")

    def sh(self, command: str) -> str:
        """All that a shell command printed. The command must succeed."""
        code, output = self.run(command)
        if code:
            raise GuestError(f"{command!r} exited with {code}:\n{output}")
        return output
