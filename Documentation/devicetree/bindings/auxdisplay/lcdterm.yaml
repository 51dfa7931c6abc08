# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/lcdterm.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: HD44780-family character LCD on GPIO lines

maintainers:
  - The lcdterm project <lcdterm@example.invalid>

description:
  A character LCD whose parallel bus is wired to GPIO lines. The lines may be
  on an expander.

properties:
  compatible:
    oneOf:
      - description: A controller. The size of the panel must be given.
        enum:
          - hit,hd44780
          - samsung,ks0066u
          - samsung,ks0073
          - sitronix,st7066u
          - sunplus,splc780d
          - winstar,ws0010
      - description: A panel, which implies controller, size and layout.
        enum:
          - newhaven,nhd-0116gz
          - newhaven,nhd-0208bz
          - newhaven,nhd-0216sz
          - newhaven,nhd-0416bz
          - newhaven,nhd-0420dz

  data-gpios:
    description: DB4 to DB7, or DB0 to DB7.
    oneOf:
      - maxItems: 4
      - maxItems: 8

  enable-gpios:
    description: E. A panel with two controllers has two, the upper half's first.
    minItems: 1
    maxItems: 2

  rs-gpios:
    maxItems: 1

  rw-gpios:
    description: R/W, unless it is grounded. It stays low without read-back.
    maxItems: 1

  read-back:
    type: boolean
    description:
      The wiring makes it safe for the panel to drive the data lines. A 5 V
      panel that is wired straight to 3.3 V pins would destroy them.

  backlight-gpios:
    maxItems: 1

required:
  - compatible
  - data-gpios
  - enable-gpios
  - rs-gpios

dependencies:
  read-back: [rw-gpios]

allOf:
  - $ref: lcdterm-common.yaml#
  - if:
      not:
        properties:
          compatible:
            contains:
              pattern: '^newhaven,'
    then:
      required:
        - display-width-chars
        - display-height-chars

unevaluatedProperties: false

examples:
  - |
    display {
        compatible = "newhaven,nhd-0420dz";
        data-gpios = <&gpio 6 0>, <&gpio 16 0>, <&gpio 19 0>, <&gpio 26 0>;
        enable-gpios = <&gpio 21 0>;
        rs-gpios = <&gpio 20 0>;
        pwms = <&pwm 0 50000 0>, <&pwm 1 1000000 0>;
        pwm-names = "contrast", "backlight";
    };

  - |
    #include <dt-bindings/gpio/gpio.h>
    #include <dt-bindings/input/linux-event-codes.h>

    display {
        compatible = "newhaven,nhd-0216sz";
        data-gpios = <&gpio 6 0>, <&gpio 13 0>, <&gpio 19 0>, <&gpio 26 0>;
        enable-gpios = <&gpio 21 0>;
        rs-gpios = <&gpio 20 0>;
        backlight-gpios = <&gpio 12 0>;
        idle-timeout-ms = <60000>;

        keys {
            compatible = "gpio-keys";

            key-enter {
                gpios = <&gpio 22 (GPIO_ACTIVE_LOW | GPIO_PULL_UP)>;
                linux,code = <KEY_OK>;
                debounce-interval = <10>;
            };
        };

        knob {
            compatible = "rotary-encoder";
            gpios = <&gpio 17 (GPIO_ACTIVE_LOW | GPIO_PULL_UP)>,
                    <&gpio 27 (GPIO_ACTIVE_LOW | GPIO_PULL_UP)>;
            linux,axis = <REL_DIAL>;
            rotary-encoder,relative-axis;
        };
    };
