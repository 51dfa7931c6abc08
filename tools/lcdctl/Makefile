# SPDX-License-Identifier: GPL-2.0
TOP := ../..
OUT ?= $(TOP)/build/lcdctl
include $(TOP)/version.mk

CFLAGS ?= -O2 -g
PKG_CONFIG ?= pkg-config
# libgpiod's major version, and how to link it.
GPIOD ?= $(firstword $(subst ., ,$(shell $(PKG_CONFIG) --modversion libgpiod)))
GPIOD_FLAGS ?= $(shell $(PKG_CONFIG) --cflags --libs libgpiod)
FRIBIDI_FLAGS ?= $(or $(shell $(PKG_CONFIG) --cflags --libs fribidi),\
		      $(error FriBidi is missing: install libfribidi-dev))

SOURCES := main.c $(filter-out gpio/gpiod%.c preload/%,$(wildcard */*.c commands/*/*.c)) \
	   gpio/gpiod$(or $(GPIOD),$(error libgpiod is missing: install libgpiod-dev and pkg-config)).c

# What lcdctl adopt puts into a program. It is installed as PREFIX/lib/lcdterm.
LIBRARY := $(OUT)/lcdterm/lcdctl-preload.so
MODULES := $(patsubst %,$(OUT)/lcdterm/%,$(wildcard python/*/*.py))
OWN_FLAGS = -Wall -Wmissing-prototypes -D_GNU_SOURCE -I. $(CORE_FLAGS)

.PHONY: all
all: $(OUT)/lcdctl $(LIBRARY) $(MODULES)

include $(TOP)/tools/core.mk

$(OUT)/lcdctl: $(SOURCES) $(wildcard */*.h) $(CORE_SOURCES) $(CORE_HEADERS) $(TOP)/dkms.conf
	$(CC) $(OWN_FLAGS) -DVERSION='"$(VERSION)"' \
		$(CPPFLAGS) $(CFLAGS) $(LDFLAGS) -o $@ $(filter %.c,$^) $(GPIOD_FLAGS) $(FRIBIDI_FLAGS)

# The three macros would rename the very functions that the library replaces.
$(LIBRARY): $(wildcard preload/*.[ch]) $(wildcard standin/binary.[ch] standin/protocol.[ch])
	@mkdir -p $(@D)
	$(CC) $(OWN_FLAGS) $(CPPFLAGS) $(filter-out -static%,$(CFLAGS) $(LDFLAGS)) \
		-U_FORTIFY_SOURCE -U_FILE_OFFSET_BITS -U_TIME_BITS -shared -fPIC -fvisibility=hidden \
		-o $@ $(filter %.c,$^) -ldl

$(OUT)/lcdterm/%.py: %.py
	install -D -m 644 $< $@
