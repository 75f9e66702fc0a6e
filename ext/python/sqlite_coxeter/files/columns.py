"""What a column holds: whether its cells are numbers, and whether a spreadsheet has changed them.

A column is numeric only if every number prints again as it was typed.
"""

from __future__ import annotations

import re
from collections import Counter
from typing import Sequence, Union

from .header import has_values
from .quoting import BLOB, MISSING
from .rows import ESCAPED, LITERAL, Report, shown, text_of

Value = Union[str, bytes, float, None]

_MARKS = "", LITERAL, "x", "X"  # the first letter of a cell that may be more than its text
_INTEGER = re.compile(r"0|-?[1-9][0-9]*")
_SHORT_INTEGER = re.compile(r"0|-?[1-9][0-9]{0,17}")
_DECIMAL = re.compile(r"-?(?:0|[1-9][0-9]*)\.[0-9]+|-?[1-9](?:\.[0-9]+)?e[-+][0-9]+")
_OTHER_NUMBER = re.compile(
    r"[-+−]?(?:\d*\.\d+|\d+\.?\d*[eE][-+]?\d+|\d{1,3}(?:[,.' \u00a0\u202f]\d{3})+|\d+,\d+)|[+−]\d+"
)
_INFINITY = re.compile(r"[-+]?inf(?:inity)?", re.IGNORECASE | re.ASCII)  # a group's order
_NUMERIC = frozenset({"integer", "real", "huge"})
_MAX_SURPLUS_OF_WORDS = 100  # over the numbers, after which a column is plainly prose

_MONTH = r"(?:jan|feb|m[aä]r|apr|ma[yi]|jun|jul|aug|sep|o[ck]t|nov|de[cz])[a-z]*\.?"
_DAMAGE = re.compile(
    rf"""(?P<date>(?:\d{{4}}-\d\d-\d\d|\d\d?/\d\d?/\d\d(?:\d\d)?|\d{{4}}/\d\d?/\d\d?
                   |\d\d[.-]\d\d[.-](?:19|20)\d\d)(?:[ T]\d\d?:[\d:.]+)?
                 |\d\d?[-./ ]+{_MONTH}(?:[-/ ]\d+)?|{_MONTH}[- ]\d+|\d\d?:\d\d:\d\d)
       |(?P<rounded>-?\d(?:[.,]\d+)?(?-i:E)\+\d\d+)
       |(?P<zeros>[1-9]\d{{14}}0+)
       |(?P<error>\#(?:DIV/0!|N/A|NAME\?|NULL!|NUM!|REF!|SPILL!|VALUE!|\#\#+)|Err:5\d\d)""",
    re.VERBOSE | re.IGNORECASE,
)
_CURE = "format the column as text, and enter it again"
_DAMAGE_REMARKS = {
    "date": f"is a date or a time. If a spreadsheet made it of what was typed, {_CURE}",
    "rounded": f"is a number that a spreadsheet has rounded, and its digits are lost: {_CURE}",
    "zeros": f"has only zeros after 15 digits. If a spreadsheet has rounded it, {_CURE}",
    "error": f"is a spreadsheet's error. If it took what was typed for a formula, {_CURE}",
}


def _number(cell: str) -> int | float | None:
    if _INTEGER.fullmatch(cell):
        return int(cell) if len(cell) <= 20 and -(2**63) <= int(cell) < 2**63 else None
    return float(cell) if _DECIMAL.fullmatch(cell) and repr(float(cell)) == cell else None


def _are_short_integers(cells: Sequence[str]) -> bool:
    """The usual case, at a fraction of the cost."""
    return all(map(_SHORT_INTEGER.fullmatch, cells))


