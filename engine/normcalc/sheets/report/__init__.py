"""The report of a batch: many cases in one document that can be signed."""
