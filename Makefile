# SPDX-License-Identifier: GPL-2.0
# "make help" lists the targets.

KDIR ?= /lib/modules/$(shell uname -r)/build
DRIVER := drivers/auxdisplay/lcdterm
OVERLAY_DIR ?= dts-overlays
OVERLAYS := $(patsubst dts-overlays/%.dts,$(OVERLAY_DIR)/%.dtbo,$(wildcard dts-overlays/*.dts))

# Debian's Python, which sees Debian's modules.
PYTHON ?= /usr/bin/python3
RUN := PYTHONPATH=tools/testing:tools/sim PYTHONDONTWRITEBYTECODE=1 $(PYTHON)
SETUP := tools/testing/setup.sh
KERNEL ?= 6.12

.PHONY: modules overlays lcdctl install uninstall deb demo test test-compat test-install \
	test-builds soak fuzz bench lint pictures clean help

modules: ## build lcdterm.ko (KDIR, ARCH, CROSS_COMPILE)
	$(MAKE) -C $(KDIR) M=$(CURDIR)/$(DRIVER) CONFIG_LCDTERM=m modules

overlays: $(OVERLAYS) ## build the Raspberry Pi overlays

$(OVERLAY_DIR)/%.dtbo: dts-overlays/%.dts dts-overlays/common.dtsi
	cpp -nostdinc -undef -x assembler-with-cpp $< | dtc -q -@ -O dtb -o $@

lcdctl: ## build build/lcdctl/lcdctl
	$(MAKE) -C tools/lcdctl

install: ## install all, with DKMS; OVERLAY="lcdterm,..." also goes into config.txt
	@packaging/install.sh install

uninstall: ## undo that
	@packaging/install.sh uninstall

deb: ## build the Debian packages in build/deb
	@packaging/deb.sh

demo: ## run the module on a simulated panel (PANEL)
	@$(SETUP) demo
	@$(RUN) tools/sim/demo.py $(PANEL)

test: ## run KUnit and the end-to-end tests (KERNEL, TESTS)
	@$(SETUP) test
	@$(MAKE) -s overlays
	@cd tools/testing && $(RUN) -m pytest -q -rsfE -n auto --kernel $(KERNEL) $(TESTS)

test-compat: ## compare with each release (TESTS)
	@$(SETUP) test
	@$(MAKE) -s overlays
	@cd tools/testing && $(RUN) -m pytest -q -rsfE -n auto compat $(TESTS)

test-install: ## install in a clean Debian root, boot it and remove all again (as root)
	@$(SETUP) test install
	@cd tools/testing && $(RUN) -m pytest -q -rsfE install $(TESTS)

test-builds: ## build for three kernels on three architectures, and in a kernel tree (as root)
	@$(SETUP) builds
	@tools/testing/builds.sh

soak: ## keep a clock on the panel for 24 simulated hours
	@$(MAKE) -s test TESTS="e2e/test_soak.py --soak-hours 24 -rP"

fuzz: ## fuzz the plain stages for a minute, or as FUZZ tells libFuzzer
	@$(SETUP) fuzz
	@$(MAKE) -s -C tools/testing/fuzz

bench: ## compare with mainline's driver
	@$(SETUP) test
	@$(RUN) tools/testing/bench.py

lint: ## check style and types
	@$(SETUP) lint
	@$(MAKE) -s overlays
	@tools/testing/lint.sh

pictures: ## redraw the pictures in the manual
	@$(SETUP) demo
	@$(RUN) tools/sim/demo.py nhd-0420dz --picture Documentation/panel.png
	@$(RUN) tools/sim/font_sheet.py Documentation/font.png

clean: ## remove all that was built, except the kernels in the cache
	rm -rf build $(OVERLAYS)
	cd $(DRIVER) && rm -f *.o */*.o *.ko *.mod *.mod.c .*.cmd */.*.cmd .*.o Module.symvers \
		modules.order tables.h

help:
	@sed -n 's/^\([a-z-]*\):.*## /\1\t/p' Makefile | expand -t 14
