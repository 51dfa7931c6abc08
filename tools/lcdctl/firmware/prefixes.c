// SPDX-License-Identifier: GPL-2.0
/*
 * Works out where the firmware looks for overlays. The settings os_prefix, upstream_kernel and
 * overlay_prefix in config.txt can move them from the usual folder.
 */

#include "common/common.h"
#include "firmware/prefixes.h"

#define USUAL	"overlays/"

/* Returns the os_prefix that a line sets, or NULL. */
static const char *os_prefix(const struct setting *setting)
{
	if (!strcmp(setting->key, "upstream_kernel") && !strcmp(setting->value, "1"))
		return "upstream/";
	return strcmp(setting->key, "os_prefix") ? NULL : setting->value;
}

static bool is_overlay_prefix(const struct setting *setting)
{
	return !strcmp(setting->key, "overlay_prefix");
}

/* The firmware heeds os_prefix only if there is a README among the overlays there. */
static bool has_own_overlays(const struct config *config, const char *os, const char *overlays)
{
	return exists(config->boot, format("%s%sREADME", os, overlays).text);
}

struct string prefix_in_use(const struct config *config)
{
	const char *os = "", *overlays = USUAL;
	const struct setting *setting;

	for (setting = config->first; setting; setting = setting->next) {
		/* Skip a section that only may apply, such as the one for a trial boot. */
		if (setting->applies != APPLIES)
			continue;
		if (is_overlay_prefix(setting))
			overlays = setting->value;
		else if (os_prefix(setting) && (!*os || !strcmp(setting->key, "os_prefix")))
			os = os_prefix(setting);
	}
	return format("%s/%s%s", config->boot, has_own_overlays(config, os, overlays) ? os : "",
		      overlays);
}

static void print_under_os_prefixes(const struct config *config, const char *overlays)
{
	const struct setting *setting;

	for (setting = config->first; setting; setting = setting->next)
		if (os_prefix(setting) && has_own_overlays(config, os_prefix(setting), overlays))
			printf("%s/%s%s\n", config->boot, os_prefix(setting), overlays);
}

/*
 * Print the prefixes of every section, because the card may be moved to another model. A prefix may
 * be printed twice.
 */
void print_all_prefixes(const struct config *config)
{
	const struct setting *setting;

	if (exists(config->boot, USUAL))
		printf("%s/" USUAL "\n", config->boot);
	print_under_os_prefixes(config, USUAL);

	for (setting = config->first; setting; setting = setting->next) {
		if (!is_overlay_prefix(setting))
			continue;
		printf("%s/%s\n", config->boot, setting->value);
		print_under_os_prefixes(config, setting->value);
	}
}
