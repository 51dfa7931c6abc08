# SPDX-License-Identifier: GPL-2.0
"""
Decides which end-to-end tests are worth repeating on a kernel other than arm64 Linux 6.12.

"make test" runs every test on that kernel, so no assertion depends on these lists. They only trim
the further runs of "make test-sanitised" and "make test-all". A test that they do not name is
repeated on every kernel. Each entry is a regular expression for the start of a test's ID.
"""

import re

# CI runs these on the debug kernel. They are where objects come and go, where locks meet, and
# where the driver takes in a program's bytes.
RISKIEST = [
    *(f"test_{name}.py" for name in "kunit lifetime bad_input node tty lights".split()),
    r"test_stress.py::\w+_during_an_unbind",
    "test_boards.py::test_text_and_glyphs",
    r"test_halt.py::test_with_no_message\[.*poweroff",
    "test_halt.py::test_whatever_programs_have_left",
    "test_panic.py::test_(the_path_is_atomic|on_another_cpu|.*crash_kernel)",
    *(f"panel/test_{name}.py" for name in "killing ioctls idle".split()),
]

# These cases take the driver through the same calls to the kernel as a case that is repeated.
# They differ from it only in a seed, a text, or the simulated panel, its clock or its board.
VARIATIONS = [
    r"test_healing.py::test_(campaign|one_stray_strobe|with_no_further_writes|warm_restart"
    r"|a_healthy_panel_shows_nothing_of_it|the_cursor_is_never_out_for_long)"
    r"\[.*(hd44780u|splc780d|ks0066u|st7066u)",
    r"test_panels.py::test_starts_from_any_state\[.*(hd44780u|splc780d|st7066u)",
    r"test_chips.py::test_no_violation\[.*-(16x2|40x2)-",
    r"test_panels.py::test_every_cell\[.*-(270000|350000)\]",
    r"test_read_back.py::test_a_tenth_slower_in_the_middle_of_a_frame\[.*-(190000|350000)-",
    r"test_boards.py::test_a_nack_at_any_byte_of_a_heal\[(?!mcp23008)",
    r"test_terminal.py::test_same_screen_as_libvterm\[(16x2|20x4)",
    r"test_charlcd.py::test_random_streams\[.*-[1-9]\]",
    r"adopt/test_adopt_chip.py::test_random_instructions_and_data"
    r"\[(?!pcf8574-rdwr|plate\]|aip31068|gpio-8-abi2|gpio-4-rpi)",
    "adopt/test_adopt_chip.py::test_(a_start_from_any|a_light_with|garbage|four_line)",
    r"test_panic.py::test_at_random_moments\[.*(20x4-8|40x4)",
    r"test_languages.py::test_real_texts_are_readable\[(?!Russian)",
    r"test_config_block.py::test_every_other_line_stays_in_its_section\[range\([1-9]",
]

# These run on the host, with no guest.
NO_GUEST = ["simulate/"]

# These check how lcdctl and lcdterm-setup treat ordinary files, or the simulator's chips with no
# driver, or files on the host. The architecture can change such a result, since the programs are
# built for it, but the kernel's version and its sanitisers cannot.
ANY_VERSION = [f"test_{name}.py" for name in
               "config_block config_pins config_txt simulated_boards includes overlays".split()]


def _is_among(test: str, patterns: list[str]) -> bool:
    return any(re.match(f"e2e/{pattern}", test) for pattern in patterns)


def in_riskiest(test: str) -> bool:
    """Whether "make test-sanitised" runs the test that has this ID."""
    return _is_among(test, RISKIEST) and not _is_among(test, VARIATIONS)


def adds_to_ci(test: str, kernel: str) -> bool:
    """Whether this test, on this kernel, can show something that CI has not shown."""
    if _is_among(test, VARIATIONS + NO_GUEST):
        return False
    if kernel.endswith("-debug") and _is_among(test, RISKIEST):
        return False
    return kernel.endswith("-armhf") or not _is_among(test, ANY_VERSION)
