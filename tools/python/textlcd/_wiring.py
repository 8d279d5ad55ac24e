# SPDX-License-Identifier: GPL-2.0
"""The arguments of RPLCD's three constructors that describe the wiring."""
from collections.abc import Sequence
from typing import Any

from . import _choice as choice

_PANEL = ("cols", "rows", "dotsize", "charmap", "auto_linebreaks")

# Each constructor's arguments, in their order
_I2C = ("i2c_expander", "address", "expander_params", "port", *_PANEL,
        "backlight_enabled")
_GPIO = ("numbering_mode", "pin_rs", "pin_rw", "pin_e", "pins_data",
         "pin_backlight", "backlight_mode", "backlight_enabled", *_PANEL,
         "compat_mode")
_PIGPIO = ("pi", "pin_rs", "pin_rw", "pin_e", "pin_e2", "pins_data",
           "pin_backlight", "backlight_mode", "backlight_pwm",
           "backlight_enabled", "pin_contrast", "contrast_mode",
           "contrast_pwm", "contrast", *_PANEL)

_KEYWORDS = {*_I2C, *_GPIO, *_PIGPIO, "device"}


def by_name(args: Sequence[Any], kwargs: dict[str, Any]) -> dict[str, Any]:
    """Name all arguments. The first one tells whose constructor is meant."""
    names: Sequence[str]
    if not args or isinstance(args[0], int | None):
        names = _GPIO
    elif isinstance(args[0], str):
        names = _I2C
    else:
        names = _PIGPIO

    if len(args) > len(names):
        raise TypeError(f"CharLCD() takes at most {len(names)} arguments")
    given = dict(zip(names, args))
    for name in kwargs:
        if name not in _KEYWORDS:
            raise TypeError(f"CharLCD() has no argument {name!r}")
        if name in given:
            raise TypeError(f"CharLCD() got the argument {name!r} twice")
    return given | kwargs


def _check(given: dict[str, Any]) -> None:
    expander = given.get("i2c_expander", "PCF8574")
    if expander not in ("PCF8574", "MCP23008", "MCP23017"):
        raise NotImplementedError("i2c_expander must be PCF8574, MCP23008 or "
                                  f"MCP23017, not {expander!r}")

    bank = (given.get("expander_params") or {}).get("gpio_bank")
    if expander == "MCP23017" and bank not in ("A", "B"):
        raise ValueError("an MCP23017 needs expander_params with a gpio_bank "
                         f"of 'A' or 'B', not {bank!r}")

    numbering = given.get("numbering_mode")
    if numbering not in (None, choice.BOARD, choice.BCM):
        raise ValueError("numbering_mode must be GPIO.BOARD or GPIO.BCM, "
                         f"not {numbering!r}")

    pins = given.get("pins_data")
    if pins is not None and len(pins) not in (4, 8):
        raise ValueError(f"pins_data must have 4 or 8 pins, not {len(pins)}")


def node_for(given: dict[str, Any]) -> str:
    """Check the wiring as RPLCD does, and return its display's node."""
    _check(given)
    if given.get("device"):
        return str(given["device"])
    if given.get("address") is not None:
        return choice.at_address(given["address"], given.get("port", 1))
    if given.get("pin_e") is not None:
        numbering = given.get("numbering_mode")
        if "pi" in given:
            numbering = choice.BCM
        return choice.with_enable_pin(given["pin_e"], numbering)
    return choice.first()
