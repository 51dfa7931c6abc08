// SPDX-License-Identifier: GPL-2.0
/*
 * Warns if another line of config.txt takes one of a display's pins, and suggests free pins in
 * their place. A clash is only a warning, because the table of other overlays may be out of date.
 */

#include "common/common.h"
#include "overlay/lookup.h"
#include "overlay/meaning.h"
#include "pins/claims.h"
#include "pins/pins.h"

/* The pins that no usual bus has. Those that the fewest HATs and overlays use come first. */
static const int spare[] = { 5, 16, 22, 23, 24, 25, 27, 17, 6, 26, 12, 13, 4, 18, 19, 20, 21 };

struct offer {
	/* The spare pins that nothing uses. */
	u64 free;
	/* Those of them that no earlier warning has suggested. */
	u64 left;
};

/* Returns the GPIOs that the overlay's parameters give, or that it has by default. */
static u64 wires_of(const struct overlay *overlay)
{
	u64 pins = 0;
	int id;

	for (id = 0; id < WIRES; id++)
		pins |= gpio_bit(overlay_gpio(overlay, id));
	return pins;
}

static u64 bus_of(const struct config *config, const struct overlay *overlay)
{
	if (!is_backpack(overlay) || overlay_header_bus(overlay) < 0)
		return 0;
	return bus_pins(config, overlay_header_bus(overlay) ? I2C_1 : I2C_0);
}

static u64 free_pins(const struct config *config, const struct displays *displays,
		     const struct overlay *overlay)
{
	const struct setting *setting;
	struct claim claim;
	unsigned int i;
	u64 pins = 0;

	for (i = 0; i < ARRAY_SIZE(spare); i++)
		pins |= gpio_bit(spare[i]);
	for (i = 0; i < displays->count; i++)
		pins &= ~(wires_of(&displays->overlay[i]) | bus_of(config, &displays->overlay[i]));
	for (setting = config->first; setting; setting = setting->next) {
		if (!applies_with(setting, overlay))
			continue;
		claim = claim_of(config, overlay, setting);
		pins &= ~(claim.taken | claim.i2c | claim.set_low | claim.set);
	}
	return pins;
}

/* Returns a set of pins as text, such as "4, 5, 19 to 21". */
static struct string in_words(u64 pins)
{
	struct string words = { };
	int first, last;

	for (first = 0; gpio_bit(first); first = last + 1) {
		last = first;
		if (!(pins & gpio_bit(first)))
			continue;
		words = format("%s%s%d", words.text, *words.text ? ", " : "", first);
		while (pins & gpio_bit(last + 1))
			last++;
		if (last > first)
			words = format("%s%s%d", words.text, last > first + 1 ? " to " : ", ",
				       last);
	}
	return words;
}

/* Returns parameters that move a display off the @shared pins, or "" if there are none. */
static struct string example(const struct overlay *overlay, u64 shared, struct offer *offer)
{
	struct string moves = { };
	unsigned int i = 0;
	int id;

	for (id = 0; id < WIRES; id++) {
		if (!(shared & gpio_bit(overlay_gpio(overlay, id))))
			continue;
		while (i < ARRAY_SIZE(spare) && !(offer->left & gpio_bit(spare[i])))
			i++;
		if (parameters[id].type == PWM || i == ARRAY_SIZE(spare))
			return (struct string) { };
		offer->left &= ~gpio_bit(spare[i]);
		moves = format("%s%s%s=%d", moves.text, *moves.text ? "," : "", parameters[id].name,
			       spare[i]);
	}
	return moves;
}

static struct string advice(const struct overlay *overlay, u64 shared, struct offer *offer)
{
	struct string moves = example(overlay, shared, offer);

	if (!offer->free)
		return format("No spare pin is free");
	if (!*moves.text)
		return format("Move one of the two. Free: GPIO %s", in_words(offer->free).text);
	return format("Free: GPIO %s. For example, move the wires and give %s",
		      in_words(offer->free).text, moves.text);
}

static void warn_of(const struct overlay *overlay, const char *user, const struct setting *rival,
		    u64 shared, struct offer *offer)
{
	if (shared)
		overlay_tell(overlay, DOUBT, "%s needs GPIO %s, which %s=%s at %s %s. %s", user,
			     in_words(shared).text, rival->key, rival->value, rival->place,
			     rival->applies == APPLIES ? "takes" : "takes if its section applies",
			     advice(overlay, shared, offer).text);
}

/*
 * Returns the pins of @claim that the display's wires cannot also use. A gpio= line may turn the
 * light on, hold E and R/W low, or pull a button up, because users do that on purpose until the
 * driver starts.
 */
static u64 in_the_way(const struct overlay *overlay, const struct claim *claim)
{
	u64 harmless = 0;
	int id;

	for (id = 0; id < WIRES; id++) {
		u64 pin = gpio_bit(overlay_gpio(overlay, id));

		if ((id >= PIN_BL && id <= PIN_BLUE) || parameters[id].type == PWM)
			harmless |= pin;
		else if (id <= PIN_RW)
			harmless |= pin & claim->set_low;
		else if (parameters[id].type == CONTACT)
			harmless |= pin & claim->inputs;
	}
	return claim->taken | claim->i2c | ((claim->set | claim->set_low) & ~harmless);
}

/* Other chips can share a backpack's bus, but nothing can share a wire. */
static void check_claim(const struct config *config, const struct overlay *overlay,
			const struct setting *rival, struct claim claim, struct offer *offer)
{
	warn_of(overlay, "the I2C bus", rival, bus_of(config, overlay) & claim.taken, offer);
	warn_of(overlay, "the display", rival, wires_of(overlay) & in_the_way(overlay, &claim),
		offer);
}

/* @overlay must be one of the @displays. */
void check_pins(const struct config *config, const struct displays *displays,
		const struct overlay *overlay)
{
	u64 free = free_pins(config, displays, overlay);
	struct offer offer = { free, free };
	const struct setting *setting;
	const struct overlay *other;

	for (setting = config->first; setting; setting = setting->next)
		if (applies_with(setting, overlay))
			check_claim(config, overlay, setting, claim_of(config, overlay, setting),
				    &offer);

	/* If both are in the file or both are new, check_pair() has refused them. */
	for (other = displays->overlay; other < overlay && !overlay->setting; other++) {
		struct claim claim = { .taken = wires_of(other), .i2c = bus_of(config, other) };

		if (other->setting && !are_one_display(overlay, other))
			check_claim(config, overlay, other->setting, claim, &offer);
	}
}
