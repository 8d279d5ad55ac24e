# SPDX-License-Identifier: GPL-2.0
"""A simulated panel, as the demo's viewer shows it to a person."""
import glob
import os
import subprocess

SIM = "/sys/kernel/debug/lcdsim"


def write(path: str, text: str) -> None:
    with open(path, "w") as file:
        file.write(text + "\n")


def read(path: str) -> str:
    with open(path) as file:
        return file.read().strip()


class Panel:
    """A node of the device tree, which is there inside "with"."""

    def __init__(self, name: str, rom: str = "a00") -> None:
        self.name = name
        self.rom = rom
        self.node = ""

    def __enter__(self) -> "Panel":
        before = set(glob.glob("/dev/lcd*"))
        write(f"{SIM}/add", self.name)
        self.node = "".join(set(glob.glob("/dev/lcd*")) - before)
        return self

    def __exit__(self, *exception: object) -> None:
        write(f"{SIM}/remove", self.name)

    def control(self, command: str) -> None:
        write(f"{SIM}/{self.name}/control", command)

    def set(self, attribute: str, value: str) -> None:
        write(f"/sys/class/misc/{self.node[5:]}/{attribute}", value)

    def sync(self) -> None:
        if self.node:
            node = os.open(self.node, os.O_WRONLY)
            os.fsync(node)
            os.close(node)

    def counter(self, name: str) -> str:
        self.sync()
        lines = read(f"{SIM}/{self.name}/counters").splitlines()
        return dict(line.split(" ", 1) for line in lines)[name]

    def codes(self) -> bytes:
        self.sync()
        with open(f"{SIM}/{self.name}/text", "rb") as file:
            return file.read()

    def picture(self, view: str = "cells") -> str:
        """The rows, and then the cursor and the light."""
        self.sync()
        return subprocess.run(
            ["/bin/panel", view, self.name], env={"PANEL_ROM": self.rom},
            check=True, stdout=subprocess.PIPE, encoding="utf-8").stdout
