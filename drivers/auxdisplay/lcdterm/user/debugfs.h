/* SPDX-License-Identifier: GPL-2.0 */
/* A display's counters in debugfs. Without CONFIG_DEBUG_FS these functions do nothing. */
#ifndef LCDTERM_DEBUGFS_H
#define LCDTERM_DEBUGFS_H

#include "display/worker.h"

#ifdef CONFIG_DEBUG_FS
void lcdterm_debugfs_init(void);
void lcdterm_debugfs_exit(void);
int devm_lcdterm_debugfs_add(struct lcdterm_worker *worker);
#else
static inline void lcdterm_debugfs_init(void) { }
static inline void lcdterm_debugfs_exit(void) { }

static inline int devm_lcdterm_debugfs_add(struct lcdterm_worker *worker)
{
	return 0;
}
#endif

#endif
