# SPDX-License-Identifier: GPL-2.0
"""lcdctl's help, its parser and its man page agree on the commands and their options."""

import re

import pytest

from harness.build import TOP

pytestmark = pytest.mark.nothing_to_sanitise

MAN_PAGE = (TOP / "tools/lcdctl/lcdctl.1").read_text()
OPTION = r"(--[a-z]+(?:-[a-z]+)?)(?:\[=MS\]| ([A-Z]+)\b)?"


def section(title):
    """A section of the man page, without the escapes for fonts and dashes."""
    text = MAN_PAGE.split(f".SH {title}\n")[1].split(".SH ")[0]
    return re.sub(r"\\f[BIR]", "", text).replace("\\-", "-")


def documented():
    """Each command in the man page, with its options and the names of their arguments."""
    commands = {}
    for name, synopsis in re.findall(r"^\.TP\n(?:\.B )?(\w+)(.*)", section("COMMANDS"), re.M):
        commands.setdefault(name, {}).update(re.findall(OPTION, synopsis))
    exceptions = section("OPTIONS").split("Every command takes this option except")[1]
    for name in commands.keys() - re.findall(r"^\.BR? (\w+)", exceptions.split(".TP")[0], re.M):
        commands[name]["--device"] = "DEVICE"
    return commands


COMMANDS = documented()


def test_the_overview_has_the_commands_of_the_man_page(guest):
    assert re.findall(r"^  (\w+)", guest.sh("lcdctl help"), re.M) == list(COMMANDS)


@pytest.mark.parametrize("command", COMMANDS)
def test_help_explains_the_options_of_the_man_page(guest, command):
    text = guest.sh(f"lcdctl help {command}")
    usage, _, rest = text.partition("\n\n")
    explained = dict(re.findall(rf"^  (?:-\w, )?{OPTION}  +\w", rest, re.M))
    assert explained == COMMANDS[command]
    explained.pop("--device", None)
    assert dict(re.findall(OPTION, usage)) == explained
    assert guest.sh(f"lcdctl {command} --help; lcdctl -h {command}") == 2 * text


@pytest.mark.parametrize("command", COMMANDS)
def test_a_command_takes_its_own_options_and_no_others(guest, command):
    """There is no display, so a command that accepts its option fails later, or does nothing."""
    options = {name: argument for one in COMMANDS.values() for name, argument in one.items()}
    _, said = guest.run("\n".join(f"lcdctl {name} {'9' * bool(argument)} {command} </dev/null"
                                  for name, argument in options.items()))
    assert "unrecognized" not in said
    refused = re.findall(rf"lcdctl: {command} does not take (\S+)", said)
    assert options.keys() - refused == COMMANDS[command].keys()


@pytest.mark.parametrize("short, option", [
    ("-f x", "--file"), ("--f x", "--file"), ("--fo 1", "--for"), ("-r 1", "--row"),
    ("--ro=1", "--row"), ("--rows 1", "--rows"), ("--ri", "--right"), ("--w", "--watch"),
    ("--wa", "--watch"), ("--wai", "--wait"), ("--wr", "--wrap"), ("--d 0", "--device"),
    ("--e x", "--encoding"), ("--b 1", "--bus"), ("--pr", "--prefixes")])
def test_abbreviations_keep_their_released_meaning(guest, short, option):
    assert guest.run(f"lcdctl doctor {short}") == (2, f"lcdctl: doctor does not take {option}\n")
