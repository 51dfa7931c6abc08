# SPDX-License-Identifier: GPL-2.0
#
# Builds the fuzzer with the address and undefined-behaviour sanitisers, and runs it. The corpus
# and any input that fails are kept in build/fuzz.
TOP := ../../..
OUT := $(TOP)/build/fuzz
# The fuzzer runs for a minute, unless FUZZ gives libFuzzer other options.
FUZZ ?= -max_total_time=60

.PHONY: run
run: $(OUT)/fuzz
	@mkdir -p $(OUT)/corpus
	$(OUT)/fuzz -dict=dictionary -max_len=512 -timeout=10 -verbosity=0 -print_final_stats=1 \
		-artifact_prefix=$(OUT)/ $(FUZZ) $(OUT)/corpus

include $(TOP)/tools/core.mk

$(OUT)/fuzz: fuzz.c $(wildcard $(TOP)/kunit/rig/*.[ch]) $(CORE_SOURCES) $(CORE_HEADERS)
	clang -g -O1 -Wall -Werror -fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all \
		-Drun_input=LLVMFuzzerTestOneInput $(CORE_FLAGS) -I$(TOP)/kunit -o $@ $(filter %.c,$^)
