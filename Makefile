# SPDX-License-Identifier: GPL-2.0
# "make help" lists the targets.

KDIR ?= /lib/modules/$(shell uname -r)/build
DRIVER := drivers/auxdisplay/lcdterm
OVERLAY_DIR ?= dts-overlays
OVERLAYS := $(patsubst dts-overlays/%.dts,$(OVERLAY_DIR)/%.dtbo,$(wildcard dts-overlays/*.dts))

# Debian's Python, which sees Debian's modules.
PYTHON ?= /usr/bin/python3
RUN := PYTHONPATH=tools/testing:tools/sim PYTHONDONTWRITEBYTECODE=1 $(PYTHON)
PYTEST := cd tools/testing && $(RUN) -m pytest -q -rsfE --durations=15 --durations-min=5
SETUP := tools/testing/setup.sh
KERNEL ?= 6.12
SERIES = $(if $(filter newest,$(KERNEL)),$$(qemu/kernel.sh newest),$(KERNEL))

# What a long target does, and how long that takes on two cores. What has to be fetched
# or built first announces itself.
say = @echo "$@: $(1) (about $(2))" >&2

.PHONY: modules overlays lcdctl install uninstall deb simulate demo test test-sanitised \
	test-compat test-programs test-install test-builds test-all soak stress panics fuzz bench \
	profile languages lint pictures clean help

modules: ## build lcdterm.ko (KDIR, ARCH, CROSS_COMPILE)
	$(MAKE) -C $(KDIR) M=$(CURDIR)/$(DRIVER) CONFIG_LCDTERM=m modules

overlays: $(OVERLAYS) ## build the Raspberry Pi overlays

$(OVERLAY_DIR)/%.dtbo: dts-overlays/%.dts $(wildcard dts-overlays/*.dtsi)
	cpp -nostdinc -undef -x assembler-with-cpp $< | dtc -q -@ -O dtb -o $@

lcdctl: ## build build/lcdctl/lcdctl
	$(MAKE) -C tools/lcdctl

install: ## install all, with DKMS; OVERLAY="lcdterm,..." also goes into config.txt
	$(call say,installing packages and building lcdctl and the module,a few minutes; half an hour on a Pi Zero)
	@packaging/install.sh install

uninstall: ## undo that
	@packaging/install.sh uninstall

deb: ## build the Debian packages in build/deb
	$(call say,building the Debian packages,30 seconds)
	@packaging/deb.sh

simulate: ## get a shell beside a simulated panel, with no module (PANEL, OVERLAY)
	$(call say,building lcdctl and starting a shell,20 seconds the first time)
	@{ command -v $(CC) && pkg-config --exists libgpiod fribidi; } >/dev/null 2>&1 || $(SETUP) simulate
	@$(MAKE) -s -C tools/lcdctl
	@unset MAKEFLAGS MAKELEVEL MFLAGS; PYTHONPATH="$(CURDIR)/tools/python$${PYTHONPATH:+:$$PYTHONPATH}" \
		build/lcdctl/lcdctl simulate '$(or $(OVERLAY),lcdterm-i2c)' $(PANEL:%=panel=%)

demo: ## run the module on a simulated panel (PANEL, ROM)
	$(call say,starting a guest with a simulated panel,10 seconds; 2 minutes the first time)
	@$(SETUP) demo
	@$(RUN) tools/sim/demo.py $(PANEL) $(if $(ROM),--rom $(ROM))

test: ## run KUnit and the end-to-end tests (KERNEL, TESTS)
	$(call say,KUnit and the end-to-end tests on $(KERNEL),$(if $(findstring debug,$(KERNEL)),20,8) minutes)
	@$(SETUP) test $(findstring armhf,$(KERNEL))
	@$(MAKE) -s overlays
	@$(PYTEST) -n auto --kernel $(SERIES) $(TESTS)

test-sanitised: ## run the tests of lifetimes, locks and input on the debug kernel (TESTS)
	$(call say,the riskiest paths on the debug kernel,6 minutes)
	@$(SETUP) test
	@$(MAKE) -s overlays
	@$(PYTEST) -n auto --dist loadgroup --kernel 6.12-debug --riskiest $(TESTS)

test-programs: ## use the panel from Debian's own programs and from the demo (TESTS)
	$(call say,running Debian's programs on the panel,4 minutes)
	@$(SETUP) test
	@$(PYTEST) programs $(TESTS)

test-compat: ## compare with each release (TESTS)
	$(call say,comparing with each release,5 minutes)
	@$(SETUP) test
	@$(MAKE) -s overlays
	@$(PYTEST) -n auto compat $(TESTS)

test-install: ## install in a clean Debian root, boot it and remove all again (as root)
	$(call say,installing both ways in a clean Debian root,30 minutes)
	@$(SETUP) test install
	@$(PYTEST) install $(TESTS)

test-builds: ## build for three kernels on three architectures, and in a kernel tree (as root)
	$(call say,building for each kernel and architecture,14 minutes)
	@$(SETUP) builds
	@tools/testing/builds.sh

test-all: ## run all that CI does, and then the slower checks (as root)
	$(call say,all of CI and the slower checks,90 minutes with an empty cache)
	@.ci/all.sh

soak: ## keep a clock on the panel for 24 simulated hours
	$(call say,a clock on two panels for a simulated day,10 minutes)
	@$(SETUP) test $(findstring armhf,$(KERNEL))
	@$(PYTEST) --kernel $(SERIES) e2e/test_soak.py --soak-hours 24 -rP

stress: ## use and rebind three displays for ten minutes, on two CPUs under KASAN
	$(call say,every interface at once on the debug kernel,14 minutes)
	@$(SETUP) test
	@$(PYTEST) --kernel 6.12-debug e2e/test_stress.py --stress-minutes 10 -rP

panics: ## panic at 200 random moments on each of three wirings (KERNEL)
	$(call say,a guest for each of 600 panics,5 minutes)
	@$(SETUP) test $(findstring armhf,$(KERNEL))
	@$(PYTEST) -n auto --kernel $(SERIES) e2e/test_panic.py -k random_moments --panics 200 -rP

fuzz: ## fuzz the plain stages for a minute, or as FUZZ tells libFuzzer
	$(call say,fuzzing the plain stages,a minute$(if $(FUZZ), for a million inputs))
	@$(SETUP) fuzz
	@$(MAKE) -s -C tools/testing/fuzz

bench: ## compare with mainline's driver and LCDd (PARTS)
	$(call say,measuring lcdterm and its peers,3 minutes)
	@$(SETUP) test
	@$(RUN) -m bench $(PARTS)

profile: ## count a frame's instructions by function (PROFILE)
	$(call say,logging each instruction of a frame,30 seconds)
	@$(SETUP) test
	@$(RUN) -m bench.profile $(PROFILE)

languages: ## measure how many real texts can be read (ROM)
	$(call say,showing Debian's translations on two panels,2 minutes)
	@$(SETUP) test
	@$(RUN) tools/testing/readability.py $(ROM)

lint: ## check style and types
	$(call say,checking style and types,a minute)
	@$(SETUP) lint
	@$(MAKE) -s overlays
	@tools/testing/lint.sh

pictures: ## redraw the pictures in the manual
	$(call say,redrawing the manual's pictures,20 seconds)
	@$(SETUP) demo
	@$(RUN) tools/sim/demo.py nhd-0420dz --picture Documentation/panel.png
	@$(RUN) tools/sim/demo.py nhd-0420dz --picture Documentation/menu.png --menu
	@$(RUN) tools/sim/font_sheet.py Documentation/font.png

clean: ## remove all that was built, except the kernels in the cache
	rm -rf build $(OVERLAYS) tools/python/build tools/python/*.egg-info
	cd $(DRIVER) && rm -f *.o */*.o *.ko *.mod *.mod.c .*.cmd */.*.cmd .*.o Module.symvers \
		modules.order tables.h

help:
	@sed -n 's/^\([a-z-]*\):.*## /\1\t/p' Makefile | expand -t 14
