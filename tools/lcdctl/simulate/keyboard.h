/* SPDX-License-Identifier: GPL-2.0 */
/* Picks out of what the user types the keys that work the simulated display's. */
#ifndef LCDCTL_KEYBOARD_H
#define LCDCTL_KEYBOARD_H

#include <stddef.h>

#define KEYBOARD_LEGEND	"Keys: arrows, Enter, Esc; knob: PgUp, PgDn. At a prompt, add Alt; F4 is back."

size_t keyboard_sift(void *typing, char *typed, size_t len);

#endif
