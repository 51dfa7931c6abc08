# SPDX-License-Identifier: GPL-2.0
# Builds this folder, and the files of the driver that run on it in lcdctl simulate, as one object.

KERNEL_SOURCES := $(addprefix display/,display sender worker) light/color light/light \
		  probe/lifetime probe/properties $(addprefix user/,idle ioctl leds node sysfs)
KERNEL_SOURCES := $(KERNEL_SOURCES:%=$(DRIVER)/%.c) $(wildcard kernel/*.c)

# Each of these headers is empty, since kernel/files.h comes first and has all that is needed.
KERNEL_HEADERS := atomic device fs hrtimer jhash jiffies kmod kref ktime led-class-multicolor \
		  list miscdevice mutex of of_platform pid pm poll property sched sched/signal \
		  sched/stat seq_file sizes slab sysfs termios uaccess uio wait workqueue
KERNEL_HEADERS := $(KERNEL_HEADERS:%=$(OUT)/kernel/linux/%.h)

$(KERNEL_HEADERS):
	@mkdir -p $(@D) && touch $@

$(OUT)/kernel.o: $(KERNEL_SOURCES) $(wildcard */*.h) $(CORE_HEADERS) | $(KERNEL_HEADERS)
	$(CC) $(OWN_FLAGS) -Wno-pointer-sign -I$(OUT)/kernel -include kernel/files.h $(CPPFLAGS) \
		$(filter-out -flto%,$(CFLAGS)) -DLCDTERM_LIGHT_PROBES=lcdterm_light_probe_virtual \
		-r -nostdlib -o $@ $(filter %.c,$^)
