# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/hd44780-common.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Character panels of the HD44780 family, on any bus

maintainers:
  - The textlcd developers <maintainers@textlcd.example>

description:
  What the glass, its controller and its light are like, however they are wired.

select: false

properties:
  display-width-chars:
    description: Cells in a row.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 128

  display-height-chars:
    description: Rows of cells.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 4

  internal-buffer-width:
    description:
      How many cells of the controller's memory a row has. With three or four
      rows on one controller, the lower rows start this far into a line, and
      the default is the width of the display. Otherwise it is 40.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 64

  clock-frequency:
    description:
      The controller's own oscillator, which sets how long each instruction
      takes. The default is the slowest that the data sheet allows, 350000 for
      an ST7032, 380000 for an RW1063 and 190000 for the others.
    minimum: 100000
    maximum: 1000000

  character-rom:
    description:
      The mask of the character generator, which is Japanese (a00), European
      (a02), English and Russian (cyrillic), or that of the ST7066U-0B or the
      ST7032, or a US2066's ROM C. With ascii, only what all of these share is
      known about it, and with raw, nothing. The default is us2066-c on a US2066
      or SSD1311, and raw on the others.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [a00, a02, cyrillic, st7066u-0b, st7032, us2066-c, ascii, raw,
           A00, A02, CYRILLIC, ST7066U-0B, ST7032, US2066-C, ASCII, RAW]

  glyph-slots:
    description:
      How many user-defined characters the controller's CGRAM holds. Some masks
      of the ST7032 have six, or none.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 8
    default: 8

  split-row:
    description:
      The right half of the only row is the controller's second line, as on
      most 16x1 panels.
    type: boolean

  backlight-default-off:
    description: The backlight stays dark until software lights it.
    type: boolean

  pwms:
    description:
      A backlight PWM sets the brightness; a line or an expander's bit that the
      board has as well still switches the light. A contrast PWM feeds V0
      through an RC filter, so less duty is more contrast.
    minItems: 1
    maxItems: 2

  pwm-names:
    oneOf:
      - enum: [backlight, contrast]
      - items:
          - const: backlight
          - const: contrast
      - items:
          - const: contrast
          - const: backlight

  default-contrast:
    description:
      The contrast at start, in percent. The default is 50 on an ST7032 and 80
      with a PWM.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 100

required:
  - display-width-chars
  - display-height-chars

dependencies:
  pwms: [pwm-names]
  pwm-names: [pwms]

allOf:
  - if:
      required:
        - default-contrast
      not:
        properties:
          compatible:
            contains:
              const: sitronix,st7032
    then:
      properties:
        pwm-names:
          contains:
            const: contrast
      required:
        - pwm-names

  - if:
      required:
        - split-row
    then:
      properties:
        display-width-chars:
          # dt-schema 2022 sees a number as a matrix, and later ones as it is.
          if:
            type: array
          then:
            items:
              - items:
                  - multipleOf: 2
          else:
            multipleOf: 2
        display-height-chars:
          const: 1

  # The cells must fit the memory: 128 in a WS0010, 80 in the others.
  - if:
      properties:
        compatible:
          contains:
            enum:
              - winstar,ws0010
              - winstar,ws0010-mcp23008
              - winstar,ws0010-pcf8574
              - winstar,ws0010-rgb-plate
    then:
      anyOf:
        - properties:
            display-height-chars:
              const: 1
        - properties:
            display-width-chars:
              maximum: 64
            display-height-chars:
              const: 2
        - properties:
            display-width-chars:
              maximum: 32
        - properties:
            display-width-chars:
              maximum: 64
            enable-gpios:
              minItems: 2
          required:
            - enable-gpios
    else:
      anyOf:
        - properties:
            display-width-chars:
              maximum: 80
            display-height-chars:
              const: 1
        - properties:
            display-width-chars:
              maximum: 40
            display-height-chars:
              const: 2
        - properties:
            display-width-chars:
              maximum: 20
        - properties:
            display-width-chars:
              maximum: 40
            enable-gpios:
              minItems: 2
          required:
            - enable-gpios

additionalProperties: true
