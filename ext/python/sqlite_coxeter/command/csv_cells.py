"""The cells of a CSV file that reads back equal. `csv` cannot quote one cell and not another."""

from __future__ import annotations

from typing import Any, Iterable, Sequence

from ..files.columns import cell_kind
from ..files.header import SAMPLE_ROWS
from ..files.quoting import (
    PLAIN_WORD, escaped, guarded, is_beyond_quotes, is_literal, passes_for_number, would_be_cut,
    would_be_lost,
)
from .values import plain


def in_quotes(text: str, is_alone: bool, is_telling: bool = False) -> str:
    needs_quotes = is_telling or would_be_cut(text, is_alone)
    return '"' + text.replace('"', '""') + '"' if needs_quotes else text


def name_cell(name: str, is_alone: bool) -> str:
    if is_beyond_quotes(name):
        return in_quotes(escaped(name), is_alone)
    return in_quotes(guarded(name), is_alone, name != name.strip())


def sampled(rows: Iterable[Sequence[Any]], header: str) -> list[Sequence[Any]]:
    """The rows from which a reader learns whether quotes are telling."""
    sample = []
    lines = len(header.splitlines())
    for row in rows:
        lines += 1 + sum(cell.count("\n") + cell.count("\r") for cell in row if type(cell) is str)
        if lines > SAMPLE_ROWS:
            break
        sample.append(row)
    return sample


class ColumnWriter:
    """A word would make the numbers of its column text. So among numbers it gets quotes, or if
    those cannot tell, an escape; and so does a number that comes too late for that."""

    def __init__(self, name: str, is_alone: bool, sample: list[Any], first: list[Any]) -> None:
        self._name = name
        self._is_alone = is_alone
        self._has_numbers = any(type(value) in (int, float) for value in sample)
        self._is_mixed = self._has_numbers and any(map(self._tells_of_mixture, first))
        # Then digits need no quotes, as among the roots of E8.
        self._is_notation = not self._has_numbers and any(map(_is_notation, first))
        self._is_text = self._is_notation

    def _tells_of_mixture(self, value: Any) -> bool:
        is_word = type(value) is str and PLAIN_WORD.fullmatch(value)
        return bool(is_word) and not is_literal(value, self._name, self._is_alone)

    def cell(self, value: Any) -> str:
        if type(value) is str:
            return self._text(value)
        if type(value) not in (int, float):
            return plain(value)
        self._has_numbers = not self._is_text
        return f"=N({plain(value)})" if self._is_text else plain(value)

    def _text(self, text: str) -> str:
        if self._is_text:  # the usual cases, in less time
            if text.isalnum() and text[0] in "sABCDEFGH" and text != self._name:
                return text
            if text[:1] == "[" and text[-1] == "]" and "," in text and text.isprintable():
                return '"' + text.replace('"', '""') + '"'
        if is_beyond_quotes(text):
            return in_quotes(escaped(text), self._is_alone)
        is_bare_number = self._is_notation and passes_for_number(text)
        if is_literal(text, self._name, self._is_alone) and not is_bare_number:
            return in_quotes(guarded(text), self._is_alone, is_telling=True)
        if self._has_numbers and self._tells_of_mixture(text):
            self._is_mixed = True
            return f'"{text}"'
        if guarded(text) == text and cell_kind(text) != "huge":
            if self._has_numbers and not self._is_mixed:
                return in_quotes(escaped(text), self._is_alone)
            self._is_text = not self._has_numbers
        return in_quotes(guarded(text), self._is_alone, would_be_lost(text, self._name))


def _is_notation(value: Any) -> bool:
    is_bare = type(value) is str and not would_be_lost(value, None) and value[0] != "'"
    return is_bare and not is_beyond_quotes(value) and cell_kind(value) == "notation" \
        and not passes_for_number(value)
