# SPDX-License-Identifier: GPL-2.0
"""
Builds what a guest boots: a kernel, and an initramfs with the modules, lcdctl and a small userland.

What does not depend on the checkout is kept in the cache, and fetched or built only once. The rest
goes under build/, and is brought up to date on each run.
"""

import fcntl
import os
import shutil
import subprocess
import sys
import zlib
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path

from .architectures import ARM64, ARMHF, Architecture

TOP = Path(__file__).resolve().parents[3]
SCRIPTS = TOP / "tools/testing/qemu"
BUILD = TOP / "build"
CACHE = Path(os.environ.get("LCDTERM_CACHE") or
             Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "lcdterm")

USERLAND = ["busybox-static", "bash", "libc6", "libc-bin", "libtinfo6", "libncursesw6",
            "ncurses-base", "ncurses-bin", "procps"]
GPIOD_SUITES = {1: "bookworm", 2: "trixie"}


@dataclass(frozen=True)
class System:
    """What a guest boots. `name` is the kernel's, and `kdir` is where modules are built for it."""

    name: str
    arch: Architecture
    kdir: Path
    image: Path
    initramfs: Path


def run(*command: str | Path, cwd: Path | None = None, feed: bytes = b"") -> bytes:
    """The output of a command on the host, which must succeed."""
    return subprocess.run(command, cwd=cwd, input=feed, check=True, stdout=subprocess.PIPE).stdout


def say(doing: str, takes: str) -> None:
    print(f"{doing} (about {takes})", file=sys.stderr, flush=True)


def _script(name: str, *args: str | Path) -> Path:
    return Path(run(SCRIPTS / name, *args).decode().strip())


@contextmanager
def _locked(path: Path) -> Iterator[None]:
    path.parent.mkdir(parents=True, exist_ok=True)
    with open(path, "w") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)
        yield


def _archive(root: Path) -> bytes:
    names = b"\0".join(bytes(path.relative_to(root)) for path in sorted(root.rglob("*")))
    return run("cpio", "--quiet", "-0", "-o", "-H", "newc", "-R", "0:0", cwd=root, feed=names)


def userland(arch: Architecture) -> Path:
    """A small Debian root, in the cache."""
    root = CACHE / f"userland-{arch.debian}"
    stamp = root.with_suffix(".packages")
    if stamp.exists() and stamp.read_text().split() == USERLAND:
        return root

    say("Fetching the guest's programs, once", "10 seconds")
    shutil.rmtree(root, ignore_errors=True)
    _script("debian.sh", "unpack", "bookworm", arch.debian, root, *USERLAND)
    for unused in "share/doc", "share/man", "share/locale", f"lib/{arch.triplet}/gconv":
        shutil.rmtree(root / "usr" / unused, ignore_errors=True)
    # Of procps only watch is wanted, as a curses program. These two would hide busybox's.
    for program in "kill", "ps":
        (root / "bin" / program).unlink()
    for mount_point in "proc", "sys", "dev", "tmp", "run":
        (root / mount_point).mkdir(exist_ok=True)
    (root / "tmp").chmod(0o1777)
    (root / "bin/sh").symlink_to("busybox")
    stamp.write_text(" ".join(USERLAND))
    return root


def _kernel(name: str, arch: Architecture) -> tuple[Path, Path, list[str]]:
    if name == "debian":
        folder = _script("prebuilt.sh", "bookworm", "arm64", "arm64")
        # Debian's headers ask for one version of the compiler, and for debugging information.
        # That is slow to make, and its BTF form needs the kernel's own ELF image.
        return folder / "build", folder / "Image", [f"CC={arch.tool('gcc')}", "CONFIG_DEBUG_INFO=",
                                                    "CONFIG_DEBUG_INFO_BTF_MODULES="]
    kdir = _script("kernel.sh", name)
    return kdir, kdir / f"arch/{arch.linux}/boot/{arch.image}", []


def _add_agent(root: Path, arch: Architecture) -> None:
    run(arch.tool("gcc"), "-O2", "-Wall", "-Werror", "-static", "-s", "-o", root / "init",
        SCRIPTS / "agent.c")


def unpacked(package: str, suite: str = "bookworm", arch: Architecture = ARM64) -> Path:
    """The /usr of one of Debian's packages, in the cache."""
    folder = CACHE / f"{package}-{suite}-{arch.debian}"
    with _locked(Path(f"{folder}.lock")):
        if not folder.exists():
            say(f"Fetching {package} from {suite}, once", "5 seconds")
            _script("debian.sh", "unpack", suite, arch.debian, f"{folder}.new", package)
            Path(f"{folder}.new").rename(folder)
    return folder / "usr"


def _linking(library: str, suite: str, arch: Architecture) -> str:
    usr = unpacked(f"{library}-dev", suite, arch)
    return f"-I{usr}/include {usr}/lib/{arch.triplet}/{library}.a"


def make(folder: Path, *arguments: str) -> None:
    """Run make, and show its output only if it fails."""
    made = subprocess.run(["make", "-s", f"-j{os.cpu_count()}", "-C", folder, *arguments],
                          capture_output=True, text=True, env=os.environ | {"MAKEFLAGS": ""})
    if made.returncode:
        raise RuntimeError(made.stderr)


def cross_build(top: Path, out: Path, arch: Architecture, major: int, linking: str) -> None:
    """Build the lcdctl of the checkout at `top`, with this major version of libgpiod."""
    make(top / "tools/lcdctl", f"OUT={out}", f"CC={arch.tool('gcc')}", "CFLAGS=-O2 -Werror",
         f"LDFLAGS={linking}", f"GPIOD={major}",
         f"GPIOD_FLAGS={_linking('libgpiod', GPIOD_SUITES[major], arch)}",
         f"FRIBIDI_FLAGS={_linking('libfribidi', 'bookworm', arch)}")


