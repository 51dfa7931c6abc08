/* SPDX-License-Identifier: GPL-2.0 */
/* Reads the user's answer to a question. */
#ifndef LCDCTL_PROMPT_H
#define LCDCTL_PROMPT_H

#include "common/files.h"

bool read_answer(struct string *answer);

#endif
