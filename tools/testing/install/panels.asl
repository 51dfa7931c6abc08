// SPDX-License-Identifier: GPL-2.0
/*
 * A PC has no device tree, but ACPI can carry the same properties. SIM0 is a
 * 20x4 panel that LCD0 describes as the stock overlay would. SIM1 is another, on
 * the stock pins of a chip that is labelled as a Raspberry Pi 5's. SIM2 is an I2C
 * bus with an Adafruit plate, which nothing describes.
 */
#define PROPERTIES	ToUUID("daffd814-6eba-4d8c-8a91-bc9bbf4aa301")
#define PANEL \
	Package() { "compatible", "lcdterm,simulated-panel" }, \
	Package() { "columns", 20 }, \
	Package() { "segments", Package() { 0, 0, 20, 0, 0x40, 20, 0, 0x14, 20, 0, 0x54, 20 } }
#define LINE(index)	^LCD0, 0, index, 0

DefinitionBlock("", "SSDT", 2, "LCDTRM", "PANELS", 1)
{
	Device(\_SB.SIM0) {
		Name(_HID, "PRP0001")
		Name(_UID, 0)
		Name(_DSD, Package() { PROPERTIES, Package() { PANEL } })
	}

	Device(\_SB.SIM1) {
		Name(_HID, "PRP0001")
		Name(_UID, 1)
		Name(_DSD, Package() { PROPERTIES, Package() {
			PANEL,
			Package() { "label", "pinctrl-rp1" },
			Package() { "header", Package() { HEADER } },
		} })
	}

	Device(\_SB.LCD0) {
		Name(_HID, "PRP0001")
		Name(_UID, 2)
		Name(_CRS, ResourceTemplate() {
			GpioIo(Exclusive, PullDefault, 0, 0, IoRestrictionNone, "\\_SB.SIM0") {
				4, 5, 6, 7, 8, 10, 12
			}
		})
		Name(_DSD, Package() { PROPERTIES, Package() {
			Package() { "compatible", "hit,hd44780" },
			Package() { "display-width-chars", 20 },
			Package() { "display-height-chars", 4 },
			Package() { "data-gpios", Package() { LINE(0), LINE(1), LINE(2), LINE(3) } },
			Package() { "rs-gpios", Package() { LINE(4) } },
			Package() { "enable-gpios", Package() { LINE(5) } },
			Package() { "backlight-gpios", Package() { LINE(6) } },
		} })
	}

	Device(\_SB.SIM2) {
		Name(_HID, "PRP0001")
		Name(_UID, 3)
		Name(_DSD, Package() { PROPERTIES, Package() {
			PANEL,
			Package() { "i2c-address", 0x20 },
			Package() { "i2c-hz", 100000 },
			Package() { "mcp23017", 1 },
			Package() { "port", Package() { PLATE } },
		} })
	}
}
