"""Where answers go: standard output, a text file or a workbook."""

from __future__ import annotations

import re
import sys
import tempfile
from contextlib import contextmanager
from itertools import chain
from pathlib import Path
from typing import Any, Callable, Iterator, TextIO

from .output import SUFFIXES, TEXT_FORMATS, Answer, OutputError, printable
from .progress import Progress
from .replacing import is_same_file, replacing
from .values import plain

Writer = Callable[[Answer], None]

_SHEET_ROWS = 1 << 20
_CELL_CHARACTERS = 32767
# What XML cannot hold, and what a spreadsheet would take for its escape of such a character.
_NEEDS_ESCAPE = re.compile("[\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4}_)")


class NoAnswer(Exception):
    """Leaves the output as it was."""


@contextmanager
def destination(path: str | None, chosen: str | None, progress: Progress) -> Iterator[Writer]:
    if path is None:
        default = "table" if sys.stdout.isatty() else "csv"
        yield _text_writer(sys.stdout, chosen or default, progress)
        return
    default = SUFFIXES.get(Path(path).suffix.lower(), "csv")
    form = default if chosen is None else chosen
    if form != "xlsx" and is_same_file(path, 1):  # as /dev/stdout is, which may be appended to
        yield _text_writer(sys.stdout, form, progress)
        return
    try:
        with replacing(path) as draft:
            if form == "xlsx":
                with _workbook_writer(draft) as write:
                    yield write
            else:
                with open(draft, "w", encoding="utf-8", newline="") as file:
                    yield _text_writer(file, form, progress)
    except BrokenPipeError:
        raise
    except OSError as error:
        raise OutputError(f"{path}: {error.strerror or error}") from None


def _text_writer(file: TextIO, form: str, progress: Progress) -> Writer:
    is_terminal = file.isatty()

    def write(answer: Answer) -> None:
        for piece in TEXT_FORMATS[form](answer):
            if is_terminal:
                with progress.hidden():
                    print(piece, end="", file=file, flush=True)
            else:
                file.write(piece)
        with progress.hidden():
            file.flush()

    return write


@contextmanager
def _workbook_writer(path: str) -> Iterator[Writer]:
    """Each answer is a sheet. Its text is marked as text, so none becomes a date or a formula."""
    try:
        from openpyxl import Workbook
        from openpyxl.cell import WriteOnlyCell
    except ImportError:
        raise OutputError("writing xlsx needs openpyxl: pip install openpyxl") from None
    book = Workbook(write_only=True)

    def cell(sheet: Any, value: Any) -> Any:
        if value is None or (isinstance(value, (int, float)) and abs(value) < 10**15):
            return value
        text = "\n".join(map(printable, plain(value).split("\n")))
        text = _NEEDS_ESCAPE.sub(lambda match: f"_x{ord(match[0]):04X}_", text)
        if len(text) > _CELL_CHARACTERS:
            raise OutputError(f"a cell of xlsx holds {_CELL_CHARACTERS} characters: write CSV")
        made = WriteOnlyCell(sheet, text)
        made.data_type, made.number_format = "s", "@"
        return made

    def write(answer: Answer) -> None:
        sheet = book.create_sheet(f"answer{len(book.worksheets) + 1}")
        for count, row in enumerate(chain([answer.names] * answer.with_header, answer.rows)):
            if count == _SHEET_ROWS:
                raise OutputError(f"a sheet of xlsx holds {_SHEET_ROWS} rows: write CSV")
            sheet.append([cell(sheet, value) for value in row])
        sheet.close()

    try:
        yield write
        book.save(path)
    except BaseException as error:
        # What openpyxl has left half written would fail again, aloud, when it is collected.
        sys.unraisablehook = lambda _: None
        if type(error).__name__ == "SerialisationError":  # how lxml says that it cannot write
            folder = tempfile.gettempdir()
            raise OSError(f"its sheets cannot wait in {folder}, which may be full") from None
        raise
