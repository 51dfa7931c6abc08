// SPDX-License-Identifier: GPL-2.0
/*
 * lcdctl spark draws the latest numbers of a series as a sparkline, one cell for each. It takes
 * them from the operands, or follows a stream on standard input.
 */

#include "cli/groups.h"
#include "common/numbers.h"
#include "display/field.h"
#include "text/values.h"

#define LEVELS		8
/* So that 0.3 of 0.8, say, is not lifted to the next level by a rounding error. */
#define SLACK		0.000000001
#define LIMIT		1e100

/* The latest numbers; the newest is the last. */
struct series {
	double value[LCDTERM_DDRAM_SIZE];
	unsigned int count;
};

struct spark {
	struct device device;
	/* The ends of the scale, or NAN where the numbers in view decide. */
	double low, high;
	struct series series;
};

static struct {
	const char *device;
	unsigned int row;
	struct field field;
	const char *min, *max;
} options = { .row = 1 };

static const struct option_spec own_options[] = {
	{ "min", "N", "the bottom of the scale; by default the least number in view",
	  .text = &options.min },
	{ "max", "N", "its top; by default the greatest", .text = &options.max },
	{ }
};

static void declare_options(struct option_list *list)
{
	add_device_option(list, &options.device);
	add_row_option(list, &options.row);
	add_field_options(list, &options.field);
	add_options(list, own_options);
}

static bool parse_value(const char *text, double *value)
{
	return parse_decimal(text, "%", value) && *value > -LIMIT && *value < LIMIT;
}

static double parse_end(const char *name, const char *text)
{
	double value = NAN;

	if (text && !parse_value(text, &value))
		errx(EXIT_USAGE, "%s takes a number, not '%s'", name, text);
	return value;
}

/* Each block stands for an eighth of the scale, up to and including that eighth's top. */
static u32 block_for(double value, double low, double high)
{
	unsigned int level = 0;

	while (level < LEVELS - 1 && (value - low) * LEVELS > (level + 1 + SLACK) * (high - low))
		level++;
	return L'▁' + level;
}

static void draw(void *context)
{
	struct spark *spark = context;
	const struct series *series = &spark->series;
	unsigned int i, first = series->count - min(series->count, spark->device.cols);
	double low = LIMIT, high = -LIMIT;
	struct line line = { };

	if (!series->count)
		return;
	for (i = first; i < series->count; i++) {
		low = min(low, series->value[i]);
		high = max(high, series->value[i]);
	}
	low = options.min ? spark->low : options.max ? min(low, spark->high) : low;
	high = options.max ? spark->high : max(high, low);
	for (i = first; i < series->count; i++)
		line_put(&line, block_for(series->value[i], low, high));
	device_put_row(&spark->device, options.row, &line, ALIGN_LEFT);
	device_flush(&spark->device);
}

/* Add the numbers in @text, which blanks separate. If one is wrong, none is added. */
static bool add_values(struct spark *spark, const char *text)
{
	char *copy = strdupa(text), *word;
	struct series series = spark->series;
	double value;

	while ((word = strsep(&copy, " \t\r\n"))) {
		if (!*word)
			continue;
		if (!parse_value(word, &value))
			return false;
		if (series.count == ARRAY_SIZE(series.value))
			memmove(series.value, series.value + 1, --series.count * sizeof(value));
		series.value[series.count++] = value;
	}
	spark->series = series;
	return true;
}

static bool take_line(void *spark, const char *line)
{
	if (!add_values(spark, line))
		return false;
	draw(spark);
	return true;
}

static int run(const struct operands *operands)
{
	bool stream = operands->count == 1 && !strcmp(operands->word[0], "-"), right = true;
	struct spark spark = {
		.low = parse_end("--min", options.min),
		.high = parse_end("--max", options.max),
	};
	unsigned int i;

	if (spark.low > spark.high)
		errx(EXIT_USAGE, "--min %s is above --max %s", options.min, options.max);
	for (i = 0; i < operands->count && !stream; i++)
		if (!add_values(&spark, operands->word[i]))
			errx(EXIT_USAGE, "spark takes numbers, not '%s'", operands->word[i]);
	if (!stream && !spark.series.count)
		errx(EXIT_USAGE, "spark has no numbers to draw");

	field_open(&spark.device, options.device, &options.field);
	device_need_row(&spark.device, options.row);
	device_on_return(&spark.device, draw, &spark);
	if (stream)
		right = follow_values(take_line, &spark, "spark takes numbers");
	else
		draw(&spark);
	field_close(&spark.device);
	return right ? EXIT_SUCCESS : EXIT_FAILURE;
}

const struct command spark_command = {
	.name = "spark",
	.usage = "[--row N] [--col N] [--cols N] [--min N] [--max N] NUMBER... | -",
	.summary = "draw the latest numbers as small bars; with -, those of standard input",
	.min_operands = 1,
	.max_operands = ANY_NUMBER,
	.declare_options = declare_options,
	.run = run,
};
