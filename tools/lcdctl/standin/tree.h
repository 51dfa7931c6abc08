/* SPDX-License-Identifier: GPL-2.0 */
/* The temporary folder that holds a simulation's part of /dev and /sys. */
#ifndef LCDCTL_TREE_H
#define LCDCTL_TREE_H

#include "standin/server.h"

/* Called when a program opens a placeholder, as &standin_owner.open is. */
typedef void tree_open_fn(void *context, struct standin_file *file);

const char *tree_create(void);
void tree_remove(void);
void tree_open(struct standin_file *file, const char *path);

/*
 * Each path is absolute, as programs see it. These make any folder that is missing on the way, and
 * exit if they fail.
 */
struct string tree_path(const char *path);
void tree_add_folder(const char *path);
void tree_add_bytes(const char *folder, const char *name, const void *bytes, size_t len);
void tree_add_text(const char *folder, const char *name, const char *line);
void tree_add_link(const char *folder, const char *name, const char *target);
void tree_add_served(const char *path, mode_t mode, tree_open_fn *open, void *context);
void tree_add_device(const char *path, dev_t number, tree_open_fn *open, void *context);

#endif
