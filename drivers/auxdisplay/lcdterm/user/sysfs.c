// SPDX-License-Identifier: GPL-2.0
/*
 * The attributes in /sys/class/misc/lcdN. A write is checked, stored under the display's lock and
 * left to the worker, so it never waits for the panel. One that is refused changes nothing.
 */

#include <linux/device.h>
#include <linux/string.h>

#include "display/display.h"
#include "light/color.h"
#include "paint/schedule.h"
#include "user/idle.h"
#include "user/leds.h"
#include "user/sysfs.h"

/**
 * struct setting - an attribute that is one number, or one of a few words
 * @attr: the attribute
 * @member: where the value is in &struct lcdterm_settings, unless it has @get
 * @get: reads a value that is part of the screen
 * @set: stores such a value
 * @adjust: gives the value that is stored in place of one that cannot be had; may be NULL
 * @words: the name of each value from 0, ended by NULL; or NULL for a number
 * @min: the least number
 * @max: the greatest
 * @schedules: it can make work due at once, even while frames are postponed
 */
struct setting {
	struct device_attribute attr;
	size_t member;
	u32 (*get)(const struct lcdterm_screen *screen);
	void (*set)(struct lcdterm_screen *screen, u32 value);
	u32 (*adjust)(struct lcdterm_display *lcd, u32 value);
	const char * const *words;
	u32 min;
	u32 max;
	bool schedules;
};

static struct lcdterm_display *to_display(struct device *dev)
{
	return dev_get_drvdata(dev->parent);
}

static u32 *member(struct lcdterm_display *lcd, const struct setting *setting)
{
	return (void *)&lcd->settings + setting->member;
}

static ssize_t setting_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	const struct setting *setting = container_of(attr, struct setting, attr);
	struct lcdterm_display *lcd = to_display(dev);
	u32 value;

	mutex_lock(&lcd->lock);
	value = setting->get ? setting->get(&lcd->screen) : *member(lcd, setting);
	mutex_unlock(&lcd->lock);

	if (setting->words)
		return sysfs_emit(buf, "%s\n", setting->words[value]);
	return sysfs_emit(buf, "%u\n", value);
}

/* Returns the value, or -EINVAL. */
static int parse(const struct setting *setting, const char *buf)
{
	u32 value;

	if (setting->words)
		return __sysfs_match_string(setting->words, -1, buf);
	if (kstrtou32(buf, 10, &value) || value < setting->min || value > setting->max)
		return -EINVAL;
	return value;
}

static ssize_t setting_store(struct device *dev, struct device_attribute *attr, const char *buf,
			     size_t len)
{
	const struct setting *setting = container_of(attr, struct setting, attr);
	struct lcdterm_display *lcd = to_display(dev);
	int value = parse(setting, buf);

	if (value < 0)
		return value;
	if (setting->adjust)
		value = setting->adjust(lcd, value);

	mutex_lock(&lcd->lock);
	if (setting->set)
		setting->set(&lcd->screen, value);
	else
		*member(lcd, setting) = value;
	if (setting->schedules)
		lcdterm_display_wake(lcd);
	lcdterm_commit_with_light(lcd);
	return len;
}

#define SETTING(_name)	.attr = __ATTR(_name, 0644, setting_show, setting_store)
#define MEMBER(_name)	.member = offsetof(struct lcdterm_settings, _name)

static struct setting contrast = {
	SETTING(contrast), MEMBER(contrast), .max = LCDTERM_LEVEL_MAX,
};

static struct setting oscillator_hz = {
	SETTING(oscillator_hz), MEMBER(oscillator_hz), .min = LCDTERM_MIN_HZ, .max = LCDTERM_MAX_HZ,
};

static struct setting heal_interval_ms = {
	SETTING(heal_interval_ms), MEMBER(heal_interval_ms), .max = LCDTERM_MAX_HEAL_MS,
	.schedules = true,
};

static struct setting bus_percent = {
	SETTING(bus_percent), MEMBER(bus_percent), .min = 1, .max = LCDTERM_WHOLE_BUS,
	.schedules = true,
};

static ssize_t idle_timeout_store(struct device *dev, struct device_attribute *attr,
				  const char *buf, size_t len)
{
	int err, value = parse(container_of(attr, struct setting, attr), buf);

	if (value < 0)
		return value;
	err = lcdterm_idle_set_timeout(to_display(dev), value);
	if (err)
		return err;
	return len;
}

static struct setting idle_timeout_ms = {
	.attr = __ATTR(idle_timeout_ms, 0644, setting_show, idle_timeout_store),
	MEMBER(idle_timeout_ms), .max = LCDTERM_MAX_IDLE_MS,
};

static ssize_t wake_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%d\n", !READ_ONCE(to_display(dev)->idle));
}

static ssize_t wake_store(struct device *dev, struct device_attribute *attr, const char *buf,
			  size_t len)
{
	struct lcdterm_display *lcd = to_display(dev);

	if (!sysfs_streq(buf, "1"))
		return -EINVAL;
	mutex_lock(&lcd->lock);
	lcdterm_display_touch(lcd);
	mutex_unlock(&lcd->lock);
	return len;
}
static DEVICE_ATTR_RW(wake);

static u32 usable_rom(struct lcdterm_display *lcd, u32 value)
{
	return lcdterm_display_usable_rom(lcd, value);
}

static struct setting character_rom = {
	SETTING(character_rom), MEMBER(rom), .adjust = usable_rom, .words = lcdterm_rom_names,
};

static struct setting scroll_step_ms = {
	SETTING(scroll_step_ms), MEMBER(scroll_step_ms), .min = 10, .max = 60000,
};

