# SPDX-License-Identifier: GPL-2.0
"""Runs this computer's own lcdctl as an ordinary user would: from a copy, and perhaps at a pty."""

import codecs
import fcntl
import os
import re
import select
import shutil
import struct
import subprocess
import tempfile
import termios
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

from . import build
from .vterm import Screen

NOBODY = 65534
# A loaded computer can take this long over anything.
PATIENCE_S = 30


class Home:
    """A folder with lcdctl and the Python package. Commands run in it, and never as root."""

    def __init__(self) -> None:
        self.path = Path(tempfile.mkdtemp(prefix="lcdterm-home-"))
        shutil.copytree(build.native_lcdctl(), self.path / "built")
        shutil.copytree(build.TOP / "tools/python", self.path / "python")
        for folder in "bin", "tmp":
            (self.path / folder).mkdir()
            (self.path / folder).chmod(0o777)
        self.path.chmod(0o777)
        self.environment = {
            "HOME": str(self.path), "TMPDIR": f"{self.path}/tmp", "TERM": "xterm",
            "PATH": f"{self.path}/bin:{self.path}/built:/usr/bin:/bin", "LC_ALL": "C.UTF-8",
            "PYTHONPATH": f"{self.path}/python", "PYTHONDONTWRITEBYTECODE": "1",
        }

    def __enter__(self) -> "Home":
        return self

    def __exit__(self, *unused: object) -> None:
        for pid in self.processes():
            subprocess.run(["kill", "-9", str(pid)], stderr=subprocess.DEVNULL)
        shutil.rmtree(self.path)

    def put(self, name: str, text: str) -> None:
        """Anybody may run the file."""
        (self.path / name).write_text(text)
        (self.path / name).chmod(0o777)

    def get(self, name: str) -> str:
        return (self.path / name).read_text()

    def start(self, command: str, **options: Any) -> "subprocess.Popen[str]":
        user: dict[str, Any] = {"user": NOBODY, "group": NOBODY, "extra_groups": []}
        # A signal that the test's caller ignores, as nohup does, would stay ignored.
        return subprocess.Popen(["env", "--default-signal", "/bin/sh", "-c", command], text=True,
                                cwd=self.path, env=self.environment, start_new_session=True,
                                **({} if os.geteuid() else user), **options)

    def run(self, command: str, feed: str = "") -> tuple[int, str, str]:
        """A shell command's exit code, output and errors."""
        pipe = subprocess.PIPE
        process = self.start(command, stdin=pipe, stdout=pipe, stderr=pipe)
        output, errors = process.communicate(feed, 4 * PATIENCE_S)
        return process.returncode, output, errors

    def simulate(self, script: str, parameters: str = "") -> str:
        """The output of a bash script in a simulation. It must succeed, with no message."""
        self.put("script", script)
        code, output, errors = self.run(f"lcdctl simulate {parameters} -- bash script")
        assert (code, errors) == (0, ""), (code, output, errors)
        return output

    def processes(self) -> list[int]:
        """Those that have been started here, and still run."""
        found = []
        for folder in Path("/proc").glob("[0-9]*"):
            try:
                if f"HOME={self.path}\0".encode() in (folder / "environ").read_bytes():
                    found.append(int(folder.name))
            except OSError:
                continue
        return found

    def is_tidy(self) -> bool:
        return not self.processes() and not any((self.path / "tmp").iterdir())


class Terminal:
    """A command on a pty, of which libvterm keeps the screen."""

    def __init__(self, home: Home, command: str, columns: int = 100, rows: int = 30,
                 **options: Any) -> None:
        self.master, self.slave = os.openpty()
        os.fchmod(self.slave, 0o666)
        self.resize(columns, rows)
        self.first_modes = termios.tcgetattr(self.slave)
        self.output = ""
        # libvterm garbles a character that comes in two parts.
        self._decoder = codecs.getincrementaldecoder("utf-8")("replace")
        self.process = home.start(f"exec {command}", stdin=self.slave, stdout=self.slave,
                                  stderr=self.slave, **options,
                                  preexec_fn=lambda: fcntl.ioctl(0, termios.TIOCSCTTY, 0))

    def __enter__(self) -> "Terminal":
        return self

    def __exit__(self, *unused: object) -> None:
        os.close(self.master)
        os.close(self.slave)
        self.process.wait(PATIENCE_S)

    def resize(self, columns: int, rows: int) -> None:
        """The screen starts blank, as libvterm can crash if it shrinks."""
        self.screen = Screen(columns, rows)
        fcntl.ioctl(self.master, termios.TIOCSWINSZ, struct.pack("4H", rows, columns, 0, 0))

    def type(self, text: str) -> None:
        os.write(self.master, text.encode())

    def take_output(self, seconds: float = 0) -> None:
        while select.select([self.master], [], [], seconds)[0]:
            text = self._decoder.decode(os.read(self.master, 65536))
            self.output = self.output[-65536:] + text
            self.screen.write(text.encode())
            seconds = 0

    def until(self, condition: Callable[[], object], wanted: object = "") -> None:
        deadline = time.monotonic() + PATIENCE_S
        self.take_output()
        while not condition():
            assert time.monotonic() < deadline, "\n".join([*self.screen.lines(), str(wanted)])
            self.take_output(0.02)

    def finish(self) -> int:
        self.until(lambda: self.process.poll() is not None)
        self.take_output()
        return self.process.returncode

    def picture(self, columns: int, rows: int) -> list[list[bool]]:
        """The dots of a panel that is drawn in half blocks, above the legend."""
        width, height = 6 * columns + 1, 9 * rows + 1
        lines = [line.ljust(width) for line in self.screen.lines()[-1 - (height + 1) // 2:-1]]
        return [[block in half for block in line] for line in lines
                for half in ("▀█", "▄█")][:height]

    @property
    def colours(self) -> tuple[list[int], list[int]]:
        """Those of the dots and of the glass, in the last picture."""
        last = re.findall(r"\x1b\[0;38;2;([\d;]+)m", self.output[-8192:])[-1]
        numbers = list(map(int, last.split(";")))
        return numbers[:3], numbers[-3:]
