// SPDX-License-Identifier: GPL-2.0
/*
 * The preloaded library leads a program's paths into this tree, so that the kernel itself lists its
 * folders and follows its links. What never changes is an ordinary file. What the server stands in
 * for is an empty placeholder, with a row here that says who opens it.
 */

#include <errno.h>
#include <fcntl.h>
#include <ftw.h>
#include <sys/stat.h>
#include <unistd.h>

#include "standin/tree.h"

/* The library keeps the tree's path and the longest path in it in one small buffer. */
#define MAX_ROOT	512
#define MAX_DEPTH	16

struct placeholder {
	struct placeholder *next;
	struct string path;
	tree_open_fn *open;
	void *context;
};

static char root[PATH_MAX];
static struct placeholder *placeholders;

/* Make the tree, which only its owner can enter, or exit. Returns its path. */
const char *tree_create(void)
{
	const char *folder = getenv("TMPDIR");
	char real[PATH_MAX];

	if (!folder || !*folder)
		folder = P_tmpdir;
	if (!realpath(folder, real))
		err(EXIT_FAILURE, "this needs a folder for temporary files; TMPDIR is %s", folder);
	if (strlen(real) > MAX_ROOT || strchr(real, ':'))
		errx(EXIT_FAILURE, "TMPDIR must be a path of at most %d bytes, with no colon",
		     MAX_ROOT);
	snprintf(root, sizeof(root), "%.*s/lcdterm-XXXXXX", MAX_ROOT, real + !real[1]);
	if (!mkdtemp(root))
		err(EXIT_FAILURE, "this needs a folder for temporary files; TMPDIR is %s", folder);
	return root;
}

static int remove_entry(const char *path, const struct stat *status, int type, struct FTW *walk)
{
	remove(path);
	return 0;
}

/* It follows no link. It does no harm if the tree is gone already. */
void tree_remove(void)
{
	nftw(root, remove_entry, MAX_DEPTH, FTW_DEPTH | FTW_PHYS | FTW_MOUNT);
}

/* This is what &standin_owner.open does. */
void tree_open(struct standin_file *file, const char *path)
{
	const struct placeholder *placeholder;

	for (placeholder = placeholders; placeholder; placeholder = placeholder->next)
		if (!strcmp(path, placeholder->path.text))
			placeholder->open(placeholder->context, file);
}

/* Returns where the server itself finds @path. */
struct string tree_path(const char *path)
{
	struct string real = format("%s%s", root, path);
	char *slash = real.text + strlen(root);

	while ((slash = strchr(slash + 1, '/'))) {
		*slash = '\0';
		if (mkdir(real.text, ACCESSPERMS) && errno != EEXIST)
			err(EXIT_FAILURE, "%s", real.text);
		*slash = '/';
	}
	return real;
}

void tree_add_folder(const char *path)
{
	tree_path(format("%s/", path).text);
}

/* The file is @size bytes long, and starts with the @len in @bytes. */
static void add_file(const char *path, mode_t mode, const void *bytes, size_t len, off_t size)
{
	struct string real = tree_path(path);
	int fd = open(real.text, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, mode);

	if (fd < 0 || write(fd, bytes, len) != len || ftruncate(fd, size) || fchmod(fd, mode))
		err(EXIT_FAILURE, "%s", real.text);
	close(fd);
}

void tree_add_bytes(const char *folder, const char *name, const void *bytes, size_t len)
{
	add_file(format("%s/%s", folder, name).text, 0444, bytes, len, len);
}

void tree_add_text(const char *folder, const char *name, const char *line)
{
	tree_add_bytes(folder, name, format("%s\n", line).text, strlen(line) + 1);
}

/* The link is relative, so that it leads to the same place from inside and from outside. */
void tree_add_link(const char *folder, const char *name, const char *target)
{
	struct string real = tree_path(format("%s/%s", folder, name).text);
	struct string relative = format("%s", target + 1);

	for (; *folder; folder++)
		if (*folder == '/')
			relative = format("../%s", relative.text);
	if (symlink(relative.text, real.text))
		err(EXIT_FAILURE, "%s", real.text);
}

static void add_placeholder(const char *path, tree_open_fn *open, void *context)
{
	struct placeholder *placeholder = standin_allocate(sizeof(*placeholder));

	*placeholder = (struct placeholder) { placeholders, format("%s", path), open, context };
	placeholders = placeholder;
}

void tree_add_served(const char *path, mode_t mode, tree_open_fn *open, void *context)
{
	add_file(path, mode, "", 0, 0);
	add_placeholder(path, open, context);
}

/* @open is NULL for a device that another server stands in for. */
void tree_add_device(const char *path, dev_t number, tree_open_fn *open, void *context)
{
	add_file(path, STANDIN_DEVICE_MARK | 0660, "", 0, number);
	if (open)
		add_placeholder(path, open, context);
}
