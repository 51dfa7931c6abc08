/* SPDX-License-Identifier: GPL-2.0 */
/* User space has no module aliases, so a device table exports nothing. */
#define MODULE_DEVICE_TABLE(...)
