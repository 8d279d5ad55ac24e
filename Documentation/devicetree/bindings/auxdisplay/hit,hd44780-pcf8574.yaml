# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/hit,hd44780-pcf8574.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Character panels of the HD44780 family, on a PCF8574 backpack

maintainers:
  - The textlcd developers <maintainers@textlcd.example>

description:
  A character LCD or OLED with a small board on its back, whose PCF8574 or
  PCF8574A I2C expander drives a 4-bit bus and the backlight and nothing else.

properties:
  compatible:
    enum:
      - hit,hd44780-pcf8574
      - winstar,ws0010-pcf8574

  reg:
    maxItems: 1

  pin-map:
    description:
      The expander's bits for RS, R/W, E, the backlight, D4, D5, D6 and D7, in
      that order, each used once. The default is <0 1 2 3 4 5 6 7>.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 8
    maxItems: 8
    items:
      maximum: 7

  backlight-active-low:
    description: The backlight is lit when its bit is low.
    type: boolean

required:
  - compatible
  - reg

allOf:
  - $ref: hd44780-common.yaml#

unevaluatedProperties: false

examples:
  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        auxdisplay@20 {
            compatible = "hit,hd44780-pcf8574";
            reg = <0x20>;
            pin-map = <6 5 4 7 0 1 2 3>;
            backlight-active-low;
            display-width-chars = <16>;
            display-height-chars = <2>;
            character-rom = "a00";
        };
    };
