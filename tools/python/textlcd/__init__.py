# SPDX-License-Identifier: GPL-2.0
"""Character LCDs through /dev/lcd, under the usual libraries' names.

A script moves over by changing its import to one of these::

    from textlcd import CharLCD         # for RPLCD
    import textlcd as I2C_LCD_driver    # or as lcddriver
    import textlcd as drivers           # for the-raspberry-pi-guy/lcd
"""
from ._additions import notice as notice  # noqa: F401
from ._backpack import CustomCharacters as CustomCharacters  # noqa: F401
from ._backpack import I2CDevice as I2CDevice  # noqa: F401
from ._backpack import Lcd as Lcd  # noqa: F401
from ._backpack import i2c_device as i2c_device  # noqa: F401
from ._backpack import lcd as lcd  # noqa: F401
from ._charlcd import CharLCD as CharLCD  # noqa: F401
from ._charlcd import cleared as cleared  # noqa: F401
from ._charlcd import cursor as cursor  # noqa: F401
from ._constants import *  # noqa: F401, F403

__version__ = "1.3"

# A script may set these, to say which of several displays lcd() takes.
ADDRESS = 0x27
I2CBUS = 1
