"""The formula language as spreadsheet formulas."""
