/* SPDX-License-Identifier: GPL-2.0 WITH Linux-syscall-note */
/*
 * The ioctls of /dev/lcdN, for programs that share a display and its keys. Every time is in
 * nanoseconds on CLOCK_MONOTONIC. Documentation/ioctls.md explains their use.
 */
#ifndef LCDTERM_UAPI_H
#define LCDTERM_UAPI_H

#include <linux/ioctl.h>
#include <linux/types.h>

#define LCDTERM_MAX_WINDOWS	16
#define LCDTERM_MAX_PRIORITY	9
#define LCDTERM_NAME_SIZE	64

/* It is beneath all other windows, and shows only while the base screen has no text. */
#define LCDTERM_WINDOW_BACKDROP		0x1
/* It never shows. Its use is to get the keys. */
#define LCDTERM_WINDOW_INVISIBLE	0x2
/* It leaves the keys to the window beneath it. */
#define LCDTERM_WINDOW_NO_KEYS		0x4
/* Other programs may close it. */
#define LCDTERM_WINDOW_DISMISSIBLE	0x8
#define LCDTERM_WINDOW_FLAGS		0xf

/**
 * struct lcdterm_traits - what a window is, apart from its rectangle; by default all zero
 * @began_ns: among windows of one priority, the latest is on top; 0 for the time of its escape
 * @ends_ns: when its program means to close it, or 0; only for other programs to read
 * @priority: it is above every window of lower priority; 0 to LCDTERM_MAX_PRIORITY
 * @flags: LCDTERM_WINDOW_* bits
 * @name: a string that ends with a NUL; only for other programs to read
 */
struct lcdterm_traits {
	__u64 began_ns;
	__u64 ends_ns;
	__u32 priority;
	__u32 flags;
	char name[LCDTERM_NAME_SIZE];
};

/**
 * struct lcdterm_window_info - an open window
 * @traits: its traits
 * @id: its number for LCDTERM_DISMISS
 * @pid: the process that opened its file or last set its traits; 0 if the caller cannot see that
 * @row: the row of its top left corner, from 0
 * @col: the column of that corner, from 0
 * @rows: its height
 * @cols: its width
 */
struct lcdterm_window_info {
	struct lcdterm_traits traits;
	__u32 id;
	__s32 pid;
	__u16 row;
	__u16 col;
	__u16 rows;
	__u16 cols;
};

/**
 * struct lcdterm_window_list - a display's windows
 * @count: how many there are
 * @reserved: zero
 * @window: the windows, from the top
 */
struct lcdterm_window_list {
	__u32 count;
	__u32 reserved;
	struct lcdterm_window_info window[LCDTERM_MAX_WINDOWS];
};

/**
 * struct lcdterm_file_state - where an open file stands among the windows
 * @keys_since_ns: keys that were pressed from this time on are the file's; all ones if none are
 * @beneath: a checksum of the text that the file's window covers
 * @reserved: zero
 */
struct lcdterm_file_state {
	__u64 keys_since_ns;
	__u32 beneath;
	__u32 reserved;
};

#define LCDTERM_IOCTL_TYPE	0xc7

#define LCDTERM_SET_TRAITS	_IOW(LCDTERM_IOCTL_TYPE, 0, struct lcdterm_traits)
#define LCDTERM_GET_WINDOWS	_IOR(LCDTERM_IOCTL_TYPE, 1, struct lcdterm_window_list)
#define LCDTERM_GET_STATE	_IOR(LCDTERM_IOCTL_TYPE, 2, struct lcdterm_file_state)
#define LCDTERM_DISMISS		_IOW(LCDTERM_IOCTL_TYPE, 3, __u32)
#define LCDTERM_WAKE		_IO(LCDTERM_IOCTL_TYPE, 4)

#endif
