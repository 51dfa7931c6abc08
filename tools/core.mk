# SPDX-License-Identifier: GPL-2.0
# Builds the driver's plain stages in user space. Set TOP and OUT first.

DRIVER := $(TOP)/drivers/auxdisplay/lcdterm
include $(DRIVER)/core.mk

CORE_SOURCES := $(patsubst %,$(DRIVER)/%.c,$(lcdterm-core))
CORE_HEADERS := $(wildcard $(DRIVER)/*/*.h $(TOP)/tools/include/linux/*.h)
CORE_HEADERS += $(DRIVER)/uapi.h $(OUT)/tables.h
CORE_FLAGS := -std=gnu11 -funsigned-char -I$(OUT) -I$(DRIVER) -I$(TOP)/tools/include

.DELETE_ON_ERROR:
$(OUT)/tables.h: $(addprefix $(DRIVER)/,$(lcdterm-tables))
	@mkdir -p $(OUT)
	$(cmd_lcdterm_tables)
