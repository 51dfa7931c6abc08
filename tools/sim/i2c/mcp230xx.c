// SPDX-License-Identifier: GPL-2.0
/*
 * Models the MCP23008 and MCP23017 I2C expanders, with both of the MCP23017's register layouts. The
 * device tree wires each line to a pin of the panel's connector, or a button. Driving a line high
 * while its button grounds it is counted as a violation.
 */

#include <linux/string.h>

#include "i2c/target.h"
#include "keypad/button.h"
#include "panel/connector.h"
#include "panel/route.h"

enum { IODIR, IPOL, GPINTEN, DEFVAL, INTCON, IOCON, GPPU, INTF, INTCAP, GPIO, OLAT, REGISTERS };

#define IOCON_BANK	BIT(7)
#define IOCON_SEQOP	BIT(5)
#define BANK_B		0x10

/* In the port's route, the buttons are numbered after the connector's pins. */
#define TO_BUTTON	SIM_PINS
#define BUTTONS		5

struct mcp {
	struct sim_target target;
	struct sim_route port;
	/*
	 * Each register has port A in its low byte and port B in its high one. IOCON has only
	 * the low byte, since the ports share it.
	 */
	u16 reg[REGISTERS];
	u8 pointer;
	u16 watched;
	struct sim_button button[BUTTONS];
};

#define to_mcp(t) container_of(t, struct mcp, target)

static bool has_two_ports(const struct mcp *mcp)
{
	return mcp->target.model == &sim_mcp23017;
}

/* Whether the registers of ports A and B alternate, instead of lying in two banks. */
static bool is_paired(const struct mcp *mcp)
{
	return has_two_ports(mcp) && !(mcp->reg[IOCON] & IOCON_BANK);
}

static u16 grounded_lines(const struct mcp *mcp, u64 now)
{
	unsigned int i;
	u16 lines = 0;

	for (i = 0; i < BUTTONS; i++)
		if (sim_button_is_closed(&mcp->button[i], now))
			lines |= sim_route_find(&mcp->port, TO_BUTTON + i);
	return lines;
}

/* Returns what the GPIO register reads as for @lines. A floating input reads at random. */
static u16 sense(struct mcp *mcp, u16 lines, u64 now)
{
	struct sim_panel *panel = mcp->target.panel;
	u16 wired = sim_route_to_lines(&mcp->port, PINS_ALL & ~PINS_COLOR);
	u16 inputs = mcp->reg[IODIR];
	u16 pins = sim_pins_get(panel, sim_route_to_pins(&mcp->port, lines), now);
	u16 loose = mcp->reg[GPPU] | prandom_u32_state(&panel->random);
	u16 levels = sim_route_to_lines(&mcp->port, pins) | (loose & ~wired);

	levels = ((levels & inputs) | (mcp->reg[OLAT] & ~inputs)) & ~grounded_lines(mcp, now);
	return (levels ^ (mcp->reg[IPOL] & inputs)) & lines;
}

/* Update INTF and INTCAP. No board connects the interrupt pins, but a host can read these. */
static void watch_inputs(struct mcp *mcp, u64 now)
{
	u16 *reg = mcp->reg, levels = sense(mcp, U16_MAX, now), hits;
	unsigned int shift;

	hits = levels ^ ((reg[DEFVAL] & reg[INTCON]) | (mcp->watched & ~reg[INTCON]));
	hits &= reg[GPINTEN] & reg[IODIR];
	mcp->watched = levels;
	for (shift = 0; shift < 16; shift += 8) {
		u16 half = 0xff << shift;

		if ((hits & half) && !(reg[INTF] & half)) {
			reg[INTF] |= hits & half;
			reg[INTCAP] = (reg[INTCAP] & ~half) | (levels & half);
		}
	}
}

static void check_buttons(struct mcp *mcp, u64 now)
{
	if (grounded_lines(mcp, now) & mcp->reg[OLAT] & ~mcp->reg[IODIR])
		sim_violation(mcp->target.panel, SIM_FIGHT);
}

