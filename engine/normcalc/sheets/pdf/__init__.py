"""The sheet as a PDF, typeset by typst, and reading back what the pages of one show."""
