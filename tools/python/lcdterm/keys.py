# SPDX-License-Identifier: GPL-2.0
"""A stream of keys, which lcdctl collects while the program is busy."""

import select
import subprocess
from typing import Optional

from .errors import BadValue, Error
from .lcdctl import failure
from .node import Node


class Keys:
    """Every key from now until close(), in order. Iterate over it, or call get()."""

    def __init__(self, node: Node, process: "subprocess.Popen[bytes]") -> None:
        assert process.stdout
        self._process, self._output = process, process.stdout
        self._events = select.poll()
        self._events.register(self._output, select.POLLIN)
        # Keys count from the moment when lcdctl has its window.
        while all(window.pid != process.pid for window in node.windows()):
            events = self._events.poll(10)
            if events and events[0][1] & select.POLLIN:
                return
            if events:
                raise self._failure()

    def _failure(self) -> Error:
        said = self._process.communicate()[1]
        return failure(self._process.returncode, said)

    def get(self, timeout: Optional[float] = None) -> Optional[str]:
        """The next key, or None if none comes within `timeout` seconds. 0 does not wait."""
        if timeout is not None and not timeout >= 0:
            raise BadValue(f"timeout takes 0 or more seconds, not {timeout!r}")
        if self._output.closed:
            raise Error("this stream of keys has ended")
        if not self._events.poll(None if timeout is None else timeout * 1000):
            return None
        # The pipe is unbuffered, so the keys after this one stay where poll() sees them.
        line = self._output.readline()
        if not line:
            raise self._failure()
        return line.decode().strip()

    def __iter__(self) -> "Keys":
        return self

    def __next__(self) -> str:
        key = None if self._output.closed else self.get()
        if key is None:
            raise StopIteration
        return key

    def __enter__(self) -> "Keys":
        return self

    def __exit__(self, *unused: object) -> None:
        self.close()

    def close(self) -> None:
        """Leave the keys to other programs again."""
        with self._process:
            self._process.kill()

    __del__ = close
