/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDTERM_BUDGET_H
#define LCDTERM_BUDGET_H

#include <linux/types.h>

/**
 * struct lcdterm_budget - a token bucket for a share of the time of a bus or a CPU
 * @percent: the share, from 1 to 100
 * @used_at: when the last use ended
 * @debt_ns: the time that had then been taken beyond the share
 *
 * The share is earned all the time, but only pays off debt: none of it is saved up.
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
