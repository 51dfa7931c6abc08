# SPDX-License-Identifier: GPL-2.0
"""A Python in the guest that runs one statement at a time, so a test can look in between."""

import ast
from typing import Any

from harness.guest import Guest

# It answers each line with the value and the exception. Its locale has only ASCII.
LOOP = r"""
import os, sys, time
from lcdterm import *
scope = dict(globals())
for line in open(os.open("/tmp/statements", os.O_RDWR)):
    source = eval(line)
    try:
        code = compile(source, "test", "eval")
    except SyntaxError:
        code = source + "\n"
    try:
        answer = (exec if isinstance(code, str) else eval)(code, scope), None
    except Exception as error:
        answer = None, f"{type(error).__name__}: {error}"
    print(ascii(answer), flush=True)
"""
START = """
export LC_ALL=C PYTHONCOERCECLOCALE=0 PYTHONUTF8=0
exec python3 -W error /tmp/loop.py </dev/null >>/tmp/answers 2>&1"""
STEP_MS = 20


class Interpreter:
    def __init__(self, guest: Guest) -> None:
        self.guest, self._answered = guest, 0
        guest.put("/tmp/loop.py", LOOP, create=True)
        guest.sh("rm -f /tmp/statements; mkfifo /tmp/statements; : >/tmp/answers")
        self.pid = guest.spawn(START)

    def start(self, source: str) -> None:
        self.guest.put("/tmp/statements", f"{source!a}\n")

    def _answer(self) -> Any:
        for _ in range(60_000 // STEP_MS):
            lines = self.guest.get("/tmp/answers").split("\n")[self._answered:-1]
            if lines:
                assert len(lines) == 1 and lines[0].startswith("("), lines
                self._answered += 1
                return ast.literal_eval(lines[0])
            self.guest.sleep(STEP_MS)
        raise AssertionError("it is still waiting")

    def result(self) -> Any:
        """The value of what was started, which must be a literal."""
        value, error = self._answer()
        assert error is None, error
        return value

    def __call__(self, source: str) -> Any:
        self.start(source)
        return self.result()

    def error(self, source: str) -> str:
        """The name and the message of the exception that this must raise."""
        self.start(source)
        value, error = self._answer()
        assert error is not None, f"{source} gave {value!r}"
        return str(error)
