// SPDX-License-Identifier: GPL-2.0
/*
 * A token bucket that limits a display to a share of the time of its bus, or of a CPU.
 *
 * The bucket is kept as a debt. Each use adds the time that it took, and the debt drains at the
 * rate of the share, but never below zero. The scheduler delays work while the debt is above a
 * credit, which is the size of the bucket.
 */

#include <linux/kernel.h>
#include <linux/math64.h>

#include "paint/budget.h"

#define WHOLE	100

/* Returns how much time must pass for the share of it to amount to @ns. */
s64 lcdterm_budget_earning(const struct lcdterm_budget *budget, s64 ns)
{
	return ns ? div_u64(ns * WHOLE, budget->percent) : 0;
}

/* Returns the time at which the debt will be down to @credit_ns, or 0 if no wait is needed. */
s64 lcdterm_budget_paid_at(const struct lcdterm_budget *budget, s64 credit_ns)
{
	if (budget->debt_ns <= credit_ns || budget->percent == WHOLE)
		return 0;
	return budget->used_at + lcdterm_budget_earning(budget, budget->debt_ns - credit_ns);
}

/* Record a use that took @ns and ended at @now. The debt is capped at @ceiling_ns. */
void lcdterm_budget_charge(struct lcdterm_budget *budget, s64 ns, s64 now, s64 ceiling_ns)
{
	s64 began = max(now - ns, budget->used_at);
	s64 debt_ns = div_u64(ns * (WHOLE - budget->percent), WHOLE);

	if (began < lcdterm_budget_paid_at(budget, 0))
		debt_ns += budget->debt_ns -
			   div_u64((began - budget->used_at) * budget->percent, WHOLE);
	budget->debt_ns = min(debt_ns, ceiling_ns);
	budget->used_at = now;
}