/* When an escape has turned wrapping off, a long row is cut short, so that reads as "clip". */
static u32 get_overflow(const struct lcdterm_screen *screen)
{
	return screen->overflow == LCDTERM_OVERSTRIKE ? LCDTERM_CLIP : screen->overflow;
}

static void set_overflow(struct lcdterm_screen *screen, u32 value)
{
	lcdterm_screen_set_overflow(screen, value);
}

static struct setting overflow = {
	SETTING(overflow), .get = get_overflow, .set = set_overflow,
	.words = (const char * const []) { "wrap", "clip", "marquee", NULL },
};

static u32 get_backlight(const struct lcdterm_screen *screen)
{
	return screen->backlight;
}

static void set_backlight(struct lcdterm_screen *screen, u32 value)
{
	lcdterm_screen_set_backlight(screen, value);
}

static struct setting backlight = {
	SETTING(backlight), .get = get_backlight, .set = set_backlight, .max = LCDTERM_LEVEL_MAX,
};

static u32 get_cursor(const struct lcdterm_screen *screen)
{
	return screen->cursor;
}

static void set_cursor(struct lcdterm_screen *screen, u32 value)
{
	lcdterm_screen_set_cursor(screen, value);
}

static struct setting cursor = {
	SETTING(cursor), .get = get_cursor, .set = set_cursor,
	.words = (const char * const []) { "off", "underline", "block", "both", NULL },
};

static u32 get_display(const struct lcdterm_screen *screen)
{
	return screen->display;
}

static void set_display(struct lcdterm_screen *screen, u32 value)
{
	screen->display = value;
}

static struct setting display = {
	SETTING(display), .get = get_display, .set = set_display,
	.words = (const char * const []) { "off", "on", NULL },
};

static ssize_t position_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct lcdterm_display *lcd = to_display(dev);
	unsigned int row, col;

	mutex_lock(&lcd->lock);
	row = lcdterm_screen_cursor_row(&lcd->screen);
	col = lcdterm_screen_cursor_column(&lcd->screen);
	mutex_unlock(&lcd->lock);
	return sysfs_emit(buf, "%u %u\n", row + 1, col + 1);
}

static ssize_t position_store(struct device *dev, struct device_attribute *attr, const char *buf,
			      size_t len)
{
	struct lcdterm_display *lcd = to_display(dev);
	char words[2][8], extra;
	u32 row, col;

	/* The numbers are read as words, because sscanf() does not report an overflow. */
	if (sscanf(buf, "%7s %7s %c", words[0], words[1], &extra) != 2 ||
	    kstrtou32(words[0], 10, &row) || kstrtou32(words[1], 10, &col) ||
	    row < 1 || row > lcd->layout.rows || col < 1 || col > lcd->layout.cols)
		return -EINVAL;

	mutex_lock(&lcd->lock);
	lcdterm_screen_goto(&lcd->screen, row - 1, col - 1);
	lcdterm_display_commit(lcd);
	return len;
}
static DEVICE_ATTR_RW(position);

static ssize_t color_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct lcdterm_display *lcd = to_display(dev);
	u8 color[LCDTERM_PRIMARIES];

	mutex_lock(&lcd->lock);
	memcpy(color, lcd->settings.color, sizeof(color));
	mutex_unlock(&lcd->lock);
	return sysfs_emit(buf, "%u %u %u\n", color[LCDTERM_RED], color[LCDTERM_GREEN],
			  color[LCDTERM_BLUE]);
}

static ssize_t color_store(struct device *dev, struct device_attribute *attr, const char *buf,
			   size_t len)
{
	struct lcdterm_display *lcd = to_display(dev);
	u8 color[LCDTERM_PRIMARIES];

	if (lcdterm_color_parse(buf, color))
		return -EINVAL;

	mutex_lock(&lcd->lock);
	memcpy(lcd->settings.color, color, sizeof(color));
	lcdterm_commit_with_light(lcd);
	return len;
}
static DEVICE_ATTR_RW(color);

static ssize_t geometry_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	const struct lcdterm_layout *layout = &to_display(dev)->layout;

	return sysfs_emit(buf, "%ux%u\n", layout->cols, layout->rows);
}
static DEVICE_ATTR_RO(geometry);

static ssize_t status_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	bool unreachable = READ_ONCE(to_display(dev)->unreachable);

	return sysfs_emit(buf, "%s\n", unreachable ? "unreachable" : "ok");
}
static DEVICE_ATTR_RO(status);

static struct attribute *attributes[] = {
	&backlight.attr.attr,
	&bus_percent.attr.attr,
	&character_rom.attr.attr,
	&contrast.attr.attr,
	&cursor.attr.attr,
	&display.attr.attr,
	&heal_interval_ms.attr.attr,
	&idle_timeout_ms.attr.attr,
	&oscillator_hz.attr.attr,
	&overflow.attr.attr,
	&scroll_step_ms.attr.attr,
	&dev_attr_color.attr,
	&dev_attr_geometry.attr,
	&dev_attr_position.attr,
	&dev_attr_status.attr,
	&dev_attr_wake.attr,
	NULL
};

static umode_t is_visible(struct kobject *kobj, struct attribute *attr, int index)
{
	const struct lcdterm_display *lcd = to_display(kobj_to_dev(kobj));

	if ((attr == &contrast.attr.attr && !lcd->has_contrast) ||
	    (attr == &dev_attr_color.attr && !lcd->has_color) ||
	    (attr == &backlight.attr.attr && !lcd->has_backlight))
		return 0;
	return attr->mode;
}

static const struct attribute_group group = {
	.attrs = attributes,
	.is_visible = is_visible,
};

const struct attribute_group *lcdterm_sysfs_groups[] = { &group, NULL };
