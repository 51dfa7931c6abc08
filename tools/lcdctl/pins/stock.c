// SPDX-License-Identifier: GPL-2.0
/*
 * Lists the pins of the header that Raspberry Pi's own ("stock") overlays take, so that a clash
 * with a display can be named before a reboot. An overlay that is not listed is taken to use none.
 */

#include "common/common.h"
#include "firmware/board.h"
#include "firmware/parameters.h"
#include "pins/stock.h"

#define I2S	"18-21"
#define CODEC	"i2c " I2S

/* The first row that matches counts. */
static const struct stock_overlay overlays[] = {
	/* Sound */
	{ "adau1977-adc|audioinjector-ultra", CODEC " 5" },
	{ "allo-boss-dac-*", CODEC " 6" },
	{ "allo-boss2-*|hifiberry-digi-pro", CODEC " 5-6" },
	{ "allo-digione", CODEC " 5-6 17" },
	{ "allo-piano-dac-plus-*", CODEC " 6 25" },
	{ "audioinjector-addons", CODEC " 5 22-24 27" },
	{ "audioinjector-isolated-soundcard", CODEC " 5 17" },
	{ "audiosense-pi|dacberry400", CODEC " 26" },
	{ "chipdip-dac", I2S " 4-6 12-13 24 27" },
	{ "?(rpi-)cirrus-wm5102", CODEC " spi 17 22 27" },
	{ "draws", CODEC " 4 7 13 17" },
	{ "ghost-amp", CODEC " 5 22-24" },
	{ "googlevoicehat-soundcard", I2S " 16" },
	{ "hifiberry-amp100", CODEC " 4 17" },
	{ "hifiberry-amp3", CODEC " 17 23" },
	{ "hifiberry-amp4pro", CODEC " 4" },
	{ "hifiberry-dacplushd", CODEC " 16" },
	{ "hifiberry-adc8x", "18-20 22 24 26", "pi5" },
	{ "hifiberry-dac8x", "18-27", "pi5" },
	{ "hifiberry-@(adc|dac)8x", "" },
	{ "hifiberry-studio-dac8x*", "i2c 18-27" },
	{ "interludeaudio-analog", CODEC " gpiopin=24" },
	{ "interludeaudio-digital", CODEC " 6 12-13 22-23 27" },
	{ "iqaudio-dacplus|rpi-digiampplus", CODEC " 22" },
	{ "max98357a", I2S " sdmode-pin=4!no-sdmode" },
	{ "merus-amp", CODEC " 8 14-15 17 23" },
	{ "pifi-40", CODEC " 23" },
	{ "pifi-mini-210", CODEC " 23-24" },
	{ "pisound?(-pi5)", I2S " spi 12-13 16-17 24-26" },
	{ "pisound-micro", CODEC " 16 26" },
	{ "superaudioboard", CODEC " gpiopin=26" },
	{ "udrc", CODEC " 4 13" },
	{ "hifiberry-dac?(plusdsp)|adau7002-simple|applepi-dac|audioinjector-bare-i2s", I2S },
	{ "dionaudio-@(kiwi|loco)|i2s-?(master-)dac|rpi-dac|pibell|pifi-dac-zero", I2S },
	{ "tc358743-audio|ugreen-dabboard", I2S },
	{ "hifiberry-*|iqaudio-*|justboom-*|allo-*|audioinjector-*|dionaudio-*|pifi-*", CODEC },
	{ "rpi-@(codeczero|dacplus|dacpro|proto)|proto-codec|fe-pi-audio|i-sabre-q2m", CODEC },
	{ "akkordion-iqdacplus|mbed-dac|rra-digidac1-*|wm8960-soundcard", CODEC },
	{ "audremap?(-pi5)", "12-13!pins_@(18*|40*|none) 18-19?pins_18_19" },

	/* Buses */
	{ "i2c0?(-pi5)", "0-1!pins_[248]* 8-9?pins_8_9", .moves = I2C_0 },
	{ "i2c1?(-pi5)", "2-3!pins_[14]* 10-11?pins_10_11", .moves = I2C_1 },
	{ "i2c3", "4-5!pins_2_3 2-3?pins_2_3", "pi4" },
	{ "i2c4", "8-9!pins_6_7 6-7?pins_6_7", "pi4" },
	{ "i2c5", "12-13!pins_10_11 10-11?pins_10_11", "pi4" },
	{ "i2c6", "22-23!pins_0_1 0-1?pins_0_1", "pi4" },
	{ "i2c2?(-pi5)", "4-5!pins_12_13 12-13?pins_12_13", "pi5" },
	{ "i2c3?(-pi5)", "6-7!pins_[12]* 14-15?pins_14_15 22-23?pins_22_23", "pi5" },
	{ "i2c-?(rtc-)gpio", "i2c_gpio_sda=23 i2c_gpio_scl=24" },
	{ "spi0-0cs", "9!no_miso 10-11", .moves = SPI_0 },
	{ "spi0-1cs?(-inverted)", "9!no_miso 10-11 cs0_pin=8", .moves = SPI_0 },
	{ "spi0-?(2)cs", "9!no_miso 10-11 cs0_pin=8 cs1_pin=7", .moves = SPI_0 },
	{ "spi-gpio35-39|spi-gpio40-45", "", .moves = SPI_0 },
	{ "spi1-1cs", "19-21 cs0_pin=18" },
	{ "spi1-2cs", "19-21 cs0_pin=18 cs1_pin=17" },
	{ "spi1-3cs", "19-21 cs0_pin=18 cs1_pin=17 cs2_pin=16" },
	{ "spi3-1cs", "1-3 cs0_pin=0", "pi4" },
	{ "spi3-2cs", "1-3 cs0_pin=0 cs1_pin=24", "pi4" },
	{ "spi4-1cs", "5-7 cs0_pin=4", "pi4" },
	{ "spi4-2cs", "5-7 cs0_pin=4 cs1_pin=25", "pi4" },
	{ "spi5-1cs", "13-15 cs0_pin=12", "pi4" },
	{ "spi5-2cs", "13-15 cs0_pin=12 cs1_pin=26", "pi4" },
	{ "spi6-1cs", "19-21 cs0_pin=18", "pi4" },
	{ "spi6-2cs", "19-21 cs0_pin=18 cs1_pin=27", "pi4" },
	{ "spi2-1cs?(-pi5)", "1-3 cs0_pin=0", "pi5" },
	{ "spi2-2cs?(-pi5)", "1-3 cs0_pin=0 cs1_pin=24", "pi5" },
	{ "spi3-1cs?(-pi5)", "5-7 cs0_pin=4", "pi5" },
	{ "spi3-2cs?(-pi5)", "5-7 cs0_pin=4 cs1_pin=25", "pi5" },
	{ "spi5-1cs?(-pi5)", "13-15 cs0_pin=12", "pi5" },
	{ "spi5-2cs?(-pi5)", "13-15 cs0_pin=12 cs1_pin=26", "pi5" },
	{ "uart2", "0-1 2-3?ctsrts|rs485", "pi4" },
	{ "uart3", "4-5 6-7?ctsrts|rs485", "pi4" },
	{ "uart4", "8-9 10-11?ctsrts|rs485", "pi4" },
	{ "uart5", "12-13 14-15?ctsrts|rs485", "pi4" },
	{ "uart0", "txd0_pin=14 rxd0_pin=15", "pi4", UART },
	{ "uart1", "txd1_pin=14 rxd1_pin=15", "pi4", UART },
	{ "uart0?(-pi5)", "14-15 16-17?ctsrts|rs485", "pi5", UART },
	{ "uart1?(-pi5)", "0-1 2-3?ctsrts|rs485", "pi5" },
	{ "uart2?(-pi5)", "4-5 6-7?ctsrts|rs485", "pi5" },
	{ "uart3?(-pi5)", "8-9 10-11?ctsrts|rs485", "pi5" },
	{ "uart4?(-pi5)", "12-13 14-15?ctsrts|rs485", "pi5" },
	{ "uart0", "txd0_pin=14 rxd0_pin=15", .moves = UART },
	{ "uart1", "txd1_pin=14 rxd1_pin=15", .moves = UART },
	{ "w1-gpio?(-pi5)", "gpiopin=4" },
	{ "w1-gpio-pullup?(-pi5)", "gpiopin=4 extpullup=5" },
	{ "sdio?(-pi5)", "22-25!gpios_3* 26-27!gpios_*" },

	/* Single pins */
	{ "?(pi3-)act-led", "gpio=" },
	{ "dht11", "gpiopin=4" },
	{ "gpio-charger|pwm-gpio", "gpio=4" },
	{ "pwm-pio|ws2812-pio", "gpio=4", "pi5" },
	{ "hdmi-backlight-hwhack-gpio", "gpio_pin=17" },
	{ "wittypi", "led_gpio=17" },
	{ "gpio-fan", "gpiopin=12" },
	{ "gpio-hog", "gpio=26" },
	{ "gpio-ir?(-tx)|pwm-ir-tx", "gpio_pin=18" },
	{ "gpio-key", "gpio=3" },
	{ "gpio-led", "gpio=19" },
	{ "gpio-poweroff", "gpiopin=26" },
	{ "gpio-shutdown", "gpio_pin=3" },
	{ "pps-gpio", "gpiopin=18" },
	{ "pwm", "pin=18" },
	{ "pwm-2chan", "pin=18 pin2=19" },
	{ "pwm-gpio-fan", "fan_gpio=18" },
	{ "rotary-encoder", "pin_a=4!rotary0_pin_a pin_b=17!rotary0_pin_b" },

	/* Displays */
	{ "hd44780-lcd", "pin_d4=6 pin_d5=13 pin_d6=19 pin_d7=26 pin_en=21 pin_rs=20 pin_bl=" },
	{ "vc4-kms-dpi-hyperpixel4*", "0-9 10-11!disable-touch 12-27" },
	{ "dpi24|vc4-kms-dpi-hyperpixel2r", "0-27" },
	{ "vc4-kms-dpi-generic", "0-8 12-17 9-11!*hi 18-19!*hi 20-21!rgb565 22-27?*888" },
	{ "dpi18|vc4-kms-kippah-7inch", "0-21" },
	{ "dpi18cpadhi", "0-9 12-17 20-25" },
	{ "?(vc4-kms-)vga666", "2-21" },
	{ "adafruit18|adafruit-st7735r", "spi dc_pin=24 reset_pin=25 led_pin=18" },
	{ "sainsmart18|sh1106-spi|ssd13*-spi", "spi dc_pin=24 reset_pin=25" },
	{ "fbtft", "spi dc_pin= reset_pin= led_pin=" },
	{ "mipi-dbi-spi", "spi dc-gpio= reset-gpio= backlight-gpio=" },
	{ "hy28*", "spi 17 resetgpio=25 ledgpio=18" },
	{ "gc9a01", "spi 18 25 27" },
	{ "mz61581", "spi 4 15 18 25" },
	{ "papirus", "i2c spi 14-15 23-25" },
	{ "tinylcd35", "spi 18 24-25" },
	{ "watterott-display|rpi-display", "spi 23-25 backlight=18" },
	{ "exc3000|ilitek251x|ilitek-ts-i2c|iqs550", "i2c interrupt=4" },
	{ "goodix", "i2c interrupt=4 reset=17" },
	{ "minipitft13", "spi 25-26" },
	{ "piscreen?(2r)", "spi 17 22 24-25" },
	{ "pitft22|pifacedigital", "spi 25" },
	{ "pitft*", "spi 24-25" },

	/* Other chips */
	{ "apds9960|mcp23017", "i2c gpiopin=4!noints" },
	{ "sc16is75[02]-i2c", "i2c int_pin=24" },
	{ "rpi-sense?(-v2)", "i2c 23" },
	{ "sunfounder-pipower3", "i2c poweroff_pin=26" },
	{ "ads1?15|i2c-@(fan|mux|pwm-*|rtc|sensor)|hd44780-i2c-lcd", "i2c" },
	{ "mlx90640|pca953x|pcf857x|piglow|rpi-power-hat-?|ssd1306|tpm-slb9673", "i2c" },
	{ "cap1106", "i2c int_pin=4" },
	{ "sunfounder-pironman5", "i2c spi ir_pins=13" },
	{ "at86rf233", "spi interrupt=23 reset=24 sleep=25" },
	{ "qca7000", "spi int_pin=23" },
	{ "sc16is75x-spi|sc16is75[02]-spi0", "spi int_pin=24" },
	{ "si446x-spi0", "spi int_pin=17 reset_pin=27" },
	{ "seeed-can-fd-hat-v2", "i2c spi 24-25" },
	{ "waveshare-can-fd-hat-mode-b", "spi 16 25" },
	{ "smi", "2-25", "pi4" },
	{ "enc28j60|w5500", "spi int_pin=25" },
	{ "mcp2515?(-can[01])|mcp251xfd", "spi interrupt=25!spi[1-6]*" },
	{ "seeed-can-fd-hat-v1", "spi 18-21 24-25" },
	{ "waveshare-can-fd-hat-mode-a", "spi 16 19-21 25-26" },
	{ "ads7846|jedec-spi-nor|maxtherm|rpi-tv|spi-rtc|tpm-slb9670", "spi" },
};

static bool may_be_board(const char *filter)
{
	return !filter || !board_is_known() || board_is(filter);
}

/* Returns NULL if the overlay takes no pins on this model, or is not known. */
const struct stock_overlay *stock_overlay_find(const char *name)
{
	const struct stock_overlay *overlay;

	if (matches("*-pi5", name) && !may_be_board("pi5"))
		return NULL;
	for (overlay = overlays; overlay < overlays + ARRAY_SIZE(overlays); overlay++)
		if (matches(overlay->names, name) && may_be_board(overlay->board))
			return overlay;
	return NULL;
}
