# SPDX-License-Identifier: GPL-2.0
"""One display: its device node, and its attributes where /sys has them."""
import errno
import io
import os
import stat

PRIVATE_SCREEN = b"\033[LP"

_DOCTOR = 'run "lcdctl doctor"'
_GONE = f"the textlcd driver has no such display; {_DOCTOR}"
_ADVICE = {
    errno.ENOENT: _GONE,
    errno.ENODEV: _GONE,
    errno.ENXIO: _GONE,
    errno.EACCES: "no permission; join the group gpio with "
                  '"sudo usermod -aG gpio $USER", and log in again',
    errno.EPERM: "no permission; give a container the display with "
                 '"--device /dev/lcd"',
    errno.EROFS: "/sys is read-only; in a container, mount it for writing",
    errno.EBUSY: "the display is open elsewhere; stop that program, or "
                 'write 0 to the attribute "exclusive"',
    errno.EIO: f"the panel does not answer; check its wires, and {_DOCTOR}",
}


def explained(error: OSError, path: str) -> OSError:
    """Return an error of the same kind that says what to do about it."""
    if error.errno is None or error.errno not in _ADVICE:
        return error
    return OSError(error.errno, _ADVICE[error.errno], path)


def sysfs_folder(node: str) -> str:
    """Return where the attributes are, whatever the node has been named."""
    try:
        status = os.stat(node)
    except OSError as error:
        raise explained(error, node) from None
    if not stat.S_ISCHR(status.st_mode):
        raise OSError(errno.ENODEV, f"not a device node; {_DOCTOR}", node)

    number = status.st_rdev
    return f"/sys/dev/char/{os.major(number)}:{os.minor(number)}"


class Display:
    """A display, whose node is opened by the first write after a close."""

    _file: io.FileIO | None = None

    def __init__(self, node: str) -> None:
        self.node = node
        self.folder = sysfs_folder(node)
        self.columns, self.rows = self._measure()
        self.charset = self.load("charset")
        self.split = (self.has("device/of_node/split-row") or
                      self.load("device/name") == "textlcd-16x1")

    def __del__(self) -> None:
        self.close()

    def _measure(self) -> tuple[int, int]:
        columns, rows = self.load("columns"), self.load("rows")
        if columns and rows:
            return int(columns), int(rows)
        if os.path.exists(self.folder):
            raise OSError(errno.ENODEV,
                          f"the node is not textlcd's; {_DOCTOR}", self.node)

        # There is no /sys. A blank screen reads as one byte for each cell.
        try:
            with io.FileIO(self.node, "r+") as file:
                file.write(PRIVATE_SCREEN)
                lines = os.pread(file.fileno(), 4096, 0).splitlines()
        except OSError as error:
            raise explained(error, self.node) from None
        return len(lines[0]), len(lines)

    def _open(self) -> io.FileIO:
        if self._file is None:
            self._file = io.FileIO(os.open(self.node, os.O_WRONLY), "w")
        return self._file

    def write(self, data: bytes) -> None:
        """Hand bytes to the driver, without waiting for the panel."""
        try:
            while data:
                data = data[os.write(self._open().fileno(), data):]
        except OSError as error:
            self.close()
            raise explained(error, self.node) from None

    def sync(self) -> None:
        """Wait until the panel shows all that was written."""
        try:
            os.fsync(self._open())
        except OSError as error:
            raise explained(error, self.node) from None

    def close(self) -> None:
        """Close the node. The text stays."""
        file, self._file = self._file, None
        if file is not None:
            file.close()

    def has(self, attribute: str) -> bool:
        """Tell whether the attribute exists."""
        return os.path.exists(os.path.join(self.folder, attribute))

    def load(self, attribute: str) -> str:
        """Return an attribute, or "" if it cannot be read."""
        try:
            with io.FileIO(os.path.join(self.folder, attribute)) as file:
                return file.readall().decode().strip()
        except OSError:
            return ""

    def store(self, attribute: str, value: bytes) -> None:
        """Write a line to an attribute."""
        path = os.path.join(self.folder, attribute)
        try:
            with io.FileIO(os.open(path, os.O_WRONLY), "w") as file:
                file.write(value + b"\n")
        except FileNotFoundError:
            raise OSError(errno.ENOENT, "no such attribute; in a container, "
                          "mount /sys", path) from None
        except OSError as error:
            raise explained(error, path) from None

    def dim(self, level: float) -> None:
        """Set a light that can be dimmed to a level above 0 and up to 1."""
        name = os.path.basename(os.path.realpath(self.folder))
        led = f"/sys/class/leds/{name}::backlight"
        most = int(self.load(f"{led}/max_brightness") or 1)
        if most > 1:
            self.store(f"{led}/brightness",
                       b"%d" % max(1, round(level * most)))
