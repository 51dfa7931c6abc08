# SPDX-License-Identifier: GPL-2.0
"""Runs inside lcdctl simulate, and calls the C library there as harness/laptop.py asks it to."""

import ctypes
import os
import pickle
import sys
import time

LIBC = ctypes.CDLL(None, use_errno=True)
# What a call may write beyond an argument, unless another one gives the length.
ROOM = 4096


def perform(name: str, args: list[int | bytes], out: int) -> tuple[int, bytes]:
    """The result or minus the errno, and the bytes that go back."""
    if name == "spawn" and isinstance(args[0], bytes):
        return os.posix_spawn("/bin/sh", [b"sh", b"-c", args[0].rstrip(b"\0")], os.environ), b""
    room = max(ROOM, *(arg for arg in args if isinstance(arg, int))) if out < 0 else ROOM
    values = [ctypes.c_long(arg) if isinstance(arg, int) else
              ctypes.create_string_buffer(arg, len(arg) + room) for arg in args]
    result = getattr(LIBC, name)(*values)
    if result < 0:
        return -ctypes.get_errno(), b""
    first = next((value for value in values if isinstance(value, ctypes.Array)), b"")
    return result, ctypes.string_at(first, result if out < 0 else out)


def main() -> None:
    with open(int(sys.argv[1]), "rb") as requests, open(int(sys.argv[2]), "wb", 0) as replies:
        for file in requests, replies:
            os.set_inheritable(file.fileno(), False)
        while requests.peek(1):
            request, began = pickle.load(requests), time.monotonic_ns()
            result, data = perform(*request)
            pickle.dump((result, began, time.monotonic_ns(), data), replies)


if __name__ == "__main__":
    main()
