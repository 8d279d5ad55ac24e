# SPDX-License-Identifier: GPL-2.0
"""The package's right values, judged by the simulated glass.

Each function that has @on runs with a new panel of that name.
"""
import contextlib
import errno
import os
import re
import subprocess
import sys
import threading
import time
import traceback
import warnings
from collections.abc import Callable, Iterator

import textlcd
from simulator import SIM, Panel, read
from textlcd import CharLCD

Case = Callable[[Panel], None]

ARROW = (4, 14, 21, 4, 4, 4, 4, 1)
ARROW_DOTS = "{040e150404040401}"
FRAME_DOTS = "{1f1111111111111f}"
NOBODY = 65534

cases: list[tuple[Case, str]] = []


def on(*panels: str) -> Callable[[Case], None]:
    return lambda case: cases.extend((case, panel) for panel in panels)


def same(got: object, wanted: object) -> None:
    assert got == wanted, f"\ngot    {got!r}\nwanted {wanted!r}"


def lines(picture: str) -> list[str]:
    """Rows lose their frame and last blanks, and modes follow the last row."""
    rows = [row.rstrip() for row in re.findall(r"(?m)^│?(.*)[|│]$", picture)]
    while rows and not rows[-1]:
        rows.pop()
    return rows + re.findall(r"(?m)^[a-z].*[^|\n]$", picture)


def shows(panel: Panel, *wanted: str) -> None:
    """ROM codes beyond ASCII are as {df}, and a glyph is its dots."""
    same(lines(panel.picture()), list(wanted))


def reads(panel: Panel, *wanted: str) -> None:
    """Each cell is the character that it looks like."""
    same(lines(panel.picture("text")), list(wanted))


def soon(condition: Callable[[], bool]) -> None:
    for _ in range(200):
        if condition():
            return
        time.sleep(0.05)
    raise AssertionError("it did not happen")


@contextlib.contextmanager
def raises(kind: type[Exception], pattern: str) -> Iterator[None]:
    try:
        yield
    except kind as error:
        assert re.search(pattern, str(error)), error
    else:
        raise AssertionError(f"no {kind.__name__} with {pattern!r}")


def other_program(data: bytes) -> None:
    with open("/dev/lcd", "wb") as node:
        node.write(data)


@contextlib.contextmanager
def between(before: str, after: str) -> Iterator[None]:
    subprocess.run(before, shell=True, check=True)
    try:
        yield
    finally:
        subprocess.run(after, shell=True, check=True)


@contextlib.contextmanager
def as_nobody() -> Iterator[None]:
    os.setegid(NOBODY)
    os.seteuid(NOBODY)
    try:
        yield
    finally:
        os.seteuid(0)
        os.setegid(0)


@on("p16x2")
def opening_starts_clean(panel: Panel) -> None:
    for start in CharLCD, textlcd.lcd, textlcd.Lcd:
        panel.set("direction", "rtl")
        other_program(b"old\ntext\033[LC\033[LB\033[LL\033[L-\033[Ld")
        start()
        shows(panel)
    textlcd.lcd().lcd_display_string("abc")
    shows(panel, "abc")


@on("p16x2")
def the_text_stays_when_the_script_ends(panel: Panel) -> None:
    subprocess.run([sys.executable, "-Werror", "/examples/weather.py"],
                   check=True)
    same(lines(panel.picture("text"))[0], "Łódź 23°C")
    same(lines(panel.picture())[1], "{04040a0a11110e00} 64%")


@on("p20x4")
def text_wraps_at_the_panel_or_at_cols_and_rows(panel: Panel) -> None:
    lcd = CharLCD()
    same(lcd.lcd, (4, 20, 8))
    lcd.write_string("a" * 20 + "b" * 20 + "c" * 20 + "d" * 20 + "e")
    shows(panel, "e" + "a" * 19, "b" * 20, "c" * 20, "d" * 20)
    same(lcd.cursor_pos, (0, 1))

    CharLCD(cols=4, rows=2).write_string("abcdefghij")
    shows(panel, "ijcd", "efgh")
    CharLCD(auto_linebreaks=False).write_string("x" * 20 + "third")
    shows(panel, "x" * 20, "", "third")


