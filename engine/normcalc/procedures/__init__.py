"""Numerical routines that are not formulas. A pack can name one but never supply its code."""
