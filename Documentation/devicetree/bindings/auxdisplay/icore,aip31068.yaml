# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/icore,aip31068.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Character panels of the HD44780 family, with their own I2C interface

maintainers:
  - The textlcd developers <maintainers@textlcd.example>

description:
  A character LCD whose controller, an AiP31068, RW1063 or ST7032i, is itself an
  I2C device. Many modules have a second chip on the bus for their backlight.

properties:
  compatible:
    enum:
      - icore,aip31068
      - rockworks,rw1063
      - sitronix,st7032

  reg:
    minItems: 1
    items:
      - description: The controller, at 0x3e, or an RW1063 at 0x3c to 0x3f
      - description: The backlight chip, if it is not at its usual address

  reg-names:
    minItems: 1
    items:
      - const: main
      - const: backlight

  backlight-chip:
    description:
      The chip that drives the backlight.
    $ref: /schemas/types.yaml#/definitions/string
    enum:
      - pca9633           # usually at 0x62
      - sgm31323          # at 0x30
      - sn3193            # at 0x6b, with the 10 mA of DFRobot's module
      - waveshare-sn3193  # the same chip, with the 42 mA of Waveshare's
      - dfrobot-rgb-v2    # at 0x2d, the unidentified chip of that module

  sitronix,supply-5v:
    description:
      The ST7032 runs at 5 V, not 3.3 V. Its booster must then stay off, since
      the glass takes 7 V at most.
    type: boolean

required:
  - compatible
  - reg

allOf:
  - $ref: hd44780-common.yaml#

  - if:
      properties:
        reg:
          minItems: 2
    then:
      properties:
        reg-names:
          minItems: 2
      required:
        - reg-names
        - backlight-chip

  # A light has one dimmer.
  - if:
      required:
        - backlight-chip
    then:
      properties:
        pwm-names:
          not:
            contains:
              const: backlight

  - if:
      properties:
        compatible:
          contains:
            const: sitronix,st7032
    then:
      properties:
        display-height-chars:
          maximum: 2
    else:
      properties:
        sitronix,supply-5v: false

unevaluatedProperties: false

examples:
  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        auxdisplay@3e {
            compatible = "icore,aip31068";
            reg = <0x3e>, <0x60>;
            reg-names = "main", "backlight";
            backlight-chip = "pca9633";
            display-width-chars = <16>;
            display-height-chars = <2>;
            character-rom = "a00";
        };
    };
