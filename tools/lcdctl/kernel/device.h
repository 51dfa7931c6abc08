/* SPDX-License-Identifier: GPL-2.0 */
/* The kernel's devices, with their properties and attributes, and the LED and input classes. */
#ifndef LCDCTL_KERNEL_DEVICE_H
#define LCDCTL_KERNEL_DEVICE_H

#include <linux/input.h>

#include "common/files.h"
#include "kernel/base.h"

struct kobject { };

struct device {
	struct kobject kobj;
	/* Its folder in sysfs. */
	struct string path;
	struct device *parent;
	void *driver_data;
	/* It is NULL, so that the driver looks for no child nodes. */
	void *of_node;
};

#define kobj_to_dev(object)		container_of(object, struct device, kobj)
#define dev_get_drvdata(dev)		((dev)->driver_data)
#define dev_set_drvdata(dev, data)	((dev)->driver_data = (data))

static inline int succeed(int unused, ...)
{
	return 0;
}

/* No device is unbound or suspended. */
#define devm_add_action_or_reset(...)		succeed(0, __VA_ARGS__)
#define devm_of_platform_populate(dev)		succeed(0, dev)
#define of_get_available_child_count(node)	succeed(0, node)
#define devm_kzalloc(dev, ...)			(ignore(0, dev), kzalloc(__VA_ARGS__))
#define misc_deregister(node)			ignore(0, node)
#define device_remove_groups(...)		ignore(0, __VA_ARGS__)
#define DEFINE_SIMPLE_DEV_PM_OPS(name, ...)	const struct dev_pm_ops name = { __VA_ARGS__ }

struct dev_pm_ops {
	int (*suspend)(struct device *dev);
	int (*resume)(struct device *dev);
};

__printf(3, 4) char *devm_kasprintf(struct device *dev, int flags, const char *fmt, ...);

/* The kernel's log is standard error. */
int dev_err_probe(struct device *dev, int error, const char *fmt, ...);

#define dev_warn(dev, ...)	dev_err_probe(dev, 0, __VA_ARGS__)
#define dev_info		dev_warn
#define dev_err_ratelimited	dev_warn
#define dev_warn_ratelimited	dev_warn
#define dev_info_ratelimited	dev_warn

bool device_property_present(struct device *dev, const char *name);
int device_property_read_u32(struct device *dev, const char *name, u32 *value);
int device_property_read_string(struct device *dev, const char *name, const char **value);

/* Only the names of PWMs are lists of strings, and none is simulated. */
#define device_property_match_string(...)	(-EINVAL)
#define device_property_string_array_count(...)	(-EINVAL)

#define umode_t	mode_t

struct attribute {
	const char *name;
	umode_t mode;
};

struct device_attribute {
	struct attribute attr;
	ssize_t (*show)(struct device *dev, struct device_attribute *attr, char *buf);
	ssize_t (*store)(struct device *dev, struct device_attribute *attr, const char *buf,
			 size_t len);
};

struct attribute_group {
	struct attribute **attrs;
	umode_t (*is_visible)(struct kobject *kobj, struct attribute *attr, int index);
};

#define __ATTR(name, mode, ...)	{ { #name, mode }, __VA_ARGS__ }
#define DEVICE_ATTR_RO(name) \
	struct device_attribute dev_attr_##name = { { #name, 0444 }, name##_show }
#define DEVICE_ATTR_RW(name) \
	struct device_attribute dev_attr_##name = { { #name, 0644 }, name##_show, name##_store }
#define sysfs_emit(buf, ...)	snprintf(buf, SZ_4K, __VA_ARGS__)

struct device *device_add_to_class(struct device *parent, const char *class, const char *name);
void device_add_group(struct device *dev, const struct attribute_group *group);

#define LED_FUNCTION_BACKLIGHT	"backlight"
#define LED_RETAIN_AT_SHUTDOWN	0

enum led_brightness { LED_FULL = 255 };
enum { LED_COLOR_ID_RED, LED_COLOR_ID_GREEN, LED_COLOR_ID_BLUE };

struct led_classdev {
	const char *name;
	struct device *dev;
	unsigned int flags, brightness, max_brightness;
	int (*brightness_set_blocking)(struct led_classdev *led, enum led_brightness brightness);
	enum led_brightness (*brightness_get)(struct led_classdev *led);
	struct mutex led_access;	/* guards brightness */
	void *groups;
};

struct mc_subled {
	unsigned int color_index, intensity;
};

struct led_classdev_mc {
	struct led_classdev led_cdev;
	struct mc_subled *subled_info;
	unsigned int num_colors;
};

int devm_led_classdev_register(struct device *parent, struct led_classdev *led);
int devm_led_classdev_multicolor_register_ext(struct device *parent, struct led_classdev_mc *led,
					      void *unused);

#define led_sysfs_disable(led)	ignore(0, led)
#define symbol_request(symbol)	(symbol)
#define symbol_put(...)		ignore(0)

#define INPUT_DEVICE_ID_MATCH_EVBIT	0

struct input_device_id {
	unsigned long flags, evbit[1];
};

struct input_dev {
	struct device dev;
};

struct input_handle {
	const char *name;
	struct input_dev *dev;
	struct input_handler *handler;
};

struct input_handler {
	const char *name;
	const struct input_device_id *id_table;
	bool (*match)(struct input_handler *handler, struct input_dev *input);
	int (*connect)(struct input_handler *handler, struct input_dev *input,
		       const struct input_device_id *id);
	void (*disconnect)(struct input_handle *handle);
	bool (*filter)(struct input_handle *handle, unsigned int type, unsigned int code,
		       int value);
};

int input_register_handler(struct input_handler *handler);
void input_unregister_handler(struct input_handler *handler);
int input_register_handle(struct input_handle *handle);
void input_unregister_handle(struct input_handle *handle);

#define input_open_device(handle)	succeed(0, handle)
#define input_close_device(handle)	ignore(0, handle)

#endif