@on("p16x2")
def line_ends_erase_nothing(panel: Panel) -> None:
    lcd = CharLCD()
    lcd.write_string("first row\r\nsecond row")
    lcd.home()
    lcd.write_string("1\n2\r3\n4")
    shows(panel, "14rst row", "32cond row")

    lcd.clear()
    lcd.write_string("0123456789abcdef\r\nonce")
    shows(panel, "0123456789abcdef", "once")
    lcd.crlf()
    lcd.lf()
    same(lcd.cursor_pos, (1, 0))


@on("p16x2")
def only_false_stops_the_wrapping(panel: Panel) -> None:
    lcd = CharLCD(auto_linebreaks=0)
    lcd.write_string("0123456789abcdefwraps")
    shows(panel, "0123456789abcdef", "wraps")
    lcd.cursor_pos = (1, 16)
    lcd.auto_linebreaks = 1  # type: ignore[assignment]
    lcd.write_string("xy")
    shows(panel, "y123456789abcdef", "wraps")


@on("p20x4")
def a_fifth_row_raises_but_is_remembered(panel: Panel) -> None:
    lcd = CharLCD(auto_linebreaks=False)
    with raises(IndexError, "4 rows"):
        lcd.cursor_pos = (4, 2)
    same(lcd.cursor_pos, (4, 2))
    lcd.write_string("a\nb")
    shows(panel, "a  b")


@on("p16x2")
def properties_show(panel: Panel) -> None:
    lcd = CharLCD("PCF8574", 0x3F, None, 1, 16, 2, 8, "A00", True, False)
    lcd.cursor_pos = (1, 3)
    lcd.cursor_mode = "line"
    shows(panel, "cursor at 3 1", "backlight off")
    lcd.backlight_enabled = True
    lcd.cursor_mode = "blink"
    lcd.text_align_mode = "right"
    lcd.write_string("abcde")
    shows(panel, " " * 15 + "e", "dcba", "blinking cursor at 14 0")
    lcd.display_enabled = False
    shows(panel, "display off")
    same((lcd.backlight_enabled, lcd.cursor_mode, lcd.text_align_mode,
          lcd.display_enabled), (True, "blink", "right", False))


@on("p16x2")
def a_shift_brings_hidden_text_into_view(panel: Panel) -> None:
    lcd = CharLCD(auto_linebreaks=False)
    lcd.write_string("abcdefghijklmnopqrstuvwxyz")
    lcd.shift_display(-12)
    shows(panel, "mnopqrstuvwxyz")
    lcd.shift_display(14)
    shows(panel, "  abcdefghijklmn")
    lcd.home()
    lcd.write_shift_mode = "display"
    lcd.cursor_pos = (1, 16)
    lcd.write_string("in")
    shows(panel, "cdefghijklmnopqr", " " * 14 + "in")


