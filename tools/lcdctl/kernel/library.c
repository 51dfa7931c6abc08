// SPDX-License-Identifier: GPL-2.0
/* The kernel's functions for strings, its log and a device's properties. */

#include <ctype.h>
#include <endian.h>
#include <stdarg.h>

#include "kernel/device.h"
#include "standin/tree.h"

/* Digits, which a plus may come before and one newline after. */
int kstrtou32(const char *text, unsigned int base, u32 *value)
{
	unsigned long long number;
	char *end;

	text += *text == '+';
	number = strtoull(text, &end, base);
	if (!isdigit(*text) || end[*end == '\n'])
		return -EINVAL;
	if (number > U32_MAX)
		return -ERANGE;
	*value = number;
	return 0;
}

int kstrtou8(const char *text, unsigned int base, u8 *value)
{
	u32 number = 0;
	int error = kstrtou32(text, base, &number);

	*value = number;
	return number > UCHAR_MAX ? -ERANGE : error;
}

bool sysfs_streq(const char *text, const char *word)
{
	size_t len = strlen(word);

	return starts_with(text, word) && !text[len + (text[len] == '\n')];
}

int __sysfs_match_string(const char * const *words, size_t count, const char *text)
{
	size_t i;

	for (i = 0; i < count && words[i]; i++)
		if (sysfs_streq(text, words[i]))
			return i;
	return -EINVAL;
}

int match_string(const char * const *words, size_t count, const char *text)
{
	return strchr(text, '\n') ? -EINVAL : __sysfs_match_string(words, count, text);
}

/* Programs only compare one such sum with another, so it need not be the kernel's. */
u32 jhash_1word(u32 word, u32 sum)
{
	return (sum ^ word) * 16777619U + 1;
}

char *devm_kasprintf(struct device *dev, int flags, const char *fmt, ...)
{
	va_list args;
	char *text;
	int len;

	va_start(args, fmt);
	len = vasprintf(&text, fmt, args);
	va_end(args);
	return len < 0 ? NULL : text;
}

int dev_err_probe(struct device *dev, int error, const char *fmt, ...)
{
	struct string line;
	va_list args;

	va_start(args, fmt);
	vsnprintf(line.text, sizeof(line.text), fmt, args);
	va_end(args);
	warnx("the driver says: %s", trim(line.text).text);
	return error;
}

/* The properties are read from the device's node in sysfs, where programs find them too. */
static ssize_t read_property(struct device *dev, const char *name, void *value, size_t room)
{
	return read_bytes(tree_path(dev->path.text).text, format("of_node/%s", name).text, value,
			  room);
}

bool device_property_present(struct device *dev, const char *name)
{
	return read_property(dev, name, &(char) { 0 }, 1) >= 0;
}

int device_property_read_u32(struct device *dev, const char *name, u32 *value)
{
	u32 cell;

	if (read_property(dev, name, &cell, sizeof(cell)) != sizeof(cell))
		return -EINVAL;
	*value = be32toh(cell);
	return 0;
}

/* The string lasts until the next call. */
int device_property_read_string(struct device *dev, const char *name, const char **value)
{
	static struct string text;

	if (read_property(dev, name, text.text, sizeof(text.text)) <= 0)
		return -EINVAL;
	*value = text.text;
	return 0;
}
