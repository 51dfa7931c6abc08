// SPDX-License-Identifier: GPL-2.0
/* The waits that every bus needs: short, exact, and where they can be, off the CPU. */

#include <linux/hrtimer.h>
#include <linux/sched.h>

#include "bus/bus.h"
#include "bus/wait.h"

/* Waking takes at least this long, so the timer is set that much early. */
#define WAKE_NS			5000
/* A shorter sleep costs more CPU time than it saves. */
#define MIN_SLEEP_NS		10000
/* Without high-resolution timers a sleep lasts until the next tick, so no byte's wait may sleep. */
#define MIN_TICK_SLEEP_NS	1500000

/* Returns the time. Unlike ndelay(), this does not round up by a sixth. */
ktime_t lcdterm_spin_until(ktime_t deadline)
{
	ktime_t now;

	while (ktime_before(now = ktime_get(), deadline))
		cpu_relax();
	return now;
}

/*
 * A deadline lets the caller's own overhead count toward the wait, which
 * usleep_range() would not. The sleep is idle, to stay out of the load average.
 * Returns the time.
 */
ktime_t lcdterm_wait_until(ktime_t deadline)
{
	ktime_t alarm = ktime_sub_ns(deadline, WAKE_NS);
	s64 least_ns = lcdterm_has_highres() ? MIN_SLEEP_NS : MIN_TICK_SLEEP_NS;

	while (ktime_sub(deadline, ktime_get()) > least_ns) {
		set_current_state(TASK_IDLE);
		schedule_hrtimeout(&alarm, HRTIMER_MODE_ABS);
	}
	return lcdterm_spin_until(deadline);
}

/* A wait that leaves the bus to others, and so is no part of the display's share. */
void lcdterm_idle_until(struct lcdterm_bus *bus, ktime_t deadline)
{
	s64 began = lcdterm_meter_read(&bus->meter);

	lcdterm_wait_until(deadline);
	lcdterm_meter_cap(&bus->meter, began, 0);
}