@on("p16x2")
def bad_values_raise_as_in_rplcd_and_change_nothing(panel: Panel) -> None:
    lcd = CharLCD(pin_rs=1, pin_e=2, pins_data=[3, 4, 5, 6], pin_backlight=7)
    lcd.write_string("kept")
    for name, value in (("cursor_pos", (2, 0)), ("cursor_pos", (0, 16)),
                        ("cursor_pos", 3), ("cursor_mode", "off"),
                        ("text_align_mode", "centre"), ("contrast", 0.5),
                        ("write_shift_mode", 1), ("backlight_enabled", 0)):
        with raises(ValueError, name):
            setattr(lcd, name, value)
    for kind, name, wrong in (
            (AssertionError, "dotsize", 9), (ValueError, "charmap", "a00"),
            (NotImplementedError, "i2c_expander", "PCF8575"),
            (ValueError, "numbering_mode", 3), (ValueError, "pins_data", [1]),
            (TypeError, "columns", 16), (ValueError, "cols", -1),
            (ValueError, "rows", 5), (ValueError, "cols", "16")):
        with raises(kind, name):
            CharLCD(**{name: wrong})
    with raises(ValueError, "gpio_bank"):
        CharLCD("MCP23017", 0x20)
    with raises(AssertionError, "0 to 7"):
        lcd.create_char(8, ARROW)
    with raises(AssertionError, "8 rows"):
        lcd.create_char(0, ARROW[1:])
    with raises(TypeError, "must be a str, not int"):
        lcd.write_string(23)  # type: ignore[arg-type]
    lcd.write_string("!")
    shows(panel, "kept!")


@on("p20x4")
def lines_count_from_1_and_run_on_as_the_ram_does(panel: Panel) -> None:
    lcd = textlcd.lcd()
    lcd.lcd_display_string("the first line goes on here")
    lcd.lcd_display_string("two", 2, 5)
    lcd.lcd_display_string_pos("four", 4, 16)
    shows(panel, "the first line goes", "     two", "on here",
          " " * 16 + "four")
    with raises(ValueError, "1 to 4"):
        lcd.lcd_display_string("five", 5, 1)


@on("p16x2")
def a_pos_before_the_first_line_is_glyph_ram(panel: Panel) -> None:
    lcd = textlcd.lcd()
    lcd.lcd_display_string("\7kept")
    lcd.lcd_display_string("ABCD", 1, -2)
    lcd.lcd_display_string("abcd", 2, -2)
    shows(panel, "{0000000000000102}kept", "cd")


@on("p40x4")
def a_40x4_has_four_rows(panel: Panel) -> None:
    CharLCD().write_string("a" * 40 + "b" * 40 + "c" * 40 + "d")
    shows(panel, "a" * 40, "b" * 40, "c" * 40, "d")
    textlcd.Lcd().lcd_display_string("four", 4)
    shows(panel, "", "", "", "four")


@on("split")
def a_split_row_is_one_row_or_two_lines(panel: Panel) -> None:
    CharLCD().write_string("all of sixteen")
    shows(panel, "all of sixteen")
    CharLCD(cols=8, rows=2).write_string("left\r\nright")
    shows(panel, "left    right")


@on("p8x1")
def dotsize_gives_the_tall_font(panel: Panel) -> None:
    CharLCD(dotsize=10).write_string("tall")
    shows(panel, "tall", "tall font")
    CharLCD().write_string("short")
    shows(panel, "short")


@on("p16x2", "raw")
def glyphs_show_from_0_on(panel: Panel) -> None:
    lcd = CharLCD()
    lcd.write_string("a")
    lcd.create_char(0, ARROW)
    lcd.write_string("\0b")
    shows(panel, f"a{ARROW_DOTS}b")

    old = textlcd.lcd()
    old.lcd_load_custom_chars([[31] * 8, ARROW])
    old.lcd_write(0xC0)
    old.lcd_write_char(1)
    old.lcd_write_char(0)
    shows(panel, "", ARROW_DOTS + "{" + "1f" * 8 + "}")

    guy = textlcd.Lcd()
    glyphs = textlcd.CustomCharacters(guy)
    glyphs.char_1_data = [f"{row:05b}" for row in ARROW]
    glyphs.load_custom_characters_data()
    guy.lcd_display_extended_string("{0x00}{0x07}{0xDF}{0x4}", 1)
    shows(panel, ARROW_DOTS + FRAME_DOTS + "{df}{7b}0x4}")


