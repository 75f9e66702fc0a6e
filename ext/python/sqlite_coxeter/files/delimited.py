"""From lines of text to rows: finding the separator, and mending what `csv` would cut up."""

from __future__ import annotations

import csv
import re
from contextlib import contextmanager, suppress
from itertools import chain, islice
from typing import Any, Iterable, Iterator

from .header import SAMPLE_ROWS, find_header
from .quoting import Cell, are_telling, is_cut, marked, told
from .rows import FileError, Report, Row, extent, shown

_SEPARATORS = ",\t;|"
_SEPARATOR_NAMES = {"tab": "\t", r"\t": "\t", "space": " "}
_CLOSERS = {"[": "]", "(": ")", "{": "}"}
_MAX_CELL_CHARACTERS = 256 << 20  # the extension's limit on an argument
_MAX_ROW_LINES = 1_000_000  # so that a quote that is never closed does not fill the memory
_UNCLOSED = "a double quote opens a cell, and none closes it"


@contextmanager
def long_cells() -> Iterator[None]:
    """A set of roots can pass csv's limit, which is the whole program's."""
    limit = csv.field_size_limit(_MAX_CELL_CHARACTERS)
    try:
        yield
    finally:
        csv.field_size_limit(limit)


def read_rows(
    lines: Iterator[str], separator: str | None, header: int | None, report: Report
) -> Iterator[Row]:
    """The rows that are not empty, and those that are written as rows of NULLs."""
    separator = separator and _SEPARATOR_NAMES.get(separator, separator)
    sample = list(islice(lines, SAMPLE_ROWS + (header or 0)))
    declared = sample and re.fullmatch(r'(?i)"?sep=(.)"?[,;\s]*', sample[0])
    if declared:
        sample[0] = "\n"
        separator = separator or declared[1]
    if separator is None:
        separator = _find_separator(sample, header)
        if separator == " ":
            report.took_spaces = True
            report.remark(None, "took spaces for its separator; if they are not, give --separator")
    elif len(separator) != 1 or separator in '"\r\n':
        raise report.error(None, f"a separator is one character, no quote, not {shown(separator)}")
    first = [] if header == 0 else _Splitter(separator, Report("")).first_rows(sample)
    names = first[0] if first and are_telling(first) else None
    return _Splitter(separator, report, names).rows(chain(sample, lines))


def _find_separator(sample: list[str], header: int | None) -> str:
    """That under which most rows are as wide as the header. Windows hold separators too."""
    tables = {separator: _table(sample, separator, header) for separator in _SEPARATORS}
    scores = {s: _score(rows) for s, rows in tables.items() if rows and len(rows[0]) > 1}
    if scores:
        return max(scores, key=scores.__getitem__)
    spaced = list(map(len, _table(sample, " ", header)))
    return " " if len(spaced) > 1 and len(set(spaced)) == 1 and spaced[0] > 1 else ","


def _score(rows: list[list[str]]) -> tuple[int, int, int]:
    width = len(rows[0])
    return sum(len(cells) == width for cells in rows), -"".join(rows[0]).count('"'), width


def _table(sample: list[str], separator: str, header: int | None) -> list[list[str]]:
    """The header and the rows below it."""
    rows: list[Row] = []
    with suppress(FileError):  # the sample may end within a cell, and a real fault is met again
        rows.extend(_Splitter(separator, Report("")).rows(sample))
    if header is None:
        rows = rows[find_header(rows) or 0:]
    return [cells for line, cells in rows if line >= (header or 0)]


