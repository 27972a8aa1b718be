"""Writes the workbooks in this folder with programs that are not ours: openpyxl and XlsxWriter."""

import datetime

import openpyxl
import xlsxwriter
from openpyxl.utils.datetime import CALENDAR_MAC_1904

MATRIX = [["stage", "œuf", "small adult"], ["œuf", 0, 1 / 3], ["small adult", 0.807, 0.5]]
RAIN = [(datetime.datetime(2019, 12, 31), 4), (datetime.datetime(2020, 2, 29, 18, 30), 7.25)]


def fill(sheet, rows, top=1, left=1):
    for i, row in enumerate(rows):
        for j, value in enumerate(row):
            sheet.cell(top + i, left + j, value)


# A merged title, a table at C4, a percentage and a footnote.
book = openpyxl.Workbook()
book.active.title = "Rates"
book.active["A1"] = "A made-up matrix, 2024"
book.active.merge_cells("A1:E2")
fill(book.active, MATRIX, 4, 3)
book.active["D6"].number_format = "0.0%"
book.active["E5"].number_format = "0.00"
book.active["C8"] = "Invented for a test"
book.create_sheet("Empty")
book.save("titled.xlsx")

# Several sheets, and the cells that cannot be used.
book = openpyxl.Workbook()
book.active.title = "Good year"
fill(book.active, MATRIX)
for name, value in (("Error", "#DIV/0!"), ("Missing", "#N/A"), ("Formula", "=1/3"), ("Blank", None)):
    fill(book.create_sheet(name), MATRIX, 5)
    book[name]["B7"] = value
book.save("sheets.xlsx")

for name, epoch in (("dates-1900.xlsx", None), ("dates-1904.xlsx", CALENDAR_MAC_1904)):
    book = openpyxl.Workbook()
    book.epoch = epoch or book.epoch
    fill(book.active, [("date", "rain"), *RAIN])
    book.active["A2"].number_format = "mm-dd-yy"
    book.active["A3"].number_format = r"[$-407]d\.\ mmm\ yyyy;@"
    book.active["B2"].number_format = '0.0" mm a day"'
    book.save(name)

# Inline or shared strings, one of them in two fonts, a formula with its result, and a sheet of notes.
for name in ("inline", "shared"):
    with xlsxwriter.Workbook(name + ".xlsx", {"constant_memory": name == "inline"}) as book:
        book.add_worksheet("Read me").write(0, 0, "All figures are invented.")
        sheet = book.add_worksheet("Matrix")
        sheet.write_row(0, 0, MATRIX[0])
        sheet.write_row(1, 0, ["œuf", "-"])
        sheet.write_formula(1, 2, "=1/3", None, 1 / 3)
        sheet.write_rich_string(2, 0, "small ", book.add_format({"bold": True}), "adult")
        sheet.write_row(2, 1, ["0,807", 0.5])
