// SPDX-License-Identifier: GPL-2.0
/* A backpack's PCF8574 or MCP23008, byte by byte. */

#include "panel/connector.h"
#include "panel/expander.h"
#include "panel/route.h"

#define MCP_IODIR	0x00
#define MCP_GPIO	0x09
#define MCP_OLAT	0x0a

/* A PCF8574 only pulls down hard; the panel can overrule a high data line. */
static void apply(struct sim_panel *panel, u64 now)
{
	struct sim_backpack *pack = &panel->backpack;
	u16 levels = sim_route_to_pins(&pack->port, pack->reg[MCP_OLAT]);
	u8 outputs = pack->mcp23008 ? ~pack->reg[MCP_IODIR] : 0xff;
	u16 weak = pack->mcp23008 ? 0 : levels & PINS_DATA;

	sim_pins_set(panel, levels, sim_route_to_pins(&pack->port, outputs) & ~weak, now);
}

void sim_expander_reset(struct sim_panel *panel, u64 now)
{
	struct sim_backpack *pack = &panel->backpack;

	memset(pack->reg, 0, sizeof(pack->reg));
	pack->reg[pack->mcp23008 ? MCP_IODIR : MCP_OLAT] = 0xff;
	apply(panel, now);
}

static u8 read_port(struct sim_panel *panel, u64 now)
{
	struct sim_backpack *pack = &panel->backpack;
	u16 pins = sim_pins_get(panel, GENMASK(SIM_PINS - 1, 0), now);
	u8 loose = ~sim_route_to_lines(&pack->port, U16_MAX);

	return sim_route_to_lines(&pack->port, pins) | (pack->reg[MCP_OLAT] & loose);
}

static void move_byte(struct sim_panel *panel, struct i2c_msg *msg, unsigned int index, u64 now)
{
	struct sim_backpack *pack = &panel->backpack;
	bool read = msg->flags & I2C_M_RD;
	u8 reg = MCP_GPIO;

	if (pack->mcp23008) {
		if (!read && !index) {
			pack->pointer = msg->buf[0];
			return;
		}
		reg = pack->pointer++ % ARRAY_SIZE(pack->reg);
	}

	if (read) {
		msg->buf[index] = reg == MCP_GPIO ? read_port(panel, now) : pack->reg[reg];
	} else {
		pack->reg[reg == MCP_GPIO ? MCP_OLAT : reg] = msg->buf[index];
		apply(panel, now);
	}
}

static bool acknowledges(struct sim_panel *panel, u64 now)
{
	struct sim_backpack *pack = &panel->backpack;

	if (pack->nack && !--pack->nack) {
		panel->fault_at = now;
		return false;
	}
	return panel->powered && !pack->unplugged;
}

/* A message that began at @start. Each byte counts at the time of its acknowledge. */
int sim_expander_take(struct sim_panel *panel, struct i2c_msg *msg, u64 start, u64 bit_ns)
{
	int i;

	if (msg->addr != panel->backpack.address || !acknowledges(panel, start))
		return -ENXIO;
	for (i = 0; i < msg->len; i++) {
		u64 now = start + (1 + 9 * (2 + i)) * bit_ns;

		if (!(msg->flags & I2C_M_RD) && !acknowledges(panel, now))
			return -EREMOTEIO;
		move_byte(panel, msg, i, now);
	}
	return 0;
}
