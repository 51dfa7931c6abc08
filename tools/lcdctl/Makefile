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

SOURCES := main.c $(filter-out gpio/gpiod%.c preload/% kernel/%,$(wildcard */*.c commands/*/*.c)) \
	   gpio/gpiod$(or $(GPIOD),$(error libgpiod is missing: install libgpiod-dev and pkg-config)).c

# What lcdctl adopt and lcdctl simulate put into a program. It is installed as PREFIX/lib/lcdterm.
ADOPTION := $(OUT)/lcdterm/lcdctl-preload.so
SIMULATION := $(OUT)/lcdterm/lcdctl-simulate.so
MODULES := $(patsubst %,$(OUT)/lcdterm/%,$(wildcard python/*/*.py))
# With this, lcdctl run works in a simulation on a computer where lcdterm is not installed.
TERMINFO := $(OUT)/lcdterm/terminfo/l/lcdterm
OWN_FLAGS = -Wall -Wmissing-prototypes -D_GNU_SOURCE -I. $(CORE_FLAGS)

.PHONY: all
all: $(OUT)/lcdctl $(ADOPTION) $(SIMULATION) $(MODULES) $(TERMINFO)

include $(TOP)/tools/core.mk
include kernel/kernel.mk

$(OUT)/lcdctl: $(SOURCES) $(OUT)/kernel.o $(OUT)/charts.h $(wildcard */*.h) $(CORE_SOURCES) \
	       $(CORE_HEADERS) $(TOP)/dkms.conf
	$(CC) $(OWN_FLAGS) -DVERSION='"$(VERSION)"' $(CPPFLAGS) $(CFLAGS) $(LDFLAGS) \
		-o $@ $(filter %.c %.o,$^) $(GPIOD_FLAGS) $(FRIBIDI_FLAGS)

$(OUT)/charts.h: simulate/charts.awk $(TOP)/tools/sim/rom-a00.txt $(TOP)/tools/sim/rom-charts.txt
	@mkdir -p $(@D)
	LC_ALL=C awk -f $^ >$@

$(ADOPTION): SERVER := STANDIN_ADOPTION
$(ADOPTION): preload/devices.c
$(SIMULATION): SERVER := STANDIN_SIMULATION
$(SIMULATION): $(wildcard preload/tree/*.[ch])

# The three macros would rename the very functions that a library replaces.
$(ADOPTION) $(SIMULATION): $(filter-out preload/devices.c,$(wildcard preload/*.[ch])) \
			   $(wildcard standin/binary.[ch] standin/protocol.[ch]) $(DRIVER)/uapi.h
	@mkdir -p $(@D)
	$(CC) $(OWN_FLAGS) $(CPPFLAGS) $(filter-out -static%,$(CFLAGS) $(LDFLAGS)) \
		-U_FORTIFY_SOURCE -U_FILE_OFFSET_BITS -U_TIME_BITS -DCLIENT_VARIABLE=$(SERVER) \
		-shared -fPIC -fvisibility=hidden -o $@ $(filter %.c,$^) -ldl

$(OUT)/lcdterm/%.py: %.py
	install -D -m 644 $< $@

$(TERMINFO): $(TOP)/tools/terminfo/lcdterm.ti
	@mkdir -p $(@D)
	tic -o $(OUT)/lcdterm/terminfo $<