@on("p16x2")
def custom_characters_each_start_at_their_own_slot(panel: Panel) -> None:
    lcd = textlcd.Lcd()
    lcd.lcd_display_string("\0", 1)
    glyphs = textlcd.CustomCharacters(lcd)
    glyphs.char_2_data = [f"{row:05b}" for row in ARROW]
    # Counting down, all rows but the first land in the slot before.
    lcd.lcd_write(textlcd.LCD_ENTRYMODESET | textlcd.LCD_ENTRYRIGHT)
    glyphs.load_custom_characters_data()
    shows(panel, "{1f0104040404150e}")


@on("p16x2")
def old_glyphs_make_room_for_letters_and_can_still_show(panel: Panel) -> None:
    for slot in range(8):
        panel.set(f"glyph{slot}", " ".join(map(str, ARROW)))
    lcd = CharLCD()
    lcd.write_string("Łódź")
    reads(panel, "Łódź")
    lcd.clear()
    lcd.write(3)
    shows(panel, ARROW_DOTS)


@on("p16x2")
def old_glyphs_outlast_a_script_that_needs_no_slot(panel: Panel) -> None:
    textlcd.lcd().lcd_load_custom_chars([ARROW] * 8)
    CharLCD().write_string("23°C äöüñµ Fuß")
    shows(panel, "23{df}C {e1}{ef}{f5}{ee}{e4} Fu{e2}")
    textlcd.lcd().lcd_display_string("\0\7")
    shows(panel, ARROW_DOTS * 2)


def each_writer(text: str) -> Iterator[None]:
    for charmap in "A00", "A02", "ST0B":
        CharLCD(charmap=charmap).write_string(text)
        yield
    textlcd.lcd().lcd_display_string(text, 1)
    yield
    textlcd.Lcd().lcd_display_extended_string(text, 1)
    yield


@on("p16x2", "raw", "a02")
def degrees_blocks_and_letters_come_out_right(panel: Panel) -> None:
    # A00 has one picture for both, which the viewer calls beta.
    street = "Straβe" if panel.name == "p16x2" else "Straße"
    for text, wanted in (("21\xdfC 22° \xff\xff", "21°C 22° ██"),
                         ("Straße Łódź", f"{street} Łódź")):
        for _ in each_writer(text):
            reads(panel, wanted)


@on("p16x2")
def chr_223_is_a_letter_only_in_a_word(panel: Panel) -> None:
    for text, wanted in (("\xdf", "{df}"), ("Temp\xdfC", "Temp{df}C"),
                         ("Outside\xdfF", "Outside{df}F"),
                         ("Fuß 9\xdf", "Fu{e2} 9{df}"),
                         ("MAßE N/A\xdf", "MA{e2}E N/A{df}"),
                         ("Volume\xff", "Volume{ff}")):
        for _ in each_writer(text):
            shows(panel, wanted)


@on("p16x2")
def the_small_libraries_keep_rom_codes_unless_it_is_prose(
        panel: Panel) -> None:
    lcd = textlcd.lcd()
    lcd.lcd_display_string("Z\xf5rich ~\x7f", 1)
    lcd.lcd_display_string("5\xe4g 2k\xf4 \xc3\xa9\xad", 2)
    shows(panel, "Z{f5}rich ~{7f}", "5{e4}g 2k{f4} {c3}{a9}{ad}")
    lcd.lcd_clear()
    lcd.lcd_display_string("Zürich à 5°", 1)
    reads(panel, "Zürich à 5°")


@on("p16x2")
def a_character_takes_the_cells_that_it_needs(panel: Panel) -> None:
    lcd = CharLCD(cols=8)
    lcd.write_string("\ufeffu\u0308\U0001f1e9\U0001f1ea℃ a…™")
    same(lcd.cursor_pos, (1, 5))
    shows(panel, "{f5}?{df}C a..", ".(TM)")
    CharLCD(charmap="A00").write_string("ガ゜■")
    shows(panel, "{b6}{de}{df}{ff}")


