// SPDX-License-Identifier: GPL-2.0
/*
 * The debugfs file "state", which gives the glass, the controllers' registers and the counters
 * as one JSON object. It is written under the panel's lock, so it describes a single moment.
 */

#include <linux/debugfs.h>
#include <linux/seq_file.h>
#include <linux/timekeeping.h>

#include "board/board.h"
#include "debugfs/report.h"
#include "panel/glass.h"
#include "panel/light.h"

static const char * const violation_names[SIM_VIOLATIONS] = {
	[SIM_BUSY] = "busy",
	[SIM_CYCLE] = "cycle",
	[SIM_PULSE] = "pulse",
	[SIM_SETUP] = "setup",
	[SIM_HOLD] = "hold",
	[SIM_DATA_SETUP] = "data_setup",
	[SIM_DATA_HOLD] = "data_hold",
	[SIM_READ_DELAY] = "read_delay",
	[SIM_EARLY_POLL] = "early_poll",
	[SIM_FIGHT] = "fight",
	[SIM_OVERDRIVE] = "overdrive",
	[SIM_UNSETTLED] = "unsettled",
};

/* Print one JSON field. @member has the form "pointer->name", and the name is the key. */
static void report_field(struct seq_file *seq, const char *member, u64 value)
{
	seq_printf(seq, "\"%s\":%llu,", strchr(member, '>') + 1, value);
}

#define FIELD(seq, member) report_field(seq, #member, member)

static void report_chip(struct seq_file *seq, struct sim_panel *panel, struct sim_chip *chip)
{
	seq_putc(seq, '{');
	FIELD(seq, chip->counter);
	FIELD(seq, chip->shift);
	FIELD(seq, chip->increment);
	FIELD(seq, chip->auto_shift);
	FIELD(seq, chip->display);
	FIELD(seq, chip->cursor);
	FIELD(seq, chip->blink);
	FIELD(seq, chip->eight_bit);
	FIELD(seq, chip->two_lines);
	FIELD(seq, chip->tall_font);
	FIELD(seq, chip->half_done);
	FIELD(seq, chip->asleep);
	FIELD(seq, chip->re);
	FIELD(seq, chip->is);
	FIELD(seq, chip->sd);
	FIELD(seq, chip->distorted);
	FIELD(seq, chip->quarter_bias);
	FIELD(seq, chip->glyph_codes);
	seq_printf(seq, "\"lines\":%u,\"rom\":\"%s\",", sim_glass_lines(panel, chip).count,
		   panel->profile->roms[chip->font_table] ?: panel->rom);
	seq_printf(seq, "\"cursor_cell\":%d,",
		   chip->in_cgram || chip->in_icons ? -1 :
		   sim_glass_cell_at(panel, chip, chip->counter));
	seq_printf(seq, "\"ddram\":\"%64phN%64phN\",\"cgram\":\"%64phN\"}", chip->ddram,
		   chip->ddram + 64, chip->cgram);
}

static void report_counters(struct seq_file *seq, const struct sim_counters *count)
{
	unsigned int i;

	FIELD(seq, count->strobes);
	FIELD(seq, count->instructions);
	FIELD(seq, count->data);
	FIELD(seq, count->reads);
	FIELD(seq, count->clears);
	FIELD(seq, count->undefined);
	FIELD(seq, count->rw_rises);
	FIELD(seq, count->light_changes);
	FIELD(seq, count->mode_changes);
	FIELD(seq, count->cell_changes);
	FIELD(seq, count->reshapes);
	FIELD(seq, count->cursor_strays);
	FIELD(seq, count->cursor_away_ns);
	FIELD(seq, count->longest_away_ns);
	FIELD(seq, count->messages);
	FIELD(seq, count->written);
	FIELD(seq, count->bystander_writes);
	FIELD(seq, count->bystander_changes);
	FIELD(seq, count->chained_writes);
	FIELD(seq, count->longest_message_ns);
	FIELD(seq, count->wire_ns);
	FIELD(seq, count->active_ns);
	FIELD(seq, count->first_change_at);
	for (i = 0; i < SIM_VIOLATIONS; i++)
		seq_printf(seq, "%s\"%s\":%u", i ? "," : "\"violations\":{", violation_names[i],
			   count->violation[i]);
	seq_putc(seq, '}');
}

static int state_show(struct seq_file *seq, void *unused)
{
	struct sim_panel *panel = seq->private;
	const struct sim_chip *chip = panel->chip;
	unsigned int i;
	u64 now;

	spin_lock_irq(&panel->lock);
	now = ktime_get_ns();
	sim_glass_settle(panel, now);
	seq_printf(seq, "{\"now\":%llu,\"light\":%u,\"rgb\":[%u,%u,%u],\"v0\":%u,", now,
		   sim_light_percent(panel), panel->rgb[0], panel->rgb[1], panel->rgb[2],
		   sim_pwm_scale(&panel->pwm[SIM_PWM_CONTRAST], 100));
	seq_printf(seq, "\"colors_lit\":%u,", sim_light_colors_lit(panel));
	FIELD(seq, chip->contrast);
	FIELD(seq, chip->v0_mv);
	FIELD(seq, panel->bystander);
	FIELD(seq, panel->columns);
	FIELD(seq, panel->changed_at);
	FIELD(seq, panel->fault_at);
	FIELD(seq, panel->button_at);
	FIELD(seq, panel->countdown);
	seq_printf(seq, "\"pending\":%d,",
		   panel->countdown || panel->lose || panel->flip ||
		   (panel->board && (panel->board->nack || panel->board->timeout_ms)));
	FIELD(seq, panel->levels);
	FIELD(seq, panel->driven);
	FIELD(seq, panel->sampled);
	seq_puts(seq, "\"glass\":\"");
	for (i = 0; i < panel->cells; i++)
		seq_printf(seq, "%02x", panel->glass[i] == SIM_DARK ? ' ' : panel->glass[i]);
	seq_puts(seq, "\",\"chips\":[");
	for (i = 0; i < panel->chips; i++) {
		report_chip(seq, panel, &panel->chip[i]);
		seq_puts(seq, i + 1 < panel->chips ? "," : "],");
	}
	report_counters(seq, &panel->count);
	seq_puts(seq, "}\n");
	spin_unlock_irq(&panel->lock);
	return 0;
}
DEFINE_SHOW_ATTRIBUTE(state);

void sim_report_add(struct sim_panel *panel, struct dentry *folder)
{
	debugfs_create_file("state", 0444, folder, panel, &state_fops);
}

/* Log what the panel shows. At shutdown, suspend and panic, no program can read the state file. */
void sim_report_to_log(struct sim_panel *panel, const char *event)
{
	unsigned int i, violations = 0, halves = 0, cursors = 0;
	char text[SIM_CELLS];
	unsigned long flags;

	spin_lock_irqsave(&panel->lock, flags);
	sim_glass_settle(panel, ktime_get_ns());
	for (i = 0; i < panel->cells; i++)
		text[i] = panel->glass[i] == SIM_DARK ? ' ' : panel->glass[i];
	for (i = 0; i < SIM_VIOLATIONS; i++)
		violations += panel->count.violation[i];
	for (i = 0; i < panel->chips; i++) {
		halves += panel->chip[i].half_done;
		cursors += panel->chip[i].cursor || panel->chip[i].blink;
	}
	spin_unlock_irqrestore(&panel->lock, flags);
	dev_warn(panel->dev,
		 "%s with |%*pEn| light %u pins %x driven %x halves %u cursors %u violations %u\n",
		 event, panel->cells, text, sim_light_percent(panel), panel->levels, panel->driven,
		 halves, cursors, violations);
}