/* A pull-up is enough to raise a control line, but not to switch the light's transistor. */
static void apply(struct mcp *mcp, u64 now)
{
	struct sim_panel *panel = mcp->target.panel;
	u16 inputs = mcp->reg[IODIR];
	u16 pulled = sim_route_to_pins(&mcp->port, mcp->reg[GPPU] & inputs) &
		     ~(PINS_DATA | PIN_LIGHT | PINS_COLOR);

	check_buttons(mcp, now);
	sim_pins_set(panel, sim_route_to_pins(&mcp->port, mcp->reg[OLAT]) | pulled,
		     sim_route_to_pins(&mcp->port, (u16)~inputs) | pulled, now);
}

/*
 * Advance the address pointer. Returns the register that it pointed to, or REGISTERS if there is
 * none at that address. *@shift gets the bit position of the port's byte in that register.
 */
static unsigned int take_pointer(struct mcp *mcp, unsigned int *shift)
{
	u8 at = mcp->pointer, last = has_two_ports(mcp) ? BANK_B + OLAT : OLAT;
	unsigned int reg = at, port = 0;

	if (is_paired(mcp)) {
		last = 2 * OLAT + 1;
		reg = at / 2;
		port = at % 2;
	} else if (has_two_ports(mcp) && at >= BANK_B) {
		reg = at - BANK_B;
		port = 1;
	}

	if (mcp->reg[IOCON] & IOCON_SEQOP)
		mcp->pointer ^= is_paired(mcp);
	else if (at >= last)
		mcp->pointer = 0;
	else
		mcp->pointer = at == OLAT && !is_paired(mcp) ? BANK_B : at + 1;

	*shift = reg == IOCON ? 0 : 8 * port;
	if (reg < REGISTERS)
		return reg;
	mcp->target.panel->count.undefined++;
	return REGISTERS;
}

static bool mcp_write(struct sim_target *target, u8 byte, u64 now)
{
	struct mcp *mcp = to_mcp(target);
	unsigned int reg, shift;

	if (!target->index) {
		mcp->pointer = byte;
		return true;
	}

	reg = take_pointer(mcp, &shift);
	if (reg == REGISTERS || reg == INTF || reg == INTCAP)
		return true;
	if (reg == GPIO)
		reg = OLAT;
	if (reg == IOCON)
		byte &= has_two_ports(mcp) ? 0xfe : 0x3e;
	if (reg == GPINTEN)
		watch_inputs(mcp, now);
	mcp->reg[reg] = (mcp->reg[reg] & ~(0xff << shift)) | byte << shift;
	apply(mcp, now);
	return true;
}

static u8 mcp_read(struct sim_target *target, u64 now)
{
	struct mcp *mcp = to_mcp(target);
	unsigned int shift, reg = take_pointer(mcp, &shift);

	if (reg == REGISTERS)
		return 0;
	if (mcp->reg[GPINTEN])
		watch_inputs(mcp, now);
	if (reg == GPIO || reg == INTCAP)
		mcp->reg[INTF] &= ~(0xff << shift);
	return (reg == GPIO ? sense(mcp, 0xff << shift, now) : mcp->reg[reg]) >> shift;
}

static bool mcp_press(struct sim_target *target, unsigned int button, bool down, bool bounces,
		      u64 now)
{
	struct mcp *mcp = to_mcp(target);

	if (button >= BUTTONS || !sim_route_find(&mcp->port, TO_BUTTON + button))
		return false;
	if (sim_button_move(&mcp->button[button], down, bounces ? SIM_BUTTON_BOUNCE_NS : 0,
			    &target->panel->random, now))
		target->panel->button_at = now;
	check_buttons(mcp, now);
	if (mcp->reg[GPINTEN])
		watch_inputs(mcp, now);
	return true;
}

static void mcp_reset(struct sim_target *target, u64 now)
{
	struct mcp *mcp = to_mcp(target);

	target->selected = false;
	memset(mcp->reg, 0, sizeof(mcp->reg));
	mcp->reg[IODIR] = U16_MAX;
	mcp->pointer = 0;
	apply(mcp, now);
}

static int mcp_init(struct sim_target *target)
{
	return sim_route_read(&to_mcp(target)->port, target->panel->dev, "port");
}

#define MCP_MODEL { \
	.size = sizeof(struct mcp), \
	.init = mcp_init, \
	.reset = mcp_reset, \
	.write = mcp_write, \
	.read = mcp_read, \
	.press = mcp_press, \
}

const struct sim_model sim_mcp23008 = MCP_MODEL;
const struct sim_model sim_mcp23017 = MCP_MODEL;
