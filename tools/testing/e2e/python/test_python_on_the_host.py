# SPDX-License-Identifier: GPL-2.0
"""The Python package as pip installs it, and its count of cells against Unicode's data."""

import ast
import re
import shutil
import subprocess
import sys

import pytest

from harness.build import TOP, run, unpacked

SOURCE = TOP / "tools/python"
VERSION = re.search('PACKAGE_VERSION="(.*)"', (TOP / "dkms.conf").read_text())[1]
OFFLINE = ["-q", "--no-index", "--no-build-isolation", "--no-cache-dir"]
USE = """
import importlib.metadata, importlib.resources, lcdterm, sys
print(lcdterm.__version__, importlib.metadata.version("lcdterm"),
      importlib.metadata.requires("lcdterm"), lcdterm.__file__.startswith(sys.prefix),
      (importlib.resources.files("lcdterm") / "py.typed").is_file())
lcdterm.Display("./notes")
"""


@pytest.mark.parametrize("way", ["wheel", "git"])
def test_pip_installs_it(tmp_path, way):
    # pip builds in the source's folder, and git has only what is committed, so this uses a copy.
    copy, python = tmp_path / "copy", tmp_path / "venv/bin/python"
    shutil.copytree(SOURCE, copy / "tools/python", ignore=shutil.ignore_patterns("build"))
    run(sys.executable, "-m", "venv", "--system-site-packages", "--without-pip", tmp_path / "venv")
    if way == "wheel":
        run(python, "-m", "pip", "wheel", *OFFLINE, "./tools/python", cwd=copy)
        target = copy / f"lcdterm-{VERSION}-py3-none-any.whl"
    else:
        run("sh", "-c", "git init -q && git add . && "
                        "git -c user.name=test -c user.email=test commit -qm test", cwd=copy)
        target = f"git+{copy.as_uri()}#subdirectory=tools/python"
    run(python, "-m", "pip", "install", *OFFLINE, "--ignore-installed", target)
    shutil.rmtree(copy)

    (tmp_path / "notes").write_text("mine")
    used = subprocess.run([python, "-Ic", USE], cwd=tmp_path,
                          capture_output=True, text=True)
    assert used.stdout.split() == [VERSION, VERSION, "None", "True", "True"], used.stderr
    assert f"NotADisplay: {tmp_path}/notes: not a display" in used.stderr
    assert (tmp_path / "notes").read_text() == "mine"


def test_the_syntax_is_that_of_python_3_9():
    files = [*SOURCE.glob("lcdterm/*.py"), *TOP.glob("examples/*.py")]
    assert files and all(ast.parse(file.read_text(), feature_version=(3, 9)) for file in files)


@pytest.fixture
def cells(monkeypatch):
    monkeypatch.syspath_prepend(SOURCE)
    from lcdterm.text import cells
    return lambda text: list(cells(text))


def test_every_emoji_of_unicode_is_one_cell(cells):
    listing = (unpacked("unicode-data") / "share/unicode/emoji/emoji-test.txt").read_text()
    emoji = ["".join(chr(int(code, 16)) for code in codes.split())
             for codes in re.findall(r"(?m)^([0-9A-F ]+); (?!component)", listing)]
    assert len(emoji) > 4000
    assert cells("|".join(emoji))[::2] == emoji


def test_only_pictographs_are_joined(cells):
    """If anything else were, the driver would give it a cell beyond the end of its field."""
    listing = (unpacked("unicode-data") / "share/unicode/emoji/emoji-data.txt").read_text()
    ranges = re.findall(r"(?m)^(\w+)(?:\.\.(\w+))? *; Extended_Pictographic", listing)
    pictographs = {chr(code) for first, last in ranges
                   for code in range(int(first, 16), int(last or first, 16) + 1)}
    text = "|".join(f"☀\u200d{chr(code)}" for code in range(0x20000))
    assert {cell[2] for cell in cells(text) if cell.startswith("☀\u200d")} == pictographs
