# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/lcdterm,pcf8574-backpack.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: HD44780-family character LCD behind an I/O expander

maintainers:
  - The lcdterm project <lcdterm@example.invalid>

description:
  The expander's port is wired to the panel's 4-bit bus. Pins are numbered as P0
  to P7; one that has no use named here is held low. The size is 16x2 unless it
  is given. Transfers are paced by the adapter's clock-frequency. The defaults
  below are a PCF8574's. An MCP23008 has those of Adafruit's backpack, with RS on
  1, E on 2, DB4 to DB7 on 3 to 6 and the backlight on 7. An MCP23017 is wired as
  Adafruit's Pi Plate, with its RGB backlight and five buttons, whatever the
  properties for pins say.

allOf:
  - $ref: lcdterm-common.yaml#

properties:
  compatible:
    enum:
      - lcdterm,mcp23008-backpack
      - lcdterm,mcp23017-plate
      - lcdterm,pcf8574-backpack

  reg:
    maxItems: 1

  lcdterm,panel:
    $ref: /schemas/types.yaml#/definitions/string
    description:
      The controller or panel, as a compatible string of lcdterm.yaml, with or
      without its vendor.

  lcdterm,rs-pin:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: The pin for RS.
    maximum: 7
    default: 0

  lcdterm,rw-pin:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: The pin for R/W, which is held low.
    maximum: 7

  lcdterm,enable-pins:
    $ref: /schemas/types.yaml#/definitions/uint32-array
    description: The pin for E, P2 by default, or one for each of two controllers.
    minItems: 1
    maxItems: 2
    items:
      maximum: 7

  lcdterm,data-pins:
    $ref: /schemas/types.yaml#/definitions/uint32-array
    description: The pins for DB4 to DB7, P4 to P7 by default.
    minItems: 4
    maxItems: 4
    items:
      maximum: 7

  lcdterm,backlight-pin:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: The pin that switches the backlight.
    maximum: 7
    default: 3

  lcdterm,backlight-active-low:
    type: boolean
    description: The backlight is lit while its pin is low.

  lcdterm,no-backlight:
    type: boolean
    description: No pin switches a backlight.

  lcdterm,light:
    $ref: /schemas/types.yaml#/definitions/string
    description: A backpack has no other chip for its backlight.
    const: none

  lcdterm,light-model:
    $ref: /schemas/types.yaml#/definitions/string
    description:
      The backlight, if it is not the board's usual one. A backpack usually has
      pin, and a plate rgb. The plate's clones have a5, which is one LED on GPA5
      that is lit while that pin is low. This overrules lcdterm,no-backlight.
    enum: [none, pin, rgb, a5]

required:
  - compatible
  - reg

unevaluatedProperties: false

examples:
  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        display@20 {
            compatible = "lcdterm,pcf8574-backpack";
            reg = <0x20>;
            display-width-chars = <20>;
            display-height-chars = <4>;
            lcdterm,data-pins = <0 1 2 3>;
            lcdterm,enable-pins = <4>;
            lcdterm,rs-pin = <6>;
            lcdterm,backlight-pin = <7>;
            lcdterm,backlight-active-low;
        };
    };
