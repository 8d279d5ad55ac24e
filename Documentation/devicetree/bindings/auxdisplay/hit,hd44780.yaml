# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/hit,hd44780.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Character panels of the HD44780 family, on GPIO lines

maintainers:
  - The textlcd developers <maintainers@textlcd.example>

description:
  A character LCD or OLED whose parallel bus, 4 or 8 bits wide, is wired to
  GPIO lines.

properties:
  compatible:
    oneOf:
      - enum:
          - hit,hd44780
          - sunplus,splc780
          - winstar,ws0010
      - items:
          - const: sunplus,splc780
          - const: hit,hd44780

  data-gpios:
    description: D4 to D7, or D0 to D7, lowest first.
    oneOf:
      - maxItems: 4
      - maxItems: 8

  rs-gpios:
    description: Register select.
    maxItems: 1

  enable-gpios:
    minItems: 1
    items:
      - description: E of the only controller, or of the upper two rows
      - description: E of the lower two rows, on a panel with two controllers

  rw-gpios:
    description: Read/write. Leave it out if the pin is tied to ground.
    maxItems: 1

  backlight-gpios:
    description:
      Lights the backlight when active. Three lines are its red, green and blue.
    oneOf:
      - maxItems: 1
      - maxItems: 3

  safe-to-read:
    description:
      The panel may drive the data lines, because it runs at the voltage of the
      GPIO lines or sits behind a two-way level shifter. Without this, R/W must
      stay low, since a 5 V panel can destroy a 3.3 V pin.
    type: boolean

required:
  - compatible
  - data-gpios
  - rs-gpios
  - enable-gpios

dependencies:
  safe-to-read: [rw-gpios]

allOf:
  - $ref: hd44780-common.yaml#
  - if:
      properties:
        enable-gpios:
          minItems: 2
    then:
      properties:
        display-height-chars:
          const: 4

  # A colour light is only switched.
  - if:
      properties:
        backlight-gpios:
          minItems: 3
          maxItems: 3
      required:
        - backlight-gpios
    then:
      properties:
        pwm-names:
          not:
            contains:
              const: backlight

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    auxdisplay {
        compatible = "sunplus,splc780";
        data-gpios = <&gpio 6 GPIO_ACTIVE_HIGH>,
                     <&gpio 13 GPIO_ACTIVE_HIGH>,
                     <&gpio 19 GPIO_ACTIVE_HIGH>,
                     <&gpio 26 GPIO_ACTIVE_HIGH>;
        rs-gpios = <&gpio 20 GPIO_ACTIVE_HIGH>;
        enable-gpios = <&gpio 21 GPIO_ACTIVE_HIGH>;
        backlight-gpios = <&gpio 12 GPIO_ACTIVE_LOW>;
        display-width-chars = <20>;
        display-height-chars = <4>;
        character-rom = "a00";
    };