@on("p16x2", "raw")
def nothing_in_a_string_is_an_escape(panel: Panel) -> None:
    panel.set("overflow", "scroll")
    lcd = CharLCD()
    lcd.write_string("a\033[L-\f\b\t\x9b2Jb\r\n\033")
    lcd.write(0x1B)
    lcd.write_string("c")
    shows(panel, "a [L-    2Jb", "  c")

    old = textlcd.lcd()
    old.lcd_load_custom_chars([ARROW] * 8)
    old.lcd_display_string("a\033c\b\t\n\f\r\x0e\x0fb")
    shows(panel, f"a c{ARROW_DOTS * 7}b")
    old.scroll("\033[Lw0,1;\033c is only text", 1)
    shows(panel, " [Lw0,1; c is on")


@on("p16x2")
def each_instruction_has_its_effect(panel: Panel) -> None:
    lcd = textlcd.lcd()
    lcd.lcd_display_string("abc")
    for code, *wanted in ((0x0E, "abc", "cursor at 3 0"),
                          (0x10, "abc", "cursor at 2 0"),
                          (0xC1, "abc", "cursor at 1 1"),
                          (0x14, "abc", "cursor at 2 1"),
                          (0x1C, " abc", "cursor at 3 1"),
                          (0x02, "abc", "cursor at 0 0"),
                          (0x18, "bc"), (0x08, "display off"), (0x0C, "bc"),
                          (0x00, "bc"), (0x33, "bc"), (0x32, "bc"), (0x01,)):
        lcd.lcd_write(code)
        shows(panel, *wanted)

    lcd.lcd_write(textlcd.LCD_ENTRYMODESET | textlcd.LCD_ENTRYRIGHT)
    lcd.lcd_display_string("abc", 2, 2)
    lcd.lcd_write(0x20)
    shows(panel)
    lcd.lcd_write(0x28)
    lcd.lcd_write(0x80)
    lcd.lcd_write_four_bits(0x40 | textlcd.Rs)
    lcd.lcd_write_four_bits(0x10 | textlcd.Rs)
    shows(panel, "A", "cba")


@on("p16x2")
def an_instruction_without_an_effect_is_named(panel: Panel) -> None:
    lcd = CharLCD()
    lcd.command(0xC2)
    for code in 0x38, 0x39, 0x2A:
        with raises(ValueError, f"{code:#x} .Function Set"):
            lcd.command(code)
    lcd.write_string("ok")
    shows(panel, "", "  ok")
    with raises(ValueError, "Rw"):
        textlcd.lcd().lcd_write(0, textlcd.Rw)
    with raises(ValueError, "read_data"):
        textlcd.i2c_device(0x27).read_data(0)


@on("p16x2")
def the_light_keeps_the_habit_of_each_library(panel: Panel) -> None:
    old = textlcd.lcd()
    old.backlight(0)
    shows(panel, "backlight off")
    old.lcd_display_string("on again")
    shows(panel, "on again")
    old.lcd_device.write_cmd(textlcd.LCD_NOBACKLIGHT)
    shows(panel, "on again", "backlight off")

    guy = textlcd.Lcd()
    guy.lcd_backlight(0)
    guy.lcd_display_string("still off", 1)
    shows(panel, "still off", "backlight off")
    guy.lcd_backlight(1)
    other_program(b"\033[L-")
    guy.lcd_backlight(1)
    shows(panel, "still off")


@on("dimmed")
def the_arguments_for_pigpio_dim_and_set_the_contrast(panel: Panel) -> None:
    lcd = CharLCD(object(), 1, None, 2, pin_backlight=3, backlight_pwm=True,
                  backlight_enabled=0.5, pin_contrast=4, contrast=0.25)
    dim, contrast = panel.counter("colour"), panel.counter("pwm1")
    lcd.backlight_enabled = 1
    lcd.contrast = 0.5
    same((dim, panel.counter("colour")), ("0f0f0f", "ffffff"))
    same((contrast, panel.counter("pwm1")), ("37500/50000", "25000/50000"))
    with raises(ValueError, "from 0 to 1"):
        lcd.contrast = 50


