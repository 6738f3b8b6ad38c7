"""Cuts workbooks down to seeds for the target `sheet`: sheetseeds.py CORPUS WORKBOOK...

Each visible tab gives a workbook of its first rows, as an archive and as parts in plain text.
"""

import io
import sys
import zipfile
from pathlib import Path

import openpyxl  # type: ignore[import]

ROWS = 8
COLUMNS = 13
SAMPLES = [1.2e6, True, "=A1", "#REF!", "asthma; copd", "_x000D_"]


def small_copy(source: openpyxl.Workbook, name: str) -> bytes:
    copy = openpyxl.Workbook()
    copy.remove(copy.active)
    for tab in source:
        if tab.title == name or tab.sheet_state != "visible":
            target = copy.create_sheet(tab.title)
            target.sheet_state = tab.sheet_state
            rows = ROWS if tab.title == name else 3
            for row in tab.iter_rows(max_row=rows, max_col=COLUMNS, values_only=True):
                target.append([value[:60] if isinstance(value, str) else value for value in row])
    tab = copy.active = copy[name]
    for row, value in enumerate(SAMPLES, start=3):
        tab.cell(row, COLUMNS, value)
    tab["L7"] = 45366.5
    tab["L7"].number_format = "yyyy-mm-dd hh:mm"
    tab["M7"].hyperlink = "https://example.org/"
    tab.merge_cells("L7:L8")
    saved = io.BytesIO()
    copy.save(saved)
    return saved.getvalue()


def as_plain_parts(workbook: bytes) -> bytes:
    with zipfile.ZipFile(io.BytesIO(workbook)) as archive:
        return b"".join(
            b"@@%s\n%s\n" % (name.encode(), archive.read(name))
            for name in archive.namelist()
            if not name.startswith(("docProps", "xl/theme", "[Content_Types]"))
        )


for path in map(Path, sys.argv[2:]):
    book = openpyxl.load_workbook(path)
    for number, sheet in enumerate(book):
        if sheet.sheet_state == "visible":
            seed = small_copy(book, sheet.title)
            Path(sys.argv[1], f"{path.stem}-{number}.xlsx").write_bytes(seed)
            Path(sys.argv[1], f"{path.stem}-{number}.txt").write_bytes(as_plain_parts(seed))
