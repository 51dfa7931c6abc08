# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/lcdterm,aip31068.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Character display whose controller speaks I2C

maintainers:
  - The lcdterm project <lcdterm@example.invalid>

description:
  The size is 16x2 unless it is given. Transfers are paced by the adapter's
  clock-frequency.

allOf:
  - $ref: lcdterm-common.yaml#

properties:
  compatible:
    enum:
      - lcdterm,aip31068
      - sitronix,st7032
      - wisechip,us2066

  reg:
    maxItems: 1

  backlight-gpios:
    maxItems: 1

  lcdterm,light:
    $ref: /schemas/types.yaml#/definitions/string
    description:
      The maker of a board that has a second I2C chip for its backlight. That
      chip and its address vary with the board's revision, so it is searched
      for, and must have no node of its own.
    enum: [none, dfrobot, grove, waveshare]
    default: none

  lcdterm,light-model:
    $ref: /schemas/types.yaml#/definitions/string
    description:
      The backlight chip of an AiP31068 board, which is then driven with no
      search and no identification. With none, no other chip is addressed. This
      overrules lcdterm,light.
    enum:
      - none
      - dfrobot-v2
      - pca9633-60
      - pca9633-62
      - sgm31323
      - sn3193-dfrobot
      - sn3193-waveshare

  lcdterm,supply-5v:
    type: boolean
    description:
      The supply is 5 V and not 3.3 V. An ST7032's booster then stays off, and a
      US2066's regulator on.

  lcdterm,sequential-segments:
    type: boolean
    description:
      A US2066's segment pins go to the glass in order, and not odd and even to
      either side.

required:
  - compatible
  - reg

unevaluatedProperties: false

examples:
  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        display@3e {
            compatible = "lcdterm,aip31068";
            reg = <0x3e>;
            lcdterm,light = "grove";
        };
    };
