# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/hit,hd44780-pcf8574.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Character panels of the HD44780 family, behind an I2C expander

maintainers:
  - The textlcd developers <maintainers@textlcd.example>

description:
  A character LCD or OLED on a small board, whose I2C expander drives a 4-bit
  bus and the backlight. That is a PCF8574, PCF8574A or MCP23008 on a backpack.
  Adafruit's plate has an MCP23017, with the bus and the blue light on port B,
  five keys on A0 to A4, and the red and green lights on A6 and A7. Most of its
  clones have a plain backlight on A5, and the colours on a separate LED.

properties:
  compatible:
    enum:
      - adafruit,rgb-lcd-plate
      - hit,hd44780-mcp23008
      - hit,hd44780-pcf8574
      - winstar,ws0010-mcp23008
      - winstar,ws0010-pcf8574
      - winstar,ws0010-rgb-plate  # the plate, with an OLED for its panel

  reg:
    maxItems: 1

  pin-map:
    description:
      The expander's bits for RS, R/W, E, the backlight, D4, D5, D6 and D7, in
      that order, each used once. The default is <0 1 2 3 4 5 6 7> on a PCF8574,
      <1 0 2 7 3 4 5 6> on an MCP23008, and <7 6 5 0 4 3 2 1> on port B of the
      plate.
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

  # The plate's lights are always active low.
  - if:
      properties:
        compatible:
          contains:
            enum:
              - adafruit,rgb-lcd-plate
              - winstar,ws0010-rgb-plate
    then:
      properties:
        backlight-active-low: false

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
