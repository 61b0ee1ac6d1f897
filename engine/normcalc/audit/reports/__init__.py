"""Reading back the report of a batch: verifying it, and taking one row out of it."""
