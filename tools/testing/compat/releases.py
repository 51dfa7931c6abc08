# SPDX-License-Identifier: GPL-2.0
"""Builds a released commit, the way that a packager would, into a system like today's."""

import shutil
import subprocess
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path

from harness import build
from harness.build import BUILD, TOP, System

RELEASES = ["574a05e", "20d8e78"]
GIT = ["git", "-c", f"safe.directory={TOP}", "-C", str(TOP)]


@dataclass(frozen=True)
class Version:
    system: System
    source: Path

    def overlay(self, name: str) -> bytes:
        return (self.source / f"dts-overlays/{name}.dtbo").read_bytes()


def in_history(commit: str) -> bool:
    return bool(shutil.which("git")) and not subprocess.run(
        [*GIT, "cat-file", "-e", f"{commit}^{{commit}}"], capture_output=True).returncode


def _check_out(commit: str, source: Path) -> None:
    new = source.with_suffix(".new")
    shutil.rmtree(new, ignore_errors=True)
    new.mkdir()
    build.run("tar", "-x", "-C", new, feed=build.run(*GIT, "archive", commit))
    new.rename(source)


@cache
def released(commit: str, current: System) -> Version:
    """Its driver, lcdctl, terminfo and overlays; with today's kernel, simulator and agent."""
    folder = BUILD / f"{commit}-{current.name}"
    version = Version(replace(current, initramfs=folder / "initramfs.cpio"), folder / "source")
    if build.built_already():
        return version

    with build.new_root(version.system) as root:
        if not version.source.exists():
            build.say(f"Building the release {commit}", "30 seconds")
            _check_out(commit, version.source)
        build.make(version.source, "modules", "overlays", f"KDIR={current.kdir}",
                   *current.arch.kbuild)
        shutil.copytree(current.initramfs.with_name("root"), root, dirs_exist_ok=True,
                        ignore=shutil.ignore_patterns("etc", "usr", "lcdterm*"))
        build.add_module(root, current.arch, next(version.source.rglob("lcdterm.ko")))
        build.add_tools(root, current.arch, version.source, [2])
    return version