class Column:
    def __init__(self, name: str, is_named: bool, is_text: bool) -> None:
        self.name = name
        self.is_named = is_named
        self.is_empty = True
        self._is_text = is_text
        self._is_all_text = is_text  # by request
        self._is_mixed = False
        self._has_escapes = False
        self._example: dict[str, tuple[int, str]] = {}
        self._count: Counter[str] = Counter()

    def inspect(self, lines: Sequence[int], cells: Sequence[str], report: Report) -> None:
        self.is_empty = self.is_empty and not any(cells)
        self._has_escapes = self._has_escapes or ESCAPED in ",".join(cells)
        if any(map(_DAMAGE.fullmatch, set(cells))):
            self._report_damage(lines, cells, report)
        if _are_short_integers(cells):
            self._example.setdefault("integer", (lines[0], cells[0]))
            self._count["integer"] += len(cells)
            return
        for line, cell in zip(lines, cells):
            if self._is_text:
                break
            if cell:
                kind = cell_kind(cell)
                self._example.setdefault(kind, (line, cell))
                self._count[kind] += 1
                self._is_text = kind == "notation" or (
                    kind == "word" and self._surplus_of_words() > _MAX_SURPLUS_OF_WORDS
                )

    def _surplus_of_words(self) -> int:
        return self._count["word"] - sum(self._count[kind] for kind in _NUMERIC | {"number"})

    def _report_damage(self, lines: Sequence[int], cells: Sequence[str], report: Report) -> None:
        for line, cell in zip(lines, cells):
            match = _DAMAGE.fullmatch(cell)
            if match and match.lastgroup:
                text = f"{shown(cell)} in column {self.name} {_DAMAGE_REMARKS[match.lastgroup]}"
                report.remark(line, text, kind=f"{match.lastgroup} {self.name}")

    def settle(self, report: Report, may_collate: bool, is_mixed: bool) -> str:
        """Decides the column's type, once it has seen every cell."""
        self._is_mixed = is_mixed and not self._is_all_text
        if self._is_mixed:
            return ""
        kinds = set(self._example)
        obstacles = [self._example[kind] for kind in ("number", "word") if kind in kinds]
        if obstacles and not self._is_text and self._surplus_of_words() <= 0:
            line, cell = min(obstacles)
            if not _DAMAGE.fullmatch(cell):
                report.remark(
                    line,
                    f"column {self.name} compares as text, so that {shown(cell)} stays as typed",
                )
        self._is_text |= bool(obstacles) or not kinds & _NUMERIC
        if self._is_text and self._has_escapes and not self._is_all_text:
            return ""
        if self._is_text:
            return "BLOB" if kinds == {"blob"} else "TEXT"
        if "missing" in kinds:
            line, cell = self._example["missing"]
            report.remark(line, f"{shown(cell)} among the numbers of column {self.name} is NULL")
        if "huge" in kinds and may_collate:
            return "COLLATE coxeter_count"
        if self._count["huge"] > 1:
            cure = f"to sort them by size, write {self.name} COLLATE coxeter_count"
            report.remark(self._example["huge"][0], f"integers from 2^63 on are text: {cure}")
        # NUMERIC would round a huge integer, and REAL would print 2 as 2.0.
        return "" if kinds & {"real", "huge", "infinity", "literal"} else "INTEGER"

    def values(self, cells: Sequence[str]) -> Sequence[Value]:
        if self._is_mixed:
            return list(map(_number_or_text, cells))
        if self._is_text:
            joined = "".join(cells)
            if LITERAL not in joined and "'" not in joined:
                return [cell or None for cell in cells]
            return list(map(_text if self._is_all_text else _marked_value, cells))
        if _are_short_integers(cells):
            return list(map(int, cells))
        return [_numeric_value(cell) for cell in cells]


def cell_kind(cell: str) -> str:
    """A "number" would not print as typed. "notation" is a group, an element or a root."""
    if cell.startswith(LITERAL):
        return "literal"
    if BLOB.fullmatch(cell):
        return "blob"
    number = _number(cell)
    if number is not None:
        return "integer" if isinstance(number, int) else "real"
    if _INTEGER.fullmatch(cell):
        return "huge"
    if cell.lower() in MISSING:
        return "missing"
    if _INFINITY.fullmatch(cell):
        return "real" if cell in ("Inf", "-Inf") else "infinity"
    if _OTHER_NUMBER.fullmatch(cell):
        return "number"
    # A dot is CHEVIE's identity, but also marks a missing count.
    return "notation" if cell.isascii() and cell != "." and has_values([cell]) else "word"


def _text(cell: str) -> str | None:
    return text_of(cell) if cell else None


def _marked_value(cell: str) -> Value:
    """Text, unless it is marked as a BLOB or as a number."""
    if cell.startswith(ESCAPED) and cell[-1] != '"':
        return _number_or_text(text_of(cell))
    return bytes.fromhex(cell[2:-1]) if BLOB.fullmatch(cell) else _text(cell)


def _number_or_text(cell: str) -> Value:
    number = float(cell) if cell in ("Inf", "-Inf") else _number(cell)
    return _marked_value(cell) if number is None else number


def _numeric_value(cell: str) -> Value:
    """An integer past 2^63 stays text, as the extension prints it. SQLite sorts it last."""
    if cell[:1] in _MARKS:
        return _marked_value(cell)
    number = float(cell) if _INFINITY.fullmatch(cell) else _number(cell)
    return cell if number is None and _INTEGER.fullmatch(cell) else number