@on("p16x2")
def the_wiring_chooses_among_displays(panel: Panel) -> None:
    with Panel("at3f") as second, Panel("p8x1") as third:
        CharLCD("PCF8574", 0x3F).write_string("3f")
        CharLCD(11, 9, None, 10, [4, 5, 6, 7]).write_string("GPIO")
        textlcd.lcd().lcd_display_string("27")
        for each, text in (panel, "27"), (second, "3f"), (third, "GPIO"):
            shows(each, text)

        textlcd.Lcd(0x3F).lcd_display_string("addr", 1)
        shows(second, "addr")
        CharLCD(numbering_mode=10, pin_e=19).write_string("header")
        shows(third, "header")
        textlcd.ADDRESS = 0x3F
        textlcd.lcd().lcd_display_string("ADDRESS")
        textlcd.ADDRESS = 0x27
        CharLCD(device="/dev/lcd2").write_string("named")
        shows(second, "ADDRESS")
        shows(third, "named")
        with raises(OSError, "/dev/lcd2 is at the I2C address 0x20"):
            CharLCD("PCF8574", 0x20)
        shows(panel, "27")


@on("p16x2")
def other_programs_keep_what_the_script_does_not_write(panel: Panel) -> None:
    lcd = CharLCD()
    lcd.write_string("ours")
    other_program(b"\f\ntheirs\033[L-")
    lcd.home()
    lcd.write_string("ours")
    shows(panel, "ours", "theirs", "backlight off")


@on("p16x2")
def with_closes_the_node_and_a_later_write_opens_it(panel: Panel) -> None:
    panel.set("exclusive", "1")
    first = CharLCD()
    with CharLCD() as lcd:
        lcd.write_string("kept")
        with raises(OSError, "busy"):
            other_program(b"")
    shows(panel, "kept")
    first.close(clear=True)
    lcd.home()
    lcd.write_string("again")
    lcd.notice("fits", 0)
    shows(panel, "again")


@on("p16x2")
def a_long_row_scrolls_and_storing_it_again_is_harmless(panel: Panel) -> None:
    def has_moved() -> bool:
        lcd.scroll(title)
        return panel.codes().startswith(b"is a long title")

    title = "21\xdf is a long title for it"
    lcd = CharLCD()
    lcd.scroll(title)
    lcd.scroll("short", row=1)
    shows(panel, "21{df} is a long ti", "short")
    soon(has_moved)
    lcd.write_string(" " * 15 + "x")
    time.sleep(1)
    shows(panel, " " * 15 + "x", "short")

    with raises(ValueError, "rows 0 to 1"):
        lcd.scroll("x", 2)
    with raises(ValueError, "glyph 0"):
        lcd.scroll("\0" + title)
    with raises(ValueError, "4095"):
        lcd.scroll("x" * 5000)
    shows(panel, " " * 15 + "x", "short")
    textlcd.Lcd().scroll("line 2", 2)
    shows(panel, "", "line 2")


@on("p16x2")
def a_notice_covers_the_screen_for_a_while(panel: Panel) -> None:
    lcd = CharLCD(backlight_enabled=False)
    lcd.write_string("behind")
    notice = threading.Thread(target=textlcd.notice,
                              args=("The door is open\033c", 5))
    notice.start()
    soon(lambda: panel.codes().startswith(b"The"))
    lcd.write_string(" it")
    shows(panel, "The door is open", " c")
    notice.join()
    shows(panel, "behind it", "backlight off")
    with raises(ValueError, "seconds"):
        lcd.notice("never", -1)


@on("p16x2")
def a_notice_has_the_glyphs_of_its_script(panel: Panel) -> None:
    lcd = CharLCD()
    lcd.create_char(0, ARROW)
    notice = threading.Thread(target=lcd.notice, args=("up \0", 5))
    notice.start()
    try:
        soon(lambda: panel.codes().startswith(b"up"))
        shows(panel, f"up {ARROW_DOTS}")
    finally:
        notice.join()


