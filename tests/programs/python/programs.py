# SPDX-License-Identifier: GPL-2.0
"""Seeded random scripts for each of the three libraries."""
import random
import string

STEPS = 40

# Under the charmap A00, RPLCD shows blanks for the two that are left out.
ASCII = string.ascii_letters + string.digits + " " * 12 + "".join(
    sorted(set(string.punctuation) - set("\\~")))
GLYPHS = "".join(map(chr, range(8)))


class Writer(random.Random):
    """Writes the parts of a script."""

    def text(self, extra: str, longest: int = 50) -> str:
        length = self.randrange(self.choice((3, 12, longest)))
        pool = self.choice((ASCII, ASCII + extra * 2, "ab " + extra))
        text = "".join(self.choices(pool, k=length))
        # After a vowel, this would be the letter.
        return text.replace("\xdf", "1\xdf")

    def glyph(self) -> list[int]:
        return [self.randrange(32) for _ in range(8)]

    def instruction(self) -> int:
        """Any that leaves the bus and the number of lines as they are."""
        return self.choice((
            0, 1, 2, 3, 6, 6, 12, 12, 0x28, self.randrange(4, 8),
            self.randrange(8, 16), self.randrange(16, 32),
            self.randrange(16, 32), self.randrange(0x40, 0x80),
            self.randrange(0x80, 0xA8), self.randrange(0xC0, 0xE8),
            self.randrange(0x80, 0x100)))


def rplcd(w: Writer, columns: int, rows: int) -> list[str]:
    if w.random() < 0.3:
        columns, rows = w.choice(((16, 2), (20, 4), (8, 2), (16, 1), (40, 2)))
    charmap = w.choice(("A00", "A02"))
    extra = GLYPHS + "\r\n" * 3 + "\t\f\033"
    extra += "°äöüπ→█ｱ" if charmap == "A00" else "\xdf\xff\\~"

    def step() -> str:
        place = (w.randrange(-1, rows + 2), w.randrange(-1, columns + 2))
        row = w.text("", 99).ljust(columns)[:columns]
        return w.choice([f"lcd.write_string({w.text(extra)!r})"] * 8 + [
            f"lcd.cursor_pos = {place}",
            f"lcd.cursor_pos = {w.randrange(rows), w.randrange(columns)}",
            f"lcd.cr(); lcd.write_string({row!r}); lcd.crlf()",
            f"lcd.{w.choice(('cr', 'lf', 'crlf'))}()",
            "lcd.clear()", "lcd.home()",
            f"lcd.close(clear={w.random() < 0.5})",
            f"lcd.write({w.randrange(256)})",
            f"lcd.command({w.instruction()}); time.sleep(0.003)",
            f"lcd.shift_display({w.randint(-9, 9)})",
            f"lcd.create_char({w.randrange(9)}, {w.glyph()})",
            f"lcd.text_align_mode = {w.choice(('left', 'left', 'right'))!r}",
            "lcd.write_shift_mode = "
            f"{w.choice(('cursor', 'cursor', 'display', 'none'))!r}",
            f"lcd.cursor_mode = {w.choice(('hide', 'line', 'blink', 1))!r}",
            f"lcd.display_enabled = {w.random() < 0.8}",
            f"lcd.backlight_enabled = {w.random() < 0.5}",
            f"lcd.auto_linebreaks = {w.choice((True, True, False, 0, 1))}",
        ])

    return [
        "from RPLCD.i2c import CharLCD",
        f"lcd = CharLCD('PCF8574', 0x27, cols={columns}, rows={rows}, "
        f"charmap={charmap!r}, auto_linebreaks={w.random() < 0.8})",
        *(f"try: {step()}\n"
          "except Exception as error: note(type(error).__name__)\n"
          "note(lcd.cursor_pos)" for _ in range(STEPS)),
    ]


def common_steps(w: Writer) -> tuple[str, list[str]]:
    """A text, and steps that both of the smaller libraries take."""
    text = w.text(GLYPHS + "\b\t\n\f\r\033\\~\x7f\xa5\xad\xdf\xe1\xef\xf5\xff")
    return text, [
        *[f"lcd.lcd_display_string({text!r}, {w.randint(1, 4)})"] * 4,
        *[f"lcd.lcd_write({w.instruction()}); time.sleep(0.003)"] * 3,
        f"lcd.lcd_write({w.randrange(256)}, 1)",
        f"lcd.lcd_write_four_bits({w.randrange(16) * 16 + 1}); "
        f"lcd.lcd_write_four_bits({w.randrange(16) * 16 + 1})",
        "lcd.lcd_clear()",
    ]


def i2c_lcd_driver(w: Writer, columns: int, rows: int) -> list[str]:
    lines = ["import I2C_LCD_driver", "lcd = I2C_LCD_driver.lcd()"]
    for _ in range(STEPS):
        text, steps = common_steps(w)
        font = [w.glyph() for _ in range(w.randrange(9))]
        lines.append(w.choice(steps + [
            *[f"lcd.lcd_display_string({text!r}, {w.randint(1, 4)}, "
              f"{w.randrange(columns + 4)})"] * 3,
            f"lcd.lcd_display_string({text!r}, {w.randint(1, 4)}, "
            f"{w.randint(-9, 43)})",
            f"lcd.lcd_write_char({w.randrange(256)})",
            f"lcd.lcd_load_custom_chars({font})",
            f"lcd.backlight({w.randrange(3)})",
            f"lcd.lcd_device.write_cmd({w.choice((0, 8))})",
        ]))
    return lines


def drivers(w: Writer, columns: int, rows: int) -> list[str]:
    lines = ["import drivers", "lcd = drivers.Lcd()",
             "cc = drivers.CustomCharacters(lcd)"]
    for _ in range(STEPS):
        text, steps = common_steps(w)
        marked = w.choice(("{0x%02X}", "{0X%02x}", "{0x%x}")) % w.choice(
            (w.randrange(8), w.randrange(256)))
        lines.append(w.choice(steps + [
            *[f"lcd.lcd_display_extended_string({marked + text + marked!r}, "
              f"{w.randint(0, 5)})"] * 3,
            f"cc.char_{w.randint(1, 8)}_data = "
            f"{[format(row, '05b') for row in w.glyph()]}; "
            "cc.load_custom_characters_data()",
            f"lcd.lcd_backlight({w.randrange(3)})",
            "lcd = drivers.Lcd(0x27)",
        ]))
    return lines


LIBRARIES = (rplcd, i2c_lcd_driver, rplcd, drivers)


def script(seed: int, columns: int, rows: int) -> str:
    lines = LIBRARIES[seed % len(LIBRARIES)](Writer(seed), columns, rows)
    return "\n".join(["import time", *lines, ""])
