"""Finding the row that names the columns, among the titles and comments above the data."""

from __future__ import annotations

import re
import unicodedata
from itertools import chain, islice
from statistics import median_low
from typing import Iterator, Sequence

from .rows import Report, Row, shown_row, text_of

SAMPLE_ROWS = 100

# The start of a group, an element, a root or a set, in its usual spellings.
_VALUE = re.compile(
    r"""[-+−]?\d[-+\d\s.,;:/eE|\u0304\u0305]*$ | [-\d\s]*\\(?:bar|overline)\W*\d   # a window
      | [\[({]\W*(?:s_?)?\d | \[\] | \(\) | \{\} | ∅                               # a list
      | \$?s_?[\[{]?\d[-\d\s*^_{}\[\]()$s]*$ | [W$]\.\d | W\([\d)] | Id\(            # a word
      | (?:Permutation|Cycles|U?Int\d+)[\[({] | (?:\d+\*?)?(?:\\?alpha[\[_]\{?|α_?)\d
      | (?:[ABCDEFHSUÃ]~?_?\d+|G~?_?2|I_?2\(\w+\))(?:[x:~].*)?$                    # a group
      | \[['"][A-I]['"], | \\(?:wide)?tilde\{[A-G] | triangle\(""",
    re.VERBOSE,
)
_IDENTITIES = frozenset({"e", "id", "."})
# A code fence, or the rule under the header of a Markdown table.
_DECORATION = re.compile(r"```\w*|:?-{3,}:?|")


def is_decoration(cells: list[str]) -> bool:
    return all(map(_DECORATION.fullmatch, cells))


def has_values(cells: list[str]) -> bool:
    """Whether a row looks like data. Subscripts count as digits."""
    plain = (unicodedata.normalize("NFKC", text_of(cell)) for cell in cells)
    return _IDENTITIES.issuperset(filter(None, cells)) or any(map(_VALUE.match, plain))


def _filled(cells: list[str]) -> int:
    return sum(map(bool, cells))


def _last_line(row: Row) -> int:
    return row[0] + sum(len(re.findall("\r\n?|\n", cell)) for cell in row[1])


def find_header(rows: Sequence[Row]) -> int | None:
    """The index of the header among the first rows, or None if the data seem to start without."""
    table = [k for k, (_, cells) in enumerate(rows) if not is_decoration(cells)]
    if not table:
        return None
    usual = median_low(_filled(rows[k][1]) for k in table[len(table) // 2:])
    best = None
    for k in table:
        cells = rows[k][1]
        is_comment = cells[0].startswith("#")
        before_gap = k + 1 < len(rows) and rows[k + 1][0] > _last_line(rows[k]) + 1
        if has_values(cells):
            is_title = is_comment or (before_gap and not _is_wide(rows, best, usual))
            if 2 * _filled(cells) > usual and not is_title:
                if _filled(cells) >= usual or _is_wide(rows, best, usual):
                    return best
        elif best is None or _is_better(rows[k], rows[best], _last_line(rows[k - 1])):
            best = k
    # With no values to mark where the data start, any later row could be data.
    wide = (k for k in table if _is_wide(rows, k, usual) and not has_values(rows[k][1]))
    return next(wide, best)


def _is_wide(rows: Sequence[Row], k: int | None, usual: int) -> bool:
    """pandas and R leave the first column without a name."""
    return k is not None and _filled(rows[k][1]) + (not rows[k][1][0]) >= usual


def _is_better(row: Row, best: Row, previous_line: int) -> bool:
    stands_apart = row[0] > previous_line + 1 or best[1][0].startswith("# ")
    return _filled(row[1]) > _filled(best[1]) or (
        stands_apart and _filled(row[1]) == _filled(best[1])
    )


def split_header(
    rows: Iterator[Row], header: int | None, report: Report
) -> tuple[Row | None, Iterator[Row]]:
    """The header, and the rows below it. `header` is its line, 0 for none, or None to find it."""
    if header == 0:
        return None, rows
    if header is not None:
        row = next((row for row in rows if row[0] >= header), None)
        if row is None or row[0] != header:
            raise report.error(header, "it is empty, so it cannot be the header")
        return row, rows
    sample = list(islice(rows, SAMPLE_ROWS))
    if not sample:
        raise report.error(None, "it is empty")
    index = find_header(sample)
    if index is None:
        line, cells = sample[0]
        raise report.error(
            line,
            f"{shown_row(cells)} looks like data, and no header is above it: name the columns "
            f"(--columns g,u,w), or give the header's {report.unit} (--header {line})",
        )
    for line, cells in (row for row in sample[:index] if any(row[1])):
        where = f"above the header in {report.unit} {sample[index][0]}"
        report.remark(line, f"skipped {shown_row(cells)}, {where}", kind="title")
    return sample[index], chain(sample[index + 1:], rows)


def split_names(text: str) -> list[str]:
    return [name.strip() for name in text.split(",")]


def column_names(cells: Sequence[str], line: int | None, report: Report) -> list[str]:
    """Names in lower case, all different. One that is blank stays so."""
    names: list[str] = []
    for cell in cells:
        wanted = " ".join(unicodedata.normalize("NFC", text_of(cell)).lower().split())
        if not names and wanted.startswith("# "):
            wanted = wanted[2:]  # as numpy.savetxt writes a header
        name, copy = wanted, 1
        while name and name in names:
            copy += 1
            name = f"{wanted}_{copy}"
        if name != wanted:
            report.remark(line, f"two columns are named {wanted!r}; the later one is now {name!r}")
        names.append(name)
    return names
