# SPDX-License-Identifier: GPL-2.0
"""The installed package has all files of that folder, and needs no other."""
import importlib.metadata
import pathlib
import sys

import textlcd


def names(folder: str) -> set[str]:
    return {path.name for path in pathlib.Path(folder).iterdir()
            if path.is_file()}


assert textlcd.__file__.startswith(sys.prefix), textlcd.__file__
assert names(textlcd.__path__[0]) == names(sys.argv[1])
assert importlib.metadata.version("textlcd") == textlcd.__version__
assert not importlib.metadata.requires("textlcd")
