// SPDX-License-Identifier: GPL-2.0
/* The attributes of the kernel's LED class and its multicolour class. There are no triggers. */

#include "kernel/device.h"
#include "light/state.h"

static ssize_t brightness_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct led_classdev *led = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%u\n",
			  led->brightness_get ? led->brightness_get(led) : led->brightness);
}

static ssize_t brightness_store(struct device *dev, struct device_attribute *attr, const char *buf,
				size_t len)
{
	struct led_classdev *led = dev_get_drvdata(dev);
	u32 value;
	int error = kstrtou32(buf, 10, &value);

	if (error)
		return error;
	led->brightness = min(value, led->max_brightness);
	return led->brightness_set_blocking(led, led->brightness) ?: len;
}

static ssize_t max_brightness_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	const struct led_classdev *led = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%u\n", led->max_brightness);
}

static ssize_t trigger_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "[none]\n");
}

static ssize_t trigger_store(struct device *dev, struct device_attribute *attr, const char *buf,
			     size_t len)
{
	return sysfs_streq(buf, "none") ? len : -EINVAL;
}

static ssize_t multi_index_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "red green blue\n");
}

static ssize_t multi_intensity_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	const struct mc_subled *primary = ((struct led_classdev_mc *)dev->driver_data)->subled_info;

	return sysfs_emit(buf, "%u %u %u\n", primary[LCDTERM_RED].intensity,
			  primary[LCDTERM_GREEN].intensity, primary[LCDTERM_BLUE].intensity);
}

static ssize_t multi_intensity_store(struct device *dev, struct device_attribute *attr,
				     const char *buf, size_t len)
{
	struct led_classdev_mc *mc = dev_get_drvdata(dev);
	struct led_classdev *led = &mc->led_cdev;
	unsigned int i, value[LCDTERM_PRIMARIES];
	int end;

	if (sscanf(buf, "%u%u%u%n", value, value + 1, value + 2, &end) != LCDTERM_PRIMARIES ||
	    end + 1 < len)
		return -EINVAL;
	for (i = 0; i < LCDTERM_PRIMARIES; i++)
		mc->subled_info[i].intensity = value[i];
	return led->brightness_set_blocking(led, led->brightness) ?: len;
}

static DEVICE_ATTR_RW(brightness);
static DEVICE_ATTR_RO(max_brightness);
static DEVICE_ATTR_RW(trigger);
static DEVICE_ATTR_RO(multi_index);
static DEVICE_ATTR_RW(multi_intensity);

int devm_led_classdev_register(struct device *parent, struct led_classdev *led)
{
	struct attribute *attributes[] = {
		&dev_attr_brightness.attr, &dev_attr_max_brightness.attr, &dev_attr_trigger.attr,
		NULL
	};

	led->dev = device_add_to_class(parent, "leds", led->name);
	dev_set_drvdata(led->dev, led);
	device_add_group(led->dev, &(struct attribute_group) { attributes });
	return 0;
}

int devm_led_classdev_multicolor_register_ext(struct device *parent, struct led_classdev_mc *led,
					      void *unused)
{
	struct attribute *attributes[] = {
		&dev_attr_multi_index.attr, &dev_attr_multi_intensity.attr, NULL
	};

	devm_led_classdev_register(parent, &led->led_cdev);
	device_add_group(led->led_cdev.dev, &(struct attribute_group) { attributes });
	return 0;
}
