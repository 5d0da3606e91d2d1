"""CSV and XLSX tables as people save them."""

from __future__ import annotations

import csv
import io
from collections.abc import Sequence
from pathlib import Path

import pandas as pd

from qanat.engine.data.decoding import decode
from qanat.engine.data.matching import find_columns
from qanat.engine.data.typed import as_text
from qanat.engine.run import Run
from qanat.engine.spec.fields import Field

SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm")
_SEPARATORS = ",;\t|؛،"
_TITLE_ROWS = 30
Rows = Sequence[Sequence[object]]


def read_table(path: Path, sheet: str, fields: Sequence[Field], run: Run) -> pd.DataFrame:
    """The header is the row that names most of `fields`, under the separator or on the sheet where most are named."""
    if path.suffix.lower() in (".xlsx", ".xlsm"):
        candidates = _sheets(path, sheet)
    else:
        text = decode(path.read_bytes(), run, path.name)
        candidates = [list(csv.reader(io.StringIO(text, newline=None), delimiter=mark)) for mark in _SEPARATORS]
    headers = [(rows, top) for rows in candidates for top in range(min(len(rows), _TITLE_ROWS))]
    if not headers:
        return pd.DataFrame()
    rows, top = max(headers, key=lambda header: _header_score(header[0][header[1]], fields))
    return _table(rows[top], rows[top + 1 :])


def _sheets(path: Path, sheet: str) -> list[Rows]:
    import openpyxl

    book = openpyxl.load_workbook(path, read_only=True, data_only=True)
    try:
        return [list(page.iter_rows(values_only=True)) for page in ([book[sheet]] if sheet else book.worksheets)]
    finally:
        book.close()


def _header_score(row: Sequence[object], fields: Sequence[Field]) -> tuple[int, int]:
    names = [name for name in map(as_text, row) if name.strip()]
    return sum(bool(find_columns(field, names)) for field in fields), len(names)


def _table(header: Sequence[object], rows: Rows) -> pd.DataFrame:
    filled = [list(row) for row in rows if any(as_text(cell).strip() for cell in row)]
    width = max(map(len, [header, *filled]))
    names = [as_text(cell).strip() for cell in header] + [""] * (width - len(header))
    columns = {}
    for index, name in enumerate(names):
        cells = [row[index] if index < len(row) else None for row in filled]
        if name or any(as_text(cell).strip() for cell in cells):
            # A repeated header keeps its name but for a trailing mark, so that the reader sees two candidates.
            while name in columns or not name:
                name += "_"
            columns[name] = pd.Series(cells, dtype=object)
    return pd.DataFrame(columns)
