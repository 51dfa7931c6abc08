# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/lcdterm-common.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Properties of HD44780-family character LCDs on any bus

maintainers:
  - The lcdterm project <lcdterm@example.invalid>

properties:
  pwms:
    minItems: 1
    maxItems: 2

  pwm-names:
    description: The contrast PWM feeds V0 through a low-pass filter.
    minItems: 1
    maxItems: 2
    items:
      enum: [contrast, backlight]

  color-gpios:
    description: The lines that switch the three LEDs of an RGB backlight.
    items:
      - description: red
      - description: green
      - description: blue

  display-width-chars:
    $ref: /schemas/types.yaml#/definitions/uint32
    description:
      At most 80 for one row, 40 for two, and 20 for three or four (40 with two
      enable lines).
    minimum: 1
    maximum: 80

  display-height-chars:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: Number of rows.
    minimum: 1
    maximum: 4

  internal-buffer-width:
    $ref: /schemas/types.yaml#/definitions/uint32
    description:
      Distance in display memory from row 1 to row 3. The default is the width.
    minimum: 1
    maximum: 80

  split-row:
    type: boolean
    description: The right half of the only row is the controller's second line.

  default-contrast:
    $ref: /schemas/types.yaml#/definitions/uint32
    description:
      Starting contrast. Higher is stronger. The default is 90 for a PWM, 55
      for an ST7032 and 50 for a US2066.
    maximum: 100

  default-backlight:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: Starting brightness.
    maximum: 100
    default: 100

  character-rom:
    $ref: /schemas/types.yaml#/definitions/string
    description:
      The controller's font. It is Hitachi's Japanese or European one, Sunplus's
      mask 03, 02 or 11, the ST7032's, or only what all of these share. A WS0010
      is switched to it. The default is st7032 for that chip and the US2066,
      ascii for the KS0073, and a00 for the rest.
    enum: [a00, a02, western, cyrillic, f05, st7032, ascii]

  oscillator-hz:
    description: The slowest controller clock to allow for.
    minimum: 10000
    maximum: 350000
    default: 190000

  heal-interval-ms:
    description: How soon a scrambled panel must be right again. 0 is never.
    maximum: 86400000
    default: 5000

  idle-timeout-ms:
    description:
      The light goes out this long after the last key, pop-up or request to
      wake. 0 is never.
    maximum: 86400000
    default: 0

  bus-percent:
    description:
      The share of its bus that the display may take over time. Beyond it,
      frames are skipped. The default is 25 on I2C, and 100 on GPIO lines that
      are not an expander's.
    minimum: 1
    maximum: 100

  boot-message:
    $ref: /schemas/types.yaml#/definitions/string
    description: Shown until the first write, in place of name and size.

  halt-message:
    $ref: /schemas/types.yaml#/definitions/string
    description:
      Left on the glass, with the light on, at a halt or a power-off. It is not
      shown at a restart.

  retain-state-shutdown:
    type: boolean
    description:
      Keep text and light at halt, for as long as the lines keep their levels.

  keys:
    $ref: /schemas/input/gpio-keys.yaml#
    description:
      The display's buttons. Their codes should be BTN_DPAD_UP, BTN_DPAD_DOWN,
      BTN_DPAD_LEFT, BTN_DPAD_RIGHT, KEY_OK and KEY_PREVIOUS, which do not type
      on the text console.

  knob:
    $ref: /schemas/input/rotary-encoder.yaml#
    description:
      The display's rotary encoder. It should report the relative axis REL_DIAL.
      Its push switch is one of the keys.

dependencies:
  pwms: [pwm-names]

additionalProperties: true
