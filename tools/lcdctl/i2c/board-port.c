// SPDX-License-Identifier: GPL-2.0
/*
 * Drives an I2C board from user space, for the test pattern of the commands try and detect. It
 * sends one byte in each message and sleeps for each instruction, because speed does not matter
 * here. It exits with a message if the board stops answering.
 */

#include <errno.h>
#include <linux/time64.h>
#include <unistd.h>

#include "i2c/board-port.h"
#include "i2c/light.h"
#include "overlay/meaning.h"

static const struct lcdterm_light_state white = { 100, LCDTERM_WHITE };

static int checked(const struct board_port *port, int result)
{
	if (result == -EBUSY)
		errx(EXIT_FAILURE, "a driver has the chip on i2c-%u at 0x%02x; see lcdctl list",
		     port->adapter->number, port->address);
	if (result < 0)
		errx(EXIT_FAILURE, "nothing answers on i2c-%u at 0x%02x (%s); see lcdctl detect",
		     port->adapter->number, port->address, strerror(-result));
	return result;
}

static void set_pins(const struct board_port *port, u8 levels)
{
	const struct lcdterm_expander_chip *chip = port->expander;

	levels = (levels & ~port->spare.outputs) | port->spare.high;
	if (chip->has_registers)
		checked(port, adapter_set(port->adapter, port->address, chip->latch, levels));
	else
		checked(port, adapter_write(port->adapter, port->address, levels));
}

static u8 mask(const struct wiring *wiring, int pin)
{
	return wiring->pin[pin] == UNSET ? 0 : BIT(wiring->pin[pin]);
}

static struct lcdterm_port pins_of(const struct wiring *wiring)
{
	/* The overlay has no pin parameters for a board whose wiring is fixed. */
	if (wiring->pin[PIN_EN] == UNSET)
		return wiring->board->expander->port;
	return (struct lcdterm_port) {
		.rs = mask(wiring, PIN_RS),
		.enable = { mask(wiring, PIN_EN), mask(wiring, PIN_EN2) },
		.data = { mask(wiring, PIN_D4), mask(wiring, PIN_D4 + 1), mask(wiring, PIN_D4 + 2),
			  mask(wiring, PIN_D4 + 3) },
	};
}

/* Returns the levels of the expander's spare pins at which the light is on. */
static struct lcdterm_spare_pins spare_of(const struct wiring *wiring)
{
	const struct lcdterm_light_model *light = overlay_light(&wiring->overlay);
	struct lcdterm_spare_pins spare = wiring->board->expander->spare;
	u8 pin = mask(wiring, PIN_BL);
	struct lcdterm_light_pins moved = { { pin, pin, pin }, wiring->light_low };

	if (light)
		lcdterm_spare_pins_set(&spare,
				       lcdterm_light_levels(pin ? &moved : &light->pins, &white));
	return spare;
}

static void open_expander(struct board_port *port, const struct wiring *wiring)
{
	const struct lcdterm_expander_chip *chip = port->expander;
	const struct adapter *adapter = port->adapter;
	struct lcdterm_registers writes;
	int levels;

	port->pins = pins_of(wiring);
	port->spare = spare_of(wiring);
	checked(port, adapter_set_all(adapter, port->address, &chip->set_up));
	if (chip->has_registers)
		levels = checked(port, adapter_get(adapter, port->address, chip->latch));
	else
		levels = checked(port, adapter_read(adapter, port->address));

	/* E falls before any other pin moves. */
	set_pins(port, levels & ~lcdterm_port_enables(&port->pins, UCHAR_MAX));
	usleep(DIV_ROUND_UP(LCDTERM_STRAY_READ_NS, NSEC_PER_USEC));
	set_pins(port, 0);
	writes = lcdterm_expander_other_port(chip, port->spare);
	checked(port, adapter_set_all(adapter, port->address, &writes));
	writes = lcdterm_expander_directions(chip, port->spare);
	checked(port, adapter_set_all(adapter, port->address, &writes));
}

/* Turn on the light of a board that has a chip for it. */
static void open_light(const struct adapter *adapter, const struct wiring *wiring)
{
	const struct lcdterm_light_model *light = overlay_light(&wiring->overlay);

	if (!light && (wiring->overlay.given[LIGHT] || !lcdterm_light_next(wiring->board, NULL)))
		return;
	if (!light)
		light = light_search(adapter, wiring->board, true);
	if (!light || light_show(adapter, &light->chip, &white))
		warnx("no %s backlight answers; see lcdctl detect", wiring->board->name);
}

/* Returns with the backlight on, once a panel that was powered only now is ready. */
struct board_port board_port_open(const struct adapter *adapter, const struct wiring *wiring)
{
	struct board_port port = {
		adapter, overlay_address(&wiring->overlay), wiring->board->expander
	};

	usleep(wiring->ctl.model->power_up_ms * NSEC_PER_MSEC / NSEC_PER_USEC);
	if (port.expander) {
		open_expander(&port, wiring);
	} else {
		checked(&port, adapter_write(adapter, port.address, 0));
		open_light(adapter, wiring);
	}
	return port;
}

static void strobe(const struct board_port *port, const struct lcdterm_op *op, u8 nibble)
{
	u8 levels = lcdterm_port_data(&port->pins, nibble) |
		    (op->flags & LCDTERM_OP_DATA ? port->pins.rs : 0);

	set_pins(port, levels);
	set_pins(port, levels | lcdterm_port_enables(&port->pins, op->chips));
	set_pins(port, levels);
}

void board_port_send(void *data, const struct lcdterm_op *op)
{
	const struct board_port *port = data;
	u8 control = op->flags & LCDTERM_OP_DATA ? LCDTERM_CONTROL_DATA : 0;

	if (!port->expander) {
		checked(port, adapter_set(port->adapter, port->address, control, op->value));
	} else {
		strobe(port, op, op->value >> 4);
		if (!(op->flags & LCDTERM_OP_SINGLE))
			strobe(port, op, op->value);
	}
	usleep(DIV_ROUND_UP(op->busy_ns, NSEC_PER_USEC));
}

/* Other software expects the registers where they are at power-on. */
void board_port_close(const struct board_port *port)
{
	if (port->expander && port->expander->has_registers)
		checked(port, adapter_set(port->adapter, port->address, LCDTERM_IOCON, 0));
}
