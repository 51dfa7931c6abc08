# SPDX-License-Identifier: GPL-2.0
# Says which file is installed where, for both "make install" and the Debian packages. Run it
# from the top folder:
#
#   make -f packaging/files.mk DESTDIR=... OUT=... [PREFIX=/usr SYSTEM=/usr/lib TERMINFO_DIR=...]
#        [PYTHON_DIR=...]

include version.mk

PREFIX ?= /usr/local
# udev, modprobe and ncurses do not look under /usr/local on every release.
SYSTEM ?= /etc
TERMINFO_DIR ?= /etc/terminfo
# Where the system's Python finds packages that are installed by hand. It is empty with no Python.
PYTHON_DIR ?= $(shell /usr/bin/python3 -Ic \
	'import sysconfig; print(sysconfig.get_path("purelib"))' 2>/dev/null)

DRIVER := drivers/auxdisplay/lcdterm
DRIVER_FILES := Kbuild $(patsubst $(DRIVER)/%,%,$(filter-out %.mod.c %/tables.h, \
	$(wildcard $(foreach kind,c h mk awk txt,$(DRIVER)/*.$(kind) $(DRIVER)/*/*.$(kind)))))
SHARE := $(DESTDIR)$(PREFIX)/share
PRIVATE := $(DESTDIR)$(PREFIX)/lib/lcdterm
SOURCE := $(DESTDIR)/usr/src/lcdterm-$(VERSION)
DATA := install -D -m 644

.PHONY: all build tools source python version

all: tools source python

version:
	@echo $(VERSION)

build:
	$(MAKE) -C tools/lcdctl OUT=$(abspath $(OUT))
	$(MAKE) overlays OVERLAY_DIR=$(OUT)

tools: build
	install -D -t $(DESTDIR)$(PREFIX)/bin $(OUT)/lcdctl
	install -D -t $(DESTDIR)$(PREFIX)/sbin packaging/lcdterm-setup
	$(DATA) -t $(PRIVATE) $(OUT)/lcdterm/*.so
	$(DATA) -t $(PRIVATE)/python/RPi $(OUT)/lcdterm/python/RPi/*.py
	$(DATA) -t $(SHARE)/man/man1 tools/lcdctl/lcdctl.1
	$(DATA) -t $(SHARE)/man/man8 packaging/lcdterm-setup.8
	$(DATA) tools/lcdctl/lcdctl.bash $(SHARE)/bash-completion/completions/lcdctl
	$(DATA) -t $(SHARE)/lcdterm/overlays $(OUT)/*.dtbo
	$(DATA) -t $(SHARE)/lcdterm packaging/LCDd.conf packaging/lcd4linux.conf
	sed -i 's/@MULTIARCH@/$(shell $(CC) -print-multiarch)/' $(SHARE)/lcdterm/LCDd.conf
	$(DATA) -t $(DESTDIR)$(PREFIX)/lib/systemd/system packaging/*.service
	$(DATA) packaging/lcdterm.rules $(DESTDIR)$(SYSTEM)/udev/rules.d/60-lcdterm.rules
	$(DATA) -t $(DESTDIR)$(SYSTEM)/modprobe.d packaging/lcdterm.conf
	mkdir -p $(DESTDIR)$(TERMINFO_DIR)
	tic -o $(DESTDIR)$(TERMINFO_DIR) tools/terminfo/lcdterm.ti

python:
	$(if $(PYTHON_DIR),$(DATA) -t $(DESTDIR)$(PYTHON_DIR)/lcdterm tools/python/lcdterm/*.py \
		tools/python/lcdterm/py.typed)

source:
	$(DATA) -t $(SOURCE) dkms.conf
	set -e; for file in $(DRIVER_FILES); do $(DATA) $(DRIVER)/$$file $(SOURCE)/$$file; done
