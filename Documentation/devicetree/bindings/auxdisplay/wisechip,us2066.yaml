# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/wisechip,us2066.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Character OLEDs with a US2066 or SSD1311, on I2C

maintainers:
  - The textlcd developers <maintainers@textlcd.example>

description:
  The two chips have the same instructions. Makers wire them to the glass and to
  its supply in different ways, and the compatible says which.

properties:
  compatible:
    enum:
      - newhaven,nhd-0216aw  # and NHD-0216MW
      - solomon,ssd1311      # wired as Newhaven's CW modules are
      - sunlike,so1602a      # and SO2002A
      - widehk,i2c-oled      # the chip's spare pin switches the glass's supply
      - wisechip,us2066      # wired as Newhaven's CW modules are

  reg:
    description: 0x3c, or 0x3d with the pin SA0 high.
    maxItems: 1

  display-width-chars:
    maximum: 20

  display-height-chars:
    minimum: 2

  # The controller sets the brightness, and an OLED has no contrast.
  pwms: false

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

        auxdisplay@3c {
            compatible = "wisechip,us2066";
            reg = <0x3c>;
            display-width-chars = <20>;
            display-height-chars = <4>;
        };
    };
