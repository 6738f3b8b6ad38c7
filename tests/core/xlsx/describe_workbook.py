"""Prints what openpyxl sees of a workbook's layout, a fact on each line. A warning is an error."""

import sys
import warnings

import openpyxl  # type: ignore[import]

warnings.simplefilter("error")
for tab in openpyxl.load_workbook(sys.argv[1]):
    print(f"{tab.title}: {tab.sheet_state}")
    print(f"{tab.title}: frozen at {tab.freeze_panes}")
    print(f"{tab.title}: repeats {tab.print_title_rows}")
    for choice in tab.data_validations.dataValidation:
        verb = "offers" if choice.errorStyle == "information" else "demands"
        print(f"{tab.title}: {choice.sqref} {verb} {choice.formula1}")
    for colouring in tab.conditional_formatting:
        print(f"{tab.title}: {colouring.sqref} coloured if {colouring.rules[0].formula[0]}")
    for number, size in tab.row_dimensions.items():
        print(f"{tab.title}: row {number} has {int((size.height or 15) / 12.8)} lines")
    for row in tab.iter_rows():
        for cell in row:
            print(f"{tab.title}: {cell.coordinate} is {cell.data_type} as {cell.number_format}")
            if cell.comment:
                print(f"{tab.title}: {cell.coordinate} notes {cell.comment.text}")
