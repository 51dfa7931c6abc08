// SPDX-License-Identifier: GPL-2.0
/*
 * Explains a panel that stays blank, from what the program has done instead. A program may probe
 * for its panel or talk to other chips first, so nothing is said until it has had time to find the
 * panel, or has ended.
 */

#include "adopt/advice.h"

#define PATIENCE_S	2

/* No library sets a panel up with fewer writes to an expander. A sensor rarely gets as many. */
#define PANEL_WRITES	8
/* A panel needs at least this many GPIO lines. */
#define PANEL_LINES	6
/* A wire that changes this much more often than E is taken for the program's E. */
#define SPARE_EDGES	8

#define OTHERWISE	"run it without lcdctl adopt, after sudo lcdctl release"

/* Returns why a program is out of reach, and what to do; or "". */
struct string explain_escape(enum standin_escape how, const char *name)
{
	switch (how) {
	case STANDIN_STATIC:
		return format("%s is linked statically, so it cannot be adopted, %s; %s", name,
			      "though programs that it starts can",
			      "if it works the panel itself, link it dynamically, or " OTHERWISE);
	case STANDIN_FOREIGN:
		return format("%s is not a %zu-bit program, so it cannot be adopted; %s", name,
			      CHAR_BIT * sizeof(long), "build it again, or " OTHERWISE);
	case STANDIN_PRIVILEGED:
		return format("%s runs as another user, so it cannot be adopted; %s", name,
			      "put sudo before lcdctl, and leave it out of the command");
	case STANDIN_PIGPIOD:
		return format("the program uses %s, which cannot be adopted; %s", name,
			      "change it to RPi.GPIO or smbus, or " OTHERWISE);
	default:
		return (struct string) { };
	}
}

/* Such as "RS on 20, E on 21, D4 on 6". A plate's light is left out, as it is on the other port. */
static struct string name_wires(const struct schematic *schematic)
{
	static const char * const names[] = {
		"D0", "D1", "D2", "D3", "D4", "D5", "D6", "D7", "RS", "R/W", "E", "E2", "light",
	};
	bool is_plate = schematic->board && schematic->board->fixed_wiring;
	const char *port = is_plate ? "B" : schematic->board ? "P" : "";
	struct string list = { };
	unsigned int i, wire;

	for (i = 0; i < ARRAY_SIZE(names); i++) {
		wire = (i + WIRE_RS) % ARRAY_SIZE(names);
		if (schematic->pin[wire].wired && (wire != WIRE_LIGHT || !is_plate))
			list = format("%s%s%s on %s%u", list.text, *list.text ? ", " : "",
				      names[wire], port, schematic->pin[wire].offset);
	}
	return list;
}

/* An expander's pins would only distract from a wrong address, so they are optional. */
static struct string name_wiring(const struct schematic *schematic, bool with_pins)
{
	const struct lcdterm_board *board = schematic->board;
	struct string place;

	if (!board)
		return format("on the GPIO lines of gpiochip%d, with %s",
			      schematic->pin[WIRE_E].chip, name_wires(schematic).text);
	place = format("the board %s on i2c-%u at 0x%02x", board->name, schematic->bus,
		       schematic->address);
	if (board->expander && with_pins)
		return format("%s, with %s", place.text, name_wires(schematic).text);
	if (schematic->light)
		return format("%s, with its light at 0x%02x", place.text,
			      schematic->light->chip.address);
	return place;
}

static struct string name_outputs(const struct traces *traces)
{
	struct string list = { };
	unsigned int i;

	for (i = 0; i < traces->outputs; i++)
		list = format("%s%s%u", list.text, i ? ", " : "", traces->output[i].offset);
	return format("the GPIO lines %s of gpiochip%d", list.text, traces->output->chip);
}

static bool is_output(const struct traces *traces, const struct pin *pin)
{
	unsigned int i;

	for (i = 0; i < traces->outputs; i++)
		if (traces->output[i].chip == pin->chip && traces->output[i].offset == pin->offset)
			return true;
	return false;
}

/* Returns whether the program has made enough outputs for a panel, but not those of this one. */
static bool drives_other_lines(const struct nodes *nodes)
{
	const struct schematic *schematic = &nodes->panel.schematic;
	unsigned int wire;

	if (nodes->traces.outputs < PANEL_LINES)
		return false;
	if (schematic->board)
		return !nodes->panel.bytes;
	for (wire = WIRE_DB4; wire <= WIRE_E; wire++)
		if (wire != WIRE_RW && !is_output(&nodes->traces, &schematic->pin[wire]))
			return true;
	return false;
}

/* E rises and falls for every transfer, so no other wire of the bus has cause to change more. */
static bool strobes_another_wire(const struct panel *panel)
{
	unsigned int wire;

	for (wire = WIRE_DB0; wire < WIRE_E; wire++)
		if (panel->edges[wire] > panel->edges[WIRE_E] + panel->edges[WIRE_E2] + SPARE_EDGES)
			return true;
	return false;
}

