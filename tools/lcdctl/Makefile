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

SOURCES := main.c $(filter-out gpio/gpiod%.c,$(wildcard */*.c commands/*/*.c)) \
	   gpio/gpiod$(or $(GPIOD),$(error libgpiod is missing: install libgpiod-dev and pkg-config)).c

.PHONY: all
all: $(OUT)/lcdctl

include $(TOP)/tools/core.mk

$(OUT)/lcdctl: $(SOURCES) $(wildcard */*.h) $(CORE_SOURCES) $(CORE_HEADERS) $(TOP)/dkms.conf
	$(CC) -Wall -Wmissing-prototypes -D_GNU_SOURCE -DVERSION='"$(VERSION)"' -I. $(CORE_FLAGS) \
		$(CPPFLAGS) $(CFLAGS) $(LDFLAGS) -o $@ $(filter %.c,$^) $(GPIOD_FLAGS) $(FRIBIDI_FLAGS)
