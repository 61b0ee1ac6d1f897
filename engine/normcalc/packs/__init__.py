"""Packs and cases: loading, amending, composing and proving them."""
