/* SPDX-License-Identifier: GPL-2.0 */
/* In user space, the C library's bsearch() replaces the kernel's inline one. */
#include <stdlib.h>

#define __inline_bsearch	bsearch