static bool is_garbled(const struct advice *advice)
{
	const struct panel *panel = &advice->nodes->panel;

	return strobes_another_wire(panel) || (panel->has_data && !advice->works);
}

static bool may_be_panel(unsigned int address)
{
	return (address >= 0x20 && address <= 0x27) || (address >= 0x38 && address <= 0x3f);
}

/* Several boards differ only in the address of their light. */
static bool misses_light(const struct nodes *nodes)
{
	const struct lcdterm_light_model *model;

	if (!nodes->panel.schematic.light || nodes->panel.light.driven)
		return false;
	for (model = lcdterm_light_models; model->name; model++)
		if (lcdterm_light_find(nodes->panel.schematic.board, model->name) &&
		    model->chip.address == nodes->traces.address)
			return true;
	return false;
}

/* Returns what the program does in place of using its panel, or "". */
static struct string name_mistake(const struct advice *advice)
{
	const struct traces *traces = &advice->nodes->traces;
	const struct panel *panel = &advice->nodes->panel;

	if (drives_other_lines(advice->nodes))
		return format("sets up %s", name_outputs(traces).text);
	if (is_garbled(advice) && !panel->schematic.board)
		return format("sets up %s for other uses", name_outputs(traces).text);
	if (is_garbled(advice))
		return format("writes to i2c-%u at 0x%02x as if to another board",
			      panel->schematic.bus, panel->schematic.address);
	if (traces->unanswered && (!panel->bytes || misses_light(advice->nodes)))
		return format("finds nothing on i2c-%u at 0x%02x", traces->bus, traces->address);
	if (panel->bytes)
		return (struct string) { };
	if (traces->writes >= PANEL_WRITES && may_be_panel(traces->address))
		return format("writes to i2c-%u at 0x%02x", traces->bus, traces->address);
	if (*traces->missing.text)
		return format("looks for %s", traces->missing.text);
	return (struct string) { };
}

/* Returns what says how the display is wired. */
static struct string name_description(const struct nodes *nodes)
{
	unsigned int bus;

	if (!nodes->simulated)
		return format("overlay");
	if (sscanf(nodes->traces.missing.text, "/dev/i2c-%u", &bus) == 1)
		return format("parameters of simulate, such as --bus %u", bus);
	return format("parameters of simulate");
}

static struct string explain(const struct advice *advice)
{
	const struct traces *traces = &advice->nodes->traces;
	const struct panel *panel = &advice->nodes->panel;
	struct string mistake = name_mistake(advice);

	if (*mistake.text)
		return format("the program %s, but %s is %s; correct the program or the %s",
			      mistake.text, advice->display,
			      name_wiring(&panel->schematic, is_garbled(advice)).text,
			      name_description(advice->nodes).text);
	if (panel->bytes)
		return (struct string) { };
	if (*traces->bypass.text && advice->nodes->simulated)
		return format("the program uses GPIO lines through %s, which is not simulated; %s",
			      traces->bypass.text, "use RPi.GPIO or libgpiod");
	/* With our RPi.GPIO in use, the installed one maps the registers only for other pins. */
	if (*traces->bypass.text && !traces->has_rpi_gpio)
		return format("the program uses GPIO lines through %s, which cannot be adopted; %s",
			      traces->bypass.text,
			      "for a panel's lines, use RPi.GPIO or libgpiod, or " OTHERWISE);
	return explain_escape(advice->escape, advice->escaper.text);
}

/* Tell the user now, if there is anything to tell. */
void advice_give(struct advice *advice)
{
	struct string text;

	if (advice->given)
		return;
	text = explain(advice);
	advice->given = *text.text;
	if (advice->given)
		warnx("%s", text.text);
}

static void handle_timer(void *context)
{
	struct advice *advice = context;

	advice->waiting = false;
	advice_give(advice);
}

void advice_init(struct advice *advice, const struct nodes *nodes, const char *display)
{
	*advice = (struct advice) { nodes, display, .timer = { handle_timer, advice } };
}

/* Call this at each event of the panel. It notes when the panel first shows text properly. */
void advice_notice(struct advice *advice)
{
	const struct panel *panel = &advice->nodes->panel;
	const struct controller *chip = panel->controller;

	advice->works |= panel->has_data && chip->on &&
			 !(schematic_is_four_bit(&panel->schematic) && chip->eight_bit);
}

/* Call this after each of the program's requests. It schedules a check, unless one waits. */
void advice_await(struct advice *advice)
{
	if (advice->given || advice->waiting)
		return;
	advice->waiting = true;
	loop_watch_time(&advice->timer, seconds_now() + PATIENCE_S);
}
