"""Tools for the editor of norms: examples, checks, differences and new libraries."""
