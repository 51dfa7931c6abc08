/* SPDX-License-Identifier: GPL-2.0 */
/* Makes, moves and removes the symbolic link to the pty of lcdctl serve. */
#ifndef LCDCTL_ORBITAL_LINK_H
#define LCDCTL_ORBITAL_LINK_H

/* Each does nothing if @link is NULL. */
void orbital_link_make(const char *link, const char *pty);
void orbital_link_move(const char *link, const char *old_pty, const char *pty);
void orbital_link_remove(const char *link, const char *pty);

#endif
