# SPDX-License-Identifier: GPL-2.0
"""Which display a script means by the wiring that it describes."""
import errno
import os
import re

from ._display import sysfs_folder

# RPi.GPIO's two ways to number pins
BOARD = 10
BCM = 11

# The GPIO at each pin of a Raspberry Pi's header
_HEADER = {
    3: 2, 5: 3, 7: 4, 8: 14, 10: 15, 11: 17, 12: 18, 13: 27, 15: 22, 16: 23,
    18: 24, 19: 10, 21: 9, 22: 25, 23: 11, 24: 8, 26: 7, 27: 0, 28: 1, 29: 5,
    31: 6, 32: 12, 33: 13, 35: 19, 36: 16, 37: 26, 38: 20, 40: 21,
}


def _all_nodes() -> list[str]:
    names = [name for name in os.listdir("/dev")
             if re.fullmatch(r"lcd\d*", name)]
    if not names:
        raise OSError(errno.ENOENT,
                      "the textlcd driver has no display; run "
                      '"lcdctl doctor", or give a container '
                      '"--device /dev/lcd"', "/dev/lcd")

    names.sort(key=lambda name: int(name[3:] or 0))
    return [f"/dev/{name}" for name in names]


def _i2c_place(node: str) -> tuple[int, int] | None:
    """Return the bus and the address of a display that is on I2C."""
    device = os.path.realpath(f"{sysfs_folder(node)}/device")
    match = re.search(r"/(\d+)-([0-9a-f]{4})$", device)
    return (int(match[1]), int(match[2], 16)) if match else None


def _enable_line(node: str) -> int | None:
    """Return the GPIO of a display's E: the cell after the phandle."""
    path = f"{sysfs_folder(node)}/device/of_node/enable-gpios"
    try:
        with open(path, "rb") as file:
            return int.from_bytes(file.read()[4:8], "big")
    except OSError:
        return None


def _none_is(wiring: str, nodes: list[str]) -> OSError:
    return OSError(errno.ENODEV,
                   f"none of {', '.join(nodes)} {wiring}; correct that, or "
                   f'name the display with device="{nodes[-1]}"')


def first() -> str:
    """Return the node of the first display."""
    return _all_nodes()[0]


def at_address(address: int, bus: int, required: bool = True) -> str:
    """Return the only node, or the one at an I2C address.

    The bus only decides between displays that have the same address. If no
    display has it and it is not required, the first display will do.
    """
    nodes = _all_nodes()
    if len(nodes) == 1:
        return nodes[0]

    places = {node: _i2c_place(node) for node in nodes}
    for node, place in places.items():
        if place == (bus, address):
            return node
    for node, place in places.items():
        if place and place[1] == address:
            return node
    if required:
        raise _none_is(f"is at the I2C address {address:#04x}", nodes)
    return nodes[0]


def with_enable_pin(pin: int, numbering: int | None) -> str:
    """Return the only node, or the one whose E is on that pin."""
    nodes = _all_nodes()
    if len(nodes) == 1:
        return nodes[0]

    line = pin if numbering == BCM else _HEADER.get(pin, -1)
    for node in nodes:
        if _enable_line(node) == line:
            return node
    raise _none_is(f"has its E on pin {pin}", nodes)
