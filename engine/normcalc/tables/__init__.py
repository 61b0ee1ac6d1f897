"""Normative tables: reading CSV and finding rows."""
