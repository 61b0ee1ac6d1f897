"""Tools for the auditor: reading saved records and verifying them."""
