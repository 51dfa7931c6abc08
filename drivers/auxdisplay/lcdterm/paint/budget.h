/* SPDX-License-Identifier: GPL-2.0 */
/* A token bucket, for the rate limits on a display's use of its bus and of the CPU. */
#ifndef LCDTERM_BUDGET_H
#define LCDTERM_BUDGET_H

#include <linux/types.h>

/**
 * struct lcdterm_budget - a token bucket for a share of the time of a bus or a CPU
 * @percent: the share, from 1 to 100
 * @used_at: when the last use ended
 * @debt_ns: how much more than its share the display had used at @used_at
 *
 * The debt drains as time passes, but stops at zero, so an idle display saves nothing up.
 */
struct lcdterm_budget {
	u8 percent;
	s64 used_at;
	s64 debt_ns;
};

s64 lcdterm_budget_earning(const struct lcdterm_budget *budget, s64 ns);
s64 lcdterm_budget_paid_at(const struct lcdterm_budget *budget, s64 credit_ns);
void lcdterm_budget_charge(struct lcdterm_budget *budget, s64 ns, s64 now, s64 ceiling_ns);

#endif
