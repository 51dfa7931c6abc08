/* SPDX-License-Identifier: GPL-2.0 */
/* Looks up the parameters that config.txt gives to the Pi itself and to other overlays. */
#ifndef LCDCTL_LOOKUP_H
#define LCDCTL_LOOKUP_H

#include "overlay/overlay.h"

/* Each @names is a list of shell patterns, with '|' between them. */
bool applies_with(const struct setting *setting, const struct overlay *overlay);
bool shadows_audio(const char *overlay, const char *list);
const struct setting *turned_on(const struct config *config, const struct overlay *overlay,
				const char *names);
bool overlay_gives(const struct setting *setting, const char *names);
long long overlay_number(const struct setting *setting, const char *names);

#endif