def add_tools(root: Path, arch: Architecture, top: Path, majors: Iterable[int]) -> None:
    """
    Add the terminfo entries and lcdctl from the checkout at `top`. lcdctl is built once for each
    major version of libgpiod, as lcdctl1 and lcdctl2, and "lcdctl" is a link to the latter.
    """
    (root / "etc").mkdir()
    run("tic", "-o", root / "etc/terminfo", top / "tools/terminfo/lcdterm.ti")
    programs = root / "usr/local/bin"
    programs.mkdir(parents=True)
    for major in majors:
        out = top / f"build/lcdctl{major}-{arch.debian}"
        # The linker warns of a static getgrnam(), though glibc has /etc/group built in.
        cross_build(top, out, arch, major, "-static -s")
        shutil.copy(out / "lcdctl", programs / f"lcdctl{major}")
    # Releases before lcdctl adopt have no such folder.
    if (out / "lcdterm").exists():
        shutil.copytree(out / "lcdterm", root / "usr/local/lib/lcdterm")
    (programs / "lcdctl").symlink_to("lcdctl2")

    # Even a static lcdctl loads these, for the encodings that it reads without being told.
    gconv = f"lib/{arch.triplet}/gconv"
    (root / "usr" / gconv).mkdir(parents=True)
    for name in "gconv-modules", "CP1252.so", "UTF-16.so", "UTF-32.so":
        shutil.copy(unpacked("libc6", arch=arch) / gconv / name, root / "usr" / gconv)


@cache
def native_lcdctl() -> Path:
    """The folder with lcdctl and its helpers, built for this computer."""
    out = BUILD / "lcdctl-native"
    with _locked(BUILD / "native.lock"):
        make(TOP / "tools/lcdctl", f"OUT={out}", "CFLAGS=-O2 -Werror")
    return out


def add_module(root: Path, arch: Architecture, module: Path) -> None:
    run(arch.tool("strip"), "-g", "-o", root / "modules" / module.name, module)


def _add_modules(root: Path, arch: Architecture, kdir: Path, built: Path) -> None:
    (root / "modules").mkdir()
    listed = (kdir / "modules.order").read_text().split() if (kdir / "modules.order").exists() \
        else []
    prebuilt = kdir.with_name("modules").glob("*.ko")
    for module in [*built.rglob("*.ko"), *prebuilt,
                   *(kdir / Path(at).with_suffix(".ko") for at in listed)]:
        add_module(root, arch, module)


@contextmanager
def new_root(target: System) -> Iterator[Path]:
    """An empty folder. What is put there goes into the initramfs, on top of the userland."""
    initramfs = target.initramfs
    root = initramfs.with_name("root")
    with _locked(CACHE / "userland.lock"):
        base = _archive(userland(target.arch))
    with _locked(BUILD / "guest.lock"):
        shutil.rmtree(root, ignore_errors=True)
        root.mkdir(parents=True)
        yield root
        initramfs.with_suffix(".new").write_bytes(base + _archive(root))
        initramfs.with_suffix(".new").rename(initramfs)


def built_already() -> bool:
    """True in a process of pytest-xdist, whose parent has built everything before starting it."""
    return "PYTEST_XDIST_WORKER" in os.environ


@cache
def system(name: str) -> System:
    """Bring the system with this kernel up to date. "debian" is Debian's prebuilt one."""
    folder = BUILD / name
    CACHE.mkdir(parents=True, exist_ok=True)
    arch = ARMHF if name.endswith("-armhf") else ARM64
    kdir, image, arguments = _kernel(name, arch)
    result = System(name, arch, kdir, image, folder / "initramfs.cpio")
    if built_already():
        return result

    with new_root(result) as root:
        say("Building the driver, the simulator and lcdctl",
            "5 seconds" if result.initramfs.exists() else "a minute")
        _script("modules.sh", kdir, folder / "modules", *arch.kbuild, *arguments)
        _add_agent(root, arch)
        # The demo, which uses Debian's kernel, needs only one lcdctl.
        add_tools(root, arch, TOP, [2] if name == "debian" else GPIOD_SUITES)
        _add_modules(root, arch, kdir, folder / "modules")
    return result


def _packages(arch: Architecture, packages: list[str]) -> Path:
    root = CACHE / "-".join(["packages", arch.debian, *packages])
    with _locked(Path(f"{root}.lock")):
        if not root.exists():
            say(f"Fetching {', '.join(packages)}, once", "30 seconds")
            new = Path(f"{root}.new")
            shutil.rmtree(new, ignore_errors=True)
            _script("debian.sh", "unpack-needed", "bookworm", arch.debian, new, *packages)
            for unused in "doc", "man", "locale":
                shutil.rmtree(new / "usr/share" / unused, ignore_errors=True)
            new.rename(root)
    return root


def with_packages(base: System, packages: list[str]) -> System:
    """The system, with these of Debian's packages and all that they need."""
    root = _packages(base.arch, packages)
    # Other processes may be booting systems with other packages.
    name = f"packages-{zlib.crc32(root.name.encode()):08x}.cpio"
    result = replace(base, initramfs=base.initramfs.with_name(name))
    new = result.initramfs.with_suffix(f".{os.getpid()}")
    new.write_bytes(base.initramfs.read_bytes() + _archive(root))
    new.rename(result.initramfs)
    return result
