# SPDX-License-Identifier: GPL-2.0
"""Makes system calls inside lcdctl simulate on this computer, as a Guest does in QEMU."""

import os
import pickle
import select
from pathlib import Path

from .computer import Computer, Reply
from .home import Home, Terminal


class Laptop(Computer):
    """The panel is drawn on `terminal`. What a test calls /tmp is the folder `home`."""

    def __init__(self, home: Home, parameters: str) -> None:
        self.home = home
        home.put("agent.py", Path(__file__).with_name("laptop_agent.py").read_text())
        (theirs, requests), (replies, also_theirs) = os.pipe(), os.pipe()
        self.terminal = Terminal(
            home, f"lcdctl simulate {parameters} -- python3 agent.py {theirs} {also_theirs}",
            250, 32, pass_fds=(theirs, also_theirs))
        os.close(theirs)
        os.close(also_theirs)
        self._requests, self._replies = open(requests, "wb", 0), open(replies, "rb")

    def __enter__(self) -> "Laptop":
        return self

    def __exit__(self, *unused: object) -> None:
        self._requests.close()
        with self.terminal, self._replies:
            assert self.terminal.finish() == 0

    @property
    def alive(self) -> bool:
        return not self._requests.closed and self.terminal.process.poll() is None

    def call(self, name: str, *args: int | bytes, out: int = 0) -> Reply:
        if name in ("openat", "spawn"):
            args = tuple(arg if isinstance(arg, int) else
                         arg.replace(b"/tmp/", f"{self.home.path}/".encode()) for arg in args)
        pickle.dump((name, args, out), self._requests)
        # The simulation would stop if nobody read its picture.
        while self._replies not in select.select([self._replies, self.terminal.master], [], [])[0]:
            self.terminal.take_output()
        reply = Reply(*pickle.load(self._replies))
        if reply.result < 0:
            raise OSError(-reply.result, f"{os.strerror(-reply.result)}: {name}{args!r:.80}")
        return reply
