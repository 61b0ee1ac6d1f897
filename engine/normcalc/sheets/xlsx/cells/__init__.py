"""The named cells of a workbook, each with its formula and its true value."""
