/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_COMMANDS_H
#define LCDCTL_COMMANDS_H

#include "common/common.h"

/* Each returns the exit code, or exits with a message. */
int run_bar(const struct request *request);
int run_big(const struct request *request);
int run_clear(const struct request *request);
int run_detect(const struct request *request);
int run_doctor(const struct request *request);
int run_get(const struct request *request);
int run_glyph(const struct request *request);
int run_list(const struct request *request);
int run_notify(const struct request *request);
int run_overlay(const struct request *request);
int run_print(const struct request *request);
int run_rom(const struct request *request);
int run_run(const struct request *request);
int run_serve(const struct request *request);
int run_set(const struct request *request);
int run_show(const struct request *request);
int run_status(const struct request *request);
int run_try(const struct request *request);

#endif