class _Splitter:
    def __init__(self, separator: str, report: Report, names: list[Cell] | None = None) -> None:
        """`names` is the first row, if the file's quotes are telling."""
        self._separator = separator
        self._report = report
        self._names = names
        s = re.escape(separator)
        space = r"[^\S\s]" if separator == " " else rf"[^\S{s}]"
        self._quoted = re.compile(rf'{space}*"([^"]*(?:""[^"]*)*)"{space}*(?={s}|$)')
        self._marks = re.compile(rf"[][(){{}}{s}]")
        self._bare_bracket = re.compile(rf'(?:^|{s})[^"{s}({{[]*[({{[]')
        # Most quotes are there for a comma. These have a space at one end, or no comma inside.
        opening = rf'(?<![^{s}]")(?:\s|[^",{s}]*"(?:[{s}\r]|$))'
        self._telling_quote = re.compile(rf'"(?:{opening}|(?<=\s"))')

    def _records(self, lines: Iterable[str]) -> Iterator[tuple[int, str, list[str] | None]]:
        """The line and the text of each row, and its cells unless `csv` fails on it."""
        taken: list[str] = []
        number = 1

        def recorded() -> Iterator[str]:
            for line in lines:
                taken.append(line)
                if len(taken) > _MAX_ROW_LINES:
                    raise self._report.error(number, f"{_UNCLOSED} in {_MAX_ROW_LINES:,} lines")
                yield line

        options: Any = {"delimiter": self._separator, "skipinitialspace": True, "strict": True}
        reader = csv.reader(recorded(), **options)
        while True:
            try:
                cells = next(reader)
            except StopIteration:
                return
            except csv.Error as error:
                if "limit" in str(error):
                    raise self._report.error(number, "a cell is longer than 256 MiB") from None
                yield number, "".join(taken), None
            else:
                if len(taken) > 1:
                    self._check_swallowed(cells, number)
                yield number, "".join(taken), cells
            number += len(taken)
            taken.clear()

    def first_rows(self, sample: list[str]) -> list[list[Cell]]:
        rows = []
        with suppress(FileError):
            for number, text, _ in self._records(sample):
                if text.strip():
                    rows.append(self._split(text, number))
        return rows

    def rows(self, lines: Iterable[str]) -> Iterator[Row]:
        names = self._names
        for number, text, cells in self._records(lines):
            may_be_null = False
            if names and self._telling_quote.search(text):
                cells = told(self._split(text, number), names, self._report.mixed_columns)
                may_be_null = text.startswith('""')
            else:
                if cells is None or (self._bare_bracket.search(text) and any(map(is_cut, cells))):
                    cells = [cell.text for cell in self._split(text, number)]
                cells = [cell.strip() for cell in cells]
            if "'" in text or "=" in text:
                cells = list(map(marked, cells))
            if any(cells) or may_be_null:
                yield number, cells[:extent(cells) or None] if self._separator == " " else cells

    def _split(self, text: str, number: int) -> list[Cell]:
        """Slower than `csv`, but it keeps brackets whole and sees which cells are in quotes."""
        text = text.rstrip("\r\n")
        cells = []
        start = 0
        while start <= len(text):
            quoted = self._quoted.match(text, start)
            end = quoted.end() if quoted else self._end_of_bare_cell(text, start)
            bare = text[start:end]
            if quoted:
                cells.append(Cell(quoted[1].replace('""', '"'), True))
            elif "\n" in bare or (bare.lstrip().startswith('"') and bare.count('"') % 2):
                raise self._report.error(number, _UNCLOSED)
            elif bare or self._separator != " ":
                cells.append(Cell(bare, False))
            start = end + 1
        return cells

    def _end_of_bare_cell(self, text: str, start: int) -> int:
        """The first separator outside brackets; or the very first, if they do not match."""
        expected: list[str] = []
        for mark in self._marks.finditer(text, start):
            if mark[0] == self._separator:
                if not expected:
                    return mark.start()
            elif mark[0] in _CLOSERS:
                expected.append(_CLOSERS[mark[0]])
            elif expected and expected[-1] == mark[0]:
                expected.pop()
            elif expected:
                break
        first = text.find(self._separator, start)
        return first if expected and first >= 0 else len(text)

    def _check_swallowed(self, cells: list[str], number: int) -> None:
        """Two stray quotes, as ditto marks are, make one cell of the rows between them."""
        for cell in cells:
            if "\n" in cell and cell.count(self._separator) >= max(len(cells) - 1, 1):
                self._report.remark(
                    number,
                    f"a cell in quotes holds lines that look like rows: {shown(cell)}",
                    kind="swallowed",
                )
