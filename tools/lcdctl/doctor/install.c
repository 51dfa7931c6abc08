// SPDX-License-Identifier: GPL-2.0
/*
 * Checks for lcdctl doctor that the module is built for the running kernel and is loaded. If it is
 * not, the remedy names the command that builds or loads it.
 */

#include <stdio.h>
#include <string.h>
#include <sys/utsname.h>

#include "common/files.h"
#include "doctor/install.h"
#include "doctor/report.h"

static bool system_is_32_bit(void)
{
	return exists("/lib", "ld-linux-armhf.so.3") && !exists("/lib", "ld-linux-aarch64.so.1");
}

static void explain_not_built(const struct utsname *kernel, const char *modules)
{
	problem("the module is not built for this kernel, %s", kernel->release);
	if (exists(modules, "build")) {
		remedy("Build it: sudo dkms autoinstall");
		remedy("If that fails, see make.log under /var/lib/dkms/lcdterm.");
	} else if (system_is_32_bit() && !strcmp(kernel->machine, "aarch64")) {
		remedy("A 32-bit system has no headers for its 64-bit kernel. Use the 64-bit");
		remedy("Raspberry Pi OS. Do not force a 32-bit kernel: the Pi may not boot.");
	} else {
		remedy("It needs headers: sudo apt install linux-headers-%s", kernel->release);
		remedy("Then: sudo dkms autoinstall");
	}
}

/* Returns whether the module is loaded. It need not be, unless a device has @needed it. */
bool check_module(bool needed)
{
	struct utsname kernel;
	struct string modules;

	if (exists("/sys/module", "lcdterm")) {
		puts("ok:      the module is loaded");
		return true;
	}

	uname(&kernel);
	modules = format("/lib/modules/%s", kernel.release);
	if (!*find_line(modules.text, "modules.dep", "*lcdterm.ko*").text) {
		explain_not_built(&kernel, modules.text);
	} else if (needed) {
		problem("the module is built, but not loaded");
		remedy("Load it, or see why that fails: sudo modprobe lcdterm");
	} else {
		puts("ok:      the module is built for this kernel");
	}
	return false;
}
