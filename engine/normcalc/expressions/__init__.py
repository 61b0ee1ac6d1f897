"""The formula language: its tree, parser, built-in functions and sympy form."""
