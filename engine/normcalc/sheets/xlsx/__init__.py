"""The sheet as a workbook: trees become spreadsheet formulas (`book`), which are then laid out (`writer`)."""
