// SPDX-License-Identifier: GPL-2.0
/*
 * Waits until a deadline, for the buses. A wait never ends early. It sleeps where that saves
 * CPU time, and spins for the last few microseconds so that it ends as soon as it can.
 */

#include <linux/hrtimer.h>
#include <linux/sched.h>

#include "bus/bus.h"
#include "bus/wait.h"

/* Waking a task takes at least this long, so the timer is set that much early. */
#define WAKE_NS			5000
/* A shorter sleep costs more CPU time than it saves. */
#define MIN_SLEEP_NS		10000
/* Without high-resolution timers a sleep lasts until the next tick, so only long waits sleep. */
#define MIN_TICK_SLEEP_NS	1500000

/* Spin until @deadline, and return the time. ndelay() would round the wait up by a sixth. */
ktime_t lcdterm_spin_until(ktime_t deadline)
{
	ktime_t now;

	while (ktime_before(now = ktime_get(), deadline))
		cpu_relax();
	return now;
}

/*
 * Sleep or spin until @deadline, and return the time. Unlike the duration that usleep_range()
 * takes, a deadline lets the caller's own overhead count toward the wait. The task sleeps in
 * TASK_IDLE, to stay out of the load average.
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

/* Wait while the bus is free for other devices. The time does not count as the display's use. */
void lcdterm_idle_until(struct lcdterm_bus *bus, ktime_t deadline)
{
	s64 began = lcdterm_meter_read(&bus->meter);

	lcdterm_wait_until(deadline);
	lcdterm_meter_cap(&bus->meter, began, 0);
}
