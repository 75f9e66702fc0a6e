"""A table that is being read. Its rows wait on disk until every cell has had a say on the types."""

from __future__ import annotations

import marshal
import re
import warnings
from contextlib import closing, suppress
from itertools import zip_longest
from typing import IO, Any, Iterable, Iterator, Sequence

from .columns import Column
from .header import column_names, is_decoration
from .rows import ESCAPED, FileWarning, Report, Row, extent, shown_row
from .table import Table, quoted, rowid_name

_BATCH_CHARACTERS = 1 << 17
_MAX_COLUMNS = 998  # SQLite before 3.32 binds 999 values, and the line is one
_TOTAL = re.compile(r"(?:grand |sub)?(?:totale?s?|sum|summe|somme|gesamt):?", re.IGNORECASE)
_WIDE_ROW_CURE = "Put a cell that holds the separator in double quotes, or a window in brackets"
_SPACES_CURE = "Spaces were taken for the separator. If they are not, give one, as --separator tab"


class Draft:
    def __init__(self, spool: IO[bytes], text: Iterable[str] | bool, report: Report) -> None:
        self._spool = spool
        self._report = report
        self._all_text = text is True
        self._text = set() if isinstance(text, bool) else {name.lower() for name in text}
        self._columns: list[Column] = []
        self._batches = 0
        self._rows = 0

    def name_columns(self, heading: Row | None, given: Sequence[str] | None) -> None:
        line, cells = heading or (None, [])
        names = column_names(cells if given is None else given, line, self._report)
        for name in names:
            self._add_column(name, names)
        for name in sorted(self._text.difference(names)):
            self._report.remark(line, f"there is no column {name!r} to keep as text")

    def _add_column(self, name: str, taken: list[str]) -> None:
        if len(self._columns) == _MAX_COLUMNS:
            raise self._report.error(None, f"it has more than {_MAX_COLUMNS} columns")
        chosen = name or f"column{len(self._columns) + 1}"
        while not name and chosen in taken:
            chosen += "_"
        self._columns.append(Column(chosen, bool(name), self._all_text or chosen in self._text))

    def add(self, rows: Iterator[Row], heading: Row | None, is_grid: bool) -> None:
        """In a sheet no cell can slip into another column, so rows may differ in width."""
        repeated = heading[1] if heading and ESCAPED not in ",".join(heading[1]) else None
        batch: list[Row] = []
        last = None
        size = 0
        for row in rows:
            line, cells = row
            if cells == repeated:
                self._report.remark(line, "skipped a copy of the header")
            elif cells[0][:3] in ("```", "---", ":--", "") and any(cells) and is_decoration(cells):
                self._report.remark(line, f"skipped {shown_row(cells)}", kind="decoration")
            elif any(cells) or len(cells) == len(self._columns):
                if len(cells) != len(self._columns):
                    self._fit(row, is_grid or not self._columns)
                batch.append(row)
                last = row
                size += sum(map(len, cells)) + len(self._columns)
                if size > _BATCH_CHARACTERS:
                    self._flush(batch)
                    batch, size = [], 0
        if batch:
            self._flush(batch)
        if last and _TOTAL.fullmatch(next(filter(None, last[1]), "")):
            self._report.remark(last[0], f"{shown_row(last[1])} looks like totals, and is kept")

    def _fit(self, row: Row, may_grow: bool) -> None:
        line, cells = row
        count, width = extent(cells), len(self._columns)
        if may_grow:
            for _ in range(width, count if width else len(cells)):
                self._add_column("", [column.name for column in self._columns])
        elif count > width:
            cure = _SPACES_CURE if self._report.took_spaces else _WIDE_ROW_CURE
            cause = f"it has {count} cells, and the table only {width}: {shown_row(cells)}. {cure}"
            raise self._report.error(line, cause)
        elif any(column.is_named for column in self._columns[len(cells):]):
            text = f"it has {len(cells)} of {width} cells, and the rest are NULL"
            self._report.remark(line, f"{text}: {shown_row(cells)}", kind="short")

    def _flush(self, batch: list[Row]) -> None:
        lines = [line for line, _ in batch]
        cells = list(zip_longest(*(cells for _, cells in batch), fillvalue=""))
        for column, its_cells in zip(self._columns, cells):
            column.inspect(lines, its_cells, self._report)
        data = marshal.dumps((lines, cells))
        self._spool.write(len(data).to_bytes(8, "little") + data)
        self._batches += 1
        self._rows += len(batch)

    def _values(self, kept: dict[int, Column]) -> Iterator[tuple[Any, ...]]:
        self._spool.seek(0)
        for _ in range(self._batches):
            size = int.from_bytes(self._spool.read(8), "little")
            lines, cells = marshal.loads(self._spool.read(size))
            cells += [[""] * len(lines)] * (len(self._columns) - len(cells))
            yield from zip(lines, *(column.values(cells[k]) for k, column in kept.items()))

    def store(self, connection: Any, schema: str, name: str, exists: bool) -> Table:
        report = self._report
        kept = {k: c for k, c in enumerate(self._columns) if c.is_named or not c.is_empty}
        names = tuple(column.name for column in kept.values())
        rowid = rowid_name(names)
        if not kept or rowid is None:
            cause = "its columns take every name of the rowid" if kept else "it is empty"
            raise report.error(None, cause)
        if not self._rows:
            report.remark(None, "it has a header and no rows")
        unnamed = [column.name for column in kept.values() if not column.is_named]
        if 0 < len(unnamed) < len(names):
            report.remark(None, f"the header has no name for {', '.join(unnamed)}")
        # A table that is stored must open without the extension.
        may_collate = schema == "temp" and _has_count_collation(connection)
        declared = (
            f"{quoted(column.name)} {column.settle(report, may_collate, k in report.mixed_columns)}"
            for k, column in kept.items()
        )
        types = ", ".join(map(str.strip, declared))
        remarks = tuple(report.remarks())
        # Before anything changes, since the caller may have turned warnings into errors.
        for remark in remarks:
            warnings.warn(remark, FileWarning, stacklevel=3)
        table = Table(name, schema, names, self._rows, report.source, report.unit, remarks)
        insert = (
            f"INSERT INTO {table.sql_name} ({rowid}, {', '.join(map(quoted, names))}) "
            f"VALUES (?{', ?' * len(names)})"
        )
        with closing(connection.cursor()) as cursor:
            cursor.execute("SAVEPOINT load_table")
            try:
                if exists:  # IF EXISTS would find the extension's own tables too
                    cursor.execute(f"DROP TABLE {table.sql_name}")
                cursor.execute(f"CREATE TABLE {table.sql_name} ({types})")
                cursor.executemany(insert, self._values(kept))
                cursor.execute("RELEASE load_table")
            except BaseException:
                with suppress(Exception):  # after an interrupt, SQLite has rolled back already
                    cursor.execute("ROLLBACK TO load_table")
                    cursor.execute("RELEASE load_table")
                raise
        return table


def _has_count_collation(connection: Any) -> bool:
    query = "SELECT 1 FROM pragma_collation_list WHERE name = 'coxeter_count'"
    return bool(list(connection.cursor().execute(query)))
