// SPDX-License-Identifier: GPL-2.0
/*
 * Measures how fast a controller really is, for a panel whose busy flag can be read.
 *
 * Turning the data lines round to poll after every byte would cost more than it saves. So the flag
 * is polled after a few bytes only, and bisection finds when it clears. The other bytes are timed
 * by that, with a margin. Ten times a second, one poll checks that the time still holds.
 */

#include <linux/kernel.h>
#include <linux/time64.h>

#include "chip/gauge.h"
#include "chip/instructions.h"

#define CHECK_NS	(100 * NSEC_PER_MSEC)
/* A check cannot tell that the clock has become faster, so a measurement expires after this. */
#define MEASURE_NS	(10LL * NSEC_PER_SEC)

/* An SPLC780D at the ends of its temperature range takes 100 us, the most of any datasheet. */
#define OUTDOORS_FLAG_NS	100000

#define MIN_POLLS	3
#define MAX_POLLS	12
/* Times that are within this fraction of each other are the same. */
#define PRECISION	256

/*
 * The flag clears before the work is done: an HD44780U takes 15 % longer over a data
 * byte, to move its counter, and others 5 % over anything. No panel says which it is.
 */
u32 lcdterm_gauge_done_by(u32 flag_ns)
{
	return flag_ns + DIV_ROUND_UP(flag_ns, 32) * 5;
}

/* What to add to the flag's time, so that the clock may also slow by a tenth. */
static u32 margin(u32 flag_ns)
{
	u32 ns = lcdterm_gauge_done_by(flag_ns);

	return ns + DIV_ROUND_UP(ns, 9) - flag_ns;
}

static bool is_within(u32 ns, u32 limit)
{
	return ns <= limit + limit / PRECISION;
}

/* The time to allow for a byte of either kind, or 0 if the flag must be polled. */
u32 lcdterm_gauge_allowance(const struct lcdterm_gauge *gauge, s64 now)
{
	return now - gauge->checked_at > CHECK_NS ? 0 : gauge->allowance_ns;
}

/* How long after a data byte to read the flag first, to narrow the bounds most. */
u32 lcdterm_gauge_first_look(const struct lcdterm_gauge *gauge)
{
	u32 edge = gauge->bounds.ready_from;

	if (!gauge->allowance_ns)
		return (gauge->bounds.busy_at + edge) / 2;
	/* A check at the very moment that the flag clears would often fail, through jitter. */
	return gauge->measured_ns ? edge + edge / (2 * PRECISION) : 0;
}

static void conclude(struct lcdterm_gauge *gauge, const struct lcdterm_model *model,
		     u32 configured_ns)
{
	const struct lcdterm_poll *bounds = &gauge->bounds;
	/*
	 * The next write has the same overhead as the read, so that need not be waited for. The
	 * result is ready_from, plus any time for which the task was preempted during the read.
	 */
	u32 wait_ns = bounds->ready_by - gauge->overhead_ns;
	u32 flag_ns = wait_ns + gauge->overhead_ns / 2;
	u32 ns = wait_ns + margin(flag_ns);

	if (!bounds->busy_at) {
		/*
		 * The flag was never seen set. Its wire may be broken, or the first read came too
		 * late even for a slow panel, so allow for the slowest. A model that must be read
		 * late is known not to be that slow.
		 */
		flag_ns = 0;
		ns = min(ns, lcdterm_gauge_done_by(OUTDOORS_FLAG_NS));
		ns = model->flag_delay_ns ? configured_ns : max(ns, configured_ns);
	} else if (bounds->busy_at + margin(bounds->busy_at) <= configured_ns) {
		/* Slow lines give loose bounds. They must not make a normal panel slower. */
		ns = min(ns, configured_ns);
	}
	gauge->measured_ns = flag_ns;
	gauge->allowance_ns = ns;
}

static bool still_holds(const struct lcdterm_gauge *gauge, const struct lcdterm_poll *poll, s64 now)
{
	return gauge->measured_ns && now - gauge->measured_at < MEASURE_NS &&
	       is_within(poll->ready_by, gauge->bounds.ready_by);
}

/* Whether a poll belongs to the measurement. One that contradicts it means a new clock rate. */
static bool adds_to_bounds(const struct lcdterm_gauge *gauge, const struct lcdterm_poll *poll,
			   s64 now)
{
	return gauge->polls && !gauge->allowance_ns && now - gauge->checked_at <= CHECK_NS &&
	       is_within(poll->busy_at, gauge->bounds.ready_from) &&
	       is_within(gauge->bounds.busy_at, poll->ready_from);
}

/* Take in one polled data byte, for which a write-only bus would allow @configured_ns. */
void lcdterm_gauge_record(struct lcdterm_gauge *gauge, const struct lcdterm_poll *poll,
			  const struct lcdterm_model *model, u32 configured_ns, s64 now)
{
	struct lcdterm_poll *bounds = &gauge->bounds;

	if (gauge->allowance_ns && still_holds(gauge, poll, now)) {
		gauge->checked_at = now;
		return;
	}
	if (!adds_to_bounds(gauge, poll, now))
		*gauge = (struct lcdterm_gauge) { *poll, U32_MAX, 0, now, now };

	bounds->busy_at = max(bounds->busy_at, poll->busy_at);
	bounds->ready_from = min(bounds->ready_from, poll->ready_from);
	bounds->ready_by = min(bounds->ready_by, poll->ready_by);
	gauge->overhead_ns = min(gauge->overhead_ns, poll->ready_by - poll->ready_from);

	if (++gauge->polls < MIN_POLLS)
		return;
	if (gauge->polls == MAX_POLLS || !bounds->busy_at ||
	    is_within(bounds->ready_from, bounds->busy_at))
		conclude(gauge, model, configured_ns);
}
