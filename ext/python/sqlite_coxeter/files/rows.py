"""What the readers of all kinds of file share: rows, and the ways to speak of them."""

from __future__ import annotations

import re
from typing import List, NamedTuple, Tuple

# The line on which a row starts, and its cells, without the spaces around them.
Row = Tuple[int, List[str]]
# Stands before a cell that is text, whatever it looks like. No line that is read holds it.
LITERAL = "\0"
# Stands in place of the = of an escape, before N(12) or "text": see quoting.py.
ESCAPED = 2 * LITERAL
_CODE = re.compile(r"\\u(00[0-9][0-9a-f]|feff)")


class Sheet(NamedTuple):
    title: str
    is_visible: bool
    part: str  # where its reader finds it


class FileError(ValueError):
    """A file cannot be read as a table. The message names the file, the line and the cause."""


class FileWarning(UserWarning):
    """A file was read, but something in it was skipped, guessed or looks damaged."""


class Report:
    """Collects remarks on one file: the first of each kind, and how many more there were."""

    def __init__(self, source: str) -> None:
        self.source = source
        self.unit = "line"
        self.took_spaces = False  # for the separator, by a guess
        self.mixed_columns: set[int] = set()  # whose numbers stay numbers beside words
        self._first: dict[str, str] = {}
        self._count: dict[str, int] = {}

    def place(self, line: int | None) -> str:
        return self.source if line is None else f"{self.source}, {self.unit} {line}"

    def error(self, line: int | None, cause: str) -> FileError:
        return FileError(f"{self.place(line)}: {cause}")

    def remark(self, line: int | None, text: str, kind: str | None = None) -> None:
        kind = kind or text
        self._first.setdefault(kind, f"{self.place(line)}: {text}")
        self._count[kind] = self._count.get(kind, 0) + 1

    def remarks(self) -> list[str]:
        return [
            text if self._count[kind] == 1 else f"{text} (and {self._count[kind] - 1} more like it)"
            for kind, text in self._first.items()
        ]


def text_of(cell: str) -> str:
    """Without its marks."""
    if not cell.startswith(ESCAPED):
        return cell.lstrip(LITERAL)
    if cell[-1] == ")":
        return cell[len(ESCAPED + "N("):-1]
    return _CODE.sub(lambda match: chr(int(match[1], 16)), cell[len(ESCAPED) + 1:-1])


def shown(text: str) -> str:
    """The start of a text, in quotes, on one line."""
    text = text.replace(LITERAL, "")
    return repr(text if len(text) <= 60 else text[:57] + "...")


def shown_row(cells: list[str]) -> str:
    return shown(", ".join(cell for cell in cells if cell))


def extent(cells: list[str]) -> int:
    """The number of cells up to the last that is not empty."""
    count = len(cells)
    while count and not cells[count - 1]:
        count -= 1
    return count
