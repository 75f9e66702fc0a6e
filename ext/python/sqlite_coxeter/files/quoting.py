"""What quotes and apostrophes say about a cell, so that a table reads back as it was written.

Many programs quote every text, or pad their cells. In any other file quotes are *telling*: they
mark as text what would pass for a number, a BLOB or NULL, and they keep the spaces around it. And
if they are around a plain word, they say that the bare numbers of its column are numbers.

What quotes cannot say takes an *escape*, which is a spreadsheet's formula too: =N(12) or ="text".
"""

from __future__ import annotations

import re
from typing import NamedTuple, Sequence

from .header import has_values, is_decoration
from .rows import ESCAPED, LITERAL

MISSING = frozenset("na n/a #n/a nan null none ? - – —".split())
BLOB = re.compile(r"[xX]'(?:[0-9A-Fa-f]{2})*'")
PLAIN_WORD = re.compile(r"[A-Za-z<>][-\w~*^/.:+=]*", re.ASCII)

_NUMBER = re.compile(
    r"-?(?:0|[1-9][0-9]{0,18})(?:\.[0-9]+)?(?:e[-+][0-9]+)?|[-+]?(?i:inf|infinity)", re.ASCII
)
_DIVIDER = re.compile('[,;|\t"\r\n]')
# The page puts an apostrophe before text that a spreadsheet would run as a formula.
_GUARDED = re.compile(r"'+(?:\s*[=+\-@]|[\t\r])")
_ESCAPE = re.compile(r'=(?:"[^"]*"|N\(-?(?:[0-9]+(?:\.[0-9]+)?(?:e[-+][0-9]+)?|Inf)\))')
# Reading drops these, or takes them for spaces or for a sign that the file is not text.
_UNREAD = re.compile("[\0-\x08\x0e-\x1a\x1c-\x1f\x85\ufeff]")


class Cell(NamedTuple):
    text: str
    is_quoted: bool


def is_cut(text: str) -> bool:
    """Whether it opens a bracket that it does not close."""
    count = text.count
    return count("[") > count("]") or count("(") > count(")") or count("{") > count("}")


def would_be_cut(text: str, is_alone: bool) -> bool:
    """In a file of one column, even a space may pass for the separator."""
    return bool(_DIVIDER.search(text)) or is_cut(text) or (is_alone and " " in text)


def passes_for_number(text: str) -> bool:
    return bool(_NUMBER.fullmatch(text)) or text.lower() in MISSING


def would_be_lost(text: str, name: str | None) -> bool:
    """As an empty cell, a copy of the column's name or the rule of a Markdown table would be."""
    is_marked = text[:1] in "xX`:-" and (BLOB.fullmatch(text) or is_decoration([text]))
    return bool(is_marked) or text == name or text != text.strip()


def guarded(text: str) -> str:
    """Doubles an apostrophe that reading would take off."""
    return "'" + text if text[:1] == "'" and _GUARDED.match(text) else text


def is_beyond_quotes(text: str) -> bool:
    return bool(_UNREAD.search(text) or _ESCAPE.fullmatch(text)) or _is_padded_window(text)


def escaped(text: str) -> str:
    """It has no quote inside, so that a spreadsheet finds nothing to run."""
    coded = re.sub('[\0-\x1f"\\\\\x85\ufeff]', lambda match: f"\\u{ord(match[0]):04x}", text)
    return f'="{coded}"'


def marked(cell: str) -> str:
    """Takes off what an escape or an apostrophe has put before a cell."""
    if _ESCAPE.fullmatch(cell):
        return ESCAPED + cell[1:]
    text = cell.lstrip(LITERAL)
    return LITERAL + text[1:] if _GUARDED.match(text) else cell


def are_telling(rows: Sequence[Sequence[Cell]]) -> bool:
    """Whether these first rows have no padding, and no quotes without a cause."""
    names = rows[0] if rows else []

    numeric = {
        k for row in rows[1:] for k, (text, is_quoted) in enumerate(row)
        if not is_quoted and _NUMBER.fullmatch(text)
    }

    def has_cause(text: str, name: str | None, column: int) -> bool:
        is_among_numbers = name is not None and column in numeric and PLAIN_WORD.fullmatch(text)
        is_cut_up = would_be_cut(text, is_alone=len(names) == 1)
        return is_cut_up or bool(is_among_numbers) or is_literal(text, name, len(names) == 1)

    return all(
        has_cause(text, name, k) if is_quoted else text == text.strip()
        for row in rows
        for k, ((text, is_quoted), name)
        in enumerate(zip(row, _names(names if row is not names else [], row)))
    )


def _names(names: Sequence[Cell], row: Sequence[Cell]) -> list[str | None]:
    return [names[k].text if k < len(names) else None for k in range(len(row))]


def told(row: Sequence[Cell], names: Sequence[Cell], mixed_columns: set[int]) -> list[str]:
    """The cells of a row whose quotes are telling."""
    if row[0] == ("", True) and all(cell == ("", False) for cell in row[1:]):
        return [""] * len(row)  # a row of NULLs, which the quotes set apart from an empty line
    cells = []
    for k, ((text, is_quoted), name) in enumerate(zip(row, _names(names, row))):
        is_text = is_quoted and is_literal(text, name, len(names) == 1)
        if is_quoted and not is_text and PLAIN_WORD.fullmatch(text):
            mixed_columns.add(k)
        cells.append(LITERAL + text if is_text else text.strip())
    return cells


def is_literal(text: str, name: str | None, is_alone: bool) -> bool:
    """Whether quotes around it would say that it is text, just as it stands."""
    if not would_be_cut(text, is_alone):
        return passes_for_number(text) or would_be_lost(text, name)
    return text != text.strip() and not _is_padded_window(text)


def _is_padded_window(text: str) -> bool:
    """A spreadsheet quotes a window for its commas, along with any space that was typed."""
    return text != text.strip() and "," in text and has_values([text.strip()])