def all_that_the_node_allows(panel: Panel) -> None:
    lcd = CharLCD(auto_linebreaks=False)
    lcd.create_char(0, ARROW)
    lcd.write_string("0123456789abcdef\0\xdf")
    lcd.shift_display(-14)
    lcd.backlight_enabled = False
    shows(panel, f"ef{ARROW_DOTS}{{df}}", "backlight off")

    lcd = CharLCD()
    lcd.write_string("Zürich " * 3)
    reads(panel, "Zürich Zürich Zü", "rich")
    with warnings.catch_warnings(record=True) as caught:
        lcd.scroll("a title that is too long", 1)
    assert "cannot scroll" in str(caught[0].message), caught[0].message
    reads(panel, "Zürich Zürich Zü", "a title that is")


@on("p16x2")
def it_works_where_sys_is_read_only(panel: Panel) -> None:
    with between("mount -o remount,bind,ro /sys",
                 "mount -o remount,bind,rw /sys"):
        all_that_the_node_allows(panel)


@on("p16x2")
def it_works_without_sys(panel: Panel) -> None:
    with between("mount -t tmpfs x /sys/dev && mount -t tmpfs x /sys/class",
                 "umount /sys/dev /sys/class"):
        all_that_the_node_allows(panel)


@on("p16x2")
def it_needs_no_root_but_the_group(panel: Panel) -> None:
    with as_nobody(), raises(PermissionError, "usermod -aG gpio.*/dev/lcd"):
        CharLCD()
    os.chown("/dev/lcd", 0, NOBODY)
    os.chmod("/dev/lcd", 0o660)
    with as_nobody():
        CharLCD().write_string("Łódź")
    reads(panel, "Łódź")


@on("bare16x2")
def a_missing_driver_is_explained(panel: Panel) -> None:
    for start in CharLCD, textlcd.lcd, textlcd.Lcd:
        with raises(FileNotFoundError, "has no display.*lcdctl doctor"):
            start()
    with between("echo text >/dev/lcd", "rm /dev/lcd"):
        with raises(OSError, "not a device node"):
            CharLCD()
    with raises(OSError, "not textlcd's"):
        CharLCD(device="/dev/null")


@on("p16x2")
def a_busy_or_silent_display_is_explained(panel: Panel) -> None:
    panel.set("exclusive", "1")
    with open("/dev/lcd", "wb"):
        with raises(OSError, f"Errno {errno.EBUSY}.*exclusive"):
            CharLCD()
    panel.control("power 0")
    with raises(OSError, "does not answer"):
        textlcd.lcd()


@on("p16x2")
def a_loop_that_never_sleeps_is_made_to(panel: Panel) -> None:
    naps: list[float] = []
    lcd = textlcd.lcd()
    sleep, time.sleep = time.sleep, naps.append  # type: ignore[assignment]
    try:
        for _ in range(20):
            lcd.lcd_display_string("x" * 16)
        same(naps, [])
        for _ in range(100):
            lcd.lcd_display_string("x" * 16)
    finally:
        time.sleep = sleep
    assert naps


def main(pattern: str = "") -> None:
    print("KTAP version 1")
    chosen = [each for each in cases if re.search(pattern, each[0].__name__)]
    for case, name in chosen:
        title = f"{case.__name__.replace('_', ' ')}, on {name}"
        try:
            with Panel(name, "a02" if name == "a02" else "a00") as panel:
                case(panel)
                same(read(f"{SIM}/{name}/breaches"), "")
        except Exception:
            print(f"not ok - {title}")
            print(re.sub("(?m)^", "# ", traceback.format_exc().rstrip()))
        else:
            print(f"ok - {title}", flush=True)
    print(f"1..{len(chosen)}")


if __name__ == "__main__":
    main(*sys.argv[1:])
