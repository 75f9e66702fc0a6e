"""The formats of an answer. Each turns names and rows into pieces of text, as the rows come."""

from __future__ import annotations

import csv
import json
import math
import re
import unicodedata
from itertools import chain, islice
from typing import Any, Callable, Iterable, Iterator, NamedTuple, Sequence

from ..files.quoting import escaped
from .csv_cells import ColumnWriter, in_quotes, name_cell, sampled
from .values import plain

FORMATS = "table", "csv", "tsv", "json", "latex", "raw", "xlsx"
SUFFIXES = {
    ".txt": "table",
    ".tsv": "tsv",
    ".json": "json",
    ".tex": "latex",
    ".dot": "raw",
    ".gv": "raw",
    ".xlsx": "xlsx",
}

_MEASURED_ROWS = 1000  # that decide the widths, alignment and quotes of columns
_CONTROL = re.compile("[\x00-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]")
_LATEX = {
    **{special: "\\" + special for special in "#$%&_{}"},
    **{mark: "{" + mark + "}" for mark in "[]*`"},  # \\ would take [ and * for its own
    "\\": r"\textbackslash{}",
    "^": r"\textasciicircum{}",
    "~": r"\textasciitilde{}",
    "<": r"\textless{}",
    ">": r"\textgreater{}",
    "|": r"\textbar{}",
    '"': r"\texttt{\char34}",
}


class OutputError(Exception):
    pass


class Answer(NamedTuple):
    names: Sequence[str]
    rows: Iterator[Sequence[Any]]
    with_header: bool
    math: Sequence[str]


def printable(text: str) -> str:
    """Text that cannot steer a terminal."""
    return _CONTROL.sub(lambda match: ascii(match[0])[1:-1], text)


def _is_numeric(rows: Iterable[Sequence[Any]], k: int) -> bool:
    kinds = {type(row[k]) for row in rows} - {type(None)}
    return bool(kinds) and kinds <= {int, float}


def _width(text: str) -> int:
    if text.isascii():
        return len(text)
    letters = (letter for letter in text if unicodedata.category(letter) not in ("Mn", "Cf"))
    return sum(1 + (unicodedata.east_asian_width(letter) in "WF") for letter in letters)


def _table(answer: Answer) -> Iterator[str]:
    def texts(row: Sequence[Any]) -> list[str]:
        return ["NULL" if value is None else printable(plain(value)) for value in row]

    def line(cells: Sequence[str]) -> str:
        padding = (" " * (width - _width(cell)) for cell, width in zip(cells, widths))
        padded = (p + c if right else c + p for c, p, right in zip(cells, padding, numeric))
        return "  ".join(padded).rstrip() + "\n"

    first = list(islice(answer.rows, _MEASURED_ROWS))
    measured = [texts(row) for row in [answer.names] * answer.with_header + first]
    widths = [max(map(_width, column)) for column in zip(*measured)]
    numeric = [_is_numeric(first, k) for k in range(len(answer.names))]
    if answer.with_header:
        measured.insert(1, ["-" * min(width, 80) for width in widths])
    return map(line, chain(measured, map(texts, answer.rows)))


def _delimited(answer: Answer, separator: str) -> Iterator[str]:
    if not answer.with_header:  # which is for other programs, and tells them no types
        writer = csv.writer(_Echo(), delimiter=separator, lineterminator="\r\n")
        yield from (writer.writerow(map(plain, row)) for row in answer.rows)
        return
    is_alone = len(answer.names) == 1
    header = separator.join(name_cell(name, is_alone) for name in answer.names) + "\n"
    yield header
    first = list(islice(answer.rows, _MEASURED_ROWS))
    sample = sampled(first, header)
    columns = [
        ColumnWriter(name, is_alone, [row[k] for row in sample], [row[k] for row in first]).cell
        for k, name in enumerate(answer.names)
    ]
    for row in chain(first, answer.rows):
        line = separator.join([cell(value) for cell, value in zip(columns, row)])
        if line.rstrip(separator) == '""':  # which is how a row of NULLs starts
            line = in_quotes(escaped(""), is_alone) + line[2:]
        yield (line if line.strip(separator) else '""' + line) + "\n"


class _Echo:
    """A file for csv, whose `writerow` returns what `write` does."""

    def write(self, text: str) -> str:
        return text[:-2] + "\n"  # csv quotes a carriage return only if its line end has one


def _json_value(value: Any) -> str:
    if isinstance(value, float) and math.isinf(value):
        return "9e999" if value > 0 else "-9e999"  # as SQLite's own JSON has it
    return json.dumps(plain(value) if isinstance(value, bytes) else value, ensure_ascii=False)


def _json(answer: Answer) -> Iterator[str]:
    keys: list[str] = []
    for name in answer.names:
        copies = (f"{name}_{copy}" for copy in range(2, len(answer.names) + 2))
        unused = (key for key in copies if key not in keys and key not in answer.names)
        keys.append(next(unused) if name in keys else name)
    keys = [_json_value(key) for key in keys]
    before = "[\n"
    for row in answer.rows:
        members = ", ".join(f"{key}: {_json_value(value)}" for key, value in zip(keys, row))
        yield f"{before}  {{{members}}}"
        before = ",\n"
    yield "[]\n" if before == "[\n" else "\n]\n"


def _latex_text(value: Any) -> str:
    text = "".join(_LATEX.get(letter, letter) for letter in _CONTROL.sub(" ", plain(value)))
    return re.sub(r"(?<![\w-])-(?=\d)", "$-$", text).replace("--", "-{}-").replace("--", "-{}-")


def _latex(answer: Answer) -> Iterator[str]:
    names = [name.lower() for name in answer.names]
    for name in answer.math:
        if name.lower() not in names:
            raise OutputError(f"--math: the answer has no column {name!r}")
    is_math = [name in map(str.lower, answer.math) for name in names]
    first = list(islice(answer.rows, _MEASURED_ROWS))
    alignment = "".join("lr"[_is_numeric(first, k)] for k in range(len(names)))
    yield f"\\begin{{tabular}}{{{alignment}}}\n"
    if answer.with_header:
        yield " & ".join(map(_latex_text, answer.names)) + " \\\\\n\\hline\n"
    for row in chain(first, answer.rows):
        cells = (
            f"${value}$" if as_math and plain(value) else _latex_text(value)
            for value, as_math in zip(row, is_math)
        )
        yield " & ".join(cells) + " \\\\\n"
    yield "\\end{tabular}\n"


def _raw(answer: Answer) -> Iterator[str]:
    return ("\t".join(map(plain, row)) + "\n" for row in answer.rows)


TEXT_FORMATS: dict[str, Callable[[Answer], Iterator[str]]] = {
    "table": _table,
    "csv": lambda answer: _delimited(answer, ","),
    "tsv": lambda answer: _delimited(answer, "\t"),
    "json": _json,
    "latex": _latex,
    "raw": _raw,
}
