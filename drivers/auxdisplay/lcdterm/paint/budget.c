// SPDX-License-Identifier: GPL-2.0
/* The token bucket that limits a display's use of its bus, and of the CPU. */

#include <linux/kernel.h>
#include <linux/math64.h>

#include "paint/budget.h"

#define WHOLE	100

/* How long the share takes to earn @ns. */
s64 lcdterm_budget_earning(const struct lcdterm_budget *budget, s64 ns)
{
	return ns ? div_u64(ns * WHOLE, budget->percent) : 0;
}

/* When the debt will be down to @credit_ns, or 0 if it is. */
s64 lcdterm_budget_paid_at(const struct lcdterm_budget *budget, s64 credit_ns)
{
	if (budget->debt_ns <= credit_ns || budget->percent == WHOLE)
		return 0;
	return budget->used_at + lcdterm_budget_earning(budget, budget->debt_ns - credit_ns);
}

/* Note a use that took @ns and ended @now. Debt beyond @ceiling_ns is forgiven. */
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
