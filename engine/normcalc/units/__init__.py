"""Units as engineers type them, and the kinds of value that formulas are proved against."""
